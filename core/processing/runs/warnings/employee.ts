import { isEmployedIn, isOnStaffIn, isRegularPay } from "../../../calculation/gross-to-net/employment.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import type { RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import { keyedHoursWarnings } from "../../../calculation/plausibility/hours.ts";
import { misplacedWarnings } from "../../../calculation/plausibility/misplaced.ts";
import { keyedRateWarnings, rateWarnings } from "../../../calculation/plausibility/rates.ts";
import { claimCodeDoubt } from "../../../calculation/statutory/annual-tax.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Company } from "../../../records/company/company.ts";
import { readCompany } from "../../../records/company/company.ts";
import { sameSinWarning, sinSharerAmong } from "../../../records/employees/doubles.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { linesPaidIn } from "../../../records/hours/keyed-for.ts";
import { linesLeftWaiting } from "../../../records/hours/keyed-lines.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { formatAmount } from "../../../values/money.ts";
import { usualPeriodsPerYear } from "../../../values/pay-calendar.ts";
import { isAdvance, isRegular } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { lastNormalRun } from "../../payments/calendar.ts";
import type { Run } from "../../payments/run.ts";
import { timeWarner } from "../../timesheets/warnings.ts";
import type { EmployeeBasis } from "../bases.ts";
import { readUnconverted, unconvertedWarnings } from "../unconverted.ts";
import { bankWarner } from "./bank.ts";
import { changeWarnings } from "./change.ts";
import { daysPaidWarner, hasUsualPay } from "./days-paid.ts";
import { normalRunLineWarnings, pastRateWarnings, waitingWarnings } from "./keyed.ts";
import type { LastPay, PayBefore } from "./last-pay.ts";
import { figuresOfPay, readPaysBefore } from "./last-pay.ts";
import { leaverWarnings, roeWarner } from "./leaving.ts";
import { payWarnings } from "./pay.ts";

type Warner = (basis: EmployeeBasis, pay: Pay | undefined) => Warning[];

function* unpaidWarnings(
  basis: EmployeeBasis,
  last: LastPay | null,
  paidTo: CalendarDate | undefined,
): Generator<Warning> {
  if (!isEmployedIn(basis.employee, basis.run) || !basis.run.isRegular) return;
  // Someone who works now and then is mentioned when they stop, not at every pay after that.
  const isCasual = !hasUsualPay(basis) && last !== null && last.periodEnd < (paidTo ?? "");
  if (!isRegularPay(basis))
    yield { kind: "already-paid", message: t("Already paid for this period, so gets only what is entered.") };
  else if (!isCasual) yield { kind: "unpaid", message: t("Active, but has no earnings in this run.") };
}

function* backPayWarnings({ backPayWaiting }: EmployeeBasis): Generator<Warning> {
  if (backPayWaiting === 0) return;
  const amount = formatAmount(Math.abs(backPayWaiting));
  const message =
    backPayWaiting > 0
      ? t("{{amount}} of retroactive pay is owed, and is not in this run. Pay or waive it under Hours.", { amount })
      : t("A back-dated rate leaves {{amount}} overpaid. Nothing is taken back by itself.", { amount });
  yield { kind: "back-pay", message };
}

/** Said once, on the year's first pay. */
function* claimWarnings({ run, history }: EmployeeBasis, { statutory }: Pay): Generator<Warning> {
  const message = statutory && !history.totals.earning && claimCodeDoubt(run.edition, statutory);
  if (message) yield { kind: "computed-claim", message };
}

function* maximumWarnings({ maximumNet }: Company, { net }: Pay): Generator<Warning> {
  if (maximumNet === null || net <= maximumNet) return;
  const values = { net: formatAmount(net), most: formatAmount(maximumNet) };
  yield { kind: "over-maximum", message: t("The net of {{net}} is over the company's maximum of {{most}}.", values) };
}

/** Sets each employee's pay against their last one, the calendar, the company's limits and everyone else. */
export function employeeWarner(
  store: Store,
  run: Run,
  terms: RunTerms,
  everyone: readonly Employee[],
  scope: readonly number[] | null,
): Warner {
  const company = readCompany(store);
  const [payBefore, bankWarnings, roeWarnings, daysPaidWarnings] = [
    readPaysBefore(store, scope),
    bankWarner(store, everyone),
    roeWarner(store),
    daysPaidWarner(store, run),
  ];
  const paid = linesPaidIn(store, run);
  const waiting = linesLeftWaiting(store, paid);
  const timeWarnings = timeWarner(store, run, terms);
  const paidTo = lastNormalRun(store)?.periodEnd;
  const unconverted = Map.groupBy(isRegular(run) ? readUnconverted(store) : [], ({ employee }) => employee?.id);
  const sinSharer = sinSharerAmong(everyone.filter((employee) => isOnStaffIn(employee, run)));
  const standard = { ...terms, periodsPerYear: usualPeriodsPerYear(company.frequency), day: run.periodEnd };

  /** A rate that they were paid last time has been seen already. */
  function unlikelyWarnings(basis: EmployeeBasis, pay: Pay, last: LastPay | null): Warning[] {
    const isAsBefore =
      last !== null && Math.abs(pay.gross - last.gross) * 100 <= last.gross * company.largeChangePercent;
    return [
      ...keyedHoursWarnings(terms, run, basis.keyed),
      ...misplacedWarnings(terms, run, basis.employee, basis.keyed, basis.backPay.length > 0),
      ...(isAsBefore ? [] : [...rateWarnings(standard, basis.employee), ...keyedRateWarnings(terms, basis.keyed)]),
    ];
  }

  function* moneyWarnings(basis: EmployeeBasis, pay: Pay, before: PayBefore): Generator<Warning> {
    yield* maximumWarnings(company, pay);
    if (before.regular && isRegularPay(basis))
      yield* changeWarnings(store, company.largeChangePercent, basis, pay, before.regular);
    if (pay.deposits.length > 0) yield* bankWarnings(basis.employee, before);
    const sharer = sinSharer(basis.employee);
    if (sharer) yield sameSinWarning(sharer);
  }

  return (basis, pay) => {
    const { id } = basis.employee;
    const before = payBefore(id);
    const warnings = [...daysPaidWarnings(basis, pay, before.regular)];
    if (isAdvance(run)) return pay ? [...warnings, ...moneyWarnings(basis, pay, before)] : warnings;
    if (pay)
      warnings.push(
        ...payWarnings(basis, pay, () => before.regular && figuresOfPay(store, before.regular.id)),
        ...moneyWarnings(basis, pay, before),
        ...unlikelyWarnings(basis, pay, before.regular),
        ...unconvertedWarnings(unconverted.get(id)),
        ...normalRunLineWarnings(basis, run.periodEnd <= (paidTo ?? "")),
        ...pastRateWarnings(basis),
        ...claimWarnings(basis, pay),
        ...roeWarnings(basis, pay),
      );
    if (!pay?.lines.some(({ role }) => role === "earning") || !isRegularPay(basis))
      warnings.push(...unpaidWarnings(basis, before.regular, paidTo));
    warnings.push(
      ...timeWarnings(basis.employee, basis.keyed),
      ...backPayWarnings(basis),
      ...leaverWarnings(basis, pay),
      ...waitingWarnings(terms, paid[0], waiting.get(id)),
    );
    return warnings;
  };
}
