import { Button, Checkbox, Group, Modal, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { formatMoment } from "../components/moment.ts";
import { Notice } from "../components/notice.tsx";
import { LinkButton } from "../components/steps.tsx";
import { PdfView, WideDialog } from "../documents/pdf-view.tsx";
import { useMayVisit } from "../session/access.ts";
import type { Recipient, Subject } from "./use-mailing.ts";
import { useMailing } from "./use-mailing.ts";

function Preview({
  subject,
  employeeId,
  onClose,
}: {
  subject: Subject;
  employeeId: number;
  onClose(): void;
}): ReactNode {
  return (
    <WideDialog title={t("Preview of the message")} onClose={onClose}>
      <Loaded query={useRead("email.preview", { ...subject, employeeId }, { once: true })}>
        {({ to, subject: title, text, files: [file] }) => (
          <>
            <Text size="sm" fw={600}>
              {[to?.address, title].filter(Boolean).join(" · ")}
            </Text>
            <Text size="sm" style={{ whiteSpace: "pre-line" }}>
              {text.replaceAll("\n\n", "\n")}
            </Text>
            {file && <PdfView file={file} inDialog />}
          </>
        )}
      </Loaded>
    </WideDialog>
  );
}

function statusOf({ state, user, at }: Recipient): string {
  const names: Record<Recipient["state"], string> = {
    waiting: t("To send"),
    sent: t("Sent"),
    drafted: t("Draft written"),
    printed: t("Printed"),
    failed: t("Failed"),
    "no-address": t("No address: print it"),
    "no-consent": t("No consent: print it"),
  };
  const isDone = state === "sent" || state === "drafted" || state === "printed";
  return isDone && at ? [names[state], user, formatMoment(at)].join(" · ") : names[state];
}

type Mailing = ReturnType<typeof useMailing>;

/** The buttons that send what is waiting, and print what cannot be sent. */
export const MailingButtons = ({ mailing }: { mailing: Mailing }): ReactNode => {
  const { toSend, toPrint, send, print, maySend, isDrafts } = mailing;
  return (
    <>
      {maySend && toSend.length > 0 && (
        <Button variant="default" loading={send.running} onClick={() => send.run(undefined)}>
          {isDrafts
            ? t("Write drafts ({{count}})", { count: toSend.length })
            : t("E-mail ({{count}})", { count: toSend.length })}
        </Button>
      )}
      {toPrint.length > 0 && (
        <Button variant="default" loading={print.running} onClick={() => print.run(toPrint)}>
          {t("Print the rest ({{count}})", { count: toPrint.length })}
        </Button>
      )}
    </>
  );
};

const MOST_FAILURES_SHOWN = 5;

function Recipients({ subject }: { subject: Subject }): ReactNode {
  const mailing = useMailing(subject);
  const { query, isSetUp, isUnlocked, maySend, send, print, inState } = mailing;
  const [previewed, setPreviewed] = useState<number>();
  const consent = useAction((input: { employeeId: number; consents: boolean }) => call("email.setConsent", input));
  const mayVisit = useMayVisit();
  const small = (label: string, { name }: Recipient, onClick: () => void): ReactNode => (
    <Button
      variant="subtle"
      size="compact-xs"
      aria-label={t("{{name}}: {{part}}", { name, part: label })}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  const actions = (each: Recipient): ReactNode => (
    <Group gap={4} wrap="nowrap">
      {maySend && small(t("Preview"), each, () => setPreviewed(each.employeeId))}
      {each.state === "failed" && small(t("Print"), each, () => print.run([each]))}
      {maySend &&
        each.address &&
        each.consents &&
        !["waiting", "failed"].includes(each.state) &&
        small(t("Send again"), each, () => send.run(each))}
    </Group>
  );
  const consentColumn = {
    title: t("Consent"),
    width: 110,
    cell: ({ employeeId, name, consents }: Recipient) => (
      <Checkbox
        aria-label={t("{{name}} has agreed to a T4 by e-mail", { name })}
        checked={consents}
        disabled={consent.running}
        onChange={({ currentTarget }) => consent.run({ employeeId, consents: currentTarget.checked })}
      />
    ),
  };
  return (
    <Stack gap="sm">
      {subject.document === "t4" && (
        <Hint>{t("Tick those who have agreed, in writing or by e-mail, to get their T4 this way.")}</Hint>
      )}
      {isSetUp && isUnlocked && (
        <Notice kind="warning">
          {t("A password is recommended. Without one, anyone who sees the message can read the pay.")}
        </Notice>
      )}
      {inState("failed")
        .slice(0, MOST_FAILURES_SHOWN)
        .map(({ employeeId, name, reason }) => (
          <Notice key={employeeId} kind="error">
            {t("{{name}}: {{part}}", { name, part: reason })}
          </Notice>
        ))}
      <Loaded query={query}>
        {(recipients) => (
          <LongList
            label={t("Who gets what")}
            maxHeight={380}
            rows={recipients}
            keyOf={({ employeeId }) => employeeId}
            columns={[
              { title: t("Name"), cell: ({ name }) => name },
              { title: t("E-mail"), cell: ({ address }) => address },
              ...(subject.document === "t4" ? [consentColumn] : []),
              { title: t("Status"), width: 370, cell: statusOf },
              { title: t("Action"), width: 190, cell: actions },
            ]}
          />
        )}
      </Loaded>
      <Group gap="xs" justify="flex-end">
        {mayVisit("company/email") && <LinkButton to="company/email">{t("Set up e-mail")}</LinkButton>}
        <MailingButtons mailing={mailing} />
      </Group>
      {previewed && <Preview subject={subject} employeeId={previewed} onClose={() => setPreviewed(undefined)} />}
    </Stack>
  );
}

/** A button that lists who gets a document by e-mail and who on paper, with what has become of each copy. */
export function MailingButton({ subject, label }: { subject: Subject; label: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Modal opened title={label} size={1100} onClose={() => setOpen(false)}>
          <Recipients subject={subject} />
        </Modal>
      )}
    </>
  );
}
