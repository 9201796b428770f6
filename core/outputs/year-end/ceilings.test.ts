import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { earningCode, salaried } from "../../testing/payroll.ts";
import { withinCeiling } from "./ceilings.ts";
import { SlipTotals } from "./slip-totals.ts";

async function slipsOfAYear(province, monthlySalary) {
  const payroll = await filingPayroll({ ...MONTHLY, province });
  await payroll.hire(salaried(monthlySalary));
  await payroll.payMany(12);
  const [[t4], [rl1]] = [await payroll.slips(), await payroll.slips("RL-1")];
  return { t4: t4.content, rl1: rl1?.content };
}

// 2026's ceilings: EI 68,900; the YMPE 74,600; the YAMPE 85,000; QPIP 103,000.
test("120,000 in Quebec reaches every ceiling, and each box stops at its own", async () => {
  const { t4, rl1 } = await slipsOfAYear("QC", 1_000_000);
  expect(t4.boxes).toMatchObject({
    14: 12_000_000,
    17: 447_930, // 6.3% × (74,600 − 3,500)
    "17A": 41_600, // 4% × (85,000 − 74,600)
    18: 89_570, // 1.3% × 68,900
    24: 6_890_000,
    26: 8_500_000,
    55: 44_290, // 0.43% × 103,000
    56: 10_300_000,
  });
  expect(t4).toMatchObject({ cppExempt: false, eiExempt: false, qpipExempt: false });
  expect(rl1.boxes).toMatchObject({
    A: 12_000_000,
    BA: 447_930,
    BB: 41_600,
    C: 89_570,
    G: 8_500_000,
    H: 44_290,
    I: 10_300_000,
  });
});

test("78,000 in Quebec lies between the ceilings", async () => {
  const { t4, rl1 } = await slipsOfAYear("QC", 650_000);
  // QPP2 is 4% × (78,000 − 74,600), and QPIP 0.43% × 78,000.
  expect(t4.boxes).toMatchObject({ "17A": 13_600, 24: 6_890_000, 26: 7_800_000, 55: 33_540, 56: 7_800_000 });
  expect(rl1.boxes).toMatchObject({ BB: 13_600, G: 7_800_000, I: 7_800_000 });
});

test("120,000 in Ontario fills the CPP boxes, the employer's too, and makes no RL-1", async () => {
  const { t4, rl1 } = await slipsOfAYear("ON", 1_000_000);
  // CPP is 5.95% × (74,600 − 3,500), and EI 1.63% × 68,900.
  expect(t4.boxes).toMatchObject({
    16: 423_045,
    "16A": 41_600,
    18: 112_307,
    26: 8_500_000,
    27: 423_045,
    "27A": 41_600,
  });
  expect([t4.boxes[17], t4.boxes["17A"], t4.boxes[56], rl1]).toEqual([undefined, undefined, undefined, undefined]);
});

test("box G stops at the YMPE for someone who paid no QPP2", async () => {
  const payroll = await filingPayroll({ ...MONTHLY, province: "QC" });
  await payroll.override(await payroll.hire(salaried(8_000_000)), { statutory: { cpp2: 0 } });
  await payroll.pay();
  expect((await payroll.slips("RL-1"))[0].content.boxes.G).toBe(7_460_000);
});

test("a slip's share of a ceiling is never more than its total, which is net of reversals", () => {
  const slipTotals = (province, amount) => {
    const totals = new SlipTotals(1, province, "RP1");
    totals.add("base", "insurable", amount, 0);
    return totals;
  };
  const pay = (province, amount) => ({ province, payrollAccount: "RP1", code: "insurable", amount });
  const dated = [pay("ON", 300), pay("ON", 300), pay("ON", -200), pay("AB", 900)];
  expect(withinCeiling([slipTotals("ON", 400), slipTotals("AB", 900)], dated, "insurable", 1000)).toEqual([400, 600]);
});

test("a slip is marked exempt only if it has income and none of that counted", async () => {
  const payroll = await filingPayroll(MONTHLY);
  const retiring = { nature: "retiring-allowance", periodic: false, subjectTo: { cpp: false, ei: false } };
  await payroll.call("codes.save", earningCode("RETIRE", retiring));
  await payroll.hire(salaried(20_000)); // pensionable, but under the month's exemption of 291.66
  await payroll.key(await payroll.hire(), { code: "RETIRE", amount: 100_000 });
  await payroll.hire(salaried(100_000, { province: "QC", tax: { qpipExempt: true } }));
  const reversed = await payroll.hire(salaried(100_000));
  await payroll.pay();
  await payroll.reverse("2026-1", reversed);
  // Three T4s and one RL-1. The reversed pay leaves nothing to report.
  expect((await payroll.call("slips.create", { year: 2026 })).added).toBe(4);
  expect((await payroll.slips()).map(({ content }) => [content.cppExempt, content.qpipExempt])).toEqual([
    [false, false],
    [false, false],
    [false, true],
  ]);
});
