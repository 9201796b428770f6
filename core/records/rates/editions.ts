import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { z } from "zod";
import { type Edition, type EditionFile, editionFor, editionSchema } from "../../calculation/statutory/edition.ts";
import { assetPath } from "../../platform/assets.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";

/** Figures that an edition lacks, as a supervisor has typed them for a year. They are checked with the edition. */
export const typedRatesSchema = z.strictObject({
  source: z.string(),
  quebecTax: z.custom<EditionFile["quebecTax"]>(),
  assessableMaximum: z.custom<Partial<EditionFile["levies"]["assessableMaximum"]>>(),
});
export type TypedRates = z.output<typeof typedRatesSchema>;

export interface KnownEdition extends Pick<EditionFile, "id" | "firstDay" | "lastDay"> {
  /** The edition as it was shipped or installed. */
  given: EditionFile;
  /** The edition with the typed figures in its gaps. */
  file: EditionFile;
  isInstalled: boolean;
}

let shipped: EditionFile[] | undefined;

function shippedFiles(): EditionFile[] {
  shipped ??= readdirSync(assetPath("rates"))
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => JSON.parse(readFileSync(assetPath(`rates/${name}`), "utf8")));
  return shipped;
}

const parsed = new Map<string, Edition>();

function parseText(text: string): Edition {
  const edition = parsed.get(text) ?? editionSchema.parse(JSON.parse(text));
  parsed.set(text, edition);
  return edition;
}

export const parseEdition = (file: EditionFile): Edition => parseText(JSON.stringify(file));

let shippedAndParsed: Edition[] | undefined;

/** The editions that ship with the product, oldest first. */
export function shippedEditions(): readonly Edition[] {
  shippedAndParsed ??= shippedFiles().map(parseEdition);
  return shippedAndParsed;
}

export function typedRatesOf(store: Store | undefined, year: number): TypedRates | undefined {
  const row = store?.get<{ figures: string }>("SELECT figures FROM typedRates WHERE year = ?", year);
  return row && readJson(typedRatesSchema, row.figures);
}

/**
 * An edition with typed figures in its gaps. They never replace a figure, so those of a later release take over by
 * themselves.
 */
export function completed(file: EditionFile, typed: TypedRates | undefined): EditionFile {
  if (!typed) return file;
  const maxima = Object.entries(file.levies.assessableMaximum).map(([province, maximum]) => [
    province,
    maximum ?? typed.assessableMaximum[province as "ON"] ?? null,
  ]);
  return {
    ...file,
    quebecTax: file.quebecTax ?? typed.quebecTax,
    levies: { ...file.levies, assessableMaximum: Object.fromEntries(maxima) },
  };
}

/** A payroll's editions. Installed ones come first, and so win for the dates that they cover. */
export function knownEditions(store: Store | undefined): KnownEdition[] {
  const installed = (store?.all<{ file: string }>("SELECT file FROM installedEditions") ?? []).map(
    ({ file }): EditionFile => JSON.parse(file),
  );
  return [...installed, ...shippedFiles().filter(({ id }) => !installed.some((each) => each.id === id))].map(
    (given) => ({
      id: given.id,
      firstDay: given.firstDay,
      lastDay: given.lastDay,
      given,
      file: completed(given, typedRatesOf(store, yearOf(given.firstDay))),
      isInstalled: installed.includes(given),
    }),
  );
}

export const editionOn = (store: Store, payDate: CalendarDate): Edition =>
  parseEdition(editionFor(knownEditions(store), payDate).file);

/** Stores the edition of a pay date permanently, and gives the key that finds it again. */
export function storeEdition(store: Store, payDate: CalendarDate): string {
  const text = JSON.stringify(editionFor(knownEditions(store), payDate).file);
  const digest = createHash("sha256").update(text).digest("hex");
  store.run("INSERT OR IGNORE INTO usedEditions VALUES (?, ?)", digest, text);
  return digest;
}

export const storedEdition = (store: Store, digest: string): Edition =>
  parseText(store.value("SELECT file FROM usedEditions WHERE digest = ?", digest));
