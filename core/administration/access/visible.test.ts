import { expect, test } from "vitest";
import { openPayroll } from "../../platform/store/payroll-file.ts";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";
import { privilegesAt } from "../../values/privileges.ts";
import { restrictedStore } from "./restricted-store.ts";
import { COLUMNS, RECORDS, SETTINGS } from "./visible.ts";

const stored = Object.values(import.meta.glob(["../../**/*.ts", "!**/*.test.ts", "!**/testing/**"], { eager: true }))
  .flatMap(Object.values)
  .filter((each) => each?.schema && each.save);

test("every setting, kind of record and column is listed in visible.ts", async () => {
  const store = openPayroll((await newPayroll()).path);
  const columns = Object.entries(COLUMNS).flatMap(([table, listed]) =>
    store
      .column("SELECT name FROM pragma_table_xinfo(?)", table)
      .flatMap((name) => (listed.split(/\s+/).includes(name) ? [] : `${table}.${name}`)),
  );
  store.close();
  const others = stored.filter(({ name, kind }) => !(kind ? RECORDS[kind] : SETTINGS[name]));
  expect(stored.length).toBeGreaterThan(15);
  expect([...columns, ...others.map(({ name, kind }) => kind ?? name)]).toEqual([]);
});

test("a setting, record, column or field that is not listed is hidden", async () => {
  const { path, hire, pay, tamper } = await newPayroll();
  await hire(salaried(200_000));
  await pay();
  tamper(`INSERT INTO settings VALUES ('new', '"SECRET"', 1);
    INSERT INTO records VALUES (NULL, 'new', 'SECRET', '{}', 1);
    ALTER TABLE jobs ADD COLUMN new TEXT DEFAULT 'SECRET';
    INSERT INTO jobs (code, name, retired, version) VALUES ('J', 'Job', 0, 1);
    UPDATE employees SET details = json_set(details, '$.new', 'SECRET', '$.earnings[0].new', 'SECRET');
    DROP TRIGGER postedRunsStay;
    UPDATE runs SET options = json_set(options, '$.new', 'SECRET')`);
  const store = openPayroll(path);
  const seen = restrictedStore(store, { id: "viewer", groupId: null, privileges: new Set(privilegesAt(8)) });
  const tables = ["settings", "records", "jobs", "employees", "runs"];
  const [all, shown] = [store, seen].map((each) =>
    tables.filter((table) => JSON.stringify(each.all(`SELECT * FROM ${table}`)).includes("SECRET")),
  );
  for (const each of [store, seen]) each.close();
  expect([all, shown]).toEqual([tables, []]);
});

test("an hours clerk sees neither a keyed salary nor the reason for an adjustment, but does see what they keyed", async () => {
  const payroll = await newPayroll();
  const boss = await payroll.hire(salaried(900_000));
  await payroll.adjust(boss, [{ role: "earning", code: "BONUS", amount: 100 }], { reason: "Settlement" });
  await payroll.key(boss, { code: "SALARY", amount: 876_543 });
  const clerk = await sessionOf(payroll, { id: "clerk" });
  await clerk.call("hours.setCells", { cells: [{ employeeId: boss.id, code: "BONUS", text: "12.34" }] });
  const ofBoss = { employeeId: boss.id };
  const questions = {
    "hours.grid": {},
    "hours.lines": ofBoss,
    "hours.thisPay": ofBoss,
    "hours.allLines": {},
    "runs.list": {},
  };
  for (const [name, input] of Object.entries(questions)) {
    expect(JSON.stringify(await payroll.call(name, input)), name).toMatch(/8765\.?43|Settlement/);
    expect(JSON.stringify(await clerk.call(name, input)), name).not.toMatch(/8765\.?43|Settlement/);
  }
  expect((await clerk.call("hours.lines", ofBoss)).map(({ amount }) => amount)).toEqual([null, 1234]);
});

test("someone confined to a group learns no outsider's name, nor why an outsider was adjusted", async () => {
  const payroll = await newPayroll();
  const [worker, boss] = [await payroll.hire({ department: "Shop" }), await payroll.hire({ surname: "Bossworth" })];
  const changes = [{ role: "earning", code: "BONUS", amount: 100 }];
  await payroll.adjust(worker, changes, { reason: "Boots" });
  await payroll.adjust(boss, changes, { reason: "Bossworth's settlement" });
  const { id: groupId } = await payroll.call("groups.save", { name: "Shop", departments: ["Shop"] });
  const { call } = await sessionOf(payroll, {
    id: "foreman",
    level: null,
    groupId,
    privileges: ["employees.change", "pay.view"],
  });
  const shown = await call("employees.get", { id: worker.id });
  expect((await refusalOf(call("employees.change", { ...shown, number: "2" }))).message).toBe(
    "Number 2 is taken. Use another.",
  );
  expect((await call("runs.list", {})).map(({ options }) => options.message)).toEqual(["", "Boots"]);
});

test("without seeing rates, any change to an employee's earnings is refused", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20"));
  const { call } = await sessionOf(payroll, { id: "hr", level: null, privileges: ["employees.change"] });
  const shown = await call("employees.get", { id });
  const [earning] = shown.earnings;
  for (const earnings of [[{ ...earning, hours: "80" }], [], [earning, { code: "OT" }]])
    expect((await refusalOf(call("employees.change", { ...shown, earnings }))).message).toMatch(/View pay rates/);
});
