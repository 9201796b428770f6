import { createLedger, type Ledger } from "../../calculation/gross-to-net/ledger.ts";
import type { OwnAccount } from "../../calculation/gross-to-net/posting.ts";
import type { PayrollAccountTerms, RunTerms } from "../../calculation/gross-to-net/terms.ts";
import { healthTaxTerms } from "../../calculation/statutory/levies.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import { readPayTypes } from "../../records/codes/pay-types.ts";
import { readCompany } from "../../records/company/company.ts";
import { listGlAccounts, readPostingAccounts } from "../../records/company/gl-accounts.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import { lineageOf, readJobs } from "../../records/company/jobs.ts";
import { levies } from "../../records/company/levies.ts";
import { editionOn } from "../../records/rates/editions.ts";
import { timeBanks } from "../../records/timesheets/settings.ts";
import { yearOf } from "../../values/dates.ts";
import { toTicks } from "../../values/hours.ts";
import { ratio, scale } from "../../values/money.ts";
import { paysLeftInYear, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { isRegular, traitsOf } from "../../values/run-types.ts";
import { paysInYear } from "../payments/calendar.ts";
import type { RunPlan, RunSnapshot } from "../payments/run.ts";

export const readLedger = (store: Store): Ledger =>
  createLedger(
    glLayout.read(store),
    listGlAccounts(store).filter(({ retired }) => !retired),
  );

/** Works out once whatever does not depend on the employee. */
export function readRunTerms(store: Store, run: RunPlan): RunTerms {
  const { periodStart, periodEnd, payDate, options } = run;
  const company = readCompany(store);
  const edition = editionOn(store, payDate);
  const posting = readPostingAccounts(store);
  const accountTerms = (number: string, eiMultiple: string, own: OwnAccount[]): PayrollAccountTerms => ({
    number,
    eiMultiple: ratio(eiMultiple),
    accounts: { ...posting, ...Object.fromEntries(own.map(({ purpose, glAccount }) => [purpose, glAccount])) },
  });
  const main = accountTerms(company.payrollAccount, company.eiMultiple, []);
  const others = company.otherAccounts.map(({ number, eiMultiple, accounts }) =>
    accountTerms(number, eiMultiple, accounts),
  );
  const { periodsPerYear, salaryPeriods } = paysInYear(store, yearOf(payDate));
  const { classes, healthTaxes, labourStandards } = levies.read(store);
  const jobs = readJobs(store);
  return {
    periodStart,
    periodEnd,
    payDate,
    isRegular: isRegular(run),
    edition,
    periodsPerYear,
    salaryPeriods,
    paysLeftFrom: (date) => paysLeftInYear(company, date),
    normalTicks: scale(toTicks(company.weeklyHours), 52, usualPeriodsPerYear(company.frequency)),
    ...readCodes(store),
    timeBanks: timeBanks.read(store).banks,
    leftOut: new Set(options.leftOut),
    arrearsOnZeroGross: company.arrearsOnZeroGross,
    allByCheque: options.allByCheque || traitsOf(run).isWrittenByHand,
    payrollAccount: (number) => others.find((account) => account.number === number) ?? main,
    levies: {
      classes,
      labourStandards,
      healthTaxes: new Map(
        healthTaxes.map((facts) => [facts.province, { ...facts, ...healthTaxTerms(edition, facts) }]),
      ),
    },
    exemptShare: (order, province) => readPayTypes().exemptShares[order][province]?.share,
    burdenOf: (job) => lineageOf(jobs, job).find(({ burden }) => burden !== null)?.burden ?? null,
    ledger: readLedger(store),
  };
}

/**
 * Records the company as it is for a run. Call it once the run's lines are written, when the ledger knows every code
 * that it has built.
 */
export function takeSnapshot(
  store: Store,
  runId: number,
  year: number,
  ledger: Ledger,
  edition: string | null,
): RunSnapshot {
  const company = readCompany(store);
  const codes = listCodes(store);
  const { periodsPerYear, salaryPeriods } = paysInYear(store, year);
  const jobs = readJobs(store);
  const used =
    jobs.size === 0
      ? []
      : store.all<{ job: string }>(
          "SELECT DISTINCT job FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND job IS NOT NULL",
          runId,
        );
  return {
    company: { name: company.name, address: company.address },
    periodsPerYear,
    ...(salaryPeriods !== periodsPerYear && { salaryPeriods }),
    edition,
    codeNames: Object.fromEntries(codes.map(({ code, name }) => [code, name])),
    frenchNames: Object.fromEntries(codes.flatMap(({ code, frenchName }) => (frenchName ? [[code, frenchName]] : []))),
    unprinted: codes.flatMap((code) => (code.kind === "deduction" && !code.printBenefit ? code.code : [])),
    inHours: codes.flatMap((code) => (code.kind === "accumulator" && code.unit === "hours" ? code.code : [])),
    accountNames: [...ledger.names],
    jobNames: [
      ...new Map(used.flatMap(({ job }) => lineageOf(jobs, job).map(({ code, name }) => [code, name] as const))),
    ],
  };
}
