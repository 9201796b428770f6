import { Decimal } from "../../values/money.ts";

/** How a workbook shows a number, as far as that changes what it means. */
export type CellFormat =
  | { kind: "date" | "time" | "percent"; showsTime?: boolean }
  | { kind: "number"; places: number /** `00000` shows leading zeros. */; digits: number; isMoney?: boolean };

export const GENERAL: CellFormat = { kind: "number", places: Number.POSITIVE_INFINITY, digits: 0 };

// The formats that ECMA-376 part 1, 18.8.30, gives by number alone.
const BUILT_IN: [code: string, ids: number[]][] = [
  ["0.00", [2, 4, 7, 8, 39, 40, 43, 44]],
  ["0%", [9, 10]],
  ["d-mmm-yy", [14, 15, 16, 17]],
  ["m/d/yy h:mm", [22]],
  ["h:mm", [18, 19, 20, 21, 45, 46, 47]],
];
const BUILT_IN_MONEY = [5, 6, 7, 8, 42, 44];

export function cellFormatOf(id: number, custom: string | undefined): CellFormat {
  const code = custom ?? BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? "";
  const [bare = ""] = code
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/g, "")
    .split(";");
  if (/[dy]|mmm/.test(bare)) return { kind: "date", showsTime: bare.includes("h") };
  if (/[hs]/.test(bare)) return { kind: "time" };
  if (bare.includes("%")) return { kind: "percent" };
  if (/^0[0 -]+$/.test(bare)) return { ...GENERAL, digits: bare.replace(/\D/g, "").length } as CellFormat;
  // `[$-409]` is a language, and `[$$-409]` its dollar sign.
  const isMoney = custom === undefined ? BUILT_IN_MONEY.includes(id) : /[$€£]/.test(custom.replaceAll("[$", "["));
  return { kind: "number", places: /\.00(?![0#])/.test(bare) ? 2 : Number.POSITIVE_INFINITY, digits: 0, isMoney };
}

const DAY_MS = 86_400_000;
const LAST_SERIAL = 2_958_465; // December 31, 9999
const two = (count: number): string => String(count).padStart(2, "0");

/** A stored number as text. A spreadsheet keeps 15 digits; the rest is binary noise. */
export function numberText(stored: string, format: CellFormat, from1904: boolean): string {
  const value = Number(stored);
  if (!(Math.abs(value) < 1e15)) return stored;
  if (format.kind === "date" && value >= 1 && value <= LAST_SERIAL) {
    const zero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    if (format.showsTime)
      return new Date(zero + Math.round(value * 86_400) * 1000).toISOString().slice(0, 19).replace("T", " ");
    return new Date(zero + Math.floor(value + 1e-7) * DAY_MS).toISOString().slice(0, 10);
  }
  if (format.kind === "time") {
    const seconds = Math.round(Math.abs(value) * 86_400);
    const clock = `${value < 0 ? "-" : ""}${Math.floor(seconds / 3600)}:${two(Math.floor(seconds / 60) % 60)}`;
    return seconds % 60 === 0 ? clock : `${clock}:${two(seconds % 60)}`;
  }
  const exact = Number.isInteger(value)
    ? String(value)
    : new Decimal(value.toPrecision(15)).toDecimalPlaces(12).toFixed();
  if (format.kind === "percent") return `${new Decimal(exact).times(100).toFixed()}%`;
  return format.kind === "number" && /^\d+$/.test(exact) ? exact.padStart(format.digits, "0") : exact;
}
