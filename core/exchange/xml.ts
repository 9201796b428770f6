export type XmlValue = string | undefined | XmlTree | XmlValue[];

/** Elements by name. An attribute's name starts with `@`. Names come from the code, never from a user. */
export interface XmlTree {
  [name: string]: XmlValue;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Drops what XML cannot hold. */
const escaped = (text: string): string =>
  text.replace(/[&<>\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, (letter) => ENTITIES[letter] ?? "");

/** What is empty is left out, because the agencies reject it. */
function elements(name: string, value: XmlValue, indent: string): string {
  if (value === undefined) return "";
  if (Array.isArray(value)) return value.map((each) => elements(name, each, indent)).join("");
  if (typeof value === "string") {
    const text = escaped(value);
    return text && `${indent}<${name}>${text}</${name}>\n`;
  }
  let attributes = "";
  const children: string[] = [];
  for (const [key, child] of Object.entries(value)) {
    if (!key.startsWith("@")) children.push(elements(key, child, `${indent}  `));
    else if (typeof child === "string" && child)
      attributes += ` ${key.slice(1)}="${escaped(child).replaceAll('"', "&quot;")}"`;
  }
  const content = children.join("");
  if (!content) return attributes && `${indent}<${name}${attributes}/>\n`;
  return `${indent}<${name}${attributes}>\n${content}${indent}</${name}>\n`;
}

/** Written straight to text: a library's document tree for 20,000 slips takes a gigabyte. */
export async function xmlOf(tree: XmlTree): Promise<Buffer> {
  const roots = Object.entries(tree).map(([name, value]) => elements(name, value, ""));
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${roots.join("")}`);
}
