import { z } from "zod";
import { isEmployedIn } from "../../../calculation/gross-to-net/employment.ts";
import type { RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import { readSetting } from "../../../platform/store/settings.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readCompany } from "../../../records/company/company.ts";
import { pastSchedules } from "../../../records/company/schedules.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { batchBalance } from "../../../records/hours/batch.ts";
import { linesPaidIn } from "../../../records/hours/keyed-for.ts";
import { addDays, formatDate } from "../../../values/dates.ts";
import * as field from "../../../values/fields.ts";
import { firstPeriodPaidIn, paysLeftInYear } from "../../../values/pay-calendar.ts";
import { closesPeriod, runsWith, traitsOf } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { isWhollyReversed, lastNormalRun } from "../../payments/calendar.ts";
import type { Run } from "../../payments/run.ts";
import { selectRuns } from "../../payments/run.ts";
import { readUnconverted, unconvertedWarnings } from "../unconverted.ts";
import { longYearWarnings, periodWarnings } from "./period.ts";
import { payDateWarning } from "./warning.ts";

/** The setting that a change of ownership leaves in the old employer's payroll. */
export const HANDED_OVER = "handedOver";
export const handOverSchema = z.strictObject({ name: z.string(), firstDay: field.date });
const LONGEST_LEAD_DAYS = 7;

const PAYS_OF_NOTICE = 2;

/** The year's normal runs under the present schedule, the open one included. */
function paysCounted(store: Store, year: number): number {
  const since = pastSchedules.read(store).schedules.at(-1)?.until ?? "";
  const runs = selectRuns(store, `year = ? AND ${runsWith("closesPeriod")} AND periodEnd > ?`, year, since);
  return new Set(
    runs.filter((run) => run.status !== "posted" || !isWhollyReversed(store, run)).map(({ periodEnd }) => periodEnd),
  ).size;
}

/** A long year is warned of in the last pays before it, and in its first. */
function longYearWarningsOf(store: Store, run: Run, everyone: readonly Employee[]): Warning[] {
  const company = readCompany(store);
  if (lastNormalRun(store)?.year !== run.year) return longYearWarnings(store, run.year, everyone);
  const isMovedFromNextYear = firstPeriodPaidIn(company, run.year + 1).periodEnd <= run.periodEnd;
  return !isMovedFromNextYear && paysLeftInYear(company, run.payDate) <= PAYS_OF_NOTICE
    ? longYearWarnings(store, run.year + 1, everyone)
    : [];
}

function* normalRunWarnings(
  store: Store,
  run: Run,
  terms: RunTerms,
  everyone: readonly Employee[],
): Generator<Warning> {
  yield* longYearWarningsOf(store, run, everyone);
  const count = paysCounted(store, run.year);
  if (count > terms.periodsPerYear) {
    const message = t(
      "This is pay {{count}} of {{year}}, which was planned with {{planned}}. The year's CPP exemption is kept within its limit, and tax may fall a little short.",
      { count, year: run.year, planned: terms.periodsPerYear },
    );
    yield { kind: "extra-pay", message };
  }
  const chosen = new Set(run.options.employeeIds);
  const others =
    chosen.size === 0
      ? 0
      : everyone.filter((employee) => !chosen.has(employee.id) && isEmployedIn(employee, run)).length;
  if (others > 0)
    yield {
      kind: "not-everyone",
      message: t(
        "Active employees left out of this run: {{count}}. Posting closes the period, and only an off-cycle run can then pay them for it.",
        { count: others },
      ),
    };
  for (const { name, hours, keyed, isBalanced } of batchBalance(store, linesPaidIn(store, run)).balances) {
    if (!isBalanced)
      yield {
        kind: "batch",
        message: t("{{name}}: {{keyed}} hours are entered, but the batch total is {{hours}}.", { name, keyed, hours }),
      };
  }
}

export function* runWarnings(
  store: Store,
  run: Run,
  terms: RunTerms,
  everyone: readonly Employee[],
): Generator<Warning> {
  const notBankingDay = !terms.allByCheque && payDateWarning(run.payDate);
  if (notBankingDay) yield { kind: "not-banking-day", message: notBankingDay };
  yield* periodWarnings(store, run);
  if (closesPeriod(run)) yield* normalRunWarnings(store, run, terms, everyone);
  yield* unconvertedWarnings(readUnconverted(store).filter(({ employee }) => !employee));
  const handOver = readSetting(store, HANDED_OVER, handOverSchema);
  if (handOver && run.periodEnd >= handOver.firstDay)
    yield {
      kind: "handed-over",
      message: t("{{name}} pays these employees from {{date}}, in a payroll of its own. They would be paid twice.", {
        name: handOver.name,
        date: formatDate(handOver.firstDay),
      }),
    };
  if (traitsOf(run).paysAhead && run.payDate < addDays(run.periodStart, -LONGEST_LEAD_DAYS))
    yield {
      kind: "far-period",
      message: t(
        "This run uses up the period {{start}} to {{end}}, which is well after its pay date. Check the period.",
        { start: formatDate(run.periodStart), end: formatDate(run.periodEnd) },
      ),
    };
  const last = lastNormalRun(store);
  if (last && run.payDate < last.payDate) {
    yield {
      kind: "out-of-order",
      message: t("This pay is dated before run {{name}}, which was paid on {{date}}.", {
        name: last.name,
        date: formatDate(last.payDate),
      }),
    };
  }
  const leftOut = [...terms.earnings.values(), ...terms.deductions, ...terms.accumulators].filter(
    ({ code, retired }) => !retired && terms.leftOut.has(code),
  );
  if (leftOut.length > 0)
    yield {
      kind: "left-out",
      message: t("Not selected for this run: {{names}}. Only what is entered for them counts.", {
        names: leftOut.map(({ name }) => name).join(", "),
      }),
    };
  for (const [account, problem] of terms.ledger.doubts)
    yield {
      kind: "gl-account",
      message: t("Something is charged to account {{account}}. {{problem}}", { account, problem }),
    };
}
