import { FORMAT_1 } from "./formats/format-1.ts";

/** A file's format version is the number of these that it has had. A released one is never edited: add the next. */
export const MIGRATIONS: readonly string[] = [FORMAT_1];
