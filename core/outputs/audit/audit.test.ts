import { expect, test } from "vitest";
import { ACCOUNT, BANK_PROFILE, newPayroll, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { sessionOf } from "../../testing/users.ts";

test("the trail is filtered by employee, user, run and kind, and has exports too", async () => {
  const payroll = await newPayroll();
  const [first, second] = [await payroll.hire(salaried(100_000)), await payroll.hire(salaried(100_000))];
  await payroll.pay();
  await payroll.change(first, { position: "Joiner" });
  await (await sessionOf(payroll, { id: "ann" })).call("hours.setCells", {
    cells: [{ employeeId: second.id, code: "BONUS", text: "50" }],
  });
  for (let count = 0; count < 2; count += 1) await payroll.report("register");
  const listed = async (filter) =>
    (await payroll.call("audit.list", filter)).changes.map(({ user, subject }) => `${user}: ${subject}`);
  expect(await listed({ employee: "2" })).toEqual(["ann: hours 2", "supervisor: employee 2"]);
  expect(await listed({ user: "ANN" })).toEqual(["ann: hours 2", "ann: sign-in"]);
  expect(await listed({ run: "2026-1", kind: "employees" })).toEqual([
    "supervisor: employee 2",
    "supervisor: employee 1",
  ]);
  expect(await listed({ kind: "outputs" })).toEqual(["supervisor: report register"]);
  const { changes } = await payroll.call("audit.list", { run: "2026-2", kinds: ["employees", "company"] });
  expect(changes.map(({ differences }) => differences)).toEqual([
    [{ field: "Position", label: "Position", before: "", after: "Joiner" }],
  ]);
});

test.each([
  ["a line's account", "DROP TRIGGER linesStay; UPDATE lines SET debit = '9999' WHERE code = 'SALARY'"],
  ["a deposit's account", "DROP TRIGGER depositsStay; UPDATE deposits SET account = '1'"],
  ["the pay date", "DROP TRIGGER postedRunsStay; UPDATE runs SET payDate = '2026-01-08'"],
  ["the end of the trail", "DELETE FROM audit WHERE id = (SELECT max(id) FROM audit)"],
])("verify finds a change to %s, which no total shows", async (_what, sql) => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(100_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  payroll.tamper(sql);
  expect((await payroll.call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([
    "Run 2026-1 has been altered since it was posted.",
  ]);
});

test("each entry says in words what was done", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  const { changes } = await payroll.call("audit.list", {});
  expect(Object.fromEntries(changes.map(({ command, action }) => [command, action]))).toMatchObject({
    "employees.add": "Added",
    "runs.post": "Posted",
  });
});

test("paper and the window have the trail in words, and JSON keeps the names that programs know", async () => {
  const payroll = await newPayroll();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.adjust(await payroll.hire(salaried(100_000)), [{ role: "earning", code: "BONUS", amount: 100 }], {
    journalize: true,
  });
  const printed = (await pdfPages(await payroll.render("audit-trail", "pdf"))).flat().join(" ");
  expect(printed).toMatch(/Originator number/);
  expect(printed).toMatch(/Goes in the journal/);
  expect(printed).not.toMatch(/saveProfile|journalize/);
  const [{ rows }] = (await payroll.report("audit-trail")).tables;
  expect(rows).toContainEqual(expect.objectContaining({ command: "bank.saveProfile", field: "originator id" }));
});
