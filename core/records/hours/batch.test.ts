import { expect, test } from "vitest";
import { bytesOf, hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

test("lines are keyed by employee number, changed and removed, and never over someone else's change", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("20", { number: "007" }));
  const lines = async () =>
    (await payroll.call("hours.allLines", {})).map(({ id, employeeId, line }) => ({ id, employeeId, line }));
  await payroll.call("hours.saveLine", { employee: "7", code: "REG", hours: "8", workedOn: "2026-01-05" });
  const [was] = await lines();
  await payroll.call("hours.saveLine", { employee: "007", ...was.line, hours: "9", was });
  expect((await refusalOf(payroll.call("hours.removeLine", { was }))).code).toBe("conflict");
  expect((await payroll.calculate()).run.gross).toBe(18_000);
  await payroll.call("hours.removeLine", { was: (await lines())[0] });
  expect(await lines()).toEqual([]);
  expect((await refusalOf(payroll.call("hours.saveLine", { employee: "8", code: "REG", hours: "1" }))).field).toBe(
    "employee",
  );
});

test("a stub has the run's message and the employee's, and one for a single pay takes that one's place", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ message: "Always", earnings: [{ code: "SALARY", amount: 100_000 }] });
  const lastLines = async () =>
    (await pdfPages(bytesOf(await payroll.call("reports.render", { name: "stubs", format: "pdf" }))))[0].slice(-2);
  await payroll.override(employee, { message: "Just once" });
  await payroll.pay({ message: "To everyone" });
  expect(await lastLines()).toEqual(["To everyone", "Just once"]);
  await payroll.pay();
  expect((await lastLines())[1]).toBe("Always");
});
