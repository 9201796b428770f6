import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import type { AccumulatorCode, DeductionCode, EarningCode, PayCode } from "../../calculation/gross-to-net/codes.ts";
import { bearsDeductions } from "../../calculation/gross-to-net/codes.ts";
import { stageOf } from "../../calculation/gross-to-net/methods/table.ts";
import { natureOf } from "../../calculation/gross-to-net/natures.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { parameterProblems } from "./parameters.ts";

const find = <Kind extends PayCode["kind"]>(codes: PayCode[], kind: Kind, name: string | null) =>
  codes.find((code): code is Extract<PayCode, { kind: Kind }> => code.kind === kind && code.code === name);

function unknownIn(field: string, names: string[], kind: PayCode["kind"], others: PayCode[]): Problem[] {
  const unknown = names.filter((name) => !find(others, kind, name));
  return problemIf(unknown.length > 0, field, t("There is no such code as {{code}}.", { code: unknown.join(", ") }));
}

function earningProblems(earning: EarningCode, others: PayCode[]): Problem[] {
  const { rateRule, paidFrom, type, periodic, subjectTo, insurableHours } = earning;
  const nature = natureOf(earning);
  const canBeBase = (base: EarningCode | undefined, of: EarningCode): boolean =>
    base?.type === of.type && base.rateRule.kind !== "multiple";
  const multiples = others.filter(
    (code) => code.kind === "earning" && code.rateRule.kind === "multiple" && code.rateRule.of === earning.code,
  ) as EarningCode[];
  const source = find(others, "accumulator", paidFrom);
  return [
    ...problemIf(
      rateRule.kind === "multiple" && !canBeBase(find(others, "earning", rateRule.of), earning),
      "rateRule.of",
      t("Choose an earning that is paid the same way, and is not itself a multiple."),
    ),
    ...problemIf(
      multiples.some((each) => !canBeBase(earning, each)),
      "rateRule.kind",
      t("Other earnings are multiples of this one, so it must keep a rate of its own."),
    ),
    ...problemIf(paidFrom !== null && !source, "paidFrom", t("There is no such balance.")),
    ...problemIf(
      source?.unit === "hours" && type !== "hourly",
      "paidFrom",
      t("A balance of hours is paid out by an hourly earning."),
    ),
    ...problemIf(periodic && !nature.canBeRegular, "periodic", t("This kind of earning is never regular pay.")),
    ...problemIf(insurableHours && nature.isBackPay, "insurableHours", t("Retroactive pay adds no insurable hours.")),
    ...problemIf(
      !nature.canBearContributions && [subjectTo.cpp, subjectTo.qpp, subjectTo.ei, subjectTo.qpip].some(Boolean),
      subjectTo.cpp ? "subjectTo.cpp" : "subjectTo.ei",
      t("A retiring allowance bears no CPP or EI."),
    ),
  ];
}

function deductionProblems(code: DeductionCode, others: PayCode[]): Problem[] {
  const isOnNet = stageOf(code) === "net";
  const isBeforeTax = code.taxTreatment !== "none" || code.labourFund;
  const onNet = t("This method needs the tax, so it cannot itself change the tax.");
  return [
    ...unknownIn("earnings", code.earnings, "earning", others),
    ...unknownIn("deductions", code.deductions, "deduction", others),
    ...problemIf(
      code.deductions.some((name) => (find(others, "deduction", name)?.priority ?? 0) >= code.priority),
      "priority",
      t("Use a higher number than the deductions that this one is worked on."),
    ),
    ...parameterProblems(code, code.parameters, "parameters"),
    ...code.groups.flatMap(({ parameters }, index) =>
      parameterProblems(code, parameters, `groups.${index}.parameters`),
    ),
    ...repeats(
      code.groups.map(({ name }) => name),
      (index) => `groups.${index}.name`,
      (name) => t("{{code}} is listed twice. Remove one.", { code: name }),
    ),
    ...problemIf(isOnNet && isBeforeTax, "taxTreatment", onNet),
    ...problemIf(
      isOnNet && (code.benefitInCash || bearsDeductions(code.benefitSubjectTo) || code.benefitSubjectTo.wcb),
      "benefitSubjectTo.tax",
      onNet,
    ),
    ...problemIf(
      code.advance && (code.method !== 1 || isBeforeTax),
      "advance",
      t("An advance is a fixed amount, taken after tax."),
    ),
  ];
}

function accumulatorProblems(code: AccumulatorCode, others: PayCode[]): Problem[] {
  const { units, needsBaseRate } = accumulatorMethodOf(code);
  const paidAsAmount = others.some(
    (other) => other.kind === "earning" && other.paidFrom === code.code && other.type !== "hourly",
  );
  return [
    ...unknownIn("earnings", code.earnings, "earning", others),
    ...problemIf(!units.includes(code.unit), "unit", t("This method cannot be kept in that unit.")),
    ...problemIf(
      code.unit === "hours" && paidAsAmount,
      "unit",
      t("A balance of hours is paid out by an hourly earning."),
    ),
    ...problemIf(
      (needsBaseRate === code.unit || code.baseEarning !== null) &&
        find(others, "earning", code.baseEarning)?.type !== "hourly",
      "baseEarning",
      t("Choose the hourly earning whose rate is used."),
    ),
  ];
}

/** Faults within a code, or between it and the company's others. */
export function codeProblems(code: PayCode, others: PayCode[]): Problem[] {
  if (code.kind === "earning") return earningProblems(code, others);
  return code.kind === "deduction" ? deductionProblems(code, others) : accumulatorProblems(code, others);
}

/** The names of the codes that this one is worked from. */
export function codesUsedBy(code: PayCode): (string | null)[] {
  if (code.kind === "earning") return [code.paidFrom, code.rateRule.kind === "multiple" ? code.rateRule.of : null];
  return [...code.earnings, ...(code.kind === "deduction" ? code.deductions : [code.baseEarning])];
}
