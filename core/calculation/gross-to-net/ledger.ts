import { type GlLayout, partsOf, shapeProblem, writtenCode } from "../../values/gl-code.ts";
import { t } from "../../values/translate.ts";

export interface WageAccount {
  written: string;
  parts: readonly string[];
}

/** A code that was built and that the chart lacks. */
export interface UnlistedCode {
  written: string;
  /** The account whose name it takes. */
  namedAfter: string;
  problem: string | undefined;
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
  /** The unlisted codes that have been asked for since this was last called, in order. */
  takeUnlisted(): UnlistedCode[];
  /** Adds a code to `names` and `doubts`, as building it does. */
  note(code: UnlistedCode): void;
}

export function createLedger(layout: GlLayout, chart: readonly { number: string; name: string }[]): Ledger {
  const writtenOf = (account: string): string => writtenCode(layout, partsOf(layout, account));
  const names = new Map(chart.map(({ number, name }) => [writtenOf(number), name]));
  const doubts = new Map<string, string>();
  const listed = new Set(names.keys());
  const built = new Map<string, WageAccount & { unlisted: UnlistedCode | undefined }>();
  const asked = new Set<UnlistedCode>();
  const sources = layout.parts.length > 0 ? layout.parts.map(({ source }) => source) : ["account"];

  function note({ written, namedAfter, problem }: UnlistedCode): void {
    if (names.has(written)) return;
    if (problem) doubts.set(written, problem);
    names.set(written, names.get(namedAfter) ?? "");
  }

  const problemOf = (parts: string[]): string | undefined =>
    shapeProblem(layout, parts) ?? (layout.check === "list" ? t("It is not in the chart of accounts.") : undefined);

  /** Builds one code. `company` is the last resort for each part, and gives its name to a code that the chart lacks. */
  function build(key: string, company: string, partAt: (index: number) => string | undefined): WageAccount {
    let account = built.get(key);
    if (!account) {
      const parts = sources.map((_source, index) => partAt(index) || (partsOf(layout, company)[index] ?? ""));
      const written = writtenCode(layout, parts);
      const unlisted = listed.has(written)
        ? undefined
        : { written, namedAfter: writtenOf(company), problem: problemOf(parts) };
      account = { written, parts, unlisted };
      built.set(key, account);
      if (unlisted) note(unlisted);
    }
    if (account.unlisted) asked.add(account.unlisted);
    return account;
  }

  return {
    names,
    doubts,
    note,
    takeUnlisted() {
      const taken = [...asked];
      asked.clear();
      return taken;
    },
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
