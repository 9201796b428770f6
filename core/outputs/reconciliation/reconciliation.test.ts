import { expect, test } from "vitest";
import { chequePayroll } from "../../testing/cheques.ts";
import { bytesOf, refusalOf } from "../../testing/payroll.ts";

const NET = 160_158;

test("printed and hand-written cheques arrive by themselves, and void or reversed ones are not outstanding", async () => {
  const payroll = await chequePayroll();
  payroll.tamper(
    "UPDATE cheques SET void = 1 WHERE number = 102; INSERT INTO cheques (number, paymentId, printedOn, void) VALUES (104, 2, '2026-01-09', 0)",
  );
  await payroll.reverse("2026-1", { id: 3 });
  await payroll.key({ id: 1 }, { code: "BONUS", amount: 10_000 });
  await payroll.pay({ type: "manual", employeeIds: [1], chequeNumber: "0090" });
  await payroll.pay();
  expect([await payroll.numbers(), (await payroll.list()).unnumbered]).toEqual([["90", "101", "104"], 3]);
  expect((await payroll.list("cancelled")).items).toMatchObject([
    { number: "102", status: "void" },
    { number: "103", status: "reversed" },
  ]);
  expect((await refusalOf(payroll.mark("102"))).message).toMatch(/void/);
});

test("cheques and deposits are keyed by hand, and a number is used once", async () => {
  const payroll = await chequePayroll();
  const { id, version } = await payroll.enter({ number: "500", payee: "Receiver General", amount: 55_505 });
  await payroll.enter({ kind: "deposit", amount: 1_000_000 });
  expect(await payroll.list()).toMatchObject({
    cheques: { count: 4, total: 3 * NET + 55_505 },
    deposits: { count: 1, total: 1_000_000 },
    stale: { count: 3 },
  });
  expect((await refusalOf(payroll.enter({ number: "0101", amount: 1 }))).message).toMatch(/101 is already on file/);
  expect((await refusalOf(payroll.enter({ amount: 1 }))).field).toBe("number");
  await payroll.enter({ id, version, number: "500", amount: 55_505, void: true });
  expect([
    await payroll.numbers("cancelled"),
    (await refusalOf(payroll.enter({ id, version, number: "500", amount: 2 }))).code,
  ]).toEqual([["500"], "conflict"]);
  await payroll.call("reconciliation.deleteEntry", { id });
  expect(await payroll.numbers("cancelled")).toEqual([]);
});

test("a different amount is questioned, and the reports show the difference as of any day", async () => {
  const payroll = await chequePayroll();
  await payroll.mark("101");
  expect(await refusalOf(payroll.mark("102", { amount: NET + 27 }))).toMatchObject({
    code: "ambiguous",
    field: "accept",
    message: expect.stringMatching(/1,601\.58.*1,601\.85/),
  });
  expect(await payroll.numbers()).toEqual(["102", "103"]);
  const { key } = await payroll.mark("102", { amount: NET + 27, accept: true, returnedOn: "2026-02-02" });
  expect((await refusalOf(payroll.mark("101"))).message).toMatch(/already cleared on Jan 20/);
  expect((await refusalOf(payroll.mark("999"))).message).toMatch(/no cheque 999/);
  expect((await payroll.report("returned-cheques")).tables[0].total).toMatchObject({
    amount: "3203.16",
    returnedAmount: "3203.43",
    difference: "0.27",
  });
  const outstandingOn = async (date, name = "outstanding-cheques") =>
    (await payroll.report(name, { date })).tables[0].rows.map(({ number }) => number);
  expect([
    await outstandingOn("2026-01-08"),
    await outstandingOn("2026-01-31"),
    await outstandingOn("2026-02-02"),
  ]).toEqual([[], ["102", "103"], ["103"]]);
  expect([
    await outstandingOn("2026-07-09", "stale-cheques"),
    await outstandingOn("2026-07-10", "stale-cheques"),
  ]).toEqual([[], ["103"]]);
  await payroll.call("reconciliation.markOutstanding", { key });
  expect(await payroll.numbers()).toEqual(["102", "103"]);
});

test("archiving hides returned cheques and loses none", async () => {
  const payroll = await chequePayroll();
  await payroll.mark("101");
  await payroll.mark("102", { returnedOn: "2026-02-02" });
  expect(await payroll.call("reconciliation.archive", { through: "2026-01-31" })).toEqual({ count: 1 });
  expect([await payroll.numbers("returned"), await payroll.numbers("archived"), await payroll.numbers()]).toEqual([
    ["102"],
    ["101"],
    ["103"],
  ]);
  const reported = async (archived) =>
    (await payroll.report("returned-cheques", { options: { archived } })).tables[0].rows.length;
  expect([await reported(false), await reported(true)]).toEqual([1, 2]);
  expect(
    bytesOf(await payroll.call("reconciliation.export", { first: "101", last: "102" }))
      .toString()
      .split("\r\n"),
  ).toEqual([
    "\ufeffNumber,Date,Payee,Payroll,Run,Amount,Status,Returned,Bank's amount,GL account",
    "101,2026-01-09,Surname1,Érable & Fils,2026-1,1601.58,Archived,2026-01-20,1601.58,1060",
    "102,2026-01-09,Surname2,Érable & Fils,2026-1,1601.58,Returned,2026-02-02,1601.58,1060",
    "",
  ]);
  await payroll.call("reconciliation.archive", { through: "2026-12-31", restore: true });
  expect(await payroll.numbers("returned")).toEqual(["101", "102"]);
});

test("another payroll's cheques are brought in once, kept up to date, and never over a number on file", async () => {
  const [main, branch] = [await chequePayroll(), await chequePayroll(103, { name: "Branch" })];
  expect(await main.call("reconciliation.bringIn", { paths: [branch.path] })).toEqual({
    added: 2,
    changed: 0,
    duplicates: [{ payroll: "Branch", number: "103" }],
  });
  await branch.reverse("2026-1", { id: 3 });
  expect(await main.call("reconciliation.bringIn", {})).toMatchObject({ added: 0, changed: 1 });
  const { rows } = (await main.report("outstanding-cheques", { options: { order: "payroll" } })).tables[0];
  expect(rows.map(({ number }) => number)).toEqual(["104", "101", "102", "103"]);
  expect((await refusalOf(main.call("reconciliation.bringIn", { paths: [main.path] }))).message).toMatch(
    /already included/,
  );
  expect(await main.call("reconciliation.payrolls", {})).toEqual([branch.path]);
});

test("a printed number that was already keyed by hand is flagged, and both are kept", async () => {
  const payroll = await chequePayroll();
  await payroll.enter({ number: "104", amount: 500 });
  payroll.tamper("UPDATE cheques SET number = 104 WHERE number = 103");
  expect((await payroll.list()).items.map(({ duplicate }) => duplicate)).toEqual([false, false, true, true]);
  expect((await refusalOf(payroll.mark("104"))).message).toMatch(/More than one/);
});
