import { randomUUID } from "node:crypto";
import { listCodes, readCodes } from "../codes/codes.ts";
import type { Context } from "../commands/command.ts";
import { type Company, readCompany } from "../company/company.ts";
import { listGlAccounts, readPostingAccounts } from "../company/gl-accounts.ts";
import { readEmployees } from "../employees/records.ts";
import type { Employee } from "../employees/schema.ts";
import { waitingLines } from "../hours/keyed-lines.ts";
import { grossToNet } from "../pay/gross-to-net.ts";
import type { RunTerms } from "../pay/terms.ts";
import { shippedEditions } from "../rates/editions.ts";
import { editionFor } from "../statutory/edition.ts";
import type { Store } from "../store/store.ts";
import { toTicks } from "../values/hours.ts";
import { ratio, scale } from "../values/money.ts";
import { type PayPeriod, periodsInYear, usualPeriodsPerYear } from "../values/pay-calendar.ts";
import { Refusal } from "../values/refusal.ts";
import { listedName } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { addPayment, latestRegularPay } from "./payments.ts";
import { codeNamer, type Run, type RunSnapshot, unpostedRun } from "./run.ts";
import { clearCalculation, setUpRun } from "./set-up.ts";
import { postedTotals } from "./totals.ts";
import { employeeWarnings, runWarnings } from "./warnings.ts";

function termsOf(store: Store, company: Company, run: Run): RunTerms {
  return {
    periodStart: run.periodStart,
    periodEnd: run.periodEnd,
    payDate: run.payDate,
    edition: editionFor(shippedEditions(), run.payDate),
    periodsPerYear: periodsInYear(company, run.year),
    employerEiMultiple: ratio(company.eiMultiple),
    normalTicks: scale(toTicks(company.weeklyHours), 52, usualPeriodsPerYear(company.frequency)),
    accounts: readPostingAccounts(store),
    ...readCodes(store),
  };
}

function takeSnapshot(store: Store, { name, address }: Company, terms: RunTerms): RunSnapshot {
  return {
    company: { name, address },
    periodsPerYear: terms.periodsPerYear,
    edition: terms.edition.id,
    codeNames: Object.fromEntries(listCodes(store).map((code) => [code.code, code.name])),
    accountNames: listGlAccounts(store).map((account) => [account.number, account.name]),
  };
}

/** Names the employee in any refusal of their pay. */
function naming<T>(employee: Employee, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const values = { number: employee.number, name: listedName(employee), problem: error.message };
    throw new Refusal(error.code, t("Employee {{number}} ({{name}}): {{problem}}", values));
  }
}

/** Calculates the open run, or opens the next. Keyed lines are only read, so this can be done any number of times. */
export function calculateRun(context: Context, dates: Partial<PayPeriod>): Run {
  const { store, progress } = context;
  const run = setUpRun(context, dates);
  const company = readCompany(store);
  const terms = termsOf(store, company, run);
  const snapshot = takeSnapshot(store, company, terms);
  const nameOf = codeNamer(snapshot.codeNames);
  const employees = readEmployees(store);
  const waiting = waitingLines(store);
  const posted = postedTotals(store, run.year);

  clearCalculation(store, run.id);
  for (const warning of runWarnings(store, company, run))
    store.insert("warnings", { runId: run.id, employeeId: null, ...warning });
  for (const [index, employee] of employees.entries()) {
    progress(index, employees.length);
    const keyed = waiting.get(employee.id) ?? [];
    const totals = posted.get(employee.id) ?? {};
    const history = { totals, latestRegular: () => latestRegularPay(store, employee.id) };
    const pay = naming(employee, () => grossToNet(terms, employee, keyed, history));
    if (pay) addPayment(store, run.id, company.payrollAccount, employee, pay);
    for (const warning of employeeWarnings({ terms, employee, keyed, totals, pay, nameOf })) {
      store.insert("warnings", { runId: run.id, employeeId: employee.id, ...warning });
    }
  }
  store.update(
    "runs",
    { status: "calculated", calculation: randomUUID(), snapshot: JSON.stringify(snapshot) },
    { id: run.id },
  );
  return unpostedRun(store) as Run;
}
