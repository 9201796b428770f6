import { Button, Group, NativeSelect, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { ExportProfile } from "../../core/transfer/exports/profiles.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { separatorNames } from "../imports/kinds.ts";
import { ExportProfileFields, NEW_COLUMN } from "./profile-fields.tsx";

const BLANK: ExportProfile = {
  id: 0,
  version: 0,
  name: "",
  separator: ",",
  hasHeader: true,
  quoteText: false,
  dates: "iso",
  encoding: "utf-8",
  who: "everyone",
  columns: ["EE-NUMBER", "SURNAME", "GIVEN-NAME"].map((field) => ({ ...NEW_COLUMN, field })),
};

function ExportNow({ profiles }: { profiles: ExportProfile[] }): ReactNode {
  const runs = useRead("runs.list", {}).data?.filter(({ status }) => status === "posted") ?? [];
  const [chosen, setChosen] = useState("");
  const [run, setRun] = useState("");
  const [warnings, setWarnings] = useState<string[]>([]);
  const profile = profiles.find(({ name }) => name === chosen)?.name ?? "employees";
  const exporting = useAction(async () => {
    const result = await call("exports.run", { profile, run: run || undefined });
    setWarnings(result.warnings);
    await saveFile(result.file);
  });
  const everything = useAction(async () => saveFile((await call("exports.everything", {})).file));
  return (
    <Panel
      title={t("Export to a file")}
      note={t("Exports can hold SINs and bank accounts. Each is noted in the audit trail.")}
      actions={
        <Button variant="default" loading={everything.running} onClick={() => everything.run()}>
          {t("Export the whole payroll")}
        </Button>
      }
    >
      <Group align="flex-end">
        <NativeSelect
          label={t("Profile")}
          w={260}
          value={profile}
          data={[{ value: "employees", label: t("Employees") }, ...profiles.map(({ name }) => name)]}
          onChange={({ currentTarget }) => setChosen(currentTarget.value)}
        />
        <NativeSelect
          label={t("Pay and totals")}
          w={280}
          value={run}
          data={[
            { value: "", label: t("The last pay, and today's totals") },
            ...runs.map(({ name, payDate }) => ({ value: name, label: `${name} · ${formatDate(payDate)}` })),
          ]}
          onChange={({ currentTarget }) => setRun(currentTarget.value)}
        />
        <KeyButton shortcut="F7" loading={exporting.running} onPress={() => exporting.run()}>
          {t("Export")}
        </KeyButton>
      </Group>
      {warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
    </Panel>
  );
}

export const Export = (): ReactNode => (
  <Loaded query={useRead("exports.profiles", {})}>
    {(profiles) => (
      <Stack>
        <ExportNow profiles={profiles} />
        <RecordPanel
          title={t("Export profiles")}
          empty={t("Add a profile to choose the fields and the layout that another program needs.")}
          addLabel={t("Add a profile")}
          dialogSize={940}
          maxHeight={280}
          blank={BLANK}
          rows={profiles}
          keyOf={({ id }) => id}
          columns={[
            { title: t("Name"), width: 260, opens: true, cell: ({ name }) => name },
            { title: t("Layout"), width: 140, cell: ({ separator }) => separatorNames()[separator] },
            { title: t("Columns"), cell: ({ columns }) => columns.map(({ field }) => field).join(", ") },
          ]}
          save={(values) => call("exports.saveProfile", values)}
          remove={({ id }) => call("exports.deleteProfile", { id })}
          fields={(values) => <ExportProfileFields {...values} />}
        />
      </Stack>
    )}
  </Loaded>
);
