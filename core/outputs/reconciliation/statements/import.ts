import { z } from "zod";
import type { Context } from "../../../platform/commands/command.ts";
import { storedSetting } from "../../../platform/commands/stored.ts";
import { decodeText } from "../../../platform/files/decode.ts";
import { refuseOtherSpreadsheet } from "../../../platform/files/other-spreadsheets.ts";
import type { Store } from "../../../platform/store/store.ts";
import * as field from "../../../values/fields.ts";
import { maskedAccount } from "../../../values/identifiers.ts";
import { Refusal } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { leftovers, matchStatementLines } from "../matching.ts";
import type { StatementColumns } from "./columns.ts";
import { COLUMN_PRESETS, columnsNamedBy, columnsSchema, isComplete, presetName } from "./columns.ts";
import { readStatementRows } from "./csv.ts";
import { declaredEncoding, isOfx, readOfx } from "./ofx.ts";
import type { StatementTable } from "./table.ts";
import { readStatementTable } from "./table.ts";
import type { Transaction } from "./transaction.ts";

const LARGEST_MB = 20;

export const statementFile = z.strictObject({
  fileName: field.optionalText(300),
  base64: z
    .string()
    .min(1, { error: () => t("The file is empty.") })
    .max(Math.ceil((LARGEST_MB * 2 ** 20) / 3) * 4, {
      error: () =>
        t("The statement is larger than {{most}} MB. Download a shorter range of dates.", { most: LARGEST_MB }),
    }),
  encoding: z.string().max(40).optional(),
});

export const statementRequest = statementFile.extend({
  /** The columns of a CSV file. If absent, they are those that its header names. */
  columns: z.union([presetName, columnsSchema]).optional(),
  dateOrder: field.oneOf(["dmy", "mdy"]).optional(),
  decimalMark: field.oneOf([".", ","]).optional(),
  /** The last digits of the account, for a file that holds several. */
  accountEnding: field.optionalText(20),
});
type StatementRequest = z.output<typeof statementRequest>;

/** The columns that were last chosen, and the shape of the file that they were chosen for. */
export const chosenColumns = storedSetting("statementColumns", {
  shape: z.string().default(""),
  columns: field.orNull(columnsSchema),
});

const widthOf = ({ header, rows }: StatementTable): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
const shapeOf = (table: StatementTable): string => table.header?.cells.join() ?? String(widthOf(table));
function textIn({ base64, encoding }: z.output<typeof statementFile>): string {
  const bytes = Buffer.from(base64, "base64");
  refuseOtherSpreadsheet(bytes, "csv");
  return decodeText(bytes, encoding ?? declaredEncoding(bytes)).replace(/^\ufeff+/, "");
}

function knownColumns(store: Store, table: StatementTable): StatementColumns {
  const { shape, columns } = chosenColumns.read(store);
  return (
    (shape === shapeOf(table) ? columns : undefined) ??
    columnsNamedBy(table.header?.cells ?? []) ??
    columnsSchema.parse({})
  );
}

/** What the column mapper shows. An OFX file needs none. */
export function describeStatement({ store }: Context, file: z.output<typeof statementFile>) {
  const text = textIn(file);
  if (isOfx(text)) return null;
  const table = readStatementTable(text);
  const examples = Array.from({ length: Math.min(200, widthOf(table)) }, (_, index) => ({
    title: table.header?.cells[index] ?? "",
    example: (table.rows.slice(0, 50).findLast(({ cells }) => cells[index])?.cells[index] ?? "").slice(0, 30),
  }));
  return {
    examples,
    columns: knownColumns(store, table),
    presets: Object.entries(COLUMN_PRESETS).map(([name, columns]) => ({ name, columns: columnsSchema.parse(columns) })),
  };
}

function readCsv(context: Context, text: string, request: StatementRequest) {
  const table = readStatementTable(text);
  const given =
    typeof request.columns === "string" ? columnsSchema.parse(COLUMN_PRESETS[request.columns]) : request.columns;
  const columns = given ?? knownColumns(context.store, table);
  if (!isComplete(columns))
    throw new Refusal("ambiguous", t("Say which columns hold the date and the amount."), "columns");
  if (given) chosenColumns.save(context, { ...chosenColumns.read(context.store), shape: shapeOf(table), columns });
  return readStatementRows(table, columns, request);
}

function ofOneAccount(transactions: Transaction[], ending: string): Transaction[] {
  const digitsOf = (account: string): string => account.replace(/\D/g, "");
  const accounts = [...new Set(transactions.map(({ account }) => digitsOf(account)))].filter(Boolean);
  const wanted = accounts.filter((account) => account.endsWith(digitsOf(ending)));
  if (accounts.length === 0) return transactions;
  if (wanted.length === 1)
    return accounts.length === 1 ? transactions : transactions.filter(({ account }) => digitsOf(account) === wanted[0]);
  throw new Refusal(
    "ambiguous",
    t("The file's accounts are {{accounts}}. Give the last digits of the one that the cheques are drawn on.", {
      accounts: accounts.map(maskedAccount).join(", "),
    }),
    "accountEnding",
  );
}

/** Imports all of a statement's lines or none. A line that an earlier statement held is not taken again. */
export function importStatement(context: Context, request: StatementRequest) {
  const { store, progress, record } = context;
  const text = textIn(request);
  const read = isOfx(text) ? { transactions: readOfx(text), skipped: 0 } : readCsv(context, text, request);
  const transactions = ofOneAccount(read.transactions, request.accountEnding).filter(({ amount }) => amount !== 0);
  const insert = store.statement(
    "INSERT INTO statementLines VALUES (NULL, ?, ?, ?, ?, ?, ?, 0) ON CONFLICT DO NOTHING",
  );
  const seen = new Map<string, number>();
  const added = new Set<number>();
  for (const [index, { date, amount, number, description, reference }] of transactions.entries()) {
    progress(index, transactions.length);
    // A cheque is known by its number in any kind of file. Two lines of one file that look alike are two lines.
    const looks = `${date} ${amount} ${number || reference || fold(description)}`;
    seen.set(looks, (seen.get(looks) ?? 0) + 1);
    const { changes, lastInsertRowid } = insert.run(
      `${seen.get(looks)} ${looks}`,
      date,
      amount,
      number,
      description.slice(0, 200),
      request.fileName,
    );
    if (changes > 0) added.add(Number(lastInsertRowid));
  }
  const matched = [...matchStatementLines(store)].filter((id) => added.has(id)).length;
  const counts = {
    lines: transactions.length,
    matched,
    alreadyImported: transactions.length - added.size,
    skipped: read.skipped + read.transactions.length - transactions.length,
  };
  record({ subject: `bank statement ${request.fileName}`, after: counts });
  return { ...counts, left: leftovers(store).filter(({ id }) => added.has(id)) };
}
