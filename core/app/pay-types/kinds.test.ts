import { describe, expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { centsOf, newSession, salaried } from "../../testing/payroll.ts";

// Each kind is paid as 1,000.00 beside a salary of 2,000.00, in someone's last pay. A row is written from the agencies'
// charts: how the CRA and Quebec withhold (Regular, Bonus, Lump sum, reported Only, or none), what else applies, the
// T4's boxes, the RL-1's, and the ROE's block 17. A figure after `=` is the part of the 1,000.00 that counts.
const EVERYTHING = "cpp qpp ei qpip health qcHealth labour wcb cnesst";
const but = (...left) =>
  EVERYTHING.split(" ")
    .filter((each) => !left.includes(each))
    .join(" ");
const IN_KIND = but("ei", "qpip");
const EARNINGS = [
  ...[
    "wages",
    "overtime",
    "banked-overtime-taken",
    "standby",
    "call-in",
    "paid-leave",
    "wage-loss",
    "vacation-taken",
    "holiday",
  ].map((id) => [id, "RR", `${EVERYTHING} hours`, "14", "A"]),
  ["banked-overtime-paid", "BB", `${EVERYTHING} hours`, "14", "A", "T00"],
  ...["shift-premium", "wage-advance", "salary-continuance", "vacation-each-pay"].map((id) => [
    id,
    "RR",
    EVERYTHING,
    "14",
    "A",
  ]),
  ["commission", "RR", EVERYTHING, "14 42", "A M"],
  ["commission-irregular", "BB", EVERYTHING, "14 42", "A M"],
  ["bonus", "BB", EVERYTHING, "14", "A", "B11"],
  ["retroactive", "BB", EVERYTHING, "14", "A", "J00"],
  ["vacation-paid-out", "BB", EVERYTHING, "14", "A", "vacation"],
  ["sick-credits", "BB", EVERYTHING, "14", "A"],
  ["sick-credits-on-leaving", "LL", "", "67", "O RJ", "I00"],
  ["tips-controlled", "RR", EVERYTHING, "14", "A S"],
  ["pay-in-lieu", "BL", but("qpp", "qcHealth", "cnesst"), "14", "O RJ", "Y00"],
  ["retiring-allowance-eligible", "LL", "", "66", "O RJ", "R00"],
  ["severance", "LL", "", "67", "O RJ", "E00"],
  ["directors-fees", "RR", but("ei", "labour", "wcb", "cnesst"), "14", "A"],
  ["parental-top-up", "RR", IN_KIND, "14", "A", "U12"],
  ["sub-plan", "RR", but("ei", "qpip", "wcb", "cnesst"), "14", "A", "U13"],
  ["wcb-top-up", "RR", IN_KIND, "14", "A"],
  ["death-benefit", "OO", "", "106", "O RK"],
  ...["wcb-advance", "mileage", "expenses"].map((id) => [id, "--", "", "", ""]),
  ...["car-allowance", "allowance", "ei-reduction-share"].map((id) => [id, "RR", EVERYTHING, "14 40", "A L"]),
  ["gift-cash", "BB", EVERYTHING, "14 40", "A L", "B11"],
];
const BENEFITS = [
  ["tips-declared", "RR", EVERYTHING, "14", "A S"],
  ["tips-allocated", "-R", "qpp qcHealth labour cnesst", "", "A T"],
  ...["tips-direct", "disability-plan", "phone-work"].map((id) => [id, "--", "", "", ""]),
  ["company-car", "RR", IN_KIND, "14 34", "A W"],
  ...["group-life", "accident-insurance", "parking", "gift-card"].map((id) => [id, "RR", IN_KIND, "14 40", "A L"]),
  ["health-plan", "-R", "qpp qcHealth labour cnesst", "", "A J"],
  ["rrsp-employer", "OO", EVERYTHING, "14 40", "A L"],
  ["rrsp-employer-restricted", "OO", IN_KIND, "14 40", "A L"],
  // The pension adjustment is held to 18% of the year's pay of 2,000.00.
  ["pension-employer", "--", "", "52=360", ""],
  ...["tfsa-employer", "loan-forgiven"].map((id) => [id, "RR", EVERYTHING, "14 40", "A L"]),
  ["labour-fund-employer", "RR", "cpp", "14 40", "A L G-1"],
  ["phone-personal", "RR", but("ei"), "14 40", "A L"],
  ["gift-in-kind", "RR", IN_KIND, "14 40", "A L", undefined, 500],
  ["board-and-lodging", "RR", EVERYTHING, "14 30", "A V"],
  ["board-special-site", "--", "", "31", "V-1"],
  ["northern-travel", "RR", IN_KIND, "14 32", "A K"],
  ["loan-benefit", "RR", IN_KIND, "14 36", "A L"],
  ["stock-option", "BB", IN_KIND, "14 38 39=500", "A L L-9=250"],
  ["transit-pass", "R-", "cpp health wcb cnesst", "14 40", ""],
];
// Deductions are 100.00: whether each lowers federal tax and Quebec's, and its boxes.
const DEDUCTIONS = [
  ["pension", "savings", "20 52", "D"],
  ...["rrsp", "prpp", "fhsa"].map((id) => [id, "savings", "", ""]),
  ["rca", "savings", "20", "D D-1"],
  ["union-dues", "dues", "44", "F"],
  ["charity", "none", "46", "N"],
  ["health-premium", "none", "85", "235"],
  ["labour-fund", "credit", "", ""],
  ...["support-order", "garnishment", "other-deduction"].map((id) => [id, "none", "", ""]),
  ["wcb-repaid", "none", "77", "A-3"],
];
const ROWS = { earning: EARNINGS, benefit: BENEFITS, deduction: DEDUCTIONS };
const [SALARY, AMOUNT] = [200_000, 100_000];
const CONTRIBUTION_BOXES = "16 16A 17 17A 18 22 022 24 26 55 56 27 27A 19 BA BB C E G H I".split(" ");

test("the catalogue has each kind once, explained in both languages with its source", async () => {
  const listed = await newSession().call("payTypes.list", {});
  const expected = Object.entries(ROWS).flatMap(([kind, rows]) => rows.map(([id]) => `${id} ${kind}`));
  expect(listed.map(({ id, kind }) => `${id} ${kind}`).sort()).toEqual(expected.sort());
  expect(listed.filter(({ name, explanation, source }) => !name || !explanation.endsWith(".") || !source)).toEqual([]);
  expect(listed.find(({ id }) => id === "tips-controlled").unconfirmed).toEqual(["RL-1 box"]);
});

/** The boxes that a row expects, over those of the salary alone. */
function boxesOf(listed, amount, salaryBox) {
  const boxes = { [salaryBox]: SALARY };
  for (const [box, dollars] of listed
    .split(" ")
    .filter(Boolean)
    .map((each) => each.split("=")))
    boxes[box] = (boxes[box] ?? 0) + (dollars ? dollars * 100 : amount);
  return boxes;
}

describe.each(["ON", "QC"])("in %s", (province) => {
  const inQuebec = province === "QC";

  async function payEach(rows, give) {
    const payroll = await filingPayroll({ province });
    const { call } = payroll;
    await payroll.setUp("company.levies", "company.saveLevies", {
      classes: [{ province, code: "ALL", name: "All", rate: "1" }],
      healthTaxes: [{ province, payroll: 1_000_000_000 }],
      labourStandards: inQuebec,
    });
    const people = [];
    for (const [index, [payType]] of rows.entries()) {
      const employee = await payroll.hire(salaried(SALARY, { startDate: "2025-12-27", terminationDate: "2026-01-09" }));
      await call("codes.addTyped", { payType, code: `K${index}` });
      await give(payroll, employee, `K${index}`, rows[index]);
      people.push(employee);
    }
    const { payments } = await payroll.pay();
    const slips = [...(await payroll.slips("T4")), ...(await payroll.slips("T4A")), ...(await payroll.slips("RL-1"))];
    const onSlips = (employee, isQuebecs) =>
      Object.fromEntries(
        slips
          .filter(({ content, form }) => content.number === employee.number && (form === "RL-1") === isQuebecs)
          .flatMap(({ content }) => Object.entries(content.boxes)),
      );
    const reconciled = await payroll.rows("year-end-balance");
    expect(reconciled.filter(({ unexplained }) => Number(unexplained) !== 0)).toEqual([]);
    expect((await call("payroll.verify", {})).sound).toBe(true);
    return {
      payroll,
      of: (index) => ({
        employee: people[index],
        payment: payments.find(({ employeeId }) => employeeId === people[index].id),
        t4: onSlips(people[index], false),
        rl1: onSlips(people[index], true),
      }),
    };
  }

  const withoutContributions = (boxes) =>
    Object.fromEntries(Object.entries(boxes).filter(([box]) => !CONTRIBUTION_BOXES.includes(box)));
  const statutory = (call, given) =>
    call("deductions.calculate", { payDate: "2026-01-09", province, periodsPerYear: 26, gross: "2000", ...given });

  test.each(["earning", "benefit"])("each %s, from the pay to the slips and the ROE", async (kind) => {
    const rows = ROWS[kind];
    const { payroll, of } = await payEach(rows, ({ key, override }, employee, code, [, , applies]) =>
      kind === "earning"
        ? key(employee, { code, amount: AMOUNT, hours: applies.includes("hours") ? "10" : null })
        : override(employee, { deductions: [{ code, benefit: AMOUNT }] }),
    );
    for (const [index, [id, methods, applies, t4Boxes, rl1Boxes, block, dollars = 1000]] of rows.entries()) {
      const { employee, payment, t4, rl1 } = of(index);
      const amount = dollars * 100;
      const base = (name) => SALARY + (applies.split(" ").includes(name) ? amount : 0);
      const pensionable = base(inQuebec ? "qpp" : "cpp");
      const { employer } = await payroll.totals(employee);
      expect
        .soft(
          {
            gross: payment.gross,
            cpp: payment.cpp,
            ei: payment.ei,
            qpip: payment.qpip,
            wcb: employer.wcb,
            healthTax: employer.healthTax,
            labour: employer.labourStandards ?? 0,
          },
          id,
        )
        .toEqual({
          gross: SALARY + (kind === "earning" ? AMOUNT : 0),
          cpp: Math.round((pensionable - 13_461) * (inQuebec ? 0.063 : 0.0595)),
          ei: Math.round(base("ei") * (inQuebec ? 0.013 : 0.0163)),
          qpip: inQuebec ? Math.round(base("qpip") * 0.0043) : 0,
          wcb: base(inQuebec ? "cnesst" : "wcb") / 100,
          healthTax: Math.round(inQuebec ? base("qcHealth") * 0.0426 : base("health") * 0.0195),
          labour: inQuebec ? Math.round(base("labour") * 0.0006) : 0,
        });
      expect
        .soft([withoutContributions(t4), t4[24], t4[26]], id)
        .toEqual([boxesOf(t4Boxes, amount, "14"), base("ei"), pensionable]);
      if (inQuebec)
        expect
          .soft([withoutContributions(rl1), rl1.G, rl1.I], id)
          .toEqual([boxesOf(rl1Boxes, amount, "A"), pensionable, base("qpip")]);

      // The case has full contributions on the amount or none, so their credits differ by a few dollars at most.
      for (const [tax, method, share] of [
        ["federalTax", methods[0], 0.5],
        ["provincialTax", methods[inQuebec ? 1 : 0], inQuebec ? 0.75 : 0.5],
      ]) {
        const taxed = id === "stock-option" ? dollars * share : dollars;
        const given = {
          R: { gross: String(2000 + taxed) },
          B: { bonus: String(taxed) },
          L: { lumpSum: String(taxed) },
        }[method];
        const expected = centsOf((await statutory(payroll.call, given))[tax]);
        const isExact = applies.startsWith(EVERYTHING) && method !== "O" ? true : applies === "";
        expect.soft(Math.abs(payment[tax] - expected), `${id} ${tax}`).toBeLessThanOrEqual(isExact ? 0 : 1400);
      }

      const { blocks } = await payroll.call(
        "roe.get",
        await payroll
          .call("roe.start", { employeeId: employee.id, reason: "A00" })
          .then(({ id: roe }) => ({ id: roe })),
      );
      expect
        .soft(
          [
            blocks.periods[0].amount,
            blocks.hours,
            blocks.vacation.amount,
            blocks.otherMonies.map(({ code, amount: paid }) => [code, paid]),
          ],
          id,
        )
        .toEqual([
          base("ei"),
          applies.includes("hours") && !block ? 90 : 80,
          block === "vacation" ? AMOUNT : 0,
          block && block !== "vacation" ? [[block, AMOUNT]] : [],
        ]);
    }
  });

  test("each deduction, from the pay to the slips", async () => {
    const { payroll, of } = await payEach(DEDUCTIONS, ({ override }, employee, code) =>
      override(employee, { deductions: [{ code, deduction: 10_000 }] }),
    );
    const cases = {
      none: {},
      savings: { rrsp: "100" },
      dues: { unionDues: "100" },
      credit: { labourFundShares: "100" },
    };
    for (const [index, [id, lowers, t4Boxes, rl1Boxes]] of DEDUCTIONS.entries()) {
      const { payment, t4, rl1 } = of(index);
      const expected = await statutory(payroll.call, cases[lowers]);
      const withheld = ["federalTax", "provincialTax", "cpp", "ei", "qpip"].map((key) => centsOf(expected[key]));
      expect
        .soft([payment.federalTax, payment.provincialTax, payment.cpp, payment.ei, payment.qpip, payment.net], id)
        .toEqual([...withheld, withheld.reduce((net, each) => net - each, SALARY - 10_000)]);
      expect.soft([withoutContributions(t4), t4[24]], id).toEqual([boxesOf(t4Boxes, 10_000, "14"), SALARY]);
      if (inQuebec) expect.soft(withoutContributions(rl1), id).toEqual(boxesOf(rl1Boxes, 10_000, "A"));
    }
  });
});
