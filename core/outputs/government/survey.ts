import { natureOf } from "../../calculation/gross-to-net/natures.ts";
import { grouped } from "../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { selectRuns, snapshotOf } from "../../processing/payments/run.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { provinceNames } from "../../values/province.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices } from "../reports/definition.ts";
import { runHeading } from "../reports/headings.ts";
import { addTo, namesIn, paidIn, withLines } from "../reports/paid.ts";
import { selectionOf } from "../reports/selection.ts";
import { chosenRun } from "../reports/span.ts";

const typeNames = () => ({ salary: t("Salaried"), hourly: t("Paid by the hour"), other: t("Other employees") });
type SurveyType = keyof ReturnType<typeof typeNames>;

function surveyTypeOf({ surveyType, earnings }: Employee, codes: Codes): SurveyType {
  const own = earnings.flatMap(({ code }) => codes.earnings.get(code) ?? []);
  const isSalaried = own.some((code) => code.type === "salary" && code.periodic && natureOf(code).isBasicPay);
  return surveyType ?? (isSalaried ? "salary" : own.some(({ type }) => type === "hourly") ? "hourly" : "other");
}

/** Figures for the Survey of Employment, Payrolls and Hours: one run, and its month's pays up to and including it. */
export function survey(store: Store, choices: Choices): Report {
  const run = chosenRun(store, choices);
  const earlier = selectRuns(
    store,
    "status = 'posted' AND series = '' AND payDate LIKE ? AND payDate <= ? AND id <> ? ORDER BY postedOrder",
    `${run.payDate.slice(0, 7)}%`,
    run.payDate,
    run.id,
  );
  const runs = [...earlier, run];
  const { nameOf, codes: order } = namesIn(store, runs);
  const codesAt = readPastCodes(store);
  const selection = selectionOf(store, choices);
  const rows = new Map<string, ReportRow>();
  const paidPeople = new Map<string, { inRun: Set<number>; inMonth: Set<number> }>();
  for (const [paid, lines] of withLines(store, paidIn(store, runs, selection), choices.progress)) {
    const postedOrder = paid.run.postedOrder ?? Infinity;
    const [employee, codes] = [readPastFacts(store, selection.recordOf(paid))(postedOrder), codesAt(postedOrder)];
    const isTaxable = (code: string): boolean =>
      codes.deductions.some((each) => each.code === code && each.benefitSubjectTo.tax);
    const region =
      employee.surveyRegion === null
        ? provinceNames()[paid.province]
        : t("Region {{number}}", { number: employee.surveyRegion });
    const type = typeNames()[surveyTypeOf(employee, codes)];
    const group = `${region} · ${type}`;
    const isThisRun = paid.run.id === run.id;
    const people = paidPeople.get(group) ?? { inRun: new Set(), inMonth: new Set() };
    paidPeople.set(group, people);
    people.inMonth.add(paid.employeeId);
    if (isThisRun) people.inRun.add(paid.employeeId);
    for (const { role, code, amount, ticks } of lines) {
      if (role !== "earning" && !(role === "employer" && isTaxable(code))) continue;
      const [description, rank] =
        role === "earning" ? [nameOf(code), order.indexOf(code)] : [t("Taxable benefits"), order.length];
      const figures = {
        hours: isThisRun ? ticks : 0,
        amount: isThisRun ? amount : 0,
        monthHours: ticks,
        monthAmount: amount,
      };
      addTo(rows, `${group} ${rank}`, () => ({ group, region, type, description, rank }), figures);
    }
  }
  const columns = [
    onlyInData(textColumn("region", t("Region"))),
    onlyInData(textColumn("type", t("Type"))),
    textColumn("description", t("Earning")),
    column("hours", t("Hours this run"), "hours"),
    column("amount", t("This run")),
    column("monthHours", t("Hours in the month"), "hours"),
    column("monthAmount", t("Month to date")),
  ];
  const sorted = [...rows.values()].sort(
    (a, b) => compareNaturally(String(a.group), String(b.group)) || Number(a.rank) - Number(b.rank),
  );
  const counts = [...paidPeople]
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([group, { inRun, inMonth }]) => ({ group, inRun: inRun.size, inMonth: inMonth.size }));
  return {
    ...runHeading(t("Statistics Canada survey"), run, snapshotOf(store, run)),
    landscape: false,
    tables: [
      grouped({ columns, rows: sorted }, [{ labelOf: ({ group }) => String(group) }]),
      {
        title: t("Employees paid"),
        columns: [
          textColumn("group", t("Region and type")),
          column("inRun", t("This run"), "count"),
          column("inMonth", t("Month to date"), "count"),
        ],
        rows: counts,
      },
    ],
    notes: [t("The month goes by pay date. An employee with no survey region counts in their province of employment.")],
  };
}
