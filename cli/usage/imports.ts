import type { Command } from "commander";
import { add, choice } from "./parts.ts";

export function addImports(program: Command): void {
  add(program, "import <file> <kind> <data>", "import employees or hours from CSV: all rows or none")
    .option("--dry-run", "check the data and change nothing")
    .option("--json", "print the result as JSON")
    .option("--replace", "hours: drop what is already keyed for the same employees and earnings")
    .addOption(choice("--date-order <order>", "how to read 03/04/2026", ["dmy", "mdy"]))
    .addOption(choice("--decimal-mark <mark>", "how to read 1,250", [".", ","]))
    .option("--encoding <name>", "the file's encoding, if it is guessed wrongly")
    .action(async (file, kind, data, options) =>
      (await import("../commands/import.ts")).importData(file, kind, data, options),
    );
}
