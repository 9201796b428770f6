import { z } from "zod";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { pensionMonthsOf, placedOn } from "../../calculation/gross-to-net/employment.ts";
import { incomeOf } from "../../calculation/gross-to-net/income.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { payLine } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { partsOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { wageBaseLines } from "../../calculation/gross-to-net/statutory-lines.ts";
import { wageOfEarning } from "../../calculation/gross-to-net/wages.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { codeSchema } from "../../records/codes/schema.ts";
import { readCompany } from "../../records/company/company.ts";
import { readPostingAccounts } from "../../records/company/gl-accounts.ts";
import { readEmployee, readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate, laterOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { type Cents, cents, formatAmount } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import {
  accountOfBalance,
  balancesOf,
  OVERPAID,
  readBalances,
  recoveryOf,
  repaymentLines,
} from "../corrections/balances.ts";
import { payeeOf } from "../payments/payments.ts";
import { EMPLOYEE_LINES } from "../payments/posted-pay.ts";
import { readLedger } from "../runs/terms.ts";
import { adjustmentPlan, postAdjustmentRun } from "./run.ts";

// The three ends of an overpayment: it is recovered from pay, paid back directly, or written off.

const WRITTEN_OFF = "WRITEOFF";

function listOverpayments(store: Store) {
  const balances = readBalances(store);
  return readEmployees(store, [...balances.keys()]).flatMap((employee) => {
    const { id, number, status } = employee;
    const owed = balances.get(id)?.overpaid ?? 0;
    const recovery = recoveryOf(store, id) ?? null;
    return owed > 0 ? { employeeId: id, number, name: listedName(employee), status, owed: cents(owed), recovery } : [];
  });
}

function owedBy(store: Store, employee: Employee): Cents {
  const { overpaid } = balancesOf(store, employee.id);
  if (overpaid > 0) return overpaid;
  throw new Refusal("wrong-state", t("{{name}} owes no overpayment.", { name: listedName(employee) }), "employeeId");
}

/** The earning that a write-off is reported as. It is added to the payroll the first time that it is needed. */
function writeOffCode({ store, record }: Context): EarningCode {
  const { earnings } = readCodes(store);
  const known = earnings.get(WRITTEN_OFF);
  if (known) return known;
  if (store.exists("SELECT 1 FROM codes WHERE code = ?", WRITTEN_OFF))
    throw new Refusal(
      "conflict",
      t("A write-off needs the code {{code}} for an earning, and another code has it.", { code: WRITTEN_OFF }),
    );
  const added = codeSchema.parse({
    kind: "earning",
    code: WRITTEN_OFF,
    name: t("Overpayment written off"),
    frenchName: inLanguage("fr", () => t("Overpayment written off")),
    type: "salary",
    periodic: false,
    insurableHours: false,
    subjectTo: { ei: false, wcb: false },
    expenseAccount: [...earnings.values()][0]?.expenseAccount,
    version: 1,
  });
  const { code, kind, name, version, expenseAccount, ...rules } = added;
  const position = store.value<number>("SELECT max(position) + 1 FROM codes");
  store.insert("codes", { code, kind, name, version, expenseAccount, position, rules: JSON.stringify(rules) });
  record({ subject: `earning ${code}`, after: added });
  return added as EarningCode;
}

const settlingSchema = z.strictObject({
  employeeId: field.id,
  /** Null is all that is owed. */
  amount: field.orNull(field.positiveAmount),
  date: field.date.optional(),
  reason: field.requiredText(200),
});

/** Posts an adjustment that lowers what is owed. `otherSide` gives the lines that say where the amount came from. */
function settle(
  context: Context,
  { employeeId, amount: given, date: asked, reason }: z.output<typeof settlingSchema>,
  otherSide: (employee: Employee, amount: Cents, date: CalendarDate) => PayLine[],
) {
  const { store, today } = context;
  const onFile = readEmployee(store, employeeId);
  const owed = owedBy(store, onFile);
  const amount = given ?? owed;
  if (amount > owed)
    throw new Refusal("invalid", t("They owe only {{amount}}.", { amount: formatAmount(owed) }), "amount");
  const since = store.value<CalendarDate>(
    `SELECT min(payDate) FROM ${EMPLOYEE_LINES} WHERE employeeId = ? AND status = 'posted' AND code = ?`,
    employeeId,
    OVERPAID,
  );
  const date = asked ?? laterOf(today, since);
  if (date < since)
    throw new Refusal(
      "invalid",
      t("This cannot be dated before the overpayment was recorded, {{date}}.", { date: formatDate(since) }),
      "date",
    );
  const employee = placedOn(onFile, date);
  const lines = [
    ...otherSide(employee, amount, date),
    ...repaymentLines(amount, accountOfBalance(store, employeeId, OVERPAID)),
  ];
  const payee = payeeOf(employee, { payrollAccount: employee.payrollAccount ?? readCompany(store).payrollAccount });
  const plan = adjustmentPlan(store, "adjustment", date, reason);
  const run = postAdjustmentRun(context, plan, readLedger(store), [{ payee, lines }]);
  return { run: run.name, owed: cents(owed - amount) };
}

const ADJUSTING = { input: settlingSchema, privilege: "totals.adjust", effect: "change-pay" } as const;
const PLANNING = { privilege: "runs.calculate", effect: "change-pay" } as const;

export const overpaymentCommands = {
  "overpayments.list": reading("pay.view", listOverpayments),

  /** Records the employee's consent, and starts taking the overpayment from their regular pays. */
  "overpayments.recover": command({
    input: z.strictObject({
      employeeId: field.id,
      perPay: field.orNull(field.positiveAmount),
      consentedOn: field.date,
      /** How they agreed, and where that is kept. */
      consent: field.requiredText(200),
    }),
    ...PLANNING,
    handle({ store, record, today }, after) {
      if (after.consentedOn > today)
        throw new Refusal("invalid", t("This is in the future. Enter the day on which they agreed."), "consentedOn");
      const employee = readEmployee(store, after.employeeId);
      const owed = owedBy(store, employee);
      const before = recoveryOf(store, employee.id);
      store.run("DELETE FROM recoveries WHERE employeeId = ?", employee.id);
      store.insert("recoveries", after);
      record({ subject: `employee ${employee.number}`, before, after: { ...after, owed } });
      return null;
    },
  }),
  "overpayments.stopRecovery": command({
    input: z.strictObject({ employeeId: field.id }),
    ...PLANNING,
    handle({ store, record }, { employeeId }) {
      record({ subject: `employee ${readEmployee(store, employeeId).number}`, before: recoveryOf(store, employeeId) });
      store.run("DELETE FROM recoveries WHERE employeeId = ?", employeeId);
      return null;
    },
  }),

  /** Records money that the employee gave back, into the account that net pay comes from. */
  "overpayments.repaid": command({
    ...ADJUSTING,
    handle: (context, input) =>
      settle(context, input, (_employee, amount) => [
        payLine("net", "net", cents(-amount), {
          credit: readLedger(context.store).whole(readPostingAccounts(context.store).netPay),
        }),
      ]),
  }),

  /** Forgives the debt, which makes it income of the year of the write-off. */
  "overpayments.writeOff": command({
    ...ADJUSTING,
    handle: (context, input) =>
      settle(context, input, (employee, amount, date) => {
        const code = writeOffCode(context);
        const { department, glAccount } = employee;
        const debit = readLedger(context.store).wages(code.expenseAccount, "", department, glAccount).written;
        const wages = [wageOfEarning(code, amount)];
        const parts = partsOf(employee, !pensionMonthsOf(employee, date).stopped, wages);
        return [
          payLine("earning", code.code, amount, { department, debit }),
          ...wageBaseLines(parts, incomeOf(employee.province, wages), 0).filter(hasFigure),
        ];
      }),
  }),
};
