import type { Command } from "commander";
import { t } from "../../core/values/translate.ts";
import { add, choice, writing } from "./parts.ts";

const banking = () => import("../commands/banking.ts");
const reconciliation = () => import("../commands/reconciliation.ts");

export function addBanking(program: Command): void {
  writing(add(program, "eft <file>", t("write a posted run's bank file")))
    .option("--out <path>", t("where to write it"))
    .option("--replace", t("make a new file with a new number, after the bank has rejected the first"))
    .option("--profile <name>", t("a saved bank profile (default: the usual one)"))
    .option("--test", t("make a test file, which leaves the run still to be sent"))
    .option("--with <payroll...>", t("pay other payrolls' last posted runs too, or those named as PATH@2026-3"))
    .option("--dry-run", t("print the counts and totals, and make nothing"))
    .action(async (file, options, command: Command) => {
      if (!options.dryRun && options.out === undefined)
        command.error("error: required option '--out <path>' not specified");
      await (await banking()).eft(file, options);
    });

  writing(add(program, "journal <file>", t("write the journal entry of a posted run, or of several")))
    .option(
      "--format <format>",
      t("csv, iif, quickbooks-online, xero, sage50, sage300, business-central, or a saved layout"),
      "csv",
    )
    .option("--out <path>", t("where to write it (default: standard output)"))
    .option("--to-run <run>", t("the last of a range that starts at --run"))
    .option("--from <date>", t("the first pay date of a range"))
    .option("--to <date>", t("the last pay date of a range"))
    .option("--combined", t("one entry for the whole range"))
    .option("--accrual-on <date>", t("in place of runs: wages earned and unpaid on that day, and the reversal"))
    .addOption(
      choice("--benefits <department>", t("split them as the earnings are, or charge the home department"), [
        "split",
        "home",
      ]),
    )
    .option("--transaction-code <code>", t("for a layout's TRANSACTION field"))
    .option("--fiscal-period <period>", t("for a layout's FISCAL-PERIOD field"))
    .action(async (file, options) => (await banking()).journal(file, options));

  add(program, "journal-layout <file> <definition>", t("save a GrandMaster export definition as a journal layout"))
    .option("--name <name>", t("what to call it (default: the name of its first section)"))
    .action(async (file, definition, options) => (await banking()).journalLayout(file, definition, options));

  add(program, "reconcile <file> <statement>", t("match a bank statement, OFX or CSV, with the cheques on file"))
    .option("--dry-run", t("show what would match and change nothing"))
    .option("--json", t("print the result as JSON"))
    .option(
      "--columns <columns>",
      t("td, cibc, bmo, desjardins, or a list such as date=1,description=2,withdrawal=3,deposit=4"),
    )
    .option("--withdrawals-positive", t("with --columns: its one amount is positive for money that left"))
    .option("--account-ending <digits>", t("which account, if the file holds several"))
    .addOption(choice("--date-order <order>", t("how to read 03/04/2026"), ["dmy", "mdy"]))
    .addOption(choice("--decimal-mark <mark>", t("how to read 1,250"), [".", ","]))
    .option("--encoding <name>", t("the file's encoding, if it is guessed wrongly"))
    .action(async (file, statement, options) => (await reconciliation()).reconcile(file, statement, options));

  add(program, "export-cheques <file>", t("write the reconciliation's cheques as CSV"))
    .option("--first <number>", t("the lowest cheque number"))
    .option("--last <number>", t("the highest cheque number"))
    .option("--out <path>", t("where to write it (default: standard output)"))
    .option("--force", t("replace the --out file if it exists"))
    .action(async (file, options) => (await reconciliation()).exportCheques(file, options));
}
