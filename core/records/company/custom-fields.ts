import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { type Problem, refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const VALUES: Record<string, z.ZodType> = {
  text: field.optionalText(120),
  number: field.decimal("-999999999", "999999999"),
  date: field.date,
};

/**
 * The company's own employee fields. A key is a type and a number, such as `number1`, by which deduction methods know
 * number fields.
 */
export const customFields = storedSetting("customFields", {
  fields: field.list(
    z.strictObject({
      key: field.matching(/^(text|number|date)[1-9]\d?$/, () => t("Choose a type."), String),
      name: field.requiredText(40),
    }),
    60,
  ),
});

export type CustomField = z.output<typeof customFields.schema>["fields"][number];

export function saveCustomFields(context: Context, input: z.output<typeof customFields.schema>) {
  const keys = input.fields.map(({ key }) => key);
  const dropped = customFields.read(context.store).fields.filter(({ key }) => !keys.includes(key));
  refuseProblems([
    ...repeats(
      keys,
      (index) => `fields.${index}.key`,
      (key) => t("{{code}} is listed twice. Remove one.", { code: key }),
    ),
    ...dropped.flatMap(({ key, name }) => {
      const holder = context.store.get<{ number: string }>(
        "SELECT number FROM employees WHERE details ->> ? <> ''",
        `$.custom.${key}`,
      );
      return holder
        ? {
            field: "fields",
            message: t("Employee {{number}} has a value in {{name}}. Clear it before removing the field.", {
              number: holder.number,
              name,
            }),
          }
        : [];
    }),
  ]);
  return customFields.save(context, input);
}

export const customValueProblems = (fields: readonly CustomField[], values: Record<string, string>): Problem[] =>
  Object.entries(values).flatMap(([key, value]) => {
    const message = fields.some((each) => each.key === key)
      ? VALUES[key.replace(/\d+$/, "")]?.safeParse(value).error?.issues[0]?.message
      : t("There is no such field.");
    return message ? { field: `custom.${key}`, message } : [];
  });
