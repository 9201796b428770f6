import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { LANGUAGES } from "../../values/translate.ts";
import { writeAtomically } from "./partial-files.ts";

const MOST_LISTED = 200;

const usedFileNumber = z.tuple([z.string(), z.int()]);
/** An originator ID, and a file number that has been used with it. */
export type UsedFileNumber = z.output<typeof usedFileNumber>;

const schema = z.object({
  payrolls: z.array(z.object({ path: z.string(), company: z.string(), isPractice: z.boolean() })).catch([]),
  /** The bank file numbers that each listed payroll had used when it was last seen, by its path. */
  fileNumbers: z.record(z.string(), z.array(usedFileNumber)).catch({}),
  language: z.enum(LANGUAGES).nullable().catch(null),
});
export type OwnSettings = z.output<typeof schema>;

/** What belongs to a person and their computer, not to a payroll. Losing it loses no pay, so no fault here is fatal. */
export function readOwnSettings(file: string | undefined): OwnSettings {
  try {
    return schema.parse(file ? JSON.parse(readFileSync(file, "utf8")) : {});
  } catch {
    return schema.parse({});
  }
}

export function changeOwnSettings(
  file: string | undefined,
  change: (settings: OwnSettings) => Partial<OwnSettings>,
): void {
  if (!file) return;
  const settings = readOwnSettings(file);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, (partial) => writeFileSync(partial, JSON.stringify({ ...settings, ...change(settings) })));
  } catch {
    // The list is then as it was.
  }
}

export const forgetPayroll = (file: string | undefined, path: string): void =>
  changeOwnSettings(file, ({ payrolls, fileNumbers: { [path]: _used, ...fileNumbers } }) => ({
    payrolls: payrolls.filter((each) => each.path !== path),
    fileNumbers,
  }));

/** Puts a payroll first in this person's list. */
export const listPayroll = (file: string | undefined, payroll: OwnSettings["payrolls"][number]): void =>
  changeOwnSettings(file, ({ payrolls }) => ({
    payrolls: [payroll, ...payrolls.filter(({ path }) => path !== payroll.path)].slice(0, MOST_LISTED),
  }));
