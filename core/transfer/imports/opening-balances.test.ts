import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { plainAmount } from "../../values/money.ts";
import { load } from "./testing/files.ts";

const JULY = { firstPayDate: "2026-07-10" };
const OTHER_ACCOUNT = "123456782RP0002";

const STAFF = [
  salaried(300_000, {
    deductions: [
      { code: "RRSP", parameters: { deduction: "5" } },
      { code: "DUES", deduction: 2500 },
    ],
  }),
  salaried(900_000),
  hourly("27.35"),
  salaried(250_000, { province: "QC", deductions: [{ code: "HEALTH", deduction: 1000, benefit: 4000 }] }),
  salaried(340_000, { province: "QC", moves: [{ from: "2026-04-01", province: "ON" }] }),
  salaried(150_000, { birthDate: "2008-03-15" }),
  salaried(300_000, { birthDate: "1960-02-01", tax: { elections: [{ form: "CPT30", date: "2026-04-12" }] } }),
  salaried(200_000, { payrollAccount: OTHER_ACCOUNT }),
  salaried(200_000, { terminationDate: "2026-03-06" }),
];

async function staffed(company) {
  const payroll = await newPayroll(company);
  await payroll.setUp("company.get", "company.save", {
    otherAccounts: [{ number: OTHER_ACCOUNT, name: "Reduced", eiMultiple: "1.2" }],
  });
  for (const details of STAFF) await payroll.hire(details);
  return payroll;
}

async function payThirteen(payroll, bonusFor) {
  for (let pay = 0; pay < 13; pay += 1) {
    await load(payroll, "hours", `Employee,REG,OT,BONUS\n3,${70 + pay},1.5,\n${bonusFor},,,${pay === 3 ? 5000 : 0}\n`);
    await payroll.pay();
  }
}

function query(payroll, sql) {
  const database = new Database(payroll.path, { readonly: true });
  const rows = database.prepare(sql).all();
  database.close();
  return rows;
}

/** All that slips are made from: what was earned and withheld, and its bases, by employee, province and account. */
const slipTotals = (payroll) =>
  query(
    payroll,
    `SELECT number, totals.province, payrollAccount, role, code, amount FROM totals JOIN employees ON id = employeeId
     WHERE amount <> 0 AND (role IN ('earning', 'deduction', 'accrual') OR code IN ('HEALTH', 'taxable', 'quebecTaxable', 'pensionable', 'insurable', 'qpipInsurable'))
     ORDER BY 1, 2, 3, 4, 5`,
  );

const HEADERS = {
  federalTax: "Federal tax",
  provincialTax: "Provincial tax",
  quebecTax: "Quebec tax",
  eiQuebec: "EI",
  pensionable: "Pensionable earnings",
};

/** What an earlier system would print: no base but the pensionable earnings of those whose CPP started or stopped. */
function balancesFile(payroll) {
  const rows = slipTotals(payroll)
    .filter(({ role, code, number }) => role !== "base" || (code === "pensionable" && ["6", "7"].includes(number)))
    .map(({ number, province, payrollAccount, role, code, amount }) =>
      [
        number,
        province,
        payrollAccount,
        role === "employer" ? `${code} benefit` : (HEADERS[code] ?? code),
        plainAmount(amount),
      ].join(),
    );
  return ["Employee,Province,Payroll account,Code,Amount", ...rows].join("\n");
}

test("a company that moves in on July 1 ends the year with the figures of one that ran here all year", async () => {
  const [allYear, movedIn] = [await staffed({}), await staffed(JULY)];
  await payThirteen(allYear, 1);
  expect(await load(movedIn, "opening-balances", balancesFile(allYear))).toMatchObject({
    run: "2026-A1",
    date: "2026-06-26",
    warnings: [],
  });
  expect(slipTotals(movedIn)).toEqual(slipTotals(allYear));

  for (const payroll of [allYear, movedIn]) await payThirteen(payroll, 2);
  expect(slipTotals(movedIn)).toEqual(slipTotals(allYear));
  // Box 19, the employer's EI, is on no slip. The file leaves it out, so it is worked from the half year's premiums.
  const t4sOf = async (payroll) =>
    Object.fromEntries(
      (await payroll.report("t4", { year: 2026 })).tables[0].rows.map(({ box19: _share, ...slip }) => [
        `${slip.employee} ${slip.province}`,
        slip,
      ]),
    );
  const expected = await t4sOf(allYear);
  // Nine people, one of whom worked in two provinces.
  expect(Object.keys(expected)).toHaveLength(10);
  expect(await t4sOf(movedIn)).toEqual(expected);
  const december =
    "SELECT number, statutory ->> 'cppMonths' AS months FROM standingPayments WHERE payDate = '2026-12-25'";
  expect(query(movedIn, december)).toEqual(query(allYear, december));
  // 18 in March leaves April to December; a CPT30 in April leaves January to April.
  expect(query(movedIn, december).slice(5, 7)).toEqual([
    { number: "6", months: 9 },
    { number: "7", months: 4 },
  ]);
  expect((await movedIn.totals({ id: 2 })).deductions).toMatchObject({ cpp: 423_045, cpp2: 41_600, ei: 112_307 });
  expect((await movedIn.call("payroll.verify", {})).sound).toBe(true);
});

const WIDE =
  "Employee,Salary YTD,Gross,Income tax,CPP,EI,Vacation\n1,26000,26000,3000,1442.87,423.80,1040\n2,13000,13000,900,700,169,0\n";

async function withTwo() {
  const payroll = await newPayroll(JULY);
  return [payroll, await payroll.hire(salaried(200_000)), await payroll.hire(salaried(100_000, { province: "QC" }))];
}

test("a column for each total makes one run, which is not owed, and in Quebec CPP is QPP", async () => {
  const [payroll, ontarian, quebecker] = await withTwo();
  expect(await load(payroll, "opening-balances", WIDE)).toMatchObject({
    added: 2,
    run: "2026-A1",
    warnings: [expect.stringContaining("QPIP of 0.00 is less")],
  });
  expect(await payroll.totals(ontarian)).toMatchObject({
    earnings: { SALARY: 2_600_000 },
    employer: { cpp: 144_287, ei: 59_332 },
    bases: { pensionable: 2_600_000 },
    accumulators: { VACATION: 104_000 },
  });
  expect((await payroll.totals(quebecker)).deductions).toEqual({ federalTax: 90_000, qpp: 70_000, eiQuebec: 16_900 });
  expect(await payroll.call("remittances.list", {})).toEqual([]);
});

test("a corrected file replaces the opening balances, and leaves the pays made since", async () => {
  const [payroll, employee] = await withTwo();
  await load(payroll, "opening-balances", WIDE);
  await payroll.pay();
  expect(await load(payroll, "opening-balances", WIDE)).toMatchObject({
    unchanged: 2,
    run: null,
    warnings: [expect.stringMatching(/supervisor imported the same/)],
  });
  expect(await load(payroll, "opening-balances", WIDE.replaceAll("26000", "26100"))).toMatchObject({
    changed: 1,
    unchanged: 1,
    date: "2026-06-26",
  });
  expect(await payroll.totals(employee)).toMatchObject({
    earnings: { SALARY: 2_810_000 },
    bases: { insurable: 2_810_000 },
    accumulators: { VACATION: 112_000 },
  });
});

test("once the year has turned, the balances' date is asked for", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-25" });
  await payroll.hire(salaried(200_000));
  await load(payroll, "opening-balances", "Employee,Gross\n1,50000\n");
  await payroll.pay();
  expect(await refusalOf(load(payroll, "opening-balances", "Employee,Gross\n1,50100\n"))).toMatchObject({
    code: "ambiguous",
    field: "date",
  });
  await load(payroll, "opening-balances", "Employee,Gross\n1,50100\n", { date: "2026-12-11" });
  expect((await payroll.totals({ id: 1 }, 2026)).earnings).toEqual({ SALARY: 5_210_000 });
});

test.each([
  ["Employee,SALARY,Gross\n1,100,150\n", /Line 2, Gross: The earnings add up to 100\.00/],
  ["Employee,SALARY,QPP\n1,100,5\n", /Line 2, QPP: .*does not belong in ON/],
  ["Employee,CPP,QPP\n2,5,5\n", /Line 2, CPP: .*does not belong in QC/],
  ["Employee,CPP\n1,-5\n", /Line 2, CPP: .*below zero/],
  ["Employee,Code,Amount\n1,CPP,5\n1,cpp,6\n", /Line 3, Employee: Line 2 has the same/],
  ["Employee,Code,Amount\n1,Parking,5\n", /Line 2, Code: There is no such total as Parking/],
  ["Employee,SALARY\n3,100\n", /Line 2: .*pensionable earnings too/],
])("%j is refused", async (content, message) => {
  const [payroll] = await withTwo();
  await payroll.hire({ birthDate: "2008-03-15" });
  expect((await refusalOf(load(payroll, "opening-balances", content))).message).toMatch(message);
});

test.each([
  ["Employee,SALARY,CPP,Net\n1,100,5,90\n", /not the net pay/],
  ["Employee,Province,SALARY\n1,AB,100\n", /another province/],
  ["Employee,SALARY\n3,100\n", /Basic exemption used/],
])("%j draws a warning", async (content, message) => {
  const [payroll] = await withTwo();
  await payroll.hire({ tax: { commission: { income: 6_000_000 } } });
  expect((await load(payroll, "opening-balances", content)).warnings).toEqual([expect.stringMatching(message)]);
});

test("a corrected file never adds to the gross of the first", async () => {
  const [payroll, employee] = await withTwo();
  const earnings = async () => (await payroll.totals(employee)).earnings;
  await load(payroll, "opening-balances", "Employee,SALARY,BONUS\n1,24000,2000\n");
  await load(payroll, "opening-balances", "Employee,Gross\n1,26500\n");
  expect(await earnings()).toEqual({ SALARY: 2_450_000, BONUS: 200_000 });
  await load(payroll, "opening-balances", "Employee,Gross,SALARY,Pensionable\n1,24000,24000,26000\n");
  expect(await earnings()).toEqual({ SALARY: 2_400_000 });
  expect((await load(payroll, "opening-balances", "Employee,SALARY\n1,26000\n")).warnings.join()).toMatch(
    /Give them again/,
  );
  await payroll.change(employee, { province: "AB" });
  expect((await refusalOf(load(payroll, "opening-balances", "Employee,Gross\n1,26100\n"))).message).toMatch(
    /has opening balances in ON/,
  );
});
