import fc from "fast-check";
import { expect, test } from "vitest";
import { hours, paidFor } from "../../testing/correcting.ts";
import { unpackFixture } from "../../testing/fixtures.ts";
import { hourly, kindsOf, newSession, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

// The measure of a correction is a twin payroll in which the pay was right the first time.

const differences = ({ rows }) =>
  Object.fromEntries(rows.flatMap(({ code, difference }) => (difference === 0 ? [] : [[code, difference]])));
const added = (...entries) =>
  Object.fromEntries(
    [...Map.groupBy(entries.flatMap(Object.entries), ([key]) => key)].map(([key, same]) => [
      key,
      same.reduce((sum, [, amount]) => sum + amount, 0),
    ]),
  );

test("four missing hours are paid once, and the totals, journal, remittance, slip and ROE follow", async () => {
  const [wrong, right] = [await paidFor([76, 80]), await paidFor([80, 80])];
  await wrong.deposited("2026-1");
  const { employee, call } = wrong;
  expect((await call("corrections.start", { run: "2026-1", employeeId: employee.id })).lines).toMatchObject(hours(76));
  const correction = await wrong.correct({ lines: hours(80), payDate: "2026-01-27", reason: "Saturday was missed" });

  // 4 × 25.00; CPP 5.95% and EI 1.63% of it; 4% vacation.
  expect(differences(correction)).toMatchObject({ REG: 10_000, cpp: 595, ei: 163, VACATION: 400 });
  const owed = right.pays[0].net - wrong.pays[0].net;
  expect(correction).toMatchObject({ run: "2026-3", difference: owed, paidNow: owed, warnings: [] });
  expect(await wrong.deposited()).toBe(owed);
  expect(await wrong.totals(employee)).toEqual(await right.totals(right.employee));
  expect(added(await wrong.journal("2026-1"), await wrong.journal("2026-3"))).toEqual(await right.journal("2026-1"));
  const owing = async (payroll) => (await payroll.call("home.overview", {})).remittances;
  expect(await owing(wrong)).toEqual(await owing(right));
  const slip = async (payroll) => (await payroll.report("t4", { year: 2026 })).tables[0].rows;
  expect(await slip(wrong)).toEqual(await slip(right));
  const roe = async (payroll) => {
    const { blocks } = await payroll.call("roe.start", { employeeId: 1, reason: "A00" });
    return blocks;
  };
  expect(await roe(wrong)).toBeDefined();
  expect(await roe(wrong)).toEqual(await roe(right));
  const [stub] = await pdfPages(await wrong.render("stubs", "pdf"));
  expect(stub.join(" ")).toMatch(
    /2026-3 \(correction\).*Regular hours 4.00 25.00 100.00.*Saturday was missed.*corrects your pay of Jan 9, 2026/,
  );
  expect((await call("runs.next", {})).payDate).toBe("2026-02-06");
  await wrong.expectSound();
});

test("any chain of corrections leaves what the last one says, and has paid or is owed the difference", async () => {
  const chains = fc.sample(fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 3, maxLength: 3 }), {
    seed: 20,
    numRuns: 6,
  });
  for (const [index, chain] of chains.entries()) {
    const details = {
      province: ["ON", "QC", "NT"][index % 3],
      deductions: [{ code: "RRSP", parameters: { deduction: "5" } }],
    };
    const [wrong, right] = [await paidFor([50], details), await paidFor([chain.at(-1) + 0.5], details)];
    let paid = wrong.pays[0].net;
    for (const count of chain) paid += (await wrong.correct({ lines: hours(count + 0.5) })).paidNow;
    expect(paid - (await wrong.owed())).toBe(right.pays[0].net);
    const { deductions, arrears: _arrears, ...rest } = await wrong.totals(wrong.employee);
    const { overpaid: _overpaid, ...withheld } = deductions;
    expect(await right.totals(right.employee)).toMatchObject({ ...rest, deductions: withheld });
    await wrong.expectSound();
  }
});

test("the pay is priced as it was, whatever has changed since, unless today's record is asked for", async () => {
  const payroll = await paidFor([]);
  const { employee } = payroll;
  await payroll.override(employee, { deductions: [{ code: "DUES", deduction: 1500 }], insurableHours: "70" });
  await payroll.change(employee, { accumulators: [{ code: "VACATION", pay: "this-time" }] });
  await payroll.work(80);
  await payroll.change(employee, {
    ...hourly("30"),
    tax: { additionalTax: 5000, federalClaim: { kind: "code", code: 0 } },
  });
  await payroll.changeCode("OT", { rateRule: { kind: "multiple", factor: "2", of: "REG" } });
  await payroll.changeCode("REG", { expenseAccount: "5460" });

  expect(await payroll.preview({})).toMatchObject({ difference: 0, warnings: [] });
  expect((await refusalOf(payroll.correct({}))).message).toMatch(/nothing to correct/);
  expect(differences(await payroll.preview({ usesRecord: true }))).toMatchObject({ REG: 40_000, VACOUT: 1600 });
  const { tax } = await payroll.call("corrections.start", { employeeId: employee.id });
  expect(differences(await payroll.preview({ tax: { ...tax, additionalTax: 1000 } }))).toEqual({
    federalTax: 1000,
    net: -1000,
  });
  const correction = await payroll.correct({ lines: [...hours(81), ...hours(2, "OT")] });
  expect(differences(correction)).toMatchObject({ REG: 2500, OT: 7500, VACOUT: 400 });
  expect(await payroll.journal()).not.toHaveProperty("5460");
});

test("a pay that cannot be worked again as it was posted says so, and is compared with what was posted", async () => {
  const payroll = await paidFor([80]);
  await payroll.change(payroll.employee, { birthDate: "2010-01-01" });
  const correction = await payroll.correct({});
  expect(kindsOf(correction)).toEqual(["not-as-posted"]);
  // (2,000.00 − 134.61) × 5.95%, which someone under 18 does not pay.
  expect(differences(correction).cpp).toBe(-11_099);
  await payroll.expectSound();
});

test.each([
  ["both maxima reached since, underpaid", 4, 50_000],
  ["both maxima reached since, overpaid", 4, -50_000],
  ["in the second tier of CPP since", 3, 50_000],
  ["in the second tier of CPP since, overpaid", 3, -50_000],
])("contributions come to the year's figures with %s", async (_name, count, change) => {
  const payroll = await paidFor([], salaried(2_600_000));
  await payroll.payMany(count);
  await payroll.correct({ lines: [{ code: "SALARY", amount: 2_600_000 + change }] });
  const { deductions, employer } = await payroll.totals(payroll.employee);
  // 2026: the maxima are 4,230.45, 416.00 and 1,123.07, and CPP2 is 4% of what is above 74,600.
  const year = { cpp: 423_045, cpp2: Math.min(41_600, (count * 2_600_000 + change - 7_460_000) / 25) };
  expect(deductions).toMatchObject({ ...year, ei: 112_307 });
  expect(employer).toMatchObject(year);
  await payroll.expectSound();
});

test("a deduction is not taken past a maximum that later pays have reached", async () => {
  const payroll = await paidFor([80, 80], {
    deductions: [{ code: "RRSP", parameters: { deduction: "5" }, yearlyMaximum: 15_000 }],
  });
  await payroll.correct({ lines: hours(88) });
  expect((await payroll.totals(payroll.employee)).deductions.RRSP).toBe(15_000);
  await payroll.expectSound();
});

test("money paid after the new year is that year's, and an overpayment stays in the old one", async () => {
  const payroll = await paidFor([], salaried(9_000_000), { firstPayDate: "2026-12-04" });
  const { employee } = payroll;
  await payroll.payMany(2);
  const before = await payroll.totals(employee, 2026);
  const salary = (amount, run) => ({ run, lines: [{ code: "SALARY", amount }], payDate: "2027-01-12" });

  expect(await payroll.correct(salary(9_100_000, "2026-2"))).toMatchObject({ run: "2027-1", payDate: "2027-01-12" });
  expect({ ...(await payroll.totals(employee, 2026)), accumulators: {} }).toEqual({ ...before, accumulators: {} });
  // They were at the maxima in 2026, but the new year starts afresh, at 5.75% and 1.64%.
  const { earnings, deductions } = await payroll.totals(employee, 2027);
  expect(earnings).toEqual({ SALARY: 100_000 });
  expect(deductions).toMatchObject({ cpp: 5750, ei: 1640 });
  expect((await refusalOf(payroll.correct(salary(8_000_000, "2026-2")))).message).toMatch(/Reverse that run first/);

  const overpaid = await payroll.correct(salary(8_900_000, "2026-1"));
  expect(overpaid).toMatchObject({ run: "2026-3", payDate: "2026-12-04", paidNow: 0 });
  expect(kindsOf(overpaid)).toContain("correction-year");
  expect((await payroll.totals(employee, 2026)).earnings.SALARY).toBe(17_900_000);
  await payroll.expectSound();
});

test("an ordinary wage corrected in January bears CPP and EI, and last year's tax is not refunded", async () => {
  const payroll = await paidFor([76], {}, { firstPayDate: "2026-12-18" });
  const { tax } = await payroll.call("corrections.start", { employeeId: 1 });
  const exempt = payroll.correct({ tax: { ...tax, eiExempt: true }, payDate: "2027-01-12" });
  expect((await refusalOf(exempt)).message).toMatch(/cannot be refunded in a later year/);
  const correction = differences(await payroll.correct({ lines: hours(80), payDate: "2027-01-12" }));
  expect(correction).toMatchObject({ REG: 10_000, cpp: 575, ei: 164 });
});

test("a salary or usual hours are offered as lines, which change nothing until they are edited", async () => {
  const payroll = await paidFor([], {
    earnings: [
      { code: "SALARY", amount: 150_000 },
      { code: "REG", rate: "25", hours: "7:30" },
    ],
  });
  await payroll.pay();
  const { lines, usual } = await payroll.call("corrections.start", { employeeId: 1 });
  expect({ lines, usual }).toMatchObject({
    lines: [],
    usual: [
      { code: "SALARY", amount: 150_000 },
      { code: "REG", hours: "7.5" },
    ],
  });
  expect(differences(await payroll.preview({ lines: usual }))).toEqual({});
});

test("a back-dated raise counts the corrected hours", async () => {
  const payroll = await paidFor([76]);
  await payroll.correct({ lines: hours(80) });
  await payroll.change(payroll.employee, {
    earnings: [{ code: "REG", rate: "25", changes: [{ from: "2025-12-01", rate: "26" }] }],
  });
  expect(await payroll.call("backPay.list", {})).toMatchObject([{ owed: 8000 }]);
});

test("a correction waits for posting as any run does, and the normal run keeps its dates and hours", async () => {
  const payroll = await paidFor([76]);
  const { call, employee } = payroll;
  await call("runs.setUp", { payDate: "2026-01-22" });
  await payroll.key(employee, ...hours(60));
  const { difference } = await call("corrections.calculate", { employeeId: employee.id, lines: hours(80) });
  await payroll.change(employee, { phone: "555-0100" });
  expect((await refusalOf(call("runs.post", {}))).message).toMatch(/Calculate it again/);
  expect((await payroll.pay()).run).toMatchObject({ type: "correction", net: difference, payDate: "2026-12-21" });
  expect((await payroll.pay()).run).toMatchObject({ type: "normal", gross: 150_000, payDate: "2026-01-22" });
});

test("a corrected pay is reversed only after its correction", async () => {
  const payroll = await paidFor([76]);
  const before = await payroll.totals(payroll.employee);
  await payroll.correct({ lines: hours(80) });
  expect((await refusalOf(payroll.reverse("2026-1", payroll.employee))).message).toMatch(/corrected in run 2026-2/);
  await payroll.reverse("2026-2", payroll.employee);
  expect(await payroll.totals(payroll.employee)).toEqual(before);
  expect((await payroll.call("corrections.start", { run: "2026-1", employeeId: 1 })).lines).toMatchObject(hours(76));
  await payroll.reverse("2026-1", payroll.employee);
  expect((await refusalOf(payroll.preview({}))).message).toMatch(/was reversed/);
  await payroll.expectSound();
});

test("bad requests are refused at their field, and unlikely hours are questioned", async () => {
  const payroll = await paidFor([76]);
  const fieldOf = async (changes) => (await refusalOf(payroll.preview(changes))).field;
  expect(await fieldOf({ lines: hours(1, "NONE") })).toBe("lines.0.code");
  expect(await fieldOf({ payDate: "2026-01-08" })).toBe("payDate");
  expect(await fieldOf({ employeeId: (await payroll.hire()).id })).toBe("employeeId");
  expect(kindsOf(await payroll.preview({ lines: hours(800) }))).toEqual(["unlikely-correction", "must-hold-overtime"]);
});

test.each(["format-1", "format-1-varied"])(
  "each pay of %s is worked again as it was posted, and no run nags",
  async (name) => {
    const { call } = newSession();
    await call("payroll.open", { path: unpackFixture(name) });
    expect(await call("sendOut.unfinished", {})).toEqual([]);
    const changed = [];
    let count = 0;
    for (const { name: run } of await call("runs.posted", {}))
      for (const { employeeId } of (await call("runs.pays", { run })).filter(({ isCorrectable }) => isCorrectable)) {
        const correction = await call("corrections.preview", { run, employeeId });
        if (Object.keys(differences(correction)).length > 0)
          changed.push([run, employeeId, differences(correction), kindsOf(correction)]);
        count += 1;
      }
    expect(count).toBeGreaterThan(10);
    expect(changed).toEqual([]);
  },
);
