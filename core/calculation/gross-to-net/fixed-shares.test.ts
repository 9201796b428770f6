import { expect, test } from "vitest";
import { newPayroll, refusalOf } from "../../testing/payroll.ts";

async function charged(earning, lines = []) {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ department: "Home", earnings: [earning] });
  await payroll.key(employee, ...lines);
  await payroll.pay();
  const sums = {};
  for (const { kind, department, hours, amount } of (await payroll.report("register-detail")).tables[0].rows) {
    if (kind !== "Earning") continue;
    const [soFar = 0, cents = 0] = sums[department] ?? [];
    sums[department] = [soFar + Number(hours), cents + Math.round(amount * 100)];
  }
  return sums;
}

const shares = (unit, bar, yard) => [
  { [unit]: bar, department: "Bar" },
  { [unit]: yard, department: "Yard" },
];
const SALARY = { code: "SALARY", amount: 200_000, distribution: shares("amount", 50_000, 30_001) };
const WAGE = { code: "REG", rate: "20", distribution: shares("hours", "30", "10") };

test("so many dollars of a salary go to each share, and the rest as usual", async () => {
  expect(await charged(SALARY)).toEqual({ Bar: [0, 50_000], Yard: [0, 30_001], Home: [0, 119_999] });
});

test("the hours of a share are counted once over a pay's lines, and leave out overtime and placed lines", async () => {
  const lines = [
    { code: "REG", hours: "40" },
    { code: "REG", hours: "40" },
    { code: "REG", hours: "5", department: "Roof" },
    { code: "OT", hours: "2" },
  ];
  expect(await charged(WAGE, lines)).toEqual({
    Bar: [30, 60_000],
    Yard: [10, 20_000],
    Home: [42, 86_000],
    Roof: [5, 10_000],
  });
});

test("a short pay is divided in proportion to the shares", async () => {
  expect(await charged(WAGE, [{ code: "REG", hours: "20" }])).toEqual({ Bar: [15, 30_000], Yard: [5, 10_000] });
});

test("a second cheque is charged as usual", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ department: "Home", earnings: [SALARY] });
  await payroll.pay();
  await payroll.key(employee, { code: "SALARY", amount: 10_000 });
  await payroll.pay({ type: "additional" });
  const { rows } = (await payroll.report("register-detail")).tables[0];
  expect(rows.filter(({ kind }) => kind === "Earning")).toMatchObject([{ department: "Home", amount: "100.00" }]);
});

test.each([
  [[{ department: "Bar" }], /size of this share/],
  [[{ percent: "10", amount: 100 }], /one way/],
  [[{ percent: "10" }, { amount: 100 }], /one way/],
  [[{ hours: "10" }], /salary is shared by percent or amount/],
])("the shares %j are refused", async (distribution, message) => {
  const payroll = await newPayroll();
  expect((await refusalOf(payroll.hire({ earnings: [{ ...SALARY, distribution }] }))).message).toMatch(message);
});
