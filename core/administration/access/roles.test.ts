import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { COMMANDS } from "../../api.ts";
import { ACCOUNT, bytesOf, earningCode, hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";
import { LEVELS, privilegesAt, withPrerequisites } from "../../values/privileges.ts";

// Written from the guide's table of levels, not from the commands: the lowest level that may use each. The first match counts.
const NAMES_AND_LISTS =
  /^(timeBanks\.list|timeOff\.policy|company\.(get|usesQuebec|standards|customFields|earningsTable|levies)|(codes|accounts|jobs|classes|groups|employees|runs)\.list|lookups\.list|runs\.next|email\.setUp|calculator\.pay|remittances\.types|bank\.testFilesOnly|journal\.(formats|target|layouts)|roe\.(codes|setUp))$/;
const LOWEST_LEVELS = [
  [NAMES_AND_LISTS, 9],
  [/^users\./, 1],
  [/^setUp\.(steps|tickStep)$/, 5],
  [/^openingBalances\.grid$/, 8],
  [/^openingBalances\.save$/, 4],
  [/^lookups\.(save|delete|read|load)$/, 5],
  [/^letters\./, 7],
  [/^payTypes\.(blank|preview|give)$/, 7],
  [/^payees\.record$/, 4],
  [/^(payees\.|payTypes\.balances)/, 8],
  [/^timeOff\.savePolicy$/, 5],
  [/^(proposals|timeOff)\./, 4],
  [/^minimumWage\./, 7],
  [/^timeBanks\.keepValue$/, 5],
  [/^timeBanks\./, 4],
  [/^(setUp\.check|company\.unconverted)$/, 7],
  [/^(runs\.posted|corrections\.deposits|overpayments\.list|sendOut\.|email\.(recipients|paperCopies|markPrinted))/, 8],
  [/^email\.(preview|send|test)$/, 7],
  [/^(corrections\.|overpayments\.|email\.setConsent)/, 4],
  [/^employees\.delete$/, 2],
  [/^(employees\.(add|blank|hire)$|imports\.)/, 3],
  [
    /^(company|codes|accounts|jobs|classes|rates|standards)\.|\.(saveSetUp|saveTypes|saveTarget|saveLayout|deleteLayout)$/,
    5,
    /^yearEnd/,
  ],
  [
    /^(runs\.(plan|setUp|discard|calculate|post)|backPay\.decide|totals\.|eiHistory\.correct|remittances\.(record|delete)|exports\.everything)/,
    4,
  ],
  [/^(bank|cheques|reconciliation|journal|yearEnd|slips|roe|leaving|backups)\./, 4],
  [/^(runs\.|home\.|reports\.|backPay\.list|eiHistory\.list|remittances\.|stubs\.setUp|customReports\.list)/, 8],
  [/^(employees|groups|exports|customReports|stubs|audit|payroll|hours)\./, 7],
];

function isAllowed(level, name) {
  if (/^(hours|timesheets)\./.test(name)) return level !== 8;
  const [, lowest] = LOWEST_LEVELS.find(([pattern, , except]) => pattern.test(name) && !except?.test(name));
  return level <= lowest && (level !== 9 || NAMES_AND_LISTS.test(name));
}

test.each(LEVELS)("level %i may use what the guide gives it, and no other command of the table", async (level) => {
  const { dispatch } = await sessionOf(await newPayroll(), { id: "user", level });
  const wrong = [];
  for (const [name, { scope }] of Object.entries(COMMANDS)) {
    if (scope !== "payroll") continue;
    // The privilege is checked before the input, so a command that is allowed stops at this one.
    const { code } = await refusalOf(dispatch(name, "no input"));
    if (code !== (isAllowed(level, name) ? "invalid" : "forbidden")) wrong.push(`${name}: ${code}`);
  }
  expect(wrong).toEqual([]);
  expect(privilegesAt(level)).toEqual(withPrerequisites(privilegesAt(level)));
});

test("the commands that look after the file itself ask for their privileges too", async () => {
  const payroll = await newPayroll();
  const { path: backup } = await payroll.call("backups.temporary", {});
  const { call } = await sessionOf(payroll, { id: "user", level: 5 });
  const inputs = {
    "payroll.copy": {},
    "payroll.delete": { company: "Érable & Fils" },
    "backups.inspect": { backup },
    "backups.restore": { backup },
  };
  for (const [name, input] of Object.entries(inputs))
    expect((await refusalOf(call(name, input))).code, name).toBe("forbidden");
});

async function withSecrets() {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("CALL", { type: "hourly", rateRule: { kind: "fixed", rate: "61.17" } }));
  await payroll.setUp("company.earningsTable", "company.saveEarningsTable", {
    rows: [{ id: 1, name: "A" }],
    columns: [{ id: 1, name: "1" }],
    scales: [{ cells: { "1:1": "52.19" } }],
  });
  const worker = await payroll.hire(
    hourly("43.21", { department: "Shop", bankAccounts: [{ ...ACCOUNT, account: "91827364" }] }),
  );
  const boss = await payroll.hire(salaried(876_543, { surname: "Bossworth", department: "Office", sin: "130692544" }));
  const lines = [
    { code: "REG", hours: "7" },
    { code: "OT", hours: "3", rate: "77.77" },
  ];
  await payroll.key(worker, ...lines);
  await payroll.pay();
  await payroll.key(worker, ...lines);
  await payroll.calculate();
  return { payroll, worker, boss };
}

/** All the text that a user can get out of every command that reads, and every report. */
async function everythingVisible({ dispatch, call }, employees) {
  const inputs = [
    {},
    { run: "2026-1" },
    { year: 2026 },
    { profile: "employees" },
    ...employees.flatMap(({ id }) => [{ id }, { employeeId: id }, { employeeId: id, run: "2026-1" }]),
  ];
  const textOf = (value) =>
    JSON.stringify(value, (key, part) =>
      key === "base64" ? Buffer.from(part, "base64").toString() : key === "calculation" ? "" : part,
    );
  const texts = [];
  const ask = async (name, input) => {
    const answer = await dispatch(name, input).catch((error) => {
      expect(error.name, `${name}: ${error.stack}`).toBe("Refusal");
      return error.message;
    });
    texts.push(`${name} ${textOf(answer)}`);
  };
  for (const [name, { effect }] of Object.entries(COMMANDS))
    if (["read", "output"].includes(effect)) for (const input of inputs) await ask(name, input);
  for (const { name, options = [] } of await call("reports.list", {})) {
    const variants = options.flatMap(({ key, kind, choices }) =>
      kind === "switch" ? [{ [key]: true }] : (choices ?? []).slice(1, 3).map(({ value }) => ({ [key]: value })),
    );
    for (const chosen of [{}, ...variants]) await ask("reports.render", { name, format: "json", options: chosen });
  }
  const columns = ["Name", "SIN", 'RATE("REG")'].map((formula) => ({ formula }));
  await ask("customReports.preview", { name: "All", source: "lines", columns: [...columns, { formula: "Rate" }] });
  return (pattern) => [...new Set(texts.filter((text) => pattern.test(text)).map((text) => text.split(" ")[0]))];
}

const RATES = /43\.21|64\.815|77\.77|61\.17|52\.19/;
const SALARY = /8,?765\.?43/;
const IDENTITY = /046 ?454 ?286|130 ?692 ?544|91827364/;
const READER = ["employees.view", "reports.define", "export", "hours.key"];

test("a supervisor does get each of these, so the searches below can fail", async () => {
  const { payroll, worker, boss } = await withSecrets();
  const found = await everythingVisible(await sessionOf(payroll, { id: "user", level: 1 }), [worker, boss]);
  for (const pattern of [RATES, SALARY, IDENTITY, /Bossworth/])
    expect(found(pattern)).toEqual(expect.arrayContaining(["employees.get", "reports.render"]));
});

test("an hours clerk never receives a rate, a salary or a SIN, and cannot lose one by saving", async () => {
  const { payroll, worker, boss } = await withSecrets();
  const clerk = await sessionOf(payroll, { id: "clerk" });
  const found = await everythingVisible(clerk, [worker, boss]);
  expect([found(RATES), found(SALARY), found(IDENTITY)]).toEqual([[], [], []]);

  const shown = await clerk.call("hours.thisPay", { employeeId: worker.id });
  expect(
    JSON.stringify(await clerk.call("hours.saveThisPay", { employeeId: worker.id, ...shown, was: shown })),
  ).not.toMatch(RATES);
  expect((await refusalOf(clerk.call("hours.setLines", { employeeId: worker.id, lines: [] }))).code).toBe("forbidden");
  expect(
    (await refusalOf(clerk.call("hours.saveThisPay", { employeeId: boss.id, overrides: { message: "Hi" } }))).code,
  ).toBe("forbidden");
  await clerk.call("hours.setCells", { cells: [{ employeeId: worker.id, code: "REG", text: "9" }] });
  expect(
    (await payroll.call("hours.lines", { employeeId: worker.id })).map(({ hours, rate }) => [hours, rate]),
  ).toEqual([
    ["3", "77.77"],
    ["9", null],
  ]);
});

test("each view is kept from reports, exports, explanations and search alike", async () => {
  const { payroll, worker, boss } = await withSecrets();
  const seenBy = async (id, ...views) =>
    everythingVisible(await sessionOf(payroll, { id, level: null, privileges: [...READER, ...views] }), [worker, boss]);
  expect((await seenBy("a", "pay.view", "rates.view"))(IDENTITY)).toEqual([]);
  expect((await seenBy("b", "pay.view", "identity.view"))(RATES)).toEqual([]);
  expect((await seenBy("c", "rates.view", "identity.view"))(/535\.?78/)).toEqual([]);
  expect((await seenBy("d", "pay.view"))(/535\.?78/)).toContain("runs.review");
});

test("saving an employee keeps the parts that the user could not see", async () => {
  const { payroll, worker } = await withSecrets();
  const { call } = await sessionOf(payroll, { id: "hr", level: null, privileges: ["employees.change"] });
  const saved = await call("employees.change", { ...(await call("employees.get", { id: worker.id })), phone: "555" });
  expect(JSON.stringify(saved)).not.toMatch(new RegExp(`${RATES.source}|${IDENTITY.source}`));
  expect(await payroll.call("employees.get", { id: worker.id })).toEqual({ ...worker, phone: "555", version: 2 });
  for (const typed of [{ sin: "130692544" }, hourly("99")])
    expect((await refusalOf(call("employees.change", { ...saved, ...typed }))).code).toBe("forbidden");
});

test("someone who is confined to a group sees and changes nobody else", async () => {
  const { payroll, worker, boss } = await withSecrets();
  const { id: groupId } = await payroll.call("groups.save", { name: "Shop", departments: ["Shop"] });
  expect((await refusalOf(payroll.call("users.save", { id: "wide", level: 4, groupId }))).field).toBe("groupId");
  const foreman = await sessionOf(payroll, {
    id: "foreman",
    level: null,
    groupId,
    privileges: [...READER, "employees.change", "pay.view", "rates.view", "identity.view"],
  });
  const found = await everythingVisible(foreman, [worker, boss]);
  // 9,301.21 is the whole run's gross.
  expect(found(/Bossworth|8,?765\.?43|9,?301\.?21|130 ?692 ?544/)).toEqual([]);
  expect(found(/43\.21/)).toContain("reports.render");
  expect((await foreman.call("runs.summary", { run: "2026-1" })).gross).toBe(53_578);
  expect(Object.keys(unzipSync(bytesOf(await foreman.call("stubs.separate", {}))))).toHaveLength(1);

  await foreman.call("hours.saveLine", { employee: "1", code: "REG", hours: "1" });
  const beyond = {
    "hours.saveLine": { employee: "2", code: "BONUS", amount: 100 },
    // One cell of their own group does not carry the other through.
    "hours.setCells": { cells: [worker, boss].map(({ id }) => ({ employeeId: id, code: "BONUS", text: "1" })) },
    "employees.change": boss,
    "groups.save": { id: groupId, version: 1, name: "Shop", departments: ["Shop", "Office"] },
  };
  for (const [name, input] of Object.entries(beyond))
    expect((await refusalOf(foreman.call(name, input))).code, name).toBe("forbidden");
  expect((await refusalOf(payroll.call("groups.delete", { id: groupId }))).message).toMatch(/foreman is confined/);
});
