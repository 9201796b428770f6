import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { salaried } from "../../testing/payroll.ts";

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
