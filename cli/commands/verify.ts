import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";

export async function verify(path: string): Promise<void> {
  const { sound, checks } = await withPayroll(path, (session) => session.call("payroll.verify", {}));
  if (!sound)
    throw new Refusal(
      "file",
      [
        t("{{path}} is not sound. Restore it from a backup.", { path }),
        ...checks.flatMap(({ problems }) => problems),
      ].join("\n"),
    );
  for (const { name } of checks) console.log(`OK  ${name}`);
}
