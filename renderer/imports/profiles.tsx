import { ActionIcon, Anchor, Checkbox, Group, Stack } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { LoadedForm } from "../../core/transfer/grandmaster/forms.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Folded } from "../components/folded.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { ChoiceField, CountField, choicesOf } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { linkTo } from "../navigation/router.ts";
import { ChooseFile } from "../pickers/choose-file.tsx";
import { choicesOfKind, codeKindNames, kindName } from "./kinds.ts";

type Numbers = Output<"imports.codeNumbers">;

function ImportProfiles(): ReactNode {
  const profiles = useRead("imports.profiles", {});
  const remove = useAction(async ({ id, name }: { id: number; name: string }) => {
    const isSure = await confirm({
      title: t("Delete {{name}}?", { name }),
      message: t("This cannot be undone."),
      yes: t("Delete"),
      danger: true,
    });
    if (isSure) await call("imports.deleteProfile", { id });
  });
  return (
    <Panel
      title={t("Import profiles")}
      note={t("To make or change one, import a file and choose “Save as a profile”.")}
    >
      <Loaded query={profiles}>
        {(rows) =>
          rows.length > 0 && (
            <LongList
              label={t("Import profiles")}
              maxHeight={220}
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: t("Name"),
                  width: 260,
                  cell: ({ id, name }) => (
                    <Anchor size="sm" fw={500} href={linkTo(`utilities/import/profile-${id}`)}>
                      {name}
                    </Anchor>
                  ),
                },
                { title: t("Kind"), width: 170, cell: ({ kind }) => kindName(kind) },
                {
                  title: t("Columns"),
                  cell: ({ columns }) =>
                    columns.flatMap(({ header, field }) => (field ? header || field : [])).join(", "),
                },
                {
                  title: t("Delete"),
                  width: 80,
                  cell: (profile) => (
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      size="sm"
                      aria-label={t("Delete {{name}}", { name: profile.name })}
                      onClick={() => remove.run(profile)}
                    >
                      <IconTrash size={16} />
                    </ActionIcon>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}

function CodeNumbers({ numbers }: Numbers): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  return (
    <ListField
      name="numbers"
      items={numbers}
      next={{ kind: numbers.at(-1)?.kind ?? "earning", number: (numbers.at(-1)?.number ?? 0) + 1, code: "" }}
      addLabel={t("Add a number")}
      columns={[
        {
          title: t("Kind"),
          width: 200,
          field: (_item, at) => <ChoiceField {...at("kind")} choices={choicesOf(codeKindNames())} />,
        },
        { title: t("Number"), width: 120, field: (_item, at) => <CountField {...at("number")} /> },
        {
          title: t("Code"),
          field: ({ kind }, at) => (
            <ChoiceField {...at("code")} none={t("Choose…")} choices={choicesOfKind(codes, kind)} />
          ),
        },
      ]}
    />
  );
}

function GrandMasterForms(): ReactNode {
  const [forms, setForms] = useState<LoadedForm[]>([]);
  const [replace, setReplace] = useState(false);
  const saved = forms.filter((form) => form.saved).length;
  return (
    <Panel title={t("GrandMaster's forms")} note={t("The import and export forms of a PAYROLL.INI become profiles.")}>
      <Group>
        <ChooseFile
          label={t("Load a PAYROLL.INI")}
          accept=".ini,.txt"
          onChosen={async ({ base64 }) => setForms(await call("imports.loadForms", { base64, replace }))}
        />
        <Checkbox
          label={t("Replace profiles of the same names")}
          checked={replace}
          onChange={({ currentTarget }) => setReplace(currentTarget.checked)}
        />
      </Group>
      {saved > 0 && <Notice kind="success">{t("Forms loaded: {{count}}.", { count: saved })}</Notice>}
      {forms
        .filter(({ notes }) => notes.length > 0)
        .map(({ kind, name, saved: isSaved, notes }) => (
          <Notice key={`${kind} ${name}`} kind={isSaved ? "warning" : "error"}>
            <b>{isSaved ? name : t("{{name}} was not loaded.", { name })}</b>
            {notes.map((note) => (
              <div key={note}>{note}</div>
            ))}
          </Notice>
        ))}
    </Panel>
  );
}

export const Profiles = (): ReactNode => (
  <Stack>
    <ImportProfiles />
    <Folded label={t("Coming from another payroll program")}>
      <GrandMasterForms />
      <SettingForm
        query={useRead("imports.codeNumbers", {})}
        save={(values) => call("imports.saveCodeNumbers", values)}
      >
        {(values) => (
          <Panel
            title={t("GrandMaster's numbers")}
            note={t(
              "Its forms and files know earnings, deductions and balances by number. Say which code each has become.",
            )}
            actions={<SaveButton />}
          >
            <CodeNumbers {...values} />
          </Panel>
        )}
      </SettingForm>
    </Folded>
  </Stack>
);
