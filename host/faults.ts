import { withoutLongNumbers } from "../core/values/identifiers.ts";
import { Refusal, type RefusalData } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";

/** Any error in the one shape that callers know. What is no refusal is a fault in Tamarack. */
export function refusalOf(error: unknown): RefusalData {
  if (error instanceof Refusal) return error.toJSON();
  const detail = withoutLongNumbers(error instanceof Error ? error.message : String(error));
  return new Refusal(
    "internal",
    t("Tamarack met a fault of its own and stopped this step: {{detail}}", { detail }),
  ).toJSON();
}
