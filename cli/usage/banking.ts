import type { Command } from "commander";
import { add, choice, writing } from "./parts.ts";

export function addBanking(program: Command): void {
  writing(add(program, "eft <file>", "write a posted run's bank file"))
    .requiredOption("--out <path>", "where to write it")
    .option("--replace", "make a new file with a new number, after the bank has rejected the first")
    .action(async (file, options) => (await import("../commands/banking.ts")).eft(file, options));

  writing(add(program, "journal <file>", "write a posted run's journal entry"))
    .addOption(choice("--format <format>", "the layout", ["csv"]).default("csv"))
    .option("--out <path>", "where to write it (default: standard output)")
    .action(async (file, options) => (await import("../commands/banking.ts")).journal(file, options));
}
