import { expect, test } from "vitest";
import { newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const printed = async (payroll) =>
  (await pdfPages(Buffer.from((await payroll.call("cheques.print", { firstNumber: 101 })).base64, "base64")))
    .flat()
    .join("\n");

test("a payee whom no font can draw is refused with no number used, and prints once the record is put right", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { givenName: "ᐸᐅᓗᓯ", surname: "ᖃᐅᒪᔪᖅ" }));
  const sam = await payroll.hire(salaried(200_000, { givenName: "Sam😀", surname: "Roy" }));
  await payroll.pay();
  expect((await refusalOf(printed(payroll))).message).toMatch(/^The cheque for Sam😀 Roy .* \(U\+1F600\)/);
  expect((await payroll.call("cheques.list", {})).cheques.map(({ number }) => number)).toEqual([null, null]);

  await payroll.change(sam, { givenName: "Sam" });
  const text = await printed(payroll);
  expect(text).toMatch(/ᐸᐅᓗᓯ +ᖃᐅᒪᔪᖅ/);
  expect(text).toContain("Sam Roy");
});

test("a company name that no font can draw is refused only if cheques print it", async () => {
  const payroll = await newPayroll({ name: "Pizza 🍕" });
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.setUp("cheques.setUp", "cheques.saveSetUp", { companyName: true });
  expect((await refusalOf(printed(payroll))).message).toMatch(/no font has “🍕”.*company's name/);
  await payroll.setUp("cheques.setUp", "cheques.saveSetUp", { companyName: false });
  expect(await printed(payroll)).toContain("Cheque 101");
});
