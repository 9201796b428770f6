import type { Value, ValueType } from "../../../platform/formulas/values.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Codes } from "../../../records/codes/codes.ts";
import type { CustomField } from "../../../records/company/custom-fields.ts";
import type { EmployeeFieldPath } from "../../../records/employees/fields.ts";
import { employeeFields, fieldValue } from "../../../records/employees/fields.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { TICKS_PER_HOUR, toTicks } from "../../../values/hours.ts";
import { formatSin } from "../../../values/identifiers.ts";
import { withKeysFirst } from "../../../values/lists.ts";
import { Decimal, toDollars } from "../../../values/money.ts";
import { runTypeNamesInData } from "../../../values/run-types.ts";
import { statusNames } from "../../../values/statuses.ts";
import { listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { PaidLine } from "../paid.ts";
import type { Balance } from "../pay/balances.ts";
import { roleNames } from "../pay/register.ts";
import type { SourceRecord } from "./records.ts";
import type { SourceName } from "./schema.ts";

/** What fields are read from, beside the record itself. */
export interface FieldContext {
  nameOf(code: string): string;
  accounts: ReadonlyMap<string, string>;
  balancesOf(employeeId: number): Balance[];
  customFields: CustomField[];
  company: string;
  store: Store;
  codes: Codes;
  today: CalendarDate;
  /** The last pay date of the range, or the day that it ends. */
  endDate: CalendarDate;
}

export interface Field {
  name: string;
  label: string;
  type: ValueType;
  /** It is worth adding up. */
  adds?: boolean;
  /** It is dollars, though not worth adding up. */
  isDollars?: boolean;
  of(record: SourceRecord): Value;
}

/** Gives names in English whatever the language, because saved filters compare them. */
const inEnglish = <T>(names: () => T): T => inLanguage("en", names);

export const inHours = (ticks: number): Decimal => new Decimal(ticks).div(TICKS_PER_HOUR);

export const text = (name: string, label: string, of: (record: SourceRecord) => string | null | undefined): Field => ({
  name,
  label,
  type: "text",
  of: (record) => of(record) ?? "",
});
export const date = (
  name: string,
  label: string,
  of: (record: SourceRecord) => CalendarDate | null | undefined,
): Field => ({
  name,
  label,
  type: "date",
  of: (record) => of(record) ?? null,
});
export const number = (
  name: string,
  label: string,
  of: (record: SourceRecord) => Decimal | string | number | null | undefined,
): Field => ({
  name,
  label,
  type: "number",
  of(record) {
    const value = of(record) ?? null;
    return value === null ? null : new Decimal(value);
  },
});
const money = (name: string, label: string, of: (record: SourceRecord) => number): Field => ({
  name,
  label,
  type: "number",
  adds: true,
  of: (record) => toDollars(of(record)),
});
const hours = (name: string, label: string, of: (record: SourceRecord) => number): Field => ({
  name,
  label,
  type: "number",
  adds: true,
  of: (record) => inHours(of(record)),
});

/** The fields that are not read straight from today's record. `person` is the employee as they were when paid. */
function specialReaders(): Partial<Record<EmployeeFieldPath, (record: SourceRecord) => string | null>> {
  const statuses = inEnglish(statusNames);
  return {
    number: ({ person }) => person.number,
    surname: ({ person }) => person.surname,
    givenName: ({ person }) => person.givenName,
    department: ({ person }) => person.department,
    province: ({ person }) => person.province,
    payrollAccount: ({ person }) => person.payrollAccount,
    "address.street": ({ person }) => person.address.street,
    "address.city": ({ person }) => person.address.city,
    "address.region": ({ person }) => person.address.region,
    "address.postalCode": ({ person }) => person.address.postalCode,
    compensationClass: ({ paid, employee }) => (paid ?? employee).compensationClass,
    sin: ({ employee }) => formatSin(employee.sin),
    status: ({ employee }) => statuses[employee.status],
    hoursPerPay: ({ employee }) => employee.hoursPerPay && inHours(toTicks(employee.hoursPerPay)).toFixed(),
  };
}

function catalogueFields(): Field[] {
  const special = specialReaders();
  return employeeFields().map(({ path, type, title, report }): Field => {
    const name = report?.name ?? path.replace(/^(?:\w+\.)?(.)/, (_all, first: string) => first.toUpperCase());
    const label = report?.title ?? title;
    if (type === "flag")
      return { name, label, type: "truth", of: ({ employee }) => fieldValue(employee, path) === true };
    if (type === "amount") return money(name, label, ({ employee }) => Number(fieldValue(employee, path)));
    const make =
      type === "date" || type === "birth" ? date : ["number", "percent", "hours"].includes(type) ? number : text;
    return make(name, label, special[path] ?? (({ employee }) => fieldValue(employee, path)?.toString()));
  });
}

/** The order in which the designer offers the fields. One that is not named here comes after them. */
const ORDER =
  "Number Name Surname GivenName SIN Status Terminated Department Position Province PayrollAccount GLAccount CompensationClass Street City Region PostalCode Phone Email Sex Language";

function personFields({ customFields, today, endDate }: FieldContext): Field[] {
  const fields: Field[] = [
    ...catalogueFields(),
    text("Name", t("Name"), ({ person }) => listedName(person)),
    {
      name: "Terminated",
      label: t("Terminated"),
      type: "truth",
      of: ({ employee }) => employee.status === "terminated",
    },
  ];
  return [
    ...Object.values(withKeysFirst(ORDER, Object.fromEntries(fields.map((each) => [each.name, each])))),
    ...customFields.map(({ key, name }) => {
      const make = key.startsWith("number") ? number : key.startsWith("date") ? date : text;
      return make(
        key.replace(/^./, (letter) => letter.toUpperCase()),
        name,
        ({ employee }) => employee.custom[key],
      );
    }),
    date("Today", t("Today"), () => today),
    date("EndDate", t("End of the range"), () => endDate),
  ];
}

const payFields = (): Field[] => [
  hours("Hours", t("Hours"), ({ figures }) => figures.hours),
  money("Gross", t("Gross"), ({ figures }) => figures.gross),
  money("FederalTax", t("Federal tax"), ({ figures }) => figures.federalTax),
  money("ProvincialTax", t("Provincial tax"), ({ figures }) => figures.provincialTax),
  money("CPP", t("CPP/QPP"), ({ figures }) => figures.cpp),
  money("CPP2", t("CPP2/QPP2"), ({ figures }) => figures.cpp2),
  money("EI", t("EI"), ({ figures }) => figures.ei),
  money("QPIP", t("QPIP"), ({ figures }) => figures.qpip),
  money("Deductions", t("Total deductions"), ({ figures }) => figures.deductions),
  money("Net", t("Net pay"), ({ figures }) => figures.net),
  money("EmployerCost", t("Employer cost"), ({ figures }) => figures.employerCost),
  money("Taxable", t("Taxable earnings"), ({ figures }) => figures.taxable),
  money("Pensionable", t("Pensionable earnings"), ({ figures }) => figures.pensionable),
  money("Insurable", t("Insurable earnings"), ({ figures }) => figures.insurable),
  hours("InsurableHours", t("Insurable hours"), ({ figures }) => figures.insurableHours),
];

function runFields(): Field[] {
  const types = inEnglish(runTypeNamesInData);
  return [
    text("Run", t("Run"), ({ paid }) => paid?.run.name),
    text("RunType", t("Type of run"), ({ paid }) => paid && types[paid.run.type]),
    date("PayDate", t("Pay date"), ({ paid }) => paid?.run.payDate),
    date("PeriodStart", t("Period start"), ({ paid }) => paid?.run.periodStart),
    date("PeriodEnd", t("Period end"), ({ paid }) => paid?.run.periodEnd),
  ];
}

export function fieldsOf(source: SourceName, context: FieldContext): Field[] {
  const roles = inEnglish(roleNames);
  const lineOf = ({ lines }: SourceRecord): PaidLine => lines[0] as PaidLine;
  const accrued = ({ lines, code }: SourceRecord): PaidLine | undefined =>
    lines.find((line) => line.role === "accrual" && line.code === code);
  const held = ({ person, code }: SourceRecord): Balance | undefined =>
    context.balancesOf(person.employeeId).find((each) => each.role === "accrual" && each.code === code);
  const coded = [
    text("Code", t("Code"), ({ code }) => code),
    text("Description", t("Description"), ({ code }) => context.nameOf(code ?? "")),
  ];
  const charged = [
    text("Kind", t("Kind"), (record) => roles[lineOf(record).role]),
    text("ChargedTo", t("Department charged"), (record) => lineOf(record).department),
    text("Job", t("Job"), (record) => lineOf(record).job),
    date("WorkedOn", t("Date worked"), (record) => lineOf(record).workedOn),
  ];
  const own: Record<SourceName, Field[]> = {
    employees: [...payFields(), { ...number("Pays", t("Number of pays"), ({ pays }) => pays), adds: true }],
    payments: [...runFields(), ...payFields(), money("Cheque", t("Paid by cheque"), ({ paid }) => paid?.cheque ?? 0)],
    lines: [
      ...runFields(),
      ...coded,
      ...charged,
      hours("Hours", t("Hours"), (record) => lineOf(record).ticks),
      number("Rate", t("Rate"), (record) => lineOf(record).rate),
      money("Amount", t("Amount"), (record) => lineOf(record).amount),
    ],
    accumulators: [
      ...coded,
      money("Balance", t("Amount held"), (record) => held(record)?.amount ?? 0),
      hours("HoursHeld", t("Hours held"), (record) => held(record)?.ticks ?? 0),
      money("Change", t("Change in the amount"), (record) => accrued(record)?.amount ?? 0),
      hours("HoursChange", t("Change in the hours"), (record) => accrued(record)?.ticks ?? 0),
    ],
    journal: [
      ...runFields(),
      ...coded,
      ...charged,
      text("Account", t("Account"), ({ posting }) => posting?.account),
      text("AccountName", t("Account name"), ({ posting }) => context.accounts.get(posting?.account ?? "")),
      money("Debit", t("Debit"), ({ posting }) => Math.max(0, posting?.amount ?? 0)),
      money("Credit", t("Credit"), ({ posting }) => Math.max(0, -(posting?.amount ?? 0))),
      money("Amount", t("Debit less credit"), ({ posting }) => posting?.amount ?? 0),
    ],
  };
  return [...personFields(context), ...own[source]];
}
