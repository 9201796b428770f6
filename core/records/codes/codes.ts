import type { AccumulatorCode, DeductionCode } from "../../calculation/gross-to-net/codes.ts";
import type { Pricing, Scales } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { withStoredDefaults } from "../../platform/store/stored-json.ts";
import { earningsTable } from "../company/earnings-table.ts";
import type { StoredCode } from "./schema.ts";
import { codeSchema } from "./schema.ts";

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
  return store.all<CodeRow>(sql).map(({ rules, liabilityAccount, ...columns }) =>
    withStoredDefaults(codeSchema, {
      ...columns,
      ...(liabilityAccount === null ? {} : { liabilityAccount }),
      ...JSON.parse(rules),
    }),
  );
}

export interface Codes extends Pricing {
  /** The deductions, in order of priority. */
  deductions: readonly DeductionCode[];
  accumulators: readonly AccumulatorCode[];
}

export const codesFrom = (all: readonly StoredCode[], scales: Scales): Codes => ({
  earnings: new Map(all.filter((code) => code.kind === "earning").map((code) => [code.code, code])),
  scales,
  deductions: all.filter((code) => code.kind === "deduction").sort((a, b) => a.priority - b.priority),
  accumulators: all.filter((code) => code.kind === "accumulator"),
});

export const readCodes = (store: Store): Codes => codesFrom(listCodes(store), earningsTable.read(store).scales);
