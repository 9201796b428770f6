import { postingPurposeNames } from "../../../calculation/gross-to-net/posting.ts";
import type { PayRate, TaxMethod } from "../../../calculation/gross-to-net/terms.ts";
import type { Claim } from "../../../calculation/statutory/input.ts";
import type { EarningsTable } from "../../../records/company/earnings-table.ts";
import type { EmployeeDetails } from "../../../records/employees/schema.ts";
import { maskedAccount } from "../../../values/identifiers.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount } from "../../../values/money.ts";
import { formatRate, withDecimalMark } from "../../../values/numbers.ts";
import { t } from "../../../values/translate.ts";
import type { Circumstances } from "./personal.ts";

const listed = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(" · ");
const money = (amount: Cents | null): string | null => (amount === null ? null : formatAmount(amount));

function rateText({ amount, rate, cell }: PayRate, table: EarningsTable): string {
  const nameIn = (headings: EarningsTable["rows"], id: number): string | undefined =>
    headings.find((each) => each.id === id)?.name;
  return listed(
    money(amount),
    rate && withDecimalMark(formatRate(rate)),
    cell && `${nameIn(table.rows, cell.row)} / ${nameIn(table.columns, cell.column)}`,
  );
}

function taxEntries({ tax }: EmployeeDetails): [string, string][] {
  const claim = (each: Claim): string =>
    each.kind === "amount" ? formatAmount(each.amount) : each.kind === "code" ? String(each.code) : "";
  const method = (each: TaxMethod): string =>
    "amount" in each
      ? formatAmount(each.amount)
      : "percent" in each
        ? `${each.percent}%`
        : each.kind === "exempt"
          ? t("None")
          : "";
  return [
    [t("Federal claim"), claim(tax.federalClaim)],
    [t("Provincial claim"), claim(tax.provincialClaim)],
    [t("Federal tax override"), method(tax.federalMethod)],
    [t("Provincial tax override"), method(tax.provincialMethod)],
    [t("Additional tax"), formatAmount(tax.additionalTax)],
    [t("Additional Quebec tax"), formatAmount(tax.additionalQuebecTax)],
    [t("Authorised deductions for the year"), listed(...tax.authorisations.map(({ amount }) => formatAmount(amount)))],
    [t("CPT30 date"), listed(...tax.elections.map(({ date }) => date))],
  ];
}

/** An employee's record in words, by what each thing is called. */
function described(employee: EmployeeDetails, { pass, table }: Circumstances): Map<string, string> {
  const plain = [...pass.catalogue.fields.values()].flatMap(({ path, title, type, secret }): [string, string][] => {
    if (!path) return [];
    const value = path.split(".").reduce<unknown>((within, key) => (within as Record<string, unknown>)[key], employee);
    const text =
      type === "amount"
        ? formatAmount(Number(value))
        : type === "flag"
          ? value
            ? t("Yes")
            : t("No")
          : String(value ?? "");
    return [[title, secret && text ? maskedAccount(text) : text]];
  });
  const payOuts = { never: null, always: t("paid every time"), "this-time": t("paid this time") };
  return new Map([
    ...plain,
    ...taxEntries(employee),
    ...employee.earnings.map(({ code, per, hours, changes, ...rate }): [string, string] => [
      code,
      listed(
        rateText(rate, table),
        per === "year" && t("a year"),
        hours && t("{{hours}} hours", { hours }),
        ...changes.map((change) => t("{{rate}} from {{date}}", { rate: rateText(change, table), date: change.from })),
      ) || code,
    ]),
    ...employee.deductions.map(
      ({
        code,
        deduction,
        benefit,
        parameters,
        group,
        yearlyMaximum,
        lifetimeMaximum,
        glAccount,
      }): [string, string] => [
        code,
        listed(
          money(deduction),
          benefit !== null && t("benefit {{amount}}", { amount: formatAmount(benefit) }),
          ...Object.values(parameters),
          group,
          money(yearlyMaximum),
          money(lifetimeMaximum),
          glAccount,
        ) || code,
      ],
    ),
    ...employee.accumulators.map(({ code, rate, pay }): [string, string] => [code, listed(rate, payOuts[pay]) || code]),
    ...employee.accounts.map(({ purpose, glAccount }): [string, string] => [postingPurposeNames()[purpose], glAccount]),
    ...employee.bankAccounts.map(({ institution, transit, account, amount, bank }, index): [string, string] => [
      t("Bank account {{place}}", { place: index + 1 }),
      listed(`${institution}-${transit}-${maskedAccount(account)}`, money(amount), bank),
    ]),
  ]);
}

export function differences(
  before: EmployeeDetails,
  after: EmployeeDetails,
  circumstances: Circumstances,
): [what: string, before: string, after: string][] {
  const [was, now] = [described(before, circumstances), described(after, circumstances)];
  return [...new Set([...was.keys(), ...now.keys()])]
    .map((what): [string, string, string] => [what, was.get(what) ?? "", now.get(what) ?? ""])
    .filter(([, old, changed]) => old !== changed);
}
