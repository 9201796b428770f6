import { payableBalances, payOutCodeOf } from "../../calculation/gross-to-net/accumulators.ts";
import { employeeWarnings } from "../../calculation/plausibility/employee.ts";
import { rateChangeWarnings } from "../../calculation/plausibility/rates.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { firstDifference, noteBackDating } from "../../processing/back-pay/back-dating.ts";
import { unmarkIfSettled } from "../../processing/back-pay/owed.ts";
import { hasPostedPay } from "../../processing/payments/posted-pay.ts";
import { postedTotalsOf } from "../../processing/payments/totals.ts";
import { hasWaitingTime } from "../../processing/timesheets/due.ts";
import { doubleWarnings } from "../../records/employees/doubles.ts";
import { aboutEmployee } from "../../records/employees/naming.ts";
import { detailsOf, readEmployee, writeEmployee } from "../../records/employees/records.ts";
import { employeeProblems } from "../../records/employees/rules.ts";
import type { Employee, EmployeeInput } from "../../records/employees/schema.ts";
import { employeeAccumulatorSchema } from "../../records/employees/schema.ts";
import type { EmployeeSetUp } from "../../records/employees/set-up.ts";
import { readEmployeeSetUp, withDefaults } from "../../records/employees/set-up.ts";
import { laterOf } from "../../values/dates.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { newWarnings } from "../../values/warnings.ts";
import { withEmploymentSettled } from "./employment-dates.ts";
import { withRateChangesDated } from "./rate-changes.ts";
import { updateLines } from "./time-sheet-codes.ts";

function numberProblems(store: Store, number: string, id: number): Problem[] {
  const holder = store.get<Employee>(
    "SELECT surname, givenName FROM employees WHERE number = ? AND id <> ?",
    number,
    id,
  );
  if (!holder) return [];
  return [
    {
      field: "number",
      message: t("Number {{number}} belongs to {{name}}. Use another.", { number, name: listedName(holder) }),
    },
  ];
}

const rateChangesOf = ({ earnings }: Employee) =>
  earnings.flatMap(({ code, changes }) => changes.map((change) => ({ code, ...change })));

/** Whatever a save has made unlikely. What was already so is not said again. */
function savedWarnings(
  store: Store,
  { codes, company, today }: EmployeeSetUp,
  saved: Employee,
  existing: Employee | undefined,
): Warning[] {
  const standard = {
    ...codes,
    periodsPerYear: usualPeriodsPerYear(company.frequency),
    day: laterOf(today, company.firstPayDate),
  };
  const unlikely = newWarnings(existing ? employeeWarnings(standard, existing) : [], employeeWarnings(standard, saved));
  const isRateWarned = unlikely.some(({ kind }) => kind === "unlikely-rate");
  return [
    ...doubleWarnings(store, saved, existing),
    ...unlikely,
    ...(existing && !isRateWarned ? rateChangeWarnings(standard, existing, saved) : []),
  ];
}

export function saveEmployee(
  context: Context,
  setUp: EmployeeSetUp,
  input: EmployeeInput,
  existing?: Employee,
): Employee {
  const { store, record } = context;
  const given = withDefaults(input, setUp, existing);
  refuseProblems([...numberProblems(store, given.number, existing?.id ?? 0), ...employeeProblems(given, setUp)]);
  const warn = (warning: Warning): void => context.warn(aboutEmployee(given, warning));
  const named = { ...context, warn };
  const details = withEmploymentSettled(
    named,
    existing,
    existing ? withRateChangesDated(named, existing, given) : given,
  );
  if (existing) unmarkIfSettled(store, setUp.codes, existing);
  const saved = writeEmployee(store, details, existing);
  if (existing) noteBackDating(store, saved.id, firstDifference(rateChangesOf(existing), rateChangesOf(saved)));
  if (hasWaitingTime(store, saved.id)) updateLines(context, [saved.id]);
  savedWarnings(store, setUp, saved, existing).forEach(warn);
  record({ subject: `employee ${saved.number}`, before: existing, after: saved });
  return saved;
}

/** Has all that is held for an employee paid out with their next pay. */
export function payOutBalances(context: Context, id: number): null {
  const [setUp, employee] = [readEmployeeSetUp(context), readEmployee(context.store, id)];
  const held = payableBalances(setUp.codes, postedTotalsOf(context.store, 0, id)).map(
    ({ accumulator }) => accumulator.code,
  );
  const payable = setUp.codes.accumulators.flatMap((each) => (payOutCodeOf(setUp.codes, each) ? each.code : []));
  const added = held
    .filter((code) => !employee.accumulators.some((own) => own.code === code))
    .map((code) => employeeAccumulatorSchema.parse({ code, rate: "0" }));
  const accumulators = [...employee.accumulators, ...added].map((own) =>
    own.pay === "never" && payable.includes(own.code) ? { ...own, pay: "this-time" as const } : own,
  );
  saveEmployee(context, setUp, { ...detailsOf(employee), accumulators }, employee);
  return null;
}

/** Deletes an employee who was added by mistake. Anyone who has been paid stays on file. */
export function deleteEmployee({ store, record }: Context, id: number): null {
  const before = readEmployee(store, id);
  if (hasPostedPay(store, id)) {
    throw new Refusal(
      "wrong-state",
      t("{{name}} has been paid, so their record is kept. Set their status to terminated instead.", {
        name: listedName(before),
      }),
    );
  }
  store.run("DELETE FROM payments WHERE employeeId = ?", id);
  store.run("DELETE FROM employees WHERE id = ?", id);
  record({ subject: `employee ${before.number}`, before });
  return null;
}
