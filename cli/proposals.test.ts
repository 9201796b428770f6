import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("proposals lists what the law adds, accepts it once, and leaves a question", () => {
  const folder = scratchFolder();
  const tamarack = tamarackIn(folder);
  const json = (...args) => JSON.parse(tamarack(...args, "--json").stdout);
  const company = ["--company", "Acme", "--account", "123456782RP0001", "--province", "ON", "--frequency", "biweekly"];
  tamarack("init", "a.payroll", ...company, "--first-pay-date", "2026-12-25");
  const people = "Number,Surname,Start date,Salary,Hourly rate\n1,Roy,2026-12-21,2000,\n2,Lee,2024-03-04,,25\n";
  writeFileSync(join(folder, "people.csv"), people);
  tamarack("import", "a.payroll", "employees", "people.csv");

  const proration = { employee: "1", kind: "proration", amount: "1000.00", why: expect.stringContaining("5 of the") };
  const question = { employee: "2", kind: "holiday-pay", date: "2026-12-25", amount: null };
  expect(json("proposals", "a.payroll")).toMatchObject([proration, question]);
  expect(json("proposals", "a.payroll", "--accept")).toMatchObject([{ ...proration, state: "accepted" }, question]);
  expect(json("calculate", "a.payroll").payments).toMatchObject([{ gross: "1000.00" }]);
  expect(tamarack("proposals", "a.payroll", "--accept").stderr).toMatch(/Accepted: 0\.\n.*need a figure from you: 1/);
  expect(tamarack("post", "a.payroll").status).toBe(0);
});
