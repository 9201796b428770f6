import type { AccumulatorCode, DeductionCode, EarningCode } from "../pay/codes.ts";
import type { Store } from "../store/store.ts";
import type { StoredCode } from "./schema.ts";

interface CodeRow {
  code: string;
  kind: string;
  name: string;
  expenseAccount: string;
  liabilityAccount: string | null;
  rules: string;
  version: number;
}

export function listCodes(store: Store): StoredCode[] {
  const sql = "SELECT code, kind, name, expenseAccount, liabilityAccount, rules, version FROM codes ORDER BY position";
  return store.all<CodeRow>(sql).map(({ rules, liabilityAccount, ...columns }) => ({
    ...columns,
    ...(liabilityAccount === null ? {} : { liabilityAccount }),
    ...JSON.parse(rules),
  }));
}

export interface Codes {
  earnings: Map<string, EarningCode>;
  /** In order of priority. */
  deductions: DeductionCode[];
  accumulators: AccumulatorCode[];
}

export function readCodes(store: Store): Codes {
  const all = listCodes(store);
  return {
    earnings: new Map(all.filter((code) => code.kind === "earning").map((code) => [code.code, code])),
    deductions: all.filter((code) => code.kind === "deduction").sort((a, b) => a.priority - b.priority),
    accumulators: all.filter((code) => code.kind === "accumulator"),
  };
}
