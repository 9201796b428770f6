import { copyFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { switchLanguage } from "../../platform/store/language.ts";
import { ACCOUNT, newSession, scratchFolder, TODAY } from "../../testing/payroll.ts";
import { sinOf } from "../../testing/sins.ts";
import { addDays } from "../../values/dates.ts";

const EMPLOYEES = 18;
/** Set it to try other changes in other orders. */
const SEED = Number(process.env.TAMARACK_SEED ?? 0) * 10;
const GL_PARTS = [
  { name: "Department", length: 2, source: "department" },
  { name: "Account", length: 4 },
];

/** All that a calculation writes. Keyed lines are renumbered whenever a time sheet's are written. */
function calculationIn(path) {
  const database = new Database(path, { readonly: true });
  const ofRun = "paymentId IN (SELECT id FROM payments WHERE runId = (SELECT id FROM runs WHERE status <> 'posted'))";
  const rows = [
    "SELECT type, status, periodStart, periodEnd, payDate, options, snapshot FROM runs WHERE status <> 'posted'",
    `SELECT id AS paymentId, * FROM payments WHERE ${ofRun} ORDER BY id`,
    ...["lines", "deposits", "stubFacts"].map((table) => `SELECT * FROM ${table} WHERE ${ofRun} ORDER BY 1, 2`),
    "SELECT runId, employeeId, kind, message FROM warnings ORDER BY id",
    "SELECT employeeId, code, hours, rate, amount, workedOn, keyedFor FROM keyedLines WHERE runId IS NULL ORDER BY employeeId, id",
  ].flatMap((sql) => database.prepare(sql).raw().all());
  database.close();
  return rows.map((row) => JSON.stringify(row));
}

/** The sample in the period of Family Day, with Ontario's health tax due from this much payroll. */
async function sample(ontarioPayroll = 900_000_000) {
  const path = join(scratchFolder(), "test.payroll");
  const clock = { today: TODAY };
  const session = newSession({ today: () => clock.today });
  const { call } = session;
  await call("payroll.createSample", { path, employees: EMPLOYEES, runs: 3 });
  const setUp = async (read, save, changes) => call(save, { ...(await call(read, {})), ...changes });
  await setUp("company.levies", "company.saveLevies", {
    healthTaxes: [
      { province: "ON", payroll: ontarioPayroll },
      { province: "QC", payroll: 900_000_000 },
    ],
  });
  const { periodStart } = await call("runs.next", {});

  async function outcomeIn(each, file, input) {
    let worked = 0;
    const result = await each
      .call("runs.calculate", input, () => {
        worked += 1;
      })
      .then(
        ({ calculation: _calculation, ...summary }) => summary,
        ({ message }) => message,
      );
    return { worked, figures: [result, ...calculationIn(file)] };
  }

  return {
    ...{ path, call, clock, setUp },
    day: (count) => addDays(periodStart, count % 14),
    change: async (id, changesOf) => {
      const employee = await call("employees.get", { id });
      return call("employees.change", { ...employee, ...changesOf(employee) });
    },
    /** Calculates, holds the result to that of a new session on a copy, and gives how many employees were worked out. */
    async calculate(input = {}, label = "") {
      const copy = `${path}.twin`;
      copyFileSync(path, copy);
      const twin = newSession({ today: () => clock.today });
      await twin.call("payroll.open", { path: copy });
      const [own, whole] = [await outcomeIn(session, path, input), await outcomeIn(twin, copy, input)];
      twin.close();

      expect(own.figures, label).toEqual(whole.figures);
      return own.worked;
    },
  };
}

const key = ({ call }, employeeId, ...lines) => call("hours.setLines", { employeeId, lines });
const override = ({ call }, employeeId, overrides) => call("hours.saveThisPay", { employeeId, overrides });

/** Each takes the payroll, an employee's id and a number from 1 to 99. */
const OWN_CHANGES = {
  hours: (payroll, id, n) => key(payroll, id, { code: "REG", hours: `${n}.25`, rate: "21.37" }),
  "a cell of the grid": ({ call }, employeeId, n) =>
    call("hours.setCells", { cells: [{ employeeId, code: "BONUS", text: `${n}` }] }),
  "no hours": (payroll, id) => key(payroll, id),
  "negative pay": (payroll, id, n) => key(payroll, id, { code: "COMM", amount: -n * 100_000 }),
  bonus: (payroll, id, n) => key(payroll, id, { code: "BONUS", amount: n * 31_337, department: `${n}` }),
  "a few cents": (payroll, id, n) =>
    key(payroll, id, { code: "COMM", amount: n, department: "7" }, { code: "COMM", amount: 30 }),
  job: (payroll, id, n) =>
    key(payroll, id, { code: "REG", hours: "8", rate: "9", job: n % 2 ? "INN" : "LIBRARY/DESK" }),
  override: (payroll, id, n) => override(payroll, id, { statutory: { federalTax: n * 100 }, message: `Note ${n}` }),
  "gross up": (payroll, id, n) => override(payroll, id, { grossUp: { code: "BONUS", net: 400_000 + n } }),
  "time sheet": ({ call, day }, employeeId, n) =>
    call("timesheets.setCells", {
      cells: [0, 1, 2, 3, 4].map((each) => ({
        employeeId,
        date: day(n + each),
        code: "REG",
        text: `${1 + ((n + each * 5) % 13)}`,
      })),
    }),
  "day off": ({ call, day }, employeeId, n) =>
    call("timeOff.record", { employeeId, kind: n % 2 ? "sick" : "unpaid", first: day(n) }),
  proposals: ({ call }, employeeId) => call("proposals.acceptAll", { employeeId }),
  "back-dated raise": async ({ call, change }, id, n) => {
    await change(id, ({ earnings: [first, ...rest] }) => {
      const raised = first.code === "SALARY" ? { amount: 9_000_000 + n * 10_000 } : { rate: `${40 + n}` };
      return { earnings: [{ ...first, changes: [{ from: "2026-01-10", ...raised }] }, ...rest] };
    });
    if (n % 2) await call("backPay.decide", { employeeIds: [id], decision: "pay" });
  },
  deductions: ({ change }, id, n) => change(id, () => ({ deductions: [{ code: "LOAN", deduction: n * 4000 }] })),
  province: ({ change, day }, id, n) =>
    change(id, () => ({ moves: [{ from: day(n), province: ["QC", "ON", "MB"][n % 3] }] })),
  name: ({ change }, id, n) => change(id, () => ({ surname: `Name ${n}`, department: `${n}` })),
  "shared account": ({ change }, id, n) =>
    change(id, () => ({ bankAccounts: [{ ...ACCOUNT, account: `10000${n % 2}` }] })),
  "shared SIN": ({ change }, id, n) => change(id, () => ({ sin: sinOf(n % 2) })),
  status: ({ change }, id, n) => change(id, () => ({ status: n % 2 ? "on-leave" : "active" })),
  async leaving({ call, change, day }, employeeId, n) {
    await change(employeeId, () => ({ terminationDate: day(n) }));
    await call("leaving.saveReason", { employeeId, reason: "without-cause" });
  },
  "pay-out": ({ change }, id) => change(id, () => ({ accumulators: [{ code: "VACATION", pay: "this-time" }] })),
};

const WIDER_CHANGES = {
  number: ({ change }, id, n) => change(id, () => ({ number: `${n}X${id}` })),
  hire: ({ call }, _id, n) =>
    call("employees.add", { number: `00${n}A`, surname: "New", earnings: [{ code: "SALARY", amount: 200_000 }] }),
  company: ({ setUp }, _id, n) => setUp("company.get", "company.save", { maximumNet: n * 5000 }),
  async code({ call }, _id, n) {
    const dues = (await call("codes.list", {})).find(({ code }) => code === "DUES");
    await call("codes.save", { ...dues, parameters: { deduction: `${n}` } });
  },
  holiday: ({ setUp, day }, _id, n) =>
    setUp("timeOff.policy", "timeOff.savePolicy", { holidays: [{ name: "Ours", date: day(n) }] }),
  overtime: ({ setUp }, _id, n) =>
    setUp("company.standards", "company.saveStandards", { overtimeAfterDay: `${4 + (n % 4)}` }),
  "chart of accounts": ({ call }, _id, n) =>
    call("accounts.save", { number: `${10 + (n % 80)}-5410`, name: "Wages there" }),
  adjustment: ({ call }, employeeId, n) =>
    call("totals.adjust", {
      date: "2026-01-02",
      reason: "A test",
      entries: [{ employeeId, changes: [{ role: "earning", code: "BONUS", amount: n * 1001 }] }],
    }),
  "set-up": ({ call }, _id, n) => call("runs.setUp", { leftOut: n % 2 ? ["DUES"] : [], allByCheque: n % 3 === 0 }),
  async "another process"({ path }, id, n) {
    const other = newSession();
    await other.call("payroll.open", { path });
    await key(other, id, { code: "BONUS", amount: n * 1000 });
    other.close();
  },
  "another day": async ({ clock }) => {
    clock.today = addDays(clock.today, 1);
  },
};

/** Makes a change, and says whether it was accepted. One that is refused must leave the calculation right too. */
const tried = (work) =>
  work.then(
    () => true,
    (error) => (error.code === "invalid" || error.code === "wrong-state" ? false : Promise.reject(error)),
  );

test.each([
  [SEED + 1, "a normal run", {}, undefined],
  [SEED + 2, "a normal run of an employer whose health tax has an exemption", {}, 400_000_000],
  [SEED + 3, "a run for some", { employeeIds: [1, 2, 3, 4, 5, 7, 8, 9, 11, 13, 16] }, undefined],
  [SEED + 4, "a run of only what is keyed", { type: "additional" }, undefined],
])(
  "seed %i: calculating again after any change gives what a whole calculation does, in %s",
  async (seed, _run, setUp, ontario) => {
    const payroll = await sample(ontario);
    await payroll.call("accounts.saveLayout", {
      ...(await payroll.call("accounts.list", {})).layout,
      parts: GL_PARTS,
      check: seed % 2 ? "list" : "shape",
    });
    if (ontario) await key(payroll, 8, { code: "BONUS", amount: 88_000_000 });
    await payroll.calculate(setUp);
    const changes = { ...OWN_CHANGES, ...WIDER_CHANGES };
    const names = [...Object.keys(changes), "shared account", "shared SIN", "shared account", "shared SIN"];
    const [order = []] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed, numRuns: 1 });
    const choice = fc.tuple(fc.integer({ min: 1, max: EMPLOYEES }), fc.integer({ min: 1, max: 99 }));
    const choices = fc.sample(choice, { seed, numRuns: order.length, unbiased: true });
    let [accepted, partial] = [0, 0];
    for (const [step, name] of order.entries()) {
      const [id, n] = choices[step];
      if (await tried(changes[name](payroll, id, n))) accepted += 1;
      // Some calculations follow two changes.
      if (n % 5 === 0 && name !== "negative pay") continue;
      if ((await payroll.calculate({}, `${name} for ${id} with ${n}`)) <= 4) partial += 1;
      if (name === "negative pay") await key(payroll, id);
    }

    expect(accepted).toBeGreaterThan(order.length * 0.8);
    expect(partial).toBeGreaterThan(order.length * 0.3);
  },
);

test("one employee's change works out only their pay, and moves the cents of others' health tax", async () => {
  const payroll = await sample();
  expect(await payroll.calculate()).toBe(EMPLOYEES);
  expect(await payroll.calculate()).toBe(0);
  const healthTaxOfLast = () => calculationIn(payroll.path).findLast((row) => row.includes('"employer","healthTax"'));
  const seen = new Set();
  for (const text of ["100.10", "100.20", "100.30", "100.40", "100.50"]) {
    await payroll.call("hours.setCells", { cells: [{ employeeId: 4, code: "BONUS", text }] });
    expect(await payroll.calculate()).toBe(1);
    seen.add(healthTaxOfLast());
  }
  expect(seen.size).toBe(2);
  await payroll.call("runs.post", {});
  expect((await payroll.call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
});

test("a table that nobody has listed, another language, a cancelled calculation and a posting each leave nothing stale", async () => {
  const payroll = await sample();
  await payroll.calculate();
  await payroll.call("jobs.save", { code: "NEW", name: "A new job" });
  expect(await payroll.calculate()).toBe(EMPLOYEES);

  onTestFinished(() => switchLanguage("en"));
  switchLanguage("fr");
  expect(await payroll.calculate()).toBe(EMPLOYEES);

  await key(payroll, 2, { code: "BONUS", amount: 10_000 });
  await expect(payroll.call("runs.calculate", {}, () => expect.unreachable())).rejects.toThrow();
  expect(await payroll.calculate()).toBe(1);

  await payroll.call("runs.post", {});
  expect(await payroll.calculate()).toBe(EMPLOYEES);
});
