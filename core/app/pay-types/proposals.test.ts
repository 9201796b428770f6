import { expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { earningCode, refusalOf, salaried } from "../../testing/payroll.ts";

/** A payroll whose RRSP and health plan are the first release's starters, paid twice. */
async function firstReleasePayroll() {
  const payroll = await filingPayroll();
  const untyped = { payType: null, boxes: null, benefitBoxes: null, payee: null };
  await payroll.changeCode("RRSP", { ...untyped, benefitSubjectTo: {} });
  await payroll.changeCode("HEALTH", { ...untyped, benefitSubjectTo: { quebecTax: true } });
  const health = { code: "HEALTH", benefit: 5000 };
  const ontario = await payroll.hire(
    salaried(200_000, { deductions: [{ code: "RRSP", deduction: 10_000, benefit: 10_000 }, health] }),
  );
  const quebec = await payroll.hire(salaried(200_000, { province: "QC", deductions: [health] }));
  const before = await payroll.payMany(2);
  const findings = async () =>
    (await payroll.call("setUp.check", {})).filter(({ fix }) => fix === "pay-types").map(({ message }) => message);
  return { ...payroll, ontario, quebec, before, findings };
}

test("the unlawful starters calculate as they did, are flagged with their amounts, and are put right", async () => {
  const { call, before, findings, slips, rows, pay, totals, ontario, quebec } = await firstReleasePayroll();
  expect(before[0]).toMatchObject({ cpp: 11_099, ei: 3260 });
  expect(await findings()).toEqual([
    expect.stringMatching(/^Health plan.*QPP.*100.00 in 2026/),
    expect.stringMatching(/^Group RRSP.*box 14.*200.00 in 2026/),
  ]);
  // 5.95% and 1.63% of 200.00; 6.3% of 100.00.
  expect((await call("totals.putRight", { code: "RRSP" })).people).toMatchObject([
    { amount: 20_000, toRecover: 1190 + 326 },
  ]);
  expect((await call("totals.putRight", { code: "HEALTH" })).people).toMatchObject([
    { amount: 10_000, toRecover: 630 },
  ]);
  expect(await findings()).toEqual([]);
  expect((await refusalOf(call("totals.putRight", { code: "RRSP" }))).code).toBe("wrong-state");
  expect((await slips())[0].content.boxes).toMatchObject({
    14: 420_000,
    40: 20_000,
    24: 420_000,
    26: 420_000,
    16: 22_198 + 1190,
    18: 6520 + 326,
  });
  expect((await slips("RL-1"))[0].content.boxes).toMatchObject({ A: 410_000, J: 10_000, G: 410_000 });
  expect(await rows("pier")).toEqual([]);
  await pay();
  for (const employee of [ontario, quebec]) expect((await totals(employee)).arrears).toEqual({});
  expect((await call("payroll.verify", {})).sound).toBe(true);
});

test("the past can still be put right after the code has been given its kind", async () => {
  const { call, pay, findings, slips } = await firstReleasePayroll();
  await call("codes.setTypes", { types: [{ code: "RRSP", payType: "rrsp" }] });
  await pay();
  expect(await findings()).toContainEqual(expect.stringMatching(/^Group RRSP.*200.00 in 2026/));
  await call("totals.putRight", { code: "RRSP" });
  expect((await slips())[0].content.boxes).toMatchObject({ 14: 630_000, 40: 30_000, 26: 630_000 });
});

test("a code of no kind gets a proposal that says what would change, and posted pay stays as it was", async () => {
  const payroll = await filingPayroll();
  const { call } = payroll;
  await call("codes.save", earningCode("KM", { name: "Mileage" }));
  await call("codes.save", earningCode("SPIFF", { periodic: false }));
  await payroll.key(await payroll.hire(salaried(200_000)), { code: "KM", amount: 10_000 });
  await payroll.pay();
  const { proposals } = await call("codes.proposeTypes", {});
  expect(proposals).toMatchObject([
    {
      code: "KM",
      payType: "mileage",
      changes: expect.arrayContaining(["Income tax: Yes → No", "T4 or T4A box: 14 → None"]),
    },
    { code: "SPIFF", payType: "bonus", changes: ["ROE block 17, on leaving: None → 17C B11"] },
  ]);
  expect((await refusalOf(call("codes.setTypes", { types: [{ code: "KM", payType: "rrsp" }] }))).message).toMatch(
    /cannot be Group RRSP/,
  );
  await call("codes.setTypes", {
    types: [
      { code: "KM", payType: "mileage" },
      { code: "SPIFF", payType: "custom" },
    ],
  });
  expect((await call("codes.proposeTypes", {})).proposals).toEqual([]);
  expect((await payroll.slips())[0].content.boxes[14]).toBe(210_000);
});
