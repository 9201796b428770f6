import { fileURLToPath } from "node:url";

/** The path of a file in `assets`. This file and the built bundles both lie two folders below the package's root. */
export const assetPath = (name: string): string => fileURLToPath(new URL(`../../assets/${name}`, import.meta.url));
