import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { deductionCode, newPayroll, salaried } from "../../../testing/payroll.ts";
import { pdfPages, pdfPieces } from "../../../testing/pdf.ts";
import { grouped } from "../grouping.ts";
import { column, textColumn } from "../report.ts";
import { csvOf } from "./csv.ts";
import { pdfOf } from "./pdf.ts";
import { xlsxOf } from "./xlsx.ts";

const columns = [textColumn("name", "Name"), column("amount", "Amount")];
const reportOf = (table) => ({
  title: "Test",
  company: "Acme",
  subtitle: "",
  draft: false,
  date: "2026-01-09",
  fileStem: "test",
  landscape: false,
  tables: [table],
});

test("however many rows there are, a total has a row above it and a heading has one below", async () => {
  for (let count = 36; count <= 46; count += 1) {
    const rows = Array.from({ length: count + 2 }, (_, index) => ({
      name: `Row ${index}`,
      amount: 100,
      group: index < count ? "First" : "Second",
    }));
    const pages = await pdfPages(
      await pdfOf(reportOf(grouped({ columns, rows }, [{ labelOf: ({ group }) => group }])), () => {}),
    );
    for (const page of pages) {
      const body = page.slice(page.indexOf("Name Amount") + 1, -1).join("\n");
      expect(body).toMatch(/^(First|Second)( \(continued\))?\nRow /);
      expect(body).toMatch(/\d\.00$/);
    }
    expect(pages.at(-1).at(-2)).toBe(`Total ${count + 2}.00`);
  }
});

test("60-character names, nine-figure totals and 40 deductions are whole, apart and on the page", async () => {
  const payroll = await newPayroll({
    name: "La Compagnie manufacturière des menuiseries et ébénisteries réunies du Témiscamingue et de l'Abitibi",
  });
  const surname = "Wolfeschlegelsteinhausenbergerdorff-Montgomery-Featherstoneh";
  const codes = Array.from({ length: 40 }, (_, index) => `D${index}`);
  for (const code of codes)
    await payroll.call("codes.save", deductionCode(code, { name: `Supplementary contribution number ${code}` }));
  const person = salaried(9_000_000_000, {
    surname,
    givenName: "W".repeat(60),
    deductions: codes.map((code) => ({ code, deduction: 100_000_000 })),
  });
  for (let count = 0; count < 2; count += 1) await payroll.hire(person);
  await payroll.pay();
  for (const name of [
    "register",
    "register-detail",
    "stubs",
    "employee-profile",
    "pay-period-summary",
    "department-distribution",
    "cheque-register",
    "labels",
  ]) {
    const pages = await pdfPieces(await payroll.render(name, "pdf"));
    const joined = pages
      .flatMap(({ pieces }) => pieces.map(({ text }) => text))
      .join("")
      .replaceAll(" ", "");
    expect(joined, name).toContain(surname);
    expect(joined, name).not.toContain("…");
    for (const { width, pieces } of pages) {
      for (const piece of pieces) {
        expect(piece.left > 5 && piece.right < width - 5 && piece.size >= 6, `${name}: ${JSON.stringify(piece)}`).toBe(
          true,
        );
        expect(
          pieces.filter(
            (other) =>
              other !== piece &&
              Math.abs(other.y - piece.y) < 3 &&
              other.left < piece.right &&
              other.right > piece.left,
          ),
          name,
        ).toEqual([]);
      }
    }
  }
  const register = (await pdfPages(await payroll.render("register", "pdf"))).flat();
  // Three of the 40 deductions have columns, and the other 37 share one.
  expect(register.join("\n")).toMatch(/Total 0\.00 180,000,000\.00 .* (2,000,000\.00 ){3}74,000,000\.00/);
  const stubs = (await pdfPages(await payroll.render("stubs", "pdf"))).flat();
  expect(stubs.filter((line) => /^Supplementary.* 1,000,000\.00 1,000,000\.00$/.test(line))).toHaveLength(80);
});

test("in a spreadsheet, text that starts like a formula stays text and a negative amount stays a number", async () => {
  const table = { columns, rows: ["=1", "+1", "-1", "@a"].map((name) => ({ name, amount: -150 })) };
  expect(csvOf(table).toString()).toBe("Name,Amount\r\n'=1,-1.50\r\n'+1,-1.50\r\n'-1,-1.50\r\n'@a,-1.50\r\n");
  expect((await readSheet(await xlsxOf(reportOf(table)))).slice(1)).toEqual([
    ["=1", -1.5],
    ["+1", -1.5],
    ["-1", -1.5],
    ["@a", -1.5],
  ]);
});
