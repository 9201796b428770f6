import { z } from "zod";
import { balanceOf } from "../../calculation/gross-to-net/accumulators.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import { codesOfBank, worthToday } from "../../calculation/gross-to-net/time-banks.ts";
import { findRules } from "../../calculation/standards/law.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import { adjustmentPlan } from "../../processing/adjustments/run.ts";
import type { Run } from "../../processing/payments/run.ts";
import { readHistories } from "../../processing/runs/pay-history.ts";
import { readRunTerms } from "../../processing/runs/terms.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { readGoverningLaw } from "../../records/standards/governing.ts";
import { timeBanks } from "../../records/timesheets/settings.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { atLeastZero, cents, greater, scale } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { addValueAccumulator } from "../set-up/time-sheet-codes.ts";

export const valuationSchema = z.strictObject({
  /** The day whose rates are used, and the date of the journal entry. By default, today. */
  date: field.date.optional(),
});

/** What each employee holds in each time bank, and what it is worth at the rates of a day. */
export function valueTimeBanks(store: Store, date: CalendarDate) {
  const { banks } = timeBanks.read(store);
  const holders = store.column<number>(
    "SELECT DISTINCT employeeId FROM totals WHERE year = 0 AND role = 'accrual' AND code IN (SELECT value FROM json_each(?)) AND (amount <> 0 OR ticks <> 0)",
    JSON.stringify(banks.flatMap(({ hours, value }) => [hours, value])),
  );
  if (holders.length === 0) return [];
  const plan = adjustmentPlan(store, "adjustment", date, "");
  const run = { ...readRunTerms(store, plan), periodStart: date, periodEnd: date };
  const [histories, governingOf] = [readHistories(store, plan, holders), readGoverningLaw(store)];
  return readEmployees(store, holders).flatMap((employee) => {
    const basis = { run, employee, keyed: [], overrides: NO_OVERRIDES, backPay: [], history: histories.of(employee) };
    const { law } = governingOf(employee, date) ?? {};
    return banks.flatMap((bank) => {
      const codes = codesOfBank(run, bank);
      if (!codes) return [];
      const [ticks, held] = [
        balanceOf(basis.history.totals, codes.time),
        cents(balanceOf(basis.history.totals, codes.value)),
      ];
      const isOvertime = bank.filledBy !== null;
      // Overtime that is banked hour for hour is still paid out at time and a half.
      const isHourForHour = isOvertime && law && findRules(law, "overtime", date)?.banking?.hourForHour;
      const today = worthToday(basis, codes, atLeastZero(isHourForHour ? scale(ticks, 3, 2) : ticks));
      // Overtime wages have been earned, so a lower rate does not reduce them.
      const worth = isOvertime && ticks > 0 ? greater(today, held) : today;
      return ticks === 0 && held === 0
        ? []
        : {
            ...{ employeeId: employee.id, number: employee.number, name: listedName(employee) },
            ...{ bank: codes.time.name, code: codes.value.code, ticks, held, worth },
          };
    });
  });
}

/** Brings the value of every time bank to the rates of a day, as an adjustment that goes to the journal. */
export function revalueTimeBanks(context: Context, { date = context.today }: z.output<typeof valuationSchema>): Run {
  const changed = valueTimeBanks(context.store, date).filter(({ held, worth }) => held !== worth);
  if (changed.length === 0) throw new Refusal("wrong-state", t("Every time bank is already at that day's rates."));
  const entries = [...Map.groupBy(changed, ({ employeeId }) => employeeId)].map(([employeeId, own]) => ({
    employeeId,
    changes: own.map(({ code, held, worth }) => ({
      role: "accrual" as const,
      code,
      amount: cents(worth - held),
      hours: null,
    })),
  }));
  return adjustTotals(context, {
    type: "adjustment",
    date,
    reason: t("Time banks revalued"),
    journalize: true,
    entries,
  });
}

/** Makes an accumulator of hours a time bank. Hours that it already holds get their value when it is next revalued. */
export function keepValue(context: Context, { code }: { code: string }): null {
  context.require("accumulators.add");
  const saved = timeBanks.read(context.store);
  if (saved.banks.some(({ hours }) => hours === code))
    throw new Refusal("invalid", t("The value of {{code}} is kept already.", { code }), "code");
  const bank = { hours: code, value: addValueAccumulator(context, code), filledBy: null };
  timeBanks.save(context, { ...saved, banks: [...saved.banks, bank] });
  return null;
}
