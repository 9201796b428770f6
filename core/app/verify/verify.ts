import { firstBrokenAuditEntry } from "../../platform/commands/audit.ts";
import type { Progress } from "../../platform/commands/command.ts";
import { alteredRuns } from "../../platform/commands/run-digests.ts";
import type { Store } from "../../platform/store/store.ts";
import { RUN_LINES } from "../../processing/payments/posted-pay.ts";
import { LINES_AS_RUN_TOTALS, LINES_AS_TOTALS } from "../../processing/payments/totals.ts";
import { t } from "../../values/translate.ts";

const MOST_LISTED = 20;
type Found = Record<string, string | number>;

function structure(store: Store): string[] {
  const damage = store
    .all<{ integrity_check: string }>(`PRAGMA integrity_check(${MOST_LISTED})`)
    .map((row) => row.integrity_check);
  const orphans = store.all<Found>('SELECT DISTINCT "table", parent FROM pragma_foreign_key_check');
  return [
    ...damage.filter((detail) => detail !== "ok").map((detail) => t("The file is damaged: {{detail}}", { detail })),
    ...orphans.map((row) => t("Some rows of {{table}} refer to {{parent}} that are gone.", row)),
  ];
}

function payments(store: Store): string[] {
  const sum = (role: string): string =>
    `(SELECT coalesce(sum(amount), 0) FROM lines WHERE paymentId = payments.id AND role = '${role}')`;
  const sql = `SELECT name AS run, payments.number AS employee FROM payments JOIN runs ON runs.id = runId
    WHERE gross <> ${sum("earning")} OR net <> gross - ${sum("deduction")} OR net <> ${sum("net")}
      OR (series = '' AND net <> cheque + (SELECT coalesce(sum(amount), 0) FROM deposits WHERE paymentId = payments.id)) LIMIT ${MOST_LISTED}`;
  return store.all<Found>(sql).map((row) => t("The pay of employee {{employee}} in run {{run}} does not add up.", row));
}

function totals(store: Store): string[] {
  const sql = `SELECT (SELECT number FROM employees WHERE id = employeeId) AS employee, code FROM (
      ${LINES_AS_TOTALS} WHERE status = 'posted' UNION ALL SELECT year, employeeId, province, payrollAccount, role, code, -amount, -ticks FROM totals)
    GROUP BY year, employeeId, province, payrollAccount, role, code HAVING sum(amount) <> 0 OR sum(ticks) <> 0 LIMIT ${MOST_LISTED}`;
  return store
    .all<Found>(sql)
    .map((row) => t("The total of {{code}} for employee {{employee}} is not the sum of their posted pays.", row));
}

function runTotals(store: Store): string[] {
  const sql = `SELECT DISTINCT (SELECT name FROM runs WHERE id = runId) AS run FROM (
      ${LINES_AS_RUN_TOTALS} WHERE status = 'posted'
      UNION ALL SELECT runId, province, payrollAccount, role, code, -amount, -ticks FROM runTotals)
    GROUP BY runId, province, payrollAccount, role, code HAVING sum(amount) <> 0 OR sum(ticks) <> 0 LIMIT ${MOST_LISTED}`;
  return store.all<Found>(sql).map((row) => t("The totals of run {{run}} are not the sums of its pays.", row));
}

function journals(store: Store): string[] {
  const sql = `SELECT name AS run FROM ${RUN_LINES}
    GROUP BY runs.id HAVING sum(amount * ((debit IS NOT NULL) - (credit IS NOT NULL))) <> 0 LIMIT ${MOST_LISTED}`;
  return store.all<Found>(sql).map((row) => t("The journal entry of run {{run}} does not balance.", row));
}

function auditTrail(store: Store): string[] {
  const entry = firstBrokenAuditEntry(store);
  return entry === undefined ? [] : [t("The audit trail has been altered at entry {{entry}}.", { entry })];
}

export function verifyPayroll(store: Store, progress: Progress) {
  const all: [name: string, check: (store: Store) => string[]][] = [
    [t("The file is whole"), structure],
    [t("Every pay adds up"), payments],
    [t("Totals agree with posted pays"), (file) => [...totals(file), ...runTotals(file)]],
    [t("Every journal entry balances"), journals],
    [
      t("Posted pay is as it was posted"),
      (file) =>
        alteredRuns(file)
          .slice(0, MOST_LISTED)
          .map((run) => t("Run {{run}} has been altered since it was posted.", { run })),
    ],
    [t("The audit trail is unbroken"), auditTrail],
  ];
  const checks = all.map(([name, check], index) => {
    progress(index, all.length);
    return { name, problems: check(store) };
  });
  return { sound: checks.every(({ problems }) => problems.length === 0), checks };
}
