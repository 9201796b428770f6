import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Choices, OptionValue, ReportDefinition, ReportOption } from "./definition.ts";

function checked(option: ReportOption, given: OptionValue | undefined): OptionValue {
  const refuse = (choices: string): never => {
    throw new Refusal(
      "invalid",
      t("The option {{key}} takes one of: {{choices}}.", { key: option.key, choices }),
      `options.${option.key}`,
    );
  };
  if (option.kind === "choice") {
    const values = option.choices.map(({ value }) => value);
    if (given === undefined) return values[0] ?? "";
    return values.includes(String(given)) ? String(given) : refuse(values.join(", "));
  }
  if (option.kind === "text") return String(given ?? "");
  return ["true", "false"].includes(String(given ?? false)) ? String(given) === "true" : refuse("true, false");
}

/** A value for each of the report's options: the one given, or its default. */
export function filledOptions({ name, options = [] }: ReportDefinition, given: Choices["options"]): Choices["options"] {
  const key = Object.keys(given).find((each) => !options.some((option) => option.key === each));
  if (key !== undefined) {
    const choices = options.map((option) => option.key).join(", ") || t("none");
    throw new Refusal(
      "invalid",
      t("The report {{name}} has no option {{key}}. Its options are: {{choices}}.", { name, key, choices }),
      "options",
    );
  }
  return Object.fromEntries(options.map((option) => [option.key, checked(option, given[option.key])]));
}
