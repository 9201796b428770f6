import { t } from "./translate.ts";

export const RECORD_KINDS = ["employees", "earnings", "deductions", "accumulators", "accounts"] as const;
export const RECORD_ACTIONS = ["add", "change", "delete"] as const;
type RecordPrivilege = `${(typeof RECORD_KINDS)[number]}.${(typeof RECORD_ACTIONS)[number]}`;

export const recordKindNames = (): Record<(typeof RECORD_KINDS)[number], string> => ({
  employees: t("Employees"),
  earnings: t("Earnings"),
  deductions: t("Deductions"),
  accumulators: t("Balances"),
  accounts: t("GL accounts and jobs"),
});

export const recordActionNames = (): Record<(typeof RECORD_ACTIONS)[number], string> => ({
  add: t("Add"),
  change: t("Change"),
  delete: t("Delete"),
});

export const otherPrivilegeNames = () => ({
  "employees.view": t("View employees"),
  "pay.view": t("View pay data"),
  "rates.view": t("View pay rates"),
  "identity.view": t("View SINs and bank details"),
  "hours.key": t("Enter hours"),
  "runs.calculate": t("Set up and calculate runs"),
  "runs.post": t("Post runs"),
  "totals.adjust": t("Adjust totals"),
  "reports.run": t("Run reports"),
  "reports.define": t("Design reports"),
  import: t("Import"),
  export: t("Export"),
  journal: t("Export the journal"),
  banking: t("Bank files, cheques and reconciliation"),
  "remittances.record": t("Record remittances"),
  yearEnd: t("Year end and records of employment"),
  "company.change": t("Company set-up"),
  "rates.change": t("Install tax rates"),
  "audit.view": t("Read the audit trail"),
  verify: t("Check the file"),
  "backups.make": t("Back up"),
  "backups.restore": t("Restore"),
  supervise: t("Supervise: users, passwords and deleting the payroll"),
});

/**
 * Something that a user may do or see. Everyone has `company.view`: every screen needs the names of codes, accounts and
 * employees.
 */
export type Privilege = RecordPrivilege | keyof ReturnType<typeof otherPrivilegeNames> | "company.view";

export const privilegesOver = (...kinds: (typeof RECORD_KINDS)[number][]): Privilege[] =>
  kinds.flatMap((kind) => RECORD_ACTIONS.map((action): Privilege => `${kind}.${action}`));

export const PRIVILEGES: readonly Privilege[] = [
  "company.view",
  ...privilegesOver(...RECORD_KINDS),
  ...(Object.keys(otherPrivilegeNames()) as Privilege[]),
];

export function privilegeName(privilege: Privilege): string {
  const [kind, action] = privilege.split(".") as [(typeof RECORD_KINDS)[number], (typeof RECORD_ACTIONS)[number]];
  const named: Partial<Record<Privilege, string>> = otherPrivilegeNames();
  return (
    named[privilege] ??
    t("{{label}}: {{value}}", { label: recordKindNames()[kind], value: recordActionNames()[action] })
  );
}

export const EVERY_VIEW: readonly Privilege[] = ["employees.view", "pay.view", "rates.view", "identity.view"];
const SET_UP: readonly Privilege[] = [
  "company.change",
  "rates.change",
  ...privilegesOver("earnings", "deductions", "accumulators", "accounts"),
];

/** What a privilege cannot be used without. */
export function prerequisitesOf(privilege: Privilege): readonly Privilege[] {
  if (privilege === "supervise") return PRIVILEGES;
  if (privilege === "yearEnd") return [...EVERY_VIEW, "employees.change", "totals.adjust"];
  if (privilege === "import") return [...EVERY_VIEW, "employees.add", "employees.change", "hours.key", "totals.adjust"];
  if (["banking", "journal", "audit.view", "verify", "backups.make", "backups.restore"].includes(privilege))
    return EVERY_VIEW;
  if (["runs.calculate", "runs.post", "totals.adjust"].includes(privilege))
    return ["pay.view", "employees.view", "rates.view"];
  if (privilege === "remittances.record") return ["pay.view"];
  if (privilege === "reports.define") return ["reports.run", "employees.view"];
  if (privilege.startsWith("employees.") || privilege === "export") return ["employees.view"];
  return SET_UP.includes(privilege) ? ["rates.view"] : [];
}

export function withPrerequisites(chosen: readonly Privilege[]): Privilege[] {
  const all = new Set<Privilege>(["company.view", ...chosen, ...chosen.flatMap(prerequisitesOf)]);
  return PRIVILEGES.filter((privilege) => all.has(privilege));
}

/** The privileges that someone confined to a group can have. The rest act on the whole company. */
export const WITHIN_A_GROUP: readonly Privilege[] = [
  "company.view",
  ...EVERY_VIEW,
  "employees.change",
  "hours.key",
  "reports.run",
  "reports.define",
  "export",
];

export const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

/** What each of GrandMaster's levels loses from the one above. */
const LOST_AT: Record<number, readonly Privilege[]> = {
  2: ["supervise"],
  3: ["employees.delete"],
  4: ["employees.add", "import"],
  5: [
    "runs.calculate",
    "runs.post",
    "totals.adjust",
    "yearEnd",
    "banking",
    "journal",
    "remittances.record",
    "backups.make",
    "backups.restore",
  ],
  6: SET_UP,
};

export function privilegesAt(level: number): Privilege[] {
  if (level >= 8) return withPrerequisites(level === 8 ? ["pay.view", "reports.run"] : ["hours.key"]);
  const lost = LEVELS.slice(0, level).flatMap((each) => LOST_AT[each] ?? []);
  return PRIVILEGES.filter((privilege) => !lost.includes(privilege));
}

export const levelNames = (): Record<number, string> => ({
  1: t("1. Supervisor"),
  2: t("2. All but users"),
  3: t("3. As 2, without deleting employees"),
  4: t("4. As 3, without adding or importing"),
  5: t("5. As 4, without processing pay"),
  6: t("6. As 5, without company set-up"),
  7: t("7. The same as 6"),
  8: t("8. Views results only"),
  9: t("9. Enters hours only, and sees no rates"),
});
