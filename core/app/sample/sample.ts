import { z } from "zod";
import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import { BLANK_LINE } from "../../calculation/gross-to-net/earnings.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { editionFor, findEdition } from "../../calculation/statutory/edition.ts";
import { BASIC_CLAIMS } from "../../calculation/statutory/input.ts";
import { readPayeePeriods } from "../../outputs/remittances/payees.ts";
import { readStatements } from "../../outputs/remittances/statements.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import { noteStep, SEND_OUT_STEPS } from "../../processing/payments/send-out-steps.ts";
import { calculateRun } from "../../processing/runs/calculate.ts";
import { postRun } from "../../processing/runs/post.ts";
import { nextRun, setUpRun } from "../../processing/runs/set-up.ts";
import { detailsOf, readEmployees, writeEmployee } from "../../records/employees/records.ts";
import { type Employee, employeeSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { addKeyedLine } from "../../records/hours/keyed-lines.ts";
import { shippedEditions } from "../../records/rates/editions.ts";
import { bankingDayOnOrBefore } from "../../values/banking-days.ts";
import { addDays, type CalendarDate, daysBetween, laterOf, plainDate, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { cents } from "../../values/money.ts";
import { acceptAll } from "../proposals/answer.ts";
import { SAMPLE_JOBS, setUpSampleCompany } from "./company.ts";
import { inventEmployee } from "./people.ts";
import { type Random, seededRandom } from "./random.ts";
import { setUpSampleFiling } from "./year-end.ts";

export const sampleSchema = z.strictObject({
  employees: field.wholeNumber(1, 20_000).default(25),
  runs: field.wholeNumber(0, 300).default(3),
  year: field.year.default(2026),
  seed: field.wholeNumber(0, 2 ** 32 - 1).default(1),
  /** Brings the company up to today, or as near as the rates go, in place of `year` and `runs`, and leaves nothing undone. */
  current: field.flag(),
});

const FRIDAY = 5;

function secondFriday(year: number): CalendarDate {
  const eighth = `${year}-01-08`;
  return addDays(eighth, (FRIDAY + 7 - plainDate(eighth).dayOfWeek) % 7);
}

/** So few pays would show little, so the company then starts in the year before. */
const FEWEST_RUNS = 4;

/** The year and the number of posted runs after which the next pay is the coming one, or the last that has rates. */
function upTo(today: CalendarDate): { year: number; runs: number } {
  const lastDay = shippedEditions().reduce((latest, edition) => laterOf(latest, edition.lastDay), "");
  const runsFrom = (year: number): number =>
    Math.min(
      Math.ceil(daysBetween(secondFriday(year), today) / 14),
      Math.floor(daysBetween(secondFriday(year), lastDay) / 14),
    );
  const latest = Math.min(yearOf(today), yearOf(lastDay));
  const year = runsFrom(latest) < FEWEST_RUNS ? latest - 1 : latest;
  return { year, runs: runsFrom(year) };
}

function inventLines(random: Random, { department, position }: Employee, posted: number): KeyedLine[] {
  const line = (code: string, figure: Partial<KeyedLine>): KeyedLine => ({ ...BLANK_LINE, code, ...figure });
  const sometimes = (percent: number, code: string, figure: Partial<KeyedLine>): KeyedLine[] =>
    random.chance(percent) ? [line(code, figure)] : [];
  if (department === "Office") return sometimes(4, "BONUS", { amount: cents(random.between(2, 9) * 10_000) });
  if (department === "Sales") return sometimes(40, "COMM", { amount: cents(random.between(1500, 9000) * 10) });
  const hours = random.pick(["80", "80", "80", "76", "72.5", "72"]);
  const timeOff = hours === "72" && posted > 8 ? [line(random.pick(["VAC", "SICK"]), { hours: "8" })] : [];
  const job = position === "Cabinetmaker" && random.chance(40) ? random.pick(SAMPLE_JOBS).code : "";
  return [
    line("REG", { hours }),
    ...timeOff,
    ...sometimes(job ? 100 : 20, "OT", { hours: random.pick(["2", "3.5", "6", "8.25"]), job }),
  ];
}

/** Keys the next run's hours, after so many have been posted. */
export function keySampleHours(store: Store, random: Random, employees: readonly Employee[], posted: number): void {
  for (const employee of employees)
    for (const line of inventLines(random, employee, posted)) addKeyedLine(store, employee.id, line);
}

/** Moves the sample's Quebec employees to another province, for a year whose Quebec tax is not yet known. */
function moveOutOfQuebec(store: Store, payDate: CalendarDate): void {
  const edition = findEdition(shippedEditions(), payDate);
  if (edition?.quebecTax !== null) return;
  for (const employee of readEmployees(store).filter(
    ({ province, moves }) => province === "QC" && moves.length === 0,
  )) {
    writeEmployee(
      store,
      {
        ...detailsOf(employee),
        moves: [{ from: edition.firstDay, province: "ON", provincialClaim: BASIC_CLAIMS.provincialClaim }],
      },
      employee,
    );
  }
}

/** Pays every remittance that fell due before the sample's next pay, or before today. */
function remitWhatFellDue({ store, today }: Context): void {
  const { payDate } = nextRun(store);
  for (const { agency, account, periodEnd, dueDate, balance } of readStatements(store)) {
    if (dueDate < today && periodEnd < payDate)
      store.insert("remittances", { agency, account, periodEnd, paidOn: dueDate, amount: balance, reference: "" });
  }
  for (const { code, periodEnd, dueDate, balance } of readPayeePeriods(store)) {
    if (dueDate < today && periodEnd < payDate)
      store.insert("remittances", {
        agency: "payee",
        account: code,
        periodEnd,
        paidOn: dueDate,
        amount: balance,
        reference: "",
      });
  }
}

/** Does what a careful clerk would before calculating: pays before a bank holiday, and accepts what the law adds. */
function readyRun(context: Context): void {
  const { payDate } = nextRun(context.store);
  if (bankingDayOnOrBefore(payDate) !== payDate) setUpRun(context, { payDate: bankingDayOnOrBefore(payDate) });
  acceptAll(context, { employeeId: null, kinds: [], explain: false });
}

function markSentOut(context: Context): void {
  const run = lastPostedRun(context.store);
  if (run) for (const step of SEND_OUT_STEPS) noteStep(context, run, step, "done");
}

/** Fills a new payroll with an invented company, its posted runs, and the hours of the next. */
export function fillSample(context: Context, { current, ...asked }: z.output<typeof sampleSchema>): void {
  const { store, progress } = context;
  const options = current ? { ...asked, ...upTo(context.today) } : asked;
  const firstPayDate = secondFriday(options.year);
  // Refuses at once what a later run would refuse.
  for (const runs of [0, Math.max(0, options.runs - 1)])
    editionFor(shippedEditions(), addDays(firstPayDate, runs * 14));

  const quiet: Context = { ...context, record: () => {}, progress: () => {} };
  const random = seededRandom(options.seed);
  setUpSampleCompany(quiet, firstPayDate, options.employees);
  setUpSampleFiling(quiet, options.year);
  const setUp = readEmployeeSetUp(quiet);
  const employees = Array.from({ length: options.employees }, (_, index) =>
    saveEmployee(quiet, setUp, employeeSchema.parse(inventEmployee(random, index, options.employees, options.year))),
  );

  for (let posted = 0; posted <= options.runs; posted += 1) {
    progress(posted, options.runs + 1);
    moveOutOfQuebec(store, nextRun(store).payDate);
    keySampleHours(store, random, employees, posted);
    if (current) readyRun(quiet);
    if (posted === options.runs) break;
    calculateRun(quiet, {});
    postRun(quiet, {});
    if (current) markSentOut(quiet);
  }
  // Home would otherwise ask for next year's Quebec tax.
  if (current) moveOutOfQuebec(store, addDays(context.today, 90));
  remitWhatFellDue(quiet);
  context.record({ subject: "sample company", after: options });
}
