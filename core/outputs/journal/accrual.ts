import type { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import { grouped } from "../../platform/documents/grouping.ts";
import type { Report } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastNormalRun } from "../../processing/payments/calendar.ts";
import type { Run } from "../../processing/payments/run.ts";
import { selectRuns } from "../../processing/payments/run.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readCompany } from "../../records/company/company.ts";
import { findGlAccount } from "../../records/company/gl-accounts.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, daysBetween, formatDate, monthOf, weekdaysIn, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { partsOf, writtenCode } from "../../values/gl-code.ts";
import { cents, scale, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition } from "../reports/definition.ts";
import { costsOnly } from "./costs-only.ts";
import type { EntryChoices, JournalEntry, JournalLine } from "./journal.ts";
import { debitAndCredit, journalColumns, journalEntries, merged } from "./journal.ts";

export const wageAccrual = storedSetting("wageAccrual", {
  /** The liability that the accrual credits. */
  account: field.optionalGlAccount,
  /** The days by which a period's cost is shared. */
  days: field.oneOf(["weekdays", "all"]).default("weekdays"),
});
export type AccrualTerms = Omit<z.output<typeof wageAccrual.schema>, "version">;

/** Some days' share of a run's cost. It is an estimate if those days have no posted run of their own. */
export interface AccruedPart {
  run: Run;
  from: CalendarDate;
  to: CalendarDate;
  days: number;
  ofDays: number;
  isEstimate: boolean;
}

/** No estimate runs on for longer than this: by then pay is late, or the date is wrong. */
const MOST_DAYS_ESTIMATED = 100;

function accruedParts(store: Store, date: CalendarDate, { days }: AccrualTerms): AccruedPart[] {
  const count = (from: CalendarDate, to: CalendarDate): number =>
    days === "all" ? daysBetween(from, to) + 1 : weekdaysIn(from, to);
  const part = (run: Run, from: CalendarDate, to: CalendarDate, isEstimate: boolean): AccruedPart => ({
    ...{ run, from, to, isEstimate },
    days: count(from, to),
    ofDays: count(run.periodStart, run.periodEnd),
  });
  const paidLater = selectRuns(
    store,
    "status = 'posted' AND series = '' AND payDate > ? AND periodStart <= ? ORDER BY postedOrder",
    date,
    date,
  );
  const last = lastNormalRun(store);
  const isEstimated =
    last !== undefined && last.periodEnd < date && daysBetween(last.periodEnd, date) <= MOST_DAYS_ESTIMATED;
  return [
    ...paidLater.map((run) =>
      part(run, run.periodStart, run.periodEnd.localeCompare(date) < 0 ? run.periodEnd : date, false),
    ),
    ...(isEstimated ? [part(last, addDays(last.periodEnd, 1), date, true)] : []),
  ].filter((each) => each.days > 0 && each.ofDays > 0);
}

/** The cost of the days up to a date that were paid after it, or are not paid yet; and its reversal the next day. */
export function accrualEntries(
  store: Store,
  date: CalendarDate,
  terms: AccrualTerms,
  choices: EntryChoices = {},
): { parts: AccruedPart[]; entries: JournalEntry[] } {
  const parts = accruedParts(store, date, terms);
  const oneOffs = new Set(
    [...readCodes(store).earnings.values()].flatMap(({ periodic, name }) => (periodic ? [] : name)),
  );
  const costs = merged(
    parts.flatMap(({ run, days, ofDays, isEstimate }) => {
      const lines = costsOnly(store, journalEntries(store, [run], { ...choices, byCode: true })).flatMap(
        (entry) => entry.lines,
      );
      // A bonus in the last run says nothing of the days since.
      const usual = lines.filter(({ side, code }) => side === "cost" && !(isEstimate && oneOffs.has(code)));
      return usual.map((line) => ({
        ...line,
        code: "",
        amount: scale(line.amount, days, ofDays),
        ticks: scale(line.ticks, days, ofDays),
      }));
    }),
    ({ account, department, job, employee }) => [account, department, job, employee],
  );
  const basis = parts.at(-1)?.run;
  if (!basis || costs.length === 0) return { parts, entries: [] };
  const layout = glLayout.read(store);
  const owed: JournalLine = {
    side: "owed",
    account: terms.account && writtenCode(layout, partsOf(layout, terms.account)),
    description: findGlAccount(store, terms.account)?.name ?? t("Accrued wages"),
    ...{ department: "", code: "", job: "", employee: "", employeeId: 0, ticks: 0 },
    amount: cents(-sumOf(costs, ({ amount }) => amount)),
  };
  const entry = (letter: string, payDate: CalendarDate, sign: number): JournalEntry => {
    const run = { ...basis, payDate, year: yearOf(date), name: `${yearOf(date)}-${letter}${monthOf(date)}` };
    const lines = [...costs, owed].map((line) => ({
      ...line,
      amount: cents(sign * line.amount),
      ticks: sign * line.ticks || 0,
    }));
    return { runs: [run], last: run, lines: lines.toSorted((a, b) => Math.sign(b.amount) - Math.sign(a.amount)) };
  };
  return { parts, entries: [entry("M", date, 1), entry("R", addDays(date, 1), -1)] };
}

function accrualReport(store: Store, { date: asked, today }: Choices): Report {
  const date = asked ?? addDays(`${today.slice(0, 8)}01`, -1);
  const { parts, entries } = accrualEntries(store, date, wageAccrual.read(store));
  const rows = entries.flatMap(({ last, lines }) =>
    lines.map(({ account, description, department, amount }) => ({
      account,
      description,
      department,
      ...debitAndCredit(amount),
      date: last.payDate,
      run: last.name,
    })),
  );
  const title = t("Month-end accrual");
  return {
    title,
    company: readCompany(store).name,
    subtitle: t("Wages earned and not paid by {{date}}", { date: formatDate(date) }),
    draft: false,
    date,
    fileStem: `${title} ${date}`,
    landscape: false,
    tables: [
      grouped({ columns: journalColumns(), rows }, [
        { labelOf: (row) => (row.date === date ? t("Accrual") : t("Reversal")) },
      ]),
    ],
    notes: parts.map(({ run, from, to, days, ofDays, isEstimate }) => {
      const values = { from: formatDate(from), to: formatDate(to), days, ofDays, name: run.name };
      return isEstimate
        ? t("{{from}} to {{to}}: estimated as {{days}} ÷ {{ofDays}} of run {{name}}, without its one-time pay.", values)
        : t("{{from}} to {{to}}: {{days}} ÷ {{ofDays}} of run {{name}}.", values);
    }),
  };
}

export const accrualReportDefinition = (): ReportDefinition => ({
  name: "wage-accrual",
  title: t("Month-end accrual"),
  description: t("Wages earned by a day and paid after it, with the reversing entry."),
  family: "costs",
  period: "day",
  build: accrualReport,
});
