import type { Command } from "commander";
import { add, choice, writing } from "./parts.ts";

const banking = () => import("../commands/banking.ts");
const reconciliation = () => import("../commands/reconciliation.ts");

export function addBanking(program: Command): void {
  writing(add(program, "eft <file>", "write a posted run's bank file"))
    .option("--out <path>", "where to write it")
    .option("--replace", "make a new file with a new number, after the bank has rejected the first")
    .option("--profile <name>", "a saved bank profile (default: the usual one)")
    .option("--test", "make a test file, which leaves the run still to be sent")
    .option("--with <payroll...>", "pay other payrolls' last posted runs too, or those named as PATH@2026-3")
    .option("--dry-run", "print the counts and totals, and make nothing")
    .action(async (file, options, command: Command) => {
      if (!options.dryRun && options.out === undefined)
        command.error("error: required option '--out <path>' not specified");
      await (await banking()).eft(file, options);
    });

  writing(add(program, "journal <file>", "write the journal entry of a posted run, or of several"))
    .option(
      "--format <format>",
      "csv, iif, quickbooks-online, xero, sage50, sage300, business-central, or a saved layout",
      "csv",
    )
    .option("--out <path>", "where to write it (default: standard output)")
    .option("--to-run <run>", "the last of a range that starts at --run")
    .option("--from <date>", "the first pay date of a range")
    .option("--to <date>", "the last pay date of a range")
    .option("--combined", "one entry for the whole range")
    .option("--accrual-on <date>", "in place of runs: wages earned and unpaid on that day, and the reversal")
    .addOption(
      choice("--benefits <department>", "split them as the earnings are, or charge the home department", [
        "split",
        "home",
      ]),
    )
    .option("--transaction-code <code>", "for a layout's TRANSACTION field")
    .option("--fiscal-period <period>", "for a layout's FISCAL-PERIOD field")
    .action(async (file, options) => (await banking()).journal(file, options));

  add(program, "journal-layout <file> <definition>", "save a GrandMaster export definition as a journal layout")
    .option("--name <name>", "what to call it (default: the name of its first section)")
    .action(async (file, definition, options) => (await banking()).journalLayout(file, definition, options));

  add(program, "reconcile <file> <statement>", "match a bank statement, OFX or CSV, with the cheques on file")
    .option("--dry-run", "show what would match and change nothing")
    .option("--json", "print the result as JSON")
    .option(
      "--columns <columns>",
      "td, cibc, bmo, desjardins, or a list such as date=1,description=2,withdrawal=3,deposit=4",
    )
    .option("--withdrawals-positive", "with --columns: its one amount is positive for money that left")
    .option("--account-ending <digits>", "which account, if the file holds several")
    .addOption(choice("--date-order <order>", "how to read 03/04/2026", ["dmy", "mdy"]))
    .addOption(choice("--decimal-mark <mark>", "how to read 1,250", [".", ","]))
    .option("--encoding <name>", "the file's encoding, if it is guessed wrongly")
    .action(async (file, statement, options) => (await reconciliation()).reconcile(file, statement, options));

  add(program, "export-cheques <file>", "write the reconciliation's cheques as CSV")
    .option("--first <number>", "the lowest cheque number")
    .option("--last <number>", "the highest cheque number")
    .option("--out <path>", "where to write it (default: standard output)")
    .option("--force", "replace the --out file if it exists")
    .action(async (file, options) => (await reconciliation()).exportCheques(file, options));
}
