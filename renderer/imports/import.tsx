import { Button, Group, NativeSelect, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Panel } from "../components/screen.tsx";
import { choicesOf } from "../forms/fields.tsx";
import { jumpTo, useRoute } from "../navigation/router.ts";
import type { ChosenFile } from "../pickers/choose-file.tsx";
import { ChooseFile } from "../pickers/choose-file.tsx";
import { ImportHistory } from "./history.tsx";
import type { AnyKind } from "./kinds.ts";
import { kindNames, usualColumns } from "./kinds.ts";
import { TimesheetImport } from "./timesheet.tsx";
import { TimesheetAnswers } from "./timesheet-answers.tsx";
import { Wizard } from "./wizard.tsx";

/** The import screen. Its address names the kind, so that other screens can link to one. */
export function Import(): ReactNode {
  const named = useRoute()[2] ?? "";
  const [chosen, setChosen] = useState<ChosenFile>();
  const profiles = useRead("imports.profiles", {});
  const profile = profiles.data?.find(({ id }) => named === `profile-${id}`);
  const kind = (Object.hasOwn(kindNames(), named) ? named : "employees") as Exclude<AnyKind, "mixed">;
  const what = profile ? `profile-${profile.id}` : kind;
  const template = useAction(async () => saveFile(await call("imports.template", { kind })));
  const saved = profiles.data?.map(({ id, name }) => ({ value: `profile-${id}`, label: name })) ?? [];
  return (
    <Stack>
      <Panel
        title={t("Import from a file")}
        note={
          chosen
            ? undefined
            : t("CSV, tab-separated, fixed-width or xlsx. You see what would change before anything is saved.")
        }
      >
        <Group>
          <NativeSelect
            aria-label={t("What to import")}
            w={240}
            value={what}
            data={[...choicesOf(kindNames()), ...(saved.length > 0 ? [{ group: t("Profiles"), items: saved }] : [])]}
            onChange={({ currentTarget }) => jumpTo(`utilities/import/${currentTarget.value}`)}
          />
          <ChooseFile
            label={t("Choose a file")}
            variant={chosen ? "default" : "filled"}
            accept=""
            onChosen={setChosen}
          />
          {!chosen && !profile && (
            <Button variant="default" loading={template.running} onClick={() => template.run()}>
              {t("Download a template")}
            </Button>
          )}
          <Text size="sm" fw={500}>
            {chosen?.fileName}
          </Text>
        </Group>
        {chosen && kind === "timesheet" && (
          <TimesheetImport key={chosen.id} file={chosen} onClose={() => setChosen(undefined)} />
        )}
        {chosen && kind !== "timesheet" && (
          <Wizard
            key={`${what} ${chosen.id}`}
            file={chosen}
            kind={kind}
            profile={profile}
            onClose={() => setChosen(undefined)}
          />
        )}
        {!chosen && <Hint>{usualColumns()[profile?.kind ?? kind]}</Hint>}
        {!chosen && kind === "timesheet" && <TimesheetAnswers />}
      </Panel>
      {!chosen && <ImportHistory />}
    </Stack>
  );
}
