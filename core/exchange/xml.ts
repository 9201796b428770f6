export type XmlValue = string | undefined | XmlTree | XmlValue[];
/** Elements by name. An attribute's name starts with `@`. */
export interface XmlTree {
  [name: string]: XmlValue;
}

/** The library leaves alone an ampersand that looks like an entity, so "R&D;" would break the file. This stands in for it. */
const AMPERSAND = "\ufdd0";

/** Drops what is empty, which the agencies reject, and what XML cannot hold. */
function pruned(value: XmlValue): XmlValue {
  if (typeof value === "string")
    return value.replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, "").replaceAll("&", AMPERSAND) || undefined;
  if (value === undefined) return undefined;
  const kept = Object.entries(value).flatMap(([name, child]): [string, XmlValue][] => {
    const left = pruned(child);
    return left === undefined ? [] : [[name, left]];
  });
  if (kept.length === 0) return undefined;
  return Array.isArray(value) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
}

export async function xmlOf(tree: XmlTree): Promise<Buffer> {
  const { create } = await import("xmlbuilder2");
  const xml = create({ version: "1.0", encoding: "UTF-8" }, pruned(tree) as XmlTree).end({ prettyPrint: true });
  return Buffer.from(`${xml.replaceAll(AMPERSAND, "&amp;")}\n`);
}
