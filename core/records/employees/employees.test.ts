import { expect, test } from "vitest";
import { ACCOUNT, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

test("search ignores accents, case and the order of words", async () => {
  const payroll = await newPayroll();
  await payroll.hire({ surname: "Côté-Lebœuf", givenName: "Zoé" });
  await payroll.hire({ surname: "Cotton", givenName: "Zed" });
  const found = async (search) => (await payroll.call("employees.list", { search })).map(({ number }) => number);
  expect([await found("zoe COTE"), await found("leboeuf"), await found("CÔT"), await found("%")]).toEqual([
    ["1"],
    ["1"],
    ["1", "2"],
    [],
  ]);
});

test.each([
  [{ sin: "046 454 287" }, "sin", /check digit/],
  [{ sin: "04645428" }, "sin", /nine digits/],
  [{ surname: " " }, "surname", /Fill/],
  [{ birthDate: "2026-03-01" }, "birthDate", /year/],
  [{ startDate: "2026-02-30" }, "startDate", /real date/],
  [{ number: "1" }, "number", /belongs to Surname1/],
  [{ bankAccounts: [{ ...ACCOUNT, transit: "12" }] }, "bankAccounts.0.transit", /five digits/],
  [{ earnings: [{ code: "REG" }] }, "earnings.0.rate", /rate/],
  [salaried(10.5), "earnings.0.amount", /dollars and cents/],
  [
    { deductions: [{ code: "RRSP", parameters: { deduction: "101" } }] },
    "deductions.0.parameters.deduction",
    /0 to 100/,
  ],
  [{ surnmae: "Roy" }, "surnmae", /no such field/],
])("%j is refused at %s", async (details, field, message) => {
  const payroll = await newPayroll();
  await payroll.hire();
  expect(await refusalOf(payroll.hire(details))).toMatchObject({
    code: "invalid",
    field,
    message: expect.stringMatching(message),
  });
  expect(await payroll.call("employees.list", {})).toHaveLength(1);
});

test("saving over someone else's newer edit is refused", async () => {
  const payroll = await newPayroll();
  const opened = await payroll.hire();
  await payroll.change(opened, { department: "Shop" });
  expect((await refusalOf(payroll.call("employees.change", { ...opened, position: "Cook" }))).code).toBe("conflict");
  expect(await payroll.call("employees.get", { id: opened.id })).toMatchObject({ department: "Shop", position: "" });
});

test("only someone who was never paid can be deleted", async () => {
  const payroll = await newPayroll();
  const paid = await payroll.hire(salaried(100_000));
  await payroll.pay();
  const mistake = await payroll.hire(salaried(100_000));
  await payroll.calculate();
  await payroll.call("employees.delete", { id: mistake.id });
  expect((await refusalOf(payroll.call("employees.delete", { id: paid.id }))).message).toMatch(/has been paid/);
  expect(await payroll.call("employees.list", {})).toMatchObject([{ id: paid.id }]);
});
