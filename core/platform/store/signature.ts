import { closeSync, openSync, readSync } from "node:fs";

export const APPLICATION_ID = 0x54_4d_52_4b; // "TMRK", at byte 68 of SQLite's header
export const ENCRYPTED_MARK = "TMRKENC1";

function headerOf(path: string): Buffer {
  const header = Buffer.alloc(72);
  const file = openSync(path, "r");
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header;
}

/** Whether a file is a payroll. It is read without SQLite, which would take an empty file for a new database. */
export function isPayroll(path: string): boolean {
  const header = headerOf(path);
  return header.toString("latin1", 0, 15) === "SQLite format 3" && header.readUInt32BE(68) === APPLICATION_ID;
}

export const isEncrypted = (path: string): boolean => headerOf(path).toString("latin1").startsWith(ENCRYPTED_MARK);
