import { expect, test } from "vitest";
import { earningCode, hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { base64, linesOf, load } from "../imports/testing/files.ts";

const NUMBERS = [
  ...["REG", "OT", "DOUBLE"].map((code, index) => ({ kind: "earning", number: index + 1, code })),
  { kind: "deduction", number: 1, code: "DUES" },
  { kind: "accumulator", number: 3, code: "VACATION" },
];

/** A payroll with one form. Fields are separated by spaces, and `@` gives a field's occurrence. */
async function withForm(tags, fields, rest = "") {
  const payroll = await newPayroll();
  await payroll.call(
    "codes.save",
    earningCode("DOUBLE", { type: "hourly", rateRule: { kind: "multiple", factor: "2", of: "REG" } }),
  );
  await payroll.call("imports.saveCodeNumbers", { numbers: NUMBERS });
  const described = fields.split(" ").map((name) => `field-desc=${name.replace("@", ";\r\nfield-data-num=")};\r\n`);
  const ini = `[PRINTER]\r\nport=LPT1\r\n[IMPORT-FORM-01]\r\nform-name="Form"; file-name="C:\\PAY\\IN.TXT";\r\n${tags}\r\n${described.join("")}* a note\r\n${rest}`;
  const [{ notes, saved }] = await payroll.call("imports.loadForms", { base64: base64(ini) });
  return {
    payroll,
    notes,
    saved,
    run: (content, choices) => load(payroll, { profile: "Form" }, content, choices),
    first: () => payroll.call("employees.get", { id: 1 }),
  };
}

test("names and addresses, in fixed widths", async () => {
  const { run, first, notes } = await withForm(
    "delimiter=FIXED;",
    "EE-NUMBER:9 SURNAME:40 GIVEN-NAME:40 ADDRESS:40 ADDRESS2:40 CITY:40 PROVINCE:2 POST-CODE:10",
  );
  await run(
    `       31${["Côté", "Zoé", "4 Main St", "Unit 2", "Gatineau"].map((text) => text.padEnd(40)).join("")}QCj8x1a1\r\n\x1a`,
  );
  expect(notes).toEqual([]);
  expect(await first()).toMatchObject({
    number: "31",
    surname: "Côté",
    province: "ON",
    address: { street: "4 Main St, Unit 2", city: "Gatineau", region: "QC", postalCode: "J8X 1A1" },
  });
});

test("a point is implied unless it is written, and a line that is cut short is refused", async () => {
  const { run, first } = await withForm("delimiter=FIXED;", "EE-NUMBER:9 SURNAME:10 GIVEN-NAME:10 NET-CLAIM:6:2");
  const claim = async (text) =>
    (await run(`       12ROY       ANN       ${text}\n`)) && (await first()).tax.federalClaim.amount;
  expect([await claim("712300"), await claim("7123.5")]).toEqual([712_300, 712_350]);
  expect((await refusalOf(claim("7123"))).message).toMatch(/NET-CLAIM: .*middle of this number/);
});

test.each([
  ["HOURS", "37.5"],
  ["HOURS+", "1 37.5"],
])("%s with the earning's number after it", async (name, regular) => {
  const { payroll, run } = await withForm('import-type="HOURLY";\ndelimiter=COMMA;', `EE-NUMBER ${name} EARN-NUM`);
  const worker = await payroll.hire(hourly("10"));
  await payroll.key(worker, { code: "REG", hours: "1" });
  await run('"1",37.5,1  \n"1",8.5,2\n"1",3.00,03\n');
  expect((await linesOf(payroll, worker)).map(({ code, hours }) => `${code} ${hours}`)).toEqual([
    ...regular.split(" ").map((hours) => `REG ${hours}`),
    "OT 8.5",
    "DOUBLE 3",
  ]);
  expect((await refusalOf(run('"1",1,9\n'))).message).toMatch(/No code has the number 9/);
});

test("several earnings on a row, each with its number", async () => {
  const { payroll, run } = await withForm("delimiter=TAB;", "EE-NUMBER HOURS EARN-NUM HOURS EARN-NUM");
  await payroll.hire(hourly("10"));
  await run("1\t40\t1\t2\t3\n");
  expect((await payroll.calculate()).run.gross).toBe(44_000);
});

test("data entry makes a line for each record, at its rate and account", async () => {
  const { payroll, run } = await withForm(
    'import-type="DATA-ENTRY";\ndelimiter=COMMA;',
    "EE-NUMBER EARN-NUM ERN-DEPT ERN-ACCT ERN-RATE ERN-HOURS ERN-DATE",
  );
  const worker = await payroll.hire();
  await run('"1",1," 3000"," 5410",12.25,40.0,50126\n"1",2," 3000"," 5415",18.50,1.5,000000\n');
  expect(await linesOf(payroll, worker)).toEqual([
    { code: "REG", hours: "40", rate: "12.25", department: "3000", glAccount: "5410", workedOn: "2026-01-05" },
    { code: "OT", hours: "1.5", rate: "18.5", department: "3000", glAccount: "5415" },
  ]);
});

test("a row of the earnings table", async () => {
  const { payroll, run } = await withForm("delimiter=COMMA;", "EE-NUMBER ERN-ROW@1");
  const headings = (...names) => names.map((name, index) => ({ id: index + 1, name }));
  await payroll.call("company.saveEarningsTable", {
    rows: headings("Junior", "Senior"),
    columns: headings("A", "B"),
    scales: [{ cells: { "1:2": "20", "2:2": "30" } }],
  });
  const worker = await payroll.hire({ earnings: [{ code: "REG", cell: { row: 1, column: 2 } }] });
  await run('"1",2\n');
  await payroll.key(worker, { code: "REG", hours: "10" });
  expect((await payroll.calculate()).run.gross).toBe(30_000);
});

test("accumulators are given only by a form that adds them", async () => {
  const fields = "ACCUM-AMOUNT@3 ACCUM-RATE@3 ACCUM-PAY-FLAG@3";
  const [adding, other] = [
    await withForm("", `EE-NUMBER ACCUM-ADD ${fields}`),
    await withForm("", `EE-NUMBER ${fields}`),
  ];
  for (const { payroll } of [adding, other]) await payroll.hire({ accumulators: [] });
  await adding.run('"1",250.75,6.00,"T"\n');
  expect((await adding.first()).accumulators).toMatchObject([{ code: "VACATION", rate: "6", pay: "this-time" }]);
  expect((await adding.payroll.totals({ id: 1 })).accumulators).toEqual({ VACATION: 25_075 });
  expect((await refusalOf(other.run('"1",250.75,6.00,"T"\n'))).message).toMatch(/does not have VACATION/);
});

test("an alias table names the earning", async () => {
  const fields = "FILLER:1 EE-NUMBER:6 ALIAS:2 ERN-RATE:5:2 ERN-HOURS:5:2 ERN-AMOUNT:8:2";
  const { payroll, run } = await withForm(
    "alias-table=CODE-TYPE;\nimport-type=DATA-ENTRY;\ndelimiter=FIXED;",
    fields,
    '[CODE-TYPE]\nalias="H1",01;\nalias="H2",02;\n',
  );
  const worker = await payroll.hire(hourly("10"));
  await run("X000001H1012500375000000000\nX000001H2000000000000004550\n");
  expect(await linesOf(payroll, worker)).toEqual([
    { code: "REG", hours: "37.5", rate: "12.5" },
    { code: "OT", amount: 4550 },
  ]);
});

test("tax, bank and dates go to the employee, and Quebec's fields only to those in Quebec", async () => {
  const fields =
    "EE-NUMBER SURNAME PROVINCE2 STATUS BIRTH-DATE TAX-OVER ADD-TAX QUE-NET-CLAIM EXEMPT-UIC BANK-TRANSIT-1 BANK-AMOUNT-1 BANK-TRANSIT-2 BANK-AMOUNT-2 HOURLY-RATE ANNUAL-SALARY CPP-ACCT DFLT-CLASS";
  const { run, first } = await withForm("alias-table=PROVINCES", fields, '[PROVINCES]\nalias="09","ON";\n');
  await run('"1","Roy","09","L","030485","%",22.50,0,"Y","000120040012345",100.00,"12345003777",0,0,52000,"5420"\n');
  expect(await first()).toMatchObject({
    province: "ON",
    status: "on-leave",
    birthDate: "1985-04-03",
    tax: {
      federalMethod: { kind: "percent", percent: "22.5" },
      additionalTax: 0,
      provincialClaim: { kind: "basic" },
      eiExempt: true,
    },
    bankAccounts: [
      { transit: "00012", institution: "004", account: "0012345", amount: 10_000 },
      { institution: "003", account: "777", amount: null },
    ],
    earnings: [{ code: "SALARY", amount: 5_200_000, per: "year" }],
    accounts: [{ purpose: "cppExpense", glAccount: "5420" }],
  });
});

test("year-to-date fields replace or add, and a file that adds is not added twice unasked", async () => {
  const { payroll, run } = await withForm("", "EE-NUMBER ERN-AMOUNT-YTD@1 DED-AMOUNT-YTD+ DED-NUM FED-TAX-YTD");
  const worker = await payroll.hire(salaried(100_000));
  await run("1,5000,10,1,700\n");
  expect(await refusalOf(run("1,5000,10,1,700\n"))).toMatchObject({ code: "ambiguous", field: "again" });
  await run("1,5000,10,1,700\n", { again: true });
  expect(await payroll.totals(worker)).toMatchObject({
    earnings: { REG: 500_000 },
    deductions: { DUES: 2000, federalTax: 70_000 },
  });
});

test("hours a week become hours a pay, a credit becomes shares, and accounts become a distribution", async () => {
  const { payroll, run, first } = await withForm("delimiter=COMMA;", "EE-NUMBER HOURS-WEEK LCP SPLIT-ACCT");
  await payroll.hire(salaried(200_000));
  // 390 ÷ 15% ÷ 26 is 100 a pay, and takes 15.00 off each pay's federal tax.
  const [{ federalTax }] = (await payroll.calculate()).payments;
  expect((await run("1,37.50,390.00,5410=60;5460=40")).warnings).toEqual([expect.stringMatching(/390.00.*100.00/)]);
  const saved = await first();
  expect(Number(saved.hoursPerPay)).toBe(75);
  expect(saved).toMatchObject({
    tax: { labourFundShares: 10_000 },
    earnings: [
      {
        distribution: [
          { glAccount: "5410", percent: "60" },
          { glAccount: "5460", percent: "40" },
        ],
      },
    ],
  });
  expect((await payroll.calculate()).payments[0].federalTax).toBe(federalTax - 1500);
  for (const [row, message] of [
    ["1,,900.00,", /LCP.*0 to 750.00/],
    ["1,,,5410", /SPLIT-ACCT.*with its percent/],
    ["1,,,5410=60;5460=50", /SPLIT-ACCT.*more than 100/],
  ])
    expect((await refusalOf(run(row))).message).toMatch(message);
});

test("what cannot be honoured is named", async () => {
  const { notes, saved } = await withForm("colour=red;", "EE-NUMBER SPLIT-ACCT LCP SHOE-SIZE FIELD-A ERN-DEPT");
  expect([saved, notes]).toEqual([
    true,
    [/colour/, /^SPLIT-ACCT/, /^LCP/, /^SHOE-SIZE/, /^FIELD-A .*text1/, /^ERN-DEPT/].map((note) =>
      expect.stringMatching(note),
    ),
  ]);
  expect(await withForm("delimiter=FIXED", "EE-NUMBER")).toMatchObject({
    saved: false,
    notes: [expect.stringMatching(/EE-NUMBER needs a length/)],
  });
});

test("forms of one number or name are all kept, and a saved profile is replaced only when asked", async () => {
  const payroll = await newPayroll();
  const ini = base64('[IMPORT-FORM-04]\nform-name="Hours";\nfield-desc=EE-NUMBER;\nfield-desc=HOURS;\n'.repeat(2));
  const loaded = async (replace) =>
    (await payroll.call("imports.loadForms", { base64: ini, replace })).map(({ name, saved }) => saved && name);
  expect([await loaded(false), await loaded(false), await loaded(true)]).toEqual([
    ["Hours (2)", "Hours (3)"],
    [false, false],
    ["Hours (2)", "Hours (3)"],
  ]);
});
