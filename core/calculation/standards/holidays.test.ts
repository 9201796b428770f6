import { expect, test } from "vitest";
import { hours, lawOf, marksOf, weekdaysWorked, withDays } from "../../testing/standards.ts";
import { workRecordOf } from "./history.ts";
import { holidayOwed } from "./holiday-owed.ts";
import { holidayPay } from "./holiday-pay.ts";
import { holidayOn, holidaysIn } from "./holidays.ts";

const YEAR = { first: "2027-01-01", last: "2027-12-31" };

test.each(
  Object.entries({
    FED: "03-26 05-24 09-30 10-11 11-11 12-26",
    ON: "02-15 03-26 05-24 10-11 12-26",
    BC: "02-15 03-26 05-24 08-02 09-30 10-11 11-11",
    AB: "02-15 03-26 05-24 10-11 11-11",
    QC: "03-26 05-24 06-24 10-11",
    MB: "02-15 03-26 05-24 09-30 10-11",
    SK: "02-15 03-26 05-24 08-02 10-11 11-11",
    NB: "02-15 03-26 08-02 11-11",
    NS: "02-15 03-26",
    PE: "02-15 03-26 09-30 11-11",
    NL: "03-26 11-11",
    YT: "03-26 05-24 06-21 08-16 09-30 10-11 11-11",
    NT: "03-26 05-24 06-21 08-02 09-30 10-11 11-11",
    NU: "03-26 05-24 07-09 08-02 09-30 10-11 11-11",
  }),
)("the paid holidays of %s in 2027", (code, own) => {
  const paid = holidaysIn(lawOf(code), YEAR).filter((day) => !day.onlyIfWorked);
  expect(paid.map(({ date }) => date.slice(5))).toEqual(`01-01 07-01 09-06 12-25 ${own}`.split(" ").sort());
});

test("an employer's choices, a disputed day, and a span past the data", () => {
  const spring = { first: "2027-03-20", last: "2027-03-31" };
  const choices = { easterMonday: true, added: [{ date: "2027-03-22", name: "Founder's day" }] };
  const found = (code) =>
    holidaysIn(lawOf(code), spring, choices).map(({ name, isStatutory }) => `${name} ${isStatutory}`);
  expect(found("QC")).toEqual(["Founder's day false", "Easter Monday true"]);
  expect(found("AB")).toEqual(["Founder's day true", "Good Friday true"]);
  expect(marksOf(holidayOn(lawOf("NU"), "2026-09-30"))).toEqual(["holiday-date"]);
  expect(() => holidaysIn(lawOf("ON"), { first: "2027-12-20", last: "2028-01-02" })).toThrow(
    /Ontario: there are no rules on statutory holidays for Jan 1, 2028/,
  );
});

function pay(code, date, history, worker = {}, attendance = {}) {
  const person = { startDate: "2020-01-06", ...worker };
  const record = workRecordOf(person, { known: { first: "2020-01-01", last: date }, ...history });
  return holidayPay(lawOf(code), holidayOn(lawOf(code), date), person, record, attendance);
}

// Christmas 2026 is a Friday. A week is 4 + 8 + 8 + 8 + 8 hours, or 720.00, and any 28 days hold 2,880.00 in 20 days.
// The 30 days before it add a Wednesday and a Thursday: 3,200.00 in 22 days.
const SHORT_MONDAYS = weekdaysWorked("2026-09-01", "2026-12-24", (weekday) => (weekday === "monday" ? 4 : 8));
// One 160.00 day becomes vacation and another holiday pay. There is 60.00 of overtime, and 10.00 of vacation pay added.
const MIXED = withDays(
  SHORT_MONDAYS,
  { date: "2026-12-08", vacationPay: 16_000 },
  { date: "2026-12-09", holidayPay: 16_000 },
  { date: "2026-12-10", ticks: hours(10), wages: 16_000, overtimePay: 6000, vacationPayAdded: 1000 },
);

test.each([
  ["FED", 14_450, "2,890 / 20"],
  ["ON", 13_650, "2,730 / 20"],
  ["BC", 14_545, "3,200 / 22"],
  ["AB", 14_222, "2,560 / 18"],
  ["QC", 14_400, "2,880 / 20"],
  ["MB", 14_450, "2,890 / 20"],
  ["SK", 14_400, "2,880 / 20"],
  ["NB", 14_400, "2,880 / 20 days worked"],
  ["NS", 14_400, "2,880 / 20 days worked"],
  ["PE", 14_400, "2,880 / 20"],
  ["NL", 14_462, "94 hours / 13 x 20"],
  ["YT", 11_800, "(1,440 - 320 + 60) / 10"],
  ["NT", 14_222, "2,560 / 18"],
  ["NU", 14_222, "2,560 / 18"],
])("holiday pay in %s is %i cents: %s", (code, amount) => {
  expect(pay(code, "2026-12-25", { days: MIXED })).toMatchObject({ qualifies: true, amount, isEstimate: false });
});

test("the working gives the days averaged, and only the doubts that played a part", () => {
  const result = pay("AB", "2026-12-25", { days: MIXED });
  expect(result.days).toHaveLength(18);
  expect(result.ticks).toBe(hours(7.11));
  expect(marksOf(result)).toEqual(["holiday-pay-vacation", "holiday-pay-holiday"]);
  expect(result.working()).toEqual(
    expect.arrayContaining([
      "The pay that counts from Nov 27, 2026 to Dec 24, 2026 is 2,560.00. Over 18 days, that is 142.22 a day.",
      "Unconfirmed, with only one unofficial source: whether vacation pay counts toward holiday pay.",
    ]),
  );
  expect(pay("AB", "2026-12-25", { days: SHORT_MONDAYS }).unconfirmed).toEqual([]);
});

test("steady days get a normal day, which in Yukon must be full time; Prince Edward Island goes by the date", () => {
  const days = weekdaysWorked("2026-01-05", "2026-12-24", (weekday) => (weekday === "monday" ? 0 : 5));
  const amountIn = (code, date = "2026-12-25") => pay(code, date, { days }).amount;
  expect([amountIn("MB"), amountIn("YT"), amountIn("PE", "2026-04-03"), amountIn("PE")]).toEqual([
    10_000, 8000, 10_000, 8000,
  ]);
  expect(pay("MB", "2026-12-25", { days: MIXED }, { normalDay: { ticks: hours(7), wages: 14_000 } }).amount).toBe(
    14_000,
  );
});

test("commission lengthens the average to 12 weeks, federally only after 12 weeks of service", () => {
  const days = [...weekdaysWorked("2026-11-23", "2026-12-18"), { date: "2026-12-01", commission: 100_000 }];
  const amountOf = (code, startDate) => pay(code, "2026-12-25", { days }, { startDate }).amount;
  // 4,200.00, over 60 or 20.
  expect([amountOf("QC", "2026-11-23"), amountOf("FED", "2026-10-03"), amountOf("FED", "2026-10-02")]).toEqual([
    7000, 21_000, 7000,
  ]);
});

test.each([
  ["BC", "2026-11-25", "2026-11-26"],
  ["YT", "2026-11-25", "2026-11-26"],
  ["NL", "2026-11-24", "2026-11-25"],
  ["NB", "2026-09-26", "2026-09-27"],
  ["NS", "2026-12-04", "2026-12-07"],
  ["NT", "2026-11-13", "2026-11-16"],
  ["NU", "2026-11-13", "2026-11-16"],
  ["AB", "2026-11-13", "2026-11-16"],
])("in %s a start on %s qualifies for Christmas, and one on %s does not", (code, ...starts) => {
  const qualifies = (startDate) =>
    pay(code, "2026-12-25", { days: weekdaysWorked(startDate, "2026-12-24") }, { startDate }).qualifies;
  expect(starts.map(qualifies)).toEqual([true, false]);
});

test("missed shifts, working the day, and leaving before it", () => {
  const barOf = (code, attendance, worker = {}, date = "2026-12-25") =>
    pay(code, date, { days: MIXED }, worker, attendance).bar;
  const missed = { missedShiftAfter: true };
  expect(["ON", "QC", "BC", "PE"].map((code) => barOf(code, missed))).toEqual([
    "missed-shift",
    "missed-shift",
    null,
    null,
  ]);
  expect(barOf("PE", { ...missed, missedShiftBefore: true })).toBe("missed-shift");
  expect(barOf("QC", missed, {}, "2027-06-24")).toBeNull();
  expect(barOf("YT", { worksHoliday: true }, { startDate: "2026-12-20" })).toBeNull();
  expect(barOf("NT", { onLongLeave: true })).toBe("long-leave");
  expect(barOf("AB", {}, { workdays: ["monday"] })).toBe("not-usual-weekday");
  expect(barOf("SK", {}, { endDate: "2026-12-24" })).toBe("not-employed");
  expect(barOf("MB", {}, {}, "2026-11-11")).toBe("not-worked");
});

test("posted periods give an estimate, and too little history gives a question", () => {
  const periods = [
    { first: "2026-11-22", last: "2026-12-05", ticks: hours(80), wages: 160_000 },
    { first: "2026-12-06", last: "2026-12-19", ticks: hours(40), wages: 80_000, vacationPay: 80_000 },
  ];
  const known = { first: "2026-11-22", last: "2026-12-19" };
  const estimate = pay("ON", "2026-12-25", { periods, known });
  expect(estimate).toMatchObject({ amount: 16_000, ticks: hours(8), isEstimate: true });
  expect(estimate.working().join(" ")).toMatch(/This is an estimate/);
  // The week of vacation is not counted as days worked: 2,400.00 over 15 days. But 30 days worked cannot be shown.
  expect(pay("NT", "2026-12-25", { periods, known })).toMatchObject({ qualifies: null, amount: 16_000 });
  const short = { periods: periods.slice(1), known: { ...known, first: "2026-12-06" } };
  expect(pay("ON", "2026-12-25", short)).toMatchObject({ qualifies: true, amount: null });
  expect(pay("ON", "2026-12-25", short, { startDate: "2026-12-07" }).amount).toBe(8000);
  // Daily time takes the place of its period.
  expect(pay("ON", "2026-12-25", { periods, days: SHORT_MONDAYS })).toMatchObject({
    amount: 14_400,
    isEstimate: false,
  });
});

const owed = (code, date, facts = {}) =>
  holidayOwed(lawOf(code), holidayOn(lawOf(code), date), {
    qualifies: true,
    amount: 16_000,
    ticks: hours(8),
    ...facts,
  });
const working = (count, facts = {}) => ({ worked: [{ ticks: hours(count), rate: "20" }], ...facts });
const amountsOf = ({ holidayPay: paid, worked }) => [paid, ...worked.map(({ amount }) => amount)];

test.each([
  ..."FED ON AB MB SK NB NS PE YT NT NU".split(" ").map((code) => [code, 8, [16_000, 24_000]]),
  ["BC", 13, [16_000, 36_000, 4000]],
  ["QC", 8, [16_000, 16_000]],
  ["NL", 8, [0, 32_000]],
  ["NL", 5, [16_000, 10_000]],
])("working Christmas in %s for %i hours", (code, count, amounts) => {
  expect(amountsOf(owed(code, "2026-12-25", working(count)))).toEqual(amounts);
});

test("substitute days, agreements, salaries, and those who do not qualify", () => {
  expect(owed("ON", "2026-12-25", working(5))).toMatchObject({ needsAgreement: true, insurableTicks: hours(8) });
  expect([5, 10].map((count) => owed("ON", "2026-12-25", working(count, { isSalaried: true })).insurableTicks)).toEqual(
    [0, hours(2)],
  );
  const moved = owed("ON", "2026-12-25", working(8, { substitute: true }));
  expect(moved).toMatchObject({ needsAgreement: false, atPremium: false, substituteDay: { dueBy: "2027-03-25" } });
  expect(amountsOf(moved)).toEqual([0, 16_000]);
  expect(amountsOf(owed("ON", "2026-12-25", { isSalaried: true }))).toEqual([0]);
  expect(amountsOf(owed("ON", "2026-12-25", working(8, { isSalaried: true })))).toEqual([0, 24_000]);
  expect(amountsOf(owed("NL", "2026-12-25", working(8, { isSalaried: true })))).toEqual([0, 16_000]);
  expect(amountsOf(owed("ON", "2026-12-25", working(8, { isSalaried: true, substitute: true })))).toEqual([0]);
  const unqualified = (code, bar) => amountsOf(owed(code, "2026-12-25", working(8, { qualifies: false, bar })));
  expect([unqualified("ON", "missed-shift"), unqualified("BC", "too-new")]).toEqual([
    [0, 24_000],
    [0, 16_000],
  ]);
  expect([unqualified("AB", "not-usual-weekday"), unqualified("AB", "too-few-days")]).toEqual([
    [0, 24_000],
    [0, 16_000],
  ]);
});

test("Remembrance Day is paid only if worked in Manitoba and Nova Scotia", () => {
  expect(amountsOf(owed("MB", "2026-11-11"))).toEqual([0]);
  expect(amountsOf(owed("MB", "2026-11-11", working(3)))).toEqual([16_000, 9000, 3000]);
  expect(owed("NS", "2026-11-11", working(8))).toMatchObject({ holidayPay: 0, substituteDay: { when: "agreed" } });
});

test("a holiday on a day off", () => {
  expect(owed("ON", "2026-12-26")).toMatchObject({ holidayPay: 16_000, needsAgreement: true });
  expect(owed("BC", "2027-12-25")).toMatchObject({ holidayPay: 16_000, needsAgreement: false });
  expect(owed("AB", "2027-12-25", { isDayOff: true })).toMatchObject({ holidayPay: 0, substituteDay: null });
  expect(owed("ON", "2026-12-26", { isSalaried: true })).toMatchObject({
    holidayPay: 0,
    substituteDay: { dueBy: "2027-03-26" },
  });
  expect(owed("FED", "2027-12-26", { substitute: true, daysOff: ["2027-12-27"] }).substituteDay.dueBy).toBe(
    "2027-12-28",
  );
  expect(marksOf(owed("NL", "2027-12-25"))).toEqual(["holiday-day-off"]);
});
