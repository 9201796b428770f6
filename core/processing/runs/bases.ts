import { backPayLines } from "../../calculation/gross-to-net/back-pay.ts";
import { isRegularPay, placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Overrides } from "../../calculation/gross-to-net/terms.ts";
import { NO_OVERRIDES, type PayBasis, type RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { LinesPaid } from "../../records/hours/keyed-for.ts";
import { linesPaidIn, PAID_LINES } from "../../records/hours/keyed-for.ts";
import type { OwnedLine } from "../../records/hours/keyed-lines.ts";
import { linesToPay } from "../../records/hours/keyed-lines.ts";
import { readOverrides } from "../../records/hours/overrides.ts";
import { type Cents, ZERO } from "../../values/money.ts";
import { traitsOf } from "../../values/run-types.ts";
import { backPayOwed, readBackDated, retroactiveCodeOf } from "../back-pay/owed.ts";
import type { RunPlan } from "../payments/run.ts";
import { readTopUps } from "../proposals/answers.ts";
import { readTipsRule } from "../proposals/tips-rule.ts";
import { type Histories, readHistories } from "./pay-history.ts";

export interface EmployeeBasis extends PayBasis {
  employee: Employee;
  keyed: readonly OwnedLine[];
  /** Retroactive pay that is due, or overpaid, and is not in this pay. */
  backPayWaiting: Cents;
}

export const PAYING_OUT_THIS_TIME = `SELECT id FROM employees WHERE instr(details, '"pay":"this-time"')`;

/**
 * Whether overrides alone are a reason to pay someone. A refund, a benefit or a wanted net is; a message or a deduction
 * is not.
 */
const callsForPay = ({ grossUp, deductions, statutory }: Overrides): boolean =>
  grossUp !== null ||
  deductions.some(({ deduction, benefit }) => (deduction ?? 0) < 0 || benefit) ||
  Object.values(statutory).some((amount) => (amount ?? 0) < 0);

/** The ids of everyone with something to be paid. */
function employeesWithSomethingKeyed(store: Store, paid: LinesPaid): number[] {
  const sql = `SELECT employeeId FROM keyedLines WHERE ${PAID_LINES} UNION SELECT employeeId FROM backPay WHERE approved UNION ${PAYING_OUT_THIS_TIME}`;
  const overridden = [...readOverrides(store)].flatMap(([id, overrides]) => (callsForPay(overrides) ? id : []));
  return [...new Set([...store.column<number>(sql, ...paid), ...overridden])];
}

/** The employees whom a run is for. Null is everyone. */
export const scopeOf = (store: Store, run: RunPlan): number[] | null =>
  run.options.employeeIds ??
  (traitsOf(run).includes === "everyone" ? null : employeesWithSomethingKeyed(store, linesPaidIn(store, run)));

/** Reads what a run's pays are worked from, in a few queries however many employees there are. */
export function readBases(
  store: Store,
  run: RunTerms,
  paid: LinesPaid,
  employeeIds: readonly number[] | null,
): { of(employee: Employee): EmployeeBasis } & Omit<Histories, "of"> {
  const [waiting, overrides, backDated] = [
    linesToPay(store, paid, employeeIds),
    readOverrides(store, paid[0]),
    readBackDated(store),
  ];
  const histories = readHistories(store, run, employeeIds);
  const topUps = readTopUps(store, run);
  const tipsAreWages = readTipsRule(store, run);
  return {
    ...histories,
    of(employee) {
      const marked = backDated.get(employee.id);
      const { shortfalls = [], owed = ZERO } = marked ? backPayOwed(store, run, employee, marked.since) : {};
      const isPaid = marked?.approved === 1 && owed > 0 && !run.leftOut.has(retroactiveCodeOf(run).code);
      const history = histories.of(employee);
      return {
        run,
        employee: placedOn(employee, run.payDate),
        keyed: waiting.get(employee.id) ?? [],
        overrides: overrides.get(employee.id) ?? NO_OVERRIDES,
        backPay: isPaid ? backPayLines(retroactiveCodeOf(run).code, shortfalls) : [],
        backPayWaiting: isPaid ? ZERO : owed,
        topUps: isRegularPay({ run, history }) ? topUps.get(employee.id) : undefined,
        tipsAreWages: tipsAreWages(employee),
        history,
      };
    },
  };
}
