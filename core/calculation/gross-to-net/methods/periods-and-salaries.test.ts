import { expect, test } from "vitest";
import { deductionCode, earningCode, hourly, newPayroll, salaried } from "../../../testing/payroll.ts";
import { exampleFigures } from "./example.ts";
import { DEDUCTION_METHODS } from "./table.ts";

const taken = ({ payments }) => payments.map(({ otherDeductions }) => otherDeductions);
const warningsIn = (review) => review.warnings.filter(({ kind }) => kind.endsWith("without-hours"));

async function withCode(details, worker = salaried(200_000)) {
  const payroll = await newPayroll();
  await payroll.call("codes.save", deductionCode("X", { priority: 90, ...details }));
  const employee = await payroll.hire({ ...worker, deductions: [{ code: "X" }, ...(worker.deductions ?? [])] });
  return { payroll, employee };
}

test("a premium that falls into arrears bears sales tax once", async () => {
  const { payroll, employee } = await withCode(
    { method: 36, parameters: { deduction: "8" } },
    // 2,000 leaves 1,601.58, so the first pay bears 60 of the premium.
    salaried(200_000, { deductions: [{ code: "HEALTH", deduction: 10_000, protectedNet: 154_158 }] }),
  );
  await payroll.pay();
  expect((await payroll.totals(employee)).deductions.HEALTH).toBe(6000);
  await payroll.change(employee, { deductions: [{ code: "X" }, { code: "HEALTH", deduction: 10_000 }] });
  await payroll.pay();
  expect((await payroll.totals(employee)).deductions).toMatchObject({ HEALTH: 20_000, X: 1600 });
});

test("dues stand when later cheques take the period past the table, and are not taken twice on coming back", async () => {
  const parameters = { hours1: "90", deduction1: "20", benefit1: "30" };
  const { payroll, employee } = await withCode({ method: 88, parameters }, hourly("25"));
  const cheques = [
    ["normal", [{ code: "REG", hours: "80" }]],
    ["additional", [{ code: "REG", hours: "20" }]],
    [
      "additional",
      [
        { code: "REG", hours: "-15" },
        { code: "BONUS", amount: 90_000 },
      ],
    ],
  ];
  for (const [type, lines] of cheques) {
    await payroll.key(employee, ...lines);
    await payroll.pay({ type });
    expect(await payroll.totals(employee)).toMatchObject({ deductions: { X: 2000 }, employer: { X: 3000 } });
  }
});

// 2,000 over 80 hours is 25 an hour. A pay's share of the YMPE is 74,600 ÷ 26 = 2,869.23.
test.each([
  [3, { deduction: "0.25" }, 0, 2000],
  [4, { deduction: "2" }, 0, 5000],
  [11, { deduction: "2" }, 0, 7500, ["OT"]],
  [15, { deduction: "2" }, 0, 5000],
  [26, { below: "6", above: "9" }, 18_000, 12_000],
  // 0.45 × 1,000 × 2 ÷ 3 ÷ 10
  [38, { deduction: "0.45" }, 0, 3000],
  [42, { deduction: "0.12", multiple: "1.3" }, 0, 811],
  // 1% × 52,000 ÷ 12
  [43, { deduction: "1" }, 0, 4333],
  [44, { below: "6", above: "9" }, 0, 12_000],
  [64, { deduction: "150" }, 0, 3750],
  [69, { below: "6", above: "9" }, 18_000, 12_000],
  // 67,600 of cover is 68 thousands
  [71, { deduction: "0.12", multiple: "1.3" }, 0, 816],
  // 9% × 3,500 ÷ 26 + 6% × the rest
  [73, { inside: "6", outside: "9" }, 18_000, 12_404],
  [77, { below: "6", above: "9" }, 18_000, 12_000],
  [79, { deduction: "2", threshold: "80" }, 0, 5000],
])("method %i warns of a salary, or counts it as hours", async (method, parameters, without, counted, earnings) => {
  const { payroll } = await withCode({ method, parameters, earnings });
  const review = await payroll.calculate();
  expect(taken(review)).toEqual([without]);
  expect(warningsIn(review).map(({ message }) => message)).toEqual([
    expect.stringContaining(`${(without / 100).toFixed(2)} in place of ${(counted / 100).toFixed(2)}`),
  ]);
  await payroll.changeCode("X", { salaryAsHours: true });
  const again = await payroll.calculate();
  expect([taken(again), warningsIn(again)]).toEqual([[counted], []]);
});

test("counted as hours, a salary bears what the same pay by the hour does", async () => {
  const payroll = await newPayroll();
  // These key days as hours, or have their own rule for a pay with no hours.
  const methods = [...DEDUCTION_METHODS.values()].filter(
    ({ number, stage }) => stage === "earnings" && ![26, 69, 73, 52, 62].includes(number),
  );
  for (const method of methods) {
    const details = { method: method.number, parameters: exampleFigures(method), salaryAsHours: true };
    await payroll.call("codes.save", deductionCode(`M${method.number}`, details));
  }
  const deductions = methods.map(({ number }) => ({ code: `M${number}` }));
  const people = [
    await payroll.hire(salaried(200_000, { deductions })),
    await payroll.hire({ earnings: [{ code: "REG", rate: "25", hours: "80" }], deductions }),
  ];
  await payroll.pay();
  const [salary, wage] = await Promise.all(people.map((person) => payroll.totals(person)));
  expect(Object.keys(wage.deductions).length).toBeGreaterThan(10);
  for (const side of ["deductions", "employer", "arrears"]) expect(salary[side]).toEqual(wage[side]);
});

test("a code on regular hours alone warns of a salary, and one on overtime does not", async () => {
  const { payroll } = await withCode({
    method: 3,
    parameters: { deduction: "1" },
    earnings: ["REG"],
    salaryAsHours: true,
  });
  expect(warningsIn(await payroll.calculate())).toHaveLength(1);
  await payroll.changeCode("X", { earnings: ["OT"], salaryAsHours: false });
  expect(warningsIn(await payroll.calculate())).toEqual([]);
});

test("a rate for kilometres is not taken for a salary's hourly rate", async () => {
  const { payroll } = await withCode({ method: 4, parameters: { deduction: "2" }, salaryAsHours: true });
  await payroll.call("codes.save", earningCode("KM", { type: "hourly", rateRule: { kind: "fixed", rate: "0.5" } }));
  expect(taken(await payroll.calculate())).toEqual([5000]);
});

test.each([
  [3, "5", 4],
  [7, "6", 6],
])("accumulator %i warns of a salary, or counts it as hours", async (method, rate, hours) => {
  const payroll = await newPayroll();
  const accounts = { liabilityAccount: "2230", expenseAccount: "5460" };
  await payroll.call("codes.save", {
    kind: "accumulator",
    code: "A",
    name: "A",
    method,
    rate,
    unit: "hours",
    ...accounts,
  });
  const employee = await payroll.hire(salaried(200_000, { accumulators: [{ code: "A" }] }));
  expect(warningsIn(await payroll.calculate())).toMatchObject([
    { message: expect.stringContaining(`${hours}.00 hours`) },
  ]);
  await payroll.changeCode("A", { salaryAsHours: true });
  expect(warningsIn(await payroll.pay())).toEqual([]);
  expect((await payroll.totals(employee)).accumulators.A).toBe(hours);
});

test.each([[{ tax: { cppExempt: true } }], [{ birthDate: "1950-01-01" }], [{}]])(
  "method 47 splits at the YMPE whether or not CPP is paid: %j",
  async (facts) => {
    const { payroll, employee } = await withCode(
      { method: 47, parameters: { below: "6", above: "9" } },
      salaried(200_000, facts),
    );
    await payroll.call("codes.save", deductionCode("LIFE", { benefitSubjectTo: { tax: true, cpp: true } }));
    await payroll.change(employee, { deductions: [{ code: "X" }, { code: "LIFE", benefit: 10_000 }] });
    await payroll.adjust(employee, [{ role: "earning", code: "SALARY", amount: 7_360_000 }], { type: "opening" });
    // 6% × 1,000 + 9% × 1,100
    expect(taken(await payroll.calculate())).toEqual([15_900]);
  },
);

// 2,000 less CPP of 110.99 and EI of 32.60 is 1,856.41.
test.each([
  ["federalMethod", 180_000, { federalTax: 0, provincialTax: 5641, net: 180_000 }],
  ["provincialMethod", 180_000, { federalTax: 5641, provincialTax: 0, net: 180_000 }],
  ["federalMethod", 190_000, { federalTax: 0, provincialTax: 0, net: 185_641 }],
])("for a net cheque by %s of %i, the other tax gives way next", async (key, amount, expected) => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { tax: { additionalTax: 1000, [key]: { kind: "net-cheque", amount } } }));
  expect((await payroll.calculate()).payments).toMatchObject([expected]);
});
