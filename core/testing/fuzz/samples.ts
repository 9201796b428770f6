import { workbook } from "../../transfer/imports/testing/files.ts";

const each = (reader, choices, ...contents) => contents.map((content) => ({ reader, choices, content }));
const HOURS = { kind: "hours" };
const EMPLOYEES = { kind: "employees" };

const shared = (index) => ({ type: "s", xml: `<v>${index}</v>` });
const SHARED_STRINGS = {
  "xl/_rels/workbook.xml.rels":
    '<Relationships><Relationship Id="s0" Type="a/worksheet" Target="s0.xml"/><Relationship Id="t" Type="a/sharedStrings" Target="t.xml"/></Relationships>',
  "xl/t.xml": "<sst><si><r><t>Emp</t></r><r><t>loyee</t></r><rPh><t>x</t></rPh></si><si><t>R_x0045_G</t></si></sst>",
};

const FIXED_HOURS = {
  kind: "hours",
  separator: "fixed",
  hasHeader: false,
  columns: [
    { field: "number", width: 5 },
    { field: "earning", width: 6 },
    { field: "hours", width: 6, decimals: 2 },
  ],
};

const form = (...tags) =>
  `[PRINTER]\r\nport=LPT1\r\n[IMPORT-FORM-01]\r\nform-name="Form"; file-name="C:\\PAY\\IN.TXT";\r\n* a note\r\n${tags.join(";\r\n")};\r\n`;
const described = (fields) => fields.split(" ").map((name) => `field-desc=${name}`);

const OFX = `OFXHEADER:100\r\nDATA:OFXSGML\r\nCHARSET:1252\r\n\r\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>CAD
<BANKACCTFROM><ACCTID>7654321\n</BANKACCTFROM><BANKTRANLIST>
<STMTTRN>\n<TRNTYPE>DEBIT\n<FITID>1\n<DTPOSTED>20260113230000.000[-8:PST]\n<TRNAMT>-1601.58\n<CHECKNUM>00101\n</STMTTRN>
<STMTTRN>\n<TRNTYPE>DEBIT\n<FITID>2\n<DTPOSTED>20260115\n<TRNAMT>-4.50\n<NAME>Fee &amp; tax\n</STMTTRN>
</BANKTRANLIST></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`;

/** Good inputs for each parser. They suit the payroll of `timePayroll`, or for statements that of `chequePayroll`. */
export const SAMPLES = {
  xlsx: [
    ...each(
      "import",
      HOURS,
      workbook([
        {
          rows: [
            ["Employee", "Earning", "Hours", "Amount", "Date"],
            [[7, "000"], "REG", [0.3125, "[h]"], null, [46093, "yyyy"]],
            [null, "BONUS", null, { type: "n", xml: "<f>1+1</f><v>250.5</v>" }, [46094.5, "m/d"]],
          ],
          merged: ["A2:A3"],
        },
        { name: "Notes", state: "hidden", rows: [["x"]] },
      ]),
    ),
    ...each(
      "import",
      EMPLOYEES,
      workbook(
        [
          {
            rows: [
              ["Number", "Surname", "Birth date", "Salary"],
              [8, "Roy", [30000, "yyyy"], [2000.5, "#,##"]],
            ],
          },
        ],
        { date1904: true },
      ),
    ),
    ...each(
      "import",
      HOURS,
      workbook(
        [
          {
            rows: [
              [shared(0), shared(1)],
              [7, { type: "str", xml: "<v>8</v>" }],
            ],
          },
        ],
        { extra: SHARED_STRINGS },
      ),
    ),
  ],
  "CSV layout": [
    ...each(
      "import",
      HOURS,
      'Hours for March\n\nEmployee,Earning,Hours,Rate,Amount,Date\n007,REG,7:30,20.00,,2026-03-12\n"007",BONUS,,,"$1,250.00",2026-03-13\nTotal,,7.5,,1250.00,\n',
      "Employee;REG;OT\r\n007;37,5;2,25\r\n",
      Buffer.from("\ufeffEmployee\tEarning\tHours\n007\tREG\t8\n", "utf16le"),
    ),
    ...each(
      "import",
      EMPLOYEES,
      'Number,Surname,Given name,SIN,Birth date,Start date,Province,Annual salary,Postal code,Institution,Transit,Account\n8,"Roy, Jr",Éva,046 454 286,25/03/1980,"March 2, 2026",ON,"52,000.00",K1A 0B1,004,00012,0012345\n',
    ),
  ],
  "fixed-width": [
    ...each("import", { layout: FIXED_HOURS }, "007  REG   003750\r\n007  OT      2.25\r\n\x1a"),
    ...each(
      "import",
      { layout: { kind: "hours", separator: "fixed" } },
      "Employee  Earning  Hours\n007       REG      37.50\n007       OT        2.25\n",
    ),
  ],
  INI: [
    ...each(
      "form",
      { data: "       12ROY       ANN       712300\n" },
      form("delimiter=FIXED", ...described("EE-NUMBER:9 SURNAME:10 GIVEN-NAME:10 NET-CLAIM:6:2")),
    ),
    ...each(
      "form",
      { data: '"007",37.5\n' },
      `${form('import-type="HOURLY"', "delimiter=COMMA", ...described("EE-NUMBER HOURS+"), "field-data-num=1")}[EXPORT-FORM-01]\r\nform-name='Out';delimiter=FIXED;field-desc=EE-NUMBER:9;field-desc=SURNAME:20;`,
    ),
  ],
  formulas: each(
    "formula",
    {},
    "2 + 3 * (4 - 1.5) / -2 - ROUND(Gross, 2)",
    'IF(AND(Gross >= 1234.5, OR(Name = "cote, zoe", 1 / 0 > 1)), "y", "n")',
    "MAX(1, Gross, 3) - MIN(4, ABS(-2), INT(2.9))",
    'YEARS(Start, "2026-02-28") & MONTHS(Start, End) & DAYS(ADDDAYS(Start, 366), "2020-03-02")',
    "YEAR(ADDDAYS(Start, 30)) + MONTH(Start) + DAY(Start)",
    "UPPER(LEFT(Name, 4)) & LOWER(RIGHT(Name, 3)) & MID(Name, 5, 1) & LEN(Name) & CONTAINS(Name, “zoe”) & BLANK(End)",
  ),
  statements: [
    ...each(
      "statement",
      {},
      OFX,
      "Date,Cheque Number,Description,Amount\n2026-01-13,101,Cheque,-1601.58\n2026-01-14,,CHQ 102,-1601.58\n,,Total,-3203.16\n",
      "Date;No de chèque;Libellé;Retrait;Dépôt\n13/01/2026;101;Chèque;1 601,58 $;\n15/01/2026;;Frais;4,5;0,00\n",
    ),
    ...each("statement", { columns: "td" }, "01/13/2026,CHQ#00101-55,1601.58,,900.00\n01/15/2026,Fee,4.50,,700.00\n"),
  ],
  "time sheets": each(
    "timesheet",
    {},
    "Employee,Date,Hours\n7,2026-03-12,8\n7,2026-03-13,7h 30m\n7,Total,15.5\n",
    "Employee,Date,In,Out,Break\nCOTE ZOE,2026-03-12,22:00,06:30,30\nzoe@example.com,2026-03-13,9:00 am,5:00 pm,30",
    "Nom;Prénom;Date;Entrée;Sortie;Pause\nCôté;Zoé;12/03/2026;22 h;6 h;\nCôté;Zoé;13/03/2026;9h00;17h15;45",
    "Employee,In Date,Out Date,Unpaid Break Time\n7,3/12/26 10:00 PM,3/13/26 6:00 AM,0\n7,3/13/26 9:00 AM,3/13/26 5:00 PM,0.5",
    "Badge,Timestamp\n7,46093.9166666667\n7,46094.25\n7,46094.375\n7,46094.6875",
    "Badge,Date,Time,Type\n7,2026-03-12,22:00,IN\n7,2026-03-13,06:00,OUT\n7,2026-03-13,09:00,IN\n7,2026-03-13,16:30,OUT",
  ),
};
