import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { switchLanguage } from "../../platform/store/language.ts";
import { bytesOf, earningCode, newPayroll, newSession, refusalOf, scratchFolder } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { parseHours } from "../../values/hours.ts";
import { parseAmount, parseNumber } from "../../values/numbers.ts";

afterEach(() => switchLanguage("en"));

test("in French a comma is the decimal mark, and a point still is one", () => {
  expect(parseNumber("17,125")).toBe("17125");
  switchLanguage("fr");
  expect([
    parseNumber("17,125"),
    parseNumber("17.125"),
    parseHours("7,125"),
    parseAmount("1\u00a0234,50"),
    parseAmount("1,234.50"),
  ]).toEqual(["17.125", "17.125", "7.125", 123_450, 123_450]);
});

test("the language changes no pay, and no file that another program reads", async () => {
  const folder = scratchFolder();
  const { call } = newSession();
  await call("payroll.createSample", { path: join(folder, "sample.payroll"), runs: 2 });
  const filter = {
    conditions: [
      { formula: "Status", value: "Active" },
      { formula: "Gross", test: ">", value: "2,000" },
    ],
  };
  await call("customReports.save", { name: "Mine", source: "employees", columns: [{ formula: "Number" }], filter });
  async function filesIn(language) {
    const path = join(folder, `${language}.payroll`);
    copyFileSync(join(folder, "sample.payroll"), path);
    await call("payroll.open", { path });
    await call("language.set", { language });
    await call("runs.calculate", {});
    await call("runs.post", {});
    await call("cheques.print", { firstNumber: 1 });
    const textOf = (answer) => bytesOf(answer.file ?? answer).toString();
    const rowsOf = async (name) =>
      JSON.parse(textOf(await call("reports.render", { name, format: "json" }))).tables[0].rows;
    const files = {
      register: await rowsOf("register"),
      custom: await rowsOf("Mine"),
      bank: textOf(await call("bank.export", {})),
      cheques: textOf(await call("reconciliation.export", {})),
      employees: textOf(await call("exports.run", { profile: "employees" })),
      t4: textOf(await call("slips.export", { year: 2026, form: "T4" })).replace(/<sbmt_ref_id>\w+/, ""),
      roe: textOf(await call("roe.issue", { employeeIds: [2], reason: "A00" })),
    };
    for (const format of ["csv", "iif", "xero"])
      files[format] = await call("journal.export", { run: "2026-2", toRun: "2026-3", combined: true, format }).then(
        textOf,
      );
    return files;
  }
  const english = await filesIn("en");
  expect(english.custom.length).toBeGreaterThan(3);
  expect(await filesIn("fr")).toEqual(english);
});

test("messages and reports are in French, and a company's own names stay as they were typed", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("P", { name: "Premium" }));
  await payroll.call("codes.save", earningCode("N", { name: "Night shift", frenchName: "Quart de nuit" }));
  await payroll.hire({ language: "fr", earnings: ["SALARY", "P", "N"].map((code) => ({ code, amount: 100_000 })) });
  await payroll.pay();
  await payroll.call("language.set", { language: "fr" });
  const text = async (name) =>
    (await pdfPages(await payroll.render(name, "pdf")))[0].join("\n").replace(/[^\S\n]/g, " ");
  expect(await text("stubs")).toMatch(/Salaire 1 000,00.*\nPremium 1 000,00.*\nQuart de nuit 1 000,00/);
  expect(await text("register")).toMatch(/9 janv\. 2026[\s\S]*Total 0,00 3 000,00/);
  expect((await refusalOf(payroll.hire({ sin: "1" }))).message).toMatch(/NAS/);
});
