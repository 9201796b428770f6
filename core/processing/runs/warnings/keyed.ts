import type { EarningCode } from "../../../calculation/gross-to-net/codes.ts";
import { pastRatesFor } from "../../../calculation/gross-to-net/earnings.ts";
import { isEmployedIn } from "../../../calculation/gross-to-net/employment.ts";
import { hourlyRate } from "../../../calculation/gross-to-net/rates.ts";
import type { KeyedLine, RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import type { KeyedFor } from "../../../records/hours/keyed-for.ts";
import type { OwnedLine } from "../../../records/hours/keyed-lines.ts";
import { formatDate } from "../../../values/dates.ts";
import { formatAmount } from "../../../values/money.ts";
import { formatRate, withDecimalMark } from "../../../values/numbers.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import type { EmployeeBasis } from "../bases.ts";
import { codeNameIn } from "./warning.ts";

// Warnings about an employee's keyed lines: those that the run pays, and those that it leaves.

const MOST_LISTED = 3;

function describeLines(run: RunTerms, lines: readonly KeyedLine[]): string {
  const listed = lines.slice(0, MOST_LISTED).map(({ code, hours, amount, workedOn }) => {
    const figure =
      amount === null ? t("{{hours}} hours", { hours: withDecimalMark(hours ?? "0") }) : formatAmount(amount);
    return [`${codeNameIn(run, code)} ${figure}`, workedOn && formatDate(workedOn)].filter(Boolean).join(", ");
  });
  const more = lines.length - listed.length;
  return [...listed, ...(more > 0 ? [t("and {{count}} more", { count: more })] : [])].join("; ");
}

/** Lists the lines that wait. Hours that wait for the normal run while another goes first are as they should be. */
export function* waitingWarnings(run: RunTerms, takes: KeyedFor, lines: readonly OwnedLine[] = []): Generator<Warning> {
  const later = lines.filter(({ keyedFor }) => keyedFor === takes);
  const others = lines.filter(
    ({ keyedFor, code }) => keyedFor !== takes && (takes === "normal" || !run.earnings.get(code)?.periodic),
  );
  if (later.length > 0)
    yield {
      kind: "lines-for-later",
      message: t("Dated after this period, so waiting for their own: {{lines}}.", { lines: describeLines(run, later) }),
    };
  if (others.length > 0)
    yield {
      kind: "lines-waiting",
      message: t("Entered for another run, so not paid in this one: {{lines}}.", { lines: describeLines(run, others) }),
    };
}

/** Warns that a run which pays only what is keyed has taken regular hours that were tied to no run. */
export function* normalRunLineWarnings(
  { run, employee, keyed, history }: EmployeeBasis,
  isPeriodClosed: boolean,
): Generator<Warning> {
  // With no regular pay in a period that is closed, these hours are what it missed.
  if (run.isRegular || (isPeriodClosed && !history.inPeriod.some(({ isRegular }) => isRegular))) return;
  const taken = keyed.filter(
    ({ code, keyedFor, workedOn }) =>
      keyedFor === "" &&
      !(isPeriodClosed && workedOn !== null && workedOn <= run.periodEnd) &&
      run.earnings.get(code)?.periodic &&
      employee.earnings.some((own) => own.code === code),
  );
  if (taken.length > 0 && isEmployedIn(employee, run))
    yield {
      kind: "normal-run-lines",
      message: t(
        "This run pays {{lines}}. If that was entered for the normal run, calculate the normal run first: otherwise it pays their usual salary or hours as well.",
        { lines: describeLines(run, taken) },
      ),
    };
}

/** Says when late hours are paid at a rate that has since been changed. */
export function* pastRateWarnings(basis: EmployeeBasis): Generator<Warning> {
  const { run, employee, keyed } = basis;
  for (const line of keyed) {
    const past = line.rate === null && line.amount === null ? pastRatesFor(basis, line) : undefined;
    if (!past) continue;
    const day = line.workedOn ?? run.periodEnd;
    const was = hourlyRate(past, past.employee, past.earnings.get(line.code) as EarningCode, day) ?? "0";
    const now = hourlyRate(run, employee, run.earnings.get(line.code) as EarningCode, day) ?? "0";
    if (Number(was) === Number(now)) continue;
    const values = {
      name: codeNameIn(run, line.code),
      was: withDecimalMark(formatRate(was)),
      now: withDecimalMark(formatRate(now)),
    };
    yield {
      kind: "past-rate",
      message: t(
        "{{name}} for an earlier period is paid at {{was}}, the rate at that time. To pay {{now}}, date that rate.",
        values,
      ),
    };
    return;
  }
}
