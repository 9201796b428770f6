import type { Field } from "./fields/field.ts";
import type { LayoutColumn } from "./layout.ts";

/** A column that is read, or a constant, which has no place in the file. */
export interface Source {
  place: number | undefined;
  key: string;
  field: Field;
  /** What the user knows it by. */
  label: string;
  code: string;
  set: number;
  mode: LayoutColumn["mode"];
  decimals: number;
  constant: string;
}
