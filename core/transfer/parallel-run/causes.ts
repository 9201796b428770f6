import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { PayLine, Role } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, scale, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Figure } from "./figures.ts";

export interface Compared {
  figure: Figure;
  ours: Cents;
  theirs: Cents;
}

interface Facts {
  employee: Employee;
  lines: readonly PayLine[];
  /** All of this employee's figures that differ. */
  differing: readonly Compared[];
  nameOf(code: string): string;
}

/** The most that two honest roundings differ by, in cents. */
const ROUNDING = 2;
/** The CRA's printed tables work by bands of pay, and so differ from its formula by a dollar or two. */
const TABLES = 200;

const isNear = (a: number, b: number): boolean => Math.abs(Math.abs(a) - Math.abs(b)) <= ROUNDING;
const gapOf = ({ ours, theirs }: Compared): number => ours - theirs;

function contributionCause(compared: Compared, { lines, nameOf }: Facts): string {
  const { figure, ours, theirs } = compared;
  if (theirs === 0)
    return t(
      "They took none. If the maximum has been reached, our opening balances are short; or they have an exemption that we lack.",
    );
  if (ours === 0)
    return t(
      "We took none: our record has an exemption, an age limit or the maximum reached. Check it, and the opening balances.",
    );
  const isPension = figure.name.startsWith("CPP");
  const exemption = isPension ? amountOf(lines, "base", "cppExemption") : 0;
  const base =
    amountOf(lines, "base", isPension ? "pensionable" : figure.name === "EI" ? "insurable" : "qpipInsurable") -
    exemption;
  const isOn = (amount: number): boolean =>
    amount > 0 && base > 0 && isNear(scale(ours, amount, base), gapOf(compared));
  if (isOn(exemption))
    return t("It is the contribution on the basic exemption, which one system left out or gave twice.");
  const items = lines.filter(({ role, code }) => (role === "earning" || role === "employer") && !isBuiltIn(code));
  const benefits = items.filter(({ role }) => role === "employer");
  const item = items.find(({ amount }) => isOn(amount));
  const counted = item ? [item] : isOn(sumOf(benefits, ({ amount }) => amount)) ? benefits : [];
  return counted.length > 0
    ? t("It is the contribution on {{name}}, which only one system counts.", {
        name: counted.map(({ code }) => nameOf(code)).join(" + "),
      })
    : t("Near the yearly maximum, the opening balances may differ. Otherwise check which pay and benefits bear it.");
}

function taxCause(compared: Compared, { employee: { tax }, differing }: Facts): string {
  const gap = gapOf(compared);
  if ([tax.additionalTax, tax.additionalQuebecTax].some((asked) => asked > 0 && isNear(asked, gap)))
    return t("It is their additional tax, which the other system did not take.");
  if (gap < 0 && gap % 500 === 0) return t("It is a round sum, so probably additional tax that is not on our record.");
  if (compared.figure.name === "Federal tax" && compared.theirs > compared.ours * 1.25)
    return t("Their federal tax may include the provincial. Name the column Tax.");
  if (Math.abs(gap) <= TABLES)
    return t("It is small: the other system may use the printed tables, or round otherwise.");
  return differing.some(({ figure }) => figure.role === "deduction" && !figure.codes.some(isBuiltIn))
    ? t("A deduction or benefit differs too, and may change the taxable pay.")
    : t("Check their TD1 claims and province, any benefits, and deductions that come before tax.");
}

/** The likely cause of a difference. It is a guess from the figures, for the clerk to check. */
export function likelyCause(compared: Compared, facts: Facts): string {
  const { figure } = compared;
  const { lines, differing, nameOf } = facts;
  const gap = gapOf(compared);
  const others = differing.filter((each) => each !== compared);
  const lineLike = (role: Role): PayLine | undefined => lines.find((line) => line.role === role && line.amount === gap);
  if (figure.role === "net") {
    const gross = others.find((each) => each.figure.name === "Gross");
    const earned = gross ? gapOf(gross) : sumOf(others, (each) => (each.figure.role === "earning" ? gapOf(each) : 0));
    const left = gap - earned + sumOf(others, (each) => (each.figure.role === "deduction" ? gapOf(each) : 0));
    if (left === 0) return t("It follows from the other differences.");
    const deduction = lines.find(({ role, amount }) => role === "deduction" && amount === -left);
    if (deduction)
      return t("It matches our {{name}}, which the other system may lack.", { name: nameOf(deduction.code) });
    return Math.abs(left) <= ROUNDING
      ? t("Rounding.")
      : t("{{amount}} of it comes from a figure that is not in the file.", { amount: formatAmount(Math.abs(left)) });
  }
  if (Math.abs(gap) <= ROUNDING) return t("Rounding.");
  if (figure.role === "earning") {
    const earning = lineLike("earning");
    return earning
      ? t("It matches our {{name}}, which the other system may lack.", { name: nameOf(earning.code) })
      : t("Check the hours and the rate, and any holiday or vacation pay.");
  }
  if (others.some((each) => each.figure.role === "earning" && Math.abs(gapOf(each)) > ROUNDING))
    return t("It probably follows from the difference in earnings.");
  if (!figure.codes.some(isBuiltIn))
    return t("Check its amount or percent on their record, and which earnings it is worked on.");
  return figure.name.toLowerCase().includes("tax") ? taxCause(compared, facts) : contributionCause(compared, facts);
}
