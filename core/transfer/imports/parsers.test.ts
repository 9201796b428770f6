import fc from "fast-check";
import { expect, test } from "vitest";
import { delimitedGrid } from "../../platform/files/delimited.ts";
import { cutLine, fixedGrid, guessWidths } from "../../platform/files/fixed-width.ts";
import { addDays } from "../../values/dates.ts";
import { exactCents, readNumber } from "../../values/numbers.ts";
import { parseDate, readDate } from "../../values/read-date.ts";
import { formFieldsOf, parseIni } from "../grandmaster/ini.ts";

const holds = (...property) => fc.assert(fc.property(...property), { seed: 8, numRuns: 500 });
const textOf = (signs, maxLength = 30) => fc.string({ unit: fc.constantFrom(...signs), maxLength });
const word = fc.stringMatching(/^[A-Za-zéÔ0-9]{1,8}$/);

test("an amount is read back from how any Canadian locale writes it", () => {
  const style = fc.constantFrom(
    {},
    { style: "currency" },
    { style: "currency", currencySign: "accounting" },
    { useGrouping: false },
  );
  holds(fc.integer({ min: -9_999_999_999, max: 9_999_999_999 }), fc.boolean(), style, (cents, isFrench, options) => {
    const text = new Intl.NumberFormat(isFrench ? "fr-CA" : "en-CA", { currency: "CAD", ...options }).format(
      cents / 100,
    );
    expect(exactCents(readNumber(text, isFrench ? "," : "."))).toBe(cents);
  });
});

test("whatever is read as a number has the digits that were written", () => {
  const significant = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  holds(textOf("0011223789.,-() $e", 9), fc.constantFrom(".", ","), (text, mark) => {
    const number = readNumber(text, mark);
    expect(significant(number ?? text)).toBe(significant(text));
    expect(number ?? "0").toMatch(/^-?\d+(\.\d+)?$/);
  });
});

test("a date is read back from each of its spellings", () => {
  holds(fc.integer({ min: 11_000, max: 47_000 }), (serial) => {
    const date = addDays("1899-12-30", serial);
    const [year, month, day] = date.split("-");
    const written = (locale, dateStyle) =>
      new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }).format(new Date(date));
    const spellings = [
      [`${day}/${month}/${year}`, "dmy"],
      [`${Number(month)}/${Number(day)}/${year.slice(2)} 8:05 AM`, "mdy"],
      [`${day}${month}${year.slice(2)}`, "dmy"],
      [date.slice(2), "ymd"],
      ...[
        String(serial),
        year + month + day,
        ...["en-CA", "fr-CA"].flatMap((locale) => [written(locale, "medium"), written(locale, "full")]),
      ].map((text) => [text, "mdy"]),
    ];
    for (const [text, order] of spellings) expect(readDate(text, order, 2028), text).toBe(date);
  });
});

test("whatever is read as a date is a real one, and six digits are never guessed in the window", () => {
  holds(textOf("00112233/-. ", 10), fc.constantFrom("dmy", "mdy", "ymd"), (text, order) => {
    const date = readDate(text, order, 2028) ?? "2026-01-01";
    expect(addDays(date, 0)).toBe(date);
  });
  expect(parseDate("260130", 2028)).toBeUndefined();
});

test("fixed-width lines are cut where they were joined, and their widths are found", () => {
  const table = fc
    .integer({ min: 1, max: 6 })
    .chain((count) => fc.array(fc.array(word, { minLength: count, maxLength: count }), { minLength: 1, maxLength: 5 }));
  holds(table, fc.boolean(), (rows, isDecomposed) => {
    const lines = rows.map((cells) =>
      cells
        .map((cell) => cell.padEnd(9))
        .join("")
        .normalize(isDecomposed ? "NFD" : "NFC"),
    );
    expect(
      fixedGrid(lines, guessWidths(lines))
        .rowsAfter(0)
        .map(({ cells }) => cells.slice(0, -1)),
    ).toEqual(rows);
  });
  holds(fc.string({ unit: "grapheme" }), fc.array(fc.integer({ min: 1, max: 9 })), (line, widths) => {
    expect(cutLine(line, widths).join("")).toBe(line.normalize("NFC"));
  });
});

test("quoted cells keep their separators, and rows their line numbers", () => {
  holds(
    fc.array(fc.tuple(word, fc.constantFrom(",", '"', "\n", '", x', ";"), word), { minLength: 1, maxLength: 4 }),
    (pieces) => {
      const cells = pieces.map((each) => each.join(""));
      const lines = `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join()}\n\nlast`.split("\n");
      expect(delimitedGrid(lines, ",").rowsAfter(0)).toEqual([
        { line: 1, cells: cells.map((cell) => cell.replace("\n", " ")) },
        { line: lines.length, cells: ["last"] },
      ]);
    },
  );
});

test("an INI form is read back however its tags are spaced, quoted and ended", () => {
  const ending = fc.constantFrom(";\n", "\n", "; ", ";  \r\n* a=remark\r\n", "\r;b=c\r");
  const described = fc.record({
    name: fc.stringMatching(/^[A-Z][A-Z0-9-]{0,12}\+?$/),
    width: fc.integer({ min: 1, max: 99 }),
    ending,
    gap: fc.constantFrom("", " "),
  });
  holds(
    fc.array(described),
    fc.stringMatching(/^\w[\w;,=[\]]{0,12}$/),
    fc.constantFrom('"', "'"),
    (fields, title, quote) => {
      const body = fields
        .map(({ name, width, ending: end, gap }) => `Field-Desc${gap}=${gap}${name}:${width}${end}`)
        .join("");
      const [{ name, tags }] = parseIni(`[import-form-01]\nform-name=${quote}${title}${quote};\n${body}`);
      expect([name, tags[0].values]).toEqual(["IMPORT-FORM-01", [title]]);
      expect(formFieldsOf(tags).map((each) => [each.name, each.width])).toEqual(
        fields.map((each) => [each.name, each.width]),
      );
    },
  );
  holds(textOf("[]=;:,\"'\n *a1", 60), (text) => {
    expect(parseIni(`[A]\n${text}`)[0].name).toBe("A");
  });
});
