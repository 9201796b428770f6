import type { Context } from "../../platform/commands/command.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { saveCode } from "./save-code.ts";

/**
 * Adds codes in order. An accumulator and the earning that pays it out can name each other, so the accumulator is saved
 * without the earnings that come after it, and then again with them.
 */
export function saveNewCodes(context: Context, codes: readonly StoredCode[]): void {
  const unfinished: StoredCode[] = [];
  for (const [index, code] of codes.entries()) {
    const isLater = (name: string): boolean => codes.findIndex((each) => each.code === name) > index;
    if (code.kind === "accumulator" && code.earnings.some(isLater)) {
      const { version } = saveCode(context, { ...code, earnings: code.earnings.filter((name) => !isLater(name)) });
      unfinished.push({ ...code, version });
    } else saveCode(context, code);
  }
  for (const code of unfinished) saveCode(context, code);
}
