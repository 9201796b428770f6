import { t } from "../../core/values/translate.ts";
import { withPayroll, withSession } from "../session.ts";
export async function payTypes({ json = false }: { json?: boolean }): Promise<void> {
  const types = await withSession((session) => session.call("payTypes.list", {}));
  if (json) console.log(JSON.stringify(types));
  else for (const { id, kind, name } of types) console.log(`${id.padEnd(28)} ${kind.padEnd(10)} ${name}`);
}

export async function addCode(path: string, payType: string, code: string): Promise<void> {
  const added = await withPayroll(path, (session) => session.call("codes.addTyped", { payType, code }));
  console.log(t("Added {{code}}: {{name}}.", { code: added.code, name: added.name }));
}
