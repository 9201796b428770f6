import { compensationClassOf } from "../../calculation/gross-to-net/levy-lines.ts";
import type { Level } from "../../platform/documents/grouping.ts";
import { grouped } from "../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { levies } from "../../records/company/levies.ts";
import { laterOf } from "../../values/dates.ts";
import { formatSin } from "../../values/identifiers.ts";
import type { Cents } from "../../values/money.ts";
import { sumOf } from "../../values/money.ts";
import { provinceNames } from "../../values/province.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices } from "../reports/definition.ts";
import { addTo, adjustmentNotes, paidIn, withLines } from "../reports/paid.ts";
import { personColumns, selectionOf } from "../reports/selection.ts";
import { spanOf } from "../reports/span.ts";

/** Assessable earnings and premiums by province, class and employee. */
export function workersCompensation(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const selection = selectionOf(store, choices);
  const { classes } = levies.read(store);
  const rows = new Map<string, ReportRow>();
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress)) {
    const total = (code: string): Cents => sumOf(lines, (line) => (line.code === code ? line.amount : 0));
    const [assessable, excess, premium] = [total("assessable"), total("aboveAssessable"), total("wcb")];
    if (assessable === 0 && excess === 0 && premium === 0) continue;
    const employee = selection.recordOf(paid);
    // An adjustment or an opening balance names no class.
    const code =
      paid.compensationClass ??
      compensationClassOf(
        { classes, healthTaxes: new Map(), labourStandards: false },
        { ...employee, province: paid.province },
      )?.code ??
      "";
    const { periodStart, periodEnd } = paid.run;
    const hours = sumOf(lines, ({ role, ticks }) => (role === "earning" ? ticks : 0));
    const row = addTo(
      rows,
      `${paid.province} ${code} ${paid.employeeId}`,
      () => ({
        ...selection.cells(paid),
        sin: formatSin(employee.sin),
        province: provinceNames()[paid.province],
        class: [code, classes.find((each) => each.code === code)?.name].join(" ").trim(),
        from: periodStart,
        to: periodEnd,
      }),
      { hours, earnings: assessable + excess, excess, assessable, premium },
    );
    const [first, last] = [[String(row.from), periodStart].sort()[0] as string, laterOf(String(row.to), periodEnd)];
    row.from = laterOf(first, employee.startDate && employee.startDate <= last ? employee.startDate : first);
    row.to =
      employee.terminationDate &&
      employee.terminationDate >= first &&
      employee.terminationDate < last &&
      employee.status === "terminated"
        ? employee.terminationDate
        : last;
    row.rate = lines.find((line) => line.code === "wcb")?.working?.match(/^[\d.]+(?=%)/)?.[0] ?? row.rate ?? null;
  }
  const columns = [
    onlyInData(textColumn("province", t("Province"))),
    onlyInData(textColumn("class", t("Class"))),
    ...personColumns(),
    ...(choices.options.sin ? [textColumn("sin", t("SIN"))] : []),
    column("from", t("From"), "date"),
    column("to", t("To"), "date"),
    column("hours", t("Hours"), "hours"),
    column("earnings", t("Earnings")),
    column("excess", t("Above the maximum")),
    column("assessable", t("Assessable")),
    column("rate", t("Rate"), "rate"),
    column("premium", t("Premium")),
  ];
  const byText = (key: string, a: ReportRow, b: ReportRow): number => compareNaturally(String(a[key]), String(b[key]));
  const sorted = [...rows.values()].sort(
    (a, b) => byText("province", a, b) || byText("class", a, b) || (choices.options.sin ? byText("sin", a, b) : 0),
  );
  const levels = ["province", "class"].map(
    (key): Level => ({ labelOf: (row) => String(row[key] || t("(none)")), newPage: key === "province" }),
  );
  return {
    ...span.heading(t("Workers' compensation")),
    landscape: true,
    tables: [grouped({ columns, rows: sorted }, levels)],
    notes: [
      t("The rate is the latest that was charged, for each hundred dollars. Premiums are rounded pay by pay."),
      ...adjustmentNotes(span.runs),
    ],
  };
}
