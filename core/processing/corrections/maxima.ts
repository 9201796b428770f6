import { bookedCosts } from "../../calculation/gross-to-net/booking.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf, totalOf } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { statutoryInputOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { employerShareLines, statutoryCodesIn, withheldLine } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { contributions } from "../../calculation/statutory/contributions.ts";
import type { YearToDate } from "../../calculation/statutory/input.ts";
import { NO_PAY, START_OF_YEAR } from "../../calculation/statutory/input.ts";
import { atLeastZero, type Cents, greater, LARGEST_AMOUNT, lesser } from "../../values/money.ts";

// A pay is worked again with the totals of its own day, but later pays may have reached a maximum since. These hold a
// difference to what the whole year calls for. Their `basis` has the year's totals as they are now.

/** Where a corrected pay stands to the year's totals: it is the last in them, others came after it, or it is an earlier year's. */
export type Place = "latest" | "earlier" | "earlier-year";

/**
 * Takes no CPP, EI or QPIP past the maximum, and refunds none that the year's other earnings would have to make up.
 * Pay for an earlier year bears them as any new money does.
 */
function contributionsWithinYear(basis: PayBasis, lines: PayLine[], place: Place): PayLine[] {
  const { run, employee, history, overrides } = basis;
  const input = statutoryInputOf(basis, []);
  const on = (yearToDate: YearToDate, pensionable: number, insurable: number, qpipInsurable: number) =>
    contributions(run.edition, {
      ...input,
      yearToDate,
      eiRateChanged: yearToDate !== START_OF_YEAR && input.eiRateChanged,
      cpp2Overpaid: undefined,
      regular: NO_PAY,
      bonus: {
        ...NO_PAY,
        pensionable: atLeastZero(pensionable),
        insurable: atLeastZero(insurable),
        qpipInsurable: atLeastZero(qpipInsurable),
      },
    });
  const after = (code: string): number => totalOf(history.totals, "base", code) + amountOf(lines, "base", code);
  const { pensionable, exemption, ...paid } = input.yearToDate;
  const room = on(input.yearToDate, LARGEST_AMOUNT, LARGEST_AMOUNT, LARGEST_AMOUNT);
  const exempt = exemption + amountOf(lines, "base", "cppExemption");
  const due = on(START_OF_YEAR, after("pensionable") - exempt, after("insurable"), after("qpipInsurable"));
  const codes = statutoryCodesIn(employee.province);
  const change = (code: string): Cents => amountOf(lines, "deduction", code);
  const added = (code: string): Cents => amountOf(lines, "base", code);
  const asNew = on(
    START_OF_YEAR,
    added("pensionable") - added("cppExemption"),
    added("insurable"),
    added("qpipInsurable"),
  );
  const wantedOf = (key: "cpp" | "ei" | "qpip", code: string): Cents =>
    place === "earlier-year" ? asNew[key].total : change(code);
  const held = (code: string, wanted: number, left: Cents, excess: number): Cents =>
    wanted > 0
      ? lesser(wanted, left)
      : greater(
          wanted,
          -atLeastZero(lesser(totalOf(history.totals, "deduction", code), left === 0 ? excess : -wanted)),
        );
  const secondOn = (earnings: number): Cents => on(START_OF_YEAR, earnings, 0, 0).cpp2;
  const second = place === "latest" ? change(codes.cpp2) : secondOn(after("pensionable")) - secondOn(pensionable);

  const limited = (
    [
      [
        "cpp",
        codes.cpp,
        held(codes.cpp, wantedOf("cpp", codes.cpp), room.cpp.total, paid.cpp + paid.otherPlan - due.cpp.total),
      ],
      ["cpp2", codes.cpp2, held(codes.cpp2, second, room.cpp2, -second)],
      ["ei", codes.ei, held(codes.ei, wantedOf("ei", codes.ei), room.ei.total, paid.ei - due.ei.total)],
      ["qpip", "qpip", held("qpip", wantedOf("qpip", "qpip"), room.qpip.total, paid.qpip - due.qpip.total)],
    ] as const
  ).filter(([key, code, amount]) => overrides.statutory[key] === null && amount !== change(code));
  const isLimited = (line: PayLine): boolean => limited.some(([, code]) => code === line.code);
  const withheld = limited.map(([, code, amount]) =>
    withheldLine(basis, code, amount, { limitedBy: "yearly-maximum" }),
  );
  const shares = employerShareLines(basis, room, withheld).filter((line) => isLimited(line) && hasFigure(line));
  return [...lines.filter((line) => !isLimited(line)), ...withheld, ...bookedCosts(basis, shares, [])];
}

/** Takes no more of a company deduction than is left of its yearly and lifetime maxima. */
function deductionWithinMaxima({ run, employee, history }: PayBasis, line: PayLine, all: PayLine[]): PayLine {
  const code = run.deductions.find((each) => each.code === line.code);
  if (!code || line.role !== "deduction" || line.amount <= 0) return line;
  const own = employee.deductions.find((each) => each.code === line.code);
  const owing = totalOf(history.totals, "arrears", line.code) + amountOf(all, "arrears", line.code);
  const left = (maximum: Cents | null, taken: Cents): number =>
    maximum === null ? line.amount : atLeastZero(maximum - taken - owing);
  const yearly = left(own?.yearlyMaximum ?? code.yearlyMaximum, totalOf(history.totals, "deduction", line.code));
  const lifetime = left(own?.lifetimeMaximum ?? code.lifetimeMaximum, history.takenEver(line.code));
  if (Math.min(yearly, lifetime) >= line.amount) return line;
  return {
    ...line,
    amount: lesser(yearly, lifetime),
    limitedBy: yearly < lifetime ? "yearly-maximum" : "lifetime-maximum",
  };
}

/** A difference, held to the maxima. It has no net line. */
export const withinMaxima = (basis: PayBasis, lines: PayLine[], place: Place): PayLine[] =>
  contributionsWithinYear(basis, lines, place)
    .filter(({ role }) => role !== "net")
    .map((line) => deductionWithinMaxima(basis, line, lines));
