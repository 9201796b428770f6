import { POSTING_PURPOSES } from "../../calculation/gross-to-net/posting.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { StarterNumbers } from "../../records/codes/starters.ts";
import { STARTER_NUMBERS, starterAccounts, starterCodes } from "../../records/codes/starters.ts";
import { type CompanyInput, saveCompany } from "../../records/company/company.ts";
import { saveGlAccount, savePostingAccounts } from "../../records/company/gl-accounts.ts";
import { saveNewCodes } from "./save-new-codes.ts";

/** Fills a new payroll. Purposes given the same number share one account. */
export function setUpPayroll(context: Context, company: CompanyInput, chosen: Partial<StarterNumbers> = {}): void {
  const numbers = { ...STARTER_NUMBERS, ...chosen };
  saveCompany(context, company, 0);
  for (const [number, sharing] of Map.groupBy(starterAccounts(), ({ key }) => numbers[key])) {
    saveGlAccount(context, {
      number,
      retired: false,
      name: sharing
        .map(({ name }) => name)
        .join(" / ")
        .slice(0, 100),
    });
  }
  savePostingAccounts(context, Object.fromEntries(POSTING_PURPOSES.map((purpose) => [purpose, numbers[purpose]])));
  saveNewCodes(context, starterCodes(company.province, numbers));
}
