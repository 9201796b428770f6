import { join } from "node:path";
import { unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { shownCell } from "../../platform/documents/cells.ts";
import { bytesOf, newPayroll, newSession, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

/** On paper, the detailed register has one line for a cost or an accrual that is shared among departments. */
const withCostsAddedUp = (rows) =>
  [
    ...Map.groupBy(rows, (row, place) =>
      /Employer cost|Accumulator/.test(row.kind)
        ? `${row.employee} ${row.description} ${Math.sign(row.amount)}`
        : place,
    ).values(),
  ].map((same) =>
    same.length === 1
      ? same[0]
      : { ...same.at(-1), amount: same.reduce((sum, { amount }) => sum + Number(amount), 0).toFixed(2) },
  );

test("every report of the sample company comes in every format, and its PDF holds what its data does", async () => {
  const { call } = newSession();
  await call("payroll.createSample", { path: join(scratchFolder(), "sample.payroll"), employees: 12, runs: 2 });
  const reports = await call("reports.list", {});
  expect(reports.length).toBeGreaterThan(25);
  for (const { name, isForm, period } of reports) {
    // Each report that is made goes into the audit trail, which would grow between formats.
    const options = name === "audit-trail" ? { kind: "company" } : {};
    const render = async (format) =>
      bytesOf(await call("reports.render", { name, format, options, ...(period === "year" && { year: 2026 }) }));
    const { tables } = JSON.parse((await render("json")).toString());
    const [{ rows }] = tables;
    // The RL-1 summary keeps its first table for programs, and prints the lines of the form.
    const printed = name === "rl-1-summary" ? tables.at(-1) : tables[0];
    const pages = await pdfPages(await render("pdf"));
    expect((await render("csv")).toString().trim().split("\r\n"), name).toHaveLength(rows.length + 1);
    expect((await readSheet(await render("xlsx"))).length, name).toBeGreaterThan(rows.length);
    const text = pages.flat().join(" ").replace(/\s/g, " ");
    if (!isForm)
      for (const [index, page] of pages.entries())
        expect(page.at(-1), name).toContain(`Page ${index + 1} of ${pages.length}`);
    const expected = name === "register-detail" ? withCostsAddedUp(rows) : printed.rows;
    for (const row of isForm ? expected.slice(0, 1) : expected) {
      for (const { key, kind, onlyInData } of printed.columns) {
        // Boxes 19 and 27, the employer's shares, are for the summary and not the slip.
        if (name === "t4" && ["box19", "box27"].includes(key)) continue;
        // Paper splits this one by deduction, which on-paper.test.ts checks.
        if (key === "otherDeductions" && ["register", "pay-period-summary"].includes(name)) continue;
        if (!onlyInData && row[key] && (kind === "amount" || (!isForm && key === "employee")))
          expect(text, name).toContain(shownCell(kind, row[key]));
      }
    }
  }
});

test("a report with nothing in it says so", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  for (const name of ["register", "stubs", "labels", "arrears", "job-costing", "union-dues"]) {
    const pages = await pdfPages(await payroll.render(name, "pdf", { department: "Nowhere" }));
    expect(pages, name).toHaveLength(1);
    expect(pages[0], name).toContain("There are no records for these choices.");
  }
});

test("a wrong name, option or range is refused with the choices", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.payMany(2);
  const refusal = async (name, input) => (await refusalOf(payroll.report(name, input))).message;
  expect(await refusal("regster")).toMatch(/no report regster.*register/);
  expect(await refusal("labels", { options: { colour: "red" } })).toMatch(/no option colour.*sheet/);
  expect(await refusal("labels", { options: { sheet: "big" } })).toMatch(/avery-5160/);
  expect(await refusal("register", { run: "2026-2", toRun: "2026-1" })).toMatch(/comes before/);
  expect(await refusal("register", { from: "2026-02-01", to: "2026-01-01" })).toMatch(/ends before/);
});

test("a report remembers its page layout, and the pack its options too", async () => {
  const payroll = await newPayroll();
  for (const surname of ["Young", "Abbott"]) await payroll.hire(salaried(200_000, { surname }));
  await payroll.pay();
  await payroll.call("reports.remember", {
    name: "register",
    layout: { paper: "legal", orientation: "portrait" },
    sort: "name",
  });
  expect((await payroll.render("register", "pdf")).toString("latin1")).toContain("/MediaBox [0 0 612 1008]");
  expect((await payroll.report("register")).tables[0].rows[0].name).toBe("Young");

  await payroll.setUp("reports.packSetUp", "reports.savePack", { reports: ["stubs", "register"] });
  const [zip] = await payroll.call("reports.pack", { zipped: true });
  const files = unzipSync(bytesOf(zip));
  expect(Object.keys(files)).toEqual(["Pay stubs 2026-1.pdf", "Payroll register 2026-1.pdf"]);
  expect((await pdfPages(files["Payroll register 2026-1.pdf"]))[0].join()).toMatch(/Abbott.*Young/);
});

test("a long report tells its progress and stops when cancelled", async () => {
  const payroll = await newPayroll();
  for (let count = 0; count < 5; count += 1) await payroll.hire(salaried(200_000));
  await payroll.pay();
  const told = [];
  const cancelling = (done, total) => {
    if (told.push([done, total]) === 3) throw new Error("Cancelled");
  };
  await expect(payroll.call("reports.render", { name: "register", format: "pdf" }, cancelling)).rejects.toThrow(
    "Cancelled",
  );
  expect(told).toEqual([
    [0, 5],
    [1, 5],
    [2, 5],
  ]);
});
