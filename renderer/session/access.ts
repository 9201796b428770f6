import { createContext, useContext } from "react";
import type { Output } from "../../core/api.ts";
import type { Privilege } from "../../core/values/privileges.ts";
import { privilegesOver } from "../../core/values/privileges.ts";

export type OpenPayroll = NonNullable<Output<"payroll.current">>;

export const PayrollContext = createContext<OpenPayroll | undefined>(undefined);
export const usePayroll = (): OpenPayroll => useContext(PayrollContext) as OpenPayroll;

/** Whether the user has any of these. The core decides; this only spares them screens that it would refuse. */
export function useCan(): (...privileges: Privilege[]) => boolean {
  const held = useContext(PayrollContext)?.user?.privileges ?? [];
  return (...privileges) => privileges.some((privilege) => held.includes(privilege));
}

/** The privileges that open each address; any one will do. What lies below an address needs them too. */
const OPENED_BY: Record<string, Privilege[]> = {
  "": ["pay.view"],
  run: ["hours.key", "pay.view"],
  "run/set-up": ["runs.calculate"],
  "run/hours": ["hours.key"],
  "run/hours/retroactive": ["runs.calculate"],
  "run/proposals": ["runs.calculate"],
  "run/review": ["pay.view"],
  "run/post": ["runs.post"],
  "run/history": ["pay.view"],
  "run/send": ["pay.view"],
  employees: ["employees.view"],
  "employees/new": ["employees.add"],
  "employees/change": ["employees.change"],
  "employees/groups": ["employees.change"],
  reports: ["reports.run"],

  "company/stationery": ["company.change"],
  "reports/design": ["reports.define"],
  "reports/letters": ["reports.define"],
  "reports/lookup-tables": ["company.change"],
  "reports/parallel-run": ["pay.view"],
  banking: ["banking"],

  journal: ["journal"],
  remittances: ["remittances.record"],
  "year-end": ["yearEnd"],
  "employees/roe": ["yearEnd"],
  "employees/leaving": ["yearEnd"],
  company: ["company.change", ...privilegesOver("earnings", "deductions", "accumulators", "accounts")],
  utilities: ["pay.view", "employees.view"],
  "utilities/import": ["import"],
  "utilities/opening-balances": ["totals.adjust"],
  "utilities/export": ["export"],
  "utilities/profiles": ["import"],
  "utilities/backups": ["backups.make", "backups.restore"],
  "utilities/users": ["supervise"],
  "utilities/audit": ["audit.view"],
  "utilities/verify": ["verify"],
};

export function useMayVisit(): (path: string) => boolean {
  const can = useCan();
  return (path) =>
    Object.entries(OPENED_BY).every(([start, privileges]) => !`${path}/`.startsWith(`${start}/`) || can(...privileges));
}
