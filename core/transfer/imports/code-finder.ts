import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes } from "../../records/codes/codes.ts";
import * as field from "../../values/fields.ts";
import { problemIf, refuseProblems, repeats } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { withoutZeros } from "./employee-finder.ts";
import type { CodeKind } from "./layout.ts";
import { CODE_KINDS } from "./layout.ts";

/** Which code each of GrandMaster's numbered earnings, deductions and accumulators has become. */
export const codeNumbers = storedSetting("codeNumbers", {
  numbers: field.list(
    z.strictObject({ kind: field.oneOf(CODE_KINDS), number: field.wholeNumber(1, 99), code: field.payCode }),
    300,
  ),
});

export function saveCodeNumbers(context: Context, input: z.output<typeof codeNumbers.schema>) {
  const codes = listCodes(context.store);
  refuseProblems([
    ...repeats(
      input.numbers.map(({ kind, number }) => `${kind} ${number}`),
      (index) => `numbers.${index}.number`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
    ...input.numbers.flatMap(({ kind, code }, index) =>
      problemIf(
        !codes.some((each) => each.kind === kind && each.code === code),
        `numbers.${index}.code`,
        t("There is no such code as {{code}}.", { code }),
      ),
    ),
  ]);
  return codeNumbers.save(context, input);
}

export type CodeFinder = (kind: CodeKind, text: string) => string | undefined;

/** Finds a code by itself, its name, or its number in GrandMaster. */
export function readCodeFinder(store: Store): CodeFinder {
  const codes = listCodes(store);
  const keyOf = (kind: string, text: string): string => `${kind} ${withoutZeros(fold(text))}`;
  const exact = new Set(codes.map(({ kind, code }) => `${kind} ${code}`));
  const byName = Map.groupBy(codes, ({ kind, name }) => keyOf(kind, name));
  const loose = new Map([
    ...[...byName].flatMap(([key, [only, another]]) => (only && !another ? [[key, only.code] as const] : [])),
    ...codes.map(({ kind, code }) => [keyOf(kind, code), code] as const),
    ...codeNumbers.read(store).numbers.map(({ kind, number, code }) => [keyOf(kind, String(number)), code] as const),
  ]);
  return (kind, text) =>
    exact.has(`${kind} ${text.toUpperCase()}`) ? text.toUpperCase() : loose.get(keyOf(kind, text));
}

export function unknownCodeMessage(kind: CodeKind, text: string): string {
  const code = text.slice(0, 60);
  if (/^\d{1,2}$/.test(code))
    return t("No code has the number {{code}}. Match it under Utilities, Profiles, or give it an alias.", { code });
  return {
    earning: t("There is no earning {{code}}. Add it under Company, or give it an alias.", { code }),
    deduction: t("There is no deduction {{code}}. Add it under Company, or give it an alias.", { code }),
    accumulator: t("There is no balance {{code}}. Add it under Company, or give it an alias.", { code }),
  }[kind];
}
