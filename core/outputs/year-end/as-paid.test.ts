import fc from "fast-check";
import { expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { hourly, salaried } from "../../testing/payroll.ts";

const TAXABLE = { benefitSubjectTo: { tax: true, quebecTax: true, cpp: true } };
const WITH_PLANS = {
  deductions: [
    { code: "HEALTH", benefit: 5000 },
    { code: "DUES", deduction: 2000 },
  ],
};
const boxesOf = async (payroll) => (await payroll.slips())[0].content.boxes;

async function paidTwice(details = {}) {
  const payroll = await filingPayroll();
  const employee = await payroll.hire(salaried(200_000, { ...WITH_PLANS, ...details }));
  await payroll.payMany(2);
  return { ...payroll, employee };
}

test("a filed slip does not move when a code is taxed another way", async () => {
  const payroll = await paidTwice();
  await payroll.call("slips.export", { year: 2026 });
  await payroll.call("slips.markFiled", { id: 1 });
  const said = await payroll.warningsOf(() => payroll.changeCode("HEALTH", TAXABLE));
  await payroll.changeCode("DUES", { taxTreatment: "none" });
  const [slip] = await payroll.slips();
  expect([slip.status, slip.content.boxes[40], slip.content.boxes[44], slip.content.boxes[14]]).toEqual([
    "filed",
    undefined,
    4000,
    400_000,
  ]);
  expect(said).toMatchObject([{ kind: "past-unchanged" }]);
});

test("a change during the year counts from the next run, a reversal follows its pay, and a box can be moved on purpose", async () => {
  const payroll = await paidTwice();
  await payroll.changeCode("HEALTH", TAXABLE);
  await payroll.changeCode("DUES", { taxTreatment: "rpp" });
  await payroll.pay();
  expect(await boxesOf(payroll)).toMatchObject({ 14: 605_000, 40: 5000, 44: 4000, 20: 2000, 52: 2000 });
  await payroll.reverse("2026-1", payroll.employee);
  expect(await boxesOf(payroll)).toMatchObject({ 14: 405_000, 40: 5000, 44: 2000, 20: 2000 });
  expect(new Set((await payroll.rows("year-end-balance")).map(({ unexplained }) => unexplained))).toEqual(
    new Set(["0.00"]),
  );
  // Saving the boxes as they are shown moves nothing.
  const { placements } = await payroll.call("yearEnd.setUp", { year: 2026 });
  await payroll.setUpYear({ placements });
  expect(await boxesOf(payroll)).toMatchObject({ 14: 405_000, 40: 5000 });
  await payroll.setUpYear({ placements: [{ kind: "benefit", code: "HEALTH", box: "40", quebecBox: "paid" }] });
  expect(await boxesOf(payroll)).toMatchObject({ 14: 410_000, 40: 10_000 });
});

test("a dental code goes by the groups at the year's last pay, until the year's set-up is saved again", async () => {
  const payroll = await paidTwice({ department: "Office" });
  const group = await payroll.call("groups.save", { name: "Covered", departments: ["Office"] });
  await payroll.setUpYear({ dentalGroups: [{ groupId: group.id, dentalCode: "2" }] });
  const code = async () => (await payroll.slips())[0].content.dentalCode;
  await payroll.change(payroll.employee, { department: "Yard" });
  expect(await code()).toBe("2");
  expect((await payroll.slips())[0].basis.doubts).toEqual([expect.stringContaining("dental group")]);
  await payroll.setUpYear({});
  expect(await code()).toBe("3");
  await payroll.pay();
  await payroll.call("groups.save", { ...group, departments: ["Yard"] });
  expect(await code()).toBe("3");
});

const flags = fc.record({
  tax: fc.boolean(),
  quebecTax: fc.boolean(),
  cpp: fc.boolean(),
  ei: fc.boolean(),
  wcb: fc.boolean(),
});
const changeCode = (codes, changes) =>
  fc.tuple(fc.constantFrom(...codes), changes).map(
    ([code, values]) =>
      (payroll) =>
        payroll.changeCode(code, values),
  );
const changeEmployee = (changes) =>
  fc.tuple(fc.constantFrom(1, 2), changes).map(
    ([id, values]) =>
      (payroll) =>
        payroll.change({ id }, values),
  );
const save = (read, write, changes) => changes.map((values) => (payroll) => payroll.setUp(read, write, values));

const edit = fc.oneof(
  changeCode(["SALARY", "REG", "BONUS", "VACOUT"], fc.record({ subjectTo: flags, insurableHours: fc.boolean() })),
  changeCode(
    ["BONUS"],
    fc.record({ nature: fc.constantFrom("commission", "retroactive"), periodic: fc.constant(false) }),
  ),
  changeCode(
    ["BONUS", "VACOUT", "REG"],
    fc.record({ name: fc.constantFrom("Car allowance", "Severance", "Holiday"), expenseAccount: fc.constant("5460") }),
  ),
  changeCode(
    ["HEALTH", "DUES", "RRSP"],
    fc.record({
      benefitSubjectTo: flags,
      taxTreatment: fc.constantFrom("none", "rpp", "union"),
      benefitInCash: fc.boolean(),
    }),
  ),
  changeCode(["OT"], fc.constant({ rateRule: { kind: "multiple", factor: "2", of: "REG" } })),
  changeCode(["VACATION"], fc.constant({ rate: "6", journalize: false })),
  changeEmployee(
    fc.record({
      department: fc.constantFrom("Yard", "Office"),
      province: fc.constantFrom("AB", "QC"),
      surveyType: fc.constant("other"),
    }),
  ),
  changeEmployee(
    fc.constantFrom(
      salaried(300_000),
      hourly("31"),
      { deductions: [] },
      { accumulators: [{ code: "VACATION", pay: "always" }] },
      { tax: { eiExempt: true, cppExempt: true } },
      { status: "on-leave" },
    ),
  ),
  save(
    "company.get",
    "company.save",
    fc.constantFrom({ frequency: "weekly" }, { frequency: "monthly" }, { weeklyHours: "35", eiMultiple: "1.2" }),
  ),
  save(
    "company.levies",
    "company.saveLevies",
    fc.constant({ classes: [{ code: "A", name: "All", province: "ON", rate: "3" }] }),
  ),
  fc.constant(async ({ call }) =>
    call("groups.save", { ...(await call("groups.list", {}))[0], departments: ["Yard"] }),
  ),
);

/** Every report of the last run and of the year, the slips, and a record of employment as it would be filled now. */
async function documentsOf(payroll) {
  const { call } = payroll;
  const documents = {};
  for (const { name, period, family } of await call("reports.list", {})) {
    if (family === "custom" || (period !== "run" && period !== "span")) continue;
    documents[name] = (await payroll.report(name, { run: "2026-2" })).tables;
  }
  for (const form of ["T4", "RL-1"]) documents[form] = (await payroll.slips(form)).map(({ content }) => content);
  for (const { id } of (await call("roe.list", {})).records)
    documents[`roe ${id}`] = (await call("roe.get", { id })).blocks;
  return documents;
}

test("no edit of the set-up changes any report, slip or record of employment of a posted run", async () => {
  const payroll = await filingPayroll();
  await payroll.setUp("company.levies", "company.saveLevies", {
    classes: [{ code: "A", name: "All", province: "ON", rate: "1" }],
  });
  const group = await payroll.call("groups.save", { name: "Covered", departments: ["Office"] });
  await payroll.setUpYear({ dentalGroups: [{ groupId: group.id, dentalCode: "2" }] });
  const people = [
    await payroll.hire(salaried(200_000, { ...WITH_PLANS, department: "Office" })),
    await payroll.hire(hourly("20", { ...WITH_PLANS, province: "QC", terminationDate: "2026-01-20" })),
  ];
  for (const amount of [1000, 2000]) {
    await payroll.key(people[0], { code: "BONUS", amount });
    await payroll.key(people[1], { code: "REG", hours: "70" }, { code: "OT", hours: "3" }, { code: "VACOUT", amount });
    await payroll.pay();
  }
  for (const { id } of people) await payroll.call("roe.start", { employeeId: id, reason: "A00" });
  const before = await documentsOf(payroll);
  expect(Object.keys(before).length).toBeGreaterThan(12);
  // The edits pile up on one payroll, so that each is also tried on top of the others.
  const holds = async (edits) => {
    for (const apply of edits) await apply(payroll).catch((error) => expect(error.code).toBe("invalid"));
    expect(await documentsOf(payroll)).toEqual(before);
  };
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 6 }), holds), {
    seed: 20_261_223,
    numRuns: 12,
    endOnFailure: true,
  });
});
