import { expect, test } from "vitest";
import { hourly, kindsOf, refusalOf, salaried } from "../../testing/payroll.ts";
import { proposingPayroll } from "../../testing/proposals.ts";

const STARTED = { startDate: "2024-03-04" };
const grossOf = ({ payments }) => payments.map(({ gross }) => gross);

/** Periods end on Fridays. Three are posted at 80 hours of 25.00, and the next is December 12 to 25, 2026. */
async function beforeChristmas(province = "ON", details = {}) {
  const payroll = await proposingPayroll({ province, firstPayDate: "2026-11-13" });
  const cook = await payroll.hire(hourly("25", { ...STARTED, ...details }));
  await payroll.payHours(3, "80", cook);
  await payroll.key(cook, { code: "REG", hours: "72" });
  return { payroll, cook };
}

test("a Christmas run pays nothing unasked, says so, and pays the holiday once when it is accepted", async () => {
  const { payroll, cook } = await beforeChristmas();
  // Four weeks of 1,000.00, divided by 20.
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 20000 open"]);
  const [proposal] = await payroll.list();
  expect(proposal.days).toHaveLength(20);
  expect(proposal.working.join(" ")).toMatch(/Nov 22, 2026 to Dec 19, 2026 is 4,000\.00.*This is an estimate/);
  const unasked = await payroll.calculate();
  expect(grossOf(unasked)).toEqual([180_000]);
  expect(unasked.warnings.find(({ kind }) => kind === "unanswered-pay")).toMatchObject({
    isSerious: true,
    message: expect.stringMatching(/Christmas Day.*1, for 200\.00/),
  });

  await payroll.acceptAll();
  expect(await payroll.acceptAll()).toEqual([]);
  await payroll.answer(cook, "holiday-pay", "2026-12-25", "accept");
  await payroll.calculate();
  await payroll.call("runs.discard", {});
  const review = await payroll.pay();
  expect(grossOf(review)).toEqual([200_000]);
  expect(kindsOf(review)).toEqual(["not-banking-day"]);
  expect(payroll.insurableHours(cook)).toBe(320);
});

test("a reversed pay has its holiday proposed again", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.acceptAll();
  await payroll.reverse((await payroll.pay()).run.name, cook);
  await payroll.call("runs.setUp", { type: "extra", employeeIds: [cook.id] });
  await payroll.key(cook, { code: "REG", hours: "72" });
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 20000 open"]);
  await payroll.acceptAll();
  expect(grossOf(await payroll.pay())).toEqual([200_000]);
});

test("a holiday that was paid ahead in an extra run is not proposed again, nor taken back", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.acceptAll();
  expect(grossOf(await payroll.pay({ type: "extra", employeeIds: [cook.id] }))).toEqual([200_000]);
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 20000 accepted"]);
  expect((await refusalOf(payroll.answer(cook, "holiday-pay", "2026-12-25", "accept"))).message).toMatch(
    /has been paid/,
  );
});

test("a proposal can be changed, declined and reopened, and follows hours that change after it is accepted", async () => {
  const { payroll, cook } = await beforeChristmas();
  const answer = (reply, figures) => payroll.answer(cook, "holiday-pay", "2026-12-25", reply, figures);
  await answer("accept", { amount: 21_000 });
  expect(grossOf(await payroll.calculate())).toEqual([201_000]);
  await answer("decline");
  expect(await payroll.calculate()).toMatchObject({
    payments: [{ gross: 180_000 }],
    warnings: [{ kind: "not-banking-day" }],
  });
  await answer("reopen");
  await payroll.acceptAll();
  await payroll.call("hours.setCells", { cells: [{ employeeId: cook.id, code: "REG", text: "36" }] });
  // Three weeks of 1,000.00, and five days of 4 hours: 3,500.00 ÷ 20.
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 17500 outdated"]);
  expect(kindsOf(await payroll.calculate())).toContain("unanswered-pay");
  await payroll.acceptAll();
  expect(grossOf(await payroll.calculate())).toEqual([107_500]);
  // Replacing all of their lines drops the holiday's, so it is open again.
  await payroll.key(cook, { code: "REG", hours: "72" });
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 20000 open"]);
});

test("before any hours are keyed, posted pay stands in for the open period", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.key(cook);
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 20000 open"]);
});

test("holiday hours that were keyed by hand cover as many holidays as they pay for", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.keyMore(cook, { code: "STAT", hours: "8" });
  expect(await payroll.acceptAll()).toEqual([]);
  expect(grossOf(await payroll.pay())).toEqual([200_000]);
  await payroll.key(cook, { code: "REG", hours: "72" }, { code: "STAT", hours: "8" });
  expect((await payroll.list()).map(({ date, state }) => `${date} ${state}`)).toEqual([
    "2026-12-26 keyed",
    "2027-01-01 open",
  ]);
});

test("with too little history it asks, and accepting all leaves the question", async () => {
  const payroll = await proposingPayroll({ firstPayDate: "2026-12-25" });
  const cook = await payroll.hire(hourly("25", STARTED));
  await payroll.key(cook, { code: "REG", hours: "72" });
  expect(await payroll.acceptAll()).toMatchObject([{ state: "question", amount: null }]);
  expect((await refusalOf(payroll.answer(cook, "holiday-pay", "2026-12-25", "accept"))).field).toBe("amount");
  await payroll.answer(cook, "holiday-pay", "2026-12-25", "accept", { amount: 15_000 });
  expect(grossOf(await payroll.pay())).toEqual([195_000]);
  expect(payroll.insurableHours(cook)).toBe(78);
});

test("in British Columbia a new employee and a part-timer do not qualify, and are told why", async () => {
  const { payroll } = await beforeChristmas("BC", { standards: { workdays: ["thursday", "friday"] } });
  await payroll.key(await payroll.hire(hourly("25", { startDate: "2026-12-14" })), { code: "REG", hours: "72" });
  const [partTimer, newcomer] = await payroll.list();
  expect([partTimer.state, newcomer.state]).toEqual(["nothing-owed", "nothing-owed"]);
  expect(partTimer.working.join(" ")).toMatch(/Days worked or paid.*: 9\. The law asks for 15/);
  expect(newcomer.working.join(" ")).toMatch(/Days employed before the holiday: 11\./);
});

test("hours keyed for the holiday earn the premium and the holiday pay, and count once as insurable", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.keyMore(cook, { code: "REG", hours: "6", workedOn: "2026-12-25" });
  expect(await payroll.proposed()).toEqual([
    "1 holiday-pay 2026-12-25 20000 open",
    "1 holiday-premium 2026-12-25 7500 open",
  ]);
  expect((await payroll.list())[0].working.join(" ")).toMatch(/written agreement/);
  await payroll.acceptAll();
  expect(await payroll.proposed()).toEqual([
    "1 holiday-pay 2026-12-25 20000 accepted",
    "1 holiday-premium 2026-12-25 7500 accepted",
  ]);
  // 72 × 25 + 6 × 37.50 + 200.
  expect(grossOf(await payroll.pay())).toEqual([222_500]);
  expect(payroll.insurableHours(cook)).toBe(320);
});

test("another day off takes the place of the holiday pay and the premium, and is paid when it is taken", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.keyMore(cook, { code: "REG", hours: "8", workedOn: "2026-12-25" });
  await payroll.acceptAll();
  await payroll.answer(cook, "holiday-pay", "2026-12-25", "substitute");
  await payroll.acceptAll();
  expect(grossOf(await payroll.pay())).toEqual([200_000]);
  const owed = async () => (await payroll.call("timeOff.list", {}))[0].substituteDaysOwed;
  expect(await owed()).toEqual([{ holiday: "2026-12-25", dueBy: "2027-03-25" }]);

  await payroll.change(cook, { terminationDate: "2026-12-18" });
  expect((await payroll.call("timeOff.list", {})).flatMap(({ substituteDaysOwed }) => substituteDaysOwed)).toEqual([]);
  await payroll.change(cook, { terminationDate: null });
  const take = (first) => payroll.call("timeOff.record", { employeeId: cook.id, kind: "substitute", first });
  await take("2026-12-28");
  expect(await owed()).toEqual([]);
  expect((await refusalOf(take("2026-12-29"))).field).toBe("kind");
  await payroll.key(cook, { code: "REG", hours: "64" });
  expect(await payroll.proposed()).toContain("1 substitute-day-pay 2026-12-28 20000 open");
});

test("a salary or usual hours cover a holiday, and one on a day off owes another day", async () => {
  const payroll = await proposingPayroll({ firstPayDate: "2027-01-01" });
  await payroll.hire(salaried(200_000, STARTED));
  await payroll.hire({ earnings: [{ code: "REG", rate: "25", hours: "80" }], ...STARTED });
  expect(await payroll.proposed()).toEqual([
    "1 substitute-day 2026-12-26 0 open",
    "2 substitute-day 2026-12-26 0 open",
  ]);
  await payroll.acceptAll();
  expect(grossOf(await payroll.pay())).toEqual([200_000, 200_000]);
  expect((await payroll.call("timeOff.list", {})).map(({ substituteDaysOwed }) => substituteDaysOwed.length)).toEqual([
    1, 1,
  ]);
});

test("the company's own holiday is proposed, and is taken back when it is removed", async () => {
  const { payroll } = await beforeChristmas();
  const save = (holidays) => payroll.setUp("timeOff.policy", "timeOff.savePolicy", { holidays });
  await save([{ name: "Founder's Day", date: "2025-12-14", repeats: true }]);
  await payroll.acceptAll();
  expect(await payroll.proposed()).toContain("1 holiday-pay 2026-12-14 20000 accepted");
  await save([]);
  expect(await payroll.proposed()).toContain("1 holiday-pay 2026-12-14 0 outdated");
  await payroll.acceptAll();
  expect(grossOf(await payroll.calculate())).toEqual([200_000]);
});

test("a run never fails for lack of rules, and says when they have run out", async () => {
  const payroll = await proposingPayroll({ firstPayDate: "2025-01-03" });
  await payroll.key(await payroll.hire(hourly("25", { startDate: "2024-12-23" })), { code: "REG", hours: "72" });
  expect((await payroll.call("proposals.list", {})).unknownIn).toEqual(["Ontario"]);
  expect(grossOf(await payroll.calculate())).toEqual([180_000]);
});

test("retroactive pay counts toward a holiday in the weeks that earned it", async () => {
  const { payroll, cook } = await beforeChristmas();
  await payroll.call("employees.raise", { id: cook.id, code: "REG", rate: "30", from: "2026-10-31" });
  await payroll.call("backPay.decide", { decision: "pay", employeeIds: [cook.id] });
  // Four weeks of 40 hours at 30.00, divided by 20. Half of the 1,200.00 owed is for earlier weeks.
  expect(await payroll.proposed()).toEqual(["1 holiday-pay 2026-12-25 24000 open"]);
});
