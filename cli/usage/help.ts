import { Help, type HelpConfiguration } from "commander";
import { t } from "../../core/values/translate.ts";

/** Commander's own words in the help, in the language in use. */
export function translatedHelp(): HelpConfiguration {
  const titles: Record<string, string> = {
    "Usage:": t("Usage:"),
    "Arguments:": t("Arguments:"),
    "Options:": t("Options:"),
    "Commands:": t("Commands:"),
  };
  const inWords = (text: string): string =>
    text.replace(/(?<=\(|, )default:/, t("default:")).replace("(choices:", `(${t("choices:")}`);
  return {
    styleTitle: (title) => titles[title] ?? title,
    optionDescription: (option) => inWords(new Help().optionDescription(option)),
    argumentDescription: (argument) => inWords(new Help().argumentDescription(argument)),
  };
}
