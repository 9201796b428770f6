import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { bytesOf, newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";

// Invented for these tests. They are not Quebec's figures for 2027.
const QUEBEC = {
  brackets: [
    { from: "0", rate: "0.14", k: "0" },
    { from: "56000", rate: "0.19", k: "2800" },
    { from: "112000", rate: "0.24", k: "8400" },
  ],
  creditRate: "0.14",
  basicAmount: "19400",
  workersDeduction: { rate: "0.06", max: "1500" },
  labourFundCreditRate: "0.15",
  labourFundShareLimit: "5000",
  bonusFlat: { threshold: "19400", rate: "0.07" },
  lumpSums: { threshold: "5000", rate: "0.14", rateAbove: "0.19" },
};

const complete = (payroll, changes = {}, more = {}) =>
  payroll.call("rates.complete", { year: 2027, source: "A test", quebecTax: { ...QUEBEC, ...changes }, ...more });
const fileOf = async (payroll, id) => JSON.parse(bytesOf(await payroll.call("rates.export", { id })).toString());
const install = (payroll, file, more = {}) =>
  payroll.call("rates.install", { base64: Buffer.from(`\ufeff${JSON.stringify(file)}`).toString("base64"), ...more });
const julyEdition = async (payroll) => ({
  ...(await fileOf(payroll, "2027-01")),
  id: "2027-07",
  firstDay: "2027-07-01",
  lastDay: "2027-12-31",
});

test("a Quebec pay of 2027 is refused until the figures are typed in, which are kept in the file and audited", async () => {
  const payroll = await newPayroll({ province: "QC", firstPayDate: "2027-01-08" });
  await payroll.hire(salaried(200_000));
  expect(await refusalOf(payroll.calculate())).toMatchObject({
    code: "no-rates",
    message: expect.stringMatching(/Utilities → Tax rates/),
  });
  await complete(payroll);
  // Worked apart from the engine: an income of 50,015.16.
  expect((await payroll.pay()).payments).toMatchObject([{ provincialTax: 16_485 }]);
  expect((await payroll.call("home.overview", {})).ratesNotice).toBeNull();

  const colleague = newSession();
  await colleague.call("payroll.open", { path: payroll.path });
  expect((await colleague.call("rates.list", {})).at(-1)).toMatchObject({
    gaps: { quebecTax: true },
    missing: { quebecTax: false },
    typed: { source: "A test" },
  });
  const database = new Database(payroll.path, { readonly: true });
  expect(database.prepare("SELECT changes FROM audit WHERE command = 'rates.complete'").pluck().get()).toContain(
    '"basicAmount":"19400"',
  );
  database.close();
});

test("a posted pay is explained by the figures that it was made with", async () => {
  const payroll = await newPayroll({ province: "QC", firstPayDate: "2027-01-08" });
  const { id: employeeId } = await payroll.hire(salaried(200_000));
  await complete(payroll);
  await payroll.pay();
  const explanation = await payroll.call("runs.explain", { employeeId });
  await complete(payroll, { basicAmount: "19999" });
  expect(await payroll.call("runs.explain", { employeeId })).toEqual(explanation);
});

test.each([
  [{ brackets: QUEBEC.brackets.with(1, { from: "56000", rate: "0.19", k: "2080" }) }, "quebecTax.brackets.1.k"],
  [{ brackets: QUEBEC.brackets.with(2, { from: "11200", rate: "0.24", k: "8400" }) }, "quebecTax.brackets.2.from"],
  [{ creditRate: "14" }, "quebecTax.creditRate"],
  [{ basicAmount: null }, "quebecTax.basicAmount"],
])("typed figures with %j are refused", async (changes, field) => {
  expect((await refusalOf(complete(await newPayroll(), changes))).field).toBe(field);
});

test.each([
  [{ basicAmount: "194000" }, /more than 25%/],
  [{ basicAmount: "18952" }, /same as last year/],
])("%j has to be confirmed", async (changes, message) => {
  const payroll = await newPayroll();
  expect(await refusalOf(complete(payroll, changes))).toMatchObject({
    code: "ambiguous",
    message: expect.stringMatching(message),
  });
  expect(await complete(payroll, changes, { confirmed: true })).toBeNull();
});

test("an installed edition covers its dates until it is removed, and Home warns 45 days before the last one ends", async () => {
  const payroll = await newPayroll({ firstPayDate: "2027-05-15" });
  await payroll.hire(salaried(200_000));
  const notice = async (payDate) => {
    await payroll.call("runs.setUp", { payDate });
    return (await payroll.call("home.overview", {})).ratesNotice;
  };
  expect([await notice("2027-05-15"), await notice("2027-05-16")]).toEqual([
    null,
    expect.stringMatching(/end on Jun 30, 2027/),
  ]);
  await install(payroll, await julyEdition(payroll));
  expect([await notice("2027-07-09"), (await payroll.calculate()).payments[0].cpp]).toEqual([null, 10_726]);
  await payroll.call("rates.remove", { id: "2027-07" });
  expect((await refusalOf(payroll.calculate())).code).toBe("no-rates");
});

test.each([
  [(file) => ({ ...file, cpp: { ...file.cpp, max: "4230.45" } }), /cpp\.max: .*4,209\.00/],
  [(file) => ({ ...file, provinces: { ...file.provinces, ON: undefined } }), /provinces\.ON/],
  [(file) => ({ ...file, cpp: { ...file.cpp, rate: "0" } }), /cpp\.rate/],
  [(file) => ({ ...file, lastDay: "2028-06-30" }), /same year/],
  [(file) => ({ ...file, id: "2028-01", firstDay: "2028-01-01", lastDay: "2028-06-30" }), /same as last year/],
  [() => [], /cannot be used/],
])("a faulty edition is refused with its cause (%#)", async (spoil, message) => {
  const payroll = await newPayroll();
  expect((await refusalOf(install(payroll, spoil(await julyEdition(payroll))))).message).toMatch(message);
  expect(await payroll.call("rates.list", {})).toHaveLength(5);
});
