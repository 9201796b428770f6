import { z } from "zod";
import { advancePay } from "../../calculation/gross-to-net/advance.ts";
import { grossToNet } from "../../calculation/gross-to-net/gross-to-net.ts";
import { amountOf, type Role } from "../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { employeeProblems } from "../../records/employees/rules.ts";
import { type Employee, employeeSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp, withDefaults } from "../../records/employees/set-up.ts";
import { forThisRun, linesPaidIn } from "../../records/hours/keyed-for.ts";
import { overridesSchema } from "../../records/hours/overrides.ts";
import { keyedLinesSchema } from "../../records/hours/this-pay.ts";
import * as field from "../../values/fields.ts";
import { ZERO } from "../../values/money.ts";
import { Refusal, refuseProblems } from "../../values/refusal.ts";
import { isAdvance, traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { RunPlan } from "../payments/run.ts";
import { codeNamer } from "../payments/run.ts";
import { readBases } from "./bases.ts";
import { nextRun, usualPlan } from "./set-up.ts";
import { readRunTerms } from "./terms.ts";

/** A pay to preview. Whatever is given is used in place of what is on file. */
export const previewSchema = z
  .strictObject({
    employeeId: field.id,
    employee: employeeSchema,
    lines: keyedLinesSchema,
    overrides: overridesSchema,
    forThisRun,
  })
  .partial();

function employeeOf(context: Context, { employeeId, employee: draft }: z.output<typeof previewSchema>): Employee {
  const saved = employeeId === undefined ? undefined : readEmployee(context.store, employeeId);
  if (saved && !draft) return saved;
  if (!draft) throw new Refusal("invalid", t("Name an employee, or describe one."), "employeeId");
  const setUp = readEmployeeSetUp(context);
  const details = withDefaults(draft, setUp, saved);
  refuseProblems(employeeProblems(details, setUp));
  return { ...details, id: saved?.id ?? 0, version: 0 };
}

/** One employee's next pay, with nothing saved: in the open run if they can be in it, and else in the next normal one. */
export function previewedPay(
  context: Context,
  input: z.output<typeof previewSchema>,
): { plan: RunPlan; pay: Pay | undefined } {
  const { store } = context;
  const employee = employeeOf(context, input);
  const open = nextRun(store);
  const plan =
    traitsOf(open).period !== "given" && (open.options.employeeIds?.includes(employee.id) ?? true)
      ? open
      : usualPlan(store, "normal");
  const onFile = readBases(store, readRunTerms(store, plan), linesPaidIn(store, plan), [employee.id]).of(employee);
  // A line dated after the period waits for its own, unless it was imported.
  const isPaid = ({ code, workedOn }: KeyedLine): boolean =>
    !input.forThisRun ||
    (workedOn ?? "") <= plan.periodEnd ||
    onFile.keyed.some((line) => line.code === code && line.workedOn === workedOn);
  const basis = {
    ...onFile,
    keyed: input.lines?.filter(isPaid).concat(onFile.keyed.filter((line) => line.isFromTimesheet)) ?? onFile.keyed,
    overrides: input.overrides ?? onFile.overrides,
  };
  return { plan, pay: isAdvance(plan) ? advancePay(basis) : grossToNet(basis) };
}

/** The same, as a form shows it. */
export function previewPay(context: Context, input: z.output<typeof previewSchema>) {
  const { store } = context;
  const { plan, pay } = previewedPay(context, input);
  const { gross = ZERO, net = ZERO, lines = [] } = pay ?? {};
  const nameOf = codeNamer(Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name])));
  const named = (role: Role) =>
    [...new Set(lines.flatMap((line) => (line.role === role ? line.code : [])))].map((code) => ({
      code,
      name: nameOf(code),
      amount: amountOf(lines, role, code),
    }));
  return {
    type: plan.type,
    payDate: plan.payDate,
    gross,
    net,
    earnings: named("earning"),
    deductions: named("deduction"),
  };
}
