import type { BankAccount, TaxMethod } from "../../calculation/gross-to-net/terms.ts";
import type { Claim } from "../../calculation/statutory/input.ts";
import type { CustomField } from "../../records/company/custom-fields.ts";
import { yearOf } from "../../values/dates.ts";
import { formatTicks, toTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { plainAmount, scale, sumOf, toCents } from "../../values/money.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import { glPiecesOf } from "../imports/gl-parts.ts";
import type { ExportField, ExportFields, Subject } from "./subject.ts";
import { amountField, dateFields, figureField, idField, textField } from "./subject.ts";

const OVERRIDES = { formula: "", fixed: "F", "net-cheque": "N", exempt: "X", percent: "%", salesperson: "S" };
const STATUSES = { active: "A", "on-leave": "L", terminated: "T" };

/** GrandMaster keeps an override's figure in the field of additional tax. */
const overrideFigure = (method: TaxMethod, additional: Cents): Cents =>
  "amount" in method ? method.amount : "percent" in method ? toCents(method.percent) : additional;

/** Blank where the claim follows each year's basic amount, or is a code. */
const claimText = (claim: Claim): string => (claim.kind === "amount" ? plainAmount(claim.amount) : "");

const streetLines = ({ employee: { address }, splitsAddress }: Subject): string[] =>
  (splitsAddress && /^(.*?), (.*)$/.exec(address.street)?.slice(1)) || [address.street];

const inQuebec = ({ employee }: Subject): boolean => employee.province === "QC";
const mainAccount = ({ employee }: Subject): BankAccount | undefined =>
  employee.bankAccounts.find(({ amount }) => amount === null);

const personal = (): ExportFields => ({
  "EE-NUMBER": idField(t("Number"), 9, ({ employee }) => employee.number),
  SURNAME: textField(t("Surname"), 40, ({ employee }) => employee.surname),
  "GIVEN-NAME": textField(t("Given name"), 40, ({ employee }) => employee.givenName),
  ADDRESS: textField(t("Address"), 40, (subject) => streetLines(subject)[0]),
  ADDRESS2: textField(t("Address 2"), 40, (subject) => streetLines(subject)[1]),
  CITY: textField(t("City"), 40, ({ employee }) => employee.address.city),
  PROVINCE: textField(t("Province of residence"), 2, ({ employee }) => employee.address.region),
  PROVINCE2: textField(t("Province of employment"), 2, ({ employee }) => employee.province),
  "POST-CODE": textField(t("Postal code"), 10, ({ employee }) => employee.address.postalCode),
  "SIN-NO": idField(t("SIN"), 9, ({ employee }) => employee.sin),
  SEX: textField(t("Sex"), 1, ({ employee }) => employee.sex),
  PHONE: textField(t("Phone"), 10, ({ employee: { phone }, isFixedWidth }) =>
    isFixedWidth ? phone.replace(/^\+?1?\W*(\d{3})\W*(\d{3})\W*(\d{4})$/, "$1$2$3") : phone,
  ),
  EMAIL: textField(t("Email"), 60, ({ employee }) => employee.email),
  STATUS: textField(t("Status"), 1, ({ employee }) => STATUSES[employee.status]),
  POSITION: textField(t("Position"), 20, ({ employee }) => employee.position),
  MESSAGE: textField(t("Stub message"), 30, ({ employee }) => employee.message),
  NOTES: textField(t("Payroll notes"), 35, ({ employee }) => employee.notes),
  "REVCAN-ACCT": idField(
    t("Payroll account"),
    15,
    ({ employee, company }) => employee.payrollAccount ?? company.payrollAccount,
  ),
  "WCB-CODE": idField(t("WCB class"), 1, ({ employee }) => employee.compensationClass),
  "STC-SAL": textField(t("Survey type"), 1, ({ employee }) => employee.surveyType?.[0]?.toUpperCase()),
  "STC-ZONE": idField(t("Survey region"), 2, ({ employee }) => employee.surveyRegion?.toString()),
  "HOURS-PAY": figureField(t("Hours per pay"), 6, 2, ({ employee, company }) =>
    formatTicks(
      employee.hoursPerPay
        ? toTicks(employee.hoursPerPay)
        : scale(toTicks(company.weeklyHours), 52, usualPeriodsPerYear(company.frequency)),
    ),
  ),
  "HOURS-WEEK": figureField(t("Hours per week"), 5, 2, ({ employee, company }) =>
    formatTicks(
      employee.hoursPerPay
        ? scale(toTicks(employee.hoursPerPay), usualPeriodsPerYear(company.frequency), 52)
        : toTicks(company.weeklyHours),
    ),
  ),
  "DFLT-DEPT": idField(t("Department"), 6, ({ employee }) => employee.department),
  "DFLT-ACCT": idField(
    t("GL account"),
    6,
    ({ employee, glLayout }) => glPiecesOf(glLayout, employee.glAccount).account,
  ),
  "DFLT-SUB": idField(
    t("GL sub-account"),
    6,
    ({ employee, glLayout }) => glPiecesOf(glLayout, employee.glAccount).subAccount,
  ),
  ...dateFields("START-DATE", "START", t("Start date"), ({ employee }) => employee.startDate),
  ...dateFields("BIRTH-DATE", "BIRTH", t("Birth date"), ({ employee }) => employee.birthDate),
  ...dateFields("TERM-DATE", "TERM", t("Termination date"), ({ employee }) => employee.terminationDate),
  ...dateFields("REHIRE-DATE", "REHIRE", t("Rehire date"), ({ employee }) => employee.rehireDate),
  ...dateFields("ANNIV-DATE", "ANNIV", t("Anniversary date"), ({ employee }) => employee.anniversaryDate),
});

const tax = (): ExportFields => ({
  "TAX-OVER": textField(t("Tax override"), 1, ({ employee }) => OVERRIDES[employee.tax.federalMethod.kind]),
  "ADD-TAX": amountField(t("Additional tax"), ({ employee }) =>
    overrideFigure(employee.tax.federalMethod, employee.tax.additionalTax),
  ),
  "REMOTE-ALLOW": amountField(t("Northern deduction"), ({ employee }) => employee.tax.northernDeduction),
  "OTHER-ALLOW": amountField(t("Authorised deductions"), ({ employee, date }) =>
    sumOf(employee.tax.authorisations, ({ kind, from, amount }) =>
      kind === "authorisedDeductions" && yearOf(from) === yearOf(date) ? amount : 0,
    ),
  ),
  "NET-CLAIM": figureField(t("Federal claim"), 9, 2, ({ employee }) => claimText(employee.tax.federalClaim)),
  LCP: amountField(t("Labour-sponsored fund shares each pay"), ({ employee }) => employee.tax.labourFundShares),
  DEPENDANTS: figureField(t("Ontario dependants"), 2, 0, ({ employee }) => String(employee.tax.ontarioDependants)),
  "QUE-TAX-OVER": textField(t("Quebec tax override"), 1, (subject) =>
    inQuebec(subject) ? OVERRIDES[subject.employee.tax.provincialMethod.kind] : "",
  ),
  "QUE-ADD-TAX": amountField(t("Additional Quebec tax"), (subject) =>
    inQuebec(subject)
      ? overrideFigure(subject.employee.tax.provincialMethod, subject.employee.tax.additionalQuebecTax)
      : 0,
  ),
  "QUE-OTHER-ALLOW": amountField(t("Quebec deductions"), ({ employee }) => employee.tax.quebecDeductions),
  "QUE-NET-CLAIM": figureField(t("Quebec claim"), 9, 2, (subject) =>
    inQuebec(subject) ? claimText(subject.employee.tax.provincialClaim) : "",
  ),
});

/** A bank is one line of text, so its pieces are told from its commas: name, street, city, province, postal code. */
function bankPieces(text: string): Partial<Record<"name" | "street" | "city" | "province" | "postalCode", string>> {
  const [name, ...rest] = text.split(", ");
  const postalCode = /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/i.test(rest.at(-1) ?? "") ? rest.pop()?.replace(" ", "") : undefined;
  const province = /^[A-Z]{2}$/.test(rest.at(-1) ?? "") ? rest.pop() : undefined;
  return { name, province, postalCode, city: rest.pop(), street: rest.join(", ") };
}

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
  ...personal(),
  ...tax(),
  INSTITUTION: idField(t("Institution"), 3, (subject) => mainAccount(subject)?.institution),
  TRANSIT: idField(t("Transit"), 5, (subject) => mainAccount(subject)?.transit),
  ACCOUNT: idField(t("Account"), 12, (subject) => mainAccount(subject)?.account),
  ...bank(1),
  ...bank(2),
  ...bank(3),
  ...custom(defined),
});
