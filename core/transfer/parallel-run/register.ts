import type { GridRow } from "../../platform/files/grid.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { MOST_IMPORT_ROWS, tooManyRows } from "../../values/limits.ts";
import type { Cents } from "../../values/money.ts";
import { cents } from "../../values/money.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { cellReader } from "../imports/cells.ts";
import { readCodeFinder } from "../imports/code-finder.ts";
import { conventionsOf } from "../imports/conventions.ts";
import { fieldOf, squeezed } from "../imports/fields/field.ts";
import { layoutSchema } from "../imports/layout.ts";
import { locate } from "../imports/locate.ts";
import type { Source } from "../imports/source.ts";
import type { Who } from "../imports/timesheet/people.ts";
import { isRuleOrBlank, totalLabelOf } from "../imports/words.ts";
import type { Figure } from "./figures.ts";
import { FIGURES, figureOf } from "./figures.ts";

const NUMBER_HEADERS =
  "employee, employee number, employee id, employee no, emp, emp no, emp id, emp number, ee, ee no, employee code, number, no, id, employe, numero, matricule".split(
    ", ",
  );
const NAME_HEADERS = "name, employee name, full name, nom".split(", ");

export interface TheirRow {
  who: Who;
  amounts: Cents[];
}

/** Another system's register: its figures, its rows without totals, and the headers that meant nothing. */
export function readRegister(store: Store, base64: string): { figures: Figure[]; rows: TheirRow[]; ignored: string[] } {
  const findCode = readCodeFinder(store);
  const isOneOf = (headers: string[]) => (header: string) =>
    headers.some((each) => squeezed(each) === squeezed(header));
  const namesPerson = isOneOf([...NUMBER_HEADERS, ...NAME_HEADERS]);
  const guess = (header: string) => {
    const key = namesPerson(header) ? "number" : figureOf(header, findCode)?.name;
    return key ? { field: key, code: "" } : undefined;
  };
  const layout = field.validated(layoutSchema, { kind: "hours" });
  const { grid, after, columns } = locate(Buffer.from(base64, "base64"), layout, { guess });
  const headers = columns.map(({ header }) => header);
  const people = headers.flatMap((header, place) => (namesPerson(header) ? place : []));
  const found = headers.flatMap((header, place) => {
    const figure = namesPerson(header) ? undefined : figureOf(header, findCode);
    return figure ? { ...figure, place, header } : [];
  });
  const has = (name: string): boolean => found.some((figure) => figure.name === name);
  const twice = found.find(({ name }, index) => found.findIndex((each) => each.name === name) !== index);
  refuseProblems([
    ...problemIf(
      people.length === 0 || found.length === 0,
      "",
      t("A register needs an Employee column, and any of Gross, CPP, EI, Tax, Net and your codes."),
    ),
    ...problemIf(
      twice !== undefined,
      "",
      t("Two columns stand for {{name}}. Leave one out.", { name: twice?.name ?? "" }),
    ),
  ]);
  const isSkipped = ({ cells }: GridRow): boolean =>
    cells.some((cell) => totalLabelOf(cell) === "plain") ||
    people.every((place) => isRuleOrBlank(cells[place]) || cells[place] === headers[place]);
  const body = grid
    .rowsAfter(after)
    .filter((row) => !isSkipped(row) && found.some(({ place }) => !isRuleOrBlank(row.cells[place])));
  if (body.length > MOST_IMPORT_ROWS) throw tooManyRows();
  const sources = found.map(
    ({ name, header, place }): Source => ({
      place,
      key: name,
      field: fieldOf("amount", header),
      label: header,
      code: "",
      set: 0,
      mode: null,
      decimals: 0,
      constant: "",
    }),
  );
  const conventions = conventionsOf({ sources, rows: body, grid }, layout);
  const readers = sources.map((source) =>
    cellReader(source, { layout, conventions, findCode, year: 0, warn: () => {}, translatorOf: () => String }),
  );
  const rows = body.map(({ cells, places, line }): TheirRow => {
    const refuse = (problem: string): never => {
      throw new Refusal("invalid", t("Line {{line}}: {{problem}}", { line, problem }));
    };
    if (cells.slice(headers.length).some(Boolean)) refuse(t("This row has more cells than there are columns."));
    const texts = people.map((place) => cells[place] ?? "").filter(Boolean);
    const [number = "", name = ""] = [
      texts.find((text) => /^\S*\d\S*$/.test(text)),
      texts.find((text) => !/^\S*\d\S*$/.test(text)),
    ];
    const amounts = found.map(({ place }, index) => {
      const { value = 0, fault } = readers[index]?.(cells[place] ?? "", places?.[place]) ?? {};
      return fault ? refuse(fault) : cents(Number(value));
    });
    return { who: { number, name, email: "", key: `${number}\n${name}` }, amounts };
  });
  // Some registers print deductions below zero.
  const signs = found.map(({ role }, index) =>
    role === "deduction" && rows.every(({ amounts }) => (amounts[index] ?? 0) <= 0) ? -1 : 1,
  );
  return {
    // With no column of its own, the second contribution is in the first.
    figures: found.map(({ name, role, codes }) => ({
      name,
      role,
      codes: name === "CPP" && !has("CPP2") ? [...codes, ...FIGURES.CPP2.codes] : codes,
    })),
    rows: rows.map((row) => ({
      ...row,
      amounts: row.amounts.map((amount, index) => cents(amount * (signs[index] ?? 1) || 0)),
    })),
    ignored: headers.filter(
      (header, place) => header && !people.includes(place) && !found.some((figure) => figure.place === place),
    ),
  };
}
