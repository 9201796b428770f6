import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { GUARD } from "../../core/administration/access/guard.ts";
import type { Command } from "../../core/platform/commands/command.ts";
import { createDispatcher } from "../../core/platform/commands/dispatcher.ts";
import { decodeText } from "../../core/platform/files/decode.ts";
import { onFile } from "../../core/platform/store/file-errors.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { describeFailure } from "../messages.ts";

const LINES_A_WRITE = 1000;

function caseOf(line: string): { id?: unknown } {
  try {
    const given: unknown = JSON.parse(line);
    if (typeof given === "object" && given !== null && !Array.isArray(given)) return given;
  } catch {
    // Refused below, like any other line that is no object.
  }
  throw new Refusal("invalid", t("This line is not a JSON object."));
}

/** Answers each line of a file, or of standard input, with one line from the named command. */
export async function answerCases(
  table: Record<string, Command>,
  name: string,
  path: string | undefined,
  explain: boolean,
): Promise<void> {
  const bytes =
    path === undefined || path === "-" ? await buffer(process.stdin) : onFile(path, () => readFileSync(path));
  const lines = decodeText(bytes, undefined)
    .split(/\r\n?|\n/)
    .filter((line) => line.trim());
  const { dispatch } = createDispatcher(table, GUARD);
  const results: string[] = [];
  let failed = 0;
  for (const [index, line] of lines.entries()) {
    let id: unknown = null;
    try {
      const given = caseOf(line);
      id = given.id ?? null;
      results.push(JSON.stringify({ id, ...((await dispatch(name, { ...given, explain })) as object) }));
    } catch (error) {
      failed += 1;
      results.push(JSON.stringify({ id, error: describeFailure(error) }));
    }
    if (results.length === LINES_A_WRITE || index === lines.length - 1) console.log(results.splice(0).join("\n"));
  }
  if (failed > 0)
    throw new Refusal(
      "invalid",
      t("{{failed}} of {{count}} cases could not be calculated. Each has its error in the output.", {
        failed,
        count: lines.length,
      }),
    );
}
