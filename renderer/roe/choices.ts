import type { Output } from "../../core/api.ts";
import type { Choices } from "../forms/fields.tsx";

export type RoeCodes = Output<"roe.codes">;

/** Each choice with its code in front, as Service Canada lists them. */
export const coded = (names: Record<string, string>): Choices =>
  Object.entries(names).map(([value, name]) => ({ value, label: `${value} ${name}` }));
