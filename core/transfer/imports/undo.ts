import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { deleteEmployee, saveEmployee } from "../../administration/set-up/save-employee.ts";
import { updateLines } from "../../administration/set-up/time-sheet-codes.ts";
import type { Context } from "../../platform/commands/command.ts";
import { withStoredDefaults } from "../../platform/store/stored-json.ts";
import { adjustmentPlan, postAdjustmentRun } from "../../processing/adjustments/run.ts";
import { readPayments } from "../../processing/payments/payments.ts";
import { hasPostedPay } from "../../processing/payments/posted-pay.ts";
import { postedRun } from "../../processing/payments/run.ts";
import { readLedger } from "../../processing/runs/terms.ts";
import { naming } from "../../records/employees/naming.ts";
import { detailsOf, readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { employeeSchema } from "../../records/employees/schema.ts";
import type { EmployeeSetUp } from "../../records/employees/set-up.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { addKeyedLine, keyedLineSchema } from "../../records/hours/keyed-lines.ts";
import { overridesOf, overridesSchema, writeOverrides } from "../../records/hours/overrides.ts";
import { removeImportedTime } from "../../records/timesheets/change-day.ts";
import { cents } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { listImports, nextAuditId } from "./history.ts";
import type { WaitingLine } from "./parts/lines.ts";
import type { ChangedPart } from "./parts/part.ts";

interface RecordedChange {
  employeeId: number;
  part: ChangedPart;
  found: string;
  made: string;
}

/** The shape of what an import found and left, for each part of an employee that it can change. */
export const CHANGE_SCHEMAS: Record<ChangedPart, z.ZodType> = {
  details: employeeSchema.nullable(),
  lines: z.array(keyedLineSchema.loose()).nullable(),
  overrides: overridesSchema.nullable(),
  totals: z.null(),
};

const changedSince = (): Refusal =>
  new Refusal(
    "conflict",
    t("They have been changed since this import. Undo any later import first, or correct them by hand."),
  );

/** Undoes an import's posted run. That never changes, so another run takes back its lines. */
function takeBackRun(context: Context, importId: number, name: string): number {
  const { store } = context;
  const run = postedRun(store, name);
  const sql = `SELECT later.name FROM payments JOIN lines ON lines.paymentId = payments.id
    JOIN payments AS again USING (employeeId) JOIN runs AS later ON later.id = again.runId
    JOIN lines AS same ON same.paymentId = again.id AND same.role = lines.role AND same.code = lines.code
    WHERE payments.runId = ? AND later.postedOrder > ?
      AND NOT EXISTS (SELECT 1 FROM imports WHERE undoAuditId IS NOT NULL AND later.id IN (imports.runId, undoRunId))`;
  const later = store.get<{ name: string }>(sql, run.id, run.postedOrder);
  if (later)
    throw new Refusal(
      "conflict",
      t("Run {{name}} has changed the same totals since. Undo that first, or adjust the totals.", later),
    );
  const entries = readPayments(store, run.id).map(
    ({ id: _id, gross: _gross, net: _net, cheque: _cheque, deposits: _deposits, lines, ...payee }) => ({
      payee,
      lines: lines.map((line) => ({ ...line, amount: cents(-line.amount), ticks: cents(-line.ticks) })),
    }),
  );
  const plan = adjustmentPlan(store, "opening", run.payDate, t("Import {{id}} undone", { id: importId }));
  // Naming the run makes slips treat these lines as they did the ones taken back.
  plan.options.reverses = run.name;
  return postAdjustmentRun(context, plan, readLedger(store), entries).id;
}

function restore(context: Context, setUp: EmployeeSetUp, employee: Employee, change: RecordedChange): void {
  const { store } = context;
  const [found, made] = [JSON.parse(change.found), JSON.parse(change.made)];
  for (const value of [found, made]) withStoredDefaults(CHANGE_SCHEMAS[change.part], value);
  if (change.part === "lines") {
    for (const line of found as WaitingLine[]) {
      const isUndone = store.get("SELECT 1 FROM imports WHERE id = ? AND undoAuditId IS NOT NULL", line.importId);
      if (!isUndone) addKeyedLine(store, employee.id, line, line.importId);
    }
  } else if (change.part === "overrides") {
    if (!isDeepStrictEqual(overridesOf(store, employee.id), made)) throw changedSince();
    writeOverrides(store, employee.id, found);
  } else if (change.part === "details") {
    if (!isDeepStrictEqual(detailsOf(employee), made)) throw changedSince();
    if (found) return void saveEmployee(context, setUp, found, employee);
    if (
      store.get(
        "SELECT 1 FROM keyedLines WHERE runId IS NULL AND employeeId = ? UNION SELECT 1 FROM overrides WHERE employeeId = ? UNION SELECT 1 FROM timeEntries WHERE employeeId = ?",
        employee.id,
        employee.id,
        employee.id,
      )
    ) {
      throw new Refusal(
        "conflict",
        t("Something is entered for their next pay. Remove it, or undo its import, first."),
      );
    }
    if (hasPostedPay(store, employee.id)) {
      throw new Refusal(
        "conflict",
        t("Balances have been posted for them, so their record is kept. Import a corrected file instead."),
      );
    }
    deleteEmployee(context, employee.id);
  }
}

/** Puts back all that an import changed, or nothing. */
export function undoImport(context: Context, { id }: { id: number }): null {
  const { store } = context;
  const [past] = listImports(store, id);
  if (!past) throw new Refusal("not-found", t("There is no import {{id}}.", { id }));
  if (past.status === "undone") throw new Refusal("wrong-state", t("This import has already been undone."));
  if (past.status === "posted")
    throw new Refusal(
      "wrong-state",
      t("A pay has been posted with what this import brought, so it cannot be undone. Import a correction instead."),
    );
  const lines = store.run("DELETE FROM keyedLines WHERE importId = ?", id) + removeImportedTime(store, id);
  if (past.kind === "timesheet") updateLines(context);
  const undoRunId = past.run ? takeBackRun(context, id, past.run) : null;
  const setUp = readEmployeeSetUp(context);
  // Records come last, since one that the import added is deleted.
  const changes = store.all<RecordedChange>(
    "SELECT * FROM importChanges WHERE importId = ? ORDER BY part = 'details'",
    id,
  );
  const employees = new Map(
    readEmployees(
      store,
      changes.map(({ employeeId }) => employeeId),
    ).map((employee) => [employee.id, employee]),
  );
  for (const [index, change] of changes.entries()) {
    context.progress(index, changes.length);
    const employee = employees.get(change.employeeId) as Employee;
    naming(employee, () => restore(context, setUp, employee, change));
  }
  store.run("DELETE FROM importChanges WHERE importId = ?", id);
  store.update("imports", { undoRunId, undoAuditId: nextAuditId(store) }, { id });
  context.record({ subject: `import ${id}`, after: { fileName: past.fileName, undone: true, linesRemoved: lines } });
  return null;
}
