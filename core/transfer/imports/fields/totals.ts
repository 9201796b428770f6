import { ADJUSTABLE } from "../../../calculation/gross-to-net/adjustable.ts";
import type { BuiltInCode } from "../../../calculation/gross-to-net/built-in-codes.ts";
import { builtInNames } from "../../../calculation/gross-to-net/built-in-codes.ts";
import { t } from "../../../values/translate.ts";
import type { Field, Fields } from "./field.ts";
import { fieldOf } from "./field.ts";

const HEADERS: Partial<Record<BuiltInCode, string>> = {
  federalTax: "Federal tax, Fed tax, Income tax, Tax, Impôt fédéral, Impôt",
  provincialTax: "Provincial tax, Prov tax, Impôt provincial",
  quebecTax: "Quebec tax, Impôt du Québec, Impôt Québec",
  cpp: "CPP, CPP/QPP, RPC, RPC/RRQ",
  cpp2: "CPP2, CPP2/QPP2, RPC2",
  qpp: "QPP, RRQ",
  qpp2: "QPP2, RRQ2",
  ei: "EI, UIC, AE, Assurance-emploi",
  qpip: "QPIP, PPIP, RQAP",
  payrollTaxNT: "NWT payroll tax",
  payrollTaxNU: "Nunavut payroll tax",
  wcb: "WCB, WSIB, CNESST",
  healthTax: "Health tax, EHT, FSS",
  labourStandards: "Labour standards, Normes du travail",
  taxable: "Taxable earnings, Taxable, Gains imposables",
  quebecTaxable: "Quebec taxable earnings, Gains imposables au Québec",
  pensionable:
    "Pensionable earnings, Pensionable, CPP pensionable earnings, Gains ouvrant droit à pension, Salaire admissible",
  insurable: "Insurable earnings, Insurable, EI insurable earnings, Gains assurables",
  qpipInsurable: "QPIP insurable earnings, Gains assurables RQAP",
  assessable: "Assessable earnings, Gains cotisables",
  cppExemption: "Basic exemption used, CPP exemption, Exemption de base utilisée",
  bonus: "Non-periodic pay, Paiements non périodiques",
  bonusRetirementSavings: "Pension and RRSP on non-periodic pay, RPA et REER sur la paie non périodique",
  bonusDuesAndSupport:
    "Dues and support on non-periodic pay, Cotisations syndicales et pension alimentaire sur la paie non périodique",
  bonusF5: "Additional contributions on non-periodic pay, Cotisations supplémentaires sur la paie non périodique",
  bonusCpp: "CPP or QPP on non-periodic pay, RPC ou RRQ sur la paie non périodique",
  bonusEi: "EI on non-periodic pay, AE sur la paie non périodique",
  bonusQpip: "QPIP on non-periodic pay, RQAP sur la paie non périodique",
  lumpSum: "Lump sums, Paiements forfaitaires",
};

function builtInFields(): Fields {
  const names = builtInNames();
  const entries = (["deduction", "employer", "base"] as const).flatMap((role) =>
    (ADJUSTABLE[role] ?? []).flatMap((code): [string, Field][] => {
      const headers = HEADERS[code];
      if (!headers) return [];
      const total: Field["total"] = [role, code];
      if (role !== "employer" || !ADJUSTABLE.deduction?.includes(code)) {
        return [[code, fieldOf("amount", t("{{name}} to date", { name: names[code] }), headers, { total })]];
      }
      const shares = headers.split(", ").map((header) => `Employer ${header}, ${header} employer, ${header} employeur`);
      const title = t("{{name}}: employer's share to date", { name: names[code] });
      return [[`${code}Employer`, fieldOf("amount", title, shares.join(", "), { total })]];
    }),
  );
  return Object.fromEntries(entries);
}

export const balanceField = (): Fields => ({
  balance: fieldOf("hours", t("Balance held"), "Balance, Solde", { of: "accumulator" }),
});

export const totalFields = (): Fields => ({
  total: fieldOf("text", t("Name of the total in this row"), "Code, Item, Earning, Deduction, Pay code, Élément"),
  totalAmount: fieldOf(
    "amount",
    t("Amount of the total in this row"),
    "Amount, YTD, Year to date, Montant, Cumul, Cumulatif",
  ),
  totalHours: fieldOf("hours", t("Hours of the total in this row"), "Hours, Heures"),
  paidIn: fieldOf(
    "province",
    t("Province where it was earned"),
    "Province, Province of employment, Prov, Province d'emploi",
  ),
  paidUnder: fieldOf("text", t("Payroll account it was paid under"), "Payroll account, Compte de retenues"),
  asOf: fieldOf("date", t("Date of the balances"), "As of, As at, Date, En date du"),
  gross: fieldOf("amount", t("Gross pay to date"), "Gross, Gross pay, Gross earnings, Earnings, Brut, Salaire brut"),
  net: fieldOf("amount", t("Net pay to date, as a check"), "Net, Net pay, Salaire net"),
  earned: fieldOf("amount", t("Earning to date"), "", { of: "earning" }),
  earnedHours: fieldOf("hours", t("Earning's hours to date"), "", { of: "earning" }),
  deducted: fieldOf("amount", t("Deduction to date"), "", { of: "deduction" }),
  benefits: fieldOf("amount", t("Benefit to date"), "", { of: "deduction" }),
  arrears: fieldOf("amount", t("Arrears owing"), "", { of: "deduction" }),
  ...builtInFields(),
});
