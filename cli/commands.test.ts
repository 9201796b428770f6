import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBankFile } from "../core/testing/bank-file.ts";
import { BANK_PROFILE, scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

const INIT =
  "init a.payroll --company Acme --account 123456782RP0001 --province AB --frequency biweekly --first-pay-date 2026-01-09".split(
    " ",
  );

function scratch() {
  const folder = scratchFolder();
  const run = tamarackIn(folder);
  const ok = (...args) => {
    const { status, stdout, stderr } = run(...args);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return {
    folder,
    run,
    ok,
    write: (name, text) => writeFileSync(join(folder, name), text),
    read: (name) => readFileSync(join(folder, name)),
  };
}

test("a whole pay from the command line", () => {
  const { ok, write, read } = scratch();
  ok(...INIT);
  write(
    "people.csv",
    "Number,Surname,Given name,SIN,Hourly rate,Institution,Transit,Account\n007,Côté,Zoé,046454286,25,004,00012,12345\n",
  );
  write("hours.csv", "Employee,Earning,Hours\n007,REG,80\n");
  expect(JSON.parse(ok("import", "a.payroll", "employees", "people.csv", "--dry-run", "--json"))).toMatchObject({
    dryRun: true,
    added: 1,
  });
  expect(ok("import", "a.payroll", "employees", "people.csv")).toMatch(/Added: 1/);
  ok("import", "a.payroll", "hours", "hours.csv");
  expect(JSON.parse(ok("calculate", "a.payroll", "--json"))).toMatchObject({
    run: "2026-1",
    payDate: "2026-01-09",
    periodsPerYear: 26,
    warnings: [{ kind: "unanswered-pay", message: expect.stringContaining("New Year's Day") }],
    payments: [
      {
        employee: "007",
        name: "Côté, Zoé",
        gross: "2000.00",
        federalTax: "163.23",
        provincialTax: "78.45",
        cpp: "110.99",
        cpp2: "0.00",
        ei: "32.60",
        qpip: "0.00",
        net: "1614.73",
      },
    ],
  });
  ok("post", "a.payroll");
  ok("call", "a.payroll", "bank.saveProfile", JSON.stringify(BANK_PROFILE));
  ok("eft", "a.payroll", "--out", "bank.txt");
  expect(readBankFile(read("bank.txt")).total).toBe(161_473);
  expect(ok("journal", "a.payroll", "--format", "csv")).toContain("1060,Net pay,,1614.73");
  ok("report", "a.payroll", "stubs", "--format", "pdf", "--out", "stubs.pdf");
  expect(read("stubs.pdf").toString("latin1", 0, 5)).toBe("%PDF-");
  expect(
    JSON.parse(ok("report", "a.payroll", "register", "--year", "2026", "--format", "json")).tables[0].total.net,
  ).toBe("1614.73");
  expect(ok("verify", "a.payroll")).toMatch(/^OK/);
});

test("an output replaces a file only with --force, and never a payroll", () => {
  const { ok, run, write, read } = scratch();
  ok("sample", "s.payroll", "--employees", "2", "--runs", "1");
  write("bank.txt", "precious");
  expect(run("eft", "s.payroll", "--out", "bank.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--force/),
  });
  expect(run("eft", "s.payroll", "--out", "s.payroll", "--force")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/is a payroll/),
  });
  expect(run("eft", "s.payroll", "--out", "nowhere/bank.txt").status).toBe(1);
  expect([read("bank.txt").toString(), ok("call", "s.payroll", "bank.files")]).toEqual(["precious", "[]\n"]);
  ok("eft", "s.payroll", "--out", "bank.txt", "--force");
  expect(readBankFile(read("bank.txt")).count).toBe(2);
});

test.each([
  [["calculate", "missing.payroll"], 1, /missing\.payroll was not found/],
  [["serve", "missing.payroll"], 1, /was not found/],
  [INIT.with(5, "123456789RP0001"), 1, /^--account: .*check digit/],
  [["sample", "s.payroll", "--employees", "20001"], 1, /^--employees: .*20000/],
  [["sample", "s.payroll", "--runs", "many"], 2, /whole number/],
  [["init", "a.payroll"], 2, /--company/],
  [["report", "a.payroll", "register"], 2, /--format/],
  [["calculat"], 2, /neither a command nor a file/],
  [["post", "a.payroll", "--now"], 2, /unknown option/],
])("%j ends with %s, a plain message and no file", (args, status, message) => {
  const { folder, run } = scratch();
  const result = run(...args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
  expect(readdirSync(folder)).toEqual([]);
});

test("an ambiguous import names the option that settles it", () => {
  const { ok, run, write } = scratch();
  ok(...INIT);
  write("people.csv", "Number,Surname,Start date\n1,Roy,03/04/2025\n");
  expect(run("import", "a.payroll", "employees", "people.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/03\/04\/2025.*--date-order/),
  });
  expect(ok("import", "a.payroll", "employees", "people.csv", "--date-order", "dmy")).toMatch(/Added: 1/);
});

test("reports and commands are listed one a line, name first", () => {
  const { ok } = scratch();
  expect(ok("report", "--list")).toMatch(/^register +\w.*\nstubs +\w/);
  expect(ok("call", "--list").split("\n")).toContain("runs.post");
});

test("deductions answers every line in order, and ends with 1 if any fails", () => {
  const good = { id: "a", payDate: "2026-01-09", province: "AB", periodsPerYear: 26, gross: "2000.00" };
  const input = [JSON.stringify(good), "", "not json", JSON.stringify({ ...good, id: 3, province: "XX" })].join("\r\n");
  const { status, stdout } = tamarackIn(scratchFolder(), input)("deductions", "--explain");
  expect(status).toBe(1);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: "a", provincialTax: "78.45", steps: expect.arrayContaining([expect.objectContaining({ symbol: "A" })]) },
    { id: null, error: expect.stringMatching(/JSON/) },
    { id: 3, error: expect.stringMatching(/^province/) },
  ]);
});

test("every type of run is calculated from the command line, and a pay is reversed once", () => {
  const { ok, run, write } = scratch();
  ok("sample", "a.payroll", "--employees", "3", "--runs", "1");
  const posted = (...args) => {
    const result = JSON.parse(ok(...args, "--json"));
    ok("post", "a.payroll");
    return result;
  };
  write("bonus.csv", "Employee,Earning,Amount\n001,BONUS,500\n");
  expect(posted("calculate", "a.payroll", "--type", "advance")).toMatchObject({
    type: "advance",
    payments: [{ employee: "001", gross: "0.00", net: "500.00" }],
  });
  ok("import", "a.payroll", "hours", "bonus.csv", "--replace");
  expect(posted("calculate", "a.payroll", "--type", "additional", "--employee", "001").payments).toMatchObject([
    { gross: "500.00" },
  ]);
  expect(
    posted("calculate", "a.payroll", "--type", "extra", "--employee", "003", "--employee", "002").payments,
  ).toMatchObject([{ employee: "002" }, { employee: "003" }]);
  const reversal = ["reverse", "a.payroll", "--run", "2026-3", "--employee", "001"];
  expect(posted(...reversal)).toMatchObject({ run: "2026-5", payments: [{ gross: "-500.00" }] });
  expect(run(...reversal)).toMatchObject({ status: 1, stderr: expect.stringMatching(/already reversed/) });
  expect(run("calculate", "a.payroll", "--employee", "99")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no employee 99/),
  });
  expect(ok("verify", "a.payroll")).toMatch(/OK/);
});
