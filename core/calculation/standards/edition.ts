import { z } from "zod";
import { dateOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { percentRatio, type Ratio } from "../../values/money.ts";
import { PROVINCES, type Province } from "../../values/province.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { BASES, RULES } from "./unconfirmed.ts";

/** Whose employment standards apply. `FED` is a federally regulated employer, wherever the work is. */
export type Jurisdiction = Exclude<Province, "ZZ"> | "FED";
export const JURISDICTIONS = ["FED", ...PROVINCES.filter((code) => code !== "ZZ")] as [Jurisdiction, ...Jurisdiction[]];

const { flag, oneOf, orNull, wholeNumber } = field;
/** Hours in the file, and ticks once parsed. */
const hours = field.decimal("1", "168").transform(toTicks);
const multiple = field.decimal("1", "3");
const days = wholeNumber(1, 366);
const rows = <Row extends z.ZodType>(row: Row) =>
  z
    .array(row)
    .min(1, { error: () => t("Give at least one row.") })
    .max(30);
const monthAndDay = z
  .string()
  .refine((text) => /^\d\d-\d\d$/.test(text) && dateOf(2001, Number(text.slice(0, 2)), Number(text.slice(3))), {
    error: () => t("Give a month and a day, such as 07-01."),
  });
const service = z.strictObject({
  months: wholeNumber(0, 600).default(0),
  days: wholeNumber(0, 366).default(0),
  moreThan: flag(),
});
const basis = oneOf(BASES);
const cited = { source: field.requiredText(300), unconfirmed: z.partialRecord(z.enum(RULES), basis).default({}) };

/** When a substitute day must be given. */
const timing = z.union([
  z.enum(["agreed", "next-workday", "adjacent-workday", "before-vacation"]),
  z.strictObject({ months: wholeNumber(1, 24) }),
  z.strictObject({ days }),
]);

const holiday = z.strictObject({
  name: field.requiredText(60),
  on: z.union([
    monthAndDay,
    z.strictObject({ mondayFrom: monthAndDay }),
    z.strictObject({ daysAfterEaster: wholeNumber(-7, 7) }),
  ]),
  movesFromSunday: flag(),
  /** The employer may give Easter Monday instead. */
  orEasterMonday: flag(),
  ignoresMissedShifts: flag(),
  substituteWhen: orNull(timing),
  /** Nothing is owed unless the day is worked. Then it earns the premium for at least half a day, or another day. */
  onlyIfWorked: orNull(oneOf(["premium", "substitute"])),
  unconfirmed: orNull(basis),
});

const holidays = z.strictObject({
  ...cited,
  days: rows(holiday),
  /** A day that the employer adds follows all the rules of a statutory holiday. */
  addedDaysAreStatutory: flag(),
  qualifying: z.strictObject({
    daysEmployed: orNull(days),
    daysPaid: orNull(z.strictObject({ least: days, of: days, waivedByAveraging: flag() })),
    daysWorkedInYear: orNull(days),
    /** The holiday's weekday must have been worked in this many of the weeks before. */
    usualWeekday: orNull(z.strictObject({ least: wholeNumber(1, 52), of: wholeNumber(1, 52) })),
    /** Missing which of the shifts before and after the holiday loses the pay. */
    lostByMissing: oneOf(["neither", "either", "both"]),
    lostOnLongLeave: flag(),
    waivedIfWorked: flag(),
  }),
  pay: z.strictObject({
    days,
    /** The days end before the holiday, or before its work week. `weeks-worked` skips weeks with no work. */
    before: oneOf(["holiday", "week", "weeks-worked"]),
    divideBy: z.union([days, z.enum(["days-worked", "days-paid"])]),
    /** Average the hours, and pay them at today's rate. */
    averagesHours: flag(),
    countsOvertime: flag(),
    countsHolidayPay: flag(),
    countsVacationPay: oneOf(["all", "taken", "none"]),
    withCommission: orNull(z.strictObject({ days, divideBy: days, daysEmployed: wholeNumber(0, 366) })),
    /** Someone whose days are all alike gets a normal day's wages, if they work at least `weeklyHours`. */
    normalDay: orNull(z.strictObject({ weeklyHours: orNull(hours) })),
  }),
  worked: z.strictObject({
    multiple,
    doubleAfter: orNull(hours),
    /** The multiple includes the holiday pay. A short shift gets straight time and holiday pay instead. */
    includesHolidayPay: flag(),
    premiumNeedsAgreement: flag(),
    premiumIfUnqualified: flag(),
    substitute: oneOf(["allowed", "by-agreement", "some-employers"]),
    substituteWhen: timing,
  }),
  dayOff: z.strictObject({
    owed: oneOf(["nothing", "pay", "day", "pay-or-day"]),
    /** Where a day is owed, the employee may agree to pay instead. */
    payByAgreement: flag(),
    when: timing.default("agreed"),
    whenOnWeekend: orNull(timing),
  }),
});

const overtime = z.strictObject({
  ...cited,
  daily: orNull(hours),
  /** The daily limit on a schedule of four long days. */
  dailyOnFourDays: orNull(hours),
  doubleAfter: orNull(hours),
  weekly: hours,
  weekStartsSunday: flag(),
  /** What is multiplied: all the hourly pay, the rate without premiums, or the minimum wage. */
  multiplies: oneOf(["rate", "base-rate", "minimum-wage"]),
  /** What a holiday takes off the weekly limit. */
  holidayLowersWeekBy: oneOf(["nothing", "standard-day", "paid-hours", "paid-hours-off", "hours-worked"]),
  vacationLowersWeek: flag(),
  /** Hours on a holiday past the daily limit are overtime, not holiday hours. */
  longHolidayIsOvertime: flag(),
  /** Null where overtime cannot be banked. */
  banking: orNull(
    z.strictObject({ hourForHour: flag(), months: orNull(wholeNumber(1, 24)), from: oneOf(["week", "period"]) }),
  ),
  callIn: z.strictObject({
    hours,
    longShift: orNull(z.strictObject({ over: hours, hours })),
    atMinimumWage: flag(),
    /** The time not worked is paid on top of what was earned, however much that was. */
    paysTimeNotWorked: flag(),
    atMostScheduled: flag(),
    onlyUnscheduled: flag(),
    onlyIfUsuallyLonger: flag(),
    onlyUnderTwiceMinimumWage: flag(),
    notIfBeyondControl: flag(),
  }),
});

const minimumWage = z.strictObject({
  source: cited.source,
  rates: rows(z.strictObject({ from: field.date, rate: field.decimal("5", "100"), unconfirmed: orNull(basis) })),
  /** From this day the last rate is only a floor, and is probably out of date. */
  changeExpected: orNull(field.date),
});

/** A percent such as `4`, or weeks of the year such as `3/52`. */
const vacationRate = field
  .matching(/^(\d{1,2}(\.\d{1,4})?|\d\/52)$/, () => t("Give a percent such as 4, or weeks such as 3/52."), tidy)
  .transform(
    (text): Ratio => (text.includes("/") ? { numerator: Number(text[0]), denominator: 52 } : percentRatio(text)),
  );

/** The kinds of pay that earn vacation pay in some jurisdictions and not in others. */
export const VARYING_PAY_KINDS = [
  "overtime",
  "holiday",
  "vacation",
  "pay-in-lieu",
  "tips",
  "outside-commission",
] as const;

const vacation = z.strictObject({
  ...cited,
  steps: rows(z.strictObject({ years: wholeNumber(0, 50), rate: vacationRate })),
  /** A higher rate applies to the whole of the vacation year in which it is reached. */
  appliesToWholeYear: flag(),
  /** Null where the vacation year runs from the day of hire. */
  yearStarts: orNull(monthAndDay),
  daysEmployed: wholeNumber(0, 366).default(0),
  earnedOn: z.array(oneOf(VARYING_PAY_KINDS)).max(VARYING_PAY_KINDS.length),
});

const sickDays = z.strictObject({
  ...cited,
  /** Days a calendar year, by service. None where sick leave is unpaid. */
  steps: field.list(z.strictObject({ after: service, days }), 30),
  /** The first step is given once. A day is then added each month, up to this many a year, and days carry over. */
  monthlyUpTo: orNull(days),
  /** As a holiday is paid; or a normal day, and failing that the average of the last days worked. */
  pay: z.union([z.enum(["as-holiday", "normal-day"]), z.strictObject({ lastDaysWorked: days })]).default("normal-day"),
});

const deadline = z.strictObject({
  take: oneOf(["earliest", "latest"]).default("earliest"),
  of: rows(
    z.strictObject({
      from: oneOf(["last-day", "period-end", "next-period-end", "next-pay-day"]),
      days: wholeNumber(0, 366).default(0),
      workingDays: flag(),
    }),
  ),
});

const leaving = z.strictObject({
  ...cited,
  notice: rows(z.strictObject({ after: service, weeks: wholeNumber(1, 52) })),
  /** Earlier employment counts toward notice if the gap was at most this many days. */
  joinsGapOf: orNull(days),
  /** How pay that varies is averaged. Null where the law gives no formula. */
  weekOfPay: orNull(
    z.strictObject({
      weeks: wholeNumber(1, 52),
      /** The last weeks worked, the weeks worked among the last ones, or the last worked with no paid time off. */
      of: oneOf(["worked", "calendar", "unbroken"]),
      countsOvertime: flag(),
    }),
  ),
  severance: orNull(
    z.discriminatedUnion("formula", [
      z.strictObject({ formula: z.literal("week-a-year"), after: service, mostWeeks: wholeNumber(1, 104) }),
      z.strictObject({ formula: z.literal("days-a-year"), after: service, days, leastDays: days }),
    ]),
  ),
  finalPay: z.strictObject({
    all: deadline,
    ifQuit: orNull(deadline),
    wages: orNull(deadline),
    vacationPay: orNull(deadline),
    payInLieu: orNull(deadline),
  }),
});

export const TOPICS = ["holidays", "overtime", "minimumWage", "vacation", "sickDays", "leaving"] as const;
export type Topic = (typeof TOPICS)[number];

/** One jurisdiction's law for a span of dates. A file may hold only some topics, such as a new minimum wage. */
export const standardsEditionSchema = z.strictObject({
  id: field.matching(/^[A-Z0-9][A-Z0-9-]{0,19}$/i, () => t("An id is up to 20 letters, digits and hyphens."), tidy),
  jurisdiction: oneOf(JURISDICTIONS),
  firstDay: field.date,
  lastDay: field.date,
  source: cited.source,
  holidays: holidays.optional(),
  overtime: overtime.optional(),
  minimumWage: minimumWage.optional(),
  vacation: vacation.optional(),
  sickDays: sickDays.optional(),
  leaving: leaving.optional(),
});

export type StandardsFile = z.input<typeof standardsEditionSchema>;
export type StandardsEdition = z.output<typeof standardsEditionSchema>;
export type Rules<Of extends Topic> = NonNullable<StandardsEdition[Of]>;
export type HolidayRule = z.output<typeof holiday>;
export type Timing = z.output<typeof timing>;
export type Deadline = z.output<typeof deadline>;
