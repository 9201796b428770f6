import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";

/** Whether the company is in Quebec, or anyone works, is to move or was ever paid there. */
export function usesQuebec(store: Store): boolean {
  const { province, quebecAccount } = readCompany(store);
  const sql = `SELECT EXISTS (SELECT 1 FROM runTotals WHERE province = 'QC')
    OR EXISTS (SELECT 1 FROM employees WHERE province = 'QC' OR instr(moves, '"QC"'))`;
  return province === "QC" || Boolean(quebecAccount) || store.value<number>(sql) === 1;
}
