import { expect, test } from "vitest";
import { bytesOf, hourly, refusalOf } from "../../../testing/payroll.ts";
import { timePayroll } from "../../../testing/timesheets.ts";
import { workbook } from "../testing/files.ts";
import { readBreak, readClockTime } from "./clock-times.ts";

const quoted = (...lines) => lines.map((line) => `"${line.replaceAll(",", '","')}"`).join("\r\n");
const HOMEBASE =
  "Name,Clock in date,Clock in time,Clock out date,Clock out time,Break start,Break end,Break length,Break type,Payroll ID,Role,Wage rate,Scheduled hours,Actual vs. scheduled,Total paid hours,Regular hours,Unpaid breaks,OT hours,Estimated wages,Cash tips,Credit tips";

// Each file holds 7.5 hours on March 13, and 8 from the evening of March 12.
const FILES = {
  hours: "Employee,Date,Hours\n7,2026-03-12,8\n7,2026-03-13,7:30\n7,Total,15.5\n,,15.5",
  "in and out":
    "Employee,Date,In,Out,Break\nCOTE ZOE,2026-03-12,22:00,06:30,30\nzoe@example.com,2026-03-13,9:00 am,5:00 pm,30",
  French: "Nom;Prénom;Date;Entrée;Sortie;Pause\nCôté;Zoé;12/03/2026;22 h;6 h;\nCôté;Zoé;13/03/2026;9h00;17h15;45",
  "two pairs a row":
    "Employee,Date,In 1,Out 1,In 2,Out 2\n7,2026-03-12,2200,0200,0230,0630\n7,2026-03-13,9:00,12:00,12:30,17:00",
  "regular and overtime apart": 'Name,Date,Regular,Overtime\n"Côté, Zoé",2026-03-12,8,0\n"Côté, Zoé",2026-03-13,7.5,',
  Clockify: quoted(
    "Project,Client,Description,Task,User,Group,Email,Tags,Billable,Start Date,Start Time,End Date,End Time,Duration (h),Duration (decimal),Billable Rate (CAD),Billable Amount (CAD)",
    "Roof,Acme,Total,,Zoe Cote,,z@work.example,,Yes,03/13/2026,09:00:00 AM,03/13/2026,04:30:00 PM,07:30:00,7.50,90.00,675.00",
    "Roof,Acme,,,Zoe Cote,,z@work.example,,Yes,03/12/2026,10:00:00 PM,03/13/2026,06:00:00 AM,08:00:00,8.00,90.00,720.00",
  ),
  Toggl: `User,Email,Client,Project,Task,Description,Billable,Start date,Start time,End date,End time,Duration,Tags,Amount (CAD)
Zo,ZOE@example.com,,,,,Yes,2026-03-12,22:00:00,2026-03-13,06:00:00,08:00:00,,720.00
Zo,ZOE@example.com,,,,,No,2026-03-13,09:00:00,2026-03-13,16:30:00,07:30:00,,`,
  Homebase: `Maple Diner
Payroll Period,03/01/2026 To 03/14/2026

${HOMEBASE}
Zoe Cote,March 12 2026,10:00pm,March 13 2026,7:00am,1:00am,1:30am,30 min,30 min - Unpaid,,Cook,$19.00,8.00,0.00,8.00,8.00,1.00,0.00,$152.00,$0.00,$0.00
,,,,,4:00am,4:30am,30 min,30 min - Unpaid,,,,,,,,,,,,
Zoe Cote,March 13 2026,9:00am,March 13 2026,4:30pm,noon,,15 min,15 min - Paid,,Cook,$19.00,8.00,-0.50,7.50,7.50,0.00,0.00,$142.50,$0.00,$0.00
Totals for Zoe Cote,,,,,,,,,,,,16.00,-0.50,15.50,15.50,1.00,0.00,$294.50,$0.00,$0.00
-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-,-
${HOMEBASE}
Totals,,,,,,,,,,,,16.00,-0.50,15.50,15.50,1.00,0.00,$294.50,$0.00,$0.00`,
  Deputy: `Display Name,Employee Export Code,Timesheet Date,Start,End,Mealbreak,Total Hours,Total Cost,Area
Zoe C,007,2026-03-12,22:00,06:30,0:30:00,8.00,160.00,Kitchen
Zoe C,007,2026-03-13,09:00,17:00,0:30:00,7.50,150.00,Kitchen`,
  punches:
    "Badge,Time\n7,2026-03-13 16:30\n7,2026-03-12 22:00\n7,2026-03-13 02:00\n7,2026-03-13 02:30\n7,2026-03-13 06:30\n7,2026-03-13 09:00",
  "times with their zone":
    "First name,Last name,Clockin date,Clockin time,Clockout date,Clockout time\nZoe,Cote,3/12/26,10:00:00 PM EDT,3/13/26,6:00:00 AM EDT\nZoe,Cote,3/13/26,9:00:00 AM EDT,3/13/26,4:30:00 PM EDT",
  "times inside the dates":
    "Employee,In Date,Out Date,Unpaid Break Time\n7,3/12/26 10:00 PM,3/13/26 6:00 AM,0\n7,3/13/26 9:00 AM,3/13/26 5:00 PM,0.5",
  "payable hours beside total hours": "Employee,Date,Total Hours,Payable Hours\n7,2026-03-12,8,8\n7,2026-03-13,8,7.5",
  "hours and minutes": "Employee,Date,Duration\n7,2026-03-12,8h 0m\n7,2026-03-13,7h 30m",
  "punches as serial numbers": "Badge,Timestamp\n7,46093.9166666667\n7,46094.25\n7,46094.375\n7,46094.6875",
  "punches that say in or out":
    "Badge,Date,Time,Type\n7,2026-03-12,22:00,IN\n7,2026-03-13,06:00,OUT\n7,2026-03-13,09:00,IN\n7,2026-03-13,16:30,OUT",
  workbook: workbook([
    {
      rows: [
        ["Employee", "Date", "In", "Out"],
        [7, [46093, "yyyy"], [22 / 24, "[h]"], 0.25],
        [7, [46094, "yyyy"], [0.375, "[h]"], [0.6875, "[h]"]],
      ],
    },
  ]),
  "workbook of punches": workbook([
    {
      rows: [
        ["Badge", "Timestamp"],
        ...[46093 + 22 / 24, 46094.25, 46094.375, 46094.6875].map((at) => [7, [at, "m/d/yy h"]]),
      ],
    },
  ]),
};

test.each(Object.keys(FILES))("%s: imported with no options and no warning", async (name) => {
  const { load, week, earned } = await timePayroll();
  expect((await load(FILES[name])).warnings).toEqual([]);
  expect(await week("2026-03-12")).toEqual({ 12: "8", 13: "7.5" });
  expect(await earned()).toEqual({ REG: 31_000 });
});

test("a file that cannot be read rightly is refused, with its line and cause", async () => {
  const { load, week } = await timePayroll();
  const cases = [
    ["Employee,Date,In,Out\n7,2026-03-02,9:00,", /Line 2, Out: A punch is missing/],
    ["Employee,Date,In,Out\n7,2026-03-02,9:00,5:00", /Line 2, Out: .*morning or afternoon/],
    ["Employee,Date,In,Out,Break\n7,2026-03-02,9:00,17:00,0.5", /Line 2, Break: .*whole minutes/],
    ["Employee,Date,In,Out,Break\n7,2026-03-02,9:00,9:20,30", /longer than the shift/],
    ["Employee,Date,In,Out\n7,2026-03-02,9:00,17:00\n7,2026-03-02,9:00,17:00", /Line 3: Line 2 has the same/],
    ["Employee,Date,Hours\n7,2026-03-02,7,5", /Line 2: .*comma/],
    ["Employee,Date,Hours,Notes\n7,2026-03-02,7,5", /Line 2: .*comma/],
    ["Employee,Date,Hours\n7,2026-03-02,80", /more than 24/],
    ["Employee,Date,Hours\n7,2026-03-02,-8", /negative/],
    ["Employee,Date,Hours\n7,2026-03-02,8\n7,,5", /Line 3, Date: Fill this in/],
    ["Employee,Date,Hours\n7,03/04/2026,8", /day first or month first/],
    ["Employee,Date,Hours,Earning\n7,2026-03-02,8,BONUS", /paid as an amount/],
    ["Employee,Date,Hours,Job\n7,2026-03-02,8,X", /Line 2, Job: There is no job/],
    ["Employee,Hours\n7,8", /no Date column/],
    ["Badge,Time\n7,2026-03-02 09:00\n7,2026-03-03 09:00\n7,2026-03-03 17:00", /Line 2: This punch has no partner/],
    ["Badge,Time\n7,2026-03-02 17:00\n7,2026-03-03 09:00", /no partner/],
    ["Badge,Time\n7,2026-03-02T14:00:00Z\n7,2026-03-02T22:00:00Z", /not a local time/],
  ];
  for (const [file, message] of cases) expect((await refusalOf(load(file))).message, file).toMatch(message);
  expect(await week()).toEqual({});
});

test("a doubt is asked once and remembered", async () => {
  const { load, hire, earned } = await timePayroll();
  const robert = await hire(hourly("30", { givenName: "Robert", surname: "Roy" }));
  const file = (day) =>
    `Name,Date,Hours\nBob Roy,2026-03-0${day},8\nThe owner,2026-03-0${day},8\nZoé Côté,2026-03-0${day},8`;
  expect((await refusalOf(load(file(2)))).message).toMatch(/“Bob Roy” may be 2 Roy, Robert/);
  const partly = await load(file(2), { skipRejected: true });
  expect(partly).toMatchObject({ rows: 1, doubts: [{ from: "Bob Roy" }, { from: "The owner", candidates: [] }] });
  await load(bytesOf(partly.rejectedFile), {
    people: [
      { from: "Bob Roy", to: "2" },
      { from: "The owner", to: "" },
    ],
  });
  expect((await load(file(3))).warnings).toEqual(["Left out, as you asked: The owner."]);
  expect([await earned(robert), await earned()]).toEqual([{ REG: 48_000 }, { REG: 32_000 }]);
});

test("two people of one name, or a number with another's name, are never guessed", async () => {
  const { load, hire } = await timePayroll();
  await hire(hourly("30", { givenName: "Zoe", surname: "Cote" }));
  for (const who of [",Zoe Cote", "7,Sam Hill"])
    expect((await refusalOf(load(`Employee ID,Name,Date,Hours\n${who},2026-03-02,8`))).message).toMatch(/may be/);
  expect(await load("Employee ID,Name,Date,Hours\n7,Zoe Cote,2026-03-02,8")).toMatchObject({ rows: 1 });
});

test("the clock's own overtime is compared, and not paid", async () => {
  const { load, earned } = await timePayroll();
  const { warnings } = await load("Employee,Date,Total hours,OT hours\n7,2026-03-02,10,2");
  expect(warnings).toEqual([expect.stringMatching(/has 2.00 hours of overtime, .* give 0.00/)]);
  expect(await earned()).toEqual({ REG: 20_000 });
});

test("a clock's dates that could go either way are settled by the period, and it says so", async () => {
  const { load, week } = await timePayroll();
  const { warnings } = await load("User,Start Date,Duration (h),Duration (decimal)\nZoe Cote,03/05/2026,07:20:00,7.33");
  expect([warnings, await week()]).toEqual([[expect.stringMatching(/month first/)], { 5: "7:20" }]);
});

test("a corrected file says which days it lacks, and drops them if asked", async () => {
  const { days, week } = await timePayroll();
  await days("2026-03-02", [8, 8, 8]);
  expect((await days("2026-03-02", [7, 0, 8])).warnings.at(-1)).toMatch(/not in this file/);
  await days("2026-03-02", [7, 0, 8], { replace: true });
  expect(await week()).toEqual({ 2: "7", 4: "8" });
});

test("a shift over the change of the clocks is pointed out", async () => {
  const { load } = await timePayroll();
  expect((await load("Employee,Date,In,Out\n7,2026-03-07,22:00,06:00")).warnings).toEqual([
    expect.stringMatching(/clocks changed/),
  ]);
});

test("times and breaks are read as clocks write them", () => {
  const minutes = (text) => readClockTime(text)?.seconds / 60;
  expect(
    [
      "12:00 AM",
      "12:30pm",
      "9 a.m.",
      "5p",
      "17 h 05",
      "24:00",
      "930",
      "Mar 3, 2026 9:15 AM",
      "2026-03-03T09:15:00-05:00",
    ].map(minutes),
  ).toEqual([0, 750, 540, 1020, 1025, 1440, 570, 555, 555]);
  for (const text of ["9.5", "25:00", "13:00 pm", "2026-03-03", "March 3 2026", "9:60"])
    expect(readClockTime(text), text).toBeUndefined();
  expect(["30", "30 min", "0:45", "1 h", "1h 15m", "0.5 hours"].map((text) => readBreak(text) / 60)).toEqual([
    30, 30, 45, 60, 75, 30,
  ]);
});

test("an answer about a name does not take the hours of a later namesake who has a number", async () => {
  const { load, hire, earned } = await timePayroll();
  const robert = await hire(hourly("30", { givenName: "Robert", surname: "Roy" }));
  await load("Name,Date,Hours\nBob Roy,2026-03-02,8", { people: [{ from: "Bob Roy", to: robert.number }] });
  const bob = await hire(hourly("25", { number: "44", givenName: "Bob", surname: "Roy" }));
  await load("Employee ID,Name,Date,Hours\n44,Bob Roy,2026-03-03,8");
  expect([await earned(robert), await earned(bob)]).toEqual([{ REG: 24_000 }, { REG: 20_000 }]);
});

test("hours far short of their times are pointed out, and a likely lunch is not", async () => {
  const { load } = await timePayroll();
  const file = "Employee,Date,In,Out,Hours\n7,2026-03-02,9:00,17:00,7\n7,2026-03-03,9:00,17:00,0";
  expect((await load(file)).warnings).toEqual([expect.stringMatching(/differ from the times.*: 3\./)]);
});

test("a break beside hours is not taken off again, and it says so", async () => {
  const { load, week } = await timePayroll();
  const { warnings } = await load("Employee,Date,Hours,Break\n7,2026-03-02,8,30\n7,2026-03-03,4,0");
  expect([warnings, await week()]).toEqual([[expect.stringMatching(/paid in full.*: 2\./)], { 2: "8", 3: "4" }]);
});
