import { expect, test } from "vitest";
import { deductionCode, newPayroll, salaried } from "../../testing/payroll.ts";
import { pdfTags } from "../../testing/pdf.ts";

const tablesOf = ({ tags }) => tags.filter(([role]) => role === "Table");

test("a stub has its reader's language, a heading, and tables whose empty cells keep their place", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { givenName: "ᐸᐅᓗᓯ", surname: "Amaq" }));
  await payroll.hire(salaried(200_000, { surname: "Roy", language: "fr" }));
  await payroll.pay();
  const [english, french] = await pdfTags(await payroll.render("stubs", "pdf"));
  expect([english.language, french.language]).toEqual(["en-CA", "fr-CA"]);
  expect(english.tags).toContainEqual(["H1", "Statement of earnings"]);
  expect(english.tags).toContainEqual(["P", "ᐸᐅᓗᓯ Amaq"]);
  expect(english.tags).toContainEqual(["P", "Net pay 1,601.58 1,601.58"]);
  expect(tablesOf(english)[0].slice(1, 3)).toEqual([
    ["TR", ["TH", "Earnings"], ["TH"], ["TH"], ["TH", "This pay"], ["TH", "Year to date"]],
    ["TR", ["TH", "Salary"], ["TD"], ["TD"], ["TD", "2,000.00"], ["TD", "2,000.00"]],
  ]);
});

test("a table that runs on to a second page holds only rows, and has its headings again", async () => {
  const payroll = await newPayroll();
  const codes = Array.from({ length: 30 }, (_, index) => `D${index}`);
  for (const code of codes) await payroll.call("codes.save", deductionCode(code));
  await payroll.hire(salaried(200_000, { deductions: codes.map((code) => ({ code, deduction: 100 })) }));
  await payroll.pay();
  const [, second] = await pdfTags(await payroll.render("stubs", "pdf"));
  const [[, ...rows]] = tablesOf(second);
  expect(new Set(rows.map(([role]) => role))).toEqual(new Set(["TR"]));
  expect(rows[0][1]).toEqual(["TH", "Deductions"]);
  expect(second.tags).toContainEqual(["H1", "Statement of earnings"]);
});

test("in a file for more than 100 people, each page is one paragraph in reading order", async () => {
  const payroll = await newPayroll();
  const rows = Array.from({ length: 101 }, (_, index) => `${index + 1},Person,2000`);
  await payroll.call("imports.run", { kind: "employees", base64: btoa(["Number,Surname,Salary", ...rows].join("\n")) });
  await payroll.pay();
  expect((await pdfTags(await payroll.render("stubs", "pdf"))).at(-1).tags).toEqual([
    "P",
    expect.stringMatching(/Statement of earnings Person .* Salary 2,000\.00 .* Net pay/),
  ]);
});
