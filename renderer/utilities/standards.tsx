import { Button, FileButton, Group, List, NativeSelect, Stack, Text } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { base64Of, saveFile } from "../api/files.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { confirming } from "./rates/confirming.ts";

type Edition = Output<"standards.list">[number];

/** How much of a file is read: enough for the core to refuse it by its size. */
const MOST_BYTES_READ = 1_100_000;

function wageNotes({ minimumWages, wageChangeExpected }: Edition): string[] {
  const rates = minimumWages.map(({ from, rate, unconfirmed }) => {
    const values = { rate: withDecimalMark(formatRate(rate)), date: formatDate(from) };
    return unconfirmed
      ? t("{{rate}} an hour from {{date}} (unconfirmed)", values)
      : t("{{rate}} an hour from {{date}}", values);
  });
  if (!wageChangeExpected) return rates;
  return [...rates, t("The amount from {{date}} is not in this file.", { date: formatDate(wageChangeExpected) })];
}

function EditionPanel({ edition }: { edition: Edition }): ReactNode {
  const { id, firstDay, lastDay, source, isInstalled, topics } = edition;
  const save = useAction(async () => saveFile(await call("standards.export", { id, shipped: !isInstalled })));
  const remove = useAction(async () => {
    const question = { title: t("Remove edition {{id}}?", { id }), message: t("Posted pay stays as it is.") };
    if (await confirm({ ...question, yes: t("Remove"), danger: true })) await call("standards.remove", { id });
  });
  const actions = (
    <>
      {isInstalled && (
        <Button variant="default" onClick={() => remove.run()}>
          {t("Remove")}
        </Button>
      )}
      <Button variant="default" onClick={() => save.run()}>
        {t("Save as a file")}
      </Button>
    </>
  );
  return (
    <Panel
      title={t("{{start}} to {{end}}", { start: formatDate(firstDay), end: formatDate(lastDay) })}
      note={isInstalled ? t("{{source}} · installed in this payroll", { source }) : source}
      actions={actions}
    >
      {topics.map(({ topic, name, source: cited, doubts }) => (
        <div key={topic}>
          <Text size="sm" fw={600}>
            {name.charAt(0).toUpperCase() + name.slice(1)}
          </Text>
          <Text size="sm" c="dimmed">
            {cited}
          </Text>
          <List size="sm">
            {(topic === "minimumWage" ? wageNotes(edition) : doubts).map((note) => (
              <List.Item key={note}>{note}</List.Item>
            ))}
          </List>
        </div>
      ))}
    </Panel>
  );
}

function Editions({ all, province }: { all: Edition[]; province: string }): ReactNode {
  const places = new Map<string, string>(all.map(({ jurisdiction, place }) => [jurisdiction, place]));
  const [shown, setShown] = useState(places.has(province) ? province : "FED");
  const forgetFile = useRef<() => void>(null);
  const install = useAction(async (file: File | null) => {
    if (!file) return;
    const base64 = await base64Of(new File([file.slice(0, MOST_BYTES_READ)], file.name));
    forgetFile.current?.();
    const { id, jurisdiction } = await confirming((confirmed) => call("standards.install", { base64, confirmed }));
    setShown(jurisdiction);
    notify(t("Installed edition {{id}}.", { id }));
  });
  const editions = all
    .filter(({ jurisdiction }) => jurisdiction === shown)
    .sort((a, b) => Number(b.isInstalled) - Number(a.isInstalled) || b.firstDay.localeCompare(a.firstDay));
  return (
    <Stack>
      <Group justify="space-between" align="end">
        <NativeSelect
          label={t("Jurisdiction")}
          value={shown}
          onChange={(event) => setShown(event.currentTarget.value)}
          data={[...places].map(([value, label]) => ({ value, label })).sort((a, b) => a.label.localeCompare(b.label))}
        />
        <FileButton resetRef={forgetFile} accept=".json" onChange={install.run}>
          {(props) => (
            <Button variant="default" {...props}>
              {t("Install an edition")}
            </Button>
          )}
        </FileButton>
      </Group>
      <Hint>
        {t(
          "A file that you install is checked and kept in this payroll. It wins for the topics and dates that it covers.",
        )}
      </Hint>
      {editions.map((edition) => (
        <EditionPanel key={`${edition.id} ${edition.isInstalled}`} edition={edition} />
      ))}
    </Stack>
  );
}

/** The editions of employment standards, one jurisdiction at a time. */
export function Standards(): ReactNode {
  const [company, editions] = [useRead("company.get", {}), useRead("standards.list", {})];
  return (
    <Loaded query={company}>
      {({ province }) => <Loaded query={editions}>{(all) => <Editions all={all} province={province} />}</Loaded>}
    </Loaded>
  );
}
