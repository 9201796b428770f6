import { expect, test } from "vitest";
import { deductionCode, newPayroll } from "../../../testing/payroll.ts";
import { exampleFigures, workedExample } from "./example.ts";
import { DEDUCTION_METHODS, methodGroups } from "./table.ts";

const HEALTH = { code: "HEALTH", deduction: 2400, benefit: 4800 };
const LIFE = { code: "LIFE", benefit: 5000 };

// The pay is 78.5 hours at 37.50 and 6 at 56.25: 3,281.25, after 72,000 earlier in 2026. Its CPP is 187.23 and 27.25 and
// its EI 53.48 (the employer's, 64.18); with 600 of tax that is 867.96, and leaves 2,413.29. Usual hours are 75, at 80%
// of full time. With `days`, the pay is four days at 500 instead.
// Each row is a method, its deduction and its benefit in cents, and its figures. The arithmetic above it was written
// from the method's definition and worked out in exact fractions, apart from this code.
const CASES = [
  // 25; employer: 40
  [1, 2500, 4000, { deduction: "25", benefit: "40" }],
  // 5% × 3,281.25; employer: 3% × 3,281.25
  [2, 16406, 9844, { deduction: "5", benefit: "3" }],
  // 0.25 × 84.5; employer: 0.4 × 84.5
  [3, 2113, 3380, { deduction: "0.25", benefit: "0.4" }],
  // 2 × 37.50; employer: 0.5 × 37.50
  [4, 7500, 1875, { deduction: "2", benefit: "0.5" }, { earnings: ["OT"] }],
  // 100; employer: 3% × 3,281.25
  [8, 10000, 9844, { deduction: "5", benefit: "3", yearlyDeduction: "100" }],
  // 5% × 3,281.25
  [9, 16406, 0, { deduction: "5", yearlyDeduction: "2500" }],
  // 2 × 56.25
  [11, 11250, 0, { deduction: "2" }, { earnings: ["OT"] }],
  // employer: 0.5 × 56.25
  [12, 0, 2813, { benefit: "0.5" }, { earnings: ["OT"] }],
  // 20
  [13, 2000, 0, { deduction: "25", yearlyDeduction: "20" }],
  // 6% × 74,600 ÷ 26 + 9% × (3,281.25 − 74,600 ÷ 26); employer: 1.25 × 209.24
  [14, 20924, 26155, { below: "6", above: "9", match: "1.25" }],
  // 2 × 56.25; employer: 0.5 × 56.25
  [15, 11250, 2813, { deduction: "2", benefit: "0.5" }, { earnings: ["OT"] }],
  // 0.12 × 171; employer: 0.08 × 171; 170,625 of cover is 171 thousands
  [20, 2052, 1368, { deduction: "0.12", benefit: "0.08", multiple: "2", most: "500", least: "25" }],
  // 8% × 3,281.25 − 187.23 − 27.25; employer: 50% × 48.02
  [21, 4802, 2401, { deduction: "8", match: "50" }],
  // 8% × 3,281.25 − 2% × 187.23 ÷ 5.95%; employer: 50% × 199.57
  [22, 19957, 9979, { deduction: "8", offset: "2", match: "50" }],
  // 40% × 3,281.25 − 867.96
  [24, 44454, 0, { deduction: "40" }],
  // 6% × 74,600 × 80% ÷ 26 + 9% × (3,281.25 − 74,600 × 80% ÷ 26)
  [25, 22645, 0, { below: "6", above: "9" }],
  // 6% × 74,600 × 4 ÷ 197 + 9% × (2,000 − 74,600 × 4 ÷ 197)
  [26, 13456, 0, { below: "6", above: "9" }, { days: true }],
  // 30% × 2,413.29
  [27, 72399, 0, { deduction: "30", yearlyDeduction: "5000" }],
  // 187.23 + 27.25 + 64.18
  [28, 27866, 0, {}],
  // 6% × 74,600 ÷ 26 + 9% × (3,281.25 − 74,600 ÷ 26); employer: 126% × 209.24
  [29, 20924, 26364, { below: "6", above: "9", match: "126" }],
  // 6% × 74,600 ÷ 26 + 9% × (3,281.25 − 74,600 ÷ 26); employer: 7% × 74,600 ÷ 26 + 10% × (3,281.25 − 74,600 ÷ 26)
  [30, 20924, 24205, { below: "6", above: "9", benefitBelow: "7", benefitAbove: "10" }],
  // 6% × 74,600 × 80% ÷ 26 + 9% × (3,281.25 − 74,600 × 80% ÷ 26); employer: 1.1 × 226.45
  [31, 22645, 24910, { below: "6", above: "9", match: "1.1" }],
  // 37.97 − 15.19; employer: 40% × 37.97; 0.45 × 60% × 2,812.50 × 26 ÷ 52 ÷ 10 is 37.97
  [32, 2278, 1519, { deduction: "0.45", insured: "60", most: "900", share: "40" }],
  // 0.12 × 150; employer: 0.08 × 83; 3,168.75 × 26 is 82,387.50
  [33, 1800, 664, { deduction: "0.12", benefit: "0.08", multiple: "2", benefitMultiple: "1", most: "150" }],
  // 5% × 84.5 × 37.50; employer: 3% × 84.5 × 37.50
  [34, 15844, 9506, { deduction: "5", benefit: "3" }],
  // 6% × 74,600 ÷ 26 + 9% × (3,168.75 − 74,600 ÷ 26); employer: 1 × 199.11
  [35, 19911, 19911, { below: "6", above: "9", match: "1" }],
  // 8% × 24; employer: 9% × 48
  [36, 192, 432, { deduction: "8", benefit: "9" }, { also: HEALTH }],
  // −53.48 × 0.2 × 5 ÷ 12; employer: 53.48 × 0.2 × 5 ÷ 12
  [37, -446, 446, {}],
  // 0.45 × 37.50 × 84.5 × 26 ÷ 52 × 2 ÷ 3 ÷ 10; employer: 50% × 47.53
  [38, 4753, 2377, { weeks: "52", most: "1600", deduction: "0.45", match: "50" }],
  // 1.2% × 6,000 × 2 ÷ 3; employer: 50% × 48.00
  [39, 4800, 2400, { most: "6000", deduction: "1.2", match: "50" }],
  // 0.25 × 80; employer: 0.4 × 80
  [40, 2000, 3200, { deduction: "0.25", benefit: "0.4", mostHours: "80" }],
  // 85 + 3; employer: 50% × 88.00; 2.25 × 37.50 is 84.375
  [41, 8800, 4400, { deduction: "2.25", fixed: "3", rounds: "1", match: "50" }],
  // 0.12 × 37.50 × 84.5 × 26 × 2 ÷ 1,000; employer: 0.08 × 37.50 × 84.5 × 26 × 2 ÷ 1,000
  [42, 1977, 1318, { deduction: "0.12", benefit: "0.08", multiple: "2" }],
  // 1% × 37.50 × 84.5 × 26 ÷ 12; employer: 0.5% × 37.50 × 84.5 × 26 ÷ 12
  [43, 6866, 3433, { deduction: "1", benefit: "0.5" }],
  // 6% × 74,600 ÷ 26 + 9% × (37.50 × 84.5 − 74,600 ÷ 26); employer: 126% × 199.11
  [44, 19911, 25088, { below: "6", above: "9", match: "126" }],
  // 0.12 × 100; employer: 0.08 × 100
  [45, 1200, 800, { deduction: "0.12", benefit: "0.08", multiple: "1", least: "100" }],
  // 200; employer: 45% × 200.00
  [46, 20000, 9000, { deduction: "200", match: "45" }],
  // 6% × 2,600 + 9% × (3,281.25 − 2,600); employer: 100% × 217.31
  [47, 21731, 21731, { below: "6", above: "9", match: "100" }],
  // 0.3 × 417 ÷ 4; employer: 0.3 × 417 ÷ 4; 416,250 of cover
  [48, 3128, 3128, { deduction: "0.3", most: "500" }],
  // 1.1 × 3,969 ÷ 200; 2,000 + half of 3,937.50
  [49, 2183, 0, { deduction: "1.1" }],
  // 1.1 × 1,201 ÷ 40; employer: 1.1 × 1,201 ÷ 40; three quarters of 83,250 ÷ 52 is 1,200.72
  [50, 3303, 3303, { deduction: "1.1", most: "1500" }],
  // 0.25 × 85; employer: 0.4 × 85
  [51, 2125, 3400, { deduction: "0.25", benefit: "0.4" }],
  // 200% × 3,281.25 ÷ 84.5; employer: 0.5 × 77.66
  [52, 7766, 3883, { deduction: "3", ofAverage: "200", match: "0.5", leastDeduction: "10" }],
  // 25 × 80%; employer: 40 × 80%
  [53, 2000, 3200, { deduction: "25", benefit: "40" }],
  // 25; employer: 40
  [54, 2500, 4000, { deduction: "25", benefit: "40", threshold: "3281.24" }],
  // 0.12 × 3,281.25 × 26 × 2 ÷ 1,000; employer: 0.08 × 3,281.25 × 26 × 2 ÷ 1,000
  [55, 2048, 1365, { deduction: "0.12", benefit: "0.08", multiple: "2" }],
  // 6% × 1,600 + 9% × (3,281.25 − 1,600); employer: 1 × 247.31
  [56, 24731, 24731, { below: "6", above: "9", match: "1", ceiling: "52000" }],
  // 4.5 × 3; employer: 6 × 3
  [57, 1350, 1800, { deduction: "4.5", benefit: "6", field: "2" }],
  // 5% × 3,281.25; employer: 60
  [58, 16406, 6000, { deduction: "5", benefit: "3", yearlyDeduction: "2500", yearlyBenefit: "60" }],
  // 90; employer: 3% × 3,281.25
  [59, 9000, 9844, { deduction: "5", benefit: "3", mostDeduction: "90", mostBenefit: "100" }],
  // 6% × 2,600 + 9% × (2,943.75 − 2,600); employer: 50% × 186.94
  [60, 18694, 9347, { below: "6", above: "9", match: "50" }, { earnings: ["REG"] }],
  // 0.12 × 71; employer: 0.08 × 100
  [61, 852, 800, { deduction: "0.12", benefit: "0.08", multiple: "2", most: "100" }],
  // 6% × 74,600 ÷ 26 × 84.5 ÷ 75 + 9% × (3,281.25 × 104% − 74,600 ÷ 26 × 84.5 ÷ 75); employer: 126% × 210.15
  [62, 21015, 26479, { below: "6", above: "9", match: "126", vacation: "4" }],
  // 1.2% × 83,250 ÷ 26; employer: 0.6% × 83,250 ÷ 26
  [63, 3842, 1921, { deduction: "1.2", benefit: "0.6", field: "1", divisor: "26" }],
  // 60; employer: 50% × (37.50 + 56.25) ÷ 2
  [64, 6000, 2344, { deduction: "150", benefit: "50", mostDeduction: "60", mostBenefit: "75" }],
  // 0.12 × 167 ÷ 2; employer: 0.08 × 167 ÷ 2; 166,500 of cover
  [65, 1002, 668, { deduction: "0.12", benefit: "0.08", multiple: "2", field: "1" }],
  // 0.45 × 83,250 ÷ 52 × 2 ÷ 3 ÷ 10 ÷ 4; employer: 0.3 × 83,250 ÷ 52 × 2 ÷ 3 ÷ 10 ÷ 4
  [66, 1201, 800, { deduction: "0.45", benefit: "0.3", most: "1200", field: "1" }],
  // 1.2% × 6,000 × 2 ÷ 3 ÷ 4; employer: 0.6% × 6,000 × 2 ÷ 3 ÷ 4
  [67, 1200, 600, { deduction: "1.2", benefit: "0.6", most: "6000", field: "1" }],
  // 2,413.29 − 2,000
  [68, 41329, 0, { deduction: "30", leastNet: "2000" }],
  // 6% × 74,600 × 4 ÷ 197 + 9% × (2,000 − 74,600 × 4 ÷ 197)
  [69, 13456, 0, { below: "6", above: "9" }, { days: true }],
  // 12
  [70, 1200, 0, { below: "12", above: "24", threshold: "84.5" }],
  // 0.12 × 165; employer: 0.08 × 165; 164,775 of cover
  [71, 1980, 1320, { deduction: "0.12", benefit: "0.08", multiple: "2" }],
  // 6% × (74,600 × 80% ÷ 26 − 3,500 × 80% ÷ 26) + 9% × (3,281.25 − 74,600 × 80% ÷ 26 + 3,500 × 80% ÷ 26); employer: 100% × 229.68
  [72, 22968, 22968, { inside: "6", outside: "9", match: "100" }],
  // 6% × (74,600 × 4 ÷ 197 − 3,500 × 4 ÷ 197) + 9% × (2,000 − 74,600 × 4 ÷ 197 + 3,500 × 4 ÷ 197); employer: 100% × 136.69
  [73, 13669, 13669, { inside: "6", outside: "9", match: "100" }, { days: true }],
  // 1.2% × 80,000 ÷ 12 × 2 ÷ 3; employer: 0.6% × 80,000 ÷ 12 × 2 ÷ 3
  [74, 5333, 2667, { deduction: "1.2", benefit: "0.6", most: "80000", field: "1" }],
  // 0.12 × 12; employer: 0.08 × 12; 3 is an hourly rate: 3 × 75 × 26 × 2 is 11,700
  [75, 144, 96, { deduction: "0.12", benefit: "0.08", multiple: "2", field: "2" }],
  // 0.12 × 170.5; employer: 0.08 × 170.5; 170,625 goes down to 170,500
  [76, 2046, 1364, { deduction: "0.12", benefit: "0.08", multiple: "2" }],
  // 6% × 74,600 ÷ 26 × 84.5 ÷ 75 + 9% × (3,281.25 − 74,600 ÷ 26 × 84.5 ÷ 75); employer: 50% × 198.33
  [77, 19833, 9917, { below: "6", above: "9", match: "50" }],
  // 600
  [78, 60000, 0, { deduction: "30", mostDeduction: "600", leastNet: "1000" }],
  // 2 × 37.50; employer: 0.5 × 37.50
  [79, 7500, 1875, { deduction: "2", benefit: "0.5", threshold: "84.5" }],
  // 20% × (2,943.75 − 867.96)
  [80, 41516, 0, { deduction: "20", mostDeduction: "600" }, { earnings: ["REG"] }],
  // 0.02 × (867.96 + 24)
  [81, 1784, 0, { deduction: "0.02" }, { also: HEALTH }],
  // 25; employer: 30
  [82, 2500, 3000, { deduction: "25", benefit: "40", yearlyBenefit: "30" }],
  // employer: 6% × 2,600 + 9% × (3,281.25 − 2,600)
  [83, 0, 21731, { below: "6", above: "9" }],
  // employer: 6% × 74,600 ÷ 26 + 9% × (3,281.25 − 74,600 ÷ 26)
  [84, 0, 20924, { below: "6", above: "9" }],
  // 2 × 3,281.25 ÷ 84.5; employer: 0.5 × 3,281.25 ÷ 84.5
  [85, 7766, 1942, { deduction: "2", benefit: "0.5" }],
  // 1.1 × 2,943.75 ÷ 78.5 + 1% × 337.50; employer: 0.5 × 44.63
  [86, 4463, 2232, { deduction: "1.55", mostHours: "1.1", onOthers: "1", match: "0.5" }, { earnings: ["REG"] }],
  // 5% × 3,281.25; employer: 80
  [87, 16406, 8000, { deduction: "5", benefit: "1", leastDeduction: "20", leastBenefit: "80" }],
  // 20; employer: 30
  [
    88,
    2000,
    3000,
    {
      hours1: "84.5",
      deduction1: "10",
      hours2: "90",
      deduction2: "20",
      benefit2: "30",
      hours3: "200",
      deduction3: "99",
    },
  ],
  // 2% × (3,281.25 + 50); employer: 1% × (3,281.25 + 50)
  [89, 6663, 3331, { deduction: "2", benefit: "1" }, { also: LIFE }],
  // 6% × (74,600 ÷ 26 − 3,500 ÷ 26) + 9% × (3,281.25 − 74,600 ÷ 26 + 3,500 ÷ 26); employer: 1.25 × 213.27
  [90, 21327, 26659, { inside: "6", outside: "9", match: "1.25" }],
  // 45 − 32.81; employer: 1% × 3,281.25
  [91, 1219, 3281, { benefit: "1", premium: "45" }],
  // employer: 2% × 3,281.25
  [92, 0, 6563, { benefit: "2", premium: "45" }],
];

// The same pay, with the switches that choose another reading of the guide.
const OTHER_READINGS = [
  // 0.45 × 37.50 × 75 × 26 ÷ 52 × 2 ÷ 3 ÷ 10
  [38, 4219, 2110, { weeks: "52", most: "1500", deduction: "0.45", match: "50", onNormalHours: "1" }],
  // 0.45 × 1,500 × 26 ÷ 52 × 2 ÷ 3 ÷ 10
  [38, 2250, 0, { most: "1500", deduction: "0.45", mostIsPerPay: "1" }],
  // 1.2% × 3,281.25 × 26 ÷ 12 × 2 ÷ 3
  [39, 5688, 0, { most: "6000", deduction: "1.2", mostIsPerPay: "1" }],
  // 0.12 × 37.50 × 75 × 26 × 2 ÷ 1,000
  [42, 1755, 1170, { deduction: "0.12", benefit: "0.08", multiple: "2", onNormalHours: "1" }],
  // 1% × 37.50 × 75 × 26 ÷ 12
  [43, 6094, 3047, { deduction: "1", benefit: "0.5", onNormalHours: "1" }],
  // 0.12 × 147; 146,250 of cover
  [71, 1764, 1176, { deduction: "0.12", benefit: "0.08", multiple: "2", onNormalHours: "1" }],
];

test("every method has a case and a place in the picker", () => {
  expect(CASES.map(([number]) => number)).toEqual([...DEDUCTION_METHODS.keys()].sort((a, b) => a - b));
  expect(methodGroups().flatMap(({ methods }) => methods)).toHaveLength(83);
});

test.each([...CASES, ...OTHER_READINGS])(
  "method %i takes %i and gives %i",
  async (method, deduction, benefit, parameters, { earnings, also, days } = {}) => {
    const payroll = await newPayroll({ eiMultiple: "1.2" });
    await payroll.call("company.saveCustomFields", {
      fields: [
        { key: "number1", name: "Salary" },
        { key: "number2", name: "Units" },
      ],
    });
    await payroll.call("codes.save", deductionCode("LIFE", { benefitSubjectTo: { tax: true } }));
    await payroll.call("codes.save", deductionCode("X", { method, parameters, earnings, priority: 90 }));
    const employee = await payroll.hire({
      earnings: [{ code: "REG", rate: "37.50", hours: "75" }],
      deductions: [{ code: "X" }, ...(also ? [also] : [])],
      hoursPerPay: "75",
      fullTimePercent: "80",
      custom: { number1: "83250", number2: "3" },
    });
    await payroll.adjust(employee, [{ role: "earning", code: "REG", amount: 7_200_000 }], { type: "opening" });
    await payroll.key(
      employee,
      ...(days
        ? [{ code: "REG", hours: "4", rate: "500" }]
        : [
            { code: "REG", hours: "78.5" },
            { code: "OT", hours: "6" },
          ]),
    );
    await payroll.override(employee, { statutory: { federalTax: 40_000, provincialTax: 20_000 } });
    await payroll.pay();
    const totals = await payroll.totals(employee);
    expect([totals.deductions.X ?? 0, totals.employer.X ?? 0]).toEqual([deduction, benefit]);
  },
);

test.each([...DEDUCTION_METHODS.values()])("method $number has an example that comes to something", (method) => {
  const { deduction, benefit } = workedExample(method, exampleFigures(method));
  expect(Math.abs(deduction?.cents ?? 0) + (benefit?.cents ?? 0)).toBeGreaterThan(0);
});

test("a formula shows its arithmetic", () => {
  const { deduction } = workedExample(DEDUCTION_METHODS.get(14), { below: "6", above: "9" });
  expect(deduction.working).toBe("6% × 74,600.00 ÷ 26 + 9% × (3,440.00 − 74,600.00 ÷ 26)");
});

test("the manual states each method as the picker does", async () => {
  const row = ({ number, name, description, parameters }) =>
    `| ${number} | ${name()} | ${description()} | ${parameters
      .slice(0, 6)
      .map(({ key }) => `\`${key}\``)
      .join(", ")}${parameters.length > 6 ? ", …" : ""} |`;
  const tables = methodGroups().map(({ purpose, methods }) =>
    [
      `## ${purpose}`,
      "",
      "| No. | Method | Formula | Keys |",
      "| --- | --- | --- | --- |",
      ...methods.map(row),
      "",
    ].join("\n"),
  );
  const introduction = `# Deduction methods

Methods keep their GrandMaster II numbers. Its guide leaves many of them open to more than one reading, so check the
formula here against your plan's own text. [Deductions](deductions.md) says what applies to every method.

Earnings and hours are those of the selected earnings in the pay period. Only the result is rounded, to the cent, and
is never below zero except in method 37. A blank maximum is no limit. Where a premium is quoted by the month, enter the
rate for a pay, or select the deduction once a month. Keys name the figures in \`codes.save\`.

## Where we depart from the guide

| Method | The guide | Here, and why |
| --- | --- | --- |
| 38, 39 | Holds one pay's earnings to the weekly or monthly maximum | Turns the pay into a week or a month first, since a biweekly pay is neither. Set \`mostIsPerPay\` to 1 for the guide's order |
| 43 | A month is the hourly rate × the pays in the year ÷ 12 | Times the hours too, as in methods 42 and 44. Without them, 25.00 an hour would be 54.17 a month |
| 38, 42, 43, 71 | On the hours worked | The same, unless \`onNormalHours\` is 1, which keeps the cover steady from pay to pay |
| 47, 83 | On pensionable earnings | For someone who is exempt from CPP or QPP, or past paying it, on the earnings and benefits that would bear it, since they still belong to the plan |
| 88 | Says nothing of hours past the last row | Nothing more is taken, and nothing is given back |
`;
  await expect([introduction, ...tables].join("\n")).toMatchFileSnapshot(
    "../../../../docs/reference/deduction-methods.md",
  );
});
