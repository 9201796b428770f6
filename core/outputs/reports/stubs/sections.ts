import type { PayLine, Role, Totals } from "../../../calculation/gross-to-net/lines.ts";
import type { RunSnapshot } from "../../../processing/payments/run.ts";
import { sumOf } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { StubLine, StubSection } from "./stub.ts";
import { summedLine } from "./stub.ts";

export interface Naming {
  order: string[];
  nameOf(code: string): string;
}

/** A stub's lines, one for each code and rate. The code's figure for the year is shown once, on its last line. */
function stubLines(lines: PayLine[], totals: Totals, role: Role, { order, nameOf }: Naming): StubLine[] {
  const byCode = Map.groupBy(
    lines.filter((line) => line.role === role),
    (line) => line.code,
  );
  return order.flatMap((code): StubLine[] => {
    const toDate = totals[role]?.get(code) ?? 0;
    const own = byCode.get(code);
    if (!own) return toDate === 0 ? [] : [{ description: nameOf(code), hours: null, rate: null, amount: null, toDate }];
    const byRate = [...Map.groupBy(own, (line) => line.rate)];
    return byRate.map(([rate, same], index) => ({
      description: nameOf(code),
      hours: sumOf(same, (line) => line.ticks) || null,
      rate,
      amount: sumOf(same, (line) => line.amount),
      toDate: index === byRate.length - 1 ? toDate : null,
    }));
  });
}

export function stubSections(
  lines: PayLine[],
  totals: Totals,
  naming: Naming,
  { codeNames, unprinted, inHours }: RunSnapshot,
  hidden: readonly string[],
): StubSection[] {
  const own = Object.keys(codeNames).filter((code) => !hidden.includes(code));
  const hoursHeld = inHours.flatMap((code): StubLine[] => {
    const [amount, toDate] = [
      sumOf(lines, (line) => (line.code === code ? line.ticks : 0)),
      totals.heldTicks?.get(code) ?? 0,
    ];
    return (amount === 0 && toDate === 0) || hidden.includes(code)
      ? []
      : [{ description: naming.nameOf(code), hours: null, rate: null, amount, toDate }];
  });
  const linesOf = (role: Role, order: string[] = naming.order): StubLine[] =>
    stubLines(lines, totals, role, { ...naming, order });
  const [earnings, deductions] = [linesOf("earning"), linesOf("deduction")];
  const [yearToDate, balance] = [t("Year to date"), t("Balance")];
  const sections: StubSection[] = [
    { title: t("Earnings"), toDateTitle: yearToDate, lines: earnings, total: summedLine(t("Gross pay"), earnings) },
    {
      title: t("Deductions"),
      toDateTitle: yearToDate,
      lines: deductions,
      total: summedLine(t("Total deductions"), deductions),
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
  return sections.filter((section) => section.lines.length > 0);
}
