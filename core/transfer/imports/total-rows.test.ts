import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { load, workbook } from "./testing/files.ts";

async function withTwo() {
  const payroll = await newPayroll();
  await payroll.hire(hourly("20", { number: "001", surname: "Roy" }));
  await payroll.hire(hourly("20", { number: "002", surname: "Sum" }));
  /** Rows are separated by slashes. Gives the hours that would be keyed, in order, and the warnings. */
  const preview = async (text, choices) => {
    const content = typeof text === "string" ? text.replaceAll(" / ", "\n") : text;
    const { changes, warnings } = await load(payroll, "hours", content, choices, "imports.preview");
    const hours = changes.map(({ after }) => after.split(" ")[0]).join(" ");
    return { hours, warnings: warnings.filter((warning) => !/not known|days of the week/.test(warning)).join(" ") };
  };
  return { payroll, preview };
}

const DAYS = "Employee,Day,Hours / 001,Mon,8 / 001,Tue,7";

test("a row that calls itself a total is never paid, wherever it says so", async () => {
  const { preview } = await withTwo();
  const labels = [
    "Total",
    "TOTAL:",
    "Subtotal",
    "Sub-total",
    "Week 1 total",
    "Total for Roy",
    "Roy Total",
    "Total Roy",
  ];
  const french = ["Sous-total", "Totaux", "Total de la semaine", "Somme", "Cumul", "Tot.", "** Total **", "Σ"];
  for (const text of [
    ...[...labels, ...french].map((label) => `${DAYS} / 001,${label},15`),
    `${DAYS} / 001,Total,15 / ,Grand total,15`,
    `${DAYS} / Total for Roy,,15 / Total général,,15`,
    `${DAYS} / 2,Total,15`,
    "Employee,Day,Hours / 001,Total,15 / 001,Mon,8 / 001,Tue,7",
    "Employee,Day,Hours / 001,Mon,8 / 001,Week 1 total,8 / 001,Mon,7 / 001,Week 2 total,7 / 001,Total,15",
    "Employé;Jour;Heures / 001;Lun;8 / 001;Mardi;7 / 001;Total;15,0",
    "Employee,Earning,Hours / 001,REG,8 / 001,OT,7 / 001,Total,15",
    "Employee,Date,Hours / 001,2026-01-05,8 / 001,2026-01-06,7 / 001,Total,15:00",
    "Employee,Department,Hours / 001,Bar,8 / 001,Kitchen,7 / 001,Total,15",
    "Employee,Date,Hours,Note / 001,2026-01-05,8, / 001,2026-01-06,7, / 001,2026-01-09,15,Total",
    "Employee,Hours / 001,8 / 001,7 / 001,15,Total",
    "Employee,Hours,Rate / 001,8,20 / 001,7,20 / 001,15,Total",
    workbook([
      {
        rows: [
          ["Employee", "Day", "Hours"],
          [1, "Mon", 8],
          [null, "Tue", 7],
          [null, "Total", 15],
        ],
        merged: ["A2:A4"],
      },
    ]),
  ])
    expect(await preview(text), String(text)).toEqual({ hours: "8 7", warnings: "" });
});

test("a total with no label is known by its sum and its blanks, and is named", async () => {
  const { preview } = await withTwo();
  for (const text of [
    `${DAYS} / 001,,15`,
    `${DAYS} / 001,---,15`,
    `${DAYS} / 001,All,15`,
    `${DAYS} / 001,Semaine,15`,
    `${DAYS} / ,,15`,
    `${DAYS} / 001,,15 / ,,15`,
    "Employee,Hours / 001,8 / 002,7 / ,15",
    "Employee,Day,Hours / 001,,15 / 001,Mon,8 / 001,Tue,7",
    "Employee,Earning,Hours / 001,REG,8 / 001,OT,7 / 001,,15",
    "Employee,Earning,Date,Hours / 001,REG,2026-01-05,8 / 001,REG,2026-01-06,7 / 001,REG,,15",
    "Employee,Name,Day,Hours,Cost / 001,Roy,Mon,8,160.00 / 001,Roy,Tue,7,140.00 / 001,Roy,,15,300.00",
  ])
    expect(await preview(text), text).toEqual({ hours: "8 7", warnings: expect.stringMatching(/taken for totals/) });
  expect((await preview(`${DAYS} / 001,,15 / 002,Mon,6 / 002,,6 / ,,21`)).hours).toBe("8 7 6");
  expect((await preview(`${DAYS} / 002,Mon,6 / 002,Tue,5 / 001,,15 / 002,,11`)).hours).toBe("8 7 6 5");
});

test("a total that does not add up is left out with a warning, and a last subtotal is no grand total", async () => {
  const { preview } = await withTwo();
  expect(await preview(`${DAYS} / 001,Total,23`)).toEqual({
    hours: "8 7",
    warnings: expect.stringMatching(/something else: 4/),
  });
  expect(await preview(`${DAYS} / Total,,15 / 002,Mon,6 / Total,,6`)).toEqual({ hours: "8 7 6", warnings: "" });
  expect(await preview("Employee,Day,Hours / 001,Mon,7.33 / 001,Tue,7.33 / 001,Total,14.67")).toEqual({
    hours: "7.33 7.33",
    warnings: "",
  });
});

test("rows that only resemble totals are paid, with no warning", async () => {
  const { preview } = await withTwo();
  for (const [text, hours] of [
    ["Employee,Day,Hours / 001,Mon,4 / 001,Tue,4 / 001,Wed,8", "4 4 8"],
    ["Employee,Day,Hours / 001,Total,15 / 002,Total,20", "15 20"],
    ["Employee,Name,Hours / 001,Roy,8 / 001,Roy,8 / 002,Sum,16", "8 8 16"],
    ["Employee,Department,Hours / 001,Bar,8 / 001,Total Rewards,7", "8 7"],
    ["Employee,Department,Hours / 001,Bar,8 / 001,,8", "8 8"],
    ["Employee,Earning,Hours / 001,OT,8 / 001,,7", "8 7"],
    ["Employee,Day,Hours,Note / 001,Mon,8, / 001,Tue,8,left early but total is right", "8 8"],
    ["Employee,Date,Hours,Note / 001,2026-01-05,8,ok / 001,2026-01-06,8,8 hours total", "8 8"],
    ["Employee,Hours,Department / 001,8,Tot room / 001,8,Infants", "8 8"],
    ["Employee,Hours / 001,40 / 001,40 / 002,40 / 002,40", "40 40 40 40"],
  ])
    expect(await preview(text), text).toEqual({ hours, warnings: "" });
  expect(await preview("Employee,Hours / 001,4 / 001,4 / 001,8")).toEqual({
    hours: "4 4 8",
    warnings: expect.stringMatching(/look like totals.*: 4/),
  });
  expect((await refusalOf(preview(`${DAYS} / ,Wed,15`))).message).toMatch(/Line 4, Employee: Fill/);
});

test("where the file does not settle it, the user is asked", async () => {
  const { preview } = await withTwo();
  for (const [text, skipped, kept] of [
    ["Employee,Department,Hours / 001,Bar,4 / 001,Kitchen,4 / 001,,8", "4 4", "4 4 8"],
    [`${DAYS} / 001,Mon-Tue,15`, "8 7", "8 7 15"],
    ["Employee,Day,Hours / 001,Mon,8 / 001,,8", "8", "8 8"],
    ["Employee,Client,Hours / 001,Shell,8 / 001,Total,7", "8", "8 7"],
    ["Employee,Hours / 001,8 / 001,7 / 001,15 / 002,6 / 002,5 / 002,11", "8 7 6 5", "8 7 15 6 5 11"],
  ]) {
    expect(await refusalOf(preview(text))).toMatchObject({ code: "ambiguous", field: "subtotals" });
    expect((await preview(text, { subtotals: "skip" })).hours).toBe(skipped);
    expect((await preview(text, { subtotals: "keep" })).hours).toBe(kept);
  }
});

test("a column of totals is not paid beside the columns that it adds up", async () => {
  const { preview } = await withTwo();
  expect(await preview("Employee,REG,OT,Hours / 001,40,5,45")).toEqual({
    hours: "40 5",
    warnings: "Hours is the total of REG, OT, and was left out.",
  });
  expect(await preview("Employee,Hours,OT / 001,5,5")).toEqual({ hours: "5 5", warnings: "" });
});

test("rules, headings and rows with neither an employee nor hours are skipped", async () => {
  const { preview } = await withTwo();
  const rules = "Employee,Day,Hours / --------,---,----- / 001,Mon,8 / -,-,- / ===== / ,,0.00 / 001,Tue,7 / ___,,";
  expect(await preview(rules)).toEqual({ hours: "8 7", warnings: "" });
  expect(await preview("Employee,Day,Hours / Kitchen,, / 001,Mon,8 / ,Sun, / 001,Tue,7")).toEqual({
    hours: "8 7",
    warnings: expect.stringMatching(/remark.*: 2, 4/),
  });
});

test("totals are no employees and no opening balances", async () => {
  const { payroll } = await withTwo();
  const staff = "Number,Surname,Position,Salary\n---,---,---,---\n3,Somme,Total Quality lead,1000\n4,Wong,,1000\n";
  for (const total of [",,,2000", "2,Total,,2000", ",Total,,2000"])
    expect(await load(payroll, "employees", `${staff}${total}\n`, {}, "imports.preview")).toMatchObject({
      rows: 2,
      added: 2,
      changed: 0,
    });
  await load(
    payroll,
    "opening-balances",
    "Employee,Code,Amount\n001,REG,900\n001,OT,100\n001,Total earnings,1000\n001,CPP,50\n",
  );
  expect(await payroll.totals({ id: 1 })).toMatchObject({
    earnings: { REG: 90_000, OT: 10_000 },
    deductions: { cpp: 5000 },
  });
});
