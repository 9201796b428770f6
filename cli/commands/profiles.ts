import type { CodeKind } from "../../core/transfer/imports/layout.ts";
import { CODE_KINDS } from "../../core/transfer/imports/layout.ts";
import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";
import { readData, sidesOf } from "./data-file.ts";

type Options = Partial<Record<CodeKind, string[]>> & { load?: string; force?: boolean };

export async function profiles(path: string, { load, force, ...options }: Options): Promise<void> {
  const base64 = load === undefined ? undefined : readData(load);
  const matched = CODE_KINDS.flatMap((kind) =>
    (options[kind] ?? []).map(sidesOf).map(([number, code]) => ({ kind, number: Number(number), code })),
  );
  await withPayroll(path, async (session) => {
    if (matched.length > 0) {
      const { numbers, version } = await session.call("imports.codeNumbers", {});
      const unchanged = numbers.filter(
        (old) => !matched.some(({ kind, number }) => kind === old.kind && number === old.number),
      );
      await session.call("imports.saveCodeNumbers", { version, numbers: [...matched, ...unchanged] });
    }
    for (const { name, saved, notes } of base64
      ? await session.call("imports.loadForms", { base64, replace: force })
      : []) {
      for (const note of notes)
        console.error(saved ? `${name}: ${note}` : t("{{name}} was not loaded. {{note}}", { name, note }));
    }
    for (const { name } of await session.call("imports.profiles", {})) console.log(`import\t${name}`);
    for (const { name } of await session.call("exports.profiles", {})) console.log(`export\t${name}`);
  });
}
