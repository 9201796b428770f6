import { readdirSync, readFileSync } from "node:fs";
import { z } from "zod";
import {
  type StandardsEdition,
  type StandardsFile,
  standardsEditionSchema,
} from "../../calculation/standards/edition.ts";
import { assetPath } from "../../platform/assets.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { remembered } from "../../values/remember.ts";

/** The files installed in a payroll, each under its id. */
export const installedStandards = storedRecords("standards", { file: z.custom<StandardsFile>() });

export interface KnownStandards {
  file: StandardsFile;
  edition: StandardsEdition;
  isInstalled: boolean;
}

const parsed = remembered((text) => standardsEditionSchema.parse(JSON.parse(text)));
let shipped: KnownStandards[] | undefined;

function shippedStandards(): KnownStandards[] {
  shipped ??= readdirSync(assetPath("standards"))
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => readFileSync(assetPath(`standards/${name}`), "utf8"))
    .map((text) => ({ file: JSON.parse(text), edition: parsed(text), isInstalled: false }));
  return shipped;
}

/**
 * A payroll's editions. Installed ones come first, and so win for the topics and dates that they cover. Of two that
 * overlap, the one that starts later wins.
 */
export function knownStandards(store: Store | undefined): KnownStandards[] {
  const installed = (store ? installedStandards.list(store) : [])
    .map(({ file }) => ({ file, edition: parsed(JSON.stringify(file)), isInstalled: true }))
    .sort((a, b) => b.edition.firstDay.localeCompare(a.edition.firstDay));
  return [...installed, ...shippedStandards()];
}

/** The editions for a `Law`. Read them once for a run or an import. Without a store, those that ship. */
export const standardsEditions = (store?: Store): StandardsEdition[] =>
  knownStandards(store).map(({ edition }) => edition);
