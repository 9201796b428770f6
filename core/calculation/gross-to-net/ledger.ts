import { type GlLayout, partsOf, shapeProblem, writtenCode } from "../../values/gl-code.ts";
import { t } from "../../values/translate.ts";

export interface WageAccount {
  written: string;
  parts: readonly string[];
}

/** Builds whole GL codes, part by part, in the fall-back order. */
export interface Ledger {
  /**
   * The account for wages. Each part comes from the line's account, else its department and the employee's account,
   * else the earning's.
   */
  wages(earning: string, line: string, department: string, employee: string): WageAccount;
  /**
   * The account for an employer's cost. Each part comes from the employee's own account for it, else the wages'
   * account, else the company's.
   */
  cost(company: string, own: string, wages: WageAccount): string;
  whole(account: string): string;
  /** The chart's names, and a name for each code that has been built. */
  readonly names: ReadonlyMap<string, string>;
  /** Built codes that the ledger is likely to refuse, with the reason. */
  readonly doubts: ReadonlyMap<string, string>;
}

export function createLedger(layout: GlLayout, chart: readonly { number: string; name: string }[]): Ledger {
  const writtenOf = (account: string): string => writtenCode(layout, partsOf(layout, account));
  const names = new Map(chart.map(({ number, name }) => [writtenOf(number), name]));
  const doubts = new Map<string, string>();
  const built = new Map<string, WageAccount>();
  const sources = layout.parts.length > 0 ? layout.parts.map(({ source }) => source) : ["account"];

  /** Builds one code. `company` is the last resort for each part, and gives its name to a code that the chart lacks. */
  function build(key: string, company: string, partAt: (index: number) => string | undefined): WageAccount {
    const known = built.get(key);
    if (known) return known;
    const parts = sources.map((_source, index) => partAt(index) || (partsOf(layout, company)[index] ?? ""));
    const written = writtenCode(layout, parts);
    if (!names.has(written)) {
      const problem =
        shapeProblem(layout, parts) ?? (layout.check === "list" ? t("It is not in the chart of accounts.") : undefined);
      if (problem) doubts.set(written, problem);
      names.set(written, names.get(writtenOf(company)) ?? "");
    }
    built.set(key, { written, parts });
    return { written, parts };
  }

  return {
    names,
    doubts,
    wages: (earning, line, department, employee) =>
      build(
        `w\n${earning}\n${line}\n${department}\n${employee}`,
        earning,
        (index) =>
          partsOf(layout, line)[index] ||
          (sources[index] === "department" && department) ||
          partsOf(layout, employee)[index],
      ),
    cost: (company, own, wages) =>
      build(
        `c\n${company}\n${own}\n${wages.written}`,
        company,
        (index) => partsOf(layout, own)[index] || (sources[index] === "account" ? "" : wages.parts[index]),
      ).written,
    whole: (account) => build(account, account, () => "").written,
  };
}
