import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { partsOf, shapeProblem } from "../../values/gl-code.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const MOST_CHARACTERS = 60;

const part = z.strictObject({
  name: field.requiredText(30),
  length: field.wholeNumber(1, MOST_CHARACTERS),
  justify: field.oneOf(["left", "right"]).default("right"),
  source: field.oneOf(["account", "department", "wages"]).default("account"),
});

export const glLayout = storedSetting("glLayout", {
  parts: field.list(part, 8),
  separator: field
    .matching(
      /^[!-/:-@[-`{-~]?$/,
      () => t("Use one mark, such as - or ., or nothing."),
      (text) => text.trim(),
    )
    .default("-"),
  fill: field.oneOf(["zero", "space"]).default("zero"),
  check: field.oneOf(["list", "shape"]).default("list"),
});

export function saveGlLayout(context: Context, layout: z.output<typeof glLayout.schema>) {
  const length = layout.parts.reduce((sum, each) => sum + each.length, 0);
  const misfits = context.store
    .all<{ number: string }>("SELECT number FROM glAccounts WHERE NOT retired")
    .flatMap(({ number }) => {
      const problem = shapeProblem(layout, partsOf(layout, number));
      return problem
        ? { field: "parts", message: t("Account {{number}} does not fit. {{problem}}", { number, problem }) }
        : [];
    });
  refuseProblems([
    ...problemIf(
      length > MOST_CHARACTERS,
      "parts",
      t("The parts add up to {{length}} characters, and the most is {{most}}.", { length, most: MOST_CHARACTERS }),
    ),
    ...problemIf(
      layout.parts.length > 0 && !layout.parts.some(({ source }) => source === "account"),
      "parts",
      t("At least one part must come from the account."),
    ),
    ...misfits,
  ]);
  return glLayout.save(context, layout);
}
