import { Box, Button, Fieldset, Stack, Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Roe } from "../../core/outputs/roe/records.ts";
import { formatDate } from "../../core/values/dates.ts";
import { listedName } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, reread, useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Screen } from "../components/screen.tsx";
import { Findings, useFiling } from "../documents/findings.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { EiHistoryDialog } from "../employees/totals/ei-history-dialog.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { jumpTo } from "../navigation/router.ts";
import { DetailFields, EarningsFields, MoneyFields } from "./block-fields.tsx";
import type { RoeCodes } from "./choices.ts";
import { confirmIssue } from "./confirm-issue.ts";
import "./roe.css";

const tabOf = (field: string): string =>
  /^blocks\.(hours|periods)/.test(field)
    ? "earnings"
    : /^blocks\.(vacation|holidays|otherMonies|special)/.test(field)
      ? "money"
      : "details";

function SerialDialog({ roe: { id, serial }, onClose }: { roe: Roe; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { id, serial },
    save: (values) => call("roe.recordSerial", values),
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Serial number")} editor={editor} size={440} onClose={onClose}>
      <TextField
        name="serial"
        label={t("Serial number from ROE Web")}
        description={t("An amendment needs it")}
        autoFocus
      />
    </FormDialog>
  );
}

function IssuedActions({ roe }: { roe: Roe }): ReactNode {
  const { id, employeeId, reason, lastDay } = roe;
  const [isKeying, setKeying] = useState(false);
  const amend = useAction(async () =>
    jumpTo(`employees/roe/${(await call("roe.start", { employeeId, reason, lastDay })).id}`),
  );
  const accept = useAction(() => call("roe.accept", { id }));
  return (
    <>
      <Button variant="default" onClick={() => setKeying(true)}>
        {t("Serial number")}
      </Button>
      {roe.isOutOfDate && (
        <Button variant="default" onClick={() => accept.run()}>
          {t("Leave as it is")}
        </Button>
      )}
      <Button variant={roe.isOutOfDate ? "filled" : "default"} onClick={() => amend.run()}>
        {t("Amend")}
      </Button>
      {isKeying && <SerialDialog roe={roe} onClose={() => setKeying(false)} />}
    </>
  );
}

function RoeForm({
  roe,
  codes,
  tab,
  onTab,
  write,
}: {
  roe: Roe;
  codes: RoeCodes;
  tab: string;
  onTab(tab: string): void;
  write: ReturnType<typeof useFiling<undefined>>;
}): ReactNode {
  const { id, version, status, serial, issuedOn } = roe;
  const [isKeyingHistory, setKeyingHistory] = useState(false);
  const editor = useEditor({
    initial: { id, version, blocks: roe.blocks },
    save: (values) => call("roe.save", values),
    onSaved: () => notify(t("Saved.")),
    onRefused: ([first]) => onTab(tabOf(first ?? "")),
  });
  const remove = useAction(async () => {
    if (
      !(await confirm({
        title: t("Delete this draft?"),
        message: t("What you typed on it is lost. The pay history stays."),
        yes: t("Delete"),
        danger: true,
      }))
    )
      return;
    await call("roe.delete", { id });
    jumpTo("employees/roe");
  });
  const isDraft = status === "draft";
  const issue = useAction(async () => (!isDraft || (await confirmIssue([id]))) && write.run(undefined));
  const props = { roe, codes, blocks: editor.values.blocks };
  const tabs = [
    ["details", t("Details"), DetailFields],
    ["earnings", t("Hours and earnings"), EarningsFields],
    ["money", t("Other payments"), MoneyFields],
  ] as const;
  const state = issuedOn
    ? t("Issued {{date}}", { date: formatDate(issuedOn) })
    : roe.replaces
      ? t("Draft amendment")
      : t("Draft");
  return (
    <Form editor={editor}>
      <Screen
        title={listedName(roe.blocks)}
        note={[t("Record of employment"), state, serial].filter(Boolean).join(" · ")}
        actions={
          <>
            <PreviewButton name="roe" options={{ record: String(id) }} label={t("Worksheet")} />
            {isDraft && (
              <Button variant="default" disabled={editor.isChanged()} onClick={() => setKeyingHistory(true)}>
                {t("EI history")}
              </Button>
            )}
            {isDraft && (
              <KeyButton variant="default" shortcut="F9" onPress={remove.run}>
                {t("Delete")}
              </KeyButton>
            )}
            {status === "issued" && <IssuedActions roe={roe} />}
            {status !== "replaced" && (
              <Button
                variant="default"
                disabled={editor.isChanged()}
                loading={write.running}
                onClick={() => issue.run()}
              >
                {isDraft ? t("Issue") : t("Save the file again")}
              </Button>
            )}
            {isDraft && <SaveButton />}
          </>
        }
      >
        <Stack maw={1000}>
          {roe.isOutOfDate && (
            <Notice kind="warning">
              {t("This record is out of date: pay posted since it was issued changes its figures.")}
            </Notice>
          )}
          {status === "replaced" && <Notice kind="warning">{t("A later record has amended this one.")}</Notice>}
          <Findings findings={isDraft ? roe.findings : write.findings} />
          <FormFailure />
          <Tabs value={tab} onChange={(chosen) => onTab(chosen ?? tab)}>
            <Tabs.List mb="md">
              {tabs.map(([name, title]) => (
                <Tabs.Tab key={name} value={name}>
                  {title}
                </Tabs.Tab>
              ))}
            </Tabs.List>
            {tabs.map(([name, title, Fields]) => (
              <Tabs.Panel key={name} value={name}>
                {name === tab && (
                  <Fieldset variant="unstyled" disabled={!isDraft} aria-label={title} className="issued-blocks">
                    <Fields {...props} />
                  </Fieldset>
                )}
              </Tabs.Panel>
            ))}
          </Tabs>
        </Stack>
      </Screen>
      {isKeyingHistory && <EiHistoryDialog employeeId={roe.employeeId} onClose={() => setKeyingHistory(false)} />}
    </Form>
  );
}

export function RoeScreen({ id }: { id: number }): ReactNode {
  const [tab, setTab] = useState("details");
  const [roe, codes] = [useRead("roe.get", { id }), useRead("roe.codes", {}).data];
  const write = useFiling<undefined>(async () => {
    const written = await call("roe.export", { ids: [id] });
    // Issuing starts the form again, which would close whatever had been opened from it meanwhile.
    await reread("roe.get");
    return written;
  });
  // The form starts again whenever the record, or the history behind it, changes.
  return (
    <Box miw={0}>
      <Loaded query={roe}>
        {(data) =>
          codes && (
            <RoeForm
              key={JSON.stringify([data.version, data.blocks])}
              roe={data}
              codes={codes}
              tab={tab}
              onTab={setTab}
              write={write}
            />
          )
        }
      </Loaded>
    </Box>
  );
}
