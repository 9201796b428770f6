import { Button, Group, Stack, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { ContactForm } from "../company/contact.tsx";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { Findings, useFiling } from "../documents/findings.tsx";
import { SlipFiles } from "./slip-files.tsx";
import { useYear, YearSelect } from "./year.tsx";

function Files({ year, counts, files, lacking }: Output<"yearEnd.checklist">): ReactNode {
  const [note, setNote] = useState("");
  const write = useFiling((input: Pick<Input<"slips.export">, "form" | "kind">) =>
    call("slips.export", { year, note, ...input }),
  );
  const waiting = (["T4", "T4A"] as const).flatMap((form) =>
    (["original", "amended"] as const).flatMap((kind) =>
      counts[form][kind] > 0 ? { form, kind, count: counts[form][kind] } : [],
    ),
  );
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
      <SlipFiles files={files.filter(({ form }) => form !== "RL-1")} />
    </Panel>
  );
}

export const Filing = (): ReactNode => (
  <Stack>
    <Loaded query={useRead("yearEnd.checklist", { year: useYear() })}>{(state) => <Files {...state} />}</Loaded>
    <ContactForm forSlips />
  </Stack>
);
