import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { centsOf, hourly, kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const benefit = (code, amount) => ({ deductions: [{ code, benefit: amount }] });

test("the starter RRSP's match is income with CPP and EI, and no more tax is withheld", async () => {
  const payroll = await filingPayroll();
  await payroll.hire(
    salaried(200_000, { deductions: [{ code: "RRSP", parameters: { deduction: "5", benefit: "5" } }] }),
  );
  const [pay] = (await payroll.pay()).payments;
  // 5.95% × (2,100.00 − 134.61), and 1.63% × 2,100.00.
  expect([pay.cpp, pay.ei]).toEqual([11_694, 3423]);
  const [{ content }] = await payroll.slips();
  expect(content.boxes).toMatchObject({ 14: 210_000, 40: 10_000, 24: 210_000, 26: 210_000 });
  const { steps } = await payroll.call("runs.explain", { run: "2026-1", employeeId: 1 });
  expect(steps.find(({ symbol }) => symbol === "I").value).toBe("2000.00");
});

test("a box comes from the kind, whatever the code is called", async () => {
  const payroll = await filingPayroll();
  const employee = await payroll.hire(salaried(200_000, { terminationDate: "2026-01-09" }));
  await payroll.changeCode("BONUS", { name: "Vacation allowance in lieu" });
  await payroll.key(employee, { code: "BONUS", amount: 50_000 });
  await payroll.pay();
  expect((await payroll.slips())[0].content.boxes).not.toHaveProperty("40");
  const { blocks } = await payroll.call("roe.start", { employeeId: employee.id, reason: "A00" });
  expect(blocks.otherMonies).toMatchObject([{ code: "B11", amount: 50_000 }]);
});

test("a copy of a starter that is made into another sort of pay loses the starter's boxes", async () => {
  const { call, changeCode } = await newPayroll();
  const bonus = (await call("codes.list", {})).find(({ code }) => code === "BONUS");
  expect(await call("codes.save", { ...bonus, code: "COMM", version: 0, nature: "commission" })).toMatchObject({
    payType: "custom",
    boxes: null,
    roe: null,
  });
  expect(await changeCode("DUES", { taxTreatment: "rpp" })).toMatchObject({ payType: "custom", boxes: null });
});

test("gifts share 500 a year, while Quebec gives awards their own", async () => {
  const payroll = await filingPayroll({ province: "QC" });
  const { id: employeeId } = await payroll.hire(salaried(200_000));
  const give = (amount, isAward) =>
    payroll.call("payTypes.give", { payType: "gift-in-kind", employeeId, amount, isAward });
  await give(30_000, false);
  await payroll.pay();
  expect((await give(40_000, true)).steps.slice(0, 2).map(({ value }) => value)).toEqual(["200.00", "0.00"]);
  await give(25_000, false);
  await payroll.pay();
  // Federally 950 − 500. In Quebec 550 − 500 of gifts, and nothing of the award.
  expect((await payroll.slips())[0].content.boxes).toMatchObject({ 14: 445_000, 40: 45_000, 26: 405_000 });
  expect((await payroll.slips("RL-1"))[0].content.boxes).toMatchObject({ A: 405_000, L: 5000, G: 405_000 });
});

test("a death benefit is taxed above 10,000 and reported whole; wages after death bear no EI", async () => {
  const payroll = await filingPayroll();
  const employee = await payroll.hire(salaried(200_000, { deathDate: "2026-01-05" }));
  await payroll.call("codes.addTyped", { payType: "death-benefit", code: "DEATH" });
  expect((await payroll.pay()).payments[0]).toMatchObject({ ei: 0, cpp: 11_099 });
  await payroll.key(employee, { code: "DEATH", amount: 1_400_000 });
  // 10% of 4,000.00.
  expect((await payroll.pay({ type: "additional" })).payments[0]).toMatchObject({ federalTax: 40_000, cpp: 0 });
  expect((await payroll.slips("T4A"))[0].content.boxes).toEqual({ 106: 1_400_000, "022": 40_000 });
});

test("Quebec's flat rate goes by the payment, and the CRA's by the year", async () => {
  const payroll = await newPayroll({ province: "QC" });
  const employee = await payroll.hire();
  await payroll.call("codes.addTyped", { payType: "severance", code: "SEV" });
  const taxes = [];
  for (const amount of [400_000, 400_000]) {
    await payroll.key(employee, { code: "SEV", amount });
    const [{ federalTax, provincialTax }] = (await payroll.pay()).payments;
    taxes.push([federalTax, provincialTax]);
  }
  expect(taxes).toEqual([
    [20_000, 56_000],
    [40_000, 56_000],
  ]);
});

test("board and lodging bear EI only beside cash pay", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20"));
  await payroll.call("codes.addTyped", { payType: "board-and-lodging", code: "BOARD" });
  await payroll.override(employee, benefit("BOARD", 30_000));
  await payroll.pay();
  expect((await payroll.totals(employee)).bases).not.toHaveProperty("insurable");
});

test("a director's quarterly fee has a quarter's exemption and three months' tax", async () => {
  const payroll = await newPayroll({ ...MONTHLY, firstPayDate: "2026-03-31" });
  const employee = await payroll.hire();
  await payroll.call("codes.addTyped", { payType: "directors-fees", code: "FEE" });
  await payroll.key(employee, { code: "FEE", amount: 900_000 });
  const [pay] = (await payroll.pay()).payments;
  const quarter = await payroll.call("deductions.calculate", {
    payDate: "2026-03-31",
    province: "ON",
    periodsPerYear: 4,
    gross: "9000",
    eiExempt: true,
  });
  // 5.95% × (9,000.00 − 875.00).
  expect(pay).toMatchObject({ cpp: 48_344, ei: 0, federalTax: centsOf(quarter.federalTax) });
});

test("a holder of over 40% of the votes pays QPIP and no EI", async () => {
  const payroll = await newPayroll({ province: "QC" });
  await payroll.hire(salaried(200_000, { tax: { eiExempt: true } }));
  expect((await payroll.calculate()).payments[0]).toMatchObject({ ei: 0, qpip: 860 });
});

test("when tips leave too little cash, Quebec's order is EI, federal tax, QPP, QPIP, dues, and its own tax last", async () => {
  const payroll = await newPayroll({ province: "QC" });
  await payroll.call("codes.addTyped", { payType: "tips-declared", code: "TIPS" });
  const people = [];
  for (const cash of [10_000, 45_000]) {
    const employee = await payroll.hire(salaried(cash, { deductions: [{ code: "DUES", deduction: 2000 }] }));
    await payroll.override(employee, benefit("TIPS", 250_000 - cash));
    people.push(employee);
  }
  const [least, more] = (await payroll.pay()).payments;
  // On 2,500.00: EI 32.50, QPP 149.02, QPIP 10.75.
  expect(least).toMatchObject({ ei: 3250, federalTax: 6750, cpp: 0, qpip: 0, provincialTax: 0, net: 0 });
  expect(more).toMatchObject({
    ei: 3250,
    cpp: 14_902,
    qpip: 1075,
    provincialTax: 45_000 - 3250 - 14_902 - 1075 - 2000 - more.federalTax,
    net: 0,
  });
  expect((await payroll.totals(people[1])).deductions.DUES).toBe(2000);
});

test("a top-up during leave is not work, so the next record starts on the return", async () => {
  const payroll = await filingPayroll();
  const employee = await payroll.hire(hourly("25", { startDate: "2025-12-27" }));
  await payroll.call("codes.addTyped", { payType: "parental-top-up", code: "TOPUP" });
  const pay = async (line) => {
    await payroll.key(employee, line);
    await payroll.pay();
  };
  await pay({ code: "REG", hours: "80" });
  await payroll.call("roe.issue", { employeeIds: [employee.id], reason: "P00" });
  await pay({ code: "TOPUP", amount: 60_000 });
  await pay({ code: "TOPUP", amount: 60_000 });
  await pay({ code: "REG", hours: "40", workedOn: "2026-02-16" });
  const { blocks } = await payroll.call("roe.start", { employeeId: employee.id, reason: "E00" });
  expect([blocks.firstDay, blocks.hours]).toEqual(["2026-02-16", 40]);
});

test("repaid expenses earn no vacation pay and bear no percent of earnings, while a new wage does", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000, { deductions: [{ code: "RRSP", deductionPercent: "5" }] }));
  for (const [payType, code] of [
    ["expenses", "EXP"],
    ["shift-premium", "SHIFT"],
  ])
    await payroll.call("codes.addTyped", { payType, code });
  await payroll.key(employee, { code: "EXP", amount: 50_000 }, { code: "SHIFT", amount: 10_000 });
  expect(kindsOf(await payroll.pay())).toEqual([]);
  expect(await payroll.totals(employee)).toMatchObject({
    deductions: { RRSP: 10_500 },
    accumulators: { VACATION: 8400 },
  });
});

test("an unknown kind and a code that is taken are refused", async () => {
  const { call } = await newPayroll();
  expect((await refusalOf(call("codes.addTyped", { payType: "yacht", code: "Y" }))).message).toMatch(
    /no kind of pay yacht/,
  );
  expect((await refusalOf(call("codes.addTyped", { payType: "bonus", code: "REG" }))).message).toMatch(/REG is taken/);
});
