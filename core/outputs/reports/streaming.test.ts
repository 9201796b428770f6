import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { csvOf } from "../../platform/documents/formats/csv.ts";
import { column, textColumn } from "../../platform/documents/report.ts";
import { newSession, scratchFolder } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const STUBS = { name: "stubs", format: "pdf" };

async function paidSample() {
  const { call } = newSession();
  await call("payroll.createSample", { path: join(scratchFolder(), "a.payroll"), employees: 120, runs: 1 });
  return call;
}

test("stubs leave in pieces while later ones are still to be drawn, and the pieces make the whole file", async () => {
  const call = await paidSample();
  let toDraw = 0;
  const pieces = [];
  const rest = await call(
    "reports.render",
    STUBS,
    (done, total) => {
      toDraw = total - done - 1;
    },
    (piece) => pieces.push({ base64: piece.toString("base64"), toDraw }),
  );
  expect(pieces[0].toDraw).toBeGreaterThan(0);
  const joined = [...pieces, rest].map(({ base64 }) => base64).join("");
  expect(joined).toBe((await call("reports.render", STUBS)).base64);
  expect((await pdfPages(Buffer.from(joined, "base64"))).length).toBeGreaterThan(100);
});

test("an outlet that fails, as a full disk would, fails the report", async () => {
  const call = await paidSample();
  const full = () => {
    throw new Error("no room");
  };
  await expect(call("reports.render", STUBS, undefined, full)).rejects.toThrow("no room");
});

test("a long CSV leaves in pieces, and an accent in its last row still gives it a byte-order mark", () => {
  const names = [...Array.from({ length: 9000 }, (_, index) => `Employee ${index}`), "Zoë"];
  const table = {
    columns: [textColumn("name", "Name"), column("amount", "Amount")],
    rows: names.map((name) => ({ name, amount: -150 })),
  };
  const pieces = [];
  const rest = csvOf(table, undefined, (piece) => pieces.push(piece));
  const text = Buffer.concat([...pieces, rest]).toString();
  expect([pieces.length > 1, text.lastIndexOf("\ufeff")]).toEqual([true, 0]);
  expect(parse(text, { bom: true })).toEqual([["Name", "Amount"], ...names.map((name) => [name, "-1.50"])]);
});
