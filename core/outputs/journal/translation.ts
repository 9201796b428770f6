import { z } from "zod";
import * as field from "../../values/fields.ts";
import { countMarks, filledResult, patternMatcher } from "../../values/patterns.ts";
import { t } from "../../values/translate.ts";

const MOST_STARS = 4;

const starsIn = (text: string): number => countMarks(text, "*");

const pattern = (text: z.ZodType<string, string | undefined>) =>
  text.refine((value) => starsIn(value) <= MOST_STARS, {
    error: () => t("Use * at most {{most}} times.", { most: MOST_STARS }),
  });

const ruleShape = { from: pattern(field.requiredText(70)), to: field.optionalText(160) };
const usesOnlyItsStars = [
  ({ from, to }: Rule) => starsIn(to) <= starsIn(from),
  {
    path: ["to"] as PropertyKey[],
    error: () => t("Each * here repeats a * of the pattern, and the pattern has fewer."),
  },
] as const;

export interface Rule {
  /** The pattern to match: `*` is any text and `?` any one character. */
  from: string;
  /** The replacement, in which `?` and `*` copy and `~` drops; blank leaves the code as it is. */
  to: string;
}

export const ruleSchema = z.strictObject(ruleShape).refine(...usesOnlyItsStars);

/**
 * A rule that translates an account. `name` is the vendor or customer that QuickBooks wants on a payable or receivable.
 */
export const accountRuleSchema = z
  .strictObject({ ...ruleShape, department: pattern(field.optionalText(60)), name: field.optionalText(100) })
  .refine(...usesOnlyItsStars);

/** Finds the first rule that matches, and gives it with its result filled in. */
export function translator<Own extends Rule & { department?: string }>(
  rules: readonly Own[],
): (code: string, department?: string) => Own | undefined {
  const compiled = rules.map((rule) => ({
    rule,
    code: patternMatcher(rule.from),
    department: patternMatcher(rule.department || "*"),
  }));
  const found = new Map<string, Own | undefined>();
  function find(code: string, department: string): Own | undefined {
    for (const each of compiled) {
      const captures = each.department(department) && each.code(code);
      if (captures) return { ...each.rule, to: filledResult(each.rule.to, code, captures) };
    }
    return undefined;
  }
  return (code, department = "") => {
    const key = `${code}\n${department}`;
    if (!found.has(key)) found.set(key, find(code, department));
    return found.get(key);
  };
}
