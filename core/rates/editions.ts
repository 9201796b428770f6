import { readdirSync, readFileSync } from "node:fs";
import { type Edition, editionSchema } from "../statutory/edition.ts";
import { assetPath } from "../store/assets.ts";

let editions: Edition[] | undefined;

/** The editions that ship with the product, oldest first. */
export function shippedEditions(): readonly Edition[] {
  editions ??= readdirSync(assetPath("rates"))
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => editionSchema.parse(JSON.parse(readFileSync(assetPath(`rates/${name}`), "utf8"))));
  return editions;
}
