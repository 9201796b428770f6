import type { PayLine, Role } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import { type Cents, cents, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { RunSnapshot } from "../payments/run.ts";
import { codeNamer, codeOrder } from "../payments/run.ts";
import { netOf } from "./money.ts";

export interface ComparedRow {
  role: Role | "gross";
  code: string;
  name: string;
  before: Cents;
  after: Cents;
  difference: Cents;
  /** The hours of an earning or an accumulator, as ticks. */
  ticksBefore: number;
  ticksAfter: number;
}

/** A pay before and after a difference, in the order of a stub. */
export function compared(
  before: readonly PayLine[],
  difference: readonly PayLine[],
  codeNames: RunSnapshot["codeNames"],
): ComparedRow[] {
  const nameOf = codeNamer(codeNames);
  const row = (role: ComparedRow["role"], code: string, name: string, was: Cents, change: Cents): ComparedRow => ({
    role,
    code,
    name,
    before: was,
    after: cents(was + change),
    difference: change,
    ticksBefore: 0,
    ticksAfter: 0,
  });
  const rowsOf = (role: Role): ComparedRow[] =>
    codeOrder(codeNames)
      .map((code) => {
        const ticksIn = (lines: readonly PayLine[]): number =>
          sumOf(lines, (line) => (line.role === role && line.code === code ? line.ticks : 0));
        return {
          ...row(role, code, nameOf(code), amountOf(before, role, code), amountOf(difference, role, code)),
          ticksBefore: ticksIn(before),
          ticksAfter: ticksIn(before) + ticksIn(difference),
        };
      })
      .filter((each) => each.before !== 0 || each.after !== 0 || each.ticksBefore !== 0 || each.ticksAfter !== 0);
  return [
    ...rowsOf("earning"),
    row("gross", "gross", t("Gross pay"), amountOf(before, "earning"), amountOf(difference, "earning")),
    ...rowsOf("deduction"),
    row("net", "net", t("Net pay"), netOf(before), netOf(difference)),
    ...rowsOf("accrual"),
  ];
}
