import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../package.json" with { type: "json" };

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function portNumber(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("A port is at most 65535.");
  return Number(text);
}

const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);

const FREQUENCIES = "weekly, biweekly, four-weekly, semi-monthly, monthly, quarterly, semi-annual or annual";

/** Only names and options are here. Each action is loaded when it runs, so that help is instant. */
export function createProgram(): Command {
  const program = new Command("tamarack")
    .description(packageJson.description)
    .version(packageJson.version)
    .exitOverride()
    .enablePositionalOptions();
  const add = (usage: string, description: string): Command => program.command(usage).description(description);
  const writing = (command: Command): Command =>
    command
      .option("--run <run>", "a run such as 2026-3 (default: the last posted)")
      .option("--force", "replace the --out file if it exists");
  const requireUnlessListing = (command: Command, given: Record<string, string | undefined>): void => {
    const missing = Object.keys(given).find((name) => given[name] === undefined);
    if (missing && !command.opts().list) command.error(`error: missing required ${missing}`);
  };

  program.argument("[file]", "a payroll to open in the app").action(async (file?: string) => {
    if (file && /^[a-z][a-z0-9-]*$/.test(file) && !(await import("node:fs")).existsSync(file)) {
      program.error(`error: '${file}' is neither a command nor a file; see tamarack --help`);
    }
    await (await import("./commands/app.ts")).openApp(file);
  });

  add("serve [file]", "serve the app to a browser on this computer")
    .option("--port <number>", "the port (default: any free one)", portNumber, 0)
    .action(async (file, { port }) => void (await (await import("./commands/serve.ts")).serveApp(file, port)));

  add("deductions [cases]", "statutory deductions for JSON Lines from a file or standard input")
    .option("--explain", "add every step")
    .action(async (cases, { explain = false }) =>
      (await import("./commands/deductions.ts")).deductions(cases, explain),
    );

  add("init <file>", "make a new payroll")
    .requiredOption("--company <name>", "the employer's name")
    .requiredOption("--account <number>", "the CRA payroll account, such as 123456782RP0001")
    .requiredOption("--province <code>", "the usual province of employment, such as ON")
    .requiredOption("--frequency <frequency>", FREQUENCIES)
    .requiredOption("--first-pay-date <date>", "YYYY-MM-DD")
    .option("--first-period-end <date>", "YYYY-MM-DD (default: the first pay date)")
    .action(async (file, options) => (await import("./commands/create.ts")).init(file, options));

  add("sample <file>", "make an invented company with posted runs and the next one keyed")
    .option("--employees <count>", "how many employees", wholeNumber, 25)
    .option("--runs <count>", "how many runs to post", wholeNumber, 3)
    .option("--year <year>", "the year of the first pay", wholeNumber, 2026)
    .option("--seed <number>", "the same seed gives the same company", wholeNumber, 1)
    .action(async (file, options) => (await import("./commands/create.ts")).sample(file, options));

  add("import <file> <kind> <data>", "import employees or hours from CSV: all rows or none")
    .option("--dry-run", "check the data and change nothing")
    .option("--json", "print the result as JSON")
    .option("--replace", "hours: drop what is already keyed for the same employees and earnings")
    .addOption(choice("--date-order <order>", "how to read 03/04/2026", ["dmy", "mdy"]))
    .addOption(choice("--decimal-mark <mark>", "how to read 1,250", [".", ","]))
    .option("--encoding <name>", "the file's encoding, if it is guessed wrongly")
    .action(async (file, kind, data, options) =>
      (await import("./commands/import.ts")).importData(file, kind, data, options),
    );

  add("calculate <file>", "calculate the open run, or open the next")
    .addOption(
      choice("--type <type>", "the kind of run (default: the open one's, or normal)", [
        "normal",
        "additional",
        "extra",
        "advance",
        "manual",
      ]),
    )
    .option("--employee <number...>", "pay only these employees")
    .option("--cheque <number>", "manual: the number of the cheque that was written")
    .option("--period-start <date>", "YYYY-MM-DD (default: the calendar's)")
    .option("--period-end <date>", "YYYY-MM-DD (default: the calendar's)")
    .option("--pay-date <date>", "YYYY-MM-DD (default: the calendar's)")
    .option("--json", "print every payment as JSON")
    .action(async (file, options) => (await import("./commands/runs.ts")).calculate(file, options));

  add("reverse <file>", "calculate a run that reverses posted pays, for post to post")
    .option("--run <run>", "a run such as 2026-3 (default: the last posted)")
    .requiredOption("--employee <number...>", "whose pay to reverse")
    .option("--pay-date <date>", "YYYY-MM-DD (default: that of the pay)")
    .option("--json", "print every payment as JSON")
    .action(async (file, options) => (await import("./commands/runs.ts")).reverse(file, options));

  add("post <file>", "post the calculated run").action(async (file) => (await import("./commands/runs.ts")).post(file));

  writing(add("report [file] [name]", "write a report"))
    .option("--list", "name the reports")
    .option("--year <year>", "the last run posted in this year", wholeNumber)
    .addOption(choice("--format <format>", "the kind of file", ["pdf", "csv", "xlsx", "json"]))
    .option("--out <path>", "where to write it (default: standard output)")
    .action(async (file, name, options, command: Command) => {
      requireUnlessListing(command, {
        "argument 'file'": file,
        "argument 'name'": name,
        "option '--format'": options.format,
      });
      const outputs = await import("./commands/outputs.ts");
      await (options.list ? outputs.listReports() : outputs.report(file, name, options));
    });

  writing(add("eft <file>", "write a posted run's bank file"))
    .requiredOption("--out <path>", "where to write it")
    .option("--replace", "make a new file with a new number, after the bank has rejected the first")
    .action(async (file, options) => (await import("./commands/outputs.ts")).eft(file, options));

  writing(add("journal <file>", "write a posted run's journal entry"))
    .addOption(choice("--format <format>", "the layout", ["csv"]).default("csv"))
    .option("--out <path>", "where to write it (default: standard output)")
    .action(async (file, options) => (await import("./commands/outputs.ts")).journal(file, options));

  add("verify <file>", "check the file's integrity, totals and audit trail").action(async (file) =>
    (await import("./commands/verify.ts")).verify(file),
  );

  add("call [file] [command] [json]", "run any command of the table; JSON may be - for standard input")
    .option("--list", "name the commands")
    .action(async (file, name, json, options, command: Command) => {
      requireUnlessListing(command, { "argument 'file'": file, "argument 'command'": name });
      const table = await import("./commands/call.ts");
      await (options.list ? table.listCommands() : table.call(file, name, json));
    });

  return program;
}
