import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import {
  ACCOUNT,
  BANK_PROFILE,
  bytesOf,
  kindsOf,
  newPayroll,
  newSession,
  refusalOf,
  salaried,
  scratchFolder,
} from "../../testing/payroll.ts";

const NET = 160_158;
const MAKE_PRACTICE = "INSERT INTO settings VALUES ('practice', '{}', 1)";

async function paidPayroll(people = 1, company = {}, profile = {}) {
  const payroll = await newPayroll(company);
  await payroll.call("bank.saveProfile", { ...BANK_PROFILE, ...profile });
  for (let count = 0; count < people; count += 1) await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  const send = (request = {}) => payroll.call("bank.export", request);
  return {
    ...payroll,
    send,
    read: async (request) => readBankFile(bytesOf((await send(request)).file)),
    refused: async (request) => (await refusalOf(send(request))).message,
  };
}

test("profiles are kept by name, one is the usual one, and an originator has one count", async () => {
  const payroll = await paidPayroll();
  await payroll.call("bank.saveProfile", { ...BANK_PROFILE, id: 0, format: "td-80" });
  await payroll.call("bank.saveProfile", {
    ...BANK_PROFILE,
    id: 0,
    name: "Other bank",
    originatorId: "XYZ",
    usual: true,
  });
  expect((await payroll.call("bank.profile", {})).name).toBe("Other bank");
  expect(await payroll.refused({ profile: "Nowhere" })).toMatch(/Other bank, Standard 005, TD 80-byte/);
  expect(bytesOf((await payroll.send({ profile: "td 80-byte" })).file).toString()).toMatch(/^HABC1234567C200/);
  expect((await payroll.call("bank.profiles", {})).map(({ usual, nextFileNumber }) => [usual, nextFileNumber])).toEqual(
    [
      [true, 1],
      [false, 2],
      [false, 2],
    ],
  );
  expect((await payroll.send({ replace: true })).profile).toBe("TD 80-byte");
});

test("the summary makes nothing, and counts cheques and reversed pay apart", async () => {
  const payroll = await paidPayroll(3, {}, { format: "central-1" });
  await payroll.hire(salaried(200_000));
  const { run } = await payroll.pay();
  await payroll.calculate({ type: "reversal", reverses: run.name, employeeIds: [1] });
  expect((await payroll.call("bank.preview", { run: run.name })).cautions).toEqual([
    expect.stringMatching(/30 days back.*Jan 23, 2026/),
    expect.stringMatching(/not posted yet/),
  ]);
  await payroll.call("runs.post", {});
  expect(await payroll.call("bank.preview", { run: run.name })).toMatchObject({
    fileNumber: "0001",
    deposits: 2,
    total: 2 * NET,
    cheques: 1,
    reversed: 1,
    warning: null,
  });
  expect(await payroll.call("bank.files", {})).toEqual([]);
  expect((await payroll.read({ run: run.name })).credits.map(({ reference }) => reference)).toEqual(["2", "3"]);
  const { tables } = await payroll.report("direct-deposits", { run: run.name });
  expect([tables[0].rows[0].account, tables[1].total]).toEqual([
    "•••345",
    { institution: "Total", deposits: "2", amount: "3203.16" },
  ]);
});

test("a test file uses no number and leaves the run still to be sent", async () => {
  const payroll = await paidPayroll(2);
  const trial = await payroll.send({ test: true });
  expect([trial.fileName, readBankFile(bytesOf(trial.file)).fileNumber, trial.cautions]).toEqual([
    "TEST-deposits-2026-1-0000.txt",
    "0000",
    [expect.stringMatching(/not confirmed/)],
  ]);
  expect((await payroll.call("home.overview", {})).awaitingBankFile).toBe("2026-1");
  expect(kindsOf(await payroll.reverse("2026-1", { id: 1 }))).toEqual([]);
  expect(await payroll.send({ run: "2026-1" })).toMatchObject({ fileNumber: 1, test: false, warning: null });
  expect((await payroll.report("bank-files")).tables[0].rows.map(({ status, total }) => [status, total])).toEqual([
    ["Live", "1601.58"],
    ["Test", "3203.16"],
  ]);
});

test("where the bank has no test number, a test uses up the next", async () => {
  const payroll = await paidPayroll(1, {}, { testFileNumber: "" });
  expect([(await payroll.read({ test: true })).fileNumber, (await payroll.read()).fileNumber]).toEqual([
    "0001",
    "0002",
  ]);
});

test("the sample's files are tests that no bank could pay, and are kept like any other", async () => {
  const { call } = newSession();
  await call("payroll.createSample", { path: join(scratchFolder(), "sample.payroll"), employees: 3, runs: 1 });
  const [first, again] = [await call("bank.export", {}), await call("bank.export", {})];
  const [header, detail] = readBankFile(bytesOf(first.file)).records;
  expect([first.test, first.fileName, header.slice(10, 24), detail.slice(214, 229).trim()]).toEqual([
    true,
    "TEST-deposits-2026-1-0001.txt",
    "TESTONLY000001",
    "TEST",
  ]);
  expect([again.file, again.warning]).toEqual([first.file, expect.stringMatching(/already exported/)]);
});

test("a practice copy never gives out the live file that it was copied with", async () => {
  const payroll = await paidPayroll();
  await payroll.send();
  payroll.tamper(MAKE_PRACTICE);
  expect(await payroll.send()).toMatchObject({ test: true, fileName: "TEST-deposits-2026-1-0000.txt" });
});

test.each([
  [
    "UPDATE deposits SET transit = '12' WHERE paymentId = 2",
    /Surname2 \(employee 2\): A transit number has five digits/,
  ],
  ["UPDATE deposits SET account = '' WHERE paymentId = 2", /Surname2 \(employee 2\): Their bank account is missing/],
  ["UPDATE deposits SET account = '12-345' WHERE paymentId = 2", /employee 2\): Their bank account holds/],
  ["DELETE FROM deposits WHERE paymentId = 2", /employee 2\): Some of their pay has no bank account/],
])("%s blocks the file and names the employee", async (damage, message) => {
  const payroll = await paidPayroll(2);
  payroll.tamper(`DROP TRIGGER depositsStay; ${damage}`);
  expect(await payroll.refused()).toMatch(message);
  expect([await payroll.call("bank.files", {}), (await payroll.call("bank.profile", {})).nextFileNumber]).toEqual([
    [],
    1,
  ]);
});

async function twoPayrolls() {
  const [main, branch] = [await paidPayroll(1), await paidPayroll(2, { name: "Branch", firstPayDate: "2026-01-16" })];
  return { main, branch, both: { others: [{ path: branch.path }] } };
}

test("one file pays several payrolls, and each then knows that its run has gone", async () => {
  const { main, branch, both } = await twoPayrolls();
  const made = await main.send(both);
  const { credits, count, total } = readBankFile(bytesOf(made.file));
  expect([credits.map(({ date }) => date), count, total]).toEqual([["026009", "026016", "026016"], 3, 3 * NET]);
  expect(made.parts.map(({ company, deposits }) => [company, deposits])).toEqual([
    ["Érable & Fils", 1],
    ["Branch", 2],
  ]);
  expect(await branch.refused()).toMatch(/already went out.*file 1/);
  expect([
    (await branch.call("bank.profile", {})).nextFileNumber,
    (await branch.call("home.overview", {})).awaitingBankFile,
    (await branch.call("payroll.verify", {})).sound,
  ]).toEqual([2, null, true]);
  await branch.pay();
  expect((await main.send()).file).toEqual(made.file);
  expect(await main.refused({ others: [] })).toMatch(/other runs than these/);
});

test("a pay reversed in another payroll stops the shared file, and its replacement leaves that pay out", async () => {
  const { main, branch, both } = await twoPayrolls();
  await main.send(both);
  expect(kindsOf(await branch.reverse("2026-1", { id: 1 }))).toEqual(["already-sent"]);
  expect(await main.refused()).toMatch(/since been reversed/);
  expect(await main.read({ replace: true })).toMatchObject({ fileNumber: "0002", total: 2 * NET });
  expect((await branch.call("bank.files", {})).map(({ fileNumber, replaced }) => [fileNumber, replaced])).toEqual([
    [2, 0],
    [1, 1],
  ]);
});

test("a shared file is not given out again once one of its runs has had a file of its own", async () => {
  const { main, branch, both } = await twoPayrolls();
  await main.send(both);
  await branch.send({ replace: true, others: [] });
  expect(await main.refused()).toMatch(/has had a new file since/);
  expect(await main.refused({ replace: true })).toMatch(/paid twice/);
});

test("a run that has gone, a used number, a copy and a practice payroll are kept out, and nothing changes", async () => {
  const { main, branch, both } = await twoPayrolls();
  const copy = join(scratchFolder(), "copy.payroll");
  copyFileSync(main.path, copy);
  expect(await main.refused({ others: [{ path: branch.path }, { path: copy }] })).toMatch(/copy of one/);
  expect(await main.refused({ others: [{ path: `${copy}.gone` }] })).toMatch(/not found/);
  await branch.send();
  expect(await main.refused(both)).toMatch(/already went out.*paid twice/);
  await branch.pay();
  expect(await main.refused(both)).toMatch(/File number 1 has been used/);
  branch.tamper(MAKE_PRACTICE);
  expect(await main.refused(both)).toMatch(/cannot be mixed with real pay/);
  expect(await branch.refused({ others: [{ path: main.path }] })).toMatch(/holds real pay/);
  expect([await main.call("bank.files", {}), (await branch.call("bank.files", {})).length]).toEqual([[], 1]);
});
