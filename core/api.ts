import type { z } from "zod";
import { accessCommands } from "./access/commands.ts";
import { GUARD } from "./access/guard.ts";
import { adjustmentCommands } from "./adjustments/commands.ts";
import { auditCommands } from "./audit/commands.ts";
import { backPayCommands } from "./back-pay/commands.ts";
import { backupCommands } from "./backups/commands.ts";
import { bankingCommands } from "./banking/commands.ts";
import { chequeCommands } from "./cheques/commands.ts";
import { codeCommands } from "./codes/commands.ts";
import type { Outlet, PayrollCommand, Progress, SessionCommand } from "./commands/command.ts";
import { createDispatcher, type Dispatcher, type SessionOptions } from "./commands/dispatcher.ts";
import { companyCommands } from "./company/commands.ts";
import { employeeCommands } from "./employees/commands.ts";
import { exportCommands } from "./exports/commands.ts";
import { homeCommands } from "./home/commands.ts";
import { hoursCommands } from "./hours/commands.ts";
import { importCommands } from "./imports/commands.ts";
import { journalCommands } from "./journal/commands.ts";
import { payrollCommands } from "./payroll/commands.ts";
import { rateCommands } from "./rates/commands.ts";
import { reconciliationCommands } from "./reconciliation/commands.ts";
import { remittanceCommands } from "./remittances/commands.ts";
import { reportCommands } from "./reports/commands.ts";
import { roeCommands } from "./roe/commands.ts";
import { runCommands } from "./runs/commands.ts";
import { verifyCommands } from "./verify/commands.ts";
import { yearEndCommands } from "./year-end/commands.ts";

/** Everything that the product can do. Names, inputs and results are promised to outside programs: add, never change. */
export const COMMANDS = {
  ...accessCommands,
  ...adjustmentCommands,
  ...auditCommands,
  ...backupCommands,
  ...backPayCommands,
  ...bankingCommands,
  ...chequeCommands,
  ...codeCommands,
  ...companyCommands,
  ...employeeCommands,
  ...exportCommands,
  ...homeCommands,
  ...hoursCommands,
  ...importCommands,
  ...journalCommands,
  ...payrollCommands,
  ...rateCommands,
  ...reconciliationCommands,
  ...remittanceCommands,
  ...reportCommands,
  ...roeCommands,
  ...runCommands,
  ...verifyCommands,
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
    outlet?: Outlet,
  ): Promise<Output<Name>>;
}

/** One user's way into the core, with at most one payroll open. */
export function createSession(options?: SessionOptions): Session {
  const dispatcher = createDispatcher(COMMANDS, GUARD, options);
  return { ...dispatcher, call: dispatcher.dispatch as Session["call"] };
}
