import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { Choices } from "../forms/fields.tsx";

export const ofKind = <Kind extends StoredCode["kind"]>(codes: StoredCode[], kind: Kind) =>
  codes.filter((code): code is Extract<StoredCode, { kind: Kind }> => code.kind === kind);

/** The codes to choose from. A retired code is offered only where it is already chosen. */
export const codeChoices = (codes: StoredCode[], ...chosen: (string | null)[]): Choices =>
  codes
    .filter(({ code, retired }) => !retired || chosen.includes(code))
    .map(({ code, name }) => ({ value: code, label: name }));

export const firstUnused = (codes: StoredCode[], items: { code: string }[]): string | undefined =>
  codes.find(({ code, retired }) => !retired && !items.some((item) => item.code === code))?.code;
