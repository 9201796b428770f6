import { ACCUMULATOR_METHODS } from "../../../calculation/gross-to-net/accumulator-methods.ts";
import { employeeEarningOf, hourlyRate, payRateOn } from "../../../calculation/gross-to-net/rates.ts";
import { headed } from "../../../platform/documents/grouping.ts";
import type { CellValue, Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { codeNamer } from "../../../processing/payments/run.ts";
import { nextRun } from "../../../processing/runs/set-up.ts";
import { listCodes, readCodes } from "../../../records/codes/codes.ts";
import { addressLines } from "../../../values/address.ts";
import { formatDate } from "../../../values/dates.ts";
import { toTicks } from "../../../values/hours.ts";
import { formatDecimal } from "../../../values/money.ts";
import { runTitle, runTitleInData } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import { chosenStaff, employeeLevel, personColumns } from "../selection.ts";

/** What each employee is usually paid, with room to write in the next pay's hours and changes. */
export function inputWorksheet(store: Store, choices: Choices): Report {
  const run = nextRun(store);
  const { staff, selection } = chosenStaff(
    store,
    { ...choices, statuses: choices.statuses?.length ? choices.statuses : ["active"] },
    run.payDate,
  );
  const codes = readCodes(store);
  const nameOf = codeNamer(Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name])));
  const details = new Map<CellValue | undefined, string[]>();
  const rows = staff.flatMap((person): ReportRow[] => {
    const rates = person.accumulators.flatMap(({ code, rate }) => {
      const kind = codes.accumulators.find((each) => each.code === code);
      const unit = kind && ACCUMULATOR_METHODS.get(kind.method)?.rateLabel?.().toLowerCase();
      return unit
        ? t("{{name}} builds up at {{rate}} ({{unit}})", {
            name: nameOf(code),
            rate: formatDecimal(rate ?? kind.rate),
            unit,
          })
        : [];
    });
    details.set(
      person.number,
      [
        [
          ...addressLines(person.address),
          person.department,
          person.startDate && t("Started {{date}}", { date: person.startDate }),
          ...rates,
        ]
          .filter(Boolean)
          .join(" · "),
      ].filter(Boolean),
    );
    const earnings = [...codes.earnings.values()].flatMap((code): ReportRow[] => {
      const employeeEarning = employeeEarningOf(person, code);
      const rate = code.type === "hourly" && !code.retired ? hourlyRate(codes, person, code, run.periodEnd) : undefined;
      if (!employeeEarning && !rate) return [];
      const usual =
        employeeEarning && code.type === "salary"
          ? payRateOn(codes.scales, employeeEarning, run.periodEnd).amount
          : null;
      const description =
        employeeEarning?.per === "year" && usual !== null ? t("{{name}}, a year", { name: code.name }) : code.name;
      return [
        {
          description,
          rate: rate ?? null,
          usualHours: employeeEarning?.hours ? toTicks(employeeEarning.hours) : null,
          usual,
        },
      ];
    });
    const deductions = person.deductions.map(({ code, deduction }) => ({
      description: t("Deduct {{name}}", { name: nameOf(code) }),
      usual: deduction,
    }));
    return [...earnings, ...deductions, { description: t("Other") }].map((row) => ({
      ...selection.cells(person),
      ...row,
    }));
  });
  const columns = [
    ...personColumns().map(onlyInData),
    textColumn("description", t("Description")),
    column("rate", t("Rate"), "rate"),
    column("usualHours", t("Usual hours"), "hours"),
    column("usual", t("Usual amount")),
    { ...column("hours", t("Hours"), "hours"), room: 60 },
    { ...column("amount", t("Amount")), room: 70 },
    { ...textColumn("note", t("Note")), room: 100 },
  ];
  const dates = {
    name: runTitleInData(run),
    start: formatDate(run.periodStart),
    end: formatDate(run.periodEnd),
    paid: formatDate(run.payDate),
  };
  const level = employeeLevel({
    newPage: choices.options.pageEach === true,
    detailsOf: ({ employee }) => details.get(employee) ?? [],
  });
  return {
    ...dayHeading(store, t("Input worksheet"), run.payDate),
    subtitle: t("Run {{name}} · {{start}} to {{end}} · paid {{paid}}", dates),
    subtitleWords: [dates.name, runTitle(run)],
    landscape: false,
    tables: [headed({ columns, rows }, [...selection.levels, level])],
  };
}
