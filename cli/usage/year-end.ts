import type { Command } from "commander";
import { t } from "../../core/values/translate.ts";
import { add, choice, wholeNumber } from "./parts.ts";

const withContact = (command: Command): Command =>
  command
    .requiredOption("--out <path>", t("where to write it"))
    .option("--force", t("replace the --out file if it exists"))
    .option("--contact-name <name>", t("whom the agency may call; kept for next time"))
    .option("--contact-phone <number>", t("ten digits and any extension"))
    .option("--contact-email <address>", t("the contact's email address"));

export function addYearEnd(program: Command): void {
  for (const form of ["T4", "T4A"] as const) {
    withContact(
      add(
        program,
        `${form.toLowerCase()} <file>`,
        t("create the year's slips if need be, and write the CRA's {{form}} XML", { form }),
      ),
    )
      .requiredOption("--year <year>", t("the year of the pay dates"), wholeNumber)
      .addOption(
        choice("--dental-code <code>", t("for slips that have no code of their own"), ["1", "2", "3", "4", "5"]),
      )
      .addOption(
        choice("--kind <kind>", t("which slips (default: those waiting, originals first)"), ["original", "amended"]),
      )
      .option("--note <text>", t("why slips are amended"))
      .option("--filed", t("mark the file as filed, so that later changes make amendments"))
      .action(async (file, options) => (await import("../commands/year-end.ts")).slips(file, { ...options, form }));
  }

  add(program, "rl1 <file>", t("write Revenu Québec's RL-1 XML, which needs certification numbers"))
    .requiredOption("--year <year>", t("the year of the pay dates"), wholeNumber)
    .requiredOption("--out <path>", t("where to write it"))
    .option("--force", t("replace the --out file if it exists"))
    .option("--transmitter <number>", t("NP and six digits; kept for next time, like the next four"))
    .option("--first-slip <number>", t("the first eight digits of your series of slip numbers"))
    .option("--certification <number>", t("RQ-YY-NN-NNN"))
    .option("--partner-id <id>", t("16 characters"))
    .option("--product-id <id>", t("16 characters"))
    .addOption(
      choice("--kind <kind>", t("which slips (default: those waiting, in this order)"), [
        "original",
        "amended",
        "cancelled",
      ]),
    )
    .option("--filed", t("mark the file as filed, so that later changes make amendments"))
    .action(async (file, options) => (await import("../commands/year-end.ts")).rl1(file, options));

  add(program, "quebec-rates <file>", t("fill a year's Quebec income tax from the year before"))
    .requiredOption("--year <year>", t("the year to fill"), wholeNumber)
    .requiredOption("--indexation <percent>", t("the indexation rate in guide TP-1015.F, such as 2.05"))
    .action(async (file, options) => (await import("../commands/year-end.ts")).quebecRates(file, options));

  withContact(add(program, "roe <file>", t("write records of employment for ROE Web")))
    .requiredOption("--employee <number...>", t("whose records"))
    .requiredOption("--reason <code>", t("block 16, such as A00"))
    .option("--last-day <date>", t("YYYY-MM-DD (default: the termination date, else the end of the last period paid)"))
    .option("--recall-date <date>", t("YYYY-MM-DD, if it is known"))
    .option("--comment <text>", t("block 18"))
    .option("--amends <serial>", t("the serial number of the record that this one amends"))
    .action(async (file, options) => (await import("../commands/year-end.ts")).roe(file, options));
}
