import { UNCALCULATED } from "../../platform/files/worksheet.ts";
import { Decimal } from "../../values/money.ts";
import { exactCents, readNumber } from "../../values/numbers.ts";
import { parseProvince } from "../../values/province.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { CodeFinder } from "./code-finder.ts";
import { unknownCodeMessage } from "./code-finder.ts";
import type { Conventions } from "./conventions.ts";
import { aliasKey } from "./employee-finder.ts";
import { isNumeric, squeezed } from "./fields/field.ts";
import type { Layout } from "./layout.ts";
import { readHours, withoutCurrency } from "./quantities.ts";
import type { Source } from "./source.ts";

/** A cell's value. Amounts are cents, and flags are booleans. All else is text, as commands take it. */
export type Value = string | number | boolean;

/** A cell's value, or why it has none. A blank cell has neither. */
export interface Reading {
  value?: Value;
  fault?: string;
}

export interface CellTerms {
  layout: Layout;
  conventions: Conventions;
  findCode: CodeFinder;
  /** Gives the translation of a look-up table. */
  translatorOf(table: string): (text: string) => string;
  year: number;
  warn(message: string): void;
}

const SPREADSHEET_ERROR = /^#(N\/A|NAME\?|NOM\?|[A-Z/0]+!|#+)$/;
const NOTHING = /^(NULL|null|N\/A|n\/a|s\/o|S\/O|\$? ?[-–—] ?\$?)$/;
const NO_DATE = /^[0/ -]+$/;
const FLAGS = new Map([
  ...["y", "yes", "true", "t", "1", "x", "o", "oui", "vrai"].map((word) => [word, true] as const),
  ...["n", "no", "false", "f", "0", "non", "faux"].map((word) => [word, false] as const),
]);

function read({ key, field, decimals }: Source, terms: CellTerms, text: string, places: number | undefined): Reading {
  const { layout, conventions, year } = terms;
  const shown = { text: text.slice(0, 60) };
  const or = (value: Value | undefined, fault: () => string): Reading =>
    value === undefined ? { fault: fault() } : { value };
  const number = (digits: string): string | undefined => {
    const value = places === undefined ? conventions.number(digits) : readNumber(digits, ".");
    return value && decimals > 0 && !/[.,]/.test(digits) ? new Decimal(value).div(10 ** decimals).toFixed() : value;
  };
  switch (field.type) {
    case "date":
    case "birth": {
      if (NO_DATE.test(text)) return {};
      // GrandMaster writes ddmmyy as a number, which loses its first zero.
      const digits = layout.kind === "mixed" && /^\d{5}$/.test(text) ? `0${text}` : text;
      const latest = layout.pivot ?? (field.type === "birth" ? year : year + 2);
      return or(conventions.date(digits, latest), () => t("“{{text}}” is not a date.", shown));
    }
    case "number":
    case "percent":
      return or(number(field.type === "percent" ? text.replace(/ ?%$/, "") : text), () =>
        t("“{{text}}” is not a number.", shown),
      );
    case "amount": {
      // A formula's fractions of a cent are rounded only where the sheet shows them so.
      const value = number(text);
      return or(value && places === 2 ? exactCents(new Decimal(value).toFixed(2)) : exactCents(value), () =>
        t("“{{text}}” is not an amount in dollars and cents.", shown),
      );
    }
    case "hours":
      return or(readHours(withoutCurrency(text), number), () =>
        t("“{{text}}” is not hours, such as 7.5 or 7:30.", shown),
      );
    case "flag":
      return or(FLAGS.get(fold(text)), () => t("“{{text}}” is neither yes nor no.", shown));
    case "province":
      return or(parseProvince(text), () => t("“{{text}}” is not a province.", shown));
    case "earning":
    case "deduction":
    case "accumulator": {
      const kind = field.type;
      return or(terms.findCode(kind, text), () => unknownCodeMessage(kind, text));
    }
    default: {
      if (!field.choices) return { value: text };
      if (key === "status" && fold(text) === "x") {
        terms.warn(
          t(
            "Status X marks employees for an additional, extra or reversal run in GrandMaster. It changes no status here: choose them when you set up that run.",
          ),
        );
        return {};
      }
      const choices = Object.entries(field.choices);
      const choice = choices.find(([value, spellings]) =>
        [value, ...spellings.split(",")].some((each) => squeezed(each) === squeezed(text)),
      );
      return or(choice?.[0], () =>
        t("“{{text}}” is not one of: {{choices}}. Give it an alias, or leave the column out.", {
          ...shown,
          choices: choices.map(([value]) => value).join(", "),
        }),
      );
    }
  }
}

/** Reads a column's cells, each distinct one once. `places` is given for a number in a workbook. */
export function cellReader(source: Source, terms: CellTerms): (text: string, places?: number) => Reading {
  const own = terms.layout.aliases.filter(({ field }) => field === source.key);
  const aliases = new Map(own.map(({ from, to }) => [aliasKey(from), to]));
  const table = terms.layout.tables.find(({ field }) => field === source.key)?.table;
  const translate = table === undefined ? undefined : terms.translatorOf(table);
  const known = new Map<string, Reading>();
  const fresh = (cell: string, places: number | undefined): Reading => {
    const translated = cell && translate ? translate(cell) : cell;
    const alias =
      (aliases.size > 0 ? aliases.get(aliasKey(cell)) : undefined) ?? (translated === cell ? undefined : translated);
    const given = alias ?? (source.field.type !== "name" && NOTHING.test(cell) ? "" : cell);
    const text = given || source.constant;
    if (alias === undefined && given === "" && isNumeric(source.field) && cell.includes("/")) {
      terms.warn(t("“{{text}}” in {{column}} was read as blank.", { text: cell, column: source.label }));
    }
    if (text === UNCALCULATED)
      return { fault: t("This formula has no saved result. Open the workbook, and save it again.") };
    if (SPREADSHEET_ERROR.test(text))
      return { fault: t("The spreadsheet shows the error {{text}} here. Correct it there.", { text }) };
    if (text === "") return {};
    return text === cell ? read(source, terms, text, places) : read({ ...source, decimals: 0 }, terms, text, undefined);
  };
  return (text, places) => {
    const key = places === undefined ? text : `${places}\n${text}`;
    const reading = known.get(key) ?? fresh(text, places);
    known.set(key, reading);
    return reading;
  };
}
