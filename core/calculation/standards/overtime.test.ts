import fc from "fast-check";
import { expect, test } from "vitest";
import { hours, lawOf, marksOf } from "../../testing/standards.ts";
import { addDays } from "../../values/dates.ts";
import { payForTicks, TICKS_PER_HOUR } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import { callInPay } from "./call-in.ts";
import { JURISDICTIONS } from "./edition.ts";
import { holidayOwed } from "./holiday-owed.ts";
import { holidayOn } from "./holidays.ts";
import { mostRegularTicks, splitOvertime, splitWeekTotal } from "./overtime.ts";
import { bankOvertime, overtimePay } from "./overtime-pay.ts";

const shiftsFrom = (first, counts, rate = "20") =>
  counts.map((count, index) => ({ date: addDays(first, index), ticks: hours(count), rate }));
const inHours = ({ regular, timeAndHalf, double, holiday }) =>
  [regular, timeAndHalf, double, holiday].map((ticks) => ticks / TICKS_PER_HOUR);
const weekOf = (code, first, counts, choices) => splitOvertime(lawOf(code), shiftsFrom(first, counts), choices)[0];
const each = (codes, split) => codes.split(" ").map((code) => [code, split]);

// 52 hours, of which 7 are past 8 in a day and 2 past 12.
test.each([
  ...each("FED QC MB SK NL YT NT NU", [40, 12, 0, 0]),
  ...each("ON AB NB PE", [44, 8, 0, 0]),
  ["NS", [48, 4, 0, 0]],
  ["BC", [40, 10, 2, 0]],
])("a long week in %s", (code, split) => {
  expect(inHours(weekOf(code, "2026-10-19", [14, 9, 8, 8, 8, 5]))).toEqual(split);
});

test.each([...each("FED AB MB SK YT NT NU BC", [16, 5, 0, 0]), ...each("ON QC NB NS PE NL", [21, 0, 0, 0])])(
  "two long days in %s",
  (code, split) => expect(inHours(weekOf(code, "2026-10-19", [11, 10]))).toEqual(split),
);

// Labour Day is worked for 10 hours, and then five days of 8.
test.each([
  ...each("FED SK NU YT MB BC", [32, 8, 0, 10]),
  ...each("ON AB NB NS PE NL", [40, 0, 0, 10]),
  ["NT", [32, 10, 0, 8]],
  ["QC", [40, 10, 0, 0]],
])("a week with a worked holiday in %s", (code, split) => {
  expect(inHours(weekOf(code, "2026-09-07", [10, 8, 8, 8, 8, 8]))).toEqual(split);
});

test("a holiday that is not worked lowers the week only in some places", () => {
  const lowered = JURISDICTIONS.filter((code) => weekOf(code, "2026-09-08", [8, 8, 8, 8, 8]).timeAndHalf === hours(8));
  expect(lowered).toEqual(["FED", "MB", "NT", "NU", "QC", "SK", "YT"]);
  expect(inHours(weekOf("FED", "2026-12-21", [8, 8, 8, 8]))).toEqual([24, 8, 0, 0]);
  expect(inHours(weekOf("MB", "2026-11-08", [8, 8, 8, 0, 8, 8]))).toEqual([40, 0, 0, 0]);
  const vacation = [{ date: "2026-10-19", ticks: hours(7) }];
  expect(["QC", "MB"].map((code) => weekOf(code, "2026-10-20", [8, 8, 8, 8, 8], { vacation }).timeAndHalf)).toEqual([
    hours(7),
    0,
  ]);
  const holidays = [{ date: "2026-09-07", atPremium: false }];
  expect(inHours(weekOf("ON", "2026-09-07", [8, 8, 8, 8, 8, 8], { holidays }))).toEqual([44, 4, 0, 0]);
});

test("overtime is placed on its day and shift, whatever the order of the days", () => {
  const shifts = [
    ...shiftsFrom("2026-10-19", [10, 8, 8, 8, 6, 7]).reverse(),
    { date: "2026-10-19", ticks: hours(3), job: "bar" },
  ];
  const [week] = splitOvertime(lawOf("BC"), shifts);
  expect(week.shifts.map(inHours).map((split) => split.slice(0, 3).join(" "))).toEqual([
    "8 2 0",
    "0 2 1",
    "8 0 0",
    "8 0 0",
    "8 0 0",
    "6 0 0",
    "2 5 0",
  ]);
  expect(week.shifts[1].shift.job).toBe("bar");
  expect(week.working()).toContain("Hours at double time, after 12.00 in a day: 1.00.");
});

test("the work week is the employer's only where the law allows, and a change of law goes by the week's last day", () => {
  const firstsOf = (code) =>
    splitOvertime(lawOf(code), shiftsFrom("2026-10-24", [8, 8]), { weekStarts: "monday" }).map(({ first }) => first);
  expect([firstsOf("ON"), firstsOf("BC")]).toEqual([["2026-10-19"], ["2026-10-18", "2026-10-25"]]);
  const [before, after] = ["2026-06-21", "2026-06-28"].map((first) => weekOf("PE", first, [12, 12, 12, 0, 12]));
  expect([before.timeAndHalf, after.timeAndHalf]).toEqual([0, hours(4)]);
  expect(marksOf(after)).toContain("overtime-hours");
  expect(weekOf("PE", "2026-10-19", [8, 8, 8, 8, 8]).unconfirmed).toEqual([]);
});

test("exemptions, better terms, worse terms and a sector's own limits", () => {
  const overtimeOf = (code, terms) =>
    weekOf(code, "2026-10-19", [10, 10, 10, 10, 6], { terms }).timeAndHalf / TICKS_PER_HOUR;
  const weekly = hours(55);
  const all = [
    { isExempt: true },
    { weekly: hours(40) },
    { daily: hours(8) },
    { weekly },
    { weekly, replacesLaw: true },
  ];
  expect(all.map((terms) => overtimeOf("ON", terms))).toEqual([0, 6, 8, 2, 0]);
  expect([overtimeOf("SK", { worksFourDays: true }), overtimeOf("MB", { worksFourDays: true })]).toEqual([6, 8]);
  expect(() => weekOf("ON", "2026-10-19", [-1])).toThrow(/cannot be negative/);
});

test("totals without days", () => {
  expect(inHours(splitWeekTotal(lawOf("SK"), "2026-09-06", hours(36)))).toEqual([32, 4, 0, 0]);
  const most = (code, last) => mostRegularTicks(lawOf(code), { first: "2026-10-01", last }) / TICKS_PER_HOUR;
  expect([most("ON", "2026-10-14"), most("BC", "2026-10-15"), most("ON", "2026-10-15")]).toEqual([88, 88, 112]);
});

test("each overtime hour is paid by its own rate, or by the minimum wage where that is the law", () => {
  const payOf = (code, last, terms) => {
    const shifts = [...shiftsFrom("2026-10-19", [11, 11, 11, 11]), { date: "2026-10-23", ticks: hours(2), ...last }];
    return overtimePay(lawOf(code), splitOvertime(lawOf(code), shifts)[0], terms);
  };
  expect(payOf("ON", { rate: "30" })).toMatchObject({ amount: 9000, unconfirmed: [] });
  // 15.90 x 1.5 is 23.85.
  expect([payOf("NB", { rate: "20" }).amount, payOf("NB", { rate: "30" }).amount]).toEqual([4770, 6000]);
  expect(payOf("NB", { rate: "20" }, { multipliesOwnRate: true }).amount).toBe(6000);
  expect(marksOf(payOf("NL", { rate: "30" }))).toEqual(["overtime-rate", "several-rates"]);
  // Quebec: 4 hours at 30, then 2 at 30 + 1.
  expect(payOf("QC", { rate: "20", premium: "1" }).amount).toBe(18_200);
});

test("banked time", () => {
  const lines = [
    { kind: "timeAndHalf", ticks: hours(4), amount: 12_000 },
    { kind: "double", ticks: hours(1), amount: 4000 },
  ];
  const banked = (code) =>
    bankOvertime(lawOf(code), code === "BC" ? lines : lines.slice(0, 1), { week: "2026-10-24", period: "2026-10-31" });
  expect(banked("BC")).toMatchObject({ ticks: hours(8), amount: 16_000, useBy: null });
  expect(banked("AB")).toMatchObject({ ticks: hours(4), amount: 12_000, useBy: "2027-04-30" });
  expect(banked("ON")).toMatchObject({ ticks: hours(6), useBy: "2027-01-24" });
  expect(() => banked("NB")).toThrow(/cannot be banked/);
});

const callIn = (code, more = {}) =>
  callInPay(lawOf(code), { date: "2026-10-20", ticks: hours(1), rate: "20", isUnscheduled: true, ...more }).amount;

test("one hour's work at 20.00 is topped up", () => {
  // AB 3 x 15.00, NB 3 x 15.90 and NS 3 x 17.00, each less 20.00. NL 2 x 16.35.
  expect(Object.fromEntries(JURISDICTIONS.map((code) => [code, callIn(code)]))).toEqual({
    ...{ FED: 4000, ON: 4000, QC: 4000, MB: 4000, SK: 4000, PE: 4000, BC: 2000, YT: 2000, NT: 6000, NU: 6000 },
    ...{ AB: 2500, NB: 2770, NS: 3100, NL: 3270 },
  });
  expect([callIn("BC", { scheduledTicks: hours(9) }), callIn("MB", { scheduledTicks: hours(2) })]).toEqual([
    6000, 2000,
  ]);
  expect([callIn("ON", { earned: 9000 }), callIn("FED", { earned: 9000 })]).toEqual([4000, 0]);
  expect([
    callIn("ON", { stoppedBeyondControl: true }),
    callIn("ON", { usuallyWorksShortShifts: true }),
    callIn("NT", { isUnscheduled: false }),
    callIn("NB", { rate: "31.80" }),
    callIn("SK", { ticks: hours(3) }),
  ]).toEqual([0, 0, 0, 0, 0]);
});

const quarters = fc.integer({ min: 0, max: 64 }).map((count) => count / 4);
const anyWeek = fc.record({
  code: fc.constantFrom(...JURISDICTIONS),
  first: fc.constantFrom("2026-10-18", "2026-09-06", "2026-11-08", "2026-12-20", "2026-06-28"),
  counts: fc.array(quarters, { minLength: 7, maxLength: 7 }),
});
const RUNS = { seed: 19, numRuns: 500 };

test("each shift's parts are never negative and add up to it", () => {
  fc.assert(
    fc.property(anyWeek, quarters, ({ code, first, counts }, second) => {
      const shifts = [...shiftsFrom(first, counts), ...shiftsFrom(addDays(first, 1), [second / 2])];
      const splits = splitOvertime(lawOf(code), shifts, { weekStarts: "wednesday" }).flatMap((week) => week.shifts);
      expect(splits).toHaveLength(8);
      for (const { shift, ...parts } of splits) {
        expect(Math.min(...Object.values(parts))).toBeGreaterThanOrEqual(0);
        expect(sumOf(Object.values(parts), Number)).toBe(shift.ticks);
      }
    }),
    RUNS,
  );
});

test("more hours never pay less", () => {
  function payFor(code, first, counts) {
    const law = lawOf(code);
    const [week] = splitOvertime(law, shiftsFrom(first, counts));
    const forHolidays = sumOf(week.shifts, ({ shift, holiday: ticks }) => {
      const holiday = holidayOn(law, shift.date);
      if (!holiday) return 0;
      const facts = {
        qualifies: true,
        amount: 16_000,
        ticks: hours(8),
        isDayOff: false,
        worked: [{ ticks, rate: "20" }],
      };
      const owed = holidayOwed(law, holiday, facts);
      return owed.holidayPay + sumOf(owed.worked, (line) => line.amount);
    });
    return payForTicks(week.regular, "20") + overtimePay(law, week).amount + forHolidays;
  }
  fc.assert(
    fc.property(anyWeek, fc.nat(6), quarters, ({ code, first, counts }, day, extra) => {
      // Quebec lowers the week for a holiday taken off, so starting to work it can turn overtime into regular hours.
      fc.pre(code !== "QC" || counts[day] > 0);
      expect(payFor(code, first, counts.with(day, counts[day] + extra / 2))).toBeGreaterThanOrEqual(
        payFor(code, first, counts),
      );
    }),
    RUNS,
  );
});
