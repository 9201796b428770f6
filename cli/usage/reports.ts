import type { Command } from "commander";
import { add, choice, requireUnlessListing, wholeNumber, writing } from "./parts.ts";

export function addReports(program: Command): void {
  writing(add(program, "report [file] [name]", "write a report"))
    .option("--list", "name the reports")
    .option("--to-run <run>", "with --run, the last of a range of runs")
    .option("--year <year>", "the whole year; for a report of one run, the year's last", wholeNumber)
    .option("--from <date>", "the first pay date of a range")
    .option("--to <date>", "the last pay date of a range")
    .option("--date <date>", "the day that balances go by")
    .option("--employee <number...>", "only these employees")
    .option("--department <name>", "only this department")
    .option("--sort <order>", "number, name, department, department-name, province, city, or a custom field")
    .option("--subtotals", "total each department, province or field that is sorted by")
    .option("--set <key=value...>", "the report's own options, which `call FILE reports.list` gives")
    .addOption(choice("--format <format>", "the kind of file", ["pdf", "csv", "xlsx", "json"]))
    .option("--out <path>", "where to write it (default: standard output)")
    .action(async (file, name, options, command: Command) => {
      requireUnlessListing(command, {
        "argument 'file'": file,
        "argument 'name'": name,
        "option '--format'": options.format,
      });
      const outputs = await import("../commands/reports.ts");
      await (options.list ? outputs.listReports(file) : outputs.report(file, name, options));
    });
}
