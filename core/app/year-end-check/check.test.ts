import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { bytesOf, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const COMPLETE = { birthDate: "1980-01-01", startDate: "2026-11-01" };
const NOVEMBER = { frequency: "monthly", firstPayDate: "2026-11-30" };

/** On 5,000.00 a month, CPP is 280.15 and EI 81.50. */
async function withheld(statutory, details = {}) {
  const payroll = await filingPayroll(NOVEMBER);
  const employee = await payroll.hire(salaried(500_000, { ...COMPLETE, ...details }));
  await payroll.override(employee, { statutory });
  await payroll.pay();
  return {
    ...payroll,
    employee,
    check: () => payroll.call("yearEnd.check", {}),
    remedy: (plan, remedy) => payroll.call("totals.remedyPier", { year: 2026, employeeId: employee.id, plan, remedy }),
    boxes: async () => (await payroll.slips())[0].content.boxes,
  };
}
const usualNet = async () => (await (await withheld({})).calculate()).payments[0].net;

test("too little CPP is found from November, counts as a warning, and is taken from the next pay", async () => {
  const payroll = await withheld({ cpp: 18_015 });
  expect(await payroll.check()).toMatchObject({
    year: 2026,
    pier: [{ key: "cpp", difference: -10_000, remedies: ["take", "bear"] }],
    setUp: [],
  });
  expect((await payroll.call("yearEnd.checklist", { year: 2026 })).warnings).toBe(1);
  await payroll.remedy("cpp", "take");
  expect(await payroll.boxes()).toMatchObject({ 14: 500_000, 16: 28_015, 27: 28_015 });
  expect((await refusalOf(payroll.remedy("cpp", "take"))).code).toBe("wrong-state");
  expect((await payroll.pay()).payments[0].net).toBe((await usualNet()) - 10_000);
  expect((await payroll.check()).pier).toEqual([]);
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("too much EI is refunded on the next pay, with the employer's share", async () => {
  const payroll = await withheld({ ei: 13_150 });
  await payroll.remedy("ei", "refund");
  expect(await payroll.boxes()).toMatchObject({ 18: 8150, 19: 11_410 });
  expect((await payroll.pay()).payments[0].net).toBe((await usualNet()) + 5000);
  expect((await payroll.totals(payroll.employee)).arrears).toEqual({});
});

test("what the employer bears is income, with contributions of its own, and costs the employee nothing", async () => {
  const payroll = await withheld({ cpp: 18_015 });
  await payroll.remedy("cpp", "bear");
  // 100.00 ÷ (1 − 5.95% − 1.63%) is 108.20: 6.44 of CPP and 1.76 of EI.
  expect(await payroll.boxes()).toMatchObject({ 14: 510_820, 40: 10_820, 16: 28_659, 18: 8326 });
  expect((await payroll.check()).pier).toEqual([]);
  expect((await payroll.calculate()).payments[0].net).toBe(await usualNet());
});

test("a leaver has nothing to take it from, but is paid a refund", async () => {
  const payroll = await withheld({ cpp: 18_015, ei: 13_150 }, { terminationDate: "2026-11-30" });
  expect((await payroll.check()).pier.map(({ remedies }) => remedies)).toEqual([["bear"], ["refund"]]);
  await payroll.remedy("ei", "refund");
  expect((await payroll.pay()).payments).toMatchObject([{ ei: -5000, net: 5000 }]);
  expect((await payroll.boxes())[18]).toBe(8150);
});

test("a benefit with nothing recorded is listed until the benefits are ticked, and set-up gaps count too", async () => {
  const payroll = await withheld({}, { birthDate: null });
  await payroll.call("codes.addTyped", { payType: "group-life", code: "LIFE" });
  await payroll.change(payroll.employee, { deductions: [{ code: "LIFE" }] });
  expect(await payroll.check()).toMatchObject({
    benefits: [{ kind: "unrecorded-benefit" }],
    setUp: [{ kind: "no-birth-date" }],
  });
  await payroll.call("yearEnd.tick", { year: 2026, step: "benefits" });
  expect((await payroll.call("yearEnd.checklist", { year: 2026 })).warnings).toBe(1);
});

test("names in the XML keep only the CRA's accents", async () => {
  const address = { street: "12–14 Rue de l’Œuvre", city: "Lévis", region: "QC", postalCode: "G6V 1A1" };
  const payroll = await withheld({}, { surname: "Nguyễn", givenName: "Đức Ánh", address });
  for (const surname of ["Lebœuf", "D’Arcy", "CŒUR-CÔTÉ", "Müller"]) await payroll.hire(salaried(100_000, { surname }));
  await payroll.pay();
  const xml = bytesOf((await payroll.call("slips.export", { year: 2026 })).file).toString();
  expect([...xml.matchAll(/<snm>(.*)</g)].map(([, name]) => name)).toEqual([
    "Nguyen",
    "Leboeuf",
    "D'Arcy",
    "COEUR-CÔTÉ",
    "Muller",
  ]);
  expect(xml).toMatch(/<gvn_nm>Duc<.*<init>A<.*>12-14 Rue de l'Oeuvre<.*>Lévis</s);
});

test("each employee has a statement in their language, and the accountant one zip", async () => {
  const payroll = await withheld({}, { language: "fr" });
  await payroll.pay();
  const [page, ...others] = await pdfPages(await payroll.render("year-statement", "pdf", { year: 2026 }));
  expect([page.join("\n"), others]).toEqual([
    expect.stringMatching(/Relevé de l’année.*Salaire.*10\s000,00.*RPC.*560,30/s),
    [],
  ]);
  const files = unzipSync(bytesOf(await payroll.call("yearEnd.pack", { year: 2026 })));
  const named = (pattern) => Object.keys(files).find((name) => pattern.test(name));
  for (const pattern of [/register.*xlsx/, /T4 slips.*pdf/, /T4 summary/, /Remittances.*pdf/])
    expect(named(pattern), String(pattern)).toBeDefined();
  expect(named(/RL-1|T4A/)).toBeUndefined();
  expect(Buffer.from(files[named(/Journal.*csv/)]).toString()).toMatch(
    /5410,.*5000.00.*2026-1\b.*5410,.*5000.00.*2026-2\b/s,
  );
});
