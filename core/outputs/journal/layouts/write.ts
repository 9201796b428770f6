import type { Store } from "../../../platform/store/store.ts";
import { lastPostedRun } from "../../../processing/payments/run.ts";
import { readCompany } from "../../../records/company/company.ts";
import { glLayout } from "../../../records/company/gl-layout.ts";
import { cents, sumOf } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { accountParts } from "../account-parts.ts";
import type { JournalExport, JournalFormat, LedgerLine } from "../formats/format.ts";
import { textLines } from "../formats/text.ts";
import { merged, totalDebits } from "../journal.ts";
import type { RecordFacts } from "./dictionary.ts";
import { fieldWriter, refuseCut } from "./field-text.ts";
import type { JournalLayout, LayoutField } from "./layout.ts";
import { layoutKey, usesAny } from "./layout.ts";
import { namedPieces, rangeOf } from "./pieces.ts";

const DELIMITERS = { comma: ",", tab: "\t", semicolon: ";", bar: "|", fixed: "" };

/** Checks that the pieces of a ledger code together hold all of it, apart from leading zeros and separators. */
function wholenessCheck(fields: LayoutField[]): (facts: RecordFacts) => void {
  const byName = Map.groupBy(
    namedPieces(fields).filter(({ source }) => source.kind === "ledger"),
    ({ name }) => name,
  );
  const sliced = [...byName].filter(([, pieces]) => pieces.every(({ start }) => start !== null));
  return (facts) => {
    for (const [name, pieces] of sliced) {
      const text = String(pieces[0]?.source.read(facts));
      const ranges = pieces.map((piece) => rangeOf(piece, text));
      const first = text.search(/[^0 ]/);
      const isLost = (letter: string, at: number): boolean =>
        first >= 0 && at >= first && /[\p{L}\d]/u.test(letter) && !ranges.some(([from, to]) => from <= at && at < to);
      if (text.split("").some(isLost))
        refuseCut(
          name,
          text,
          sumOf(pieces, ({ length }) => length ?? 0),
        );
    }
  };
}

function recordWriter(layout: JournalLayout, fields: LayoutField[]): (facts: RecordFacts) => string {
  const isFixed = layout.separator === "fixed";
  const delimiter = DELIMITERS[layout.separator];
  const writers = fields.map((own) => ({
    ...fieldWriter(own, isFixed),
    keepsSpaces: own.fill === "kept-spaces",
    isConstant: namedPieces([own]).length === 0,
  }));
  const checkWhole = wholenessCheck(fields);
  return (facts) => {
    checkWhole(facts);
    const record = writers
      .map(({ write, isFigure, keepsSpaces, isConstant }) => {
        if (isFixed) return write(facts);
        const written = keepsSpaces || isConstant ? write(facts) : write(facts).trim();
        const text = isFigure || isConstant ? written : notAFormula(written);
        return (layout.quoteText && !isFigure) || text.includes(delimiter) || text.includes('"')
          ? `"${text.replaceAll('"', '""')}"`
          : text;
      })
      .join(delimiter);
    const { recordLength } = layout;
    if (recordLength !== null && record.length > recordLength) {
      throw new Refusal(
        "wrong-state",
        t(
          "A record comes to {{length}} characters, and the layout's record length is {{most}}. Raise it, or narrow a field.",
          { length: record.length, most: recordLength },
        ),
      );
    }
    return isFixed ? record.padEnd(recordLength ?? 0) : record;
  };
}

function customFieldsByEmployee(store: Store): Map<number, Record<string, string>> {
  const rows = store.all<{ id: number; custom: string | null }>(
    "SELECT id, details ->> 'custom' AS custom FROM employees",
  );
  return new Map(rows.map(({ id, custom }) => [id, JSON.parse(custom ?? "{}")]));
}

function writeLayout(layout: JournalLayout, { store, entries, transactionCode, fiscalPeriod }: JournalExport): string {
  const { fields, headers } = layout;
  const codeLayout = glLayout.read(store);
  const custom = usesAny(fields, "FIELD-A", "FIELD-B") ? customFieldsByEmployee(store) : undefined;
  const keepsEmployees = usesAny(fields, "EE-NUMBER");
  const customOf = (line: LedgerLine, key: string): string => custom?.get(line.employeeId)?.[key] ?? "";
  const customKeys = [
    ...(usesAny(fields, "FIELD-A") ? ["text1"] : []),
    ...(usesAny(fields, "FIELD-B") ? ["text2"] : []),
  ];
  const keyOf = (line: LedgerLine): string[] => [
    line.side,
    line.account,
    line.department,
    line.job,
    keepsEmployees ? line.employee : "",
    ...customKeys.map((key) => customOf(line, key)),
  ];
  const lines = entries.flatMap((entry) => merged(entry.lines, keyOf).map((line) => ({ entry, line })));

  const kinds = usesAny(fields, "AMOUNT-HOURS") ? [false, true] : [false];
  const debits = totalDebits(lines.map(({ line }) => line));
  const totals = {
    records: lines.length * kinds.length,
    debits,
    credits: cents(debits - sumOf(lines, ({ line }) => line.amount)),
  };
  const [company, currentRun] = [readCompany(store).name, lastPostedRun(store)];
  const records = lines
    .flatMap((own) => kinds.map((isHours) => ({ ...own, isHours })))
    .map(
      (own, index): RecordFacts => ({
        ...own,
        company,
        transactionCode,
        fiscalPeriod,
        totals,
        currentRun: currentRun ?? own.entry.last,
        parts: accountParts(codeLayout, own.line.account),
        counter: index + 1,
        customField: (key) => customOf(own.line, key),
      }),
    );
  const last = records.at(-1);
  return textLines([
    ...(last ? headers.map((header) => recordWriter(layout, header)(last)) : []),
    ...records.map(recordWriter(layout, fields)),
  ]);
}

export function formatOfLayout(layout: JournalLayout): JournalFormat {
  const all = [...layout.headers.flat(), ...layout.fields];
  return {
    name: layout.name,
    title: layout.name,
    key: layoutKey(layout),
    extension: layout.extension,
    fileName: layout.fileName,
    // One byte a character, or accents would move the columns.
    encoding: "windows-1252",
    settings: [
      "departmentsAs",
      ...(layout.separator === "fixed" ? [] : (["encoding"] as const)),
      ...(usesAny(all, "TRANSACTION") ? (["transactionCode"] as const) : []),
      ...(usesAny(all, "FISCAL-PERIOD") ? (["fiscalPeriod"] as const) : []),
    ],
    jobs: usesAny(all, "NEW-JC-ACCOUNT") ? "always" : "never",
    byEmployee: usesAny(all, "EE-NUMBER", "FIELD-A", "FIELD-B"),
    costsOnly: layout.costsOnly,
    write: (journal) => writeLayout(layout, journal),
  };
}
