import { t } from "./translate.ts";

/** The types of run that are calculated, reviewed and posted. */
export const PAY_RUN_TYPES = ["normal", "additional", "extra", "manual", "advance", "reversal"] as const;

/**
 * Any type of run. A correction starts from a posted pay, not from a set-up. The last two change totals without paying
 * anyone, and are posted as they are made.
 */
export type RunType = (typeof PAY_RUN_TYPES)[number] | "correction" | "adjustment" | "opening";

/** What a type of run does. Code asks for a trait, so that a new type has only to fill in its row of the table. */
export interface RunTraits {
  /** How its payments are worked out. An adjustment's are `keyed`: entered as totals, and posted at once. */
  calculation: "gross-to-net" | "advance" | "reversal" | "correction" | "keyed";
  /** Who is in it unless employees are chosen: everyone, those with something keyed, exactly one, or nobody. */
  includes: "everyone" | "keyed" | "one" | "chosen";
  /** The period that it starts with: the calendar's next, the last one paid, or that of the run it is about. */
  period: "next" | "last" | "given";
  /** Money goes to employees in it, so it can have a bank file and can be reversed. */
  paysEmployees: boolean;
  /** It pays salaries and usual hours. */
  isRegular: boolean;
  /** It is the period's own run: posting it moves the pay calendar on. */
  closesPeriod: boolean;
  /** It pays some employees one whole period ahead of that period's own run. */
  paysAhead: boolean;
  /** It records a cheque that has already been written, so nothing is printed or deposited. */
  isWrittenByHand: boolean;
  /** It changes totals without paying anyone. */
  isAdjustment: boolean;
  /** Its amounts arose in this payroll, so they are journalled, costed and remitted. Opening balances did not. */
  isOwnCost: boolean;
}

const PAYING = {
  calculation: "gross-to-net",
  paysEmployees: true,
  isRegular: false,
  closesPeriod: false,
  paysAhead: false,
  isWrittenByHand: false,
  isAdjustment: false,
  isOwnCost: true,
} as const;
const NOT_PAYING = { ...PAYING, includes: "chosen", period: "given", paysEmployees: false } as const;

const RUN_TRAITS: Record<RunType, RunTraits> = {
  normal: { ...PAYING, includes: "everyone", period: "next", isRegular: true, closesPeriod: true },
  additional: { ...PAYING, includes: "keyed", period: "last" },
  extra: { ...PAYING, includes: "keyed", period: "next", isRegular: true, paysAhead: true },
  manual: { ...PAYING, includes: "one", period: "last", isWrittenByHand: true },
  advance: { ...PAYING, calculation: "advance", includes: "everyone", period: "next" },
  reversal: { ...NOT_PAYING, calculation: "reversal" },
  correction: { ...PAYING, calculation: "correction", includes: "chosen", period: "given" },
  adjustment: { ...NOT_PAYING, calculation: "keyed", isAdjustment: true },
  opening: { ...NOT_PAYING, calculation: "keyed", isAdjustment: true, isOwnCost: false },
};

type Typed = { type: RunType };

export const traitsOf = ({ type }: Typed): RunTraits => RUN_TRAITS[type];

export const paysEmployees = (run: Typed): boolean => traitsOf(run).paysEmployees;
export const isRegular = (run: Typed): boolean => traitsOf(run).isRegular;
export const closesPeriod = (run: Typed): boolean => traitsOf(run).closesPeriod;
export const isAdjustment = (run: Typed): boolean => traitsOf(run).isAdjustment;
export const isOwnCost = (run: Typed): boolean => traitsOf(run).isOwnCost;
export const isAdvance = (run: Typed): boolean => traitsOf(run).calculation === "advance";
export const isReversal = (run: Typed): boolean => traitsOf(run).calculation === "reversal";
export const isCorrection = (run: Typed): boolean => traitsOf(run).calculation === "correction";

/** An SQL condition on a run's `type` column: the type has this trait, or this value of it. */
export function runsWith<Trait extends keyof RunTraits>(trait: Trait, value: RunTraits[Trait] | true = true): string {
  const types = Object.entries(RUN_TRAITS).flatMap(([type, traits]) => (traits[trait] === value ? `'${type}'` : []));
  return `type IN (${types.join(", ")})`;
}

export const runTypeNames = (): Record<RunType, string> => ({
  normal: t("Normal"),
  additional: t("Additional"),
  extra: t("Off-cycle"),
  manual: t("Cheque written by hand"),
  advance: t("Advance"),
  reversal: t("Reversal"),
  correction: t("Correction"),
  adjustment: t("Adjustment"),
  opening: t("Opening balances"),
});

/** A run's name, with its type unless that is normal. */
export const runTitle = ({ name, type }: { name: string; type: RunType }): string =>
  type === "normal" ? name : `${name} (${runTypeNames()[type].toLowerCase()})`;

/** What CSV and JSON call each type. Programs read them, so they keep the word "extra". */
export const runTypeNamesInData = (): Record<RunType, string> => ({ ...runTypeNames(), extra: t("Extra") });

export const runTitleInData = ({ name, type }: { name: string; type: RunType }): string =>
  type === "normal" ? name : `${name} (${runTypeNamesInData()[type].toLowerCase()})`;
