import { expect, test } from "vitest";
import { COMMANDS } from "../../api.ts";
import { hourly, newPayroll, newSession } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";
import { isCurrent } from "../../values/changes.ts";

const changesOf = async (session, name, input = {}) => (await session.dispatchWatched(name, input)).changes;
const cells = (employeeId, text) => ({ cells: [{ employeeId, code: "REG", text }] });

/** Whether a reading is still current after something is done. */
async function outlasts(session, name, work) {
  const before = await changesOf(session, name);
  await work();
  return isCurrent(before, await changesOf(session, "codes.list"));
}

test("entering hours outdates the grid, and not the codes or the runs", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  const enter = (text) => () => changesOf(payroll, "hours.setCells", cells(id, text));
  expect(await outlasts(payroll, "hours.grid", enter("1"))).toBe(false);
  expect(await outlasts(payroll, "codes.list", enter("2"))).toBe(true);
  expect(await outlasts(payroll, "runs.list", enter("3"))).toBe(true);
  await payroll.call("runs.calculate", {});
  expect(await outlasts(payroll, "runs.list", enter("4"))).toBe(false);
});

test("the tables behind a cascade and a restricted user's views are seen", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  const { writtenAt } = await changesOf(payroll, "employees.delete", { id });
  expect(writtenAt).toHaveProperty("keyedLines");
  const clerk = await sessionOf(payroll, { id: "clerk" });
  expect((await changesOf(clerk, "hours.grid")).read).toEqual(expect.arrayContaining(["keyedLines", "employees"]));
});

test("a trial changes nothing, but another process or a change of session changes everything", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  const trial = { name: "hours.setCells", input: cells(id, "1") };
  expect(await outlasts(payroll, "hours.grid", () => changesOf(payroll, "warnings.preview", trial))).toBe(true);
  const other = newSession();
  await other.call("payroll.open", { path: payroll.path });
  expect(await outlasts(payroll, "codes.list", () => other.call("hours.setCells", cells(id, "2")))).toBe(false);
  const reopen = () => changesOf(payroll, "payroll.open", { path: payroll.path });
  expect(await outlasts(payroll, "codes.list", reopen)).toBe(false);
});

test("no reading that is called current gives another answer, through a whole pay", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  const names = Object.keys(COMMANDS).filter((name) => COMMANDS[name].effect === "read");
  async function readAll() {
    const answers = new Map();
    for (const name of names)
      for (const input of [{}, { id }, { employeeId: id }, { year: 2026 }, { run: "2026-1" }]) {
        if (!COMMANDS[name].input.safeParse(input).success) continue;
        const answer = await payroll.dispatchWatched(name, input).catch(() => undefined);
        if (answer) answers.set(`${name} ${JSON.stringify(input)}`, answer);
      }
    return answers;
  }
  const actions = [
    ["hours.setCells", cells(id, "80")],
    ["runs.calculate", {}],
    ["runs.post", {}],
    ["groups.save", { name: "Shop", departments: ["Shop"] }],
    ["leaving.record", { employeeId: id, lastDay: "2026-01-23", reason: "E00" }],
    ["runs.calculate", {}],
    ["runs.discard", {}],
  ];
  let before = await readAll();
  for (const [action, input] of actions) {
    const changes = await changesOf(payroll, action, input);
    const after = await readAll();
    const kept = [...before].filter(([, answer]) => isCurrent(answer.changes, changes));
    expect(kept.length, action).toBeGreaterThan(10);
    for (const [question, { result }] of kept)
      expect(after.get(question)?.result, `${question} after ${action}`).toEqual(result);
    before = after;
  }
});
