import { z } from "zod";
import type { DeductionCode, DeductionPayee } from "../../calculation/gross-to-net/codes.ts";
import type { Role } from "../../calculation/gross-to-net/lines.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCodes } from "../../records/codes/codes.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, laterOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, formatAmount, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import type { RemittingPeriod } from "../../values/remitting.ts";
import { remittingPeriod } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Remittance } from "./statements.ts";

// Money held for others: a court, a union, an insurer or a plan. Payments to them are remittances of the agency `payee`,
// whose account is the deduction's code.

type HeldCode = DeductionCode & { payee: DeductionPayee };

export interface PayeePeriod {
  code: string;
  name: string;
  payee: string;
  /** The pay dates that it covers. */
  periodStart: CalendarDate;
  periodEnd: CalendarDate;
  dueDate: CalendarDate;
  owed: Cents;
  balance: Cents;
}

export const heldCodes = (store: Store): HeldCode[] =>
  readCodes(store).deductions.filter((code): code is HeldCode => code.payee !== null);

export const payeeNameOf = ({ payee, name }: HeldCode): string => payee.name || name;

/** The roles of the lines that are owed to the payee. The employer's part is, if the payroll books it. */
export const heldRoles = ({ journalizeBenefit }: DeductionCode): Role[] =>
  journalizeBenefit ? ["deduction", "employer"] : ["deduction"];

export function payeePeriodOf({ after, days, since }: DeductionPayee, payDate: CalendarDate): RemittingPeriod {
  const { periodStart, periodEnd } =
    after === "month" ? remittingPeriod("regular", payDate) : { periodStart: payDate, periodEnd: payDate };
  return { periodStart: laterOf(periodStart, since ?? ""), periodEnd, dueDate: addDays(periodEnd, days) };
}

export const payeePayments = (store: Store): Omit<Remittance, "agency">[] =>
  store.all(
    "SELECT id, account, periodEnd, paidOn, amount, reference FROM remittances WHERE agency = 'payee' ORDER BY paidOn, id",
  );

/** Every period with money held in it, by due date. Payments and reversals settle a payee's oldest period first. */
export function readPayeePeriods(store: Store): PayeePeriod[] {
  const codes = heldCodes(store);
  const sql = `SELECT code, role, payDate, sum(amount) AS amount FROM runs JOIN runTotals ON runId = id
    WHERE ${runsWith("isOwnCost")} AND code IN (SELECT value FROM json_each(?)) GROUP BY 1, 2, 3 ORDER BY payDate`;
  const posted = Map.groupBy(
    store.all<{ code: string; role: Role; payDate: CalendarDate; amount: Cents }>(
      sql,
      JSON.stringify(codes.map(({ code }) => code)),
    ),
    ({ code }) => code,
  );
  const payments = Map.groupBy(payeePayments(store), ({ account }) => account);
  return codes
    .flatMap((held) => {
      const { code, name, payee } = held;
      const own = (posted.get(code) ?? []).filter(
        ({ role, payDate }) => heldRoles(held).includes(role) && payDate >= (payee.since ?? ""),
      );
      const periods = [...Map.groupBy(own, ({ payDate }) => payeePeriodOf(payee, payDate).periodEnd)]
        .map(([end, same]) => ({
          code,
          name,
          payee: payeeNameOf(held),
          ...payeePeriodOf(payee, end),
          owed: sumOf(same, ({ amount }) => amount),
        }))
        .filter(({ owed }) => owed !== 0);
      let credit =
        sumOf(payments.get(code) ?? [], ({ amount }) => amount) + sumOf(periods, ({ owed }) => atLeastZero(-owed));
      return periods.map((period, index) => {
        const settled = index === periods.length - 1 ? credit : Math.min(Math.max(0, credit), atLeastZero(period.owed));
        credit -= settled;
        return { ...period, balance: cents(atLeastZero(period.owed) - settled) };
      });
    })
    .sort((a, b) => a.dueDate.localeCompare(b.dueDate));
}

const paymentSchema = z.strictObject({
  code: field.payCode,
  paidOn: field.date,
  amount: field.signedAmount.refine((amount) => amount !== 0, { error: () => t("Enter the amount.") }),
  reference: field.optionalText(60),
});

function recordPayment({ store, record, warn }: Context, { code, ...payment }: z.output<typeof paymentSchema>) {
  const periods = readPayeePeriods(store).filter((period) => period.code === code);
  const [first] = periods;
  if (!first) throw new Refusal("not-found", t("Nothing is held for anyone under {{code}}.", { code }), "code");
  const owing = sumOf(periods, ({ balance }) => balance);
  if (payment.amount > Math.max(0, owing))
    warn({
      kind: "unlikely-remittance",
      message: t("{{payee}} is owed only {{owing}}. Check the amount.", {
        payee: first.payee,
        owing: formatAmount(atLeastZero(owing)),
      }),
    });
  const row = {
    agency: "payee",
    account: code,
    periodEnd: (periods.find(({ balance }) => balance > 0) ?? first).periodEnd,
    ...payment,
  };
  const after = { id: store.insert("remittances", row), ...row };
  record({ subject: `remittance ${code}`, after });
  return after;
}

export const payeeCommands = {
  "payees.list": reading("pay.view", (store) => ({ periods: readPayeePeriods(store), payments: payeePayments(store) })),
  "payees.record": command({
    input: paymentSchema,
    privilege: "remittances.record",
    effect: "change-other",
    warns: true,
    handle: recordPayment,
  }),
};
