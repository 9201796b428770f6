import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../package.json" with { type: "json" };
import { addBackups } from "./usage/backups.ts";
import { addBanking } from "./usage/banking.ts";
import { addCorrectionsAndMail } from "./usage/corrections.ts";
import { addImports } from "./usage/imports.ts";
import { add, choice, requireUnlessListing, wholeNumber } from "./usage/parts.ts";
import { addReports } from "./usage/reports.ts";
import { addYearEnd } from "./usage/year-end.ts";

function portNumber(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("A port is at most 65535.");
  return Number(text);
}

const WITHOUT_USERS = ["serve", "deductions", "standards", "pay-types", "init", "sample"];
const FREQUENCIES = "weekly, biweekly, four-weekly, semi-monthly, monthly, quarterly, semi-annual or annual";

/**
 * Builds the command line from names and options alone. Each action is loaded when it runs, so that help is instant.
 */
export function createProgram(): Command {
  const program = new Command("tamarack")
    .description(packageJson.description)
    .version(packageJson.version)
    .exitOverride()
    .enablePositionalOptions();
  program.hook("preAction", async () => {
    if (process.env.TAMARACK_LANGUAGE?.startsWith("fr"))
      (await import("../core/platform/store/language.ts")).switchLanguage("fr");
  });

  program.argument("[file]", "a payroll to open in the app").action(async (file?: string) => {
    if (file && /^[a-z][a-z0-9-]*$/.test(file) && !(await import("node:fs")).existsSync(file)) {
      program.error(`error: '${file}' is neither a command nor a file; see tamarack --help`);
    }
    await (await import("./commands/app.ts")).openApp(file);
  });

  add(program, "serve [file]", "serve the app to a browser on this computer")
    .option("--port <number>", "the port (default: any free one)", portNumber, 0)
    .action(async (file, { port }) => void (await (await import("./commands/serve.ts")).serveApp(file, port)));

  add(program, "deductions [cases]", "statutory deductions for JSON Lines from a file or standard input")
    .option("--explain", "add every step")
    .action(async (cases, { explain = false }) =>
      (await import("./commands/deductions.ts")).deductions(cases, explain),
    );

  add(program, "standards [cases]", "employment standards for JSON Lines from a file or standard input")
    .option("--explain", "add the working")
    .action(async (cases, { explain = false }) => (await import("./commands/standards.ts")).standards(cases, explain));

  add(program, "init <file>", "make a new payroll")
    .requiredOption("--company <name>", "the employer's name")
    .requiredOption("--account <number>", "the CRA payroll account, such as 123456782RP0001")
    .requiredOption("--province <code>", "the usual province of employment, such as ON")
    .requiredOption("--frequency <frequency>", FREQUENCIES)
    .requiredOption("--first-pay-date <date>", "YYYY-MM-DD")
    .option("--first-period-end <date>", "YYYY-MM-DD (default: the first pay date)")
    .action(async (file, options) => (await import("./commands/create.ts")).init(file, options));

  add(program, "sample <file>", "make an invented company with posted runs and the next one keyed")
    .option("--employees <count>", "how many employees", wholeNumber, 25)
    .option("--runs <count>", "how many runs to post", wholeNumber, 3)
    .option("--year <year>", "the year of the first pay", wholeNumber, 2026)
    .option("--seed <number>", "the same seed gives the same company", wholeNumber, 1)
    .action(async (file, options) => (await import("./commands/create.ts")).sample(file, options));

  add(program, "pay-types", "list the kinds of pay, benefit and deduction")
    .option("--json", "print each with its treatment, as JSON")
    .action(async (options) => (await import("./commands/pay-types.ts")).payTypes(options));
  add(program, "add-code <file> <type> <code>", "add a code of a kind that pay-types lists").action(
    async (file, type, code) => (await import("./commands/pay-types.ts")).addCode(file, type, code),
  );

  add(program, "calculate <file>", "calculate the open run, or open the next")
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

  add(program, "proposals <file>", "list what the law adds to the open or next normal run")
    .option("--accept", "accept all that need no figure from you")
    .addOption(new Option("--all", "list those that are answered, or owe nothing, too").conflicts("accept"))
    .option("--json", "print them as JSON")
    .action(async (file, options) => (await import("./commands/proposals.ts")).proposals(file, options));

  add(program, "reverse <file>", "calculate a run that reverses posted pays, for post to post")
    .option("--run <run>", "a run such as 2026-3 (default: the last posted)")
    .requiredOption("--employee <number...>", "whose pay to reverse")
    .option("--pay-date <date>", "YYYY-MM-DD (default: that of the pay)")
    .option("--json", "print every payment as JSON")
    .action(async (file, options) => (await import("./commands/runs.ts")).reverse(file, options));

  add(program, "post <file>", "post the calculated run").action(async (file) =>
    (await import("./commands/runs.ts")).post(file),
  );

  addCorrectionsAndMail(program);
  addImports(program);
  addReports(program);
  addBanking(program);
  addYearEnd(program);
  addBackups(program);

  add(program, "verify <file>", "check the file's integrity, totals and audit trail").action(async (file) =>
    (await import("./commands/verify.ts")).verify(file),
  );

  add(program, "call [file] [command] [json]", "run any command of the table; JSON may be - for standard input")
    .option("--list", "name the commands")
    .action(async (file, name, json, options, command: Command) => {
      requireUnlessListing(command, { "argument 'file'": file, "argument 'command'": name });
      const table = await import("./commands/call.ts");
      await (options.list ? table.listCommands() : table.call(file, name, json));
    });

  for (const command of program.commands.filter((each) => !WITHOUT_USERS.includes(each.name()))) {
    command.option("--user <id>", "who you are, with any password in TAMARACK_PASSWORD");
    command.hook("preAction", async () => {
      const options = command.opts();
      if (options.user !== undefined) (await import("./session.ts")).actAs(options.user);
      // Actions hand their options on to commands, which take none that they do not know.
      delete options.user;
    });
  }
  return program;
}
