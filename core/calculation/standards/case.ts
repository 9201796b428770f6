import { z } from "zod";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { Decimal, plainAmount, sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { givenDollars } from "../statutory/case.ts";
import { WEEKDAYS } from "./calendar.ts";
import { JURISDICTIONS, type StandardsEdition } from "./edition.ts";
import { workRecordOf } from "./history.ts";
import { holidayPay } from "./holiday-pay.ts";
import { holidayOn } from "./holidays.ts";
import { jurisdictionName, type Law } from "./law.ts";
import { leavingPay } from "./leaving.ts";
import { type HoursSplit, splitOvertime } from "./overtime.ts";
import { type Explained, explained } from "./unconfirmed.ts";
import { percentOf, vacationRateOn } from "./vacation.ts";

const ignored = z.unknown().optional();
const dollars = givenDollars.default(ZERO);
const hours = z
  .preprocess((value) => (typeof value === "number" ? String(value) : value), field.unsignedHours)
  .transform(toTicks)
  .refine((ticks) => ticks <= 24 * TICKS_PER_HOUR, { error: () => t("A day has at most 24 hours.") });

const day = z.strictObject({
  date: field.date,
  hours: hours.default(0),
  wages: dollars,
  overtimePay: dollars,
  vacationPay: dollars,
  holidayPay: dollars,
  commission: dollars,
});
const worked = { weekStarts: field.oneOf(WEEKDAYS).default("sunday"), days: field.list(day, 4000) };
const common = {
  ...{ id: ignored, source: ignored, kind: ignored, expect: ignored },
  jurisdiction: field.oneOf(JURISDICTIONS),
  explain: field.flag(),
};

/** A line of `tamarack standards`. */
export const standardsCaseSchema = z.discriminatedUnion("rule", [
  z.strictObject({ ...common, rule: z.literal("holiday-pay"), holiday: field.date, startDate: field.date, ...worked }),
  z.strictObject({ ...common, rule: z.literal("overtime"), ...worked }),
  z.strictObject({
    ...common,
    rule: z.literal("termination"),
    startDate: field.date,
    endDate: field.date,
    weeklyWages: givenDollars,
    severanceApplies: field.flag(),
  }),
  z.strictObject({ ...common, rule: z.literal("vacation-rate"), startDate: field.date, on: field.date }),
]);
type Case = z.output<typeof standardsCaseSchema>;
type CaseOf<Rule extends Case["rule"]> = Extract<Case, { rule: Rule }>;
type Answer = [figures: Record<string, string | boolean>, explained: Explained];

function holidayPayCase(law: Law, given: CaseOf<"holiday-pay">): Answer {
  const holiday = holidayOn(law, given.holiday) ?? holidayOn(law, given.holiday, { easterMonday: true });
  if (!holiday)
    throw new Refusal(
      "invalid",
      t("{{place}}: {{date}} is not a statutory holiday.", {
        place: jurisdictionName(law.jurisdiction),
        date: formatDate(given.holiday),
      }),
      "holiday",
    );
  // Vacation pay on a day with no hours is a day taken. On a day worked it is the percent paid with each cheque.
  const days = given.days.map(({ hours: ticks, vacationPay, ...rest }) =>
    ticks > 0 ? { ...rest, ticks, vacationPayAdded: vacationPay } : { ...rest, vacationPay },
  );
  const worker = { startDate: given.startDate, weekStarts: given.weekStarts };
  const record = workRecordOf(worker, { days, known: { first: given.startDate, last: given.holiday } });
  const pay = holidayPay(law, holiday, worker, record);
  if (pay.amount === null)
    throw new Refusal("invalid", t("There are no days worked to average for this holiday."), "days");
  return [{ qualifies: pay.qualifies === true, holidayPay: plainAmount(pay.amount) }, pay];
}

function overtimeCase(law: Law, { days, weekStarts }: CaseOf<"overtime">): Answer {
  const weeks = splitOvertime(
    law,
    days.map(({ date, hours: ticks }) => ({ date, ticks })),
    { weekStarts },
  );
  const total = (kind: keyof HoursSplit): string =>
    new Decimal(sumOf(weeks, (week) => week[kind])).div(TICKS_PER_HOUR).toDecimalPlaces(6).toFixed();
  return [
    {
      regular: total("regular"),
      timeAndHalf: total("timeAndHalf"),
      double: total("double"),
      holiday: total("holiday"),
    },
    {
      ...explained(
        weeks.flatMap((week) => week.unconfirmed),
        () => [],
      ),
      working: () => weeks.flatMap((week) => week.working()),
    },
  ];
}

function terminationCase(
  law: Law,
  { startDate, endDate, weeklyWages, severanceApplies }: CaseOf<"termination">,
): Answer {
  const pay = leavingPay(law, {
    startDate,
    endDate,
    weeklyWages,
    reason: "without-cause",
    employerOwesSeverance: severanceApplies,
  });
  return [
    {
      noticeWeeks: String(pay.noticeWeeks),
      payInLieu: plainAmount(pay.payInLieu),
      severance: plainAmount(pay.severance),
    },
    pay,
  ];
}

function vacationRateCase(law: Law, { startDate, on }: CaseOf<"vacation-rate">): Answer {
  if (on < startDate) throw new Refusal("invalid", t("Not employed on {{date}}.", { date: formatDate(on) }), "on");
  const owed = vacationRateOn(law, startDate, on);
  return [{ percent: owed.isOwed ? new Decimal(percentOf(owed.rate)).toFixed() : "0" }, owed];
}

function answerOf(law: Law, given: Case): Answer {
  switch (given.rule) {
    case "holiday-pay":
      return holidayPayCase(law, given);
    case "overtime":
      return overtimeCase(law, given);
    case "termination":
      return terminationCase(law, given);
    case "vacation-rate":
      return vacationRateCase(law, given);
  }
}

export function calculateStandardsCase(editions: readonly StandardsEdition[], given: Case) {
  const [figures, { unconfirmed, working }] = answerOf({ editions, jurisdiction: given.jurisdiction }, given);
  return { ...figures, unconfirmed, steps: given.explain ? working() : undefined };
}
