import { grouped } from "../../../platform/documents/grouping.ts";
import type { CellValue, Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { CustomField } from "../../../records/company/custom-fields.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { employeeFields, fieldValue } from "../../../records/employees/fields.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { addressLines } from "../../../values/address.ts";
import { formatSin } from "../../../values/identifiers.ts";
import { runTitleInData } from "../../../values/run-types.ts";
import { statusNames } from "../../../values/statuses.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { adjustmentNotes, paidIn, withLines } from "../paid.ts";
import { figuresOf } from "../pay/figures.ts";
import { chosenStaff, employeeLevel, personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";

function detailsOf(employee: Employee, fields: CustomField[]): string[] {
  const facts = (...pairs: [label: string, value: string | null | undefined][]): string =>
    pairs.flatMap(([label, value]) => (value ? t("{{label}}: {{value}}", { label, value }) : [])).join(" · ");
  return [
    [...addressLines(employee.address), employee.phone, employee.email].filter(Boolean).join(" · "),
    facts(
      [t("Status"), statusNames()[employee.status]],
      [t("SIN"), formatSin(employee.sin)],
      [t("Sex"), employee.sex],
      ...employeeFields().flatMap(({ path, type, title }): [string, string | null][] =>
        type === "date" || type === "birth" ? [[title, fieldValue(employee, path) as string | null]] : [],
      ),
    ),
    facts(
      [t("Position"), employee.position],
      [t("Department"), employee.department],
      [t("Province"), employee.province],
      [t("GL account"), employee.glAccount],
      [t("Workers' compensation"), employee.compensationClass],
    ),
    facts(...fields.map(({ key, name }): [string, string | undefined] => [name, employee.custom[key]])),
  ].filter(Boolean);
}

/** Each employee's record, and a line for each of their pays. */
export function employeeProfile(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const { staff, selection } = chosenStaff(store, choices);
  const ids = new Set(staff.map(({ id }) => id));
  const everyone = selectionOf(store, { today: choices.today, progress: choices.progress, options: {} });
  const pays = new Map<number, ReportRow[]>(staff.map(({ id }) => [id, []]));
  for (const [paid, lines] of withLines(
    store,
    paidIn(store, span.runs, everyone).filter(({ employeeId }) => ids.has(employeeId)),
    choices.progress,
  )) {
    const { periodStart, periodEnd, payDate } = paid.run;
    pays
      .get(paid.employeeId)
      ?.push({ run: runTitleInData(paid.run), periodStart, periodEnd, payDate, ...figuresOf(lines) });
  }
  const { fields } = customFields.read(store);
  const people = new Map<CellValue | undefined, Employee>(staff.map((person) => [person.number, person]));
  const rows = staff.flatMap((person) => {
    const own = pays.get(person.id) ?? [];
    return (own.length > 0 ? own : [{ run: t("No pay") }]).map((pay) => ({ ...selection.cells(person), ...pay }));
  });
  const columns = [
    ...personColumns().map(onlyInData),
    textColumn("run", t("Run")),
    column("periodStart", t("From"), "date"),
    column("periodEnd", t("To"), "date"),
    column("payDate", t("Pay date"), "date"),
    column("hours", t("Hours"), "hours"),
    column("gross", t("Gross")),
    column("deductions", t("Deductions")),
    column("net", t("Net")),
    column("employerCost", t("Employer cost")),
    column("insurable", t("Insurable earnings")),
    column("insurableHours", t("Insurable hours"), "hours"),
  ];
  const level = employeeLevel({
    newPage: choices.options.pageEach === true,
    detailsOf: ({ employee }) =>
      choices.options.show === "pays" ? [] : detailsOf(people.get(employee) as Employee, fields),
  });
  return {
    ...span.heading(t("Employee profile")),
    landscape: true,
    tables: [grouped({ columns, rows }, [...selection.levels, level])],
    notes: adjustmentNotes(span.runs),
  };
}
