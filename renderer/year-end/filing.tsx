import { Button, Group, Stack, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { SlipFile } from "../../core/outputs/year-end/filing/files.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { ContactForm } from "../company/contact.tsx";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { Findings, useFiling } from "../documents/findings.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { useYear, YearSelect } from "./year.tsx";

function Files({ year, counts, files, lacking }: Output<"yearEnd.checklist">): ReactNode {
  const [note, setNote] = useState("");
  const write = useFiling((input: Pick<SlipFile, "form" | "kind">) => call("slips.export", { year, note, ...input }));
  const again = useAction(async (id: number) => saveFile((await call("slips.exportAgain", { id })).file));
  const mark = useAction(async ({ id, filedOn }: SlipFile) => {
    const question = filedOn
      ? {
          title: t("Undo this filing?"),
          message: t("Do this only if the CRA never accepted the file. Its slips will wait to be filed again."),
          yes: t("Undo it"),
        }
      : {
          title: t("Has the CRA accepted this file?"),
          message: t("Its slips will be locked as the file has them. Later changes make amended or cancelled slips."),
          yes: t("It is filed"),
        };
    if (await confirm(question)) await call("slips.markFiled", { id, filed: !filedOn });
  });
  const waiting = (["T4", "T4A"] as const).flatMap((form) =>
    (["original", "amended"] as const).flatMap((kind) =>
      counts[form][kind] > 0 ? { form, kind, count: counts[form][kind] } : [],
    ),
  );
  const small = { variant: "default", size: "compact-sm" };
  return (
    <Panel
      title={t("Files for the CRA")}
      note={t("Write a file, send it by Internet File Transfer, and mark it as filed once it is accepted.")}
      actions={<YearSelect />}
    >
      <Findings
        findings={
          write.findings.length > 0 && lacking.length === 0
            ? write.findings
            : lacking.map((message) => ({ severity: "error", message }))
        }
      />
      {waiting.length === 0 && <Hint>{t("No slips are waiting to be filed.")}</Hint>}
      {waiting.some(({ kind }) => kind === "amended") && (
        <TextInput
          label={t("Note to the CRA on the amendments")}
          value={note}
          onChange={(event) => setNote(event.currentTarget.value)}
        />
      )}
      <Group gap="xs">
        {waiting.map(({ form, kind, count }) => (
          <Button
            key={form + kind}
            loading={write.running}
            disabled={lacking.length > 0}
            onClick={() => write.run({ form, kind })}
          >
            {kind === "original"
              ? t("Write the {{form}} file ({{count}})", { form, count })
              : t("Write the {{form}} amendments ({{count}})", { form, count })}
          </Button>
        ))}
        {lacking.length > 0 && <LinkButton to="year-end/plans">{t("Pension and dental")}</LinkButton>}
      </Group>
      {files.length > 0 && (
        <LongList
          label={t("Files written")}
          maxHeight={230}
          rows={files}
          keyOf={({ id }) => id}
          columns={[
            { title: t("Reference"), width: 110, cell: ({ reference }) => reference },
            {
              title: t("Kind"),
              cell: ({ form, kind }) =>
                kind === "original" ? t("{{form}} originals", { form }) : t("{{form}} amendments", { form }),
            },
            { title: t("Slips"), width: 80, figure: true, cell: ({ slips }) => slips },
            { title: t("Written"), width: 130, cell: ({ createdOn }) => formatDate(createdOn) },
            { title: t("Filed"), width: 130, cell: ({ filedOn }) => filedOn && formatDate(filedOn) },
            {
              title: t("Actions"),
              width: 260,
              cell: (file) => (
                <Group gap="xs" wrap="nowrap">
                  <Button {...small} onClick={() => again.run(file.id)}>
                    {t("Save again")}
                  </Button>
                  <Button {...small} onClick={() => mark.run(file)}>
                    {file.filedOn ? t("Undo") : t("Mark as filed")}
                  </Button>
                </Group>
              ),
            },
          ]}
        />
      )}
    </Panel>
  );
}

export const Filing = (): ReactNode => (
  <Stack>
    <Loaded query={useRead("yearEnd.checklist", { year: useYear() })}>{(state) => <Files {...state} />}</Loaded>
    <ContactForm forSlips />
  </Stack>
);
