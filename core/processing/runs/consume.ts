import { isDeepStrictEqual } from "node:util";
import { isPayOutLeftOut } from "../../calculation/gross-to-net/accumulators.ts";
import { EVENTUALLY } from "../../calculation/gross-to-net/rates.ts";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { idFilter } from "../../platform/store/store.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { detailsOf, readEmployees, writeEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { batchTotals } from "../../records/hours/batch.ts";
import { linesPaidIn, PAID_LINES } from "../../records/hours/keyed-for.ts";
import { OWN_OVERRIDES, readOverrides, writeOverrides } from "../../records/hours/overrides.ts";
import { closesPeriod, traitsOf } from "../../values/run-types.ts";
import { isBackPayCode } from "../back-pay/owed.ts";
import { employeesPaidIn } from "../payments/posted-pay.ts";
import type { Run } from "../payments/run.ts";
import { PAYING_OUT_THIS_TIME } from "./bases.ts";
import { unconvertedFigures } from "./unconverted.ts";

// What posting a run uses up or brings to an end.

/** Changes some employees' records, where `changesOf` gives anything new. */
function changeEmployees(
  { store, record }: Context,
  ids: readonly number[],
  changesOf: (employee: Employee) => Partial<Employee>,
): void {
  for (const employee of readEmployees(store, ids)) {
    const changed = { ...employee, ...changesOf(employee) };
    if (isDeepStrictEqual(changed, employee)) continue;
    record({
      subject: `employee ${employee.number}`,
      before: employee,
      after: writeEmployee(store, detailsOf(changed), employee),
    });
  }
}

/** Ends the pay-outs that were for this time only. One whose earning was left out of the run is still to be paid. */
function endPayOuts(
  context: Context,
  codes: Codes,
  leftOut: ReadonlySet<string>,
  scope: readonly number[] | null,
): void {
  const waiting = codes.accumulators.flatMap((each) => (isPayOutLeftOut({ ...codes, leftOut }, each) ? each.code : []));
  const payingOut = context.store.column<number>(PAYING_OUT_THIS_TIME).filter((id) => scope?.includes(id) ?? true);
  changeEmployees(context, payingOut, ({ accumulators }) => ({
    accumulators: accumulators.map((own) =>
      own.pay === "this-time" && !waiting.includes(own.code) ? { ...own, pay: "never" } : own,
    ),
  }));
}

/** Puts people on leave if the run says so, and marks as terminated those whose last day it has reached. */
function updateStatuses(context: Context, run: Run): void {
  const { store } = context;
  if (traitsOf(run).paysAhead && run.options.thenOnLeave)
    changeEmployees(context, employeesPaidIn(store, run.id), ({ status }) =>
      status === "active" ? { status: "on-leave" } : {},
    );
  if (!closesPeriod(run)) return;
  const leaving = store.column<number>(
    `SELECT id FROM employees WHERE status <> 'terminated' AND NOT instr(details, '"terminationDate":null')`,
  );
  changeEmployees(context, leaving, (employee) =>
    (lastDayOf(employee) ?? EVENTUALLY) <= run.periodEnd ? { status: "terminated" } : {},
  );
}

/** Uses up what was keyed for those in the run. Everyone else's waits for their next one. */
export function consumeKeyed(context: Context, run: Run): void {
  const { store } = context;
  const scope = closesPeriod(run) ? run.options.employeeIds : employeesPaidIn(store, run.id);
  const [codes, leftOut, paid] = [readCodes(store), new Set(run.options.leftOut), linesPaidIn(store, run)];
  endPayOuts(context, codes, leftOut, scope);
  updateStatuses(context, run);
  const [chosen, parameter] = idFilter("employeeId", scope);
  store.run(`UPDATE keyedLines SET runId = ? WHERE ${PAID_LINES} AND ${chosen}`, run.id, ...paid, parameter);
  store.run("UPDATE keyedLines SET keyedFor = 'normal' WHERE runId IS NULL AND keyedFor = ? AND workedOn > ?", ...paid);
  store.run(
    `DELETE FROM overrides WHERE rowid IN (SELECT rowid FROM overrides WHERE ${OWN_OVERRIDES} AND ${chosen})`,
    paid[0],
    parameter,
  );
  if (!leftOut.has([...codes.earnings.values()].find(isBackPayCode)?.code ?? ""))
    store.run(`DELETE FROM backPay WHERE approved AND ${chosen}`, parameter);
  if (closesPeriod(run) || !store.exists("SELECT 1 FROM keyedLines WHERE runId IS NULL"))
    store.run("DELETE FROM settings WHERE name = ?", batchTotals.name);
  if (closesPeriod(run)) store.run("DELETE FROM settings WHERE name = ?", unconvertedFigures.name);
}

/** Uses up the amounts that were keyed for an advance run. Other overrides wait for the pay. */
export function consumeAdvances(store: Store, run: Run): void {
  const advances = readCodes(store).deductions.flatMap(({ code, advance }) =>
    advance && !run.options.leftOut.includes(code) ? code : [],
  );
  for (const [employeeId, overrides] of readOverrides(store)) {
    if (run.options.employeeIds?.includes(employeeId) === false) continue;
    writeOverrides(store, employeeId, {
      ...overrides,
      deductions: overrides.deductions.filter(({ code }) => !advances.includes(code)),
    });
  }
}
