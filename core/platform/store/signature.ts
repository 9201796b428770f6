import { closeSync, openSync, readSync } from "node:fs";

export const APPLICATION_ID = 0x54_4d_52_4b; // "TMRK", at byte 68 of SQLite's header

/** How an encrypted file begins. A `backup` is a copy, with a passphrase of its own, of a payroll that has none. */
export const MARKS = { payroll: "TMKP", backup: "TMKB", firstReleaseBackup: "TMRKENC1" } as const;
export type FileKind = "plain" | keyof typeof MARKS;

/** Never call this while a transaction is open on the file: on Unix, closing it drops all the process's locks. */
export function headerOf(path: string): Buffer {
  const header = Buffer.alloc(72);
  const file = openSync(path, "r");
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header;
}

/**
 * What kind of Tamarack file this is, if any. It is read without SQLite, which would take an empty file for a new
 * database, and an encrypted one for a damaged one.
 */
export function kindOf(path: string): FileKind | undefined {
  const header = headerOf(path);
  const text = header.toString("latin1");
  if (text.startsWith("SQLite format 3")) return header.readUInt32BE(68) === APPLICATION_ID ? "plain" : undefined;
  return (Object.keys(MARKS) as (keyof typeof MARKS)[]).find((kind) => text.startsWith(MARKS[kind]));
}

/** Whether a file is a payroll, plain or encrypted. */
export const isPayroll = (path: string): boolean => ["plain", "payroll"].includes(kindOf(path) ?? "");
