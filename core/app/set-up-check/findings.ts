import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { EVENTUALLY, payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { EmployeeEarning } from "../../calculation/gross-to-net/terms.ts";
import { employeeWarnings } from "../../calculation/plausibility/employee.ts";
import type { User } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { employeesWithTotals, RUN_LINES } from "../../processing/payments/posted-pay.ts";
import { selectRuns } from "../../processing/payments/run.ts";
import { readUnconverted, unconvertedWarnings } from "../../processing/runs/unconverted.ts";
import { longYearWarnings } from "../../processing/runs/warnings/period.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readCompany } from "../../records/company/company.ts";
import { levies } from "../../records/company/levies.ts";
import { isSample } from "../../records/company/practice.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { sameSinWarning, sinSharerAmong } from "../../records/employees/doubles.ts";
import { readEmployee, readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, formatDate, monthOf, yearOf } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { firstPeriodPaidIn, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { runsWith } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { warningTraitsOf } from "../../values/warnings.ts";
import { codeFindings } from "../pay-types/findings.ts";

/** Something in the set-up that will go wrong later. */
export interface Finding extends Warning {
  /** Whom it is about, or null for the company. */
  employee: Pick<Employee, "id" | "number" | "surname" | "givenName"> | null;
}

/** A finding as the window and scripts are given it. */
export const shownFinding = ({ employee, ...warning }: Finding) => ({
  ...warning,
  ...warningTraitsOf(warning),
  employeeId: employee?.id ?? null,
  employee: employee?.number ?? null,
  name: employee && listedName(employee),
});

/** A record of employment lists up to 53 weeks. */
const ROE_DAYS = 53 * 7;
/** From this month, a long year that is coming is mentioned. */
const NOTICE_MONTH = 11;

function* missingFacts(employee: Employee, { codes, sees, speaksOfQuebec }: Facts): Generator<Warning> {
  const { sin, birthDate, startDate, address, earnings } = employee;
  if (sees.identity && !sin)
    yield { kind: "no-sin", message: t("No SIN. Their T4 and record of employment need one.") };
  if (!address.street || !address.city || !address.postalCode)
    yield {
      kind: "no-address",
      message: t("No full address. Their T4 and record of employment need a street, a city and a postal code."),
    };
  if (employee.status === "terminated") return;
  if (!birthDate)
    yield {
      kind: "no-birth-date",
      message: speaksOfQuebec
        ? t("No birth date, so CPP or QPP will not start at 18 or stop with age.")
        : t("No birth date, so CPP will not start at 18 or stop with age."),
    };
  if (!startDate)
    yield {
      kind: "no-start-date",
      message: t("No start date. Their record of employment and their years of service need one."),
    };
  const isRated = (own: EmployeeEarning): boolean => {
    const { amount, rate } = payRateOn(codes.scales, own, EVENTUALLY);
    return codes.earnings.get(own.code)?.rateRule.kind === "fixed" || Boolean(amount) || Number(rate) > 0;
  };
  if (sees.rates && !earnings.some(isRated) && !employee.tax.commission)
    yield { kind: "no-rate", message: t("No salary or hourly rate, so they are paid only amounts that are entered.") };
  for (const { code, distribution } of earnings) {
    const percent = Decimal.sum(0, ...distribution.map((share) => share.percent ?? 0));
    if (percent.isZero() || percent.eq(100)) continue;
    const values = { name: codes.earnings.get(code)?.name ?? code, percent: withDecimalMark(percent.toFixed()) };
    yield {
      kind: "partial-distribution",
      message: t(
        "The shares of {{name}} add up to {{percent}}%, not 100%. The rest goes to their usual department and account.",
        values,
      ),
    };
  }
}

/** What is missing from before this payroll began, for someone who was hired before it. */
function* missingHistory(employee: Employee, { began, next, withOpenings, withEiHistory }: Facts): Generator<Warning> {
  const spells = spellsOf(employee);
  const workedBefore = (since: CalendarDate): boolean =>
    spells.some((spell) => spell.from !== null && overlaps(spell, since, addDays(began.periodStart, -1)));
  const values = { date: formatDate(began.periodStart), year: yearOf(began.payDate) };
  if (
    began.yearStart &&
    yearOf(next.payDate) <= values.year + 1 &&
    workedBefore(began.yearStart) &&
    !withOpenings.has(employee.id)
  )
    yield {
      kind: "no-opening-balances",
      message: t(
        "Hired before this payroll began on {{date}}, with no opening balances. Their {{year}} T4 will be short, and CPP and EI may go past the maximum.",
        values,
      ),
    };
  const listedSince = addDays(next.periodEnd, -ROE_DAYS);
  const isInsured = employee.status !== "terminated" && !employee.tax.eiExempt;
  if (isInsured && listedSince < began.periodStart && workedBefore(listedSince) && !withEiHistory.has(employee.id))
    yield {
      kind: "no-ei-history",
      message: t(
        "Hired before this payroll began on {{date}}, with no EI history. A record of employment would show too few hours and earnings.",
        values,
      ),
    };
}

/** What every employer with staff in Quebec needs. */
function* missingForQuebec(store: Store, employees: readonly Employee[], { company, next }: Facts): Generator<Warning> {
  if (!employees.some((employee) => placedOn(employee, next.payDate).province === "QC")) return;
  if (!levies.read(store).healthTaxes.some(({ province }) => province === "QC"))
    yield {
      kind: "no-health-fund",
      message: t(
        "The Health Services Fund is not set up, so each remittance to Revenu Québec will be short. Add Quebec's health tax under Company.",
      ),
    };
  if (!company.quebecAccount)
    yield {
      kind: "no-quebec-account",
      message: t("No Revenu Québec account number. Remittances and RL-1 slips need it."),
    };
}

/** What the check goes by. What the user may not see looks blank to them, and so is not judged. */
function readFacts(store: Store, { privileges }: Pick<User, "privileges">) {
  const [company, next] = [readCompany(store), nextPeriod(store)];
  const [firstRun] = selectRuns(
    store,
    `status = 'posted' AND ${runsWith("closesPeriod")} ORDER BY periodStart LIMIT 1`,
  );
  const first = firstRun ?? next;
  const yearsFirst = firstPeriodPaidIn(readSchedules(store)(first.periodEnd), yearOf(first.payDate));
  const adjusted = (role: Role, code: string): Set<number> =>
    new Set(
      store.column(
        `SELECT DISTINCT employeeId FROM ${RUN_LINES} WHERE series = 'A' AND role = ? AND code GLOB ?`,
        role,
        code,
      ),
    );
  return {
    company,
    next,
    codes: readCodes(store),
    isSample: isSample(store),
    speaksOfQuebec: true,
    sees: {
      identity: privileges.has("identity.view"),
      rates: privileges.has("rates.view"),
      pay: privileges.has("pay.view"),
    },
    /** The first period paid here. `yearStart` is the first day of its tax year, if another system paid part of that. */
    began: { ...first, yearStart: yearsFirst.periodEnd < first.periodStart ? yearsFirst.periodStart : null },
    withOpenings: adjusted("earning", "*"),
    withEiHistory: adjusted("base", "insurableHistory"),
  };
}

type Facts = ReturnType<typeof readFacts>;

/** What is missing or unlikely on one employee's own record. */
function* ownFindings(employee: Employee, facts: Facts, sharer?: Employee): Generator<Warning> {
  const { company, codes, next, sees } = facts;
  yield* missingFacts(employee, facts);
  // The sample's people have no other system's history to bring in.
  if (sees.pay && !facts.isSample) yield* missingHistory(employee, facts);
  if (sharer) yield sameSinWarning(sharer);
  if (employee.status === "terminated") return;
  const standard = { ...codes, periodsPerYear: usualPeriodsPerYear(company.frequency), day: next.periodEnd };
  yield* employeeWarnings(standard, employee);
}

/** What will go wrong later for one employee. It reads nobody else, so it does not look for a shared SIN. */
export function checkEmployee(store: Store, user: Pick<User, "privileges">, id: number): Finding[] {
  const employee = readEmployee(store, id);
  const speaksOfQuebec = [employee, ...employee.moves].some(({ province }) => province === "QC");
  return [...ownFindings(employee, { ...readFacts(store, user), speaksOfQuebec })].map((warning) => ({
    ...warning,
    employee,
  }));
}

/** Everything in the set-up that will go wrong later: the company's first, then by employee. */
export function checkSetUp(store: Store, user: Pick<User, "privileges">): Finding[] {
  const facts = readFacts(store, user);
  const { next, sees } = facts;
  const year = yearOf(next.payDate);
  // Someone who has left still matters while slips may be due for them.
  const onSlips = new Set([year - 1, year].flatMap((each) => employeesWithTotals(store, each)));
  const employees = readEmployees(store).filter(({ id, status }) => status !== "terminated" || onSlips.has(id));
  const sinSharer = sinSharerAmong(employees);
  const unconverted = Map.groupBy(readUnconverted(store), ({ employee }) => employee?.id);
  const ofCompany = [
    ...codeFindings(store, sees.pay),
    ...missingForQuebec(store, employees, facts),
    ...unconvertedWarnings(unconverted.get(undefined)),
    ...(monthOf(next.payDate) >= NOTICE_MONTH ? [year, year + 1] : [year]).flatMap((each) =>
      longYearWarnings(store, each, employees),
    ),
  ];
  return [
    ...ofCompany.map((warning) => ({ ...warning, employee: null })),
    ...employees.flatMap((employee) => {
      const [sharer, { id, number, surname, givenName }] = [sinSharer(employee), employee];
      return [
        ...ownFindings(employee, facts, sharer),
        ...(employee.status === "terminated" ? [] : unconvertedWarnings(unconverted.get(id))),
      ].map((warning) => ({ ...warning, employee: { id, number, surname, givenName } }));
    }),
  ];
}
