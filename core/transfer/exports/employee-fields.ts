import type { BankAccount, TaxMethod } from "../../calculation/gross-to-net/terms.ts";
import type { Claim } from "../../calculation/statutory/input.ts";
import type { CustomField } from "../../records/company/custom-fields.ts";
import type { EmployeeFieldPath } from "../../records/employees/fields.ts";
import { employeeFields, fieldValue } from "../../records/employees/fields.ts";
import { yearOf } from "../../values/dates.ts";
import { formatTicks, toTicks } from "../../values/hours.ts";
import { withKeysFirst } from "../../values/lists.ts";
import type { Cents } from "../../values/money.ts";
import { plainAmount, scale, sumOf, toCents, ZERO } from "../../values/money.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import { bankPieces } from "../imports/bank-pieces.ts";
import { glPiecesOf } from "../imports/gl-parts.ts";
import type { ExportField, ExportFields, Subject } from "./subject.ts";
import { amountField, dateFields, figureField, idField, textField } from "./subject.ts";

const OVERRIDES = { formula: "", fixed: "F", "net-cheque": "N", exempt: "X", percent: "%", salesperson: "S" };
const STATUSES = { active: "A", "on-leave": "L", terminated: "T" };

/** The figure of a tax override, or else the additional tax. GrandMaster has one field for both. */
const overrideFigure = (method: TaxMethod, additional: Cents): Cents =>
  "amount" in method ? method.amount : "percent" in method ? toCents(method.percent) : additional;

/** A claim's amount. Blank where the claim follows each year's basic amount, or is a code. */
const claimText = (claim: Claim): string => (claim.kind === "amount" ? plainAmount(claim.amount) : "");

const streetLines = ({ employee: { address }, splitsAddress }: Subject): string[] =>
  (splitsAddress && /^(.*?), (.*)$/.exec(address.street)?.slice(1)) || [address.street];

const inQuebec = ({ employee }: Subject): boolean => employee.province === "QC";
const mainAccount = ({ employee }: Subject): BankAccount | undefined =>
  employee.bankAccounts.find(({ amount }) => amount === null);

/** The fields that are not written just as they are stored. */
const WRITTEN_AS: Partial<Record<EmployeeFieldPath, ExportField["value"]>> = {
  "address.street": (subject) => streetLines(subject)[0],
  phone: ({ employee: { phone }, isFixedWidth }) =>
    isFixedWidth ? phone.replace(/^\+?1?\W*(\d{3})\W*(\d{3})\W*(\d{4})$/, "$1$2$3") : phone,
  // In GrandMaster a message is for one pay, unless it starts with an ampersand.
  message: ({ employee: { message }, isForm, nextMessage }) =>
    isForm ? nextMessage || (message && `&${message}`) : message,
  status: ({ employee }) => STATUSES[employee.status],
  payrollAccount: ({ employee, company }) => employee.payrollAccount ?? company.payrollAccount,
  surveyType: ({ employee }) => employee.surveyType?.[0]?.toUpperCase(),
  glAccount: ({ employee, glLayout }) => glPiecesOf(glLayout, employee.glAccount).account,
  hoursPerPay: ({ employee, company }) =>
    formatTicks(
      employee.hoursPerPay
        ? toTicks(employee.hoursPerPay)
        : scale(toTicks(company.weeklyHours), 52, usualPeriodsPerYear(company.frequency)),
    ),
};

function catalogueFields(): ExportFields {
  const groups = employeeFields().map(({ path, type, title: usualTitle, export: exported }): ExportFields => {
    if (!exported) return {};
    const { name, width = 0, title = usualTitle, isId } = exported;
    const value = WRITTEN_AS[path] ?? (({ employee }: Subject) => fieldValue(employee, path)?.toString());
    if (type === "date" || type === "birth") return dateFields(name, name.replace("-DATE", ""), title, value);
    if (type === "amount") return { [name]: amountField(title, ({ employee }) => fieldValue(employee, path) as Cents) };
    if (isId) return { [name]: idField(title, width, value) };
    if (type === "number" || type === "hours")
      return { [name]: figureField(title, width, type === "hours" ? 2 : 0, value) };
    return { [name]: textField(title, width, value) };
  });
  return Object.assign({}, ...groups);
}

/** GrandMaster's fields that are worked out from the record. */
const derivedFields = (): ExportFields => ({
  ADDRESS2: textField(t("Address 2"), 40, (subject) => streetLines(subject)[1]),
  "HOURS-WEEK": figureField(t("Hours per week"), 5, 2, ({ employee, company }) =>
    formatTicks(
      employee.hoursPerPay
        ? scale(toTicks(employee.hoursPerPay), usualPeriodsPerYear(company.frequency), 52)
        : toTicks(company.weeklyHours),
    ),
  ),
  "DFLT-SUB": idField(
    t("GL sub-account"),
    6,
    ({ employee, glLayout }) => glPiecesOf(glLayout, employee.glAccount).subAccount,
  ),
  "TAX-OVER": textField(t("Tax override"), 1, ({ employee }) => OVERRIDES[employee.tax.federalMethod.kind]),
  "ADD-TAX": amountField(t("Additional tax"), ({ employee }) =>
    overrideFigure(employee.tax.federalMethod, employee.tax.additionalTax),
  ),
  "OTHER-ALLOW": amountField(t("Authorised deductions"), ({ employee, date }) =>
    sumOf(employee.tax.authorisations, ({ kind, from, amount }) =>
      kind === "authorisedDeductions" && yearOf(from) === yearOf(date) ? amount : 0,
    ),
  ),
  "NET-CLAIM": figureField(t("Federal claim"), 9, 2, ({ employee }) => claimText(employee.tax.federalClaim)),
  "QUE-TAX-OVER": textField(t("Quebec tax override"), 1, (subject) =>
    inQuebec(subject) ? OVERRIDES[subject.employee.tax.provincialMethod.kind] : "",
  ),
  "QUE-ADD-TAX": amountField(t("Additional Quebec tax"), (subject) =>
    inQuebec(subject)
      ? overrideFigure(subject.employee.tax.provincialMethod, subject.employee.tax.additionalQuebecTax)
      : ZERO,
  ),
  "QUE-NET-CLAIM": figureField(t("Quebec claim"), 9, 2, (subject) =>
    inQuebec(subject) ? claimText(subject.employee.tax.provincialClaim) : "",
  ),
});

/** The order in which a profile offers the fields. One that is not named here comes after them. */
const ORDER = [
  "EE-NUMBER SURNAME GIVEN-NAME ADDRESS ADDRESS2 CITY PROVINCE PROVINCE2 POST-CODE SIN-NO SEX PHONE EMAIL STATUS",
  "POSITION MESSAGE NOTES REVCAN-ACCT WCB-CODE STC-SAL STC-ZONE HOURS-PAY HOURS-WEEK DFLT-DEPT DFLT-ACCT DFLT-SUB",
  ..."START BIRTH TERM REHIRE ANNIV DEATH".split(" ").map((stem) => `${stem}-DATE ${stem}-DD ${stem}-MM ${stem}-YY`),
  "TAX-OVER ADD-TAX REMOTE-ALLOW OTHER-ALLOW NET-CLAIM LCP DEPENDANTS QUE-TAX-OVER QUE-ADD-TAX QUE-OTHER-ALLOW",
].join(" ");

function bank(place: number): ExportFields {
  const accountOf = ({ employee }: Subject) => employee.bankAccounts[place - 1];
  const piece = (title: string, width: number, key: keyof ReturnType<typeof bankPieces>): ExportField =>
    textField(title, width, (subject) => bankPieces(accountOf(subject)?.bank ?? "")[key]);
  return {
    [`BANK-TRANSIT-${place}`]: idField(t("Bank {{place}}", { place }), 25, (subject) => {
      const own = accountOf(subject);
      return own && own.transit + own.institution + own.account;
    }),
    [`BANK-AMOUNT-${place}`]: amountField(
      t("Bank {{place}}: amount", { place }),
      (subject) => accountOf(subject)?.amount,
    ),
    [`BANK-NAME-${place}`]: piece(t("Bank {{place}}: name", { place }), 25, "name"),
    [`BANK-ADDRESS-${place}`]: piece(t("Bank {{place}}: address", { place }), 20, "street"),
    [`BANK-CITY-${place}`]: piece(t("Bank {{place}}: city", { place }), 20, "city"),
    [`BANK-PROVINCE-${place}`]: piece(t("Bank {{place}}: province", { place }), 2, "province"),
    [`BANK-POST-${place}`]: piece(t("Bank {{place}}: postal code", { place }), 6, "postalCode"),
  };
}

function custom(defined: readonly CustomField[]): ExportFields {
  const titleOf = (key: string): string =>
    defined.find((each) => each.key === key)?.name ?? t("Custom field {{key}}", { key });
  const own =
    (key: string) =>
    ({ employee }: Subject) =>
      employee.custom[key];
  const groups = [..."ABCDEFGHIJKL"].map((letter, index): ExportFields => {
    const [text, number, date] = ["text", "number", "date"].map((type) => `${type}${index + 1}`) as [
      string,
      string,
      string,
    ];
    return {
      [`FIELD-${letter}`]: textField(titleOf(text), 20, own(text)),
      [`NUMERIC-${index + 1}`]: figureField(titleOf(number), 9, 2, own(number)),
      ...(index < 3 && dateFields(`DATE-${index + 1}`, `DATE-${index + 1}`, titleOf(date), own(date))),
    };
  });
  return Object.assign({}, ...groups);
}

export const employeeExportFields = (defined: readonly CustomField[]): ExportFields => ({
  ...withKeysFirst(ORDER, { ...catalogueFields(), ...derivedFields() }),
  INSTITUTION: idField(t("Institution"), 3, (subject) => mainAccount(subject)?.institution),
  TRANSIT: idField(t("Transit"), 5, (subject) => mainAccount(subject)?.transit),
  ACCOUNT: idField(t("Account"), 12, (subject) => mainAccount(subject)?.account),
  ...bank(1),
  ...bank(2),
  ...bank(3),
  ...custom(defined),
});
