import { expect, test } from "vitest";
import { accumulatorCode, hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { base64, linesOf, load, workbook } from "./testing/files.ts";

const get = (payroll, { id }) => payroll.call("employees.get", { id });

test("the preview says what would change, and never shows a whole SIN or account", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("20", { department: "Shop" }));
  const content =
    'Number,Name,Department,Rate,Institution,Transit,Account,SIN\n1,,Yard,21.5,004,00012,7654321,\n2,"Roy, Ann",,,,,,046454287\n';
  const { changes, problems } = await load(payroll, "employees", content, { skipRejected: true }, "imports.preview");
  expect(changes.map(({ what, before, after }) => [what, before, after])).toEqual([
    ["Department", "Shop", "Yard"],
    ["REG", "20.00", "21.50"],
    ["Bank account 1", "", "004-00012-•••321"],
  ]);
  expect(problems).toEqual([
    { line: 3, column: "SIN", field: "sin", value: "•••287", reason: expect.stringMatching(/check digit/) },
  ]);
});

test("hours may have a column for each earning, where a zero stops no salary", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("20"));
  await payroll.hire(salaried(100_000));
  await load(payroll, "hours", "Employee,Regular,OT hours,Salary,Bonus\n1,40,2,0,0\n2,0,0,0,50\n");
  expect((await payroll.calculate()).payments.map(({ gross }) => gross)).toEqual([86_000, 105_000]);
});

test("a dated rate starts on its day, and loading it again changes nothing", async () => {
  const payroll = await newPayroll();
  const worker = await payroll.hire(hourly("20"));
  const content = "Employee,Earning,Rate,Effective date\n1,REG,22,2026-01-05\n";
  expect([(await load(payroll, "rates", content)).changed, (await load(payroll, "rates", content)).unchanged]).toEqual([
    1, 1,
  ]);
  await payroll.key(
    worker,
    { code: "REG", hours: "1", workedOn: "2026-01-02" },
    { code: "REG", hours: "10", workedOn: "2026-01-05" },
  );
  expect((await payroll.calculate()).run.gross).toBe(24_000);
  expect((await refusalOf(load(payroll, "rates", "Employee,Rate\n9,20\n"))).message).toMatch(/no employee 9/);
});

test("deductions come as amounts, as percents, and for one pay", async () => {
  const payroll = await newPayroll();
  const worker = await payroll.hire(salaried(200_000));
  await load(
    payroll,
    "deductions",
    "Employee,Deduction,Amount,Percent,Benefit,Amount this pay\n1,Union dues,25,,,30\n1,RRSP,0,5%,,\n1,HEALTH,10,,40,\n",
  );
  await payroll.payMany(2);
  expect(await payroll.totals(worker)).toMatchObject({
    deductions: { DUES: 5500, RRSP: 20_000, HEALTH: 2000 },
    employer: { HEALTH: 8000 },
  });
  expect((await refusalOf(load(payroll, "deductions", "Employee,Deduction,Percent\n1,DUES,2\n"))).message).toMatch(
    /Line 2, Percent: DUES has no such percent/,
  );
});

test("accumulators are brought to their balances, in dollars or hours, in one run", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", accumulatorCode("SICK", { unit: "hours", method: 5 }));
  const [first, second] = [await payroll.hire(salaried(100_000)), await payroll.hire(salaried(100_000))];
  await payroll.pay();
  const rows = [
    ["Employee", "Accumulator", "Balance", "Rate"],
    [1, "VACATION", 500.25, [0.06, "0%"]],
    [1, "SICK", "7:30", null],
    [2, "VACATION", 0, null],
  ];
  expect(await load(payroll, "accumulators", workbook([{ rows }]))).toMatchObject({ run: "2026-A1" });
  expect([(await payroll.totals(first)).accumulators, (await payroll.totals(second)).accumulators]).toEqual([
    { VACATION: 50_025, SICK: 7.5 },
    {},
  ]);
  expect((await get(payroll, first)).accumulators).toMatchObject([{ code: "VACATION", rate: "6" }, { code: "SICK" }]);
  expect(await payroll.journal("2026-A1")).toEqual({});
});

test("EI history goes in by period, in one run, and leaves the year's totals alone", async () => {
  const payroll = await newPayroll();
  const [first] = [await payroll.hire(), await payroll.hire()];
  const content =
    "Employee,Period end,Insurable hours,Insurable earnings\n1,2025-12-26,80,1900\n2,2025-12-26,70,1500\n1,2025-12-12,72:30,1800\n";
  expect(await load(payroll, "ei-history", content)).toMatchObject({ added: 3, run: "2026-A1" });
  expect(await load(payroll, "ei-history", content)).toMatchObject({ unchanged: 3, run: null });
  expect(await payroll.call("eiHistory.list", { employeeId: first.id })).toEqual([
    { periodEnd: "2025-12-26", hours: "80", amount: 190_000 },
    { periodEnd: "2025-12-12", hours: "72.5", amount: 180_000 },
  ]);
  expect((await payroll.totals(first)).bases.insurable).toBeUndefined();
  expect((await refusalOf(load(payroll, "ei-history", content.replace("12-12", "12-13")))).message).toMatch(
    /Line 4, Period end: .*Dec 26/,
  );
});

test("a corrected mapping is saved as a profile, with its constants and aliases, and fits the columns in any order", async () => {
  const payroll = await newPayroll();
  const worker = await payroll.hire(hourly("20"));
  const { layout, samples, unknown } = await payroll.call("imports.inspect", {
    kind: "hours",
    base64: base64("Clock 4\nBadge;Type;Time;Door\n1;H1;8;A\n"),
  });
  expect([unknown, samples]).toEqual([
    ["Badge", "Type", "Time", "Door"],
    [["1"], ["H1"], ["8"], ["A"]],
  ]);
  await payroll.call("imports.saveProfile", {
    ...layout,
    name: "Clock",
    columns: layout.columns.map((column, index) => ({ ...column, field: ["number", "earning", "hours", ""][index] })),
    constants: [{ field: "lineDepartment", value: "Yard" }],
    aliases: [{ field: "earning", from: "h1", to: "OT" }],
  });
  expect((await load(payroll, { profile: "clock" }, "Time,Door,Badge,Type\n3,B,1,H1\n")).warnings).toEqual([]);
  expect(await linesOf(payroll, worker)).toEqual([{ code: "OT", hours: "3", department: "Yard" }]);
  expect((await refusalOf(load(payroll, { profile: "Clock" }, "Badge,Type\n1,H1\n"))).message).toMatch(/lacks .*Time/);
  expect((await refusalOf(load(payroll, { profile: "Clok" }, "x"))).message).toMatch(/opening-balances.*Clock/);
});
