import type { TaxMethod } from "../../../calculation/gross-to-net/terms.ts";
import type { Claim } from "../../../calculation/statutory/input.ts";
import type { EmployeeDetails } from "../../../records/employees/schema.ts";
import { yearOf } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { sumOf, toCents, toDollars, ZERO } from "../../../values/money.ts";
import type { Province } from "../../../values/province.ts";
import { t } from "../../../values/translate.ts";
import type { Row } from "../rows.ts";
import { refuseCell } from "../rows.ts";
import type { Pass } from "./part.ts";
import { given } from "./part.ts";

type Tax = EmployeeDetails["tax"];

function electionsFrom(row: Row, elections: Tax["elections"], province: Province): Tax["elections"] {
  const date = row.text("cpt30Date");
  if (!date || elections.some((election) => election.date === date)) return elections;
  // The column holds one date, so it corrects a lone election and follows a longer history.
  return [
    ...(elections.length === 1 ? [] : elections),
    { form: province === "QC" ? "RR-50" : "CPT30", action: "stop", date },
  ];
}

/**
 * A tax method from a row. As in GrandMaster, the override says what the additional tax is: an amount, a net or a
 * percent.
 */
function overrideFrom(
  row: Row,
  methodKey: string,
  amountKey: string,
  now: TaxMethod,
): { method?: TaxMethod; additional?: Cents } {
  const [kind, amount] = [row.text(methodKey) as TaxMethod["kind"] | undefined, row.amount(amountKey)];
  // The override's own figure, to the field's two decimals, is no change, and no additional tax either.
  const figure = "percent" in now ? toCents(now.percent) : "amount" in now && now.amount;
  if ((kind ?? now.kind) === now.kind && amount === figure) return {};
  if (kind === undefined) return { additional: amount };
  if (kind === "formula" || kind === "exempt") return { method: { kind }, additional: amount };
  if (amount === undefined)
    return refuseCell(row, methodKey, t("This override needs its figure, in the column of additional tax."));
  const method: TaxMethod =
    kind === "fixed" || kind === "net-cheque" ? { kind, amount } : { kind, percent: toDollars(amount).toFixed() };
  return { method, additional: ZERO };
}

export function taxFrom(row: Row, tax: Tax, province: Province, year: number, warn: Pass["warn"]): Tax {
  const claim = (key: string): Claim | undefined => {
    const amount = row.amount(key);
    return amount === undefined ? undefined : { kind: "amount", amount };
  };
  const federal = overrideFrom(row, "taxMethod", "additionalTax", tax.federalMethod);
  // GrandMaster writes Quebec's fields for everyone, and they mean nothing elsewhere.
  const quebec =
    province === "QC"
      ? {
          ...overrideFrom(row, "quebecTaxMethod", "additionalQuebecTax", tax.provincialMethod),
          claim: claim("quebecClaim"),
        }
      : undefined;
  const authorised = row.amount("authorisedDeductions");
  const { others = [], replaced = [] } = Object.groupBy(tax.authorisations, ({ kind, from }) =>
    kind === "authorisedDeductions" && yearOf(from) === year ? "replaced" : "others",
  );
  // The same total keeps its letters, and the dates from which they apply.
  const isSame = authorised === undefined || authorised === sumOf(replaced, ({ amount }) => amount);
  const letter = authorised
    ? [{ kind: "authorisedDeductions" as const, amount: authorised, from: `${year}-01-01` }]
    : [];
  if (federal.method && federal.method.kind !== "formula" && province !== "QC") {
    warn(t("Tax overrides were set for the federal tax only. Check those employees' provincial tax on their Tax tab."));
  }
  return {
    ...tax,
    ...given({
      federalClaim: claim("federalClaim"),
      provincialClaim: quebec?.claim ?? claim("provincialClaim"),
      federalMethod: federal.method,
      additionalTax: federal.additional,
      provincialMethod: quebec?.method,
      additionalQuebecTax: quebec?.additional,
      authorisations: isSame ? undefined : [...others, ...letter],
    }),
    elections: electionsFrom(row, tax.elections, province),
  };
}
