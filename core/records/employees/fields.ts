import { t } from "../../values/translate.ts";
import type { EmployeeDetails } from "./schema.ts";

type Single = string | number | boolean | null;
type SingleKeys<T> = { [Key in keyof T & string]: T[Key] extends Single ? Key : never }[keyof T & string];

/** Every field of an employee that holds one value, by its path in the record. */
export type EmployeeFieldPath =
  | SingleKeys<EmployeeDetails>
  | `address.${SingleKeys<EmployeeDetails["address"]>}`
  | `tax.${SingleKeys<EmployeeDetails["tax"]>}`;

/** How one field is named wherever it appears. An import or export that is left out does not offer the field. */
export interface EmployeeField {
  /** Its name in the audit trail, and elsewhere unless that place gives its own. */
  title: string;
  type: "text" | "name" | "date" | "birth" | "number" | "percent" | "amount" | "hours" | "flag" | "province";
  /** Its key in import profiles, the headers that mean it (the manual's first), and the spellings of each choice. */
  import?: { key: string; headers: string; title?: string; choices?: Record<string, string>; secret?: boolean };
  /** Its name in export profiles, and its width in a fixed-width file. An id is never cut short. */
  export?: { name: string; width?: number; title?: string; isId?: boolean };
  /** Its name in the report generator's formulas, if that is not its key with a capital. */
  report?: { name: string; title?: string };
}

type SomeFields = Partial<Record<EmployeeFieldPath, EmployeeField>>;

const identityFields = () =>
  ({
    number: {
      title: t("Number"),
      type: "text",
      export: { name: "EE-NUMBER", width: 9, isId: true },
      report: { name: "Number", title: t("Employee number") },
    },
    surname: {
      title: t("Surname"),
      type: "name",
      import: { key: "surname", headers: "Surname, Last name, Family name, Nom, Nom de famille" },
      export: { name: "SURNAME", width: 40 },
      report: { name: "Surname" },
    },
    givenName: {
      title: t("Given name"),
      type: "name",
      import: { key: "givenName", headers: "Given name, First name, Given names, Prénom" },
      export: { name: "GIVEN-NAME", width: 40 },
      report: { name: "GivenName" },
    },
    sin: {
      title: t("SIN"),
      type: "text",
      import: {
        key: "sin",
        headers: "SIN, SIN number, Social insurance number, NAS, Numéro d'assurance sociale",
        secret: true,
      },
      export: { name: "SIN-NO", width: 9, isId: true },
      report: { name: "SIN" },
    },
    sex: {
      title: t("Sex"),
      type: "text",
      import: {
        key: "sex",
        headers: "Sex, Gender, Sexe",
        choices: { F: "female, femme, féminin", M: "male, H, homme, masculin", X: "other, autre" },
      },
      export: { name: "SEX", width: 1 },
      report: { name: "Sex" },
    },
    language: {
      title: t("Language"),
      type: "text",
      import: {
        key: "language",
        headers: "Language, Langue",
        choices: { en: "E, A, English, anglais", fr: "F, French, français" },
      },
      report: { name: "Language" },
    },
    birthDate: {
      title: t("Birth date"),
      type: "birth",
      import: { key: "birthDate", headers: "Birth date, Date of birth, DOB, Birthday, Date de naissance, Naissance" },
      export: { name: "BIRTH-DATE" },
      report: { name: "BirthDate" },
    },
    "address.street": {
      title: t("Street address"),
      type: "text",
      import: {
        key: "street",
        title: t("Address"),
        headers: "Address, Address 1, Address line 1, Street, Street address, Adresse",
      },
      export: { name: "ADDRESS", width: 40, title: t("Address") },
      report: { name: "Street" },
    },
    "address.city": {
      title: t("City"),
      type: "text",
      import: { key: "city", headers: "City, Town, Ville" },
      export: { name: "CITY", width: 40 },
      report: { name: "City" },
    },
    "address.region": {
      title: t("Province or state"),
      type: "text",
      import: {
        key: "region",
        title: t("Province of residence"),
        headers: "Province of residence, Home province, Province de résidence",
      },
      export: { name: "PROVINCE", width: 2, title: t("Province of residence") },
      report: { name: "Region" },
    },
    "address.postalCode": {
      title: t("Postal code"),
      type: "text",
      import: { key: "postalCode", headers: "Postal code, Postcode, Zip, Code postal" },
      export: { name: "POST-CODE", width: 10 },
      report: { name: "PostalCode" },
    },
    phone: {
      title: t("Phone"),
      type: "text",
      import: { key: "phone", headers: "Phone, Phone number, Telephone" },
      export: { name: "PHONE", width: 10 },
      report: { name: "Phone" },
    },
    email: {
      title: t("Email"),
      type: "text",
      import: { key: "email", headers: "Email, Email address, Courriel" },
      export: { name: "EMAIL", width: 60 },
      report: { name: "Email" },
    },
  }) satisfies SomeFields;

const employmentFields = () =>
  ({
    province: {
      title: t("Province"),
      type: "province",
      import: {
        key: "province",
        title: t("Province of employment"),
        headers: "Province, Province of employment, Prov, Province d'emploi",
      },
      export: { name: "PROVINCE2", width: 2, title: t("Province of employment") },
      report: { name: "Province", title: t("Province of employment") },
    },
    status: {
      title: t("Status"),
      type: "text",
      import: {
        key: "status",
        headers: "Status, Statut",
        choices: {
          active: "A, actif",
          "on-leave": "L, O, leave, congé, en congé",
          terminated: "T, terminé, cessation",
        },
      },
      export: { name: "STATUS", width: 1 },
      report: { name: "Status" },
    },
    startDate: {
      title: t("Start date"),
      type: "date",
      import: {
        key: "startDate",
        headers: "Start date, Hire date, Date hired, Date of hire, Date d'embauche, Date de début, Embauche",
      },
      export: { name: "START-DATE" },
      report: { name: "StartDate" },
    },
    anniversaryDate: {
      title: t("Anniversary"),
      type: "date",
      import: { key: "anniversaryDate", title: t("Anniversary date"), headers: "Anniversary date, Date anniversaire" },
      export: { name: "ANNIV-DATE", title: t("Anniversary date") },
      report: { name: "AnniversaryDate" },
    },
    terminationDate: {
      title: t("Termination date"),
      type: "date",
      import: { key: "terminationDate", headers: "Termination date, Date de cessation, Date de fin d'emploi" },
      export: { name: "TERM-DATE" },
      report: { name: "TerminationDate" },
    },
    rehireDate: {
      title: t("Rehire date"),
      type: "date",
      import: { key: "rehireDate", headers: "Rehire date, Date de réembauche" },
      export: { name: "REHIRE-DATE" },
      report: { name: "RehireDate" },
    },
    deathDate: {
      title: t("Date of death"),
      type: "date",
      import: { key: "deathDate", headers: "Date of death, Death date, Date du décès, Date de décès" },
      export: { name: "DEATH-DATE" },
      report: { name: "DeathDate" },
    },
    department: {
      title: t("Department"),
      type: "text",
      import: { key: "department", headers: "Department, Dept, Département, Service" },
      export: { name: "DFLT-DEPT", width: 6, isId: true },
      report: { name: "Department" },
    },
    position: {
      title: t("Position"),
      type: "text",
      import: { key: "position", headers: "Position, Job title, Poste" },
      export: { name: "POSITION", width: 20 },
      report: { name: "Position" },
    },
    glAccount: {
      title: t("GL account"),
      type: "text",
      import: { key: "wageAccount", headers: "GL account, GL code, Compte GL" },
      export: { name: "DFLT-ACCT", width: 6, isId: true },
      report: { name: "GLAccount" },
    },
    payrollAccount: {
      title: t("Payroll account"),
      type: "text",
      import: { key: "payrollAccount", headers: "Payroll account, Compte de retenues" },
      export: { name: "REVCAN-ACCT", width: 15, isId: true },
      report: { name: "PayrollAccount" },
    },
    compensationClass: {
      title: t("Workers' compensation class"),
      type: "text",
      import: { key: "compensationClass", headers: "WCB class, WCB code, WSIB class, Unité CNESST" },
      export: { name: "WCB-CODE", width: 1, title: t("WCB class"), isId: true },
      report: { name: "CompensationClass" },
    },
    compensationExempt: { title: t("Not covered by workers' compensation"), type: "flag" },
    surveyType: {
      title: t("Survey type"),
      type: "text",
      import: { key: "surveyType", headers: "Survey type", choices: { salary: "S", hourly: "H, W, wage", other: "O" } },
      export: { name: "STC-SAL", width: 1 },
    },
    surveyRegion: {
      title: t("Survey region"),
      type: "number",
      import: { key: "surveyRegion", headers: "Survey region" },
      export: { name: "STC-ZONE", width: 2, isId: true },
    },
    hoursPerPay: {
      title: t("Hours a pay"),
      type: "hours",
      import: { key: "hoursPerPay", title: t("Normal hours a pay"), headers: "Hours per pay, Heures par paie" },
      export: { name: "HOURS-PAY", width: 6, title: t("Hours per pay") },
      report: { name: "HoursPerPay" },
    },
    fullTimePercent: {
      title: t("Percent of full time"),
      type: "percent",
      import: { key: "fullTimePercent", headers: "Percent of full time, FTE %, ETP %" },
      report: { name: "FullTimePercent" },
    },
    message: {
      title: t("Message"),
      type: "text",
      import: { key: "message", title: t("Message on stubs"), headers: "Stub message" },
      export: { name: "MESSAGE", width: 30, title: t("Stub message") },
    },
    notes: {
      title: t("Notes"),
      type: "text",
      import: { key: "notes", headers: "Payroll notes" },
      export: { name: "NOTES", width: 35, title: t("Payroll notes") },
    },
  }) satisfies SomeFields;

// Additional tax shares its column with a tax override's figure, so imports and exports give it fields of their own.
const taxFields = () =>
  ({
    "tax.nonResident": { title: t("Non-resident, with no personal claims"), type: "flag" },
    "tax.additionalTax": { title: t("Additional tax"), type: "amount" },
    "tax.additionalQuebecTax": { title: t("Additional Quebec tax"), type: "amount" },
    "tax.northernDeduction": {
      title: t("Northern deduction"),
      type: "amount",
      import: { key: "northernDeduction", headers: "Northern deduction" },
      export: { name: "REMOTE-ALLOW" },
    },
    "tax.quebecDeductions": {
      title: t("Quebec deductions"),
      type: "amount",
      import: { key: "quebecDeductions", title: t("Quebec deductions for the year"), headers: "Quebec deductions" },
      export: { name: "QUE-OTHER-ALLOW" },
    },
    "tax.labourFundShares": {
      title: t("Labour-sponsored fund shares each pay"),
      type: "amount",
      export: { name: "LCP" },
    },
    "tax.ontarioDependants": {
      title: t("Ontario dependants"),
      type: "number",
      import: { key: "dependants", title: t("Dependants for Ontario's reduction"), headers: "Ontario dependants" },
      export: { name: "DEPENDANTS", width: 2 },
    },
    "tax.quebecAveraging": { title: t("Average Quebec tax over the year"), type: "text" },
    "tax.cppExempt": {
      title: t("Exempt from CPP or QPP"),
      type: "flag",
      import: { key: "cppExempt", headers: "CPP exempt, QPP exempt, Exempt RPC, Exempt RRQ" },
    },
    "tax.eiExempt": {
      title: t("Exempt from EI"),
      type: "flag",
      import: { key: "eiExempt", headers: "EI exempt, Exempt AE" },
    },
    "tax.qpipExempt": {
      title: t("Exempt from QPIP"),
      type: "flag",
      import: { key: "qpipExempt", headers: "QPIP exempt, Exempt RQAP" },
    },
  }) satisfies SomeFields;

/** The catalogue of employee fields. A field that is added to the schema does not compile until it is here. */
export function employeeFields(): (EmployeeField & { path: EmployeeFieldPath })[] {
  const all: Record<EmployeeFieldPath, EmployeeField> = { ...identityFields(), ...employmentFields(), ...taxFields() };
  return Object.entries(all).map(([path, each]) => ({ ...each, path: path as EmployeeFieldPath }));
}

/** An employee's value of one field, as it is stored. */
export function fieldValue(employee: EmployeeDetails, path: EmployeeFieldPath): Single {
  const [outer = "", inner] = path.split(".");
  const value = employee[outer as keyof EmployeeDetails];
  return (inner ? (value as Record<string, unknown>)[inner] : value) as Single;
}
