import fc from "fast-check";
import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried, sum } from "../../testing/payroll.ts";

const MONTHLY = { frequency: "monthly", firstPayDate: "2026-01-31" };
const stop = (form, date) => ({ form, action: "stop", date });

async function yearOf(details, salary = 300_000) {
  const payroll = await newPayroll(MONTHLY);
  const employee = await payroll.hire(salaried(salary, details));
  // Nobody is paid after their death.
  const pays = (await payroll.payMany(12)).filter(Boolean);
  const months = pays.flatMap(({ cpp, cpp2 }, index) => (cpp + cpp2 > 0 ? index + 1 : []));
  return { payroll, pays, span: [months[0], months.at(-1)], totals: await payroll.totals(employee) };
}

test("a CPT30 stops CPP from the next month, and the review says why", async () => {
  const details = { birthDate: "1960-01-15", tax: { elections: [stop("CPT30", "2026-08-12")] } };
  const { span, totals } = await yearOf(details);
  expect([span, totals.deductions.cpp, totals.bases.pensionable]).toEqual([[1, 8], 128_920, 2_400_000]);
  const payroll = await newPayroll(MONTHLY);
  await payroll.hire(salaried(300_000, details));
  await payroll.payMany(8);
  expect((await payroll.calculate()).warnings).toContainEqual(
    expect.objectContaining({ employee: "1", message: expect.stringMatching(/elected/) }),
  );
});

// At 20,000 a month the maxima are reached: 4,230.45 (QPP, 4,479.30) and 416.00, times the months ÷ 12.
test.each([
  ["turning 18 in March", { birthDate: "2008-03-31" }, 4, 317_284, 31_200],
  ["turning 70 in October", { birthDate: "1956-10-01" }, 1, 352_538, 34_667],
  [
    "a CPT30 revoked in April",
    {
      birthDate: "1959-06-01",
      tax: { elections: [stop("CPT30", "2025-02-01"), { form: "CPT30", action: "restart", date: "2026-04-30" }] },
    },
    5,
    282_030,
    27_733,
  ],
  [
    "a disability pension until June",
    { tax: { disabilities: [{ from: "2025-03-01", to: "2026-06-01" }] } },
    7,
    211_523,
    20_800,
  ],
  ["a death in June", { deathDate: "2026-06-20" }, 1, 211_523, 20_800],
  ["turning 72 in Quebec", { province: "QC", birthDate: "1954-02-01" }, 1, 447_930, 41_600],
  [
    "an RR-50 in June, which prorates nothing",
    { province: "QC", birthDate: "1960-01-01", tax: { elections: [stop("RR-50", "2026-06-10")] } },
    1,
    447_930,
    41_600,
  ],
  ["turning 73 in Quebec", { province: "QC", birthDate: "1953-12-31" }, undefined, 0, 0],
])("%s", async (_name, details, firstMonth, first, second) => {
  const { pays, span } = await yearOf(details, 2_000_000);
  expect([span[0], sum(pays, ({ cpp }) => cpp), sum(pays, ({ cpp2 }) => cpp2)]).toEqual([firstMonth, first, second]);
});

test.each([
  ["turning 70", { birthDate: "1956-10-01" }, [1, 10]],
  [
    "an RR-50 and its revocation",
    {
      province: "QC",
      birthDate: "1959-01-01",
      tax: { elections: [stop("RR-50", "2025-06-10"), { form: "RR-50", action: "restart", date: "2026-03-05" }] },
    },
    [4, 12],
  ],
  ["an RR-50", { province: "QC", birthDate: "1960-01-01", tax: { elections: [stop("RR-50", "2026-06-10")] } }, [1, 6]],
])("%s decides the months that contribute", async (_name, details, months) => {
  expect((await yearOf(details)).span).toEqual(months);
});

test.each([
  [[stop("CPT30", "2024-12-01")], "0.date"],
  [[{ form: "CPT30", action: "restart", date: "2026-01-01" }], "0.action"],
  [[stop("CPT30", "2026-01-05"), { form: "CPT30", action: "restart", date: "2026-09-01" }], "1.date"],
])("the elections %j are refused", async (elections, field) => {
  expect((await refusalOf((await newPayroll()).hire({ birthDate: "1960-01-15", tax: { elections } }))).field).toBe(
    `tax.elections.${field}`,
  );
});

test("a move from Quebec to Ontario changes plans on one record, and credits the QPP already paid", async () => {
  const { pays, totals } = await yearOf({ province: "QC", moves: [{ from: "2026-07-01", province: "ON" }] }, 1_000_000);
  // Six months of 6.3% × 9,708.34 is 3,669.78, which counts as 3,465.90 of the CPP maximum. EI is due on 68,900 in all.
  expect(totals.deductions).toMatchObject({
    qpp: 366_978,
    cpp: 76_455,
    cpp2: 41_600,
    eiQuebec: 78_000,
    ei: 14_507,
    qpip: 25_800,
  });
  expect([pays[5].qpip, pays[6].qpip, totals.bases.quebecTaxable]).toEqual([4300, 0, 6_000_000]);
});

test("a move into Quebec credits the CPP already paid, and a new address alone changes nothing", async () => {
  const { totals } = await yearOf({ moves: [{ from: "2026-07-01", province: "QC" }] }, 1_000_000);
  // Six months of 577.65 count as 3,669.78 of the QPP maximum.
  expect(totals.deductions).toMatchObject({ cpp: 346_590, qpp: 80_952, ei: 97_800, eiQuebec: 11_570 });
  expect((await yearOf({ address: { region: "QC" } })).totals.deductions).not.toHaveProperty("qpp");
});

test("an unplanned 53rd pay gets only what is left of the exemption", async () => {
  const payroll = await newPayroll({ frequency: "weekly", firstPayDate: "2026-01-02" });
  await payroll.hire(salaried(100_000));
  await payroll.payMany(52);
  // 52 × 67.30 leaves 0.40, and 5.95% of 999.60 is 59.48.
  expect(await payroll.calculate({ payDate: "2026-12-31" })).toMatchObject({
    payments: [{ cpp: 5948 }],
    warnings: [{ kind: "unanswered-entitlement" }, { kind: "tax-year" }, { kind: "extra-pay" }],
  });
});

test("work of December that is paid in January has January's rates, year and remittance", async () => {
  const payroll = await newPayroll({ firstPayDate: "2027-01-04", firstPeriodEnd: "2026-12-26" });
  const employee = await payroll.hire(salaried(200_000));
  await payroll.pay();
  expect([
    (await payroll.totals(employee, 2026)).earnings,
    (await payroll.totals(employee, 2027)).deductions.cpp,
  ]).toEqual([{}, 10_726]);
  expect(await payroll.call("remittances.list", {})).toMatchObject([
    { periodStart: "2027-01-01", dueDate: "2027-02-15" },
  ]);
  expect((await payroll.report("remittance")).subtitle).toMatch(/Pays dated.*Jan 4, 2027/);
});

// The year-end check, as the agencies do it from the slips: 2026's published rates, and the exemption for the periods paid.
const PLANS = { ON: { pension: 0.0595, ei: 0.0163, qpip: 0 }, QC: { pension: 0.063, ei: 0.013, qpip: 0.0043 } };

test("a year of any pays leaves CPP, CPP2, EI and QPIP at what the year-end check expects", async () => {
  const amount = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 40_000 }), fc.integer({ min: 1, max: 1_500_000 }));
  const period = fc.record({
    wages: amount,
    more: amount,
    bonus: fc.oneof(fc.constant(0), amount),
    isReversed: fc.integer({ min: 0, max: 9 }).map((n) => n === 9),
  });
  const person = fc.record({
    province: fc.constantFrom("ON", "QC"),
    turns18In: fc.constantFrom(0, 0, 3, 8),
    periods: fc.array(period, { minLength: 12, maxLength: 12 }),
  });
  const holds = async ({ province, turns18In, periods }) => {
    const payroll = await newPayroll({ ...MONTHLY, province });
    const employee = await payroll.hire(hourly("1", { birthDate: turns18In ? `2008-0${turns18In}-15` : "1980-01-01" }));
    let [earned, pensionable, exemption, cheques] = [0, 0, 0, 0];
    for (const [index, { wages, more, bonus, isReversed }] of periods.entries()) {
      await payroll.key(employee, { code: "REG", amount: wages });
      const { run } = await payroll.pay({ type: "normal" });
      if (isReversed && wages > 0) await payroll.reverse(run.name, employee);
      await payroll.key(employee, { code: "REG", amount: more }, { code: "BONUS", amount: bonus });
      if (more + bonus > 0) await payroll.pay({ type: "additional" });
      const first = isReversed ? 0 : wages;
      earned += first + more + bonus;
      cheques += 2;
      if (index < turns18In) continue;
      pensionable += first + more + bonus;
      // A bonus with no regular pay beside it has no exemption.
      exemption += Math.min(29_166, first + (more > 0 ? more + bonus : 0));
    }
    const { pension, ei, qpip } = PLANS[province];
    const share = (12 - turns18In) / 12;
    const expected = {
      first: pension * Math.min(pensionable - exemption, (7_460_000 - 350_000) * share),
      second: 0.04 * Math.max(0, Math.min(pensionable, 8_500_000 * share) - 7_460_000 * share),
      ei: ei * Math.min(earned, 6_890_000),
      qpip: qpip * Math.min(earned, 10_300_000),
    };
    const { deductions, employer } = await payroll.totals(employee);
    const taken = (totals, ...codes) => sum(codes, (code) => totals[code] ?? 0);
    const actual = {
      first: taken(deductions, "cpp", "qpp"),
      second: taken(deductions, "cpp2", "qpp2"),
      ei: taken(deductions, "ei", "eiQuebec"),
      qpip: taken(deductions, "qpip"),
    };
    // Each cheque is rounded to the cent, and Quebec never rounds down to nothing.
    for (const key of Object.keys(expected))
      expect(Math.abs(actual[key] - expected[key]), key).toBeLessThanOrEqual(cheques * (province === "QC" ? 1 : 0.5));
    expect(taken(employer, "cpp", "cpp2", "qpp", "qpp2")).toBe(actual.first + actual.second);
  };
  await fc.assert(fc.asyncProperty(person, holds), { seed: 20_261_221, numRuns: 25 });
});
