import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ACCOUNT, bytesOf, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";
import { pdfPages } from "../../../testing/pdf.ts";

async function twoPeople() {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { birthDate: "1980-02-29", message: "Happy birthday" }));
  await payroll.hire(salaried(200_000, { surname: "A/B: Côté", language: "fr", bankAccounts: [ACCOUNT] }));
  await payroll.pay({ message: "Closed Monday" });
  return payroll;
}

test("each stub is in its employee's language, with its numbers and dates", async () => {
  const payroll = await twoPeople();
  const [english, french] = (await pdfPages(await payroll.render("stubs", "pdf"))).map((page) =>
    page.map((line) => line.replace(/\s/g, " ")),
  );
  expect(english).toEqual(expect.arrayContaining(["Net pay 1,601.58 1,601.58", "Closed Monday", "Happy birthday"]));
  expect(french).toEqual(
    expect.arrayContaining([
      "Date de paie 9 janv. 2026",
      "Salaire 2 000,00 2 000,00",
      "Impôt fédéral 163,23 163,23",
      "Paie nette 1 601,58 1 601,58",
    ]),
  );
  expect(await pdfPages(await payroll.render("stubs", "pdf", { options: { paidBy: "cheque" } }))).toHaveLength(1);
});

test("the set-up chooses what a stub shows", async () => {
  const payroll = await twoPeople();
  const text = async () => (await pdfPages(await payroll.render("stubs", "pdf")))[0].join("\n");
  const shown = [/Érable/, /This pay/, /Vacation pay held/];
  const hidden = [/SIN 046 454 286/, /Birth date Feb 29, 1980/];
  const before = await text();
  await payroll.setUp("stubs.setUp", "stubs.saveSetUp", {
    companyName: false,
    columnHeaders: false,
    hiddenAccumulators: ["VACATION"],
    sin: true,
    birthDate: true,
  });
  const after = await text();
  for (const pattern of shown)
    expect([pattern.test(before), pattern.test(after)], String(pattern)).toEqual([true, false]);
  for (const pattern of hidden)
    expect([pattern.test(before), pattern.test(after)], String(pattern)).toEqual([false, true]);
});

test("stubs come one to a file, each locked with the employee's own password", async () => {
  const payroll = await twoPeople();
  const separate = async (input) => unzipSync(bytesOf(await payroll.call("stubs.separate", input)));
  expect(Object.keys(await separate({}))).toEqual(["1 2026-01-09 Surname1.pdf", "2 2026-01-09 A B Côté.pdf"]);
  expect((await refusalOf(separate({ protection: "birth-date" }))).message).toMatch(/Employee 2 /);
  const [locked] = Object.values(await separate({ protection: "birth-date", numberTo: "1" }));
  await expect(pdfPages(locked)).rejects.toThrow(/password/i);
  await expect(pdfPages(locked, "19800228")).rejects.toThrow(/password/i);
  expect(await pdfPages(locked, "19800229")).toEqual([expect.arrayContaining(["Net pay 1,601.58 1,601.58"])]);
});
