import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { ROLES } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { cents, formatAmount, sumOf } from "../../values/money.ts";

/** All but the figures. An accrual has a working and a pay-out has none, which is how slips tell them apart. */
const kindOf = ({ amount: _amount, ticks: _ticks, limitedBy: _limit, working, rate, ...line }: PayLine): string =>
  JSON.stringify([
    line.role,
    line.code,
    line.department,
    line.job,
    line.workedOn,
    line.atOwnRate,
    line.retroOf,
    line.debit,
    line.credit,
    rate && Number(rate),
    line.role === "accrual" && working !== null,
  ]);

/** The lines that turn one pay into another. It knows no code, so every kind of line is carried along. */
export function differenceOf(before: readonly PayLine[], after: readonly PayLine[]): PayLine[] {
  const [old, fresh] = [Map.groupBy(before, kindOf), Map.groupBy(after, kindOf)];
  return [...new Set([...fresh.keys(), ...old.keys()])]
    .map((kind): PayLine => {
      const [was, is] = [old.get(kind) ?? [], fresh.get(kind) ?? []];
      const line = (is[0] ?? was[0]) as PayLine;
      const [from, to] = [sumOf(was, ({ amount }) => amount), sumOf(is, ({ amount }) => amount)];
      const isPayOut = line.role === "accrual" && line.working === null;
      return {
        ...line,
        amount: cents(to - from),
        ticks: sumOf(is, ({ ticks }) => ticks) - sumOf(was, ({ ticks }) => ticks),
        working: isPayOut ? null : `${formatAmount(to)} − ${formatAmount(from)}`,
        limitedBy: null,
      };
    })
    .filter(hasFigure)
    .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
}

/** The codes of the earnings and deductions on which two pays differ. */
export function codesThatDiffer(a: readonly PayLine[], b: readonly PayLine[]): string[] {
  const differences = differenceOf(a, b).filter(({ role }) => role === "earning" || role === "deduction");
  return [...Map.groupBy(differences, ({ role, code }) => `${role} ${code}`).values()].flatMap((same) =>
    sumOf(same, ({ amount }) => amount) === 0 ? [] : (same[0] as PayLine).code,
  );
}

/**
 * Gives lines the GL accounts that the pay was posted to. `again` is that same pay worked out today, which shows what
 * each account has become.
 */
export function inAccountsOf(posted: readonly PayLine[], again: readonly PayLine[]): (line: PayLine) => PayLine {
  const placeOf = ({ role, code, department, job }: PayLine): string => JSON.stringify([role, code, department, job]);
  const bookingOf = (line: PayLine): string => JSON.stringify([placeOf(line), line.debit, line.credit]);
  const postedAt = Map.groupBy(posted.filter(hasFigure), placeOf);
  const accounts = new Map<string, Pick<PayLine, "debit" | "credit">>();
  for (const [place, lines] of Map.groupBy(again.filter(hasFigure), placeOf)) {
    const same = postedAt.get(place) ?? [];
    if (same.length !== lines.length) continue;
    for (const [index, { debit, credit }] of same.entries())
      accounts.set(bookingOf(lines[index] as PayLine), { debit, credit });
  }
  return (line) => ({ ...line, ...accounts.get(bookingOf(line)) });
}
