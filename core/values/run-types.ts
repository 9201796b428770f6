import { t } from "./translate.ts";

/** These are calculated, reviewed and posted. */
export const PAY_RUN_TYPES = ["normal", "additional", "extra", "manual", "advance", "reversal"] as const;

/** The last two change totals without paying anyone, and are posted as they are made. */
export type RunType = (typeof PAY_RUN_TYPES)[number] | "adjustment" | "opening";

/** Money goes to employees in it, so it can have a bank file and can be reversed. */
export const paysEmployees = ({ type }: { type: RunType }): boolean =>
  type !== "reversal" && type !== "adjustment" && type !== "opening";

export const runTypeNames = (): Record<RunType, string> => ({
  normal: t("Normal"),
  additional: t("Additional"),
  extra: t("Extra"),
  manual: t("Cheque written by hand"),
  advance: t("Advance"),
  reversal: t("Reversal"),
  adjustment: t("Adjustment"),
  opening: t("Opening balances"),
});

/** A run's name, with its type unless that is normal. */
export const runTitle = ({ name, type }: { name: string; type: RunType }): string =>
  type === "normal" ? name : `${name} (${runTypeNames()[type].toLowerCase()})`;
