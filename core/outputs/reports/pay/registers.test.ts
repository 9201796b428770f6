import { expect, test } from "vitest";
import { ACCOUNT, bytesOf, newPayroll, newSession, salaried, scratchFolder } from "../../../testing/payroll.ts";
import { pdfPages } from "../../../testing/pdf.ts";

/** Two pays of 2,000, which leave 1,601.58. A bonus of 500 came before them. */
async function paidTwice() {
  const payroll = await newPayroll();
  const details = { message: "Well done", position: "Cook", bankAccounts: [{ ...ACCOUNT, amount: 100_000 }] };
  const employee = await payroll.hire(salaried(200_000, details));
  await payroll.adjust(employee, [{ role: "earning", code: "BONUS", amount: 50_000 }], { type: "opening" });
  await payroll.payMany(2);
  const printed = async (name, input) =>
    (await pdfPages(await payroll.render(name, "pdf", input))).flat().join(" ").replace(/\s+/g, " ");
  return { payroll, printed };
}

test.each(["register", "register-detail"])("%s shows deposits and the message only when asked", async (name) => {
  const { payroll, printed } = await paidTwice();
  const asked = { options: { deposits: true } };
  const [plain, full] = [await payroll.report(name), await payroll.report(name, asked)];
  expect(full.tables[0].rows).toMatchObject(plain.tables[0].rows);
  expect(full.tables[0].rows.filter(({ deposits }) => deposits)).toMatchObject([
    { deposits: expect.stringMatching(/^004-00012 \W+\d{3,4}: 1,000.00 · Cheque: 601.58$/), message: "Well done" },
  ]);
  expect(await printed(name, asked)).toMatch(/1,000.00 · Cheque: 601.58 · Message: Well done/);
  expect(await printed(name)).not.toMatch(/Well done/);
});

test("over a range, the register adds up each account's deposits", async () => {
  const { payroll } = await paidTwice();
  const { tables } = await payroll.report("register", { run: "2026-1", toRun: "2026-2", options: { deposits: true } });
  expect(tables[0].rows[0].deposits).toMatch(/2,000.00 · Cheque: 1,203.16$/);
});

test("the detailed register can give the year's total of a code that this pay lacks", async () => {
  const { payroll, printed } = await paidTwice();
  const asked = { options: { everyCode: true } };
  const [plain, full] = [await payroll.report("register-detail"), await payroll.report("register-detail", asked)];
  expect(full.tables.slice(0, -1)).toEqual(plain.tables);
  expect(full.tables.at(-1).rows.filter(({ kind }) => kind === "Earning")).toMatchObject([
    { description: "Salary", toDate: "4000.00" },
    { description: "Bonus", toDate: "500.00" },
  ]);
  expect(await printed("register-detail", asked)).toMatch(
    /Salary 2,000.00 4,000.00.*Bonus 500.00.*Gross pay 2,000.00 4,500.00/,
  );
});

test("the detailed register of 25 people takes at most 7 pages", async () => {
  const { call } = newSession();
  await call("payroll.createSample", { path: `${scratchFolder()}/sample.payroll`, employees: 25, runs: 1 });
  const pdf = bytesOf(await call("reports.render", { name: "register-detail", format: "pdf" }));
  expect((await pdfPages(pdf)).length).toBeLessThanOrEqual(7);
});

test("a label shows the fields that are ticked", async () => {
  const { payroll, printed } = await paidTwice();
  const asked = { options: { show: "chosen", name: true, position: true } };
  expect((await printed("labels", asked)).trim()).toBe("Surname1 Cook");
  expect((await payroll.report("labels", asked)).tables[0].rows).toMatchObject([{ position: "Cook" }]);
  expect((await printed("labels", { options: { position: true } })).trim()).toBe("Surname1");
});
