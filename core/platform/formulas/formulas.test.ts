import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { readingFormula, termOf } from "./compile.ts";
import { valueAsText } from "./values.ts";

const FIELDS = {
  GROSS: ["number", new Decimal("1234.5")],
  HOURS: ["number", new Decimal(0)],
  NAME: ["text", "Côté, Zoé"],
  START: ["date", "2020-02-29"],
  END: ["date", null],
};
const scope = {
  names: ["Gross", "Hours"],
  call: () => undefined,
  field: (name) => (Object.hasOwn(FIELDS, name) ? { type: FIELDS[name][0], of: () => FIELDS[name][1] } : undefined),
};
const worked = (formula) => valueAsText(readingFormula(formula, "formula", (node) => termOf(node, scope)).of());

test.each([
  ["0.1 + 0.2", "0.3"],
  ["2 + 3 * (4 - 1) / -2", "-2.5"],
  ["10 - 3 - 2", "5"],
  ["ROUND(1.005, 2)", "1.01"],
  ["round(-2.5, 0)", "-3"],
  ["ROUND(gross, -2)", "1200"],
  ["Gross / Hours", "#DIV/0"],
  ["ROUND(1 / 0, 2) + 1", "#DIV/0"],
  ['"x" & 1 / 0', "#DIV/0"],
  ["IF(Hours > 0, Gross / Hours, 0)", "0"],
  ['IF(AND(Gross >= 1234.5, OR(Name = "cote, zoe", 1 / 0 > 1)), "y", "n")', "y"],
  ["MAX(1, Gross, 3) - MIN(4, ABS(-2), INT(2.9))", "1232.5"],
  ['YEARS(Start, "2026-02-28") & "/" & MONTHS(Start, "2021-03-01") & "/" & DAYS(Start, "2020-03-02")', "5/12/2"],
  ["ADDDAYS(Start, 366)", "2021-03-01"],
  ["YEAR(Start) + MONTH(Start) + DAY(Start)", "2051"],
  ["YEAR(End)", ""],
  ['End < "2030-01-01"', "No"],
  ["BLANK(End)", "Yes"],
  ["UPPER(LEFT(Name, 4)) & LOWER(RIGHT(Name, 3)) & MID(Name, 5, 1) & LEN(Name)", "CÔTÉzoé,9"],
  ["CONTAINS(Name, “zoe”)", "Yes"],
])("%s is %s", (formula, result) => expect(worked(formula)).toBe(result));

test.each([
  ["1 + Gros", /^At character 5, “Gros”: There is no Gros here. Did you mean Gross\?/],
  ["ROUND(Gross * (1 + Name), 2)", /^At character 20, .*This is text, where a number is needed/],
  ["(1 + 2", /^At the end: A closing bracket/],
  ["1 + 2)", /^At character 6, .*closes nothing/],
  ["1 +", /^At the end/],
  ["Gross Hours + 1", /^At character 7, /],
  ["2 * ROUND(1)", /^At character 5, .*ROUND takes/],
  ['Start > "2026-02-30"', /^At character 9, .*real date/],
  ['"open', /quotation mark/],
  ["Name.length", /out of place/],
  ["constructor(1)", /no constructor/],
  ["1e999", /out of place/],
  [`${"(".repeat(50)}1${")".repeat(50)}`, /40 deep/],
])("%s says where it is wrong", (formula, message) => expect(() => worked(formula)).toThrow(message));

test("any text is either worked out or refused", () => {
  const piece = fc.constantFrom(
    ..."()+-*/&=<>,.\"'[]?: 1".split(""),
    "Gross",
    "Name",
    "Start",
    "End",
    "IF(",
    "ROUND(",
    "ADDDAYS(",
    "MID(",
    "0",
    "999999999999",
    "true",
    "this",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      try {
        expect(worked(pieces.join(""))).toBeTypeOf("string");
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 5, numRuns: 5000 },
  );
});
