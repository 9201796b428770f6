import { Argument, type Command, Option } from "commander";
import { t } from "../../core/values/translate.ts";
import { add, choice, wholeNumber } from "./parts.ts";

export function addCorrectionsAndMail(program: Command): void {
  add(program, "correct <file>", t("calculate a run that corrects a posted pay, for post to post"))
    .option("--run <run>", t("a run such as 2026-3 (default: the last posted)"))
    .requiredOption("--employee <number>", t("whose pay to correct"))
    .option("--lines <data>", t("an hours file of all that should have been entered (default: as it was entered)"))
    .option("--use-record", t("use the rates, deductions and tax facts now on the employee's record"))
    .option("--never-paid", t("the pay's money never went out, so pay the whole right amount"))
    .addOption(
      choice("--pay-by <way>", t("how the difference is paid (default: usual)"), ["usual", "cheque", "next-pay"]),
    )
    .option("--pay-date <date>", t("YYYY-MM-DD (default: today)"))
    .option("--reason <text>", t("what was wrong, for the stub"))
    .option("--json", t("print the pay before and after as JSON"))
    .action(async (file, options) => (await import("../commands/correct.ts")).correct(file, options));

  add(program, "email <file>", t("e-mail stubs or T4s, with any password in TAMARACK_SMTP_PASSWORD"))
    .addArgument(new Argument("<document>", "what to send").choices(["stubs", "t4"]))
    .option("--run <run>", `stubs: ${t("a run such as 2026-3 (default: the last posted)")}`)
    .option("--year <year>", t("t4: the year (default: that of the last run)"), wholeNumber)
    .option("--from <address>", t("the sender (default: as set up in the payroll)"))
    .addOption(new Option("--smtp <url>", t("smtp://user@host:587 or smtps://user@host:465")).conflicts("drafts"))
    .option("--drafts <folder>", t("write .eml drafts there, and send nothing"))
    .option("--employee <number...>", t("only to these employees"))
    .option("--again", t("also to those who have had it"))
    .action(async (file, document, options) => (await import("../commands/email.ts")).email(file, document, options));
}
