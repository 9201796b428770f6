import type { DeductionCode, EarningCode, SubjectTo } from "../../calculation/gross-to-net/codes.ts";
import { isAssessed } from "../../calculation/gross-to-net/codes.ts";
import { isFlatTaxed } from "../../calculation/gross-to-net/natures.ts";
import { usualBlockOf } from "../../outputs/roe/set-up.ts";
import type { Item } from "../../outputs/year-end/mapping.ts";
import { NO_BOX, usualItems } from "../../outputs/year-end/mapping.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { codesFrom } from "../../records/codes/codes.ts";
import type { PayType } from "../../records/codes/pay-types.ts";
import { nameOfType, readPayTypes } from "../../records/codes/pay-types.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import type { CodeSurroundings } from "../../records/codes/typed.ts";
import { newTypedCode, usualPayee, withType } from "../../records/codes/typed.ts";
import { formatAmount } from "../../values/money.ts";
import { currentLanguage, t } from "../../values/translate.ts";
import { canStand } from "./give.ts";
/** One fact about how a code is treated, in words. */
export interface Cell {
  /** What the catalogue calls it, where it can be unconfirmed. */
  key: string;
  label: string;
  value: string;
}

const yesOrNo = (flag: boolean): string => (flag ? t("Yes") : t("No"));

function withholdingCells(subjectTo: SubjectTo, method: string): Cell[] {
  const { tax, quebecTax, cpp, qpp, ei, qpip, wcb, isWithheld, insuredOnlyWithCash, taxFree, quebecLumpSum } =
    subjectTo;
  const taxed = (flag: boolean): string =>
    !flag
      ? t("No")
      : !isWithheld
        ? t("Reported, not withheld")
        : taxFree
          ? t("Above {{amount}}", { amount: formatAmount(taxFree.amount) })
          : t("Yes");
  const insured = (flag: boolean): string => (flag && insuredOnlyWithCash ? t("With cash pay") : yesOrNo(flag));
  const isAssessedInQuebec = isAssessed(subjectTo, "QC");
  return [
    { key: "tax", label: t("Income tax"), value: taxed(tax) },
    { key: "method", label: t("Tax method"), value: tax || quebecTax ? method : t("None") },
    { key: "cpp", label: t("CPP"), value: yesOrNo(cpp) },
    { key: "ei", label: t("EI"), value: insured(ei) },
    {
      key: "wcb",
      label: t("Workers' compensation"),
      value: wcb === isAssessedInQuebec ? yesOrNo(wcb) : wcb ? t("Outside Quebec") : t("In Quebec"),
    },
    { key: "quebecTax", label: t("Quebec tax"), value: quebecTax && quebecLumpSum ? t("Flat rate") : taxed(quebecTax) },
    { key: "qpp", label: t("QPP"), value: yesOrNo(qpp ?? cpp) },
    { key: "qpip", label: t("QPIP"), value: insured(qpip ?? ei) },
  ];
}

function boxCells(code: StoredCode, kind: Item["kind"], prefix = ""): Cell[] {
  const item = usualItems(codesFrom([code], [])).find((each) => each.kind === kind);
  const shown = (box = NO_BOX): string => (box === NO_BOX ? t("None") : box);
  return [
    { key: "t4", label: prefix + t("T4 or T4A box"), value: shown(item?.box) },
    { key: "rl1", label: prefix + t("RL-1 box"), value: shown(item?.quebecBox) },
  ];
}

function earningCells(code: StoredCode & EarningCode, codes: Codes): Cell[] {
  const usual = code.subjectTo.method === "by-months" ? t("By the months since the last") : t("Regular pay");
  const block = usualBlockOf(code, codes);
  return [
    ...withholdingCells(code.subjectTo, isFlatTaxed(code) ? t("Flat rate") : code.periodic ? usual : t("Bonus")),
    { key: "hours", label: t("Insurable hours"), value: yesOrNo(code.insurableHours) },
    ...boxCells(code, "earning"),
    {
      key: "roe",
      label: t("ROE block 17, on leaving"),
      value: { none: t("None"), vacation: "17A", holiday: "17B" }[block] ?? `17C ${block}`,
    },
    { key: "percents", label: t("Counts in a percent of all earnings"), value: yesOrNo(code.countsAsEarnings) },
  ];
}

const benefitCells = (code: StoredCode & DeductionCode, prefix = ""): Cell[] => [
  ...withholdingCells(
    code.benefitSubjectTo,
    code.benefitSubjectTo.method === "bonus" ? t("Bonus") : t("Regular pay"),
  ).map((cell) => ({ ...cell, label: prefix + cell.label })),
  ...boxCells(code, "benefit", prefix),
];

function deductionCells(code: StoredCode & DeductionCode): Cell[] {
  const lowers = (flag: boolean): string => (code.labourFund ? t("By a credit") : yesOrNo(flag));
  return [
    { key: "tax", label: t("Lowers income tax"), value: lowers(code.taxTreatment !== "none") },
    { key: "quebecTax", label: t("Lowers Quebec tax"), value: lowers(["rpp", "rrsp"].includes(code.taxTreatment)) },
    ...boxCells(code, "deduction"),
    { key: "order", label: t("Leaves the protected share"), value: yesOrNo(code.order !== null) },
  ];
}

/** How a code is treated. For a deduction code, `side` narrows it to the employee's part or the employer's. */
export function cellsOf(code: StoredCode, codes: Codes, side?: "deduction" | "benefit"): Cell[] {
  if (code.kind !== "deduction") return code.kind === "earning" ? earningCells(code, codes) : [];
  if (side) return side === "benefit" ? benefitCells(code) : deductionCells(code);
  return [...deductionCells(code), ...benefitCells(code, `${t("Employer's part")} · `)];
}

/** What would be different if a code were of a kind. */
export function changesIfTyped(code: StoredCode, type: PayType, codes: Codes): string[] {
  const after = cellsOf(withType(code, type), codes);
  return cellsOf(code, codes).flatMap(({ label, value }, index) =>
    value === after[index]?.value
      ? []
      : t("{{label}}: {{before}} → {{after}}", { label, before: value, after: after[index]?.value ?? "" }),
  );
}

const ANYWHERE: CodeSurroundings = {
  accounts: { wages: "0", vacation: "0", benefits: "0", advances: "0", payable: "0" },
  hourlyBase: undefined,
  vacation: undefined,
};

/** The catalogue, in the user's language. */
export function listPayTypes() {
  const others = (): Record<string, string> => ({
    levies: t("Health and other payroll taxes"),
    vacation: t("Vacation pay"),
    priority: t("Order of priority"),
  });
  return readPayTypes().types.map((type) => {
    const { id, kind, group, code, source, calculator, explanation } = type;
    const unconfirmed: readonly string[] = type.unconfirmed;
    const cells = cellsOf(
      newTypedCode(type, code, ANYWHERE),
      codesFrom([], []),
      kind === "earning" ? undefined : kind,
    ).map((cell) => ({
      ...cell,
      isUnconfirmed: unconfirmed.includes(cell.key) || unconfirmed.includes("all"),
    }));
    return {
      id,
      name: nameOfType(type),
      kind,
      group,
      code,
      explanation: explanation[currentLanguage()],
      source,
      cells,
      calculator,
      /** The names of the parts of its treatment that no agency's text was found for. */
      unconfirmed: [
        ...cells.flatMap(({ label, isUnconfirmed }) => (isUnconfirmed ? label : [])),
        ...unconfirmed.flatMap((key) => others()[key] ?? []),
      ],
      canStand: canStand(type),
      isByTheHour: type.kind === "earning" && type.multiple !== null,
      mayBeCash: type.kind === "benefit" && type.cash === "either",
      hasPayee: type.kind !== "earning" && usualPayee(type) !== null,
    };
  });
}
