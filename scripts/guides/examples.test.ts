import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hours, paidFor } from "../../core/testing/correcting.ts";
import { ACCOUNT, BANK_PROFILE, hourly, scratchFolder } from "../../core/testing/payroll.ts";
import { proposingPayroll } from "../../core/testing/proposals.ts";

// The examples of docs/guides. Each was worked apart from the product, and the guide shows its working.

/** Expects the product's cents to be the worked ones, and the guide to quote each of them in both languages. */
function expectExample(guide, actual, worked) {
  expect(actual).toEqual(worked);
  for (const [folder, locale] of [
    ["", "en-CA"],
    ["fr/", "fr-CA"],
  ]) {
    const text = readFileSync(new URL(`../../docs/guides/${folder}${guide}.md`, import.meta.url), "utf8");
    const dollars = new Intl.NumberFormat(locale, { style: "currency", currency: "CAD" });
    expect(worked.map((cents) => dollars.format(cents / 100)).filter((amount) => !text.includes(amount))).toEqual([]);
  }
}

const COOK = { ...hourly("20"), birthDate: "1990-01-01", startDate: "2025-06-02" };

async function withMaya(company = {}) {
  const payroll = await proposingPayroll(company);
  const maya = await payroll.hire(COOK);
  return {
    ...payroll,
    maya,
    work: (pays) => payroll.payHours(pays, "80", maya),
    async payOne(lines, setUp) {
      if (setUp) await payroll.call("runs.setUp", setUp);
      if (lines) await payroll.key(maya, ...lines);
      return (await payroll.pay()).payments[0];
    },
    held: async () => (await payroll.totals(maya)).accumulators.VACATION,
  };
}

test("a yearly salary", async () => {
  const { hire, calculate } = await proposingPayroll();
  await hire({ earnings: [{ code: "SALARY", amount: 5_200_000, per: "year" }] });
  expectExample("set-up", [(await calculate()).payments[0].gross], [200_000]);
});

test("a first pay, and a bonus after it", async () => {
  const { payOne, totals, maya } = await withMaya();
  const { gross, net } = await payOne(hours(80));
  const first = (await totals(maya)).deductions;
  // T4127, January 2026. The year's income is 26 × (1,600 − 14.65) = 41,219.10, and CPP and EI give credits on 2,564.02.
  // Federal: 14% × (41,219.10 − 16,452 − 2,564.02 − 1,501) ÷ 26.
  // Ontario: (5.05% × (41,219.10 − 12,989 − 2,564.02) + a health premium of 450) ÷ 26.
  const withheld = [first.cpp, first.ei, first.federalTax, first.provincialTax];
  expectExample("run-a-pay", [gross, ...withheld, net], [160_000, 8719, 2608, 11_147, 6716, 130_810]);
  expectExample("add-an-employee", [gross, net], [160_000, 130_810]);

  const bonus = await payOne([{ code: "BONUS", amount: 50_000 }], { type: "additional" });
  const after = (await totals(maya)).deductions;
  const added = (code) => after[code] - first[code];
  // The tax is 14% and 5.05% of what is left after CPP and EI: 64.69 + 23.34.
  const tax = added("federalTax") + added("provincialTax");
  expectExample("bonus", [added("cpp"), added("ei"), tax, bonus.net], [2975, 815, 8803, 37_407]);
});

async function t4Boxes(call) {
  await call("slips.create", { year: 2026 });
  const [{ id }] = (await call("slips.list", { year: 2026 })).slips;
  const { boxes } = (await call("slips.get", { id })).content;
  return [boxes[14], boxes[16], boxes[18]];
}

test("a whole year's T4", async () => {
  const { call, work } = await withMaya();
  await work(26);
  expectExample("year-end", await t4Boxes(call), [4_160_000, 226_694, 67_808]);
});

test("moving in in November", async () => {
  const { call, work } = await withMaya({ firstPayDate: "2026-11-27" });
  await call("imports.run", {
    kind: "opening-balances",
    base64: btoa("Employee,REG,CPP,EI\n1,36800,2005.37,599.84\n"),
  });
  await work(1);
  expectExample("move-in", await t4Boxes(call), [3_840_000, 209_256, 62_592]);
});

test("Christmas off", async () => {
  const { work, key, maya, list } = await withMaya({ firstPayDate: "2026-11-13" });
  await work(3);
  await key(maya, ...hours(72));
  expectExample(
    "holiday-pay",
    (await list()).map(({ amount }) => amount),
    [16_000],
  );
});

test("five days of ten hours", async () => {
  const { call, maya, payOne, totals } = await withMaya({ firstPeriodEnd: "2026-03-14", firstPayDate: "2026-03-20" });
  const cells = [2, 3, 4, 5, 6].map((day) => ({
    employeeId: maya.id,
    code: "REG",
    date: `2026-03-0${day}`,
    text: "10",
  }));
  await call("timesheets.setCells", { cells });
  const { gross } = await payOne();
  const { REG, OT } = (await totals(maya)).earnings;
  expectExample("overtime", [REG, OT, gross], [88_000, 18_000, 106_000]);
});

test("a week of vacation", async () => {
  const { work, payOne, held } = await withMaya();
  await work(15);
  const before = await held();
  await payOne([...hours(40), ...hours(40, "VAC")]);
  expectExample("vacation", [before, await held()], [96_000, 19_200]);
});

test("a final pay", async () => {
  const { call, maya, work, key, payOne } = await withMaya();
  await work(15);
  await call("leaving.record", { employeeId: maya.id, lastDay: "2026-07-31", reason: "E00" });
  await key(maya, ...hours(40));
  await call("leaving.prepareFinalPay", { employeeId: maya.id, payOut: ["VACATION"], payNow: false });
  expectExample("someone-leaves", [(await payOne()).gross], [179_200]);
});

test("a matched RRSP", async () => {
  const { call, maya, work, totals } = await withMaya();
  const blank = await call("payTypes.blank", { payType: "rrsp", employeeId: maya.id });
  await call("payTypes.give", { ...blank, unit: "percent", percent: "5", matchPercent: "100", matchUpTo: "3" });
  await work(1);
  const [{ owed }] = (await call("payees.list", {})).periods;
  expectExample("benefits-and-deductions", [(await totals(maya)).deductions.RRSP, owed], [8000, 12_800]);
});

test("a raise back-dated over two pays", async () => {
  const { call, maya, work, change, payOne } = await withMaya();
  await work(2);
  await change(maya, { earnings: [{ code: "REG", rate: "20", changes: [{ from: "2025-12-27", rate: "21" }] }] });
  const [{ owed }] = await call("backPay.list", {});
  await call("backPay.decide", { employeeIds: [maya.id], decision: "pay" });
  expectExample("raise", [owed, (await payOne(hours(80))).gross], [16_000, 184_000]);
});

test("four missing hours", async () => {
  const { correct } = await paidFor([76], COOK);
  const { rows } = await correct({ lines: hours(80), payDate: "2026-01-13" });
  const differences = ["REG", "cpp", "ei", "VACATION"].map((code) => rows.find((row) => row.code === code).difference);
  expectExample("correct-a-pay", differences, [8000, 476, 130, 320]);
});

test("one deposit and one cheque", async () => {
  const { call, maya, hire, key, pay } = await withMaya();
  await call("bank.saveProfile", BANK_PROFILE);
  for (const cook of [maya, await hire({ ...COOK, bankAccounts: [ACCOUNT] })]) await key(cook, ...hours(80));
  const [first, second] = (await pay()).payments;
  expectExample("send-out", [(await call("bank.export", {})).total, first.net + second.net], [130_810, 261_620]);
});

test("January's remittance", async () => {
  const { call, work } = await withMaya();
  await work(2);
  const [{ balance, dueDate }] = await call("remittances.list", {});
  expectExample("remit", [balance], [83_120]);
  expect(dueDate).toBe("2026-02-16");
});

test("a restore", async () => {
  const { call, maya, work, totals } = await withMaya();
  const backup = join(scratchFolder(), "first.backup");
  const earned = async () => (await totals(maya)).earnings.REG;
  await work(1);
  await call("backups.make", { path: backup });
  await work(1);
  const before = await earned();
  await call("backups.restore", { backup });
  expectExample("back-up", [before, await earned()], [320_000, 160_000]);
});
