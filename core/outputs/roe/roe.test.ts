import { expect, test } from "vitest";
import { filingPayroll, listOf, textOf, treeOf } from "../../testing/filing.ts";
import { earningCode, hourly, kindsOf, refusalOf, salaried } from "../../testing/payroll.ts";

const STARTED = { startDate: "2025-12-27" };
const amountsOf = ({ periods }) => periods.map(({ amount }) => amount / 100);
const errorsOf = ({ findings }) => findings.flatMap(({ severity, message }) => (severity === "error" ? message : []));

async function roePayroll(company) {
  const payroll = await filingPayroll(company);
  const { call } = payroll;
  return {
    ...payroll,
    start: (employee, details = {}) => call("roe.start", { employeeId: employee.id, reason: "A00", ...details }),
    async issue(employee, details = {}) {
      const { file, ids, warnings } = await call("roe.issue", {
        employeeIds: [employee.id],
        reason: "A00",
        ...details,
      });
      return { ...treeOf(file).ROEHEADER.ROE, file, id: ids[0], warnings };
    },
    async save({ id }, changes) {
      const { version, blocks } = await call("roe.get", { id });
      return call("roe.save", { id, version, blocks: { ...blocks, ...changes } });
    },
  };
}

test("30 biweekly periods with one unpaid, and then vacation pay on leaving", async () => {
  const payroll = await roePayroll({ firstPayDate: "2025-10-31" });
  const employee = await payroll.hire(hourly("25", { startDate: "2025-10-18" }));
  for (let period = 30; period > 0; period -= 1) {
    if (period !== 3) await payroll.key(employee, { code: "REG", hours: "80" });
    await payroll.pay();
  }
  const first = await payroll.issue(employee);
  expect(first).toMatchObject({
    "@Issue": "D",
    B6: "B",
    B10: "2025-10-18",
    B11: "2026-12-11",
    B12: "2026-12-11",
    B15A: "2080",
    warnings: [],
  });
  expect(first.B15C.PP).toEqual(
    Array.from({ length: 27 }, (_, index) => ({ "@nbr": String(index + 1), AMT: index === 2 ? "0.00" : "2000.00" })),
  );
  expect((await payroll.call("roe.get", { id: first.id })).totalEarnings).toBe(2_600_000);
  expect((await payroll.issue(employee)).file).toEqual(first.file);

  await payroll.call("roe.recordSerial", { id: first.id, serial: "W12345678" });
  await payroll.key(employee, { code: "VAC", hours: "48" });
  expect(kindsOf(await payroll.pay({ type: "additional" }))).toContain("roe-issued");
  expect(await payroll.call("roe.get", { id: first.id })).toMatchObject({
    isOutOfDate: true,
    blocks: { periods: { 0: { amount: 200_000 } } },
  });
  expect((await payroll.call("home.overview", {})).roes.outOfDate).toBe(1);
  const second = await payroll.issue(employee);
  expect(second).toMatchObject({
    B2: "W12345678",
    B15A: "2080",
    B17A: { VP: { CD: "2", AMT: "1200.00" } },
    warnings: [expect.stringContaining("out of date")],
  });
  expect(second.B15C.PP[0].AMT).toBe("3200.00");
  expect((await payroll.call("roe.list", {})).records).toMatchObject([
    { status: "issued", isOutOfDate: false },
    { status: "replaced" },
  ]);
});

test.each([
  ["weekly", "2025-11-07", 55, "W", 53, 27, 2120],
  ["four-weekly", "2025-10-31", 15, "H", 14, 7, 2240],
  ["semi-monthly", "2025-10-15", 27, "S", 25, 13, 2167],
  ["semi-monthly", "2025-10-10", 27, "E", 25, 13, 2167],
  ["monthly", "2025-09-30", 15, "M", 13, 7, 2254],
  ["monthly", "2025-09-20", 15, "O", 13, 7, 2254],
])(
  "a %s payroll from %s fills its own count of periods",
  async (frequency, firstPayDate, runs, periodType, listed, totalled, hours) => {
    const payroll = await roePayroll({ frequency, firstPayDate });
    const employee = await payroll.hire(salaried(100_000, { startDate: "2020-01-06" }));
    await payroll.payMany(runs);
    const roe = await payroll.start(employee);
    expect(roe).toMatchObject({ blocks: { periodType, hours }, totalEarnings: totalled * 100_000, findings: [] });
    expect(amountsOf(roe.blocks)).toEqual(Array(listed).fill(1000));
  },
);

test("quarterly pay is spread over weeks", async () => {
  const payroll = await roePayroll({ frequency: "quarterly", firstPayDate: "2026-06-30" });
  const employee = await payroll.hire(salaried(910_000, { startDate: "2026-04-01" }));
  await payroll.pay();
  const { blocks } = await payroll.start(employee);
  // 91 days at 100, from a Wednesday to a Tuesday.
  expect([blocks.periodType, blocks.finalPeriodEnd, blocks.hours, amountsOf(blocks)]).toEqual([
    "W",
    "2026-07-04",
    520,
    [300, ...Array(12).fill(700), 400],
  ]);
});

test("choosing the weekly type spreads irregular pay, and choosing the usual one undoes that", async () => {
  const payroll = await roePayroll({ firstPayDate: "2026-01-10" });
  const employee = await payroll.hire(salaried(140_000, { startDate: "2025-12-28" }));
  await payroll.pay();
  const roe = await payroll.save(await payroll.start(employee), { periodType: "W" });
  expect(amountsOf((await payroll.save(roe, { occupation: "Agent" })).blocks)).toEqual([700, 700]);
  expect(amountsOf((await payroll.save(roe, { periodType: "B" })).blocks)).toEqual([1400]);
});

test("a record keeps the frequency of its last day, and warns of pays from before a change", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(salaried(100_000, { startDate: "2026-01-01" }));
  await payroll.payMany(2);
  await payroll.setUp("company.get", "company.save", {
    frequency: "monthly",
    firstPayDate: "2026-01-31",
    firstPeriodEnd: null,
  });
  const before = await payroll.start(employee, { reason: "K12" });
  expect([before.blocks.periodType, amountsOf(before.blocks), before.findings]).toEqual(["B", [1000, 1000], []]);
  await payroll.pay();
  const { blocks, findings } = await payroll.start(employee);
  expect([amountsOf(blocks), findings]).toMatchObject([
    [3000],
    [{ message: expect.stringContaining("other periods") }],
  ]);
});

test("late hours go back to their period, reversed pay is left out, and there is no ceiling", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(hourly("1000", STARTED));
  for (const lines of [
    [{ hours: "70" }],
    [{ hours: "10" }],
    [{ hours: "20:10" }, { hours: "5", workedOn: "2026-01-05" }],
  ]) {
    await payroll.key(employee, ...lines.map((line) => ({ code: "REG", ...line })));
    await payroll.pay();
  }
  await payroll.reverse("2026-2", employee);
  const { blocks, sources, findings } = await payroll.start(employee);
  expect([amountsOf(blocks), blocks.hours]).toEqual([[20_166.67, 0, 75_000], 96]);
  expect(findings.filter(({ message }) => message.includes("reversed"))).toEqual([
    { severity: "warning", message: expect.stringContaining("Jan 23, 2026") },
  ]);
  expect(sources.map(({ period, run, origin }) => [period, run, origin])).toEqual([
    [1, "2026-3", "pay"],
    [3, "2026-1", "pay"],
    [3, "2026-3", "earned-earlier"],
  ]);
});

test("history from an earlier system fills the periods before the payroll began", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(salaried(200_000, { startDate: "2025-12-01" }));
  await payroll.pay();
  const { id, blocks, findings } = await payroll.start(employee);
  expect(amountsOf(blocks)).toEqual([2000, 0, 0]);
  expect(findings).toContainEqual({ severity: "warning", message: expect.stringContaining("no EI history") });
  const periods = [
    { periodEnd: "2025-12-26", hours: "80", amount: 190_000 },
    { periodEnd: "2025-12-12", hours: "72", amount: 171_000 },
  ];
  await payroll.call("eiHistory.correct", { employeeId: employee.id, reason: "Old system", periods });
  const after = await payroll.call("roe.get", { id });
  expect([amountsOf(after.blocks), after.blocks.hours, after.findings]).toEqual([[2000, 1900, 1710], 232, []]);
});

test.each([{ rehireDate: "2026-02-25" }, { terminationDate: null }])(
  "a record after a return starts afresh, with %j",
  async (back) => {
    const payroll = await roePayroll();
    const employee = await payroll.hire(salaried(200_000, { ...STARTED, terminationDate: "2026-01-23" }));
    await payroll.payMany(4);
    expect((await payroll.call("home.overview", {})).roes).toMatchObject({
      due: 1,
      firstDue: { lastDay: "2026-01-23", dueDate: "2026-01-28", isOverdue: true },
    });
    const first = await payroll.issue(employee);
    await payroll.change(employee, back);
    await payroll.payMany(2);
    expect(await payroll.call("roe.list", {})).toMatchObject({ due: [], records: [{ isOutOfDate: false }] });
    const second = await payroll.issue(employee, { reason: "E00" });
    expect([first.B11, listOf(first.B15C.PP).length]).toEqual(["2026-01-23", 2]);
    expect(second).toMatchObject({
      B10: back.rehireDate ?? "2026-02-21",
      B11: "2026-03-20",
      B14: { CD: "N" },
      B15A: "160",
      B15C: { PP: { length: 2 } },
    });
    expect(second.B2).toBeUndefined();
  },
);

test("money paid after leaving goes to block 17, and only what is insurable to period 1", async () => {
  const payroll = await roePayroll();
  await payroll.call(
    "codes.save",
    earningCode("SEV", {
      name: "Severance",
      nature: "retiring-allowance",
      periodic: false,
      subjectTo: { cpp: false, ei: false },
    }),
  );
  await payroll.call("codes.save", earningCode("PILON", { periodic: false }));
  await payroll.setUp("roe.setUp", "roe.saveSetUp", { earnings: [{ code: "PILON", block: "Y00" }] });
  const employee = await payroll.hire(hourly("20", { ...STARTED, terminationDate: "2026-01-07" }));
  await payroll.key(employee, { code: "REG", hours: "40" }, { code: "VAC", hours: "8" }, { code: "STAT", hours: "8" });
  await payroll.pay();
  await payroll.key(
    employee,
    { code: "SEV", amount: 500_000 },
    { code: "PILON", amount: 160_000 },
    { code: "VACOUT", amount: 3000 },
    { code: "STAT", hours: "8", workedOn: "2026-01-12" },
  );
  await payroll.pay();
  const roe = await payroll.issue(employee, { reason: "m00" });
  // 56 hours at 20, then 1,600 + 30 + 160.
  expect(roe).toMatchObject({
    B11: "2026-01-07",
    B12: "2026-01-09",
    B15A: "56",
    B15C: { PP: { AMT: "2910.00" } },
    B16: { CD: "M00", FN: "Pat", LN: "Sample", AC: "613", TEL: "5550100" },
    B17A: { VP: { CD: "2", AMT: "30.00" } },
    B17B: { SH: { DT: "2026-01-12", AMT: "160.00" } },
    B17C: {
      OM: [
        { CD: "E00", AMT: "5000.00" },
        { CD: "Y00", AMT: "1600.00" },
      ],
    },
  });
});

test("vacation pay on every cheque is said so, with no amount", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(
    salaried(100_000, { ...STARTED, accumulators: [{ code: "VACATION", pay: "always" }] }),
  );
  await payroll.pay();
  const roe = await payroll.issue(employee);
  expect([roe.B17A.VP, roe.B15C.PP.AMT]).toEqual([{ "@nbr": "1", CD: "1" }, "1040.00"]);
});

test("edits stand beside the history, and a new last day brings its own figures", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(salaried(200_000, STARTED));
  await payroll.payMany(3);
  const roe = await payroll.start(employee);
  const edited = await payroll.save(roe, {
    occupation: "Clerk",
    periods: roe.blocks.periods.with(2, { periodEnd: "2026-01-09", amount: 150_000 }),
  });
  expect([amountsOf(edited.blocks), amountsOf(edited.calculated)]).toEqual([
    [2000, 2000, 1500],
    [2000, 2000, 2000],
  ]);
  const earlier = await payroll.save(roe, { lastDay: "2026-01-20" });
  expect([amountsOf(earlier.blocks), earlier.blocks]).toMatchObject([
    [2000, 1500],
    { hours: 160, finalPeriodEnd: "2026-01-23", occupation: "Clerk" },
  ]);
  expect((await payroll.report("roe")).tables[1].rows[1]).toMatchObject({
    runs: "2026-1, edited from 2,000.00",
    amount: "1500.00",
  });
  await payroll.adjust(employee, [{ role: "earning", code: "BONUS", amount: 1000 }]);
  expect((await payroll.call("roe.get", { id: roe.id })).findings[1].message).toContain(
    "pay has been posted for them since",
  );
  await payroll.call("roe.export", { ids: [roe.id] });
  await payroll.adjust(employee, [{ role: "earning", code: "BONUS", amount: 600 }]);
  expect(amountsOf((await payroll.start(employee, { lastDay: "2026-01-20" })).blocks)).toEqual([2000, 1506]);
  expect((await refusalOf(payroll.save(roe, { hours: 1 }))).code).toBe("wrong-state");
  expect((await refusalOf(payroll.call("roe.delete", { id: roe.id }))).code).toBe("wrong-state");
});

test("ROE Web's rules stop a file", async () => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(salaried(200_000, STARTED));
  expect((await refusalOf(payroll.start(employee))).message).toContain("no posted pay");
  await payroll.pay();
  const roe = await payroll.start(employee);
  const faults = [
    [{ sin: "" }, "Block 8"],
    [{ address: {} }, "Block 9"],
    [{ reason: "E00", recall: "Y", recallDate: "2026-03-01" }, "no date of recall"],
    [{ recall: "Y", recallDate: "2026-01-09" }, "Block 14"],
    [{ finalPeriodEnd: "2026-01-23" }, "Block 12"],
    [{ hours: 14 * 24 + 1 }, "more hours"],
    [{ hours: 0 }, "Block 15A"],
    [{ periods: [{ periodEnd: "2026-01-09", amount: 99 }] }, "no insurable earnings"],
    [{ reason: "K00" }, "block 18"],
    [{ vacation: { code: "3", amount: 100 } }, "Block 17A needs its dates"],
    [{ holidays: [{ date: "2026-01-01", amount: 100 }] }, "block 17B"],
    [{ otherMonies: [{ code: "E00", amount: 100, from: "2026-01-10" }] }, "takes no dates"],
    [{ specialPayments: [{ code: "PSL01" }, { code: "PSL01" }] }, "Block 19"],
  ];
  for (const [changes, words] of faults) {
    await payroll.call("roe.delete", { id: (await payroll.start(employee)).id });
    const draft = await payroll.save(await payroll.start(employee), changes);
    expect(errorsOf(draft), words).toEqual([expect.stringContaining(words)]);
    expect((await refusalOf(payroll.call("roe.export", { ids: [draft.id] }))).message).toMatch(/^1 Surname1, Anne: /);
  }
  expect(errorsOf(roe)).toEqual([]);
  expect((await payroll.call("roe.list", {})).records).toMatchObject([{ status: "draft" }]);
});

test("many records go in one file, in the letters that ROE Web takes", async () => {
  const payroll = await roePayroll();
  await payroll.hire(
    salaried(200_000, { ...STARTED, surname: "Côté-Lebœuf", givenName: "Zoé Marie", position: "R&D; <lead>" }),
  );
  await payroll.hire(salaried(200_000, { ...STARTED, surname: "Nguyễn", language: "fr" }));
  await payroll.pay();
  const { file, warnings } = await payroll.call("roe.issue", { employeeIds: [1, 2], reason: "K13" });
  expect(file.fileName).toMatch(/^[A-Z0-9]+\.BLK$/);
  expect(treeOf(file).ROEHEADER.ROE).toMatchObject([
    { B9: { FN: "Zoé", MN: "M", LN: "Côté-Leboeuf", A3: "ON Canada", PC: "K1A0B1" }, B18: "Change of ownership" },
    { "@PrintingLanguage": "F", B9: { LN: "Nguyen" } },
  ]);
  expect([textOf(file).match(/<B13>.*</)[0], warnings.length]).toEqual(["<B13>R&amp;D; lead<", 3]);
});

test("a reminder can be waived, and a change accepted without amending", async () => {
  const payroll = await roePayroll();
  const [away, gone] = [await payroll.hire(salaried(200_000, STARTED)), await payroll.hire(salaried(200_000, STARTED))];
  await payroll.hire({ status: "terminated" });
  await payroll.pay();
  await payroll.change(away, { status: "on-leave" });
  await payroll.change(gone, { terminationDate: "2026-01-09" });
  expect((await payroll.call("roe.list", {})).due.map(({ number }) => number)).toEqual(["1", "2"]);
  await payroll.call("roe.waive", { employeeId: away.id });
  const { id } = await payroll.issue(gone);
  await payroll.key(gone, { code: "BONUS", amount: 500 });
  await payroll.pay();
  expect((await payroll.call("home.overview", {})).roes).toEqual({ due: 0, firstDue: null, outOfDate: 1 });
  await payroll.call("roe.accept", { id });
  expect((await payroll.call("home.overview", {})).roes.outOfDate).toBe(0);
});

test.each([false, true])(
  "leaving joins the final pay, the vacation pay-out and the record; in a run of its own: %s",
  async (payNow) => {
    const payroll = await roePayroll();
    const { id: employeeId } = await payroll.hire(salaried(200_000, STARTED));
    await payroll.hire(salaried(100_000));
    await payroll.pay();
    const leave = (lastDay) => payroll.call("leaving.record", { employeeId, lastDay, reason: "E00" });
    const prepare = () => payroll.call("leaving.prepareFinalPay", { employeeId, payOut: ["VACATION"], payNow });
    await leave("2026-02-02");
    expect((await refusalOf(prepare())).code).toBe("wrong-state");
    await leave("2026-01-14");
    await prepare();
    await prepare();
    // Three of ten weekdays, and 4% of 2,600.
    const { payments } = await payroll.pay();
    expect(payments.map(({ gross }) => gross)).toEqual(payNow ? [70_400] : [70_400, 100_000]);
    const state = await payroll.call("leaving.get", { employeeId });
    expect(state).toMatchObject({
      finalPeriod: "paid",
      hasKeyedPay: false,
      accumulators: [{ balance: 0, isPayingOut: false }],
    });
    const { blocks, findings } = await payroll.call("roe.get", { id: state.roe.id });
    expect([amountsOf(blocks), blocks, findings]).toMatchObject([
      [704, 2000],
      { hours: 104, recall: "N", vacation: { code: "2", amount: 10_400 } },
      [],
    ]);
    expect((await payroll.pay()).payments.map(({ employee }) => employee)).toEqual(["2"]);
  },
);

test("someone whose last period is paid gets their vacation pay in an additional run", async () => {
  const payroll = await roePayroll();
  const { id: employeeId } = await payroll.hire(salaried(200_000, STARTED));
  await payroll.pay();
  await payroll.call("leaving.record", { employeeId, lastDay: "2026-01-09", reason: "A00", recallDate: "2026-04-06" });
  await payroll.call("leaving.prepareFinalPay", { employeeId, payOut: ["VACATION"], payNow: true });
  expect((await payroll.pay()).run).toMatchObject({ type: "additional", gross: 8000 });
  expect(await payroll.issue({ id: employeeId })).toMatchObject({
    B14: { CD: "Y", DT: "2026-04-06" },
    B15C: { PP: { AMT: "2080.00" } },
  });
});

test.each([
  ["2026-01-30", []],
  ["2026-01-31", [{ lastDay: "2026-01-23" }]],
])("after a rehire on %s, the records still due are %j", async (rehireDate, due) => {
  const payroll = await roePayroll();
  const employee = await payroll.hire(salaried(200_000, { ...STARTED, terminationDate: "2026-01-23" }));
  await payroll.payMany(2);
  await payroll.change(employee, { rehireDate });
  await payroll.pay();
  expect((await payroll.call("roe.list", {})).due).toMatchObject(due);
  if (due.length > 0) expect((await payroll.issue(employee)).B11).toBe("2026-01-23");
});
