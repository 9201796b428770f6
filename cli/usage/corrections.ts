import { Argument, type Command, Option } from "commander";
import { add, choice, wholeNumber } from "./parts.ts";

const RUN = "a run such as 2026-3 (default: the last posted)";

export function addCorrectionsAndMail(program: Command): void {
  add(program, "correct <file>", "calculate a run that corrects a posted pay, for post to post")
    .option("--run <run>", RUN)
    .requiredOption("--employee <number>", "whose pay to correct")
    .option("--lines <data>", "an hours file of all that should have been keyed (default: as it was keyed)")
    .option("--use-record", "use the rates, deductions and tax facts now on the employee's record")
    .option("--never-paid", "the pay's money never went out, so pay the whole right amount")
    .addOption(choice("--pay-by <way>", "how the difference is paid (default: usual)", ["usual", "cheque", "next-pay"]))
    .option("--pay-date <date>", "YYYY-MM-DD (default: today)")
    .option("--reason <text>", "what was wrong, for the stub")
    .option("--json", "print the pay before and after as JSON")
    .action(async (file, options) => (await import("../commands/correct.ts")).correct(file, options));

  add(program, "email <file>", "e-mail stubs or T4s, with any password in TAMARACK_SMTP_PASSWORD")
    .addArgument(new Argument("<document>", "what to send").choices(["stubs", "t4"]))
    .option("--run <run>", `stubs: ${RUN}`)
    .option("--year <year>", "t4: the year (default: that of the last run)", wholeNumber)
    .option("--from <address>", "the sender (default: as set up in the payroll)")
    .addOption(new Option("--smtp <url>", "smtp://user@host:587 or smtps://user@host:465").conflicts("drafts"))
    .option("--drafts <folder>", "write .eml drafts there, and send nothing")
    .option("--employee <number...>", "only to these employees")
    .option("--again", "also to those who have had it")
    .action(async (file, document, options) => (await import("../commands/email.ts")).email(file, document, options));
}
