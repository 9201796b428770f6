import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";

export const exportData = (
  path: string,
  what: string,
  { run, ...destination }: { run?: string } & Destination,
): Promise<void> =>
  writeOutput(path, destination, async (session) => {
    if (what === "all") return (await session.call("exports.everything", {})).file;
    const { file, warnings } = await session.call("exports.run", { profile: what, run });
    for (const message of warnings) console.error(t("Warning: {{message}}", { message }));
    return file;
  });
