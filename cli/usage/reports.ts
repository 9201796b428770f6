import type { Command } from "commander";
import { t } from "../../core/values/translate.ts";
import { add, choice, requireUnlessListing, wholeNumber, writing } from "./parts.ts";

export function addReports(program: Command): void {
  writing(add(program, "report [file] [name]", t("write a report")))
    .option("--list", t("name the reports"))
    .option("--to-run <run>", t("with --run, the last of a range of runs"))
    .option("--year <year>", t("the whole year; for a report of one run, the year's last"), wholeNumber)
    .option("--from <date>", t("the first pay date of a range"))
    .option("--to <date>", t("the last pay date of a range"))
    .option("--date <date>", t("the day that balances go by"))
    .option("--employee <number...>", t("only these employees"))
    .option("--department <name>", t("only this department"))
    .option("--sort <order>", t("number, name, department, department-name, province, city, or a custom field"))
    .option("--subtotals", t("total each department, province or field that is sorted by"))
    .option("--set <key=value...>", t("the report's own options, which `call FILE reports.list` gives"))
    .addOption(choice("--format <format>", t("the kind of file"), ["pdf", "csv", "xlsx", "json"]))
    .option("--out <path>", t("where to write it (default: standard output)"))
    .action(async (file, name, options, command: Command) => {
      requireUnlessListing(command, {
        "argument 'file'": file,
        "argument 'name'": name,
        "option '--format'": options.format,
      });
      const outputs = await import("../commands/reports.ts");
      await (options.list ? outputs.listReports(file) : outputs.report(file, name, options));
    });

  const tools = () => import("../commands/report-tools.ts");
  add(program, "table <file> <name> <data>", t("save two columns with a header as a look-up table")).action(
    async (file, name, data) => (await tools()).table(file, name, data),
  );
  add(program, "letter <file> <template>", t("write a letter for each employee, from a saved letter or a text file"))
    .option("--employee <number...>", t("only these employees (default: all who have not left)"))
    .requiredOption("--out <path>", t("where to write the PDF"))
    .option("--force", t("replace the --out file if it exists"))
    .action(async (file, template, options) => (await tools()).letter(file, template, options));
  add(program, "compare <file> <data>", t("compare the calculated run with another system's register"))
    .option("--run <run>", t("a run such as 2026-3 (default: the calculated one, else the last posted)"))
    .option("--json", t("print the differences as JSON"))
    .action(async (file, data, options) => (await tools()).compare(file, data, options));
}
