import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

function inFolder() {
  const folder = scratchFolder();
  const run = (line, ...more) => tamarackIn(folder)(...line.split(" "), ...more);
  return { folder, run, read: (name) => readFileSync(join(folder, name), "utf8") };
}

test("the sample gives T4, T4A and ROE files, and a filed year gives amendments", () => {
  const { run, read } = inFolder();
  run("sample s.payroll --employees 4");
  expect(run("t4 s.payroll --year 2026 --out t4.xml")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^File \w{8}. Original T4 slips for 2026: 4.\n$/),
  });
  const first = read("t4.xml");
  expect(run("t4 s.payroll --year 2026 --out t4.xml").status).toBe(1);
  expect([run("t4 s.payroll --year 2026 --out t4.xml --force --filed").status, read("t4.xml")]).toEqual([0, first]);
  expect([run("t4a s.payroll --year 2026 --out t4a.xml").status, read("t4a.xml")]).toEqual([
    0,
    expect.stringContaining("<fee_or_oth_srvc_amt>2400.00<"),
  ]);
  expect([
    run("roe s.payroll --employee 001 002 --reason A00 --out r.BLK").status,
    read("r.BLK").match(/<B11>2026-02-06</g).length,
  ]).toEqual([0, 2]);
  run("calculate s.payroll");
  run("post s.payroll");
  expect(run("t4 s.payroll --year 2026 --out amended.xml").stderr).toContain(
    "Amended or cancelled T4 slips for 2026: 4.",
  );
  expect([run("t4 s.payroll --year 2025 --out x.xml").status, run("t4 s.payroll --out x.xml").status]).toEqual([1, 2]);
}, 60_000);

test("a payroll made by init and import is told what it lacks, and then files", () => {
  const { folder, run, read } = inFolder();
  run(
    "init p.payroll --company Acme --account 123456782RP0001 --province ON --frequency biweekly --first-pay-date 2026-01-09",
  );
  writeFileSync(
    join(folder, "e.csv"),
    "Number,Surname,Given name,SIN,Start date,Salary,Address,City,Postal code\n007,Côté,Zoé,046454286,2025-12-29,2000,1 Main St,Ottawa,K1A 0B1\n",
  );
  for (const line of ["import p.payroll employees e.csv", "calculate p.payroll", "post p.payroll"])
    expect(run(line).status).toBe(0);

  expect(run("roe p.payroll --employee 007 --reason A00 --out r.BLK")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("No contact is on file"),
  });
  expect(read("r.BLK")).toMatch(/<B10>2025-12-29<.*<B11>2026-01-09<.*<B15A>80<.*<AMT>2000.00</s);
  for (const [line, words] of [
    ["007 --reason X99", /^--reason: Choose one of: A00/],
    ["8 --reason A00", /no employee 8/],
    ["007 --reason A00 --last-day 2026-02-30", /^--last-day: /],
    ["007 --reason A00 --last-day 2026-03-31", /007 Côté, Zoé: The final period/],
  ])
    expect(run(`roe p.payroll --out x.BLK --employee ${line}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(words),
    });

  const refused = run("t4 p.payroll --year 2026 --out t4.xml");
  expect([refused.status, refused.stderr.match(/^--[\w-]+/gm), existsSync(join(folder, "t4.xml"))]).toEqual([
    1,
    ["--contact-name", "--contact-phone", "--contact-email", "--dental-code"],
    false,
  ]);
  expect(
    run(
      "t4 p.payroll --year 2026 --out t4.xml --dental-code 1 --contact-phone 6135550100 --contact-email pat@example.com --contact-name",
      "Pat Sample",
    ).status,
  ).toBe(0);
  expect(read("t4.xml")).toMatch(
    /<cntc_nm>Pat Sample<.*<snm>Côté<.*<prov_cd>ON<.*<empr_dntl_ben_rpt_cd>1<.*<cpp_cntrb_amt>110.99</s,
  );
}, 60_000);
