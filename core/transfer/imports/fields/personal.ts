import { EXPENSE_PURPOSES, postingPurposeNames } from "../../../calculation/gross-to-net/posting.ts";
import type { CustomField } from "../../../records/company/custom-fields.ts";
import { t } from "../../../values/translate.ts";
import type { Field, Fields, FieldType } from "./field.ts";
import { fieldOf } from "./field.ts";

const TAX_METHODS = { formula: "formula", fixed: "F", "net-cheque": "N", exempt: "X", percent: "%", salesperson: "S" };

const plain = (path: string, type: FieldType, title: string, headers = "", more: Partial<Field> = {}): Field =>
  fieldOf(type, title, headers, { path, ...more });

const identityFields = (): Fields => ({
  surname: plain("surname", "name", t("Surname"), "Surname, Last name, Family name, Nom, Nom de famille"),
  givenName: plain("givenName", "name", t("Given name"), "Given name, First name, Given names, Prénom"),
  name: fieldOf("name", t("Surname, given name"), "Name, Employee name, Full name, Nom complet"),
  sin: plain("sin", "text", t("SIN"), "SIN, SIN number, Social insurance number, NAS, Numéro d'assurance sociale", {
    secret: true,
  }),
  sex: plain("sex", "text", t("Sex"), "Sex, Gender, Sexe", {
    choices: { F: "female, femme, féminin", M: "male, H, homme, masculin", X: "other, autre" },
  }),
  language: plain("language", "text", t("Language"), "Language, Langue", {
    choices: { en: "E, A, English, anglais", fr: "F, French, français" },
  }),
  birthDate: plain(
    "birthDate",
    "birth",
    t("Birth date"),
    "Birth date, Date of birth, DOB, Birthday, Date de naissance, Naissance",
  ),
  street: plain(
    "address.street",
    "text",
    t("Address"),
    "Address, Address 1, Address line 1, Street, Street address, Adresse",
  ),
  street2: fieldOf("text", t("Address, second line"), "Address 2, Address line 2, Adresse 2"),
  city: plain("address.city", "text", t("City"), "City, Town, Ville"),
  region: plain(
    "address.region",
    "text",
    t("Province of residence"),
    "Province of residence, Home province, Province de résidence",
  ),
  postalCode: plain("address.postalCode", "text", t("Postal code"), "Postal code, Postcode, Zip, Code postal"),
  phone: plain("phone", "text", t("Phone"), "Phone, Phone number, Telephone"),
  email: plain("email", "text", t("Email"), "Email, Email address, Courriel"),
});

const employmentFields = (): Fields => ({
  province: plain(
    "province",
    "province",
    t("Province of employment"),
    "Province, Province of employment, Prov, Province d'emploi",
  ),
  status: plain("status", "text", t("Status"), "Status, Statut", {
    choices: { active: "A, actif", "on-leave": "L, O, leave, congé, en congé", terminated: "T, terminé, cessation" },
  }),
  startDate: plain(
    "startDate",
    "date",
    t("Start date"),
    "Start date, Hire date, Date hired, Date of hire, Date d'embauche, Date de début, Embauche",
  ),
  anniversaryDate: plain("anniversaryDate", "date", t("Anniversary date"), "Anniversary date, Date anniversaire"),
  terminationDate: plain(
    "terminationDate",
    "date",
    t("Termination date"),
    "Termination date, Date de cessation, Date de fin d'emploi",
  ),
  rehireDate: plain("rehireDate", "date", t("Rehire date"), "Rehire date, Date de réembauche"),
  department: plain("department", "text", t("Department"), "Department, Dept, Département, Service"),
  position: plain("position", "text", t("Position"), "Position, Job title, Poste"),
  class: fieldOf("text", t("Class of a new employee"), "Employee class, Classe d'employé"),
  wageAccount: plain("glAccount", "text", t("GL account"), "GL account, GL code, Compte GL"),
  wageSubAccount: fieldOf("text", t("GL sub-account")),
  payrollAccount: plain("payrollAccount", "text", t("Payroll account"), "Payroll account, Compte de retenues"),
  compensationClass: plain(
    "compensationClass",
    "text",
    t("Workers' compensation class"),
    "WCB class, WCB code, WSIB class, Unité CNESST",
  ),
  surveyType: plain("surveyType", "text", t("Survey type"), "Survey type", {
    choices: { salary: "S", hourly: "H, W, wage", other: "O" },
  }),
  surveyRegion: plain("surveyRegion", "number", t("Survey region"), "Survey region"),
  hoursPerPay: plain("hoursPerPay", "hours", t("Normal hours a pay"), "Hours per pay, Heures par paie"),
  fullTimePercent: plain("fullTimePercent", "percent", t("Percent of full time"), "Percent of full time, FTE %, ETP %"),
  message: plain("message", "text", t("Message on stubs"), "Stub message"),
  notes: plain("notes", "text", t("Notes"), "Payroll notes"),
});

const taxFields = (): Fields => ({
  cpt30Date: fieldOf("date", t("CPT30 date"), "CPT30 date, CPT30, Date CPT30, Date du CPT30"),
  federalClaim: fieldOf("amount", t("Federal claim"), "Federal claim, Federal TD1, TD1, Montant fédéral"),
  provincialClaim: fieldOf("amount", t("Provincial claim"), "Provincial claim, Provincial TD1, Montant provincial"),
  quebecClaim: fieldOf("amount", t("Quebec claim"), "Quebec claim, TP-1015.3"),
  taxMethod: fieldOf("text", t("Federal tax override"), "Tax override", { choices: TAX_METHODS }),
  additionalTax: fieldOf("amount", t("Additional tax"), "Additional tax, Extra tax, Impôt additionnel"),
  quebecTaxMethod: fieldOf("text", t("Quebec tax override"), "Quebec tax override", { choices: TAX_METHODS }),
  additionalQuebecTax: fieldOf(
    "amount",
    t("Additional Quebec tax"),
    "Additional Quebec tax, Impôt additionnel du Québec",
  ),
  northernDeduction: plain("tax.northernDeduction", "amount", t("Northern deduction"), "Northern deduction"),
  authorisedDeductions: fieldOf(
    "amount",
    t("Authorised deductions for the year"),
    "Authorised deductions, Authorized deductions",
  ),
  quebecDeductions: plain("tax.quebecDeductions", "amount", t("Quebec deductions for the year"), "Quebec deductions"),
  dependants: plain("tax.ontarioDependants", "number", t("Dependants for Ontario's reduction"), "Ontario dependants"),
  cppExempt: plain(
    "tax.cppExempt",
    "flag",
    t("Exempt from CPP or QPP"),
    "CPP exempt, QPP exempt, Exempt RPC, Exempt RRQ",
  ),
  eiExempt: plain("tax.eiExempt", "flag", t("Exempt from EI"), "EI exempt, Exempt AE"),
  qpipExempt: plain("tax.qpipExempt", "flag", t("Exempt from QPIP"), "QPIP exempt, Exempt RQAP"),
});

export const BANK_PLACES = [1, 2, 3];
export const BANK_ADDRESS_PARTS = ["Name", "Street", "City", "Province", "PostalCode"];

const bankFields = (): Fields => ({
  institution: fieldOf("text", t("Institution"), "Institution, Institution number, Bank number, Numéro d'institution"),
  transit: fieldOf("text", t("Transit"), "Transit, Transit number, Branch, Numéro de transit, Succursale"),
  account: fieldOf(
    "text",
    t("Bank account"),
    "Account, Account number, Bank account, Compte, Numéro de compte, Folio",
    { secret: true },
  ),
  ...Object.fromEntries(
    BANK_PLACES.flatMap((place) => [
      [
        `bank${place}`,
        fieldOf("text", t("Bank {{place}}: transit, institution and account", { place }), `Bank ${place}`, {
          secret: true,
        }),
      ],
      [`bank${place}Amount`, fieldOf("amount", t("Bank {{place}}: amount", { place }), `Bank ${place} amount`)],
      [`bank${place}Name`, fieldOf("text", t("Bank {{place}}: name", { place }), `Bank ${place} name`)],
      [`bank${place}Street`, fieldOf("text", t("Bank {{place}}: address", { place }))],
      [`bank${place}City`, fieldOf("text", t("Bank {{place}}: city", { place }))],
      [`bank${place}Province`, fieldOf("text", t("Bank {{place}}: province", { place }))],
      [`bank${place}PostalCode`, fieldOf("text", t("Bank {{place}}: postal code", { place }))],
    ]),
  ),
});

const expenseFields = (): Fields =>
  Object.fromEntries(
    EXPENSE_PURPOSES.flatMap((purpose) => {
      const name = postingPurposeNames()[purpose];
      return [
        [`${purpose}Department`, fieldOf("text", t("{{name}}: department", { name }))],
        [`${purpose}Account`, fieldOf("text", t("{{name}}: account", { name }))],
        [`${purpose}SubAccount`, fieldOf("text", t("{{name}}: sub-account", { name }))],
      ];
    }),
  );

export const personalFields = (custom: readonly CustomField[]): Fields => ({
  ...identityFields(),
  ...employmentFields(),
  ...taxFields(),
  ...bankFields(),
  ...Object.fromEntries(
    custom.map(({ key, name }) => [
      key,
      plain(`custom.${key}`, key.replace(/\d+$/, "") as FieldType, name, name.replaceAll(",", " ")),
    ]),
  ),
  ...expenseFields(),
});
