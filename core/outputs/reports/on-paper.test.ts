import { expect, test } from "vitest";
import { deductionCode, newPayroll, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

/** One person on 2,000, which leaves 1,601.58 before deductions of 10, 20, 30 and so on. */
async function paidWith(count) {
  const payroll = await newPayroll();
  const deductions = Array.from({ length: count }, (_, place) => ({
    code: `D${place + 1}`,
    deduction: (place + 1) * 1000,
  }));
  for (const { code } of deductions) await payroll.call("codes.save", deductionCode(code));
  await payroll.hire(salaried(200_000, { deductions }));
  await payroll.pay();
  const printed = async (name, input) =>
    (await pdfPages(await payroll.render(name, "pdf", input))).flat().join(" ").replace(/\s+/g, " ");
  return { payroll, printed };
}

test.each(["register", "pay-period-summary"])(
  "%s names each deduction on paper, and has nothing of Quebec",
  async (name) => {
    const { payroll, printed } = await paidWith(2);
    expect(await printed(name)).toMatch(/ CPP EI D2 D1 Net .* 20.00 10.00 1,571.58/);
    expect((await payroll.report(name)).tables[0].rows).toMatchObject([{ otherDeductions: "30.00", qpip: "0.00" }]);
    expect(String(await payroll.render(name, "csv"))).toMatch(/,EI,QPIP,Other,Net\r\n/);
  },
);

test("the smallest deductions share a column when there are too many", async () => {
  const { printed } = await paidWith(7);
  expect(await printed("register")).toMatch(/ EI D7 D6 D5 D4 Other Net .* 70.00 60.00 50.00 40.00 60.00 1,321.58/);
});

test("a single pay is not repeated as its employee's total", async () => {
  const { payroll, printed } = await paidWith(0);
  expect(await printed("pay-period-summary")).not.toMatch(/Total for/);
  expect((await payroll.report("pay-period-summary")).tables[0].subtotals).toHaveLength(1);
  await payroll.pay();
  expect(await printed("pay-period-summary", { year: 2026 })).toMatch(/Total for/);
});

test("paper has plain words, and JSON keeps its titles", async () => {
  const { payroll, printed } = await paidWith(0);
  expect(await printed("input-worksheet")).toMatch(/builds up at 4 \(percent\)/);
  for (const [name, inData, onPaper] of [
    ["accumulator-balances", "Accumulator balances", "Vacation and other balances"],
    ["accumulator-list", "Accumulator list", "Kinds of balance"],
    ["returned-cheques", "Returned cheques", "Cleared cheques"],
  ]) {
    expect((await payroll.report(name)).title).toBe(inData);
    expect(await printed(name)).toContain(onPaper);
    expect(await printed(name)).not.toContain(inData);
  }
});
