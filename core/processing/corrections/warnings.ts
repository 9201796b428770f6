import { balanceOf, formatQuantity, quantityOf } from "../../calculation/gross-to-net/accumulators.ts";
import { TAX_FREE_POOLS } from "../../calculation/gross-to-net/codes.ts";
import type { Totals } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import { taxFreeBaseOf } from "../../calculation/gross-to-net/reliefs.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { keyedHoursWarnings } from "../../calculation/plausibility/hours.ts";
import { keyedRateWarnings } from "../../calculation/plausibility/rates.ts";
import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { yearOf } from "../../values/dates.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { bankAccountKeys } from "../payments/payments.ts";
import { codeNamer, snapshotOf } from "../payments/run.ts";
import { CHEQUE_POSITION } from "../payments/unreceived.ts";
import { totalsWarner } from "../timesheets/warnings.ts";
import { balancesOf, recoveryOf } from "./balances.ts";
import type { Correction } from "./correction.ts";
import { sentMoneyOf } from "./paid-already.ts";

type Worked = Omit<Correction, "warnings">;

/** Doubts about a claim that the money never went out, or about leaving that unsaid. */
function* sendingWarnings(store: Store, { original, unreceived, outcome }: Worked): Generator<Warning> {
  const { deposited, chequeNumber } = sentMoneyOf(store, original.payment.id);
  if (deposited > 0 && unreceived.some(({ position }) => position !== CHEQUE_POSITION))
    yield {
      kind: "may-be-paid",
      message: t(
        "{{amount}} of this pay is in a bank file that has been made. If the bank takes that file, they are paid twice.",
        { amount: formatAmount(deposited) },
      ),
    };
  if (chequeNumber && unreceived.some(({ position }) => position === CHEQUE_POSITION))
    yield {
      kind: "may-be-paid",
      message: t("Cheque {{number}} has been issued. Get it back, or stop its payment at the bank.", {
        number: chequeNumber,
      }),
    };
  if (outcome.overpaid > 0 && unreceived.length === 0 && deposited === 0 && !chequeNumber)
    yield {
      kind: "not-sent-yet",
      message: t(
        "No bank file or cheque has been made for this pay. If its money has not gone out, say so, and only the right amount will.",
      ),
    };
}

/** What the pay shares with other records, which a correction leaves as they are. */
function* leftBehindWarnings(store: Store, { original: { run, payment }, difference }: Worked): Generator<Warning> {
  const changesHours = difference.some(({ role, ticks }) => role === "earning" && ticks !== 0);
  const fromSheet = "SELECT 1 FROM keyedLines WHERE runId = ? AND employeeId = ? AND isFromTimesheet";
  if (changesHours && store.exists(fromSheet, run.id, payment.employeeId))
    yield {
      kind: "time-sheet-unchanged",
      message: t(
        "These hours came from a time sheet. Here they are paid as you enter them, with no overtime worked out. Change the days under Hours instead, and the next run pays the difference with its overtime.",
      ),
    };
  const usedLater = `SELECT 1 FROM standingPayments CROSS JOIN lines ON paymentId = id
    WHERE employeeId = ? AND id > ? AND year = ? AND statutory IS NOT NULL AND role = 'base' AND code = ?`;
  const pools = TAX_FREE_POOLS.flatMap((pool) => [taxFreeBaseOf(pool, false), taxFreeBaseOf(pool, true)]);
  if (
    pools.some(
      (code) =>
        amountOf(difference, "base", code) !== 0 &&
        store.exists(usedLater, payment.employeeId, payment.id, run.year, code),
    )
  )
    yield {
      kind: "unlikely-correction",
      message: t(
        "A later pay has used the same tax-free amount, and is not worked again. Check the year's tax-free total.",
      ),
    };
}

export function* correctionWarnings(
  store: Store,
  correction: Worked,
  basis: PayBasis,
  totals: Totals,
  unexplained: readonly string[],
  askedDate: CalendarDate,
): Generator<Warning> {
  const { original, employee, difference, outcome, payDate, pay } = correction;
  const { run, payment } = original;
  if (unexplained.length > 0)
    yield {
      kind: "not-as-posted",
      message: t(
        "Worked again as it was entered, this pay does not give what was posted for: {{names}}. Something that it depended on has changed. Check each line.",
        { names: unexplained.map(codeNamer(snapshotOf(store, run).codeNames)).join(", ") },
      ),
    };
  for (const { message } of [
    ...keyedHoursWarnings(basis.run, run, basis.keyed),
    ...keyedRateWarnings(basis.run, basis.keyed),
  ])
    yield { kind: "unlikely-correction", message };
  if (difference.some(({ role, ticks }) => role === "earning" && ticks > 0))
    yield* totalsWarner(
      store,
      run,
      basis.run,
    )(employee, basis.keyed).filter(({ kind }) => kind === "must-hold-overtime");
  yield* sendingWarnings(store, correction);
  yield* leftBehindWarnings(store, correction);
  if (yearOf(askedDate) > run.year)
    yield {
      kind: "correction-year",
      message:
        yearOf(payDate) > run.year
          ? t("This money is paid in {{year}}, so it has that year's rates and goes on that year's slip.", {
              year: yearOf(payDate),
            })
          : t(
              "No money is paid, so this changes {{year}} and takes the pay's own date. If that year's slips are filed, amend them.",
              { year: run.year },
            ),
    };
  if (outcome.overpaid > 0 && recoveryOf(store, employee.id) && balancesOf(store, employee.id).overpaid > 0)
    yield {
      kind: "consent-ends",
      message: t(
        "They agreed to repay a smaller amount. Recovery stops until you record their consent to the new total.",
      ),
    };
  if (
    pay.deposits.some(({ amount }) => amount > 0) &&
    bankAccountKeys(employee).sort().join() !== payment.accountsOnFile
  )
    yield {
      kind: "bank-changed",
      message: t("Their bank account has changed since that pay. This goes to the new one."),
    };
  for (const accumulator of basis.run.accumulators) {
    const change = sumOf(difference, (line) => (line.code === accumulator.code ? quantityOf(accumulator, line) : 0));
    const left = balanceOf(totals, accumulator) + change;
    if (change < 0 && left < 0)
      yield {
        kind: "below-zero",
        message: t("This leaves {{name}} at {{balance}}, since it has been paid out.", {
          name: accumulator.name,
          balance: formatQuantity(accumulator, left),
        }),
      };
  }
}
