const within = (parent: string, names: string): string[] => names.split(" ").map((name) => `${parent}/${name}/`);

/** The project's folders, lowest first. A file may import from its own folder and from those before it. */
export const FOLDER_ORDER: readonly string[] = [
  "core/values/",
  ...within("core/calculation", "statutory standards gross-to-net plausibility"),
  "core/platform/assets.ts",
  ...within("core/platform", "store commands files xml documents formulas mail"),
  ...within("core/records", "company lookups rates standards codes employees hours timesheets"),
  ...within("core/processing", "payments timesheets proposals corrections back-pay runs adjustments"),
  ...within("core/administration", "access backups set-up timesheets"),
  ...within(
    "core/outputs",
    "reports letters remittances government audit cheques banking reconciliation journal roe year-end",
  ),
  ...within("core/transfer", "imports parallel-run exports grandmaster corrected-hours"),
  ...within(
    "core/app",
    "verify opening-balances pay-types proposals set-up-check year-end-check home report-catalogue sample payroll-files delivery",
  ),
  "core/api.ts",
  "host/",
  "electron/",
  "cli/",
  "renderer/theme.ts",
  "renderer/styles.css",
  ...within("renderer", "api navigation session components forms pickers warnings documents language help"),
  ...within(
    "renderer",
    "mail pay pay-types cheques company employees corrections audit journal banking run reports roe year-end",
  ),
  ...within("renderer", "imports exports backups access welcome utilities home shell"),
  "renderer/main.tsx",
];
