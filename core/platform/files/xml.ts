const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s[^<>"]*(?:"[^"<]*"[^<>"]*)*)?\/?)>([^<]*)/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** Text with its XML escapes undone, and Office's `_x000D_` for a control character. */
export function unescaped(text: string): string {
  if (!text.includes("&") && !text.includes("_x")) return text;
  return text.replace(/&(\w+);|&#(x?[\da-f]{1,7});|_x([\da-f]{4})_/gi, (whole, name, number, unit) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : whole;
    const point = Number(unit ? `0x${unit}` : `0${number}`);
    return point <= LAST_CODE_POINT ? String.fromCodePoint(point) : whole;
  });
}

/** Visits each tag without its prefix, with the text that follows it. A closing tag's name starts with a slash. */
export function eachTag(xml: string, visit: (name: string, attributes: string, text: string) => void): void {
  for (const [, slash = "", name = "", attributes = "", text = ""] of xml.matchAll(TAG)) {
    const isEmpty = attributes.endsWith("/");
    visit(slash + name, attributes, isEmpty ? "" : text);
    if (isEmpty) visit(`/${name}`, "", "");
  }
}

const PATTERNS = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  const pattern = PATTERNS.get(name) ?? new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  PATTERNS.set(name, pattern);
  const match = pattern.exec(attributes);
  return match ? unescaped(match[1] ?? match[2] ?? "") : undefined;
}

export const isSet = (attributes: string, name: string): boolean =>
  /^(1|true)$/.test(attribute(attributes, name) ?? "");
