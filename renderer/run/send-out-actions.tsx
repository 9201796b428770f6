import { Button, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { LinkButton } from "../components/steps.tsx";
import { printFiles } from "../documents/pdf.ts";
import { PreviewButton } from "../documents/preview-button.tsx";
import { MailingButton, MailingButtons } from "../mail/mailing-dialog.tsx";
import { useMailing } from "../mail/use-mailing.ts";
import { confirm } from "../navigation/confirm.tsx";
import { useMayVisit } from "../session/access.ts";

// The buttons of the steps of Send out.

interface Props {
  run: string;
  isToDo: boolean;
}

/** Prints in one click once the next number is known. The first time, and after a jam, the Cheques screen is the way. */
export function ChequeActions({ run, isToDo }: Props): ReactNode {
  const list = useRead("cheques.list", { run }).data;
  const [typed, setTyped] = useState<string>();
  const first = typed ?? String(list?.nextNumber ?? "");
  const print = useAction(async () => {
    const message = list?.warning;
    if (
      message &&
      !(await confirm({ title: t("Print these cheques?"), message, yes: t("Print cheques"), danger: true }))
    )
      return;
    await printFiles([await call("cheques.print", { run, firstNumber: Number(first) })]);
  });
  if (!list) return null;
  const screen = `banking/cheques/${run}`;
  if (!isToDo || list.nextNumber === null)
    return <LinkButton to={screen}>{isToDo ? t("Print cheques") : t("Open the cheques")}</LinkButton>;
  return (
    <>
      <TextInput
        w={110}
        aria-label={t("Number on the first form in the printer")}
        title={t("Number on the first form in the printer")}
        leftSection="#"
        value={first}
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <Button variant="default" loading={print.running} onClick={() => print.run()}>
        {t("Print cheques")}
      </Button>
      <LinkButton to={screen}>{t("Open the cheques")}</LinkButton>
    </>
  );
}

export function StubActions({ run, isToDo }: Props): ReactNode {
  const subject = { document: "stubs", run } as const;
  const mailing = useMailing(subject);
  const mayVisit = useMayVisit();
  const printAll = useAction(async () => {
    await printFiles([await call("reports.render", { name: "stubs", run, format: "pdf" })]);
    await call("sendOut.mark", { run, step: "stubs", state: "done" });
  });
  return (
    <>
      {isToDo && mailing.isSetUp && <MailingButtons mailing={mailing} />}
      {isToDo && !mailing.isSetUp && (
        <Button variant="default" loading={printAll.running} onClick={() => printAll.run()}>
          {t("Print the stubs")}
        </Button>
      )}
      {mailing.isSetUp && <MailingButton subject={subject} label={t("Who gets what")} />}
      {!mailing.isSetUp && mayVisit("company/email") && (
        <LinkButton to="company/email">{t("Set up e-mail")}</LinkButton>
      )}
      <PreviewButton name="stubs" run={run} label={t("Open the stubs")} />
    </>
  );
}

export function BackupActions({ isToDo }: Props): ReactNode {
  const status = useRead("payroll.backupStatus", {}).data;
  const backUp = useAction(() => call("backups.toSecondPlace", {}));
  if (!status || !isToDo) return null;
  return status.folder ? (
    <Button variant="default" loading={backUp.running} onClick={() => backUp.run()}>
      {t("Back up now")}
    </Button>
  ) : (
    <LinkButton to="utilities/backups">{t("Back up, or set up automatic backups")}</LinkButton>
  );
}
