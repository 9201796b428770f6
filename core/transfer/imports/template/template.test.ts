import { strFromU8, unzipSync } from "fflate";
import iconv from "iconv-lite";
import readExcelFile from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { bytesOf, earningCode, hourly, newPayroll, salaried } from "../../../testing/payroll.ts";
import { base64, linesOf, workbook } from "../testing/files.ts";
import { knownHeader } from "../timesheet/columns.ts";

async function restaurant() {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("BAR", { name: "Bar shifts", type: "hourly" }));
  await payroll.call("payTypes.give", { payType: "tips-controlled", name: "Tips" });
  await payroll.call("payTypes.give", { payType: "tips-declared", name: "Declared" });
  await payroll.setUp("company.customFields", "company.saveCustomFields", {
    fields: [
      { key: "text1", name: "Locker" },
      { key: "text2", name: "Position" },
    ],
  });
  const maya = await payroll.hire(hourly("20", { number: "007", surname: "Côté", startDate: "2025-06-02" }));
  await payroll.hire(salaried(200_000, { number: "008" }));
  return { payroll, maya };
}

const rowsOf = async (file) => (await readExcelFile(bytesOf(file)))[0].data.map((row) => row.map((cell) => cell ?? ""));

const DAY_MS = 86_400_000;
const isDate = (cell) => /^\d{4}-\d\d-\d\d$/.test(cell);
const csv = (rows, separator, shown) =>
  `${rows.map((row) => row.map((cell) => (String(shown(cell)).includes(separator) ? `"${shown(cell)}"` : shown(cell))).join(separator)).join("\r\n")}\r\n`;
/** The ways in which Excel saves a sheet. In a workbook, a date is a count of days from 1899-12-30. */
const SAVED_AS = {
  workbook: (rows) =>
    workbook([
      {
        rows: rows.map((row) =>
          row.map((cell) => (isDate(cell) ? [Date.parse(cell) / DAY_MS + 25_569, "yyyy"] : cell === "" ? null : cell)),
        ),
      },
    ]),
  "CSV UTF-8": (rows) => `\uFEFF${csv(rows, ",", String)}`,
  "French CSV": (rows) =>
    iconv.encode(
      csv(rows, ";", (cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell)),
      "windows-1252",
    ),
};

const recordOf = ({ payroll, maya }) => payroll.call("employees.get", { id: maya.id });
const historyOf = ({ payroll, maya }) => payroll.call("runs.history", { employeeId: maya.id });

/** For each kind: what is typed in the first row, how its effect is read, and what that must be. */
const FILLED = {
  employees: [
    {
      ...{ "Given name": "Zoé", Surname: "Lebœuf", SIN: "130692544", "Birth date": "1995-04-02", "Hourly rate": 17.65 },
      ...{ Institution: "004", Transit: "00012", Account: "0012345", Locker: "12", "Position (custom)": "Left" },
    },
    ({ payroll }) => payroll.call("employees.get", { id: 3 }),
    {
      ...{
        number: "009",
        surname: "Lebœuf",
        birthDate: "1995-04-02",
        position: "",
        custom: { text1: "12", text2: "Left" },
      },
      ...{ earnings: [{ code: "REG", rate: "17.65" }], bankAccounts: [{ transit: "00012", account: "0012345" }] },
    },
  ],
  hours: [
    { "Regular hours (h)": 72.5, "Tips ($)": 100.25 },
    ({ payroll, maya }) => linesOf(payroll, maya),
    [
      { code: "REG", hours: "72.5" },
      { code: "TIPS", amount: 10_025 },
    ],
  ],
  rates: [
    { "Hourly rate": 21.5, "Bar shifts, rate": 23, "Effective date": "2026-02-13" },
    recordOf,
    {
      earnings: [
        { code: "REG", rate: "20", changes: [{ from: "2026-02-13", rate: "21.5" }] },
        { code: "BAR", rate: "23" },
      ],
    },
  ],
  deductions: [
    { "Group RRSP (%)": 5, "Union dues ($)": 18.5, "Health plan, employer ($)": 40, "Declared, this pay": 210.75 },
    async (made) => ({
      ...(await recordOf(made)),
      ...(await made.payroll.call("hours.thisPay", { employeeId: made.maya.id })),
    }),
    {
      deductions: [
        { code: "RRSP", parameters: { deduction: "5" } },
        { code: "DUES", deduction: 1850 },
        { code: "HEALTH", benefit: 4000 },
      ],
      overrides: { deductions: [{ benefit: 21_075 }] },
    },
  ],
  accumulators: [
    { "Vacation pay held ($)": 412.5, "Vacation pay held, rate": 6 },
    async (made) => [(await historyOf(made)).accumulators, (await recordOf(made)).accumulators],
    [[{ code: "VACATION", amount: 41_250 }], [{ code: "VACATION", rate: "6" }]],
  ],
  "opening-balances": [
    // 1,600.00 less 120.00, 60.00, 87.19 and 26.08.
    {
      "Regular ($)": 1600,
      "Federal tax": 120,
      "Provincial tax": 60,
      CPP: 87.19,
      EI: 26.08,
      "Vacation pay held ($)": 64,
      "Net pay": 1306.73,
    },
    historyOf,
    {
      earnings: [{ code: "REG", amount: 160_000 }],
      deductions: [{ amount: 12_000 }, { amount: 6000 }, { amount: 8719 }, { amount: 2608 }],
      accumulators: [{ amount: 6400 }],
    },
  ],
  "ei-history": [
    { "Employee number": "007", "Period end": "2025-12-26", "Insurable hours": 80, "Insurable earnings": 1600.5 },
    ({ payroll, maya }) => payroll.call("eiHistory.list", { employeeId: maya.id }),
    [{ periodEnd: "2025-12-26", hours: "80", amount: 160_050 }],
  ],
};

async function filledIn(payroll, kind, ...typed) {
  const [header, ...rows] = await rowsOf(await payroll.call("imports.template", { kind }));
  expect(header).toEqual(expect.arrayContaining(typed.flatMap(Object.keys)));
  const count = Math.max(rows.length, typed.length);
  const rowAt = (index) => header.map((name, place) => typed[index]?.[name] ?? rows[index]?.[place] ?? "");
  return [header, ...Array.from({ length: count }, (_, index) => rowAt(index))];
}

describe.each(Object.entries(SAVED_AS))("a filled template, saved as a %s", (_form, save) => {
  test.each(Object.entries(FILLED))("imports with no mapping: %s", async (kind, [typed, read, expected]) => {
    const made = await restaurant();
    const file = { kind, base64: base64(save(await filledIn(made.payroll, kind, typed))) };
    expect(await made.payroll.call("imports.inspect", file)).toMatchObject({ unknown: [], notes: [], refusal: null });
    const date = kind === "opening-balances" ? { date: "2026-01-02" } : {};
    expect(await made.payroll.call("imports.run", { ...file, ...date })).toMatchObject({ rejected: 0 });
    expect(await read(made)).toMatchObject(expected);
  });

  test("imports with no mapping: a time sheet", async () => {
    const { payroll, maya } = await restaurant();
    const rows = await filledIn(
      payroll,
      "timesheet",
      { Employee: "007", Date: "2026-01-05", "Time in": "9:00", "Time out": "17:00", "Break (min)": 30 },
      { Employee: "007", Date: "2026-01-06", Hours: 4.25 },
    );
    await payroll.call("imports.timesheet", { base64: base64(save(rows)) });
    // 7.5 and 4.25 hours at 20.00.
    expect((await payroll.call("runs.preview", { employeeId: maya.id })).gross).toBe(23_500);
  });
});

test("in French too, the import knows every column of every template", async () => {
  const { payroll } = await restaurant();
  const headersOf = async (kind) => (await rowsOf(await payroll.call("imports.template", { kind })))[0];
  const english = await Promise.all(Object.keys(FILLED).map(headersOf));
  await payroll.call("language.set", { language: "fr" });
  try {
    for (const [index, kind] of Object.keys(FILLED).entries()) {
      const { base64: template } = await payroll.call("imports.template", { kind });
      const { unknown, layout } = await payroll.call("imports.inspect", { kind, base64: template });
      expect(unknown, kind).toEqual([]);
      expect(layout.columns, kind).toHaveLength(english[index].length);
    }
    expect((await headersOf("timesheet")).map((header) => knownHeader(header)?.field).join(" ")).toBe(
      "employee date in out break hours earning department",
    );
  } finally {
    await payroll.call("language.set", { language: "en" });
  }
});

test("a template lists the employees, and keeps leading zeros as text", async () => {
  const { payroll } = await restaurant();
  const [header, first] = await rowsOf(await payroll.call("imports.template", { kind: "opening-balances" }));
  expect(first.slice(0, 2)).toEqual(["007", expect.stringContaining("Côté")]);
  expect(header.join()).not.toMatch(/QPP|QPIP|Quebec/);
  const parts = unzipSync(bytesOf(await payroll.call("imports.template", { kind: "employees" })));
  expect(strFromU8(parts["xl/styles.xml"])).toContain('formatCode="@"');
  // The SIN of the first empty row.
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/<c r="D2"[^>]* s="[1-9]/);
});
