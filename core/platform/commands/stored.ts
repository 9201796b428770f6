import { z } from "zod";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { readSetting, writeSetting } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import { withStoredDefaults } from "../store/stored-json.ts";
import { checkVersion } from "../store/versions.ts";
import type { Context } from "./command.ts";

const version = z.int().default(0);

/** Something that a payroll has one of. Until it is saved it is the schema's defaults, at version 0. */
export function storedSetting<Shape extends z.ZodRawShape>(name: string, shape: Shape) {
  const schema = z.strictObject({ ...shape, version });
  type Value = z.output<typeof schema>;
  const read = (store: Store): Value => (readSetting(store, name, schema) as Value | undefined) ?? schema.parse({});
  function save({ store, record }: Context, value: Value): Value {
    const before = read(store);
    writeSetting(store, name, value as { version: number });
    const after = read(store);
    record({ subject: name, before, after });
    return after;
  }
  return { name, schema, read, save };
}

interface Identity {
  id: number;
  name: string;
  version: number;
}

/** Things that a payroll has several of, each with a name of its own. A new one has the id 0. */
export function storedRecords<Shape extends z.ZodRawShape>(kind: string, shape: Shape) {
  const schema = z.strictObject({ ...shape, id: z.int().default(0), name: field.requiredText(60), version });
  type Value = z.output<typeof schema> & Identity;

  const list = (store: Store): Value[] =>
    store
      .all<Identity & { value: string }>("SELECT id, name, version, value FROM records WHERE kind = ?", kind)
      .map(
        ({ value, ...identity }): Value => withStoredDefaults(schema, { ...JSON.parse(value), ...identity }) as Value,
      )
      .sort((a, b) => compareNaturally(a.name, b.name));

  function get(store: Store, id: number): Value {
    const found = list(store).find((each) => each.id === id);
    if (!found) throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
    return found;
  }

  function save({ store, record }: Context, input: z.output<typeof schema>): Value {
    const { id, name, version: read, ...value } = input as Value;
    const before = id === 0 ? undefined : get(store, id);
    checkVersion(before?.version ?? 0, read);
    if (store.get("SELECT 1 FROM records WHERE kind = ? AND name = ? AND id <> ?", kind, name, id)) {
      throw new Refusal("invalid", t("The name {{name}} is taken. Use another.", { name }), "name");
    }
    const row = { name, value: JSON.stringify(value), version: read + 1 };
    if (before) store.update("records", row, { id });
    const after = get(store, before ? id : store.insert("records", { kind, ...row }));
    record({ subject: `${kind} ${name}`, before, after });
    return after;
  }

  function remove({ store, record }: Context, { id }: { id: number }): null {
    const before = get(store, id);
    store.run("DELETE FROM records WHERE id = ?", id);
    record({ subject: `${kind} ${before.name}`, before });
    return null;
  }

  return { kind, schema, list, get, save, remove };
}
