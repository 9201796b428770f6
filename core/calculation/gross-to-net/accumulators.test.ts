import { expect, test } from "vitest";
import {
  accumulatorCode,
  earningCode,
  hourly,
  kindsOf,
  newPayroll,
  refusalOf,
  salaried,
} from "../../testing/payroll.ts";

const HOURS = { unit: "hours" };
const AT_REGULAR_RATE = { type: "hourly", rateRule: { kind: "multiple", factor: "1", of: "REG" } };

/** Someone at 25 an hour, with the accumulator BANK and an earning OUT that pays it. */
async function withBank(details, own = {}) {
  // The first period has no holiday.
  const payroll = await newPayroll({ firstPayDate: "2026-01-16" });
  await payroll.call("codes.save", accumulatorCode("BANK", details));
  await payroll.call(
    "codes.save",
    earningCode("OUT", { paidFrom: "BANK", ...(details.unit === "hours" ? AT_REGULAR_RATE : { periodic: false }) }),
  );
  const employee = await payroll.hire(hourly("25", { accumulators: [{ code: "BANK", ...own }] }));
  async function pay(...lines) {
    await payroll.key(employee, ...lines);
    const review = await payroll.pay();
    return {
      ...review.payments[0],
      kinds: kindsOf(review),
      held: (await payroll.totals(employee)).accumulators.BANK ?? 0,
    };
  }
  return { payroll, employee, pay };
}

const regular = (hours) => ({ code: "REG", hours });

// The pay is 60 hours at 25 and 4 at 37.50: 1,650, against a normal 80 hours.
test.each([
  [{ method: 1, rate: "6" }, 9900],
  [{ method: 2, rate: "4" }, 6600],
  [{ method: 3, rate: "150", earnings: ["OT"], ...HOURS }, 6],
  [{ method: 3, rate: "5", baseEarning: "REG" }, 8000],
  [{ method: 4, rate: "12.5" }, 1250],
  [{ method: 4, rate: "3.5", ...HOURS }, 3.5],
  [{ method: 5, rate: "9" }, 0],
  [{ method: 6, rate: "2", ...HOURS }, 2],
  [{ method: 6, rate: "2", baseEarning: "REG" }, 5000],
  [{ method: 7, rate: "5", ...HOURS }, 4],
  [{ method: 8, rate: "10", earnings: ["REG"] }, 15_000],
  [{ method: 10, rate: "4", baseEarning: "REG", ...HOURS }, 2.64],
])("%j accrues %d", async (details, held) => {
  const { pay } = await withBank(details);
  expect((await pay(regular("60"), { code: "OT", hours: "4" })).held).toBe(held);
});

test("what is taxed as it accrues is not taxed when it is paid", async () => {
  const { pay } = await withBank({ method: 2, rate: "4" });
  // The taxes on 2,080, worked apart from the engine.
  expect(await pay(regular("80"))).toMatchObject({
    gross: 200_000,
    federalTax: 17_358,
    provincialTax: 9533,
    cpp: 11_575,
    ei: 3390,
  });
  expect(await pay({ code: "OUT", amount: 8000 })).toMatchObject({ gross: 8000, net: 8000, held: 0 });
});

test("a balance stops at its maximum, and a pay-out makes room", async () => {
  const { pay } = await withBank({ method: 6, rate: "4", maximum: "6", ...HOURS });
  const held = [
    await pay(regular("80")),
    await pay(regular("80")),
    await pay(regular("77"), { code: "OUT", hours: "3" }),
  ].map((each) => each.held);
  expect(held).toEqual([4, 6, 6]);
});

test("a pay-out is cut to the balance unless it may go negative", async () => {
  const strict = await withBank({ method: 6, rate: "4", allowNegative: false, ...HOURS });
  expect(await strict.pay({ code: "OUT", hours: "10" })).toMatchObject({
    gross: 10_000,
    held: 0,
    kinds: ["cut-to-balance"],
  });
  const lenient = await withBank({ method: 6, rate: "4", ...HOURS });
  expect(await lenient.pay({ code: "OUT", hours: "10" })).toMatchObject({
    gross: 25_000,
    held: -6,
    kinds: ["overdrawn"],
  });
});

test("what is paid on every cheque is taxed as regular pay, and leaves no liability", async () => {
  const { payroll, pay } = await withBank({ rate: "4" }, { pay: "always" });
  expect(await pay(regular("80"))).toMatchObject({ gross: 208_000, federalTax: 17_358, provincialTax: 9533, held: 0 });
  expect(await payroll.journal()).toMatchObject({ 2230: 0, 5460: 8000 });
});

test.each([
  [{ rate: "4" }, 216_000, 8000],
  [{ method: 3, rate: "5", ...HOURS }, 220_000, 4],
])("%j is paid out this time, and then held again", async (details, gross, held) => {
  const { payroll, employee, pay } = await withBank(details);
  await pay(regular("80"));
  await payroll.change(employee, { accumulators: [{ code: "BANK", pay: "this-time" }] });
  expect(await pay(regular("80"))).toMatchObject({ gross, held: 0 });
  expect(await pay(regular("80"))).toMatchObject({ gross: 200_000, held });
});

test("hours held are on the stub", async () => {
  const { payroll, pay } = await withBank({ method: 3, rate: "5", ...HOURS });
  await pay(regular("80"));
  await pay(regular("70"));
  expect((await payroll.report("stubs")).tables[0].rows).toContainEqual(
    expect.objectContaining({ section: "Hours held for you", hours: "3.50", hoursHeld: "7.50" }),
  );
});

test("a vacation bank that is written off clears its liability, and moves nothing that a slip or an ROE reads", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(1_000_000));
  await payroll.pay();
  const read = async () => [
    await payroll.totals(employee),
    await payroll.call("eiHistory.list", { employeeId: employee.id }),
  ];
  const [totals, history] = await read();
  const { name } = await payroll.adjust(employee, [{ role: "accrual", code: "VACATION", amount: -40_000 }], {
    date: "2026-01-12",
    reason: "Forfeited",
  });
  expect(await read()).toEqual([{ ...totals, accumulators: {} }, history]);
  expect([totals.accumulators, await payroll.journal(name)]).toEqual([
    { VACATION: 40_000 },
    { 2170: 40_000, 5415: -40_000 },
  ]);
  expect((await payroll.call("runs.history", { employeeId: employee.id })).pays[0]).toMatchObject({
    run: "2026-A1",
    message: "Forfeited",
  });
  expect((await payroll.calculate()).run.name).toBe("2026-2");
});

test("a balance keeps its unit", async () => {
  const { payroll, pay } = await withBank({ method: 4, rate: "1", ...HOURS });
  await pay(regular("80"));
  expect((await refusalOf(payroll.changeCode("BANK", { unit: "dollars" }))).field).toBe("unit");
});
