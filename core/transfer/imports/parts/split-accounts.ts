import { USUAL_CHARGE } from "../../../calculation/gross-to-net/earnings.ts";
import type { EmployeeEarning, Share } from "../../../calculation/gross-to-net/terms.ts";
import { t } from "../../../values/translate.ts";
import { type Row, refuseCell } from "../rows.ts";

const SHARE = /^(\S+?) ?[=: ] ?(\d{1,3}(?:[.,]\d{1,4})?) ?%?$/;

/** The earnings with the shares that a row gives, as in `5410=60;5420=40`. With no earning named, all of them get those. */
export function withSplitAccounts(earnings: EmployeeEarning[], row: Row): EmployeeEarning[] {
  const text = row.text("splitAccounts");
  if (!text) return earnings;
  const refuse = (message: string): never => refuseCell(row, "splitAccounts", message);
  const distribution = text
    .split(/[;|]/)
    .filter((part) => part.trim())
    .map((part): Share => {
      const [, glAccount = "", percent] = SHARE.exec(part.trim()) ?? [];
      if (!percent) return refuse(t("Write each account with its percent, such as 5410=60;5420=40."));
      return { ...USUAL_CHARGE, glAccount, percent: percent.replace(",", "."), amount: null, hours: null };
    });
  const named = row.code || row.text("earning");
  const isShared = ({ code }: EmployeeEarning): boolean => !named || code === named;
  if (!earnings.some(isShared)) refuse(t("This employee has no such earning to share. Give them its rate first."));
  return earnings.map((earning) => (isShared(earning) ? { ...earning, distribution } : earning));
}
