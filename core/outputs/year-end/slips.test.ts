import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import {
  accumulatorCode,
  bytesOf,
  centsOf,
  deductionCode,
  earningCode,
  refusalOf,
  salaried,
  sum,
} from "../../testing/payroll.ts";
import { pdfPages, pdfTags } from "../../testing/pdf.ts";

const TO_ONTARIO = { province: "QC", moves: [{ from: "2026-07-01", province: "ON" }] };
const LUMP = { periodic: false, subjectTo: { cpp: false, ei: false } };

test("a CPT30 in August stops boxes 16 and 26, and marks nothing exempt", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.hire(
    salaried(300_000, { birthDate: "1960-03-10", tax: { elections: [{ form: "CPT30", date: "2026-08-12" }] } }),
  );
  await payroll.hire(salaried(100_000, { birthDate: "2010-05-01", tax: { eiExempt: true } }));
  await payroll.payMany(12);
  const [elected, young] = await payroll.slips();
  expect(elected.content).toMatchObject({
    cppExempt: false,
    eiExempt: false,
    boxes: { 14: 3_600_000, 16: 128_920, 26: 2_400_000, 18: 58_680 },
  });
  expect(young.content).toMatchObject({ cppExempt: true, eiExempt: true });
  // 5.95% × (24,000 − 8 × 291.66) = 1,289.17, on eight months.
  expect((await payroll.rows("pier", { options: { all: true } }))[0]).toMatchObject({
    months: "8",
    due: "1289.17",
    result: "Agrees",
  });
});

test("work that moves from Quebec gives two T4s that share the ceilings, and a new address gives one", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.hire(salaried(1_000_000, TO_ONTARIO));
  const mover = await payroll.hire(salaried(100_000));
  await payroll.payMany(6);
  await payroll.change(mover, {
    address: { street: "2 rue Laval", city: "Gatineau", region: "QC", postalCode: "J8X 3H5" },
  });
  await payroll.payMany(6);
  const [quebec, ontario, other, ...more] = await payroll.slips();
  // QPP is 6 × 6.3% × (10,000 − 291.66). CPP is its maximum, less that at 5.95 / 6.3.
  expect(quebec).toMatchObject({
    province: "QC",
    content: {
      boxes: { 14: 6_000_000, 17: 366_978, 18: 78_000, 24: 6_000_000, 26: 6_000_000, 55: 25_800, 56: 6_000_000 },
    },
  });
  expect(ontario).toMatchObject({
    province: "ON",
    content: { boxes: { 14: 6_000_000, 16: 76_455, "16A": 41_600, 18: 14_507, 24: 890_000, 26: 2_500_000 } },
  });
  expect([
    quebec.content.boxes[16],
    ontario.content.boxes[17],
    other.province,
    other.content.address.city,
    more,
  ]).toEqual([undefined, undefined, "ON", "Gatineau", []]);
  expect((await payroll.slips("RL-1")).map(({ content }) => content.boxes)).toMatchObject([
    { A: 6_000_000, BA: 366_978, G: 6_000_000, H: 25_800 },
  ]);
  expect(await payroll.rows("pier")).toEqual([]);
});

test("work that goes to Quebec and back uses the ceilings up in date order", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.hire(
    salaried(2_000_000, {
      moves: [
        { from: "2026-03-01", province: "QC" },
        { from: "2026-05-01", province: "ON" },
      ],
    }),
  );
  await payroll.payMany(7);
  expect((await payroll.slips()).map(({ content: { boxes } }) => [boxes[24], boxes[26]])).toEqual([
    [4_000_000, 4_500_000],
    [2_890_000, 4_000_000],
  ]);
});

test("December's work that is paid in January goes on the next year's slip", async () => {
  const payroll = await filingPayroll({ firstPayDate: "2026-12-21", firstPeriodEnd: "2026-12-12" });
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.key({ id: 1 }, { code: "BONUS", amount: 50_000 });
  expect((await payroll.pay()).run).toMatchObject({ periodEnd: "2026-12-26", payDate: "2027-01-04" });
  expect([
    (await payroll.slips())[0].content.boxes[14],
    (await payroll.slips("T4", 2027))[0].content.boxes[14],
  ]).toEqual([200_000, 250_000]);
  expect((await payroll.report("t4-summary", { year: 2027 })).subtitle).toBe("Pays dated in 2027");
});

test("slips equal the registers in a year with a transfer, two accounts, a reversal, an adjustment and opening balances", async () => {
  const payroll = await filingPayroll({
    frequency: "monthly",
    firstPayDate: "2026-04-30",
    otherAccounts: [{ number: "123456782RP0002", name: "Reduced", eiMultiple: "1.2" }],
  });
  const people = [
    await payroll.hire(salaried(900_000, TO_ONTARIO)),
    await payroll.hire(salaried(400_000)),
    await payroll.hire(salaried(500_000)),
  ];
  const opening = [
    { role: "earning", code: "SALARY", amount: 1_200_000 },
    { role: "deduction", code: "cpp", amount: 66_194 },
    { role: "deduction", code: "ei", amount: 19_560 },
    { role: "deduction", code: "federalTax", amount: 100_000 },
  ];
  await payroll.adjust(people[1], opening, { type: "opening", date: "2026-03-31" });
  await payroll.payMany(4);
  await payroll.reverse("2026-2", people[2]);
  await payroll.change(people[2], { payrollAccount: "123456782RP0002" });
  await payroll.payMany(5);
  await payroll.adjust(people[0], [{ role: "earning", code: "BONUS", amount: 600 }], { date: "2026-12-31" });

  const registers = await Promise.all(
    (await payroll.call("runs.list", {})).map(
      async ({ name }) => (await payroll.report("register", { run: name })).tables[0].total,
    ),
  );
  const registered = (...keys) => sum(registers, (total) => sum(keys, (key) => centsOf(total[key])));
  const slips = [...(await payroll.slips()), ...(await payroll.slips("RL-1"))];
  const boxed = (...boxes) => sum(slips, ({ content }) => sum(boxes, (box) => content.boxes[box] ?? 0));
  expect(slips.map(({ form, province, payrollAccount }) => form + province + payrollAccount.at(-1))).toEqual([
    "T4QC1",
    "T4ON1",
    "T4ON1",
    "T4ON1",
    "T4ON2",
    "RL-1QC1",
  ]);
  expect(boxed("14")).toBe(9 * 900_000 + 600 + 12 * 400_000 + 8 * 500_000);
  expect([boxed("14"), boxed("22", "E"), boxed("16", "17"), boxed("16A", "17A"), boxed("18"), boxed("55")]).toEqual([
    registered("gross"),
    registered("federalTax", "provincialTax"),
    registered("cpp"),
    registered("cpp2"),
    registered("ei"),
    registered("qpip"),
  ]);
  expect((await payroll.rows("year-end-balance")).map(({ unexplained }) => unexplained)).toEqual(
    Array(12).fill("0.00"),
  );
  expect(await payroll.rows("pier")).toEqual([]);

  for (const { agency, account, periodEnd, balance } of await payroll.call("remittances.list", {}))
    await payroll.call("remittances.record", { agency, account, periodEnd, paidOn: periodEnd, amount: balance });
  // The opening balances hold tax, both shares of CPP, and EI at 1 + 1.4.
  expect((await payroll.rows("year-end-balance", {}, 1)).map(({ opening, balance }) => [opening, balance])).toEqual([
    ["2793.32", "0.00"],
    ["0.00", "0.00"],
    ["0.00", "0.00"],
  ]);
  expect(
    (await payroll.rows("t4-summary"))
      .filter(({ description }) => description === "Difference")
      .map(({ amount }) => amount),
  ).toEqual(["0.00", "0.00"]);
  expect((await payroll.rows("rl-1-summary")).at(-1)).toMatchObject({ description: "Balance", amount: "0.00" });
});

test("codes go to their usual boxes, or to those chosen for them", async () => {
  const payroll = await filingPayroll({ ...MONTHLY, province: "QC" });
  for (const code of [
    earningCode("COMM", { nature: "commission" }),
    earningCode("RETIRE", { ...LUMP, nature: "retiring-allowance" }),
    earningCode("MILEAGE", { subjectTo: { tax: false, quebecTax: false, cpp: false, ei: false } }),
    deductionCode("CAR", {
      parameters: { benefit: "100" },
      benefitSubjectTo: { tax: true, quebecTax: true, cpp: true },
    }),
    deductionCode("GIFT", { parameters: { deduction: "25" } }),
    accumulatorCode("HELD", { method: 2, rate: "10", earnings: ["SALARY"] }),
  ])
    await payroll.call("codes.save", code);
  const deductions = [
    { code: "CAR" },
    { code: "GIFT" },
    { code: "DUES", deduction: 4000 },
    { code: "HEALTH", benefit: 6000 },
  ];
  const employee = await payroll.hire(salaried(300_000, { deductions, accumulators: [{ code: "HELD" }] }));
  await payroll.key(
    employee,
    { code: "COMM", amount: 50_000 },
    { code: "RETIRE", amount: 700_000 },
    { code: "MILEAGE", amount: 8000 },
  );
  await payroll.pay();
  const boxes = async (form) => (await payroll.slips(form))[0].content.boxes;
  expect(await boxes("T4")).toMatchObject({ 14: 390_000, 40: 10_000, 42: 50_000, 44: 4000, 67: 700_000 });
  expect(await boxes("RL-1")).toMatchObject({ A: 396_000, F: 4000, J: 6000, L: 10_000, M: 50_000, O: 700_000 });

  const place = (kind, code, box, quebecBox) => ({ kind, code, box, quebecBox });
  await payroll.setUpYear({
    placements: [
      place("benefit", "CAR", "34", "W"),
      place("deduction", "GIFT", "46", "N"),
      place("earning", "SALARY", "71", "R"),
      place("earning", "MILEAGE", "33", "K"),
      place("accumulator", "HELD", "40", "L"),
    ],
  });
  expect(await boxes("T4")).toMatchObject({
    14: 98_000,
    32: 8000,
    33: 8000,
    34: 10_000,
    40: 30_000,
    46: 2500,
    71: 300_000,
  });
  expect(await boxes("RL-1")).toMatchObject({ A: 104_000, K: 8000, L: 30_000, N: 2500, R: 300_000, W: 10_000 });
  expect((await payroll.call("yearEnd.checklist", { year: 2026 })).unexplained).toBe(0);
  expect((await refusalOf(payroll.setUpYear({ placements: [place("deduction", "GIFT", "14", "none")] }))).field).toBe(
    "placements.0.box",
  );

  // Next year starts from this one's choices, and cannot change them.
  const next = await payroll.call("yearEnd.setUp", { year: 2027 });
  expect(next.placements).toContainEqual(place("benefit", "CAR", "34", "W"));
  await payroll.call("yearEnd.saveSetUp", { ...next, placements: [] });
  expect((await boxes("T4"))[34]).toBe(10_000);
});

test("a lump sum goes on a T4A with the tax that it bore", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.call("codes.save", earningCode("LUMP", { ...LUMP, nature: "lump-sum" }));
  const employee = await payroll.hire(salaried(300_000));
  const [{ federalTax, provincialTax }] = await payroll.payMany(1);
  await payroll.key(employee, { code: "LUMP", amount: 400_000 });
  await payroll.pay({ type: "additional" });
  expect((await payroll.slips("T4A"))[0].content.boxes).toEqual({ "018": 400_000, "022": 40_000 });
  expect((await payroll.slips())[0].content.boxes).toMatchObject({ 14: 300_000, 22: federalTax + provincialTax });
});

test("box 45 follows the company, a group, and leaving before December 31", async () => {
  const payroll = await filingPayroll(MONTHLY);
  for (const details of [{}, { department: "Shop" }, { terminationDate: "2026-06-30" }])
    await payroll.hire(salaried(100_000, details));
  const { id } = await payroll.call("groups.save", { name: "Shop", departments: ["Shop"] });
  await payroll.setUpYear({ dentalGroups: [{ groupId: id, dentalCode: "2" }] });
  await payroll.pay();
  expect((await payroll.slips()).map(({ content }) => content.dentalCode)).toEqual(["3", "2", "1"]);
});

test("edits and deletions are audited and outlast creating the slips again", async () => {
  const payroll = await filingPayroll(MONTHLY);
  for (const amount of [100_000, 200_000]) await payroll.hire(salaried(amount));
  await payroll.pay();
  const [first, second] = await payroll.slips();
  await payroll.edit(first, { 14: 112_300, 40: 12_300 });
  await payroll.call("slips.delete", { id: second.id });
  expect(
    (
      await refusalOf(
        payroll.call("slips.save", { id: first.id, version: first.version, content: first.content, reason: "Old" }),
      )
    ).code,
  ).toBe("conflict");
  expect((await refusalOf(payroll.edit(first, { 22: -1 }))).field).toBe("content.boxes.22");
  expect((await refusalOf(payroll.edit(first, { "048": 1 }))).message).toBe("A T4 has no box 048.");

  await payroll.pay();
  expect((await payroll.call("slips.list", { year: 2026 })).creation).toBe("stale");
  const [edited, deleted] = await payroll.slips();
  expect(edited).toMatchObject({
    content: { boxes: { 14: 112_300, 24: 200_000, 40: 12_300 } },
    calculated: { boxes: { 14: 200_000 } },
    edits: { reason: "A test" },
  });
  expect(edited.findings).toEqual([
    { severity: "warning", message: expect.stringContaining("edited when pay gave 1,000.00. Pay now gives 2,000.00") },
  ]);
  expect(deleted.status).toBe("deleted");
  expect((await payroll.rows("year-end-balance"))[0]).toMatchObject({
    slips: "1123.00",
    registers: "6000.00",
    byHand: "-4877.00",
    unexplained: "0.00",
  });
  expect((await payroll.edit(first, { 14: 200_000, 40: null })).edits).toBeNull();

  const database = new (await import("better-sqlite3")).default(payroll.path, { readonly: true });
  const [{ before, after }] = JSON.parse(
    database.prepare("SELECT changes FROM audit WHERE command = 'slips.save'").pluck().get(),
  );
  database.close();
  expect([before.boxes[14], after.boxes[14], after.reason]).toEqual([100_000, 112_300, "A test"]);
});

test("a slip can be added for someone whom pay gives none, but not a second time", async () => {
  const payroll = await filingPayroll(MONTHLY);
  const { id: employeeId } = await payroll.hire(salaried(100_000));
  await payroll.pay();
  expect(await payroll.slips()).toHaveLength(1);
  await payroll.reverse("2026-1", { id: employeeId });
  expect(await payroll.slips()).toEqual([]);
  const input = { year: 2026, form: "T4", employeeId };
  const add = async () =>
    payroll.call("slips.add", {
      ...input,
      reason: "Options",
      content: { ...(await payroll.call("slips.blank", input)), boxes: { 14: 500, 38: 500 } },
    });
  await add();
  expect(await payroll.slips()).toMatchObject([
    {
      byHand: true,
      status: "original",
      content: { surname: "Surname1", dentalCode: "3", boxes: { 14: 500, 38: 500 } },
    },
  ]);
  expect((await refusalOf(add())).field).toBe("employeeId");
});

test("the PIER review passes a part year, and finds what an override or an edit left short", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.hire(salaried(400_000, { startDate: "2026-10-01" }));
  const short = await payroll.hire(salaried(400_000));
  await payroll.hire(salaried(400_000, { birthDate: "2008-04-15" }));
  await payroll.override(short, { statutory: { cpp: 0, ei: 10_000 } });
  await payroll.payMany(12);
  const rows = await payroll.rows("pier", { options: { all: true } });
  // 5.95% of 12,000 less three exemptions, or less the year's. Then 48,000, and 32,000 from May.
  expect(rows.filter(({ plan }) => plan === "CPP")).toMatchObject([
    { due: "661.94", dueOnYear: "505.75", result: "Agrees" },
    { withheld: "2427.15", due: "2647.75", result: "Too little" },
    { months: "8", due: "1765.17", result: "Agrees" },
  ]);
  expect(rows.find(({ plan, number }) => plan === "EI" && number === "2")).toMatchObject({
    due: "782.40",
    difference: "34.80",
    result: "Too much",
  });
  await payroll.edit((await payroll.slips())[0], { 26: 1_300_000 });
  expect((await payroll.rows("pier"))[0]).toMatchObject({ number: "1", difference: "-59.49" });
});

test("a screen reader meets a T4's title first, then each box that is filled, with its caption", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.hire(salaried(123_456));
  await payroll.pay();
  const [{ tags }] = await pdfTags(await payroll.render("t4", "pdf", { year: 2026 }));
  expect(tags[1]).toEqual(["H1", "T4 Statement of Remuneration Paid État de la rémunération payée"]);
  expect(tags).toContainEqual(["P", "14 Employment income Revenus d'emploi 1,234.56"]);
  expect(tags.join()).not.toContain("Union dues");
});

test("copies print two to a page in both languages, by range, with the account only on the employer's", async () => {
  const payroll = await filingPayroll(MONTHLY);
  for (const surname of ["Zed", "Côté-Lebœuf", "Abel"])
    await payroll.hire(salaried(123_456, { surname, givenName: "Zoé", sin: "046454286" }));
  await payroll.pay();
  const print = async (name, options) =>
    (await pdfPages(bytesOf(await payroll.call("reports.render", { name, year: 2026, format: "pdf", options })))).map(
      (lines) => lines.join("\n"),
    );
  const pages = await print("t4", { by: "surname", first: "a", last: "C", frontOnly: true });
  const [front, back, ...others] = await print("t4", { by: "surname", first: "a", last: "a" });
  expect([front, others]).toEqual([pages[0], []]);
  for (const words of ["Employment income: line 10100.", "ligne 43700."]) expect(back.split(words)).toHaveLength(3);
  expect(pages.map((page) => page.match(/ABEL|CÔTÉ-LEBŒUF|ZED/g))).toEqual([
    ["ABEL", "ABEL"],
    ["CÔTÉ-LEBŒUF", "CÔTÉ-LEBŒUF"],
  ]);
  for (const words of ["Revenus d'emploi", "Employment income", "1,234.56", "046 454 286"])
    expect(pages[0]).toContain(words);
  expect(pages[0]).not.toContain("RP0001");
  expect(await print("t4", { copy: "employer", first: "002" })).toEqual([
    expect.stringMatching(/RP0001.*CÔTÉ.*RP0001.*ABEL/s),
  ]);
  expect((await print("rl-1", {}))[0]).toContain("not an official Revenu Québec form");
});

test("a taxable allowance and a benefit during unpaid leave go to code 40 as well as box 14", async () => {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.call("codes.save", earningCode("CAR", { name: "Car allowance" }));
  await payroll.call(
    "codes.save",
    deductionCode("LIFE", {
      parameters: { benefit: "100" },
      benefitSubjectTo: { tax: true, cpp: true },
      benefitWithoutPay: true,
    }),
  );
  await payroll.hire({ earnings: [{ code: "CAR", amount: 15_000 }] });
  await payroll.hire(salaried(300_000, { status: "on-leave", deductions: [{ code: "LIFE" }] }));
  await payroll.pay();
  expect((await payroll.slips()).map(({ content }) => content.boxes)).toMatchObject([
    { 14: 15_000, 40: 15_000 },
    { 14: 10_000, 40: 10_000 },
  ]);
});
