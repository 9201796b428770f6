import { expect, test } from "vitest";
import { newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

test("an hours clerk can neither learn nor lose a keyed salary by changing it, and can correct their own figure", async () => {
  const payroll = await newPayroll();
  const boss = await payroll.hire(salaried(900_000));
  await payroll.key(boss, { code: "SALARY", amount: 876_543 });
  const { call } = await sessionOf(payroll, { id: "clerk" });
  const employeeId = boss.id;
  expect((await call("hours.grid", {})).rows[0].cells.SALARY).toEqual({ text: "•••", detailed: true });
  const [{ id, line }] = await call("hours.allLines", {});
  const tries = [
    ["hours.setCells", { cells: [{ employeeId, code: "SALARY", text: "1", was: "" }] }],
    ["hours.setLines", { employeeId, lines: [] }],
    ["hours.removeLine", { was: { id, employeeId, line: { ...line, amount: 876_543 } } }],
  ];
  for (const [name, input] of tries)
    expect((await refusalOf(call(name, input))).message, name).toMatch(/View pay rates/);
  expect(JSON.stringify(await call("hours.saveThisPay", { employeeId }))).not.toContain("876543");
  for (const [text, was] of [
    ["5.00", ""],
    ["50.00", "5.00"],
  ])
    await call("hours.setCells", { cells: [{ employeeId, code: "BONUS", text, was }] });
  expect((await payroll.call("hours.lines", { employeeId })).map(({ amount }) => amount)).toEqual([876_543, 5000]);
});

test("someone confined to a group can save a report's design and choices, a pack and an export profile", async () => {
  const payroll = await newPayroll();
  const { id: groupId } = await payroll.call("groups.save", { name: "Shop", departments: ["Shop"] });
  const { call } = await sessionOf(payroll, {
    id: "foreman",
    level: null,
    groupId,
    privileges: ["reports.define", "pay.view", "export"],
  });
  const { id } = await call("customReports.save", { name: "Mine", source: "lines", columns: [{ formula: "Name" }] });
  expect((await call("customReports.list", {})).saved).toHaveLength(1);
  await call("customReports.delete", { id });
  await call("reports.remember", { name: "register", sort: "name" });
  expect((await call("reports.preferences", { name: "register" })).sort).toBe("name");
  expect((await call("reports.savePack", { reports: ["register"] })).reports).toEqual(["register"]);
  expect((await refusalOf(call("exports.deleteProfile", { id: 99 }))).code).toBe("not-found");
});
