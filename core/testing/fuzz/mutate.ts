import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";

/** Text that parsers tend to trip on. */
const AWKWARD = [
  ..."\0\t\r\n\x1a\"',;:=<>&[](){}|\\/%$*+-. é\u00a0\u0301\ufeff😀",
  ...`__proto__ constructor toString NaN Infinity 1e999 1e-999 -0 0 -1 0x10 1.5 0.0000001 4294967296 99999999999999999999
    0000-00-00 0001-01-01 9999-12-31 2026-02-30 13/13/26 24:00 99:99 -1:30 XFD1048576 A0 &#0; &#x110000; <![CDATA[ <!-- Total`.split(
    /\s+/,
  ),
];

const TOKEN = /[\w.:/-]+|[^\w]/g;
const spliced = (items, at, removed, ...added) => items.toSpliced(at % Math.max(1, items.length), removed, ...added);
const bytesOf = (text) => Buffer.from(text).toString("latin1");
const tokensOf = (text) => text.match(TOKEN) ?? [];
const linesOf = (text) => text.split(/(?<=\n|<\/row>)/);

/** Each way to change a file, whose bytes are held as Latin-1 text. `at` and `other` are random numbers. */
const CHANGES = [
  (text, at, other) => spliced([...text], at, 1, String.fromCharCode(other % 256)),
  (text, at, other) => spliced([...text], at, 1 + (other % 12)),
  (text, at) => [text.slice(0, at % (text.length + 1))],
  (text, at, other) => spliced([...text], at, 0, bytesOf(AWKWARD[other % AWKWARD.length])),
  (text, at, other) => spliced(tokensOf(text), at, 1, bytesOf(AWKWARD[other % AWKWARD.length])),
  (text, at, other) => spliced(tokensOf(text), at, 1, tokensOf(text).at(other % tokensOf(text).length) ?? ""),
  (text, at, other) => {
    const numbers = [...text.matchAll(/\d+/g)];
    const found = numbers[at % numbers.length];
    const number = other % 2 ? AWKWARD.at(-1 - (other % 31)) : String(other).slice(0, 1 + (other % 7));
    return found ? [text.slice(0, found.index), number, text.slice(found.index + found[0].length)] : [text];
  },
  (text, at, other) => {
    const start = at % (text.length + 1);
    const piece = text.slice(start, start + 1 + (other % 5));
    return [text.slice(0, start), piece.repeat([20, 300, 4000][other % 3]), text.slice(start)];
  },
  (text, at, other) => spliced(linesOf(text), at, other % 2, linesOf(text)[other % linesOf(text).length]),
  (text, at) => spliced(linesOf(text), at, 1),
];

const changed = (bytes, [kind, at, other]) =>
  Buffer.from(CHANGES[kind % CHANGES.length](Buffer.from(bytes).toString("latin1"), at, other).join(""), "latin1");

/** Most changes to a workbook go into one of its parts, since a damaged zip is refused before any is read. */
function changedWorkbook(bytes, changes) {
  const parts = unzipSync(bytes);
  // The first sheet has the most in it to go wrong.
  const names = Object.keys(parts).flatMap((name) => [name, "xl/s0.xml"]);
  for (const change of changes) {
    const name = names[(change[0] >> 8) % names.length];
    parts[name] = changed(parts[name], change);
  }
  return Buffer.from(zipSync(parts, { level: 0, mtime: "2026-01-01T12:00" }));
}

const number = fc.noBias(fc.nat());
const recipe = fc.tuple(number, fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 3 }));

/** So many changed copies of the samples, each with the sample that it came from. A seed always gives the same ones. */
export function* mutations(samples, count, seed) {
  for (const [choice, changes] of fc.sample(recipe, { seed, numRuns: count })) {
    const sample = samples[choice % samples.length];
    const bytes = Buffer.from(sample.content);
    const isInside = bytes.toString("latin1", 0, 2) === "PK" && (choice >> 8) % 5 > 0;
    yield { sample, bytes: isInside ? changedWorkbook(bytes, changes) : changes.reduce(changed, bytes) };
  }
}
