import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { indexedQuebecTax } from "../../calculation/statutory/quebec-indexing.ts";
import { assetPath } from "../../platform/assets.ts";
import { kindsOf, newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";

const edition = (id) => JSON.parse(readFileSync(assetPath(`rates/${id}.json`), "utf8"));
const JANUARY = { frequency: "monthly", firstPayDate: "2027-01-31" };

test("2.05% on Quebec's figures for 2025 gives those that it published for 2026", () => {
  expect(indexedQuebecTax(edition("2025-07").quebecTax, "2.05")).toEqual(edition("2026-01").quebecTax);
});

test("one number lets a Quebec pay of 2027 be calculated", async () => {
  const { call, hire, calculate } = await newPayroll({ ...JANUARY, province: "QC" });
  await hire(salaried(500_000));
  expect((await refusalOf(calculate())).message).toContain("indexation rate");
  expect(await call("rates.quebecYear", {})).toEqual({ year: 2027, isEntered: false });
  for (const indexation of ["0.0205", "205", "", "2.055", "two"])
    expect((await refusalOf(call("rates.indexQuebec", { year: 2027, indexation }))).field).toBe("indexation");
  expect((await refusalOf(call("rates.indexQuebec", { year: 2026, indexation: "3" }))).code).toBe("conflict");
  await call("rates.complete", { year: 2027, source: "The board", assessableMaximum: { AB: "112000" } });

  // An invented rate. 54,345, 108,680, 132,245, 18,952 and 1,450 by 1.02, to the nearest 5, 5, 5, 1 and 5.
  const amounts = await call("rates.indexQuebec", { year: 2027, indexation: "2,00 %" });
  expect(amounts.map(({ amount }) => amount / 100)).toEqual([55_430, 110_855, 134_890, 19_331, 1480]);
  // QPP is 296.63, of which 47.08 is deductible. (19% × 12 × (5,000 − 123.33 − 47.08) − 2,771 − 14% × 19,331) ÷ 12.
  expect((await calculate()).payments[0].provincialTax).toBe(46_118);
  expect((await call("rates.list", {})).at(-1).typed.assessableMaximum).toEqual({ AB: "112000" });
});

test("2027's claim codes stand from 2026 in BC, MB and PE, and elsewhere are computed and say so", async () => {
  for (const province of ["BC", "MB", "PE"])
    expect(edition("2027-01").provinces[province].claimCodes).toEqual(
      edition("2026-07").provinces[province].claimCodes,
    );
  const work = (given) =>
    newSession().call("deductions.calculate", { payDate: "2027-01-08", periodsPerYear: 26, gross: "2000", ...given });
  expect((await work({ province: "BC", provincialClaimCode: 3 })).doubt).toBeUndefined();
  // 16,879 + 1.5 × 2,907, and 13,261 + 0.5 × 2,857.
  expect(await work({ province: "ON", federalClaimCode: 3, provincialClaimCode: 2 })).toEqual({
    ...(await work({ province: "ON", federalClaim: "21239.50", provincialClaim: "14689.50" })),
    doubt: expect.stringContaining("computed, not published"),
  });
  const payroll = await newPayroll(JANUARY);
  await payroll.hire(salaried(500_000, { tax: { federalClaim: { kind: "code", code: 3 } } }));
  expect(kindsOf(await payroll.pay())).toContain("computed-claim");
  expect(kindsOf(await payroll.pay())).not.toContain("computed-claim");
});
