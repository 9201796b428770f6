import type { Command } from "commander";
import { InvalidArgumentError } from "commander";
import { t } from "../../core/values/translate.ts";
import { add, choice, wholeNumber, writing } from "./parts.ts";

const collect = (text: string, earlier: string[] = []): string[] => {
  if (!text.includes("=")) throw new InvalidArgumentError(t("Give a name, an equals sign and a value."));
  return [...earlier, text];
};

const KINDS = "employees, hours, timesheet, rates, deductions, accumulators, opening-balances, ei-history";

export function addImports(program: Command): void {
  add(
    program,
    "import <file> <kind> <data>",
    t("import CSV, fixed-width or xlsx, all rows or none; kind: {{kinds}} or a saved profile", { kinds: KINDS }),
  )
    .option("--dry-run", t("check the data and change nothing"))
    .option("--json", t("print the result as JSON"))
    .option("--rejects <path>", t("load the good rows, and write the others here"))
    .option("--force", t("replace the --rejects file, or the profile of --save-profile, if it exists"))
    .option(
      "--replace",
      t(
        "hours: drop what is already entered for the same employees and earnings; timesheet: drop imported days that it lacks",
      ),
    )
    .option("--again", t("add the figures of a file that was loaded before once more"))
    .option("--date <date>", t("opening balances: their date, YYYY-MM-DD (default: the pay date before the next)"))
    .addOption(choice("--date-order <order>", t("how to read 03/04/2026 or 26-03-04"), ["dmy", "mdy", "ymd"]))
    .addOption(choice("--decimal-mark <mark>", t("how to read 1,250"), [".", ","]))
    .addOption(choice("--subtotals <action>", t("what to do with rows that may be totals of others"), ["skip", "keep"]))
    .addOption(
      choice("--past-days <action>", t("timesheet: pay days of a paid period, or only record them"), ["pay", "record"]),
    )
    .addOption(
      choice("--short-days <decision>", t("timesheet: whether short days get the call-in minimum"), ["owed", "waived"]),
    )
    .option("--pivot <year>", t("the latest year that two digits can mean"), wholeNumber)
    .option("--encoding <name>", t("the file's encoding, if it is guessed wrongly"))
    .option("--sheet <name>", t("the sheet of a workbook"))
    .option(
      "--column <header=name>",
      t("read a column, by header or number, as a known one; no name leaves it out"),
      collect,
    )
    .option("--constant <name=value>", t("a value for a column that is missing or blank"), collect)
    .option("--alias <name:from=to>", t("read one value of a column as another"), collect)
    .option("--save-profile <name>", t("keep these choices as a profile"))
    .option("--expect-rows <count>", t("refuse unless the file has so many rows"), wholeNumber)
    .option("--expect-hours <hours>", t("refuse unless its hours add up to this"))
    .option("--expect-amount <amount>", t("refuse unless its amounts add up to this"))
    .action(async (file, kind, data, options) =>
      (await import("../commands/import.ts")).importData(file, kind, data, options),
    );

  add(program, "imports <file>", t("list what has been imported, or undo an import"))
    .option("--undo <id>", t("undo this import, if no pay has been posted with it"), wholeNumber)
    .option("--json", t("print the list as JSON"))
    .action(async (file, options) => (await import("../commands/import-history.ts")).importHistory(file, options));

  add(program, "profiles <file>", t("list the import and export profiles, or load GrandMaster's forms"))
    .option("--load <ini>", t("a PAYROLL.INI whose forms become profiles"))
    .option("--force", t("replace profiles of the same names"))
    .option("--earning <number=code>", t("the code for one of GrandMaster's earning numbers"), collect)
    .option("--deduction <number=code>", t("the same for a deduction"), collect)
    .option("--accumulator <number=code>", t("the same for a balance, such as vacation pay"), collect)
    .action(async (file, options) => (await import("../commands/profiles.ts")).profiles(file, options));

  writing(
    add(
      program,
      "export <file> <what>",
      t("export by a saved profile, employees as CSV, or all of the payroll as a zip"),
    ),
  )
    .option("--out <path>", t("where to write it (default: standard output)"))
    .action(async (file, what, options, command: Command) => {
      if (what === "all" && !options.out) command.error("error: all is a zip file, so name it with --out");
      await (await import("../commands/export.ts")).exportData(file, what, options);
    });
}
