import { Command, InvalidArgumentError, Option } from "commander";
import { t } from "../core/values/translate.ts";
import packageJson from "../package.json" with { type: "json" };
import { addBackups } from "./usage/backups.ts";
import { addBanking } from "./usage/banking.ts";
import { addCorrectionsAndMail } from "./usage/corrections.ts";
import { translatedHelp } from "./usage/help.ts";
import { addImports } from "./usage/imports.ts";
import { add, choice, requireUnlessListing, wholeNumber } from "./usage/parts.ts";
import { addReports } from "./usage/reports.ts";
import { addYearEnd } from "./usage/year-end.ts";

function portNumber(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError(t("A port is at most 65535."));
  return Number(text);
}

const WITHOUT_USERS = ["serve", "deductions", "standards", "pay-types", "init", "sample"];
const FREQUENCIES = "weekly, biweekly, four-weekly, semi-monthly, monthly, quarterly, semi-annual, annual";

/**
 * Builds the command line from names and options alone. Each action is loaded when it runs, so that help is instant.
 */
export function createProgram(): Command {
  const program = new Command("tamarack")
    .description(t("Desktop payroll for Canadian employers"))
    .version(packageJson.version, undefined, t("output the version number"))
    .helpOption(undefined, t("display help for command"))
    .configureHelp(translatedHelp())
    .exitOverride()
    .enablePositionalOptions();

  program.argument("[file]", t("a payroll to open in the app")).action(async (file?: string) => {
    if (file && /^[a-z][a-z0-9-]*$/.test(file) && !(await import("node:fs")).existsSync(file)) {
      program.error(t("error: '{{file}}' is neither a command nor a file; see tamarack --help", { file }));
    }
    await (await import("./commands/app.ts")).openApp(file);
  });

  add(program, "serve [file]", t("serve the app to a browser on this computer"))
    .option("--port <number>", t("the port (default: any free one)"), portNumber, 0)
    .action(async (file, { port }) => void (await (await import("./commands/serve.ts")).serveApp(file, port)));

  add(program, "deductions [cases]", t("statutory deductions for JSON Lines from a file or standard input"))
    .option("--explain", t("add every step"))
    .action(async (cases, { explain = false }) =>
      (await import("./commands/deductions.ts")).deductions(cases, explain),
    );

  add(program, "standards [cases]", t("employment standards for JSON Lines from a file or standard input"))
    .option("--explain", t("add the working"))
    .action(async (cases, { explain = false }) => (await import("./commands/standards.ts")).standards(cases, explain));

  add(program, "init <file>", t("make a new payroll"))
    .requiredOption("--company <name>", t("the employer's name"))
    .requiredOption("--account <number>", t("the CRA payroll account, such as 123456782RP0001"))
    .requiredOption("--province <code>", t("the usual province of employment, such as ON"))
    .requiredOption("--frequency <frequency>", FREQUENCIES)
    .requiredOption("--first-pay-date <date>", t("YYYY-MM-DD"))
    .option("--first-period-end <date>", t("YYYY-MM-DD (default: the first pay date)"))
    .action(async (file, options) => (await import("./commands/create.ts")).init(file, options));

  add(program, "sample <file>", t("make an invented company with posted runs and the next one entered"))
    .option("--employees <count>", t("how many employees"), wholeNumber, 25)
    .option("--runs <count>", t("how many runs to post"), wholeNumber, 3)
    .option("--year <year>", t("the year of the first pay"), wholeNumber, 2026)
    .option("--seed <number>", t("the same seed gives the same company"), wholeNumber, 1)
    .action(async (file, options) => (await import("./commands/create.ts")).sample(file, options));

  add(program, "pay-types", t("list the kinds of pay, benefit and deduction"))
    .option("--json", t("print each with its treatment, as JSON"))
    .action(async (options) => (await import("./commands/pay-types.ts")).payTypes(options));
  add(program, "add-code <file> <type> <code>", t("add a code of a kind that pay-types lists")).action(
    async (file, type, code) => (await import("./commands/pay-types.ts")).addCode(file, type, code),
  );

  add(program, "calculate <file>", t("calculate the open run, or open the next"))
    .addOption(
      choice("--type <type>", t("the kind of run (default: the open one's, or normal)"), [
        "normal",
        "additional",
        "extra",
        "advance",
        "manual",
      ]),
    )
    .option("--employee <number...>", t("pay only these employees"))
    .option("--cheque <number>", t("manual: the number of the cheque that was written"))
    .option("--period-start <date>", t("YYYY-MM-DD (default: the calendar's)"))
    .option("--period-end <date>", t("YYYY-MM-DD (default: the calendar's)"))
    .option("--pay-date <date>", t("YYYY-MM-DD (default: the calendar's)"))
    .option("--json", t("print every payment as JSON"))
    .action(async (file, options) => (await import("./commands/runs.ts")).calculate(file, options));

  add(program, "proposals <file>", t("list what the law adds to the open or next normal run"))
    .option("--accept", t("accept all that need no figure from you"))
    .addOption(new Option("--all", t("list those that are answered, or owe nothing, too")).conflicts("accept"))
    .option("--json", t("print them as JSON"))
    .action(async (file, options) => (await import("./commands/proposals.ts")).proposals(file, options));

  add(program, "reverse <file>", t("calculate a run that reverses posted pays, for post to post"))
    .option("--run <run>", t("a run such as 2026-3 (default: the last posted)"))
    .requiredOption("--employee <number...>", t("whose pay to reverse"))
    .option("--pay-date <date>", t("YYYY-MM-DD (default: that of the pay)"))
    .option("--json", t("print every payment as JSON"))
    .action(async (file, options) => (await import("./commands/runs.ts")).reverse(file, options));

  add(program, "post <file>", t("post the calculated run")).action(async (file) =>
    (await import("./commands/runs.ts")).post(file),
  );

  addCorrectionsAndMail(program);
  addImports(program);
  addReports(program);
  addBanking(program);
  addYearEnd(program);
  addBackups(program);

  add(program, "verify <file>", t("check the file's integrity, totals and audit trail")).action(async (file) =>
    (await import("./commands/verify.ts")).verify(file),
  );

  add(program, "call [file] [command] [json]", t("run any command of the table; JSON may be - for standard input"))
    .option("--list", t("name the commands"))
    .action(async (file, name, json, options, command: Command) => {
      requireUnlessListing(command, { "argument 'file'": file, "argument 'command'": name });
      const table = await import("./commands/call.ts");
      await (options.list ? table.listCommands() : table.call(file, name, json));
    });

  for (const command of program.commands.filter((each) => !WITHOUT_USERS.includes(each.name()))) {
    command.option("--user <id>", t("who you are, with any password in TAMARACK_PASSWORD"));
    command.hook("preAction", async () => {
      const options = command.opts();
      if (options.user !== undefined) (await import("./session.ts")).actAs(options.user);
      // Actions hand their options on to commands, which take none that they do not know.
      delete options.user;
    });
  }
  return program;
}
