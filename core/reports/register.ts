import type { Role, Totals } from "../pay/lines.ts";
import { readPayments } from "../runs/payments.ts";
import { codeNamer, codeOrder, type Run, type RunSnapshot, snapshotOf } from "../runs/run.ts";
import { type PaymentFigures, paymentFigures } from "../runs/summary.ts";
import { totalsAfter } from "../runs/totals.ts";
import type { Store } from "../store/store.ts";
import { sumOf } from "../values/money.ts";
import { listedName } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { column, type Report, runHeading, type Table, totalled } from "./report.ts";

const roleNames = (): Partial<Record<Role, string>> => ({
  earning: t("Earning"),
  deduction: t("Deduction"),
  employer: t("Employer cost"),
  accrual: t("Accumulator"),
  arrears: t("Arrears"),
  net: t("Net pay"),
});

function finalTotals(store: Store, run: Run, snapshot: RunSnapshot): Table[] {
  const sql = `SELECT role, code, sum(amount) AS amount, sum(ticks) AS ticks
    FROM payments JOIN lines ON paymentId = id WHERE runId = ? GROUP BY role, code`;
  const current = store.all<{ role: Role; code: string; amount: number; ticks: number }>(sql, run.id);
  const everyone: Totals[] = [...totalsAfter(store, run).values()];
  const nameOf = codeNamer(snapshot.codeNames);
  const tableOf = (role: Role, title: string, toDate: string): Table[] => {
    const rows = codeOrder(snapshot.codeNames)
      .map((code) => {
        const now = current.find((line) => line.role === role && line.code === code);
        const yearToDate = sumOf(everyone, (totals) => totals[role]?.get(code) ?? 0);
        const hoursHeld = role === "accrual" ? sumOf(everyone, (totals) => totals.heldTicks?.get(code) ?? 0) : 0;
        return {
          name: nameOf(code),
          hours: now?.ticks || null,
          hoursHeld: hoursHeld || null,
          amount: now?.amount ?? 0,
          yearToDate,
        };
      })
      .filter(({ hours, hoursHeld, amount, yearToDate }) => hours || hoursHeld || amount || yearToDate);
    const holdsHours = role === "accrual" && rows.some(({ hours, hoursHeld }) => hours || hoursHeld);
    const columns = [
      column("name", t("Description"), "text"),
      ...(role === "earning" || holdsHours ? [column("hours", t("Hours"), "hours")] : []),
      ...(holdsHours ? [column("hoursHeld", t("Hours held"), "hours")] : []),
      column("amount", t("This run")),
      column("yearToDate", toDate),
    ];
    return rows.length > 0 ? [totalled({ title, columns, rows })] : [];
  };
  return [
    ...tableOf("earning", t("Earnings"), t("Year to date")),
    ...tableOf("deduction", t("Deductions"), t("Year to date")),
    ...tableOf("employer", t("Employer costs"), t("Year to date")),
    ...tableOf("accrual", t("Accumulators"), t("Balance")),
    ...tableOf("arrears", t("Arrears"), t("Balance")),
  ];
}

function methodsOfPayment(payments: PaymentFigures[]): Table {
  const rowOf = (method: string, amountOf: (payment: PaymentFigures) => number) => ({
    method,
    employees: payments.filter((payment) => amountOf(payment) !== 0).length,
    amount: sumOf(payments, amountOf),
  });
  return totalled({
    title: t("Net pay"),
    columns: [
      column("method", t("Paid by"), "text"),
      column("employees", t("Employees"), "count"),
      column("amount", t("Amount")),
    ],
    rows: [rowOf(t("Direct deposit"), ({ net, cheque }) => net - cheque), rowOf(t("Cheque"), ({ cheque }) => cheque)],
  });
}

export function register(store: Store, run: Run): Report {
  const snapshot = snapshotOf(store, run);
  const payments = paymentFigures(store, run);
  const columns = [
    column("employee", t("Employee"), "text"),
    column("name", t("Name"), "text"),
    column("hours", t("Hours"), "hours"),
    column("gross", t("Gross")),
    column("federalTax", t("Federal tax")),
    column("provincialTax", t("Provincial tax")),
    column("cpp", t("CPP/QPP")),
    column("cpp2", t("CPP2/QPP2")),
    column("ei", t("EI")),
    column("qpip", t("QPIP")),
    column("otherDeductions", t("Other")),
    column("net", t("Net")),
  ];
  const rows = payments.map((payment) => ({ ...payment, hours: payment.ticks }));
  return {
    ...runHeading(t("Payroll register"), run, snapshot),
    landscape: true,
    tables: [totalled({ columns, rows }), ...finalTotals(store, run, snapshot), methodsOfPayment(payments)],
  };
}

/** Every line of every payment, but for the bases that only the calculation uses. */
export function detailedRegister(store: Store, run: Run): Report {
  const snapshot = snapshotOf(store, run);
  const nameOf = codeNamer(snapshot.codeNames);
  const roles = roleNames();
  const rows = readPayments(store, run.id).flatMap((payment) =>
    payment.lines.flatMap(({ role, code, department, workedOn, ticks, rate, amount }) => {
      const kind = roles[role];
      if (!kind) return [];
      return {
        employee: payment.number,
        name: listedName(payment),
        kind,
        description: nameOf(code),
        department,
        workedOn,
        hours: ticks || null,
        rate,
        amount,
      };
    }),
  );
  const columns = [
    column("employee", t("Employee"), "text"),
    column("name", t("Name"), "text"),
    column("kind", t("Kind"), "text"),
    column("description", t("Description"), "text"),
    column("department", t("Department"), "text"),
    column("workedOn", t("Date"), "date"),
    column("hours", t("Hours"), "hours"),
    column("rate", t("Rate"), "rate"),
    column("amount", t("Amount")),
  ];
  return {
    ...runHeading(t("Detailed register"), run, snapshot),
    landscape: true,
    tables: [{ columns, rows }, ...finalTotals(store, run, snapshot)],
  };
}
