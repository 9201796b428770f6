import { expect, test } from "vitest";
import { earningCode, hourly, kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const THREE_PARTS = [
  { name: "Department", length: 2, source: "department" },
  { name: "Account", length: 4 },
  { name: "Sub", length: 2, source: "wages" },
];

const saveLayout = async (payroll, layout) =>
  payroll.call("accounts.saveLayout", { ...(await payroll.call("accounts.list", {})).layout, ...layout });

test("each part of a code comes from the line, else the employee, else the company", async () => {
  const payroll = await newPayroll();
  await saveLayout(payroll, { parts: THREE_PARTS, check: "shape" });
  const employee = await payroll.hire(
    hourly("10", {
      department: "1",
      glAccount: "--7",
      accounts: [{ purpose: "eiExpense", glAccount: "9-5999-" }],
      accumulators: [],
    }),
  );
  await payroll.key(employee, { code: "REG", hours: "75" }, { code: "REG", hours: "25", glAccount: "2-5500-" });
  expect(kindsOf(await payroll.pay())).toEqual(["unanswered-pay", "must-hold-overtime", "minimum-wage"]);
  // CPP is 51.49 and the employer's EI 22.82.
  expect(await payroll.journal()).toMatchObject({
    "01-5410-07 1": 75_000,
    "02-5500-07 1": 25_000,
    "01-5430-07 1": 3862,
    "02-5430-07 1": 1287,
    "09-5999-07 1": 2282,
    "00-2185-00": -10_298,
  });
});

test("a code is written with the ledger's fill and separator, and is never cut", async () => {
  const payroll = await newPayroll();
  await saveLayout(payroll, {
    parts: [THREE_PARTS[0], { name: "Account", length: 6, justify: "left" }],
    separator: "",
    check: "shape",
  });
  await payroll.hire(salaried(100_000, { department: "7" }));
  await payroll.hire(salaried(200_000, { department: "Shop" }));
  expect((await payroll.pay()).warnings[0].message).toMatch(/Shop541000.*at most 2/);
  expect(await payroll.journal()).toMatchObject({ "07541000 7": 100_000, "Shop541000 Shop": 200_000 });
});

test("codes are checked by shape, or against the list", async () => {
  const payroll = await newPayroll();
  const hire = (glAccount) => payroll.hire(salaried(100_000, { glAccount }));
  expect((await refusalOf(hire("9999"))).message).toMatch(/no account 9999/);
  expect((await refusalOf(saveLayout(payroll, { parts: [{ name: "Account", length: 3 }] }))).message).toMatch(
    /Account 1060 does not fit/,
  );
  await saveLayout(payroll, { parts: THREE_PARTS });
  expect((await refusalOf(hire("1-2"))).message).toMatch(/Department-Account-Sub/);
  expect((await refusalOf(hire("01-5410-01"))).field).toBe("glAccount");
  await hire("--1");
  expect((await payroll.calculate()).warnings[0].message).toMatch(/00-5410-01.*not in the chart/);
});

test("a renumbered account follows through to employees", async () => {
  const payroll = await newPayroll();
  await payroll.call("accounts.save", { number: "6000", name: "Sales wages" });
  const { id } = await payroll.hire(salaried(100_000, { glAccount: "6000", notes: '"glAccount":"6000"' }));
  await payroll.call("accounts.save", { number: "6100", name: "Sales wages", was: { number: "6000", version: 1 } });
  expect(await payroll.call("employees.get", { id })).toMatchObject({ glAccount: "6100", notes: '"glAccount":"6000"' });
});

test("what has been used is retired, and only what has not can be deleted", async () => {
  const payroll = await newPayroll();
  for (const name of ["USED", "SPARE"]) {
    await payroll.call("accounts.save", { number: name, name });
    await payroll.call("codes.save", earningCode(name));
    await payroll.call("jobs.save", { code: name, name });
  }
  const [employee, line] = [await payroll.hire(), { code: "USED", amount: 100, glAccount: "USED", job: "USED" }];
  await payroll.key(employee, line);
  await payroll.pay();
  for (const [command, key] of [
    ["accounts.delete", "number"],
    ["codes.delete", "code"],
    ["jobs.delete", "code"],
  ]) {
    expect((await refusalOf(payroll.call(command, { [key]: "USED" }))).message).toMatch(/Retire it/);
    expect(await payroll.call(command, { [key]: "SPARE" })).toBeNull();
  }
  await payroll.call("accounts.save", {
    number: "USED",
    name: "Old",
    retired: true,
    was: { number: "USED", version: 1 },
  });
  await payroll.changeCode("USED", { retired: true });
  await payroll.call("jobs.save", { code: "USED", name: "Old", retired: true, version: 1 });
  expect((await refusalOf(payroll.key(employee, line))).problems.map(({ field }) => field)).toEqual([
    "lines.0.code",
    "lines.0.glAccount",
    "lines.0.job",
  ]);
  expect(
    (
      await refusalOf(
        payroll.call("accounts.save", {
          number: "5410",
          name: "Wages",
          retired: true,
          was: { number: "5410", version: 1 },
        }),
      )
    ).field,
  ).toBe("retired");
});

test("burden is the sub-phase's, else the phase's, else the job's", async () => {
  const payroll = await newPayroll();
  const jobs = { A: "10", "A/1": "20", "A/1/X": null, "A/1/Y": "30", "A/2": null };
  for (const [code, burden] of Object.entries(jobs)) await payroll.call("jobs.save", { code, name: code, burden });
  expect((await refusalOf(payroll.call("jobs.save", { code: "B/1", name: "Orphan" }))).field).toBe("code");
  await payroll.key(
    await payroll.hire(hourly("10")),
    ...["a/1/x", "A/1/Y", "A/2"].map((job) => ({ code: "REG", hours: "10", job })),
  );
  await payroll.pay();
  expect(
    (await payroll.report("job-costing")).tables[0].rows.map(({ job, burden, cost }) => [job, burden, cost]),
  ).toEqual([
    ["A/1/X", "20.00", "120.00"],
    ["A/1/Y", "30.00", "130.00"],
    ["A/2", "10.00", "110.00"],
  ]);
});

test("each payroll account has its own EI multiple and accounts", async () => {
  const other = {
    number: "123456782RP0002",
    name: "Reduced",
    eiMultiple: "1.2",
    accounts: [{ purpose: "eiPayable", glAccount: "2230" }],
  };
  const payroll = await newPayroll();
  const setAccounts = (...otherAccounts) => payroll.setUp("company.get", "company.save", { otherAccounts });
  expect((await refusalOf(setAccounts({ ...other, eiMultiple: "1.63" }))).field).toBe("otherAccounts.0.eiMultiple");
  await setAccounts(other);
  await payroll.hire(salaried(200_000));
  await payroll.hire(salaried(200_000, { payrollAccount: other.number }));
  await payroll.pay();
  expect(await payroll.journal()).toMatchObject({ 2180: -3260 - 4564, 2230: -3260 - 3912 });
  expect((await refusalOf(setAccounts())).message).toMatch(/Employee 2/);
});
