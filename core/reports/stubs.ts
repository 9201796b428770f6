import type { PayLine, Role, Totals } from "../pay/lines.ts";
import { type Payment, readPayments } from "../runs/payments.ts";
import { codeNamer, codeOrder, type Run, type RunSnapshot, snapshotOf } from "../runs/run.ts";
import { totalsAfter } from "../runs/totals.ts";
import type { Store } from "../store/store.ts";
import { sumOf } from "../values/money.ts";
import { Refusal } from "../values/refusal.ts";
import { listedName } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { column, type Report, type ReportRow, runHeading } from "./report.ts";
import type { Stub, StubLine, StubSection } from "./stub.ts";

interface Naming {
  order: string[];
  nameOf(code: string): string;
}

/** A line for each code and rate. The code's figure for the year stands once, on its last line. */
function stubLines(lines: PayLine[], totals: Totals, role: Role, { order, nameOf }: Naming): StubLine[] {
  const byCode = Map.groupBy(
    lines.filter((line) => line.role === role),
    (line) => line.code,
  );
  return order.flatMap((code): StubLine[] => {
    const toDate = totals[role]?.get(code) ?? 0;
    const byRate = [...Map.groupBy(byCode.get(code) ?? [], (line) => line.rate)];
    if (byRate.length === 0)
      return toDate === 0 ? [] : [{ description: nameOf(code), hours: null, rate: null, amount: null, toDate }];
    return byRate.map(([rate, same], index) => ({
      description: nameOf(code),
      hours: sumOf(same, (line) => line.ticks) || null,
      rate,
      amount: sumOf(same, (line) => line.amount),
      toDate: index === byRate.length - 1 ? toDate : null,
    }));
  });
}

function stubOf(
  payment: Payment,
  totals: Totals,
  naming: Naming,
  { codeNames, unprinted, inHours }: RunSnapshot,
): Stub {
  const own = Object.keys(codeNames);
  const hoursHeld = inHours.flatMap((code): StubLine[] => {
    const [amount, toDate] = [
      sumOf(payment.lines, (line) => (line.code === code ? line.ticks : 0)),
      totals.heldTicks?.get(code) ?? 0,
    ];
    return amount === 0 && toDate === 0
      ? []
      : [{ description: naming.nameOf(code), hours: null, rate: null, amount, toDate }];
  });
  const linesOf = (role: Role, order: string[] = naming.order): StubLine[] =>
    stubLines(payment.lines, totals, role, { ...naming, order });
  const summed = (description: string, lines: StubLine[]): StubLine => ({
    description,
    hours: sumOf(lines, (line) => line.hours ?? 0) || null,
    rate: null,
    amount: sumOf(lines, (line) => line.amount ?? 0),
    toDate: sumOf(lines, (line) => line.toDate ?? 0),
  });
  const [earnings, deductions] = [linesOf("earning"), linesOf("deduction")];
  const [yearToDate, balance] = [t("Year to date"), t("Balance")];
  const sections: StubSection[] = [
    { title: t("Earnings"), toDateTitle: yearToDate, lines: earnings, total: summed(t("Gross pay"), earnings) },
    {
      title: t("Deductions"),
      toDateTitle: yearToDate,
      lines: deductions,
      total: summed(t("Total deductions"), deductions),
    },
    {
      title: t("Benefits paid by your employer"),
      toDateTitle: yearToDate,
      lines: linesOf(
        "employer",
        own.filter((code) => !unprinted.includes(code)),
      ),
    },
    {
      title: t("Held for you"),
      toDateTitle: balance,
      lines: linesOf(
        "accrual",
        own.filter((code) => !inHours.includes(code)),
      ),
    },
    { title: t("Hours held for you"), toDateTitle: balance, inHours: true, lines: hoursHeld },
    { title: t("Deductions still owing"), toDateTitle: balance, lines: linesOf("arrears") },
  ];
  return {
    payment,
    netToDate: totals.net?.get("net") ?? 0,
    sections: sections.filter(({ lines }) => lines.length > 0),
  };
}

function rowsOf({ payment, sections, netToDate }: Stub): ReportRow[] {
  const person = { employee: payment.number, name: listedName(payment) };
  return [
    ...sections.flatMap(({ title, lines, inHours }) =>
      lines.map((line) => ({
        ...person,
        section: title,
        ...line,
        ...(inHours ? { hours: line.amount, hoursHeld: line.toDate, amount: null, toDate: null } : {}),
      })),
    ),
    { ...person, section: t("Net pay"), description: t("Net pay"), amount: payment.net, toDate: netToDate },
  ];
}

export function stubs(store: Store, run: Run, employeeId: number | undefined): Report {
  const snapshot = snapshotOf(store, run);
  const payments = readPayments(store, run.id, employeeId === undefined ? null : [employeeId]);
  if (payments.length === 0)
    throw new Refusal("not-found", t("Run {{name}} has no pay to print a stub for.", { name: run.name }), "run");
  const totals = totalsAfter(store, run);
  const naming = { order: codeOrder(snapshot.codeNames), nameOf: codeNamer(snapshot.codeNames) };

  const all = payments.map((payment) => stubOf(payment, totals.get(payment.employeeId) ?? {}, naming, snapshot));
  const columns = [
    column("employee", t("Employee"), "text"),
    column("name", t("Name"), "text"),
    column("section", t("Section"), "text"),
    column("description", t("Description"), "text"),
    column("hours", t("Hours"), "hours"),
    column("rate", t("Rate"), "rate"),
    column("amount", t("This pay")),
    column("toDate", t("To date")),
    column("hoursHeld", t("Hours held"), "hours"),
  ];
  const heading = { ...runHeading(t("Pay stubs"), run, snapshot), landscape: false };
  return {
    ...heading,
    tables: [{ columns, rows: all.flatMap(rowsOf) }],
    drawPdf: async (progress) =>
      (await import("./stubs-pdf.ts")).stubsPdf(heading, run, snapshot.company, all, progress),
  };
}
