import { statutoryCodesIn } from "../../../calculation/gross-to-net/statutory-lines.ts";
import { toTicks } from "../../../values/hours.ts";
import { formatAmount, LARGEST_AMOUNT, plainAmount } from "../../../values/money.ts";
import { exactCents } from "../../../values/numbers.ts";
import type { Province } from "../../../values/province.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { readCatalogue } from "../fields/catalogue.ts";
import type { Field } from "../fields/field.ts";
import { CODE_KINDS } from "../layout.ts";
import type { Row } from "../rows.ts";
import { codeOf, dollarsForHours, hasAny, refuseCell } from "../rows.ts";
import type { Source } from "../source.ts";
import type { HeldTotal } from "./earlier-balances.ts";
import type { GivenFigure } from "./given-figure.ts";
import type { Pass } from "./part.ts";
import { wholeYear } from "./whole-year.ts";

const QUEBEC_ONLY = ["quebecTax", "qpp", "qpp2", "qpip", "quebecTaxable", "qpipInsurable"];
const OF_CODES = ["earned", "earnedHours", "deducted", "benefits", "arrears", "balance"];

/** Reads the totals of a row: a column for each, or one that the row names. Gross and net are given as `gross` and `net`. */
export function figureReader(pass: Pass): (row: Row, province: Province, held?: readonly HeldTotal[]) => GivenFigure[] {
  const { catalogue, sources } = pass;
  const codes = new Map(catalogue.codes.map((code) => [code.code, code]));
  const columns = sources.filter(({ key, field }) => field.total || key === "gross" || key === "net");
  const names = sources.some(({ key }) => key === "total")
    ? readCatalogue(pass.context.store, "opening-balances")
    : undefined;

  /** The built-in code of a total. In Quebec, "CPP" is QPP, unless the file has a column for each. */
  function builtIn(
    row: Row,
    at: string,
    [role, code]: NonNullable<Field["total"]>,
    quantity: number,
    province: Province,
  ): string | undefined {
    const local = (statutoryCodesIn(province) as Record<string, string>)[code] ?? code;
    const isElsewhere =
      province === "QC"
        ? local !== code && sources.some(({ field }) => field.total?.join() === `${role},${local}`)
        : QUEBEC_ONLY.includes(code);
    if (!isElsewhere) return local;
    return quantity === 0
      ? undefined
      : refuseCell(
          row,
          at,
          t(
            "This total does not belong in {{province}}. Give each province that the employee worked in its own row, with a Province column.",
            { province },
          ),
        );
  }

  /** Reads one total. `at` is the cell that holds the value, and `key` the total that it is. */
  function figure(row: Row, at: string, key: string, code: string, province: Province): GivenFigure[] {
    const value = row.value(at);
    if (value === undefined) return [];
    const of = (
      role: GivenFigure["role"],
      its: string | undefined,
      unit: GivenFigure["unit"],
      quantity: number,
    ): GivenFigure[] =>
      its
        ? [{ role, code: its, unit, quantity, mode: row.source(at)?.mode ?? null, line: row.line, at: row.at(at) }]
        : [];
    const own = codes.get(code);
    if (key === "earnedHours" || (own?.kind === "accumulator" && own.unit === "hours")) {
      if (value && value !== "0" && row.isMoney(at)) refuseCell(row, at, dollarsForHours());
      return of(
        key === "balance" ? "accrual" : "earning",
        code,
        "ticks",
        toTicks(typeof value === "number" ? plainAmount(value) : String(value)),
      );
    }
    const amount =
      typeof value === "number"
        ? value
        : (exactCents(String(value)) ?? refuseCell(row, at, t("This balance is kept in dollars and cents.")));
    if (Math.abs(amount) > LARGEST_AMOUNT)
      refuseCell(row, at, t("The amount cannot be more than {{most}}.", { most: formatAmount(LARGEST_AMOUNT) }));
    const total = (names ?? catalogue).fields.get(key)?.total;
    if (total) {
      const name = at === key ? row.source(at)?.label : row.text("total");
      const isBothTaxes = key === "federalTax" && (pass.layout.kind === "mixed" || !/fed/.test(fold(name ?? "")));
      return of(total[0], builtIn(row, at, total, amount, province), "amount", amount).map((each) => ({
        ...each,
        isBothTaxes,
      }));
    }
    if (key === "gross" || key === "net") return of("base", key, "amount", amount);
    const benefits = own?.kind === "deduction" && own.benefitInCash ? "earning" : "employer";
    const roles = {
      earned: "earning",
      deducted: "deduction",
      benefits,
      arrears: "arrears",
      balance: "accrual",
    } as const;
    return of(roles[key as keyof typeof roles], code, "amount", amount);
  }

  function named(row: Row, province: Province): GivenFigure[] {
    if (!hasAny(row, ["totalAmount", "totalHours"])) return [];
    const name =
      row.text("total") ??
      refuseCell(
        row,
        row.source("totalAmount") ? "totalAmount" : "totalHours",
        t("Say which code these figures are for."),
      );
    const earning = catalogue.findCode("earning", name);
    const { field: key, code } = earning
      ? { field: "earned", code: earning }
      : (names?.guess(name) ?? { field: "", code: "" });
    if (!code && !names?.fields.get(key)?.total && key !== "gross" && key !== "net")
      refuseCell(row, "total", t("There is no such total as {{code}}.", { code: name.slice(0, 60) }));
    const own = codes.get(code);
    const hasHours = (row.text("totalHours") ?? "0") !== "0";
    if (key === "earnedHours" || (own?.kind === "accumulator" && own.unit === "hours"))
      return figure(row, hasHours ? "totalHours" : "totalAmount", key, code, province);
    if (hasHours && key !== "earned") refuseCell(row, "totalHours", t("This total has no hours."));
    return [
      ...figure(row, "totalAmount", key, code, province),
      ...(key === "earned" ? figure(row, "totalHours", "earnedHours", code, province) : []),
    ];
  }

  /** A total that a form gives as it stands. It may be of an earlier province, or a zero for the other pension plan. */
  const isOnFile = (
    row: Row,
    { key, field: { total }, mode }: Source,
    held: readonly HeldTotal[] | undefined,
  ): boolean =>
    held !== undefined &&
    total !== undefined &&
    mode === "replace" &&
    row.amount(key) === wholeYear(held, { role: total[0], code: total[1], unit: "amount" });

  return (whole, province, held) => [
    ...columns.flatMap((source) =>
      isOnFile(whole, source, held) ? [] : figure(whole, source.key, source.key, "", province),
    ),
    ...CODE_KINDS.flatMap((kind) =>
      whole
        .each(kind)
        .flatMap((row) =>
          OF_CODES.flatMap((key) =>
            row.value(key) === undefined ? [] : figure(row, key, key, codeOf(row, kind), province),
          ),
        ),
    ),
    ...named(whole, province),
  ];
}
