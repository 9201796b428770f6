import { resolve } from "node:path";
import type { Input } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { idsOf } from "../employee-ids.ts";
import { withPayroll } from "../session.ts";

type Request = Input<"email.send">;

interface Options extends Pick<Request, "run" | "year" | "from" | "drafts" | "again"> {
  smtp?: string;
  employee?: string[];
}

export async function email(path: string, document: Request["document"], options: Options): Promise<void> {
  const { smtp: server, drafts, employee, ...request } = options;
  const password = process.env.TAMARACK_SMTP_PASSWORD ?? "";
  const result = await withPayroll(path, async (session) =>
    session.call("email.send", {
      ...request,
      document,
      server,
      password,
      drafts: drafts && resolve(drafts),
      employeeIds: employee && (await idsOf(session, employee)),
    }),
  ).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.field !== "password") throw error;
    throw new Refusal(error.code, `${error.message} ${t("The password is read from TAMARACK_SMTP_PASSWORD.")}`);
  });
  const { outcome, done, skipped, failed, notTried, toPrint } = result;
  console.log(
    outcome === "sent"
      ? t("Sent: {{done}}. Had it already: {{skipped}}.", { done, skipped })
      : t("Drafts written: {{done}}. Had it already: {{skipped}}.", { done, skipped }),
  );
  if (toPrint.length > 0) {
    console.log(
      document === "t4" ? t("To print, for want of an address or of consent:") : t("To print, for want of an address:"),
    );
    for (const { number, name } of toPrint) console.log(`  ${number} ${name}`);
  }
  if (failed.length === 0) return;
  throw new Refusal(
    "invalid",
    [
      t("Not sent: {{count}}. Run this again to try only those.", { count: failed.length + notTried }),
      ...failed.map(({ number, name, reason }) => `  ${number} ${name}: ${reason}`),
    ].join("\n"),
  );
}
