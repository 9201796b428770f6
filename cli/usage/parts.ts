import { type Command, InvalidArgumentError, Option } from "commander";
import { t } from "../../core/values/translate.ts";

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError(t("Give a whole number."));
  return Number(text);
}

export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

export const add = (program: Command, usage: string, description: string): Command =>
  program.command(usage).description(description);

export const writing = (command: Command): Command =>
  command
    .option("--run <run>", t("a run such as 2026-3 (default: the last posted)"))
    .option("--force", t("replace the --out file if it exists"));

export function requireUnlessListing(command: Command, given: Record<string, string | undefined>): void {
  const missing = Object.keys(given).find((name) => given[name] === undefined);
  if (missing && !command.opts().list) command.error(`error: missing required ${missing}`);
}
