import { isBuiltIn } from "../../../calculation/gross-to-net/built-in-codes.ts";
import type { Role } from "../../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import type { RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount, sumOf } from "../../../values/money.ts";
import { runsWith } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import type { EmployeeBasis } from "../bases.ts";
import type { LastPay, PaidFigure } from "./last-pay.ts";
import { figuresOfPay } from "./last-pay.ts";
import { codeNameIn } from "./warning.ts";

/** How many pays before the last can show that this one is only a return to normal. */
const PAYS_LOOKED_BACK = 2;
const MOST_CAUSES = 2;

const amountIn = (figures: readonly PaidFigure[], role: Role, code: string): Cents =>
  sumOf(figures, (each) => (each.role === role && each.code === code ? each.amount : 0));

/** The earnings and deductions that moved most. Tax and contributions follow earnings, so they count only by themselves. */
function causesOf(run: RunTerms, before: readonly PaidFigure[], now: readonly PaidFigure[]): string {
  const paid = [...before, ...now].filter(({ role }) => role === "earning" || role === "deduction");
  const moves = [...new Map(paid.map((each) => [`${each.role} ${each.code}`, each])).values()]
    .map(({ role, code }) => ({ role, code, was: amountIn(before, role, code), is: amountIn(now, role, code) }))
    .map((move) => ({ ...move, size: Math.abs(move.is - move.was) }))
    .sort((a, b) => b.size - a.size);
  const largest = moves[0]?.size ?? 0;
  const isFromEarnings = moves[0]?.role === "earning";
  return moves
    .filter(({ code, size }) => size * 4 >= largest && !(isFromEarnings && isBuiltIn(code)))
    .slice(0, MOST_CAUSES)
    .map(({ code, was, is }) => {
      const values = { name: codeNameIn(run, code), was: formatAmount(was), is: formatAmount(is) };
      if (was === 0) return t("{{name}} of {{is}}", values);
      return is === 0
        ? t("no {{name}}, which was {{was}}", values)
        : t("{{name}} of {{is}}, which was {{was}}", values);
    })
    .join("; ");
}

/** Whether all that has changed is that the last pay's one-off earnings, such as a bonus, are gone. */
function isAfterOneOff(
  run: RunTerms,
  before: readonly PaidFigure[],
  now: readonly PaidFigure[],
  isNear: (a: number, b: number) => boolean,
): boolean {
  const earned = (figures: readonly PaidFigure[], periodic: boolean): Cents =>
    sumOf(figures, ({ role, code, amount }) =>
      role === "earning" && (run.earnings.get(code)?.periodic ?? true) === periodic ? amount : 0,
    );
  const ownDeductions = (figures: readonly PaidFigure[]): Cents =>
    sumOf(figures, ({ role, code, amount }) => (role === "deduction" && !isBuiltIn(code) ? amount : 0));
  return (
    earned(before, false) > 0 &&
    earned(now, false) === 0 &&
    isNear(earned(now, true), earned(before, true)) &&
    ownDeductions(now) <= ownDeductions(before)
  );
}

/** Warns of a net that is far from the last, and says why. A return to normal draws nothing. */
export function changeWarnings(
  store: Store,
  percent: number,
  { run, employee }: EmployeeBasis,
  { net, lines }: Pay,
  last: LastPay,
): Warning[] {
  const isNear = (amount: number, usual: number): boolean => Math.abs(amount - usual) * 100 <= usual * percent;
  if (isNear(net, last.net)) return [];
  const earlierNets = store.column<Cents>(
    `SELECT net FROM standingPayments WHERE employeeId = ? AND ${runsWith("isRegular")} AND id < ? ORDER BY id DESC LIMIT ?`,
    employee.id,
    last.id,
    PAYS_LOOKED_BACK,
  );
  if (earlierNets.some((earlier) => isNear(net, earlier))) return [];
  const before = figuresOfPay(store, last.id);
  if (isAfterOneOff(run, before, lines, isNear)) return [];
  const values = { change: formatAmount(Math.abs(net - last.net)), causes: causesOf(run, before, lines) };
  const message = net > last.net ? t("Up {{change}}: {{causes}}.", values) : t("Down {{change}}: {{causes}}.", values);
  return [{ kind: "large-change", message }];
}
