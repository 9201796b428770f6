import { grossToNet } from "../../calculation/gross-to-net/gross-to-net.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import { hasFigure } from "../../calculation/gross-to-net/pay.ts";
import { isStatutory } from "../../calculation/gross-to-net/posting.ts";
import { netLine } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { laterOf, yearOf } from "../../values/dates.ts";
import { type Cents, cents, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readPayments } from "../payments/payments.ts";
import { hasPostedPay } from "../payments/posted-pay.ts";
import { packStatutory } from "../payments/statutory-record.ts";
import { isSettlement } from "./balances.ts";
import { inputsOf, readCorrectable } from "./correctable.ts";
import type { Correction, Surroundings } from "./correction.ts";
import { payDateOf } from "./correction.ts";
import { codesThatDiffer, differenceOf, inAccountsOf } from "./difference.ts";
import { withinMaxima } from "./maxima.ts";
import type { Outcome } from "./money.ts";
import { netOf, outcomeOf, settledPay, unpaidMoneyOf } from "./money.ts";
import type { Present } from "./past-basis.ts";
import { inLaterYear } from "./past-basis.ts";
import { correctionsOf } from "./records.ts";
import type { CorrectionRequest } from "./request.ts";
import { correctionWarnings } from "./warnings.ts";

/** These go by the employer's whole year, so a posted figure says nothing of what a difference bears. */
const LEVIES = ["wcb", "healthTax", "labourStandards", "assessable", "aboveAssessable"];

/** The difference in a later tax year, whose rates and maxima apply to money that is paid in it. */
function differenceInLaterYear(old: PayBasis, fresh: PayBasis, later: Present, rebooked: (line: PayLine) => PayLine) {
  const [before = [], after = []] = [old, fresh].map((basis) =>
    grossToNet(inLaterYear(basis, later))?.lines.map(rebooked),
  );
  const year = { ...inLaterYear(fresh, later), history: later.history };
  const difference = differenceOf(before, after);
  const isRefund = difference.some(({ role, code, amount }) => role === "deduction" && isStatutory(code) && amount < 0);
  const lowersBase = ["taxable", "pensionable", "insurable"].some((code) => amountOf(difference, "base", code) < 0);
  if (lowersBase || (isRefund && amountOf(difference, "earning") <= 0))
    throw new Refusal(
      "invalid",
      t(
        "Tax, CPP and EI that were withheld in {{year}} cannot be refunded in a later year. The employee gets them back on their tax return. If the slip is wrong, adjust that year's totals.",
        { year: yearOf(old.run.payDate) },
      ),
    );
  return withinMaxima(year, difference, "earlier-year");
}

/** Works a posted pay again as it should have been, and gives the difference. Nothing is saved. */
export function workOutCorrection(surroundings: Surroundings, request: CorrectionRequest): Correction {
  const { store, today, nextPayDate, present } = surroundings;
  const correctable = readCorrectable(surroundings, request);
  const { run, payment, employee, now, past, standing } = correctable;
  const { neverPaid, payBy } = request;
  if (neverPaid && payBy === "next-pay")
    throw new Refusal("invalid", t("A pay that never went out cannot wait for the next one. Pay it now."), "payBy");
  const inputs = inputsOf(store, correctable, request);
  const [old, fresh] = [past.with(standing.inputs), past.with(inputs)];
  const [again, right] = [grossToNet(old)?.lines ?? [], grossToNet(fresh)];
  const rebooked = inAccountsOf(standing.lines, again);
  const rightLines = right?.lines.map(rebooked) ?? [];

  // Where the pay comes out as it was posted, comparing the two workings leaves out whatever else has changed since.
  const unexplained = codesThatDiffer(standing.lines, again);
  const isFromWorking = ({ code }: PayLine): boolean => unexplained.length === 0 || LEVIES.includes(code);
  const baseline = [
    ...standing.lines.filter((line) => !isFromWorking(line)),
    ...again.filter(isFromWorking).map(rebooked),
  ];
  const place = hasPostedPay(store, employee.id, run.postedOrder as number) ? "earlier" : "latest";
  const inOwnYear = withinMaxima({ ...fresh, history: now.history }, differenceOf(baseline, rightLines), place);

  const corrections = correctionsOf(store, payment.id);
  const earlier = corrections.flatMap(({ runId }) => readPayments(store, runId).flatMap(({ lines }) => lines));
  const unreceived = neverPaid ? unpaidMoneyOf(store, payment) : [];
  const settle = (lines: PayLine[]): Outcome => {
    const due: Cents = cents(netOf(lines) + sumOf(unreceived, ({ amount }) => amount));
    return outcomeOf(store, employee.id, earlier, due, payBy);
  };
  const { paidNow, forNextPay } = settle(inOwnYear);
  const isPaying = paidNow > 0 || forNextPay > 0;
  const asked = payDateOf(run, forNextPay > 0 ? laterOf(nextPayDate, run.payDate) : request.payDate, today);
  const isLaterYear = yearOf(asked) > run.year;
  if (isLaterYear && neverPaid)
    throw new Refusal(
      "invalid",
      t("This whole pay now belongs to {{year}}. Reverse it, then pay it in an off-cycle run with its real pay date.", {
        year: yearOf(asked),
      }),
      "neverPaid",
    );
  const laterYears = corrections.findLast(({ year }) => year > run.year);
  if (laterYears && !(isLaterYear && isPaying) && inOwnYear.some(hasFigure))
    throw new Refusal(
      "conflict",
      t("Run {{name}} corrected this pay in {{year}}. Reverse that run first, so that each year's slip is right.", {
        name: laterYears.run,
        year: laterYears.year,
      }),
    );
  // An overpayment comes off the year in which it was paid.
  const payDate = isLaterYear && !isPaying ? run.payDate : asked;
  const difference =
    isLaterYear && isPaying
      ? differenceInLaterYear(old, fresh, present({ ...run, payDate }, employee), rebooked)
      : inOwnYear;
  const outcome = settle(difference);
  const netPay = (payment.lines.find(({ role }) => role === "net") ?? netLine(fresh, cents(0))).credit;
  const advances = now.run.deductions.find(({ advance, retired }) => advance && !retired)?.liabilityAccount;
  const accounts = { netPay, overpayments: advances ? now.run.ledger.whole(advances) : netPay };
  const correction = {
    original: { run, payment },
    employee,
    payDate,
    before: [...payment.lines, ...earlier].filter((line) => !isSettlement(line)),
    difference,
    outcome,
    unreceived,
    pay: settledPay(store, difference, { employee, outcome, unreceived, byCheque: payBy === "cheque", accounts }),
    corrected: { inputs, lines: rightLines, statutory: right?.statutory ? packStatutory(right.statutory) : null },
  };
  return {
    ...correction,
    warnings: [...correctionWarnings(store, correction, fresh, now.history.totals, unexplained, asked)],
  };
}
