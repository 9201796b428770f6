import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { base64, linesOf, load, workbook } from "./testing/files.ts";

async function withTwo() {
  const payroll = await newPayroll();
  await payroll.hire(hourly("20", { number: "001", surname: "Roy" }));
  await payroll.hire(hourly("20", { number: "002", surname: "Wong" }));
  const run = (text, choices, kind = "hours") =>
    load(payroll, kind, typeof text === "string" ? text.replaceAll(" / ", "\n") : text, choices, "imports.preview");
  return {
    payroll,
    run,
    keyed: async (...input) => (await run(...input)).changes.map(({ what, after }) => `${what} ${after}`).join("; "),
    refusal: async (...input) => (await refusalOf(run(...input))).message,
    inspect: (text) => payroll.call("imports.inspect", { kind: "hours", base64: base64(text) }),
  };
}

const quoted = (...rows) => rows.map((row) => `"${row.replaceAll(",", '","')}"`).join("\n");
const CLOCKIFY = quoted(
  "Project,Client,Description,Task,User,Group,Email,Tags,Billable,Start Date,Start Time,End Date,End Time,Duration (h),Duration (decimal),Billable Rate (CAD),Billable Amount (CAD)",
  "Site,Acme,,,001,,a@example.com,,Yes,01/13/2026,09:00:00 AM,01/13/2026,04:30:00 PM,07:30:00,7.50,100.00,750.00",
);
const TOGGL = `User,Email,Client,Project,Task,Description,Billable,Start date,Start time,End date,End time,Duration,Tags,Amount (CAD)
001,a@example.com,Acme,Site,,,Yes,2026-01-13,09:00:00,2026-01-13,16:30:00,07:30:00,,750.00`;
const HOMEBASE = `Café\nPayroll Period,01/12/2026 To 01/18/2026
Name,Clock in date,Clock in time,Clock out date,Clock out time,Break start,Break end,Break length,Break type,Payroll ID,Role,Wage rate,Scheduled hours,Actual vs. scheduled,Total paid hours,Regular hours,Unpaid breaks,OT hours,Estimated wages
Ann Roy,January 13 2026,6:30am,January 13 2026,2:30pm,9:00am,9:15am,15 min,Unpaid,001,Cook,$29.29,8,-0.5,7.5,7.5,0.5,0,$219.65
,,,,,12:00pm,12:15pm,15 min,Unpaid,,,,,,,,,,
Totals for Ann Roy,,,,,,,,,001,,,8,-0.5,7.5,7.5,0.5,0,$219.65
-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-`;

test("a quoted CSV is no fixed-width file, whatever words its headers hold", async () => {
  const { inspect, keyed } = await withTwo();
  expect((await inspect(CLOCKIFY)).separator).toBe(",");
  expect((await inspect("Who;Billable Rate (CAD);Billable Amount (CAD)\n1;2;3")).separator).toBe(";");
  expect(await keyed("Employee  Name       Hours\n001       Roy, Ann   8\n002       Wong, Li   7")).toBe(
    "REG 8 hours; REG 7 hours",
  );
});

test("a time clock's file is refused by name", async () => {
  const { refusal } = await withTwo();
  for (const [content, name] of [
    [CLOCKIFY, /from Clockify/],
    [TOGGL, /from Toggl/],
    [HOMEBASE, /from Homebase/],
    ["Employee,Employee Export Code,Date,Total Hours,Cost\nAnn Roy,001,2026-01-13,7.5,150", /from Deputy/],
    ["Badge,Time\n001,2026-01-13 09:00\n001,2026-01-13 16:30", /punch clock/],
    ["Employee,Date,In,Out\n001,2026-01-13,09:00,16:30", /punch clock/],
  ])
    expect(await refusal(content)).toMatch(name);
});

test("once its columns are chosen, its hours are paid and its dollars are not", async () => {
  const { inspect, run, keyed } = await withTwo();
  const choosing = async (content, fields) => {
    const { layout } = await inspect(content);
    const columns = layout.columns.map((column) => ({ ...column, field: fields[column.header] ?? column.field }));
    return [content, { layout: { ...layout, columns } }];
  };
  const toggl = { User: "number", Duration: "hours" };
  expect(await keyed(...(await choosing(TOGGL, toggl)))).toBe("REG 7.5 hours");
  expect(await keyed(...(await choosing(CLOCKIFY, { User: "number", "Duration (h)": "hours" })))).toBe("REG 7.5 hours");
  expect(await keyed(...(await choosing(HOMEBASE, { "Payroll ID": "number" })))).toBe("REG 7.5 hours");
  const bill = await choosing(`${TOGGL.replace("Tags", "Earning").replace(",,750", ",REG,750")}`, {
    ...toggl,
    "Amount (CAD)": "amount",
  });
  expect(await run(...bill)).toMatchObject({
    changes: [{ after: "7.5 hours · 750.00" }],
    warnings: expect.arrayContaining([expect.stringMatching(/^Amount \(CAD\) is paid as wages/)]),
  });
});

test("dollars beside hours are not paid unasked where they may be a client's bill", async () => {
  const { run, keyed } = await withTwo();
  for (const text of [
    "Employee,Earning,Hours,Amount (CAD) / 001,REG,8,1200.00",
    "Employee,Hours,Amount (CAD) / 001,8,1200.00",
    "Employee,Client,Earning,Hours,Amount / 001,Acme,REG,8,1200.00",
    "Employee,Billable,Earning,Hours,Rate,Amount / 001,Yes,REG,8,150,1200.00",
    "Employé;Client;Heures;Taux (CAD);Montant (CAD) / 001;Acme;8;150;1200,00",
  ]) {
    const { changes, warnings } = await run(text);
    expect([changes[0].after, warnings[0]], text).toEqual([
      "8 hours",
      expect.stringMatching(/left out.*client's bill/),
    ]);
  }
  expect(await keyed("Employee,Earning,Hours,Amount (CAD) / 001,REG,8,160 / 001,BONUS,,500 / Total,,8,660")).toBe(
    "REG 8 hours · 160.00; BONUS 500.00",
  );
  expect(await keyed("Employee,Client,Hours,Rate / 001,Acme,8,24")).toBe("REG 8 hours · × 24.00");
  expect((await run("Employee,Earning,Hours,Amount / 001,REG,8,200")).warnings).toEqual([]);
  expect((await run("Employee,Earning,Hours,Amount / 001,REG,8,1200")).warnings).toEqual([
    expect.stringMatching(/over twice.*: 2\./),
  ]);
});

test("a header's unit says what its column holds, and a column that counts rows names no employees", async () => {
  const { keyed, refusal, run } = await withTwo();
  expect(await keyed("Employee,REG (h),Overtime ($) / 001,8,219.65")).toBe("REG 8 hours; OT 219.65");
  expect(await keyed("Employee,REG (h),REG ($) / 001,100,2000", {}, "opening-balances")).toBe(
    "REG 2,000.00; REG 100 hours",
  );
  expect(await refusal("No,Name,Hours / 1,Li Wong,8 / 2,Ann Roy,7")).toMatch(
    /Line 2: No 1 is Roy, but the row names “Li Wong”/,
  );
  expect((await run("Employee ID,Name,Hours / 1,Li Wong,8")).warnings[0]).toMatch(/is Roy, but/);
  expect(await keyed("No,Name,Hours / 1,Ann Roy,8")).toBe("REG 8 hours");
});

test("a currency sign is never hours, nor a percent sign money", async () => {
  const { refusal, keyed } = await withTwo();
  for (const cell of ["$219.65", '"219,65 $"', "219.65 CAD"])
    expect(await refusal(`Employee,Hours / 001,${cell}`)).toMatch(/Line 2, Hours: This is shown as dollars/);
  expect(
    await refusal(
      workbook([
        {
          rows: [
            ["Employee", "Hours"],
            [1, [219.65, "#,##"]],
          ],
        },
      ]),
    ),
  ).toMatch(/Hours: .*dollars/);
  expect(await refusal("Employee,REG,REG hours / 001,2000,$100", {}, "opening-balances")).toMatch(
    /REG hours: .*dollars/,
  );
  expect(await refusal("Employee,Earning,Amount / 001,BONUS,5%")).toMatch(/Amount: “5%” is not an amount/);
  expect(await refusal("Employee,Hours,Rate / 001,8,150%")).toMatch(/Rate: “150%” is not a number/);
  expect(await refusal("Employee,Deduction,Percent / 001,RRSP,$50", {}, "deductions")).toMatch(
    /Percent: .*not dollars/,
  );
  expect(await keyed('Employee,VACATION / 001,"$1,296.88"', {}, "opening-balances")).toMatch(/1,296\.88/);
});

test("a number that its comma has cut in two is refused", async () => {
  const { refusal, keyed, run } = await withTwo();
  for (const text of [
    "Employee,Hours,Notes / 001,37,5",
    "Employee,Hours,Notes / 001,37,5 / 002,40.25,late",
    "Employee,Hours,Approved / 001,37,5 / 002,38,25",
    "Employee,Hours,Manager / 001,37,5 / 002,40,Ann",
    "Employee,Hours, / 001,37,5",
    "Employee,Hours,Rate / 001,37,5",
    "Employee,Earning,Hours,Amount / 001,REG,37,5",
    "Employee,Hours,Department / 001,37,5 / 002,40,Bar",
    "Employee,Earning,Hours,Rate,Amount / 001,REG,37,5,,",
    "Employee,Hours,OT / 001,37,5, / 002,40,",
  ])
    expect(await refusal(text), text).toMatch(/Line 2[,:] .*(“37,5” looks like one number|more cells)/);
  expect(await refusal("Number,Surname,Salary,Comment / 3,Li,1,200.00", {}, "employees")).toMatch(/Salary: “1,200.00”/);
  expect((await run("Employee,Earning,Hours,Rate / 001,OT,37,5")).warnings).toEqual([
    expect.stringMatching(/under half/),
  ]);
  for (const text of [
    "Employee,Hours,Days / 001,37,5",
    'Employee,Hours,Notes / 001,"37","5"',
    "Employee,Hours,Department / 001,37,5",
    "Employee,Hours,Crew / 001,37,5 / 002,37.5,4",
    "Employee;Hours;Notes / 001;37;5",
    "Employee,Hours,Rate / 001,37,21,",
  ])
    expect(await keyed(text), text).toMatch(/^REG 37 hours/);
  expect(await keyed("Employee,Hours,Notes / 001,37,5", { decimalMark: "." })).toBe("REG 37 hours");
});

test("a message names its column, even one that the file lacks", async () => {
  const { refusal, run } = await withTwo();
  for (const [kind, text, column] of [
    ["employees", "Number,Given name / 3,Ann", "Surname"],
    ["hours", "Employee,Hours,Rate,Amount / 001,8,20,160", "Earning"],
    ["hours", "Employee,Earning,Hours / 001,BONUS,", "Amount"],
    ["employees", "Number,Account / 001,12345", "Institution"],
    ["deductions", "Employee,Amount / 001,5", "Deduction"],
    ["accumulators", "Employee,Balance / 001,5", "Accumulator"],
    ["ei-history", "Employee,Hours,Earnings / 001,5,100", "Period end"],
    ["opening-balances", "Employee,Amount / 001,5", "Amount"],
  ]) {
    expect(await refusal(text, {}, kind), text).toContain(`Line 2, ${column}: `);
    expect((await run(text, { skipRejected: true }, kind)).problems[0].column).toBe(column);
  }
  expect(await refusal("Number,Given name / 3,Ann", {}, "employees")).toMatch(/The file has no Surname column/);
  expect(await refusal("Employee,Date / 001,2026-01-05")).toMatch(/no Hours or Amount column/);
});

test("a workbook is read as XML: CDATA, comments, either quotation mark, and UTF-16", async () => {
  const { payroll, refusal } = await withTwo();
  const cell = (xml, type = "inlineStr") => ({ type, xml });
  const department = cell(
    "<is><r><t><![CDATA[R&D <1>]]></t></r><!-- <t>old</t> --><r><t a='>'> &#233;<!-- -->t&#xE9;</t></r></is>",
  );
  const rows = [
    ["Employee", "Hours", "Department"],
    ["001", cell("<v><![CDATA[7.5]]></v>", "n"), department],
  ];
  const parts = unzipSync(workbook([{ rows }]));
  const sheet = Buffer.from(parts["xl/s0.xml"]).toString();
  const withSheet = (bytes) => Buffer.from(zipSync({ ...parts, "xl/s0.xml": bytes }));
  for (const bytes of [strToU8(`${sheet}<!-- end -->`), Buffer.from(`\ufeff${sheet}`, "utf16le")]) {
    await load(payroll, "hours", withSheet(bytes));
    expect(await linesOf(payroll, { id: 1 })).toEqual([{ code: "REG", hours: "7.5", department: "R&D <1> été" }]);
  }
  for (const broken of [sheet.replace("</row>", ""), sheet.slice(0, -30), `<!DOCTYPE a [<!ENTITY b "c">]>${sheet}`])
    expect(await refusal(withSheet(strToU8(broken)))).toMatch(/damaged/);
});

test("balances from a file with no name have a whole reason", async () => {
  const { payroll } = await withTwo();
  await load(payroll, "opening-balances", "Employee,REG\n001,100\n");
  expect((await payroll.call("runs.list", {})).map(({ options }) => options.message)).toEqual(["Imported from a file"]);
});

test("an income tax that is not called federal takes in the provincial tax on file", async () => {
  const { payroll } = await withTwo();
  const taxesAfter = async (content) => {
    await load(payroll, "opening-balances", content);
    const { federalTax = 0, provincialTax = 0 } = (await payroll.totals({ id: 1 })).deductions;
    return [federalTax, provincialTax];
  };
  expect(await taxesAfter("Employee,REG,Federal tax,Provincial tax\n001,9000,700,300")).toEqual([70_000, 30_000]);
  expect(await taxesAfter("Employee,Income tax\n001,1100")).toEqual([80_000, 30_000]);
  expect(await taxesAfter("Employee,Federal tax\n001,750")).toEqual([75_000, 30_000]);
  expect(await taxesAfter("Employee,Income tax\n001,200")).toEqual([0, 20_000]);
});
