import { isRegularPay } from "../../calculation/gross-to-net/employment.ts";
import { healthTaxBase } from "../../calculation/gross-to-net/income.ts";
import type { PayLine, Totals } from "../../calculation/gross-to-net/lines.ts";
import { amountOf, totalsWith } from "../../calculation/gross-to-net/lines.ts";
import { ratesForPaidDays } from "../../calculation/gross-to-net/past-rates.ts";
import type { PayBasis, PayHistory, RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { StatutoryInput } from "../../calculation/statutory/input.ts";
import type { Store } from "../../platform/store/store.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { storedEdition } from "../../records/rates/editions.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { atLeastZero, type Cents, ZERO } from "../../values/money.ts";
import { orderWhenPaid } from "../payments/as-paid.ts";
import { EMPLOYEE_LINES, lastPayDateOf } from "../payments/posted-pay.ts";
import { snapshotOf } from "../payments/run.ts";
import { unpackStatutory } from "../payments/statutory-record.ts";
import { readTopUps } from "../proposals/answers.ts";
import { readTipsRule } from "../proposals/tips-rule.ts";
import { inputsAsKeyed } from "./as-keyed.ts";
import type { PayInputs, PostedPay } from "./records.ts";

/** The terms and the history that a run with some dates would have if it were calculated now. */
export type Present = Pick<PayBasis, "run" | "history">;

export interface PastBasis {
  asKeyed: PayInputs;
  /** All that the pay is worked from, with these inputs. */
  with(inputs: PayInputs): PayBasis;
}

/** An employee's totals just before a run was posted. */
const totalsBefore = (store: Store, { run, payment }: PostedPay): Totals =>
  totalsWith(
    {},
    store.all<PayLine>(
      `SELECT role, code, sum(amount) AS amount, sum(ticks) AS ticks FROM ${EMPLOYEE_LINES}
        WHERE employeeId = ? AND postedOrder < ? AND (year = ? OR role IN ('accrual', 'arrears')) GROUP BY role, code`,
      payment.employeeId,
      run.postedOrder,
      run.year,
    ),
  );

/**
 * What was paid before this pay. The employer's levies go by the whole year instead, less this pay, since a
 * difference bears them on top of all that has been paid by now.
 */
function historyBefore(store: Store, pay: PostedPay, statutory: StatutoryInput, now: PayHistory): PayHistory {
  const { run, payment } = pay;
  const { id, employeeId, province, lines } = payment;
  const earlierInPeriod = store.value<number>(
    "SELECT count(*) FROM standingPayments WHERE employeeId = ? AND id < ? AND statutory IS NOT NULL AND periodEnd BETWEEN ? AND ?",
    employeeId,
    id,
    run.periodStart,
    run.periodEnd,
  );
  const assessed = (now.totals.assessedIn?.get(province) ?? 0) - amountOf(lines, "base", "assessable");
  const remuneration = healthTaxBase(province, (code) => amountOf(lines, "base", code));
  return {
    ...now,
    totals: { ...totalsBefore(store, pay), assessedIn: new Map([[province, atLeastZero(assessed)]]) },
    inPeriod: now.inPeriod.slice(0, earlierInPeriod),
    latestRegular: () => statutory.latestRegular,
    lastPayDate: () =>
      store.get<{ payDate: CalendarDate }>(
        `SELECT payDate FROM standingPayments WHERE employeeId = ? AND id < ? AND statutory ->> '$.regular.pensionable' > 0
          ORDER BY id DESC LIMIT 1`,
        employeeId,
        id,
      )?.payDate,
    lastPaid: (code) => lastPayDateOf(store, employeeId, code, id),
    yearInQuebec: () => now.yearInQuebec(id),
    takenEver: (code) =>
      store.value<Cents>(
        `SELECT coalesce(sum(amount), 0) FROM ${EMPLOYEE_LINES} WHERE employeeId = ? AND postedOrder < ? AND role = 'deduction' AND code = ?`,
        employeeId,
        run.postedOrder,
        code,
      ),
    payrollIn: (where) => ({ payroll: atLeastZero(now.payrollIn(where).payroll - remuneration), healthTax: ZERO }),
  };
}

/** Rebuilds what a posted pay was worked from: the rates, codes, record and totals of its day. */
export function readPastBasis(store: Store, pay: PostedPay, today: Employee, now: Present): PastBasis {
  const { run, payment } = pay;
  const order = run.postedOrder as number;
  const snapshot = snapshotOf(store, run);
  const statutory = unpackStatutory(store.value("SELECT statutory FROM payments WHERE id = ?", payment.id));
  const [codesAt, employeeAt] = [readPastCodes(store), readPastFacts(store, today)];
  const [codes, then] = [codesAt(order), employeeAt(order)];
  const terms: RunTerms = {
    ...now.run,
    ...codes,
    edition: storedEdition(store, snapshot.edition as string),
    periodsPerYear: snapshot.periodsPerYear,
    salaryPeriods: snapshot.salaryPeriods ?? snapshot.periodsPerYear,
    payrollAccount: () => ({
      ...now.run.payrollAccount(payment.payrollAccount),
      eiMultiple: statutory.employerEiMultiple,
    }),
  };
  const history = historyBefore(store, pay, statutory, now.history);
  const topUps = isRegularPay({ run: terms, history }) ? readTopUps(store, run).get(today.id) : undefined;
  return {
    asKeyed: inputsAsKeyed(store, pay, then, codes, statutory),
    with({ lines, overrides, facts }) {
      const employee = {
        ...then,
        ...facts,
        // Posting the run is what put them on leave.
        status: run.options.thenOnLeave && then.status === "on-leave" ? ("active" as const) : then.status,
        province: payment.province,
        moves: [],
        department: payment.department,
        compensationClass: payment.compensationClass,
        compensationExempt: payment.compensationClass === null,
      };
      const ratesWhenPaid = (day: CalendarDate) => {
        const paidIn = orderWhenPaid(store, today.id, day);
        if (paidIn === null || paidIn >= order) return undefined;
        const earlier = { ...codesAt(paidIn), employee: employeeAt(paidIn) };
        return ratesForPaidDays({ ...codes, employee }, earlier, terms.salaryPeriods);
      };
      return {
        run: terms,
        employee,
        keyed: lines,
        overrides,
        topUps,
        tipsAreWages: readTipsRule(store, terms)(employee),
        backPay: payment.lines.filter(({ retroOf }) => retroOf !== null),
        history: { ...history, ratesWhenPaid },
      };
    },
  };
}

/**
 * The same pay under a later year's rates, with none of that year's maxima used. Balances, which run on from year to
 * year, stay as they were.
 */
export function inLaterYear(basis: PayBasis, { run, history }: Present): PayBasis {
  const { accrual, arrears, heldTicks } = basis.history.totals;
  return {
    ...basis,
    run: { ...basis.run, edition: run.edition, payDate: run.payDate, levies: run.levies },
    history: {
      ...basis.history,
      totals: { accrual, arrears, heldTicks, assessedIn: history.totals.assessedIn },
      opening: undefined,
      payrollIn: (province) => ({ ...history.payrollIn(province), healthTax: ZERO }),
    },
  };
}
