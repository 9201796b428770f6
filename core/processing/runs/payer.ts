import { advancePay } from "../../calculation/gross-to-net/advance.ts";
import { grossToNet } from "../../calculation/gross-to-net/gross-to-net.ts";
import type { UnlistedCode } from "../../calculation/gross-to-net/ledger.ts";
import { compensationClassOf } from "../../calculation/gross-to-net/levy-lines.ts";
import type { HealthTaxBasis, Pay } from "../../calculation/gross-to-net/pay.ts";
import type { EmployerPayroll, RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { naming } from "../../records/employees/naming.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import type { Province } from "../../values/province.ts";
import { isAdvance } from "../../values/run-types.ts";
import type { Warning } from "../../values/warnings.ts";
import { readSettler } from "../corrections/balances.ts";
import type { Payee } from "../payments/payments.ts";
import { addingPayments, payeeOf } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import type { StubFacts } from "../proposals/stub-facts.ts";
import { addStubFacts, stubFactFinder } from "../proposals/stub-facts.ts";
import { writeAndCheckTime } from "../timesheets/warnings.ts";
import { readBases, scopeOf } from "./bases.ts";
import type { Histories } from "./pay-history.ts";
import { payrollOf } from "./pay-history.ts";
import type { Roster } from "./roster.ts";
import { employeeWarner } from "./warnings/employee.ts";
import { recoveryWarnings } from "./warnings/pay.ts";
import type { StandardsNote } from "./warnings/standards.ts";
import { standardsWarner } from "./warnings/standards.ts";

/** What one employee adds to a run beside their payment's rows. It is small enough to keep for everyone. */
export interface Outcome {
  warnings: Warning[];
  standards: StandardsNote | undefined;
  unlistedCodes: UnlistedCode[];
  /** Undefined if they are not paid. */
  payroll: (EmployerPayroll & { province: Province }) | undefined;
  /** With the positions of its lines in the payment. */
  healthTax: (HealthTaxBasis & { positions: number[] }) | undefined;
}

export interface Payable {
  payee: Payee;
  pay: Pay;
  stubFacts: StubFacts | undefined;
}

export interface Payer extends Omit<Histories, "of"> {
  /** Whether the run is for this employee. */
  includes(employeeId: number): boolean;
  /** Works out one pay, and writes nothing. Take employees in order of number, and `count` each before the next. */
  pay(employee: Employee): { outcome: Outcome; payable?: Payable };
}

const healthTaxPositions = ({ lines }: Pay): number[] =>
  lines.flatMap(({ role, code }, position) => (role === "employer" && code === "healthTax" ? position : []));

/**
 * Readies the pay of some employees, or with null of everyone. It writes their time sheets' lines afresh, which can bring
 * them into the run, and then reads all that their pay depends on.
 */
export function preparePayer(
  store: Store,
  run: Run,
  terms: RunTerms,
  roster: Roster,
  wanted: readonly number[] | null,
): Payer {
  const timeWarnings = writeAndCheckTime(store, run, wanted);
  const scope = scopeOf(store, run);
  const inRun = scope && new Set(scope);
  const includes = (id: number): boolean => inRun?.has(id) ?? true;
  const ids = wanted?.filter(includes) ?? scope;
  const bases = readBases(store, terms, linesPaidIn(store, run), ids);
  const warningsOf = employeeWarner(store, run, terms, roster, ids, timeWarnings);
  const settled = readSettler(store);
  const checkStandards = isAdvance(run) ? undefined : standardsWarner(store, terms, ids);
  const stubFactsOf = stubFactFinder(store, terms, ids);
  return {
    includes,
    count: bases.count,
    payrollIn: bases.payrollIn,
    pay(employee) {
      const basis = naming(employee, () => bases.of(employee));
      const earned = naming(employee, () => (isAdvance(run) ? advancePay(basis) : grossToNet(basis)));
      const own = warningsOf(basis, earned);
      const { warnings = own, note } = checkStandards?.(basis, earned, own) ?? {};
      const pay = settled(employee.id, basis, earned);
      const { province } = basis.employee;
      const outcome: Outcome = {
        warnings: pay ? [...warnings, ...recoveryWarnings(pay)] : warnings,
        standards: note,
        unlistedCodes: terms.ledger.takeUnlisted(),
        payroll: pay && { province, ...payrollOf(province, pay.lines) },
        healthTax: pay && earned?.healthTax && { ...earned.healthTax, positions: healthTaxPositions(pay) },
      };
      if (!pay) return { outcome };
      const payee = payeeOf(basis.employee, {
        payrollAccount: terms.payrollAccount(employee.payrollAccount).number,
        compensationClass: compensationClassOf(terms.levies, basis.employee)?.code ?? null,
        message: basis.overrides.message || employee.message,
      });
      return { outcome, payable: { payee, pay, stubFacts: stubFactsOf(basis, pay) } };
    },
  };
}

/** Adds payments, each under the id that it is given, with their stubs' facts. */
export function addingPayables(
  store: Store,
  run: Run,
  work: (add: (id: number, payable: Payable) => void) => void,
): void {
  addingPayments(store, run.id, (add) =>
    work((id, { payee, pay, stubFacts }) => {
      add(payee, pay, id);
      if (stubFacts) addStubFacts(store, id, stubFacts);
    }),
  );
}
