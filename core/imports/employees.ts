import { isDeepStrictEqual } from "node:util";
import type { Context } from "../commands/command.ts";
import { readEmployees } from "../employees/records.ts";
import { saveEmployee } from "../employees/save.ts";
import { type Employee, employeeSchema } from "../employees/schema.ts";
import { readEmployeeSetUp } from "../employees/set-up.ts";
import { payRateOn } from "../pay/rates.ts";
import type { Scales, StandingEarning } from "../pay/terms.ts";
import { usualPlan } from "../runs/set-up.ts";
import { type CalendarDate, yearOf } from "../values/dates.ts";
import { validated } from "../values/fields.ts";
import { compact } from "../values/identifiers.ts";
import { parseProvince, provinceOfPostalCode } from "../values/province.ts";
import { Refusal } from "../values/refusal.ts";
import { fold } from "../values/text.ts";
import { t } from "../values/translate.ts";
import type { ConventionChoices } from "./conventions.ts";
import { type EmployeeFinder, employeeFinder } from "./employee-finder.ts";
import { forEachRow, type ImportSummary, type Layout, type RowReader } from "./rows.ts";
import type { ColumnSpec } from "./sheet.ts";

const COLUMNS = {
  number: {
    title: "Number",
    aliases:
      "Employee, Employee number, Employee no, Employee ID, No, ID, Numéro, Matricule, Employé, Numéro d'employé",
  },
  surname: { title: "Surname", aliases: "Last name, Family name, Nom, Nom de famille" },
  givenName: { title: "Given name", aliases: "First name, Given names, Prénom" },
  sin: { title: "SIN", aliases: "Social insurance number, NAS, Numéro d'assurance sociale" },
  birthDate: { title: "Birth date", aliases: "Date of birth, DOB, Date de naissance, Naissance", kind: "date" },
  startDate: {
    title: "Start date",
    aliases: "Hire date, Date hired, Date d'embauche, Date de début, Embauche",
    kind: "date",
  },
  province: { title: "Province", aliases: "Province of employment, Prov, Province d'emploi" },
  salary: { title: "Salary", aliases: "Salary per pay, Salaire, Salaire par paie", kind: "number" },
  annualSalary: { title: "Annual salary", aliases: "Yearly salary, Salaire annuel", kind: "number" },
  rate: { title: "Hourly rate", aliases: "Rate, Taux, Taux horaire", kind: "number" },
  department: { title: "Department", aliases: "Dept, Département, Service" },
  position: { title: "Position", aliases: "Job title, Poste" },
  street: { title: "Address", aliases: "Street, Street address, Adresse" },
  city: { title: "City", aliases: "Town, Ville" },
  postalCode: { title: "Postal code", aliases: "Postcode, Code postal" },
  phone: { title: "Phone", aliases: "Telephone" },
  email: { title: "Email", aliases: "Courriel" },
  institution: { title: "Institution", aliases: "Institution number, Bank number, Numéro d'institution" },
  transit: { title: "Transit", aliases: "Transit number, Branch, Numéro de transit, Succursale" },
  account: { title: "Account", aliases: "Account number, Bank account, Compte, Numéro de compte, Folio" },
  cpt30Date: { title: "CPT30 date", aliases: "CPT30, Date CPT30, Date du CPT30", kind: "date" },
} satisfies Record<string, ColumnSpec>;
type Key = keyof typeof COLUMNS;
type Row = RowReader<Key>;

const LAYOUT: Layout<Key> = {
  columns: COLUMNS,
  required: ["number"],
  columnOfField: (field) =>
    /^earnings.*amount$/.test(field)
      ? "salary"
      : field.startsWith("tax.elections")
        ? "cpt30Date"
        : (field.split(".").at(-1) ?? ""),
};

/** Puts back the leading zeros that a spreadsheet has dropped. */
const padded = (text: string | undefined, width: number, shortest = 1): string | undefined =>
  text && /^\d+$/.test(compact(text)) && compact(text).length >= shortest ? compact(text).padStart(width, "0") : text;

const given = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

/** What a row is read against. */
interface Circumstances {
  year: number;
  province: string;
  scales: Scales;
  nextPeriodStart: CalendarDate;
}

type NewRate = { amount?: number; per?: string; rate?: string };

/** Where rates are dated or come from the table, a new one takes effect with the next period. */
function withRate(
  earning: StandingEarning | undefined,
  { per, ...rate }: NewRate,
  { scales, nextPeriodStart: from }: Circumstances,
): object {
  if (!earning || (earning.changes.length === 0 && !earning.cell))
    return { ...earning, ...rate, ...(per ? { per } : {}) };
  if (per && per !== earning.per)
    throw new Refusal(
      "invalid",
      t("This salary has dated rates, which are kept the other way. Use the other salary column."),
      "salary",
    );
  const now = payRateOn(scales, earning, from);
  if (rate.rate === undefined ? now.amount === rate.amount : Number(now.rate) === Number(rate.rate)) return earning;
  return { ...earning, changes: [...earning.changes.filter((change) => change.from !== from), { from, ...rate }] };
}

function electionsFrom(row: Row, elections: Employee["tax"]["elections"], province: string, year: number): object[] {
  const date = row.date("cpt30Date", year + 2);
  if (!date || elections.some((election) => election.date === date)) return elections;
  // The column holds one date, so it corrects a lone election and follows a longer history.
  return [...(elections.length === 1 ? [] : elections), { form: province === "QC" ? "RR-50" : "CPT30", date }];
}

function earningsFrom(row: Row, earnings: Employee["earnings"], circumstances: Circumstances): object[] {
  const [perPay, perYear, rate] = [row.amount("salary"), row.amount("annualSalary"), row.number("rate")];
  if (perPay && perYear) throw new Refusal("invalid", t("Give a salary for a pay or for a year, not both."), "salary");
  const changes = new Map<string, NewRate | null>();
  // A zero is how many exports say "not paid this way".
  const salary = perYear || perPay;
  if (perPay !== undefined || perYear !== undefined)
    changes.set("SALARY", salary ? { amount: salary, per: perYear ? "year" : "pay" } : null);
  if (rate !== undefined) changes.set("REG", rate === "0" ? null : { rate });
  const codes = new Set([...earnings.map(({ code }) => code), ...changes.keys()]);
  return [...codes].flatMap((code) => {
    const [earning, change] = [earnings.find((each) => each.code === code), changes.get(code)];
    return change === null ? [] : { code, ...(change ? withRate(earning, change, circumstances) : earning) };
  });
}

/** The columns describe the account that takes the rest of the pay. */
function bankAccountsFrom(row: Row, accounts: Employee["bankAccounts"]): object[] {
  const account = row.text("account");
  if (account && /^\d([.,]\d+)?e\+?\d+$/i.test(account)) {
    throw new Refusal(
      "invalid",
      t(
        "The spreadsheet has turned this account into scientific notation and lost its digits. Format the column as text and enter it again.",
      ),
      "account",
    );
  }
  const change = given({
    institution: padded(row.text("institution"), 3),
    transit: padded(row.text("transit"), 5),
    account,
  });
  if (Object.keys(change).length === 0) return accounts;
  const main = accounts.find(({ amount }) => amount === null);
  return [...accounts.filter((each) => each !== main), { ...main, ...change }];
}

function provinceFrom(row: Row): string | undefined {
  const text = row.text("province");
  const province = text && parseProvince(text);
  if (text && !province)
    throw new Refusal("invalid", t("“{{text}}” is not a province.", { text: text.slice(0, 60) }), "province");
  return province;
}

/** The employee as the row would leave them. A blank cell changes nothing. */
function merged(
  row: Row,
  existing: Omit<Employee, "id" | "version"> | undefined,
  circumstances: Circumstances,
): object {
  const { year } = circumstances;
  const province = provinceFrom(row);
  const postalCode = row.text("postalCode");
  const region = postalCode && provinceOfPostalCode(postalCode);
  return {
    ...existing,
    number: existing?.number ?? row.text("number"),
    ...given({
      surname: row.text("surname"),
      givenName: row.text("givenName"),
      sin: padded(row.text("sin"), 9, 6),
      birthDate: row.date("birthDate", year),
      startDate: row.date("startDate", year + 2),
      province,
      department: row.text("department"),
      position: row.text("position"),
      phone: row.text("phone"),
      email: row.text("email"),
    }),
    address: {
      ...existing?.address,
      ...given({ street: row.text("street"), city: row.text("city"), postalCode, region }),
    },
    tax: {
      ...existing?.tax,
      elections: electionsFrom(
        row,
        existing?.tax.elections ?? [],
        province ?? existing?.province ?? circumstances.province,
        year,
      ),
    },
    earnings: earningsFrom(row, existing?.earnings ?? [], circumstances),
    bankAccounts: bankAccountsFrom(row, existing?.bankAccounts ?? []),
  };
}

function findExisting(row: Row, finder: EmployeeFinder<Employee>): Employee | undefined {
  const number = row.text("number") ?? "";
  const near = finder.loosely(number);
  const surname = row.text("surname");
  return finder.exactly(number) ?? (near && (!surname || fold(surname) === fold(near.surname)) ? near : undefined);
}

export function importEmployees(context: Context, content: string, choices: ConventionChoices): ImportSummary {
  const setUp = readEmployeeSetUp(context);
  const finder = employeeFinder(readEmployees(context.store));
  const circumstances = {
    year: yearOf(context.today),
    province: setUp.company.province,
    scales: setUp.codes.scales,
    nextPeriodStart: usualPlan(context.store, "normal").periodStart,
  };
  const linesByNumber = new Map<string, number>();
  const counts = { added: 0, changed: 0, unchanged: 0, overlapping: 0 };
  const outcome = forEachRow(content, LAYOUT, choices, (row, index, count) => {
    context.progress(index, count);
    const existing = findExisting(row, finder);
    const number = (existing?.number ?? row.text("number") ?? "").toLowerCase();
    const earlier = linesByNumber.get(number);
    if (number && earlier)
      throw new Refusal(
        "invalid",
        t("Line {{line}} has the same number. Each employee takes one row.", { line: earlier }),
        "number",
      );
    linesByNumber.set(number, row.line);

    const { id: _id, version: _version, ...details } = existing ?? ({} as Employee);
    const input = validated(employeeSchema, merged(row, existing && details, circumstances));
    if (isDeepStrictEqual(input, details)) counts.unchanged += 1;
    else {
      saveEmployee(context, setUp, input, existing);
      counts[existing ? "changed" : "added"] += 1;
    }
  });
  return { ...outcome, ...counts };
}
