import fc from "fast-check";
import { expect, test } from "vitest";
import { kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { addDays } from "../../values/dates.ts";

const datesOf = ({ periodStart, periodEnd, payDate }) => [periodStart, periodEnd, payDate];
const YEARLY = { earnings: [{ code: "SALARY", amount: 7_200_000, per: "year" }] };

async function paidOnce(details = salaried(200_000), company = {}) {
  const payroll = await newPayroll(company);
  const employee = await payroll.hire(details);
  await payroll.pay();
  return { ...payroll, employee };
}

test.each([
  ["2026-01-22", "2026-01-23"],
  ["2026-01-24", "2026-01-25"],
])("after a period that ends on %s, the calendar resumes", async (periodEnd, nextStart) => {
  const payroll = await paidOnce();
  expect(kindsOf(await payroll.pay({ periodEnd }))).toEqual(["odd-period"]);
  const next = await payroll.pay();
  expect([datesOf(next.run), kindsOf(next)]).toEqual([[nextStart, "2026-02-06", "2026-02-06"], ["adjusted-period"]]);
  expect(kindsOf(await payroll.pay())).toEqual([]);
});

test("a first period that ends a day early is not followed by a period of one day", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay({ periodEnd: "2026-01-08" });
  expect(datesOf((await payroll.calculate()).run)).toEqual(["2026-01-09", "2026-01-23", "2026-01-23"]);
});

test("a mistyped period is warned of, and reversing it frees the calendar", async () => {
  const payroll = await paidOnce();
  expect(kindsOf(await payroll.pay({ periodEnd: "2026-12-23" }))).toContain("odd-period");
  await payroll.reverse("2026-2", payroll.employee);
  const again = await payroll.pay();
  expect([datesOf(again.run), again.payments[0].gross, kindsOf(again)]).toEqual([
    ["2026-01-10", "2026-01-23", "2026-01-23"],
    200_000,
    [],
  ]);
});

test("a reversed period can be run again, and is mentioned if it is not", async () => {
  const payroll = await paidOnce();
  await payroll.payMany(2);
  const second = { periodStart: "2026-01-10", periodEnd: "2026-01-23", payDate: "2026-01-23" };
  expect((await refusalOf(payroll.calculate(second))).field).toBe("periodStart");
  await payroll.reverse("2026-2", payroll.employee);
  expect(kindsOf(await payroll.calculate())).toEqual(["not-repaid"]);
  expect((await payroll.pay(second)).payments[0].gross).toBe(200_000);
  const next = await payroll.calculate();
  expect([next.run.periodStart, kindsOf(next)]).toEqual(["2026-02-07", []]);
});

test("skipped days and an odd pay date are warned of, but not a move off a holiday", async () => {
  const payroll = await paidOnce(salaried(200_000), { firstPayDate: "2026-03-20" });
  // April 3 is Good Friday.
  expect(kindsOf(await payroll.calculate({ payDate: "2026-04-02" }))).toEqual([]);
  expect((await payroll.calculate({ payDate: "2026-04-08" })).warnings).toMatchObject([
    { kind: "odd-pay-date", isSerious: false },
  ]);
  expect((await payroll.calculate({ payDate: "2026-04-30" })).warnings).toMatchObject([
    { kind: "far-pay-date", isSerious: true },
  ]);
  expect(
    kindsOf(await payroll.calculate({ periodStart: "2026-04-04", periodEnd: "2026-04-17", payDate: "2026-04-17" })),
  ).toEqual(["skipped-days"]);
});

test("a year of 27 pays is warned of, and the company chooses what a yearly salary does", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-18" });
  await payroll.hire(YEARLY);
  await payroll.pay();
  const spread = await payroll.calculate();
  expect([spread.payments[0].gross, spread.periodsPerYear]).toEqual([266_667, 27]);
  expect(kindsOf(spread)).toContain("long-year");
  await payroll.setUp("company.get", "company.save", { longYearSalaries: "keep" });
  const kept = await payroll.pay();
  expect([kept.payments[0].gross, kept.periodsPerYear, kindsOf(kept)]).toEqual([
    276_923,
    27,
    ["unanswered-entitlement", "not-banking-day"],
  ]);
  // 2,600 more a year is 100.00 on that pay, whatever is chosen later.
  await payroll.setUp("company.get", "company.save", { longYearSalaries: "spread" });
  await payroll.change(
    { id: 1 },
    { earnings: [{ ...YEARLY.earnings[0], changes: [{ from: "2026-12-19", amount: 7_460_000 }] }] },
  );
  expect(await payroll.call("backPay.list", {})).toMatchObject([{ owed: 10_000 }]);
});

test("moving January 1 back to December 31 is said to change the tax year, and leaves a year of 26", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-04" });
  await payroll.hire(YEARLY);
  await payroll.pay();
  expect(kindsOf(await payroll.pay())).toEqual(["long-year"]);
  // Boxing Day is a Saturday, so a substitute day is proposed.
  expect(kindsOf(await payroll.pay({ payDate: "2026-12-31" }))).toEqual(["unanswered-entitlement", "tax-year"]);
  const next = await payroll.calculate();
  expect([next.payments[0].gross, next.periodsPerYear, kindsOf(next)]).toEqual([276_923, 26, []]);
});

test("a second advance for one period is warned of", async () => {
  const payroll = await paidOnce(salaried(200_000, { deductions: [{ code: "ADVANCE", deduction: 50_000 }] }));
  expect(kindsOf(await payroll.pay({ type: "advance" }))).toEqual([]);
  expect(kindsOf(await payroll.calculate({ type: "advance" }))).toEqual(["advanced-twice"]);
});

test("someone who is added after their first days have been run is mentioned once", async () => {
  const payroll = await paidOnce();
  await payroll.hire(salaried(200_000, { startDate: "2026-01-05" }));
  expect((await payroll.pay()).warnings).toMatchObject([{ employee: "2", kind: "late-start" }]);
  expect(kindsOf(await payroll.pay())).toEqual([]);
});

const step = fc.oneof(
  { weight: 3, arbitrary: fc.constant({ kind: "normal", start: 0, end: 0 }) },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("normal"),
      start: fc.constantFrom(0, 0, -1, 2, 14),
      end: fc.constantFrom(0, -8, -1, 1, 14),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("extra"), ahead: fc.constantFrom(0, 14, -14) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("reversal"), back: fc.nat(2) }) },
);

const daysOf = ({ periodStart, periodEnd }) =>
  periodStart > periodEnd ? [] : [periodStart, ...daysOf({ periodStart: addDays(periodStart, 1), periodEnd })];

test("over any sequence of runs, no day's salary is paid twice or skipped without a warning", async () => {
  const holds = async (steps) => {
    const payroll = await newPayroll();
    const employee = await payroll.hire(salaried(200_000));
    const standing = [];
    /** The days that have already been found wrong, with a warning. */
    const warned = new Set();
    for (const each of steps) {
      const next = await payroll.call("runs.plan", { type: "normal" });
      const reversed = standing.at(-1 - each.back);
      const shifted = (start, end) => ({
        periodStart: addDays(next.periodStart, start),
        periodEnd: addDays(next.periodEnd, end),
      });
      const setUp = {
        normal: () => ({ type: "normal", ...shifted(each.start, each.end) }),
        extra: () => ({
          type: "extra",
          employeeIds: [employee.id],
          ...shifted(each.ahead, each.ahead),
          payDate: next.payDate,
        }),
        reversal: () => ({ type: "reversal", reverses: reversed?.name ?? "2026-99", employeeIds: [employee.id] }),
      }[each.kind]();
      const review = await payroll.pay(setUp).catch((error) => void expect(error.name).toBe("Refusal"));
      if (!review) continue;
      const { run, payments } = review;
      if (run.type === "reversal") standing.splice(standing.indexOf(reversed), 1);
      else if (payments.length > 0) standing.push(run);
      const timesPaid = (day) =>
        standing.filter(({ periodStart, periodEnd }) => periodStart <= day && day <= periodEnd).length;
      const twice = daysOf(run).filter((day) => timesPaid(day) > 1);
      const skipped =
        run.type === "normal"
          ? daysOf({ periodStart: "2025-12-27", periodEnd: run.periodEnd }).filter((day) => timesPaid(day) === 0)
          : [];
      const isNotWhole = run.type !== "reversal" && payments.length > 0 && daysOf(run).length !== 14;
      const wrong = [...twice, ...skipped].filter((day) => !warned.has(day));
      const aboutDays = kindsOf(review).filter((kind) => /period|skipped|twice|repaid|already-paid/.test(kind));
      if (wrong.length > 0 || isNotWhole) expect(aboutDays, `${run.name}: ${wrong}`).not.toEqual([]);
      for (const day of wrong) warned.add(day);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), holds), {
    seed: 20_261_223,
    numRuns: 25,
  });
});
