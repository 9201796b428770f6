import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Level } from "../../platform/documents/grouping.ts";
import type { Column } from "../../platform/documents/report.ts";
import { textColumn } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Payee } from "../../processing/payments/payments.ts";
import { readCompany } from "../../records/company/company.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import { employeeGroups, memberTest } from "../../records/employees/groups.ts";
import { byNumber, readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { provinceNames } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { compareNaturally, fold, listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices } from "./definition.ts";
import { EMPLOYEE_FILTERS } from "./definition.ts";

/** An employee as they are, or as they were on a payment. */
export type Person = Pick<
  Payee,
  "employeeId" | "number" | "surname" | "givenName" | "address" | "province" | "department" | "payrollAccount"
>;

/** Who is in a report, and in what order. */
export interface Selection {
  of<T extends Person>(people: readonly T[]): T[];
  /** The cells that name someone. `group` is what `levels` go by. */
  cells(person: Person): { employee: string; name: string; group: string };
  levels: Level[];
  /** Their record as it now is. */
  recordOf(person: Person): Employee;
}

export const isNarrowed = (choices: Choices): boolean =>
  (Object.keys(EMPLOYEE_FILTERS) as (keyof typeof EMPLOYEE_FILTERS)[]).some((key) => String(choices[key] ?? "") !== "");

/** Whether text is within a range. A bound takes in all that begin with it: up to M includes Martin. */
function isWithin(text: string, from: string | undefined, to: string | undefined, words: boolean): boolean {
  if (!from && !to) return true;
  const [folded, least, most] = [text, from ?? "", to ?? ""].map(fold) as [string, string, string];
  return (
    compareNaturally(folded, least) >= 0 &&
    (!most || compareNaturally(folded, most) <= 0 || (words && folded.startsWith(most)))
  );
}

export const departmentTest =
  ({ department, departmentFrom, departmentTo }: Pick<Choices, "department" | "departmentFrom" | "departmentTo">) =>
  (name: string): boolean =>
    (!department || fold(department) === fold(name)) && isWithin(name, departmentFrom, departmentTo, true);

function testOf(store: Store, choices: Choices, recordOf: Selection["recordOf"]): (person: Person) => boolean {
  const ids = new Set([choices.employeeId ?? [], choices.employeeIds ?? []].flat());
  const provinces = [choices.province ?? [], choices.provinces ?? []].flat();
  const { statuses = [], account, groupId } = choices;
  const isInDepartment = departmentTest(choices);
  const isMember = groupId ? memberTest(employeeGroups.get(store, groupId)) : undefined;
  return (person) =>
    (ids.size === 0 || ids.has(person.employeeId)) &&
    (provinces.length === 0 || provinces.includes(person.province)) &&
    isInDepartment(person.department) &&
    (!account || account === person.payrollAccount) &&
    isWithin(person.number, choices.numberFrom, choices.numberTo, false) &&
    isWithin(person.surname, choices.surnameFrom, choices.surnameTo, true) &&
    (statuses.length === 0 || statuses.includes(recordOf(person).status)) &&
    (!isMember || isMember({ ...person, id: person.employeeId, status: recordOf(person).status }));
}

function groupingOf(
  store: Store,
  major: string,
  recordOf: Selection["recordOf"],
): ((person: Person) => string) | undefined {
  if (major === "number" || major === "name") return undefined;
  if (major === "department") return ({ department }) => department;
  if (major === "province") return ({ province }) => provinceNames()[province];
  if (major === "city") return ({ address }) => [address.region, address.city].filter(Boolean).join(", ");
  if (!customFields.read(store).fields.some(({ key }) => key === major))
    throw new Refusal("not-found", t("There is no custom field {{key}} to sort by.", { key: major }), "sort");
  return (person) => recordOf(person).custom[major] ?? "";
}

export function selectionOf(store: Store, choices: Choices, known?: readonly Employee[]): Selection {
  let records: Map<number, Employee> | undefined;
  const recordOf = ({ employeeId }: Person): Employee => {
    records ??= new Map((known ?? readEmployees(store)).map((employee) => [employee.id, employee]));
    return records.get(employeeId) as Employee;
  };
  const { sort = "number", subtotals, newPage } = choices;
  const groupOf = groupingOf(store, sort.replace(/-name$/, ""), recordOf);
  const includes = testOf(store, choices, recordOf);
  const compare = (a: Person, b: Person): number =>
    (groupOf ? compareNaturally(groupOf(a), groupOf(b)) : 0) ||
    (sort.endsWith("name") ? compareNaturally(listedName(a), listedName(b)) : 0) ||
    byNumber(a, b);
  return {
    of: (people) => people.filter(includes).sort(compare),
    cells: (person) => ({ employee: person.number, name: listedName(person), group: groupOf?.(person) ?? "" }),
    levels:
      groupOf && (subtotals || newPage) ? [{ labelOf: ({ group }) => String(group || t("(none)")), newPage }] : [],
    recordOf,
  };
}

export type StaffMember = Employee & Person;

/** The chosen employees as they were on a day. */
export function chosenStaff(
  store: Store,
  choices: Choices,
  date: CalendarDate = choices.today,
): { staff: StaffMember[]; selection: Selection } {
  const everyone = readEmployees(store);
  const selection = selectionOf(store, choices, everyone);
  const { payrollAccount } = readCompany(store);
  const people = everyone.map((employee) => ({
    ...placedOn(employee, date),
    employeeId: employee.id,
    payrollAccount: employee.payrollAccount ?? payrollAccount,
  }));
  return { staff: selection.of(people), selection };
}

export const personColumns = (): Column[] => [textColumn("employee", t("Employee")), textColumn("name", t("Name"))];

/** A group for each employee. */
export const employeeLevel = (details: Partial<Level> = {}): Level => ({
  labelOf: ({ employee, name }) => `${employee} ${name}`,
  ...details,
});
