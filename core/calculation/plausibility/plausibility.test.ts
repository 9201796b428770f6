import { expect, test } from "vitest";
import { hourly, kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const kinds = (warnings) => warnings.map(({ kind }) => kind);
const opening = (pay, cpp, ei) => [
  { role: "earning", code: "SALARY", amount: pay },
  { role: "deduction", code: "cpp", amount: cpp },
  { role: "deduction", code: "ei", amount: ei },
];

test.each([
  ["a year's salary given by the pay", salaried(5_200_000), "52,000.00 each pay is 1,352,000.00 a year"],
  [
    "a pay's salary given by the year",
    { earnings: [{ code: "SALARY", amount: 200_000, per: "year" }] },
    "2,000.00 a year is 76.92 each pay",
  ],
  ["a rate with no decimal point", hourly("1765"), "1765.00 an hour"],
  ["usual hours for a year", { earnings: [{ code: "REG", rate: "20", hours: "2080" }] }, "2080 hours in 14 days"],
  [
    "a year's premium each pay",
    salaried(200_000, { deductions: [{ code: "HEALTH", deduction: 180_000 }] }),
    "1,800.00 each pay",
  ],
  ["dollars as a percent", { deductions: [{ code: "RRSP", parameters: { deduction: "100" } }] }, "takes 100% of pay"],
  ["a vacation rate as a fraction", { accumulators: [{ code: "VACATION", rate: "0.04" }] }, "0.04% of pay"],
  ["a claim with a digit too many", { tax: { federalClaim: { kind: "amount", amount: 16_452_000 } } }, "164,520.00"],
  ["a start in the wrong year", { startDate: "2062-01-05" }, "more than a year ahead"],
])("%s is warned of as it is saved, and not again", async (_name, details, words) => {
  const payroll = await newPayroll();
  const input = { number: "1", surname: "Roy", ...details };
  expect(await payroll.call("warnings.preview", { name: "employees.add", input })).toMatchObject([
    { message: expect.stringContaining(words) },
  ]);
  expect(await payroll.call("employees.list", {})).toEqual([]);
  expect(await payroll.warningsOf(() => payroll.call("employees.add", input))).toHaveLength(1);
  expect(await payroll.warningsOf(() => payroll.change({ id: 1 }, { phone: "555-0100" }))).toEqual([]);
});

test("one SIN on two records, and an unlikely salary or hours, are warned of in the review too", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(5_200_000));
  expect(kinds(await payroll.warningsOf(() => payroll.hire(hourly("20", { number: "01", sin: "046454286" }))))).toEqual(
    ["same-sin"],
  );
  expect(kinds(await payroll.warningsOf(() => payroll.key({ id: 2 }, { code: "REG", hours: "219.65" })))).toEqual([
    "unlikely-hours",
  ]);
  expect(kindsOf(await payroll.calculate()).sort()).toEqual([
    "must-hold-overtime",
    "same-sin",
    "same-sin",
    "unanswered-pay",
    "unlikely-hours",
    "unlikely-rate",
  ]);
});

test.each(["$219.65", "219,65 $", "CAD 8"])("%s is not hours", async (text) => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  expect(
    (await refusalOf(payroll.call("hours.setCells", { cells: [{ employeeId: id, code: "REG", text }] }))).message,
  ).toContain("Enter hours");
});

test("balances that the pay could not have given are warned of", async () => {
  const payroll = await newPayroll();
  const warningsFor = async (changes) => {
    const employee = await payroll.hire(salaried(200_000));
    return (await payroll.warningsOf(() => payroll.adjust(employee, changes, { type: "opening" }))).map(
      ({ message }) => message,
    );
  };
  // Thirteen pays of 110.99 and 32.60.
  expect(await warningsFor(opening(2_600_000, 144_287, 42_380))).toEqual([]);
  expect(await warningsFor(opening(2_600_000, 1_442_870, 423_800))).toEqual([
    expect.stringContaining("CPP of 14,428.70 is more than earnings of 26,000.00 could give, which is 1,547.00"),
    expect.stringContaining("EI of 4,238.00 is more than earnings of 26,000.00 could give, which is 423.80"),
  ]);
  expect(await warningsFor(opening(2_600_000, 14_428, 42_380))).toEqual([
    expect.stringContaining("CPP of 144.28 is less"),
  ]);
});

test("a remittance for a far year is refused, and one for more than is owed is warned of", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  const remit = (changes) =>
    payroll.call("remittances.record", {
      agency: "cra",
      account: "123456782RP0001",
      periodEnd: "2026-01-31",
      paidOn: "2026-02-13",
      amount: 10_000,
      ...changes,
    });
  expect((await refusalOf(remit({ periodEnd: "2062-01-31" }))).field).toBe("periodEnd");
  expect((await refusalOf(remit({ paidOn: "2062-02-13" }))).field).toBe("paidOn");
  expect(await payroll.warningsOf(() => remit({}))).toEqual([]);
  expect(kinds(await payroll.warningsOf(() => remit({ amount: 5_000_000 })))).toEqual(["unlikely-remittance"]);
});

test("reversing a pay that was already adjusted down is warned of", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.adjust(employee, [{ role: "earning", code: "SALARY", amount: -150_000 }]);
  expect((await payroll.reverse("2026-1", employee)).warnings).toContainEqual(
    expect.objectContaining({ kind: "below-zero", message: expect.stringContaining("Salary -1,500.00") }),
  );
});

test("the imports make the same checks", async () => {
  const payroll = await newPayroll();
  const load = async (kind, text) =>
    (await payroll.call("imports.run", { kind, base64: Buffer.from(text).toString("base64") })).warnings.join("\n");
  const people = await load(
    "employees",
    "Number,Surname,SIN,Salary,Hourly rate\n1,Roy,046454286,52000,\n2,Li,046454286,,20\n",
  );
  expect(people).toMatch(/1 \(Roy\).*1,352,000.00 a year.*\n.*2 \(Li\).*same SIN/);
  expect(await load("hours", "Employee,Hours\n2,219.65\n")).toContain("219.65 hours in 14 days");
  expect(await load("opening-balances", "Employee,SALARY,CPP,EI\n1,26000,14428.70,423.80\n")).toContain(
    "CPP of 14,428.70",
  );
});
