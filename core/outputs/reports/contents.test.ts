import { expect, test } from "vitest";
import { ACCOUNT, deductionCode, hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const cells = ({ tables }, ...keys) =>
  tables[0].rows.map((row) =>
    keys
      .map((key) => row[key])
      .join(" ")
      .trim(),
  );

async function threePeople() {
  const payroll = await newPayroll();
  const people = [
    await payroll.hire(
      salaried(100_000, { number: "9", surname: "Martin", department: "Shop", startDate: "2025-03-01" }),
    ),
    await payroll.hire(
      salaried(200_000, {
        number: "10",
        surname: "Éthier",
        department: "Office",
        province: "BC",
        bankAccounts: [ACCOUNT],
        startDate: "2020-01-01",
      }),
    ),
    await payroll.hire(
      salaried(400_000, {
        number: "11",
        surname: "Adams",
        department: "Shop",
        address: { street: "1 Main St", city: "Perth", region: "ON", postalCode: "K7H1A1" },
      }),
    ),
  ];
  await payroll.payMany(3);
  return { payroll, people };
}

test("a report takes a run, a range of runs, a range of pay dates or a year", async () => {
  const { payroll } = await threePeople();
  const grossOf = async (period) => (await payroll.report("register", period)).tables[0].total.gross;
  expect(await grossOf({ run: "2026-1" })).toBe("7000.00");
  expect(await grossOf({ run: "2026-2", toRun: "2026-3" })).toBe("14000.00");
  expect(await grossOf({ from: "2026-01-01", to: "2026-01-31" })).toBe("14000.00");
  expect(await grossOf({ year: 2026 })).toBe("21000.00");
  expect(await grossOf({ year: 2025 })).toBe("0.00");
});

test("employees are sorted, narrowed and subtotalled, and the final totals follow", async () => {
  const { payroll, people } = await threePeople();
  await payroll.change(people[0], { status: "on-leave" });
  const numbers = async (choices) => cells(await payroll.report("register", choices), "employee").join();
  expect(await numbers({})).toBe("9,10,11");
  expect(await numbers({ sort: "name" })).toBe("11,10,9");
  expect(await numbers({ sort: "department-name" })).toBe("10,11,9");
  expect(await numbers({ numberFrom: "10" })).toBe("10,11");
  expect(await numbers({ surnameFrom: "e", surnameTo: "M" })).toBe("9,10");
  expect(await numbers({ provinces: ["BC"] })).toBe("10");
  expect(await numbers({ statuses: ["on-leave"] })).toBe("9");
  const { subtotals } = (await payroll.report("register", { sort: "department", subtotals: true })).tables[0];
  expect(subtotals.map(({ row }) => `${row.employee} ${row.gross}`)).toEqual([
    "Total for Office 2000.00",
    "Total for Shop 5000.00",
  ]);
  const shop = await payroll.report("register", { department: "shop" });
  expect(shop.subtitle).toMatch(/chosen employees only/);
  expect(shop.tables[1].total).toMatchObject({ amount: "5000.00", yearToDate: "15000.00" });
  expect(
    await pdfPages(await payroll.render("name-and-address", "pdf", { sort: "department", newPage: true })),
  ).toHaveLength(2);
});

test("balances and arrears go by a day", async () => {
  const { payroll, people } = await threePeople();
  expect(cells(await payroll.report("accumulator-balances", { date: "2026-01-23" }), "employee", "amount")).toEqual([
    "9 80.00",
    "10 160.00",
    "11 320.00",
  ]);
  await payroll.call("codes.save", deductionCode("LOAN"));
  await payroll.change(people[0], { deductions: [{ code: "LOAN", deduction: 500_000 }] });
  const [{ otherDeductions }] = (await payroll.pay()).payments;
  expect(cells(await payroll.report("arrears"), "description", "amount")).toEqual([
    `LOAN ${((500_000 - otherDeductions) / 100).toFixed(2)}`,
  ]);
  expect(cells(await payroll.report("arrears", { date: "2026-02-06" }), "amount")).toEqual([]);
});

test("the survey, new hires, the profile and the cheque register", async () => {
  const { payroll } = await threePeople();
  expect(
    cells(await payroll.report("statistics-canada", { run: "2026-2" }), "region", "type", "amount", "monthAmount"),
  ).toEqual(["British Columbia Salaried 2000.00 4000.00", "Ontario Salaried 5000.00 10000.00"]);
  expect(
    cells(await payroll.report("new-hires", { from: "2025-01-01", to: "2025-12-31" }), "name", "sin", "date"),
  ).toEqual(["Martin 046 454 286 2025-03-01"]);
  const profile = (
    await pdfPages(await payroll.render("employee-profile", "pdf", { year: 2026, numberFrom: "11" }))
  )[0].join("\n");
  expect(profile).toMatch(
    /11 Adams\n1 Main St · Perth ON K7H 1A1\n.*SIN: 046 454 302[\s\S]*Total for 11 Adams 0\.00 12,000\.00/,
  );
  expect(cells(await payroll.report("cheque-register"), "employee", "number", "status")).toEqual([
    "9  Not printed",
    "11  Not printed",
    "10 004-00012-•••345",
  ]);
  expect(cells(await payroll.report("cheque-register", { options: { deposits: "by-branch" } }), "number").at(-1)).toBe(
    "004-00012-0012345",
  );
});

test("workers' compensation stops at the province's maximum", async () => {
  const payroll = await newPayroll();
  await payroll.setUp("company.levies", "company.saveLevies", {
    classes: [{ province: "ON", code: "A", name: "Shop", rate: "2" }],
  });
  await payroll.hire(salaried(7_000_000));
  await payroll.payMany(2);
  // Ontario's ceiling for 2026 is 121,700.
  expect(
    cells(
      await payroll.report("workers-compensation", { year: 2026 }),
      "class",
      "earnings",
      "excess",
      "assessable",
      "rate",
      "premium",
    ),
  ).toEqual(["A Shop 140000.00 18300.00 121700.00 2.00 2434.00"]);
});

test("keyed lines are listed before and after the run, and are costed by job and department", async () => {
  const payroll = await newPayroll();
  for (const job of [
    { code: "INN", name: "Inn", burden: "20" },
    { code: "INN/ROOF", name: "Roof" },
  ])
    await payroll.call("jobs.save", job);
  const employee = await payroll.hire(hourly("20", { department: "Shop" }));
  await payroll.key(
    employee,
    { code: "REG", hours: "10", job: "INN" },
    { code: "OT", hours: "2", job: "INN/ROOF", department: "Site" },
    { code: "BONUS", amount: 5000 },
  );
  const keyed = ["Regular hours 10.00", "Overtime 2.00", "Bonus  50.00"];
  expect(cells(await payroll.report("data-entry"), "description", "hours", "amount")).toEqual(keyed);
  expect(cells(await payroll.report("input-worksheet"), "description", "rate").slice(0, 2)).toEqual([
    "Regular hours 20.00",
    "Overtime 30.00",
  ]);
  await payroll.pay();
  expect(cells(await payroll.report("data-entry"), "description")).toEqual([]);
  expect(cells(await payroll.report("data-entry", { run: "2026-1" }), "description", "hours", "amount")).toEqual(keyed);
  expect(cells(await payroll.report("job-costing"), "job", "wages", "burden", "cost")).toEqual([
    "INN 200.00 40.00 240.00",
    "INN/ROOF 60.00 12.00 72.00",
  ]);
  expect(
    cells(await payroll.report("job-costing", { options: { first: "wholeJob" } }), "wholeJob", "hours", "cost"),
  ).toEqual(["INN 12.00 312.00"]);
  expect(cells(await payroll.report("department-distribution"), "department", "wages")).toEqual([
    "Shop 250.00",
    "Site 60.00",
  ]);
  expect(cells(await payroll.report("department-distribution", { department: "Site" }), "department", "wages")).toEqual(
    ["Site 60.00"],
  );
  expect(cells(await payroll.report("job-list"), "code", "burden")).toEqual(["INN 20.00", "INN/ROOF 20.00"]);
});

test("the audit trail shows old and new values by run, and hides most of an account number", async () => {
  const { payroll, people } = await threePeople();
  await payroll.change(people[1], { ...salaried(250_000), bankAccounts: [{ ...ACCOUNT, account: "7777123" }] });
  const since = await payroll.report("audit-trail", { options: { fromRun: "2026-4", employee: "10" } });
  expect(cells(since, "run", "field", "before", "after").sort()).toEqual([
    "2026-4 Bank › 1 › Account •••345 •••123",
    "2026-4 Earnings › SALARY › Amount 2,000.00 2,500.00",
  ]);
  expect(new Set(cells(await payroll.report("audit-trail", { options: { kind: "employees" } }), "run"))).toEqual(
    new Set(["2026-1", "2026-4"]),
  );
});

test("labels fill a sheet from the first unused one, and a size that does not fit is refused", async () => {
  const { payroll } = await threePeople();
  const pages = await pdfPages(await payroll.render("labels", "pdf", { options: { skip: "28", message: "Private" } }));
  expect(pages).toEqual([
    ["Martin Éthier", "Private Private"],
    ["Adams", "1 Main St", "Perth ON K7H 1A1", "Private"],
  ]);
  const custom = { sheet: "custom", across: "1", down: "1", width: "100", height: "50" };
  expect(await pdfPages(await payroll.render("labels", "pdf", { options: custom }))).toHaveLength(3);
  expect((await refusalOf(payroll.report("labels", { options: { ...custom, across: "3" } }))).message).toMatch(
    /run off/,
  );
});
