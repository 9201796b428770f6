export type XmlValue = string | undefined | XmlTree | XmlValue[];
/** Elements by name. An attribute's name starts with `@`. */
export interface XmlTree {
  [name: string]: XmlValue;
}

/** Drops what is empty, which the agencies reject, and what XML cannot hold. */
function pruned(value: XmlValue): XmlValue {
  // The library leaves alone any ampersand that looks like an entity, so "R&D;" would break the file.
  if (typeof value === "string")
    return value.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "").replaceAll("&", "&amp;") || undefined;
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
  return Buffer.from(
    `${create({ version: "1.0", encoding: "UTF-8" }, pruned(tree) as XmlTree).end({ prettyPrint: true })}\n`,
  );
}
