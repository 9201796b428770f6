import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { type Cents, cents, formatAmount, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { sentMoneyOf } from "../corrections/paid-already.ts";
import { checkNothingBuiltOn } from "../corrections/reversing.ts";
import { addPayment, type Payment, readPayments } from "../payments/payments.ts";
import { isPaidSince } from "../payments/posted-pay.ts";
import { codeNamer, postedRun, type Run, type RunSnapshot, snapshotOf } from "../payments/run.ts";
import { postedTotalsOf } from "../payments/totals.ts";
import { readLedger, takeSnapshot } from "./terms.ts";
import { addWarnings } from "./warnings/warning.ts";

const negated = (amount: Cents): Cents => cents(-amount);

/** Warns of totals that the reversal takes below zero, as it does when the pay was already adjusted down. */
function* belowZeroWarnings(store: Store, original: Run, { employeeId, lines }: Payment): Generator<Warning> {
  const totals = postedTotalsOf(store, original.year, employeeId);
  const nameOf = codeNamer(snapshotOf(store, original).codeNames);
  const counted = lines.filter(
    ({ role, code }) =>
      role === "earning" || role === "deduction" || role === "accrual" || (role === "employer" && !isBuiltIn(code)),
  );
  const below = [...Map.groupBy(counted, ({ role, code }) => `${role} ${code}`).values()].flatMap((same) => {
    const [{ role, code }] = same as [PayLine];
    const reversed = sumOf(same, ({ amount }) => amount);
    const left = totalOf(totals, role, code) - reversed;
    return reversed > 0 && left < 0 ? `${nameOf(code)} ${formatAmount(left)}` : [];
  });
  if (below.length > 0)
    yield {
      kind: "below-zero",
      message: t(
        "This leaves totals below zero: {{totals}}. Some of this pay has been adjusted or paid out since. Put that right too.",
        { totals: below.join("; ") },
      ),
    };
}

function* warningsOf(store: Store, original: Run, payment: Payment): Generator<Warning> {
  const { id, employeeId, cheque } = payment;
  const { deposited, chequeNumber: number } = sentMoneyOf(store, id);
  yield* belowZeroWarnings(store, original, payment);
  if (deposited > 0) {
    yield {
      kind: "already-sent",
      message: t(
        "{{amount}} is in a bank file that has been made. Reversing does not get it back: ask the bank, or the employee.",
        { amount: formatAmount(deposited) },
      ),
    };
  }
  if (cheque > 0 && number) {
    const isCashed = store.get("SELECT 1 FROM returnedItems WHERE key = ?", `pay ${id} ${number}`);
    yield {
      kind: "cheque-issued",
      message: isCashed
        ? t("Cheque {{number}} has gone through the bank. Reversing does not get the money back.", { number })
        : t("Cheque {{number}} has been issued. Get it back, or stop its payment at the bank.", { number }),
    };
  }
  if (isPaidSince(store, employeeId, id)) {
    yield {
      kind: "paid-since",
      message: t("Paid again since. Those pays stay as they are, although their maxima and balances counted this one."),
    };
  }
}

/** Negates the stored cents of each chosen pay. Nothing is worked out again. */
export function reversePayments(store: Store, run: Run): RunSnapshot {
  const original = postedRun(store, run.options.reverses ?? undefined);
  const payments = new Map(
    readPayments(store, original.id, run.options.employeeIds).map((payment) => [payment.employeeId, payment]),
  );
  for (const employee of readEmployees(store, run.options.employeeIds)) {
    const payment = payments.get(employee.id);
    const values = { name: listedName(employee), run: original.name };
    if (!payment) throw new Refusal("not-found", t("{{name}} was not paid in run {{run}}.", values), "employeeIds");
    const earlier = store.get<{ name: string }>(
      "SELECT name FROM payments JOIN runs ON runs.id = runId WHERE reversalOf = ?",
      payment.id,
    );
    if (earlier)
      throw new Refusal(
        "conflict",
        t("The pay of {{name}} in run {{run}} was already reversed, in run {{reversal}}.", {
          ...values,
          reversal: earlier.name,
        }),
        "employeeIds",
      );
    checkNothingBuiltOn(store, payment);
    const { id, gross, net, cheque, lines, deposits, ...payee } = payment;
    addPayment(
      store,
      run.id,
      { ...payee, message: "", reversalOf: id },
      {
        gross: negated(gross),
        net: negated(net),
        cheque: negated(cheque),
        lines: lines.map((line) => ({
          ...line,
          amount: negated(line.amount),
          ticks: 0 - line.ticks,
          limitedBy: null,
        })),
        deposits: deposits.map(({ institution, transit, account, amount }) => ({
          institution,
          transit,
          account,
          amount: negated(amount),
        })),
        statutory: null,
      },
    );
    addWarnings(store, run, employee.id, warningsOf(store, original, payment));
  }
  const { accountNames, jobNames } = snapshotOf(store, original);
  return { ...takeSnapshot(store, run.id, run.year, readLedger(store), null), accountNames, jobNames };
}
