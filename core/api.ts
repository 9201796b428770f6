import type { z } from "zod";
import { accessCommands } from "./administration/access/commands.ts";
import { GUARD } from "./administration/access/guard.ts";
import { backupCommands } from "./administration/backups/commands.ts";
import { codeCommands } from "./administration/set-up/code-commands.ts";
import { companyCommands } from "./administration/set-up/company-commands.ts";
import { employeeCommands } from "./administration/set-up/employee-commands.ts";
import { timesheetCommands } from "./administration/timesheets/commands.ts";
import { deliveryCommands } from "./app/delivery/commands.ts";
import { homeCommands } from "./app/home/commands.ts";
import { reminderCommands } from "./app/home/reminders.ts";
import { payTypeCommands } from "./app/pay-types/commands.ts";
import { payrollCommands } from "./app/payroll-files/commands.ts";
import { proposalCommands } from "./app/proposals/commands.ts";
import { reportCommands } from "./app/report-catalogue/commands.ts";
import { checkCommands } from "./app/set-up-check/commands.ts";
import { verifyCommands } from "./app/verify/commands.ts";
import { yearEndCheckCommands } from "./app/year-end-check/commands.ts";
import { auditCommands } from "./outputs/audit/commands.ts";
import { bankingCommands } from "./outputs/banking/commands.ts";
import { chequeCommands } from "./outputs/cheques/commands.ts";
import { journalCommands } from "./outputs/journal/commands.ts";
import { letterCommands } from "./outputs/letters/commands.ts";
import { reconciliationCommands } from "./outputs/reconciliation/commands.ts";
import { remittanceCommands } from "./outputs/remittances/commands.ts";
import { payeeCommands } from "./outputs/remittances/payees.ts";
import { roeCommands } from "./outputs/roe/commands.ts";
import { yearEndCommands } from "./outputs/year-end/commands.ts";
import type { ChunkWriter, PayrollCommand, Progress, SessionCommand } from "./platform/commands/command.ts";
import { createDispatcher, type Dispatcher, type SessionOptions } from "./platform/commands/dispatcher.ts";
import { adjustmentCommands } from "./processing/adjustments/commands.ts";
import { overpaymentCommands } from "./processing/adjustments/overpayments.ts";
import { backPayCommands } from "./processing/back-pay/commands.ts";
import { runCommands } from "./processing/runs/commands.ts";
import { correctionCommands } from "./processing/runs/correction-commands.ts";
import { hoursCommands } from "./processing/runs/hours-commands.ts";
import { rateCommands } from "./records/rates/commands.ts";
import { standardsCommands } from "./records/standards/commands.ts";
import { correctedHoursCommands } from "./transfer/corrected-hours/commands.ts";
import { exportCommands } from "./transfer/exports/commands.ts";
import { grandmasterCommands } from "./transfer/grandmaster/commands.ts";
import { importCommands } from "./transfer/imports/commands.ts";
import { lookupCommands } from "./transfer/imports/lookup-tables.ts";
import { parallelRunCommands } from "./transfer/parallel-run/commands.ts";

/** Everything that the product can do. Names, inputs and results are promised to outside programs: add, never change. */
export const COMMANDS = {
  ...accessCommands,
  ...adjustmentCommands,
  ...auditCommands,
  ...backupCommands,
  ...backPayCommands,
  ...bankingCommands,
  ...checkCommands,
  ...chequeCommands,
  ...codeCommands,
  ...companyCommands,
  ...correctedHoursCommands,
  ...correctionCommands,
  ...deliveryCommands,
  ...employeeCommands,
  ...exportCommands,
  ...homeCommands,
  ...hoursCommands,
  ...importCommands,
  ...grandmasterCommands,
  ...journalCommands,
  ...letterCommands,
  ...lookupCommands,
  ...parallelRunCommands,
  ...reminderCommands,
  ...overpaymentCommands,
  ...payeeCommands,
  ...payrollCommands,
  ...payTypeCommands,
  ...proposalCommands,
  ...rateCommands,
  ...reconciliationCommands,
  ...remittanceCommands,
  ...reportCommands,
  ...roeCommands,
  ...runCommands,
  ...standardsCommands,
  ...timesheetCommands,
  ...verifyCommands,
  ...yearEndCheckCommands,
  ...yearEndCommands,
};

type Table = typeof COMMANDS;
export type CommandName = keyof Table;
export type Input<Name extends CommandName> = z.input<Table[Name]["input"]>;
export type Output<Name extends CommandName> =
  Table[Name] extends SessionCommand<infer _Schema, infer Result>
    ? Awaited<Result>
    : Table[Name] extends PayrollCommand<infer _Schema, infer _Result, infer Finished>
      ? Finished
      : never;

export interface Session extends Dispatcher {
  call<Name extends CommandName>(
    name: Name,
    input: Input<Name>,
    progress?: Progress,
    writeChunk?: ChunkWriter,
  ): Promise<Output<Name>>;
}

/** One user's way into the core, with at most one payroll open. */
export function createSession(options?: SessionOptions): Session {
  const dispatcher = createDispatcher(COMMANDS, GUARD, options);
  return { ...dispatcher, call: dispatcher.dispatch as Session["call"] };
}
