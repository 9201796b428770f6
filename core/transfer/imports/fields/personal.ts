import { EXPENSE_PURPOSES, postingPurposeNames } from "../../../calculation/gross-to-net/posting.ts";
import type { CustomField } from "../../../records/company/custom-fields.ts";
import { employeeFields } from "../../../records/employees/fields.ts";
import { withKeysFirst } from "../../../values/lists.ts";
import { t } from "../../../values/translate.ts";
import type { Fields, FieldType } from "./field.ts";
import { fieldOf } from "./field.ts";

const TAX_METHODS = { formula: "formula", fixed: "F", "net-cheque": "N", exempt: "X", percent: "%", salesperson: "S" };

/** The fields that go into the record as they are read. */
const catalogueFields = (): Fields =>
  Object.fromEntries(
    employeeFields().flatMap(({ path, type, title, import: imported }) => {
      if (!imported) return [];
      const { key, headers, title: ownTitle, ...more } = imported;
      return [[key, fieldOf(type, ownTitle ?? title, headers, { path, ...more })]];
    }),
  );

/** Columns that are split, joined or interpreted on their way into the record. */
const derivedFields = (): Fields => ({
  name: fieldOf("name", t("Surname, given name"), "Name, Employee name, Full name, Nom complet"),
  street2: fieldOf("text", t("Address, second line"), "Address 2, Address line 2, Adresse 2"),
  class: fieldOf("text", t("Class of a new employee"), "Employee class, Classe d'employé"),
  wageSubAccount: fieldOf("text", t("GL sub-account")),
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
  hoursPerWeek: fieldOf("hours", t("Normal hours each week")),
  labourFundCredit: fieldOf("amount", t("Labour-sponsored fund credit for the year")),
  authorisedDeductions: fieldOf(
    "amount",
    t("Authorised deductions for the year"),
    "Authorised deductions, Authorized deductions",
  ),
});

/** The order in which the wizard offers the fields. One that is not named here comes after them. */
const ORDER =
  "surname givenName name sin sex language birthDate street street2 city region postalCode phone email province status startDate anniversaryDate terminationDate rehireDate deathDate department position class wageAccount wageSubAccount payrollAccount compensationClass surveyType surveyRegion hoursPerPay fullTimePercent message notes cpt30Date federalClaim provincialClaim quebecClaim taxMethod additionalTax quebecTaxMethod additionalQuebecTax northernDeduction authorisedDeductions";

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

/** A custom field goes by its name or, where another field has that name, by “Position (custom)”. */
const customHeaders = (name: string): string =>
  ["", " (custom)", " (personnalisé)"].map((mark) => name.replaceAll(",", " ") + mark).join(",");

export const personalFields = (custom: readonly CustomField[]): Fields => ({
  ...withKeysFirst(ORDER, { ...catalogueFields(), ...derivedFields() }),
  ...bankFields(),
  ...Object.fromEntries(
    custom.map(({ key, name }) => [
      key,
      fieldOf(key.replace(/\d+$/, "") as FieldType, name, customHeaders(name), { path: `custom.${key}` }),
    ]),
  ),
  ...expenseFields(),
});
