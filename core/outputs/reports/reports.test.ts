import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { ACCOUNT, hourly, newPayroll, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

test("a stub shows the pay and the year so far, with the name as it is spelled", async () => {
  const payroll = await newPayroll();
  await payroll.hire(
    salaried(200_000, { givenName: "Zoé Łucja", surname: "Côté-Lebœuf Şahin", bankAccounts: [ACCOUNT] }),
  );
  await payroll.pay();
  await payroll.pay();
  const [page] = await pdfPages(await payroll.render("stubs", "pdf"));
  expect(page).toEqual(
    expect.arrayContaining([
      "Zoé Łucja Côté-Lebœuf Şahin",
      "Salary 2,000.00 4,000.00",
      "Federal tax 163.23 326.46",
      "Total deductions 398.42 796.84",
      "Net pay 1,601.58 3,203.16",
      "Deposit to •••345 1,601.58",
      "Vacation pay held 80.00 160.00",
    ]),
  );
});

test.each(["stubs", "register", "register-detail", "journal"])(
  "%s of an old run comes out the same again",
  async (name) => {
    const payroll = await newPayroll();
    const employee = await payroll.hire(salaried(200_000));
    await payroll.pay();
    const first = await payroll.render(name, "pdf");
    await payroll.change(
      employee,
      salaried(300_000, { surname: "Married", province: "BC", address: { city: "Victoria" } }),
    );
    await payroll.changeCode("SALARY", { name: "Pay" });
    await payroll.call("company.save", { ...(await payroll.call("company.get", {})), name: "Renamed" });
    await payroll.pay();
    expect((await payroll.render(name, "pdf", { run: "2026-1" })).equals(first)).toBe(true);
  },
);

test("a stub with too many lines runs on, and still adds up", async () => {
  const payroll = await newPayroll();
  await payroll.key(
    await payroll.hire(hourly("20")),
    ...Array.from({ length: 40 }, (_, index) => ({ code: "REG", hours: "1", rate: String(index + 1) })),
  );
  await payroll.pay();
  const pages = await pdfPages(await payroll.render("stubs", "pdf"));
  expect(pages[0]).toContain("Continued on the next page");
  expect(pages.flat().filter((line) => line.startsWith("Regular hours"))).toHaveLength(40);
  expect(pages.flat()).toContain("Gross pay 40.00 820.00 820.00");
});

test("a long register repeats its heading, totals everyone, and says when it is a draft", async () => {
  const payroll = await newPayroll();
  for (let count = 0; count < 40; count += 1) await payroll.hire(salaried(200_000));
  await payroll.calculate();
  const pages = await pdfPages(await payroll.render("register", "pdf", { run: "2026-1" }));
  expect(pages[1].join("\n")).toMatch(/Draft: not posted\nEmployee Name Hours Gross/);
  expect(pages[1]).toContain("Total 0.00 80,000.00 6,529.20 3,664.00 4,439.60 1,304.00 64,063.20");
});

test("text that looks like a formula stays text in CSV and xlsx", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { number: "007", surname: '=1+1"é' }));
  await payroll.pay();
  expect((await payroll.render("register", "csv")).toString()).toMatch(
    /^\ufeffEmployee,.*\r\n007,"'=1\+1""é",0\.00,2000\.00,.*,1601\.58\r\n$/,
  );
  const [, row] = await readSheet(await payroll.render("register", "xlsx"));
  expect([row[0], row[1], row.at(-1)]).toEqual(["007", '=1+1"é', 1601.58]);
});
