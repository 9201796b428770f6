import type { Input, Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, notifyWarning, useAction, useRead } from "../api/queries.ts";
import { printFiles } from "../documents/pdf.ts";
import { useCan } from "../session/access.ts";
import { withMailPassword } from "./password.tsx";

export type Subject = Pick<Input<"email.recipients">, "document" | "run" | "year" | "letter" | "addressees">;
export type Recipient = Output<"email.recipients">[number];

function report({ outcome, done, failed, notTried }: Output<"email.send">, folder: string): void {
  if (done > 0)
    notify(
      outcome === "sent"
        ? t("Messages sent: {{count}}.", { count: done })
        : t("Drafts written: {{count}}. Open each in {{folder}}, and send it.", { count: done, folder }),
    );
  const [first] = failed;
  const left = t("Not sent: {{count}}. Send again to try only those.", { count: failed.length + notTried });
  if (first) notifyWarning(`${left} ${t("{{name}}: {{part}}", { name: first.name, part: first.reason })}`);
  else if (notTried > 0) notifyWarning(left);
}

/** Where a mailing stands, and the ways to send it and to print what cannot be sent. */
export function useMailing(subject: Subject) {
  const mail = useRead("email.setUp", {}).data;
  const can = useCan();
  const isSetUp = mail !== undefined && mail.setUp.way !== "none";
  const query = useRead("email.recipients", subject);
  const inState = (...states: Recipient["state"][]): Recipient[] =>
    query.data?.filter(({ state }) => states.includes(state)) ?? [];
  const [toSend, toPrint] = [inState("waiting", "failed"), inState("no-address", "no-consent")];
  const send = useAction(async (again?: Recipient) => {
    const choice = again ? { again: true, employeeIds: [again.employeeId] } : {};
    const result = await withMailPassword(mail?.server ?? null, (route) =>
      call("email.send", { ...subject, ...route, ...choice }),
    );
    if (result) report(result, mail?.setUp.folder ?? "");
  });
  const print = useAction(async (recipients: Recipient[]) => {
    const choice = { ...subject, employeeIds: recipients.map(({ employeeId }) => employeeId) };
    await printFiles([await call("email.paperCopies", choice)]);
    await call("email.markPrinted", choice);
  });
  return {
    query,
    isSetUp,
    maySend: isSetUp && can("export") && can("rates.view") && can("identity.view"),
    isDrafts: mail?.setUp.way === "drafts",
    isUnlocked: mail?.setUp.lock === "none",
    toSend,
    toPrint,
    inState,
    send,
    print,
  };
}
