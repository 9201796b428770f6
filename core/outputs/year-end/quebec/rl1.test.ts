import { expect, test } from "vitest";
import { filingPayroll } from "../../../testing/filing.ts";
import { bytesOf, refusalOf, salaried } from "../../../testing/payroll.ts";
import { pdfPages } from "../../../testing/pdf.ts";

const COMPANY = { province: "QC", frequency: "monthly", firstPayDate: "2026-01-31" };
const ADDRESS = { street: "1, rue Exemple", city: "Québec", region: "QC", postalCode: "G1A 1A1" };
const NUMBERS = {
  transmitter: "NP000000",
  firstSlip: "10000001",
  certification: "RQ-26-01-000",
  partnerId: "0".repeat(16),
  productId: "0".repeat(16),
};

async function paidInQuebec(...salaries) {
  const payroll = await filingPayroll(COMPANY);
  await payroll.setUp("company.get", "company.save", { quebecAccount: "0000000000RS0001", address: ADDRESS });
  const people = [];
  for (const salary of salaries) people.push(await payroll.hire(salaried(salary)));
  async function write(input = NUMBERS) {
    const written = await payroll.call("slips.exportRl1", { year: 2026, ...input });
    return { ...written, xml: bytesOf(written.file).toString().replace(/\n\s*/g, "") };
  }
  const file = async (input) => {
    const written = await write(input);
    await payroll.call("slips.markFiled", { id: written.id });
    return written;
  };
  const print = async (name) => (await pdfPages(await payroll.render(name, "pdf", { year: 2026 }))).flat().join("\n");
  const summary = async () =>
    Object.fromEntries(
      (await payroll.rows("rl-1-summary", {}, 2)).map((row) => [row.line || row.description, row.amount ?? row.figure]),
    );
  return { ...payroll, people, write, file, print, summary };
}
const all = (xml, name) => [...xml.matchAll(new RegExp(`<${name}>([^<]*)<`, "g"))].map(([, text]) => text);

test("with no certification there is no file, copies say so, and keyed slips are amended on the worksheet", async () => {
  const payroll = await paidInQuebec(500_000);
  await payroll.pay();
  const { problems } = await refusalOf(payroll.write({ transmitter: "NP000000" }));
  expect(problems.map(({ field }) => field)).toEqual(["firstSlip", "certification", "partnerId", "productId"]);
  expect(await payroll.print("rl-1-copies")).toMatch(/not an official slip.*5,000\.00/s);
  await payroll.call("slips.markRl1Keyed", { year: 2026 });
  expect((await payroll.slips("RL-1"))[0].status).toBe("filed");
  await payroll.pay();
  expect(await payroll.print("rl-1")).toContain("AMENDED");
  expect((await refusalOf(payroll.write())).message).toContain("entered online");
});

test("slips are numbered with their check digit, then amended and cancelled in files of their own", async () => {
  const payroll = await paidInQuebec(500_000, 300_000);
  await payroll.pay();
  const draft = await payroll.write();
  const original = await payroll.file({});
  expect([original.xml, original.file.fileName]).toEqual([draft.xml, "26000000001.xml"]);
  // 10,000,001 is 7 × 1,428,571 + 4.
  expect(all(original.xml, "NoReleve")).toEqual(["100000014", "100000025"]);
  expect(original.xml).toContain("<A_RevenuEmploi>5000.00</A_RevenuEmploi><BA_CotisationRRQ>296.63<");
  expect(await payroll.print("rl-1-copies")).toContain("100000025");

  const [first, second] = await payroll.slips("RL-1");
  await payroll.edit(first, { O: 1_500_000 });
  await payroll.call("slips.delete", { id: second.id });
  expect((await refusalOf(payroll.write())).message).toContain("Box O differs from its codes by 15,000.00");
  // Revenu Québec's example of two sources.
  await payroll.edit(first, { RJ: 1_000_000, RC: 500_000 });
  const amended = await payroll.file();
  const names = ["TypeEnvoi", "NoReleve", "NoReleveDerniereTrans", "SourceCaseO", "CodeRensCompl", "DonneeRensCompl"];
  expect(names.map((name) => all(amended.xml, name).join())).toEqual([
    "4",
    "100000036",
    "100000014",
    "RZ",
    "RZ-RJ,RZ-RC",
    "10000.00,5000.00",
  ]);
  const cancelled = await payroll.file();
  expect([cancelled.file.fileName, all(cancelled.xml, "TypeEnvoi"), all(cancelled.xml, "NoReleve")]).toEqual([
    "26000000003.xml",
    ["6"],
    ["100000025"],
  ]);
  expect(cancelled.xml).not.toContain("Montants");
  expect((await payroll.write()).warnings).toEqual([expect.stringContaining("do not send it again")]);
});

test("a fifth code takes another slip, and numbers outlive a restore and stop with their series", async () => {
  const payroll = await paidInQuebec(500_000);
  await payroll.pay();
  await payroll.edit((await payroll.slips("RL-1"))[0], { "A-1": 100, "A-2": 200, "A-4": 300, "A-5": 400, 235: 500 });
  const { path: backup } = await payroll.call("backups.temporary", {});
  const { xml } = await payroll.write();
  expect([all(xml, "NbReleves"), all(xml, "A_RevenuEmploi"), all(xml, "CodeRensCompl").at(-1)]).toEqual([
    ["2"],
    ["5000.00"],
    "235",
  ]);
  await payroll.call("backups.restore", { backup });
  await payroll.call("yearEnd.saveQuebec", { year: 2026, ...NUMBERS, lastSlip: "10000003" });
  expect((await refusalOf(payroll.write())).message).toContain("runs out");
  await payroll.call("yearEnd.saveQuebec", { year: 2026, ...NUMBERS, version: 1 });
  const again = await payroll.write();
  expect([all(again.xml, "NoReleve"), again.warnings[0]]).toEqual([
    ["100000036", "100000040"],
    expect.stringContaining("restored"),
  ]);
});

test("the summary has the year's real health fund rate, labour standards and the training levy", async () => {
  const payroll = await paidInQuebec(225_000_000, 5_000_000);
  await payroll.setUp("company.levies", "company.saveLevies", {
    healthTaxes: [{ province: "QC", payroll: 50_000_000 }],
  });
  await payroll.pay();
  await payroll.call("yearEnd.saveQuebec", { year: 2026, trainingSpending: 1_500_000, trainingCarried: 200_000 });
  expect(await payroll.summary()).toMatchObject({
    // 0.602% of 103,000 and 50,000.
    29: "921.06",
    50.1: "2300000.00",
    // 1.2662 + 0.3838 × 2.3, where the year accrued at 1.65%.
    54: "2.15%",
    55: "49450.00",
    61: "153000.00",
    63: "91.80",
    "Training contribution (WSDRF)": "6000.00",
    // 49,450.00 − 37,950.00 + 91.80 + 6,000.00.
    "Balance due": "17591.80",
  });
  expect((await payroll.rows("rl-1-summary", {}, 1))[0]).toMatchObject({ line: "5", healthFund: "37950.00" });
  expect(await payroll.print("rl-1-summary")).toContain("17,591.80");
});

test("a benefit with no cash to take QPP from leaves box G for code G-1", async () => {
  const payroll = await paidInQuebec(500_000);
  const [employee] = payroll.people;
  await payroll.call("codes.addTyped", { payType: "group-life", code: "LIFE" });
  await payroll.pay();
  await payroll.change(employee, { earnings: [] });
  await payroll.override(employee, { deductions: [{ code: "LIFE", benefit: 100_000 }] });
  await payroll.pay();
  expect((await payroll.slips("RL-1"))[0].content.boxes).toMatchObject({
    A: 600_000,
    L: 100_000,
    G: 500_000,
    "G-1": 100_000,
  });
  expect(await payroll.rows("pier")).toEqual([]);
});
