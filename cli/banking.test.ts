import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBankFile } from "../core/testing/bank-file.ts";
import { chequePayroll } from "../core/testing/cheques.ts";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("eft pays two payrolls in one file, and journal warns of a second export", () => {
  const folder = scratchFolder();
  const run = tamarackIn(folder);
  for (const name of ["a", "b"]) run("sample", `${name}.payroll`, "--employees", "2", "--runs", "2");
  expect(run("eft", "a.payroll").status).toBe(2);
  expect(run("eft", "a.payroll", "--dry-run").stdout).toMatch(/nothing was saved.*Deposits: 2/);
  expect(run("eft", "a.payroll", "--with", "b.payroll@2026-1", "--out", "bank.txt").stderr).toMatch(
    /Test file for run 2026-2.*run 2026-1/s,
  );
  expect(readBankFile(readFileSync(join(folder, "bank.txt"))).count).toBe(4);
  expect(run("eft", "b.payroll", "--run", "2026-1", "--out", "b.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/already went out/),
  });

  writeFileSync(
    join(folder, "payroll.ini"),
    "[OURS]\ndelimiter=COMMA;\nfield-desc=FISCAL-PERIOD;\nfield-desc=ACCOUNT;\n",
  );
  expect(run("journal-layout", "a.payroll", "payroll.ini").stdout).toBe("Saved the layout OURS.\n");
  expect(run("journal", "a.payroll", "--format", "OURS", "--fiscal-period", "07")).toMatchObject({
    stdout: expect.stringMatching(/^"07","\d{4}"\r\n/),
    stderr: "",
  });
  expect(
    run("journal", "a.payroll", "--format", "sage50", "--run", "2026-1", "--to-run", "2026-2", "--combined"),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^01-23-26,"PR2026-2","Payroll 2026-1 to 2026-2"/),
    stderr: expect.stringMatching(/2026-2 was already exported/),
  });
  expect(run("journal", "a.payroll", "--format", "gp")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/business-central, OURS/),
  });
});

test("reconcile names the option that it needs, and export-cheques shows what it matched", async () => {
  const { path } = await chequePayroll();
  const folder = scratchFolder();
  const run = tamarackIn(folder);
  writeFileSync(join(folder, "bank.csv"), "2026-01-13,CHEQUE 101,1601.58\n2026-01-14,FEE,4.50\n");
  expect(run("reconcile", path, "bank.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Use --columns/),
  });
  expect(
    JSON.parse(run("reconcile", path, "bank.csv", "--columns", "date=1,description=2,withdrawal=3", "--json").stdout),
  ).toMatchObject({ matched: 1, left: [{ amount: "-4.50" }] });
  expect(run("export-cheques", path, "--last", "101").stdout).toMatch(
    /\r\n101,.*Returned,2026-01-13,1601.58,1060\r\n$/,
  );
});
