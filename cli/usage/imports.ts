import type { Command } from "commander";
import { InvalidArgumentError } from "commander";
import { add, choice, wholeNumber, writing } from "./parts.ts";

const collect = (text: string, earlier: string[] = []): string[] => {
  if (!text.includes("=")) throw new InvalidArgumentError("Give a name, an equals sign and a value.");
  return [...earlier, text];
};

const KINDS = "employees, hours, timesheet, rates, deductions, accumulators, opening-balances, ei-history";

export function addImports(program: Command): void {
  add(
    program,
    "import <file> <kind> <data>",
    `import CSV, fixed-width or xlsx, all rows or none; kind: ${KINDS} or a saved profile`,
  )
    .option("--dry-run", "check the data and change nothing")
    .option("--json", "print the result as JSON")
    .option("--rejects <path>", "load the good rows, and write the others here")
    .option("--force", "replace the --rejects file, or the profile of --save-profile, if it exists")
    .option(
      "--replace",
      "hours: drop what is already keyed for the same employees and earnings; timesheet: drop imported days that it lacks",
    )
    .option("--again", "add the figures of a file that was loaded before once more")
    .option("--date <date>", "opening balances: their date, YYYY-MM-DD (default: the pay date before the next)")
    .addOption(choice("--date-order <order>", "how to read 03/04/2026 or 26-03-04", ["dmy", "mdy", "ymd"]))
    .addOption(choice("--decimal-mark <mark>", "how to read 1,250", [".", ","]))
    .addOption(choice("--subtotals <action>", "what to do with rows that may be totals of others", ["skip", "keep"]))
    .addOption(
      choice("--past-days <action>", "timesheet: pay days of a paid period, or only record them", ["pay", "record"]),
    )
    .addOption(
      choice("--short-days <decision>", "timesheet: whether short days get the call-in minimum", ["owed", "waived"]),
    )
    .option("--pivot <year>", "the latest year that two digits can mean", wholeNumber)
    .option("--encoding <name>", "the file's encoding, if it is guessed wrongly")
    .option("--sheet <name>", "the sheet of a workbook")
    .option(
      "--column <header=name>",
      "read a column, by header or number, as a known one; no name leaves it out",
      collect,
    )
    .option("--constant <name=value>", "a value for a column that is missing or blank", collect)
    .option("--alias <name:from=to>", "read one value of a column as another", collect)
    .option("--save-profile <name>", "keep these choices as a profile")
    .option("--expect-rows <count>", "refuse unless the file has so many rows", wholeNumber)
    .option("--expect-hours <hours>", "refuse unless its hours add up to this")
    .option("--expect-amount <amount>", "refuse unless its amounts add up to this")
    .action(async (file, kind, data, options) =>
      (await import("../commands/import.ts")).importData(file, kind, data, options),
    );

  add(program, "imports <file>", "list what has been imported, or undo an import")
    .option("--undo <id>", "undo this import, if no pay has been posted with it", wholeNumber)
    .option("--json", "print the list as JSON")
    .action(async (file, options) => (await import("../commands/import-history.ts")).importHistory(file, options));

  add(program, "profiles <file>", "list the import and export profiles, or load GrandMaster's forms")
    .option("--load <ini>", "a PAYROLL.INI whose forms become profiles")
    .option("--force", "replace profiles of the same names")
    .option("--earning <number=code>", "the code for one of GrandMaster's earning numbers", collect)
    .option("--deduction <number=code>", "the same for a deduction", collect)
    .option("--accumulator <number=code>", "the same for an accumulator", collect)
    .action(async (file, options) => (await import("../commands/profiles.ts")).profiles(file, options));

  writing(
    add(program, "export <file> <what>", "export by a saved profile, employees as CSV, or all of the payroll as a zip"),
  )
    .option("--out <path>", "where to write it (default: standard output)")
    .action(async (file, what, options, command: Command) => {
      if (what === "all" && !options.out) command.error("error: all is a zip file, so name it with --out");
      await (await import("../commands/export.ts")).exportData(file, what, options);
    });
}
