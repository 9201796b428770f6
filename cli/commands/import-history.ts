import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";

export async function importHistory(path: string, { undo, json }: { undo?: number; json?: boolean }): Promise<void> {
  const imports = await withPayroll(path, async (session) => {
    if (undo !== undefined) await session.call("imports.undo", { id: undo });
    return session.call("imports.history", {});
  });
  const shown = imports.filter(({ id }) => undo === undefined || id === undo);
  if (json) return console.log(JSON.stringify(shown));
  for (const { id, at, user, kind, profile, fileName, status, rows, added, changed, rejected } of shown) {
    const counts = t("Rows: {{rows}}. Added: {{added}}. Changed: {{changed}}. Rejected: {{rejected}}.", {
      rows,
      added,
      changed,
      rejected,
    });
    console.log([id, at, user, profile || kind, fileName, status, counts].join("\t"));
  }
}
