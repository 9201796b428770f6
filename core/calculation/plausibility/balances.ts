import type { Cents } from "../../values/money.ts";
import { atLeastZero, formatAmount, lesser, scale, sumOf, times } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { newWarnings } from "../../values/warnings.ts";
import { balanceOf, formatQuantity } from "../gross-to-net/accumulators.ts";
import type { BuiltInCode } from "../gross-to-net/built-in-codes.ts";
import { builtInNames } from "../gross-to-net/built-in-codes.ts";
import type { AccumulatorCode } from "../gross-to-net/codes.ts";
import { pensionMonthsOf } from "../gross-to-net/employment.ts";
import type { PayLine, Role, Totals } from "../gross-to-net/lines.ts";
import { totalOf, totalsWith } from "../gross-to-net/lines.ts";
import type { PayBasis } from "../gross-to-net/terms.ts";
import type { Edition } from "../statutory/edition.ts";
import { LIKELY } from "./limits.ts";

/** A year of rounding, and the odd correction. */
const TOLERANCE = 200;

/** A contribution, and the least and most that the year's earnings could have given. */
interface Range {
  name: string;
  taken: Cents;
  earnings: Cents;
  least: number;
  most: number;
}

function rangesOf(edition: Edition, months: number, total: (role: Role, code: BuiltInCode) => Cents): Range[] {
  const taken = (...codes: BuiltInCode[]): Cents => sumOf(codes, (code) => total("deduction", code));
  const [pensionable, insurable, qpipInsurable] = [
    total("base", "pensionable"),
    total("base", "insurable"),
    total("base", "qpipInsurable"),
  ];
  // Someone who moved has paid at two rates, so the range runs from the lower to the higher.
  const inQuebec = total("base", "quebecTaxable") > 0 || taken("qpp", "eiQuebec") > 0;
  const elsewhere = !inQuebec || taken("cpp", "ei") > 0;
  const plans = [...(elsewhere ? [edition.cpp] : []), ...(inQuebec ? [edition.qpp] : [])];
  const premiums = [...(elsewhere ? [edition.ei] : []), ...(inQuebec ? [edition.eiQuebec] : [])].map(({ rate, max }) =>
    lesser(times(insurable, rate), max),
  );
  const { ympe, secondRate, maxSecond } = edition.cpp;
  const qpip = lesser(times(qpipInsurable, edition.qpip.rate), edition.qpip.max);
  const names = builtInNames();
  return [
    {
      name: inQuebec ? names.qpp : names.cpp,
      taken: taken("cpp", "qpp"),
      earnings: pensionable,
      least: Math.min(
        ...plans.map(({ rate, max, basicExemption }) =>
          lesser(times(atLeastZero(pensionable - basicExemption), rate), scale(max, months, 12)),
        ),
      ),
      most: Math.max(...plans.map(({ rate, max }) => lesser(times(pensionable, rate), max))),
    },
    {
      name: inQuebec ? names.qpp2 : names.cpp2,
      taken: taken("cpp2", "qpp2"),
      earnings: pensionable,
      least: lesser(times(atLeastZero(pensionable - ympe), secondRate), scale(maxSecond, months, 12)),
      most: lesser(times(atLeastZero(pensionable - scale(ympe, months, 12)), secondRate), maxSecond),
    },
    {
      name: names.ei,
      taken: taken("ei", "eiQuebec"),
      earnings: insurable,
      least: Math.min(...premiums),
      most: Math.max(...premiums),
    },
    { name: names.qpip, taken: taken("qpip"), earnings: qpipInsurable, least: qpip, most: qpip },
  ];
}

function* contributionWarnings(ranges: readonly Range[]): Generator<Warning> {
  for (const { name, taken, earnings, least, most } of ranges) {
    const values = {
      name,
      taken: formatAmount(taken),
      earnings: formatAmount(earnings),
      least: formatAmount(least),
      most: formatAmount(most),
    };
    if (taken > most + TOLERANCE)
      yield {
        kind: "unlikely-balance",
        message: t(
          "{{name}} of {{taken}} is more than earnings of {{earnings}} could give, which is {{most}}. Later pays would take too little. Check both figures.",
          values,
        ),
      };
    if (taken < least - TOLERANCE)
      yield {
        kind: "unlikely-balance",
        message: t(
          "{{name}} of {{taken}} is less than earnings of {{earnings}} call for, which is at least {{least}}. Check both figures.",
          values,
        ),
      };
  }
}

function* payWarnings({ run }: PayBasis, totals: Totals): Generator<Warning> {
  const sumFor = (role: Role): Cents => sumOf(totals[role]?.values() ?? [], (amount) => amount);
  const tax = sumOf(["federalTax", "provincialTax", "quebecTax"], (code) => totalOf(totals, "deduction", code));
  const taxable = totalOf(totals, "base", "taxable") + totalOf(totals, "base", "lumpSum");
  if (tax * 100 > taxable * LIKELY.mostTaxPercent + TOLERANCE * 100)
    yield {
      kind: "unlikely-balance",
      message: t("Income tax of {{tax}} is unlikely on taxable pay of {{taxable}}. Check both figures.", {
        tax: formatAmount(tax),
        taxable: formatAmount(taxable),
      }),
    };
  else if (sumFor("deduction") > sumFor("earning") + TOLERANCE)
    yield {
      kind: "unlikely-balance",
      message: t(
        "The year's deductions of {{deductions}} are more than its earnings of {{earnings}}. Check both figures.",
        {
          deductions: formatAmount(sumFor("deduction")),
          earnings: formatAmount(sumFor("earning")),
        },
      ),
    };
  for (const accumulator of run.accumulators) {
    const balance = balanceOf(totals, accumulator);
    if (balance < 0) yield { kind: "overdrawn", message: overdrawnMessage(accumulator, balance) };
  }
}

export const overdrawnMessage = (accumulator: AccumulatorCode, balance: number): string =>
  t("{{name}}: more is paid out than was held, leaving {{balance}}.", {
    name: accumulator.name,
    balance: formatQuantity(accumulator, balance),
  });

/** Warns of year-to-date figures that the pay could not have given, once these lines have been added to them. */
export function balanceWarnings(basis: PayBasis, lines: readonly PayLine[]): Warning[] {
  const { run, employee, history } = basis;
  const { months } = pensionMonthsOf(employee, run.payDate);
  const warningsOf = (totals: Totals): Warning[] => [
    ...contributionWarnings(rangesOf(run.edition, months, (role, code) => totalOf(totals, role, code))),
    ...payWarnings(basis, totals),
  ];
  return newWarnings(warningsOf(history.totals), warningsOf(totalsWith(history.totals, lines)));
}
