/**
 * The content of an element. A function is called when its place in the file is reached, so that a long file's trees
 * are never all held at once.
 */
export type XmlValue = string | undefined | XmlTree | XmlValue[] | (() => XmlValue);

/** Elements by name. An attribute's name starts with `@`. Names come from the code, never from a user. */
export interface XmlTree {
  [name: string]: XmlValue;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Text escaped for XML, without the characters that XML cannot hold. */
const escaped = (text: string): string =>
  text.replace(/[&<>\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, (letter) => ENTITIES[letter] ?? "");

const CHARACTERS_HELD = 65_536;

/**
 * An XML file. It is written straight to bytes, since a library's tree for 20,000 slips takes a gigabyte. Empty
 * elements, which the agencies reject, are left out.
 */
export async function xmlOf(tree: XmlTree): Promise<Buffer> {
  const written: Buffer[] = [];
  let text = '<?xml version="1.0" encoding="UTF-8"?>\n';
  /** Opening tags that are not written until something goes inside them. */
  const waiting: string[] = [];

  function writeLine(line: string): void {
    text += `${waiting.splice(0).join("")}${line}\n`;
    if (text.length < CHARACTERS_HELD) return;
    written.push(Buffer.from(text));
    text = "";
  }

  function writeTree(name: string, parts: [key: string, value: XmlValue][], indent: string): void {
    const attributes = parts
      .map(([key, value]) =>
        key.startsWith("@") && typeof value === "string" && value
          ? ` ${key.slice(1)}="${escaped(value).replaceAll('"', "&quot;")}"`
          : "",
      )
      .join("");
    waiting.push(`${indent}<${name}${attributes}>\n`);
    for (const [key, child] of parts) if (!key.startsWith("@")) write(key, child, `${indent}  `);
    const isEmpty = waiting.pop() !== undefined;
    if (!isEmpty) writeLine(`${indent}</${name}>`);
    else if (attributes) writeLine(`${indent}<${name}${attributes}/>`);
  }

  function write(name: string, value: XmlValue, indent: string): void {
    if (typeof value === "function") write(name, value(), indent);
    else if (Array.isArray(value)) for (const each of value) write(name, each, indent);
    else if (typeof value === "object") writeTree(name, Object.entries(value), indent);
    else {
      const content = escaped(value ?? "");
      if (content) writeLine(`${indent}<${name}>${content}</${name}>`);
    }
  }

  for (const [name, value] of Object.entries(tree)) write(name, value, "");
  return Buffer.concat([...written, Buffer.from(text)]);
}
