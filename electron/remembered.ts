import { mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { LANGUAGES } from "../core/values/translate.ts";
import { settingsFile } from "../host/settings-file.ts";
import { writeWholeFile } from "../host/write-file.ts";

const schema = z.object({
  bounds: z
    .object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() })
    .optional()
    .catch(undefined),
  maximized: z.boolean().catch(false),
  /** The last language used, for what must be said before the window can tell its own. */
  language: z.enum(LANGUAGES).catch("en"),
});
export type Remembered = z.output<typeof schema>;

const file = (): string => settingsFile("window.json");

/** How the window was left. Losing this loses nothing that matters, so no fault here is shown. */
export function recall(): Remembered {
  try {
    return schema.parse(JSON.parse(readFileSync(file(), "utf8")));
  } catch {
    return schema.parse({});
  }
}

export function remember(window: Remembered): void {
  try {
    mkdirSync(dirname(file()), { recursive: true });
    writeWholeFile(file(), Buffer.from(JSON.stringify(window)));
  } catch {
    // The window then opens as it did this time.
  }
}
