import { isDeepStrictEqual } from "node:util";
import type { DeductionCode } from "../../../calculation/gross-to-net/codes.ts";
import { methodOf } from "../../../calculation/gross-to-net/methods/table.ts";
import { payRateOn } from "../../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning, TableCell } from "../../../calculation/gross-to-net/terms.ts";
import type { EarningsTable } from "../../../records/company/earnings-table.ts";
import type { Employee, EmployeeDetails } from "../../../records/employees/schema.ts";
import { inForceOn, yearOf } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { Decimal } from "../../../values/money.ts";
import { periodsInYear } from "../../../values/pay-calendar.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { aliasKey } from "../employee-finder.ts";
import { joinedGlCode } from "../gl-parts.ts";
import type { CodeKind } from "../layout.ts";
import type { Row } from "../rows.ts";
import { codeOf, hasAny, refuseCell } from "../rows.ts";
import { given } from "./part.ts";
import type { Circumstances } from "./personal.ts";
import { withSplitAccounts } from "./split-accounts.ts";

type NewRate = { amount?: Cents; rate?: string; cell?: TableCell; per?: "pay" | "year" };

const NO_RATE = { amount: null, rate: null, cell: null };

/** Changes one code of a list, adds it, or removes it where the change is null. */
function withCode<Item extends { code: string }>(
  row: Row,
  kind: CodeKind,
  { pass }: Circumstances,
  items: Item[],
  code: string,
  change: (own: Item | undefined) => object | null,
): Item[] {
  const own = items.find((item) => item.code === code);
  const changed = change(own);
  if (changed === null) return items.filter((item) => item !== own);
  if (!own && pass.layout.neverAdds.includes(kind)) {
    refuseCell(row, kind, t("This employee does not have {{code}}, and the profile does not add it.", { code }));
  }
  const item = { ...own, code, ...changed } as Item;
  return own ? items.map((each) => (each === own ? item : each)) : [...items, item];
}

/**
 * An earning with a new rate from its date. With no date, a rate that was dated or from the table changes with the next
 * period.
 */
function withRate(
  row: Row,
  earning: EmployeeEarning | undefined,
  { per, ...figure }: NewRate,
  { pass, setUp, next }: Circumstances,
): object {
  const [effective, rate] = [row.text("effective"), { ...NO_RATE, ...figure }];
  const isSameRate = (now: string | null): boolean =>
    now !== null && figure.rate !== undefined && new Decimal(now).eq(figure.rate);
  // A form gives every salary by the year. One that is kept by the pay, and comes to the same, stays as it is.
  if (pass.layout.kind === "mixed" && per === "year" && earning?.per === "pay") {
    const perPay = payRateOn(setUp.codes.scales, earning, next.periodEnd).amount ?? 0;
    if (perPay * periodsInYear(setUp.company, yearOf(next.periodEnd)) === figure.amount) return {};
  }
  if (!earning || (!effective && earning.changes.length === 0 && !earning.cell)) {
    return isSameRate(earning?.rate ?? null) ? {} : { ...rate, ...(per && { per }) };
  }
  if (per && per !== earning.per) {
    refuseCell(
      row,
      per === "year" ? "annualSalary" : "salary",
      t("This salary's dated rates are kept the other way. Use the other salary column."),
    );
  }
  const from = effective ?? next.periodStart;
  const now = payRateOn(setUp.codes.scales, earning, from);
  const isSame = figure.cell
    ? isDeepStrictEqual(figure.cell, (inForceOn(earning.changes, from) ?? earning).cell)
    : figure.rate === undefined
      ? now.amount === figure.amount
      : isSameRate(now.rate);
  return isSame ? {} : { changes: [...earning.changes.filter((change) => change.from !== from), { from, ...rate }] };
}

/**
 * The cell of the earnings table that a row names. A row or column is given by its name or its number; the other stays
 * as it is.
 */
function cellFrom(row: Row, earning: EmployeeEarning | undefined, { table, next }: Circumstances): TableCell {
  const now = earning && (inForceOn(earning.changes, row.text("effective") ?? next.periodStart) ?? earning).cell;
  const idOf = (key: string, headings: EarningsTable["rows"], current: number | undefined): number => {
    const text = row.text(key);
    const id = text
      ? (headings.find(({ name }) => fold(name) === fold(text)) ?? headings[Number(text) - 1])?.id
      : (current ?? (headings.length === 1 ? headings[0]?.id : undefined));
    return id ?? refuseCell(row, key, t("Give a row and a column of the earnings table, by name or number."));
  };
  return { row: idOf("tableRow", table.rows, now?.row), column: idOf("tableColumn", table.columns, now?.column) };
}

function withEarning(earnings: EmployeeEarning[], row: Row, circumstances: Circumstances): EmployeeEarning[] {
  const [perPay, perYear, rate, hours] = [
    row.amount("salary"),
    row.amount("annualSalary"),
    row.text("hourlyRate"),
    row.text("usualHours"),
  ];
  if (perPay && perYear) refuseCell(row, "salary", t("Give a salary for a pay or for a year, not both."));
  const named = row.code || row.text("earning");
  const type = named && circumstances.setUp.codes.earnings.get(named)?.type;
  const [amount, hasRate] = [perYear || perPay, rate !== undefined && rate !== "0"];
  let list = earnings;
  const edit = (usual: string, change: (own: EmployeeEarning | undefined) => object | null): void => {
    list = withCode(row, "earning", circumstances, list, named || usual, change);
  };
  const removal =
    (key: string) =>
    (own: EmployeeEarning | undefined): null =>
      own && row.text("effective")
        ? refuseCell(row, key, t("A rate of 0 removes the earning, and cannot be dated."))
        : null;
  // A zero is how many exports say "not paid this way". In GrandMaster's files it only fills an unused field.
  const zeroRemoves = circumstances.pass.layout.kind !== "mixed";
  if (amount) edit("SALARY", (own) => withRate(row, own, { amount, per: perYear ? "year" : "pay" }, circumstances));
  else if (zeroRemoves && (perPay ?? perYear) !== undefined && type !== "hourly") edit("SALARY", removal("salary"));
  if (hasRate) edit("REG", (own) => withRate(row, own, { rate }, circumstances));
  else if (zeroRemoves && rate !== undefined && type !== "salary") edit("REG", removal("hourlyRate"));
  if (["tableRow", "tableColumn"].some((key) => /[^0]/.test(row.text(key) ?? ""))) {
    edit(earnings[0]?.code ?? "REG", (own) =>
      withRate(row, own, { cell: cellFrom(row, own, circumstances) }, circumstances),
    );
  }
  if (hours !== undefined) edit("REG", (own) => (hours === "0" ? (own ? { hours: null } : null) : { hours }));
  return list;
}

const DEDUCTION_FIGURES = ["deductionAmount", "benefitAmount", "deductionRate", "benefitRate"];
const DEDUCTION_KEYS = [...DEDUCTION_FIGURES, "group", "yearlyMaximum", "lifetimeMaximum", "benefitAccount"];

function parametersFrom(row: Row, code: string, { setUp }: Circumstances): Record<string, string> {
  const { parameters } = methodOf(setUp.codes.deductions.find((each) => each.code === code) as DeductionCode);
  const entries = (["deduction", "benefit"] as const).flatMap((key) => {
    const figure = row.text(`${key}Rate`);
    const unit = parameters.find((each) => each.key === key)?.unit;
    if (unit === "percent" && figure !== "0" && row.isMoney(`${key}Rate`))
      refuseCell(
        row,
        `${key}Rate`,
        t("{{code}} takes a percent here, not dollars. Give dollars in the Amount column.", { code }),
      );
    if (figure !== undefined && unit && unit !== "amount") return [[key, figure]];
    return figure && figure !== "0"
      ? refuseCell(row, `${key}Rate`, t("{{code}} has no such percent or rate. Give an amount.", { code }))
      : [];
  });
  return Object.fromEntries(entries);
}

function withDeduction(
  deductions: Employee["deductions"],
  row: Row,
  circumstances: Circumstances,
): Employee["deductions"] {
  const isJustNamed =
    circumstances.pass.layout.kind === "deductions" &&
    row.text("deduction") &&
    !hasAny(row, ["deductionOverride", "benefitOverride"]);
  if (!hasAny(row, DEDUCTION_KEYS) && !isJustNamed) return deductions;
  const code = codeOf(row, "deduction");
  return withCode(row, "deduction", circumstances, deductions, code, (own) => {
    // A column for each deduction has zeros for those who do not have it.
    if (!own && row.code && DEDUCTION_KEYS.every((key) => !row.value(key) || row.value(key) === "0")) return null;
    const parameters = parametersFrom(row, code, circumstances);
    // A fixed amount, even of zero, would take the place of the percent.
    const fixed = (key: "deduction" | "benefit"): Cents | null | undefined =>
      row.amount(`${key}Amount`) || (parameters[key] ? null : row.amount(`${key}Amount`));
    const limit = (key: string): Cents | null | undefined => (row.amount(key) === 0 ? null : row.amount(key));
    const group = row.text("group");
    const groups = circumstances.setUp.codes.deductions.find((each) => each.code === code)?.groups ?? [];
    return given({
      deduction: fixed("deduction"),
      benefit: fixed("benefit"),
      parameters: { ...own?.parameters, ...parameters },
      group:
        group &&
        (groups.find(({ name }) => aliasKey(name) === aliasKey(group))?.name ?? (/^0+$/.test(group) ? null : group)),
      yearlyMaximum: limit("yearlyMaximum"),
      lifetimeMaximum: limit("lifetimeMaximum"),
      glAccount: joinedGlCode(circumstances.glLayout, {
        account: row.text("benefitAccount"),
        subAccount: row.text("benefitSubAccount"),
      }),
    });
  });
}

/** The accumulators, with this one added if need be: without it, a balance could never be paid out. */
function withAccumulator(
  accumulators: Employee["accumulators"],
  row: Row,
  circumstances: Circumstances,
): Employee["accumulators"] {
  if (!hasAny(row, ["accumulatorRate", "payOut"]) && (row.text("balance") ?? "0") === "0") return accumulators;
  return withCode(row, "accumulator", circumstances, accumulators, codeOf(row, "accumulator"), () =>
    given({ rate: row.text("accumulatorRate"), pay: row.text("payOut") }),
  );
}

/** The employee with the row's rates, deductions and accumulators. */
export const withEmployeeCodes = (
  row: Row,
  employee: EmployeeDetails,
  circumstances: Circumstances,
): EmployeeDetails => ({
  ...employee,
  earnings: row
    .each("earning")
    .reduce((list, each) => withSplitAccounts(withEarning(list, each, circumstances), each), employee.earnings),
  deductions: row
    .each("deduction")
    .reduce((list, each) => withDeduction(list, each, circumstances), employee.deductions),
  accumulators: row
    .each("accumulator")
    .reduce((list, each) => withAccumulator(list, each, circumstances), employee.accumulators),
});
