import type { Command } from "commander";
import { add, choice, requireUnlessListing, wholeNumber, writing } from "./parts.ts";

export function addReports(program: Command): void {
  writing(add(program, "report [file] [name]", "write a report"))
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
      const outputs = await import("../commands/reports.ts");
      await (options.list ? outputs.listReports() : outputs.report(file, name, options));
    });
}
