import { Box, Button, Group, NativeSelect, Stack, Tabs } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useRef, useState } from "react";
import type { Output } from "../../core/api.ts";
import type { Kind, Layout } from "../../core/transfer/imports/layout.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notifyFailure } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Form, useEditor } from "../forms/editor.tsx";
import type { ChosenFile } from "../pickers/choose-file.tsx";
import { CheckStep } from "./check-step.tsx";
import { ColumnsStep } from "./columns-step.tsx";
import type { Inspection } from "./kinds.ts";
import { encodingChoices } from "./kinds.ts";
import { SaveProfileDialog } from "./save-profile-dialog.tsx";

export type Profile = Output<"imports.profiles">[number];

interface Props {
  file: ChosenFile;
  kind: Exclude<Kind, "mixed">;
  profile: Profile | undefined;
  onClose(): void;
}

function Steps({ file, profile, first, onClose }: Omit<Props, "kind"> & { first: Inspection }): ReactNode {
  const { columns } = first.layout;
  const isClear =
    columns.some(({ field }) => field === "number") &&
    first.unknown.length + first.missing.length + first.notes.length === 0 &&
    first.refusal === null &&
    !first.hasRival;
  const [step, setStep] = useState(isClear ? 1 : 0);
  const [seen, setSeen] = useState(first);
  const [isNaming, setNaming] = useState(false);
  const editor = useEditor({
    initial: { ...first.layout, sheet: first.hasRival ? first.sheet : first.layout.sheet } as Layout,
    save: async () => {},
    transient: true,
  });
  const change = (changes: Partial<Layout>): void => editor.form.setValues(changes);
  const readings = useRef(0);
  /** Reads the file again, after a change to how it is cut. What is chosen meanwhile stays, unless columns are guessed anew. */
  async function reread(changes: Partial<Layout>): Promise<void> {
    const guesses = changes.columns?.length === 0;
    if (!guesses) change(changes);
    readings.current += 1;
    const reading = readings.current;
    const now = await call("imports.inspect", {
      base64: file.base64,
      layout: { ...editor.form.getValues(), ...changes },
    }).catch(notifyFailure);
    if (!now || reading !== readings.current) return;
    setSeen(now);
    const renamed = editor.form
      .getValues()
      .columns.map((column, index) => ({ ...column, header: now.layout.columns[index]?.header ?? "" }));
    change(guesses ? now.layout : { columns: renamed });
  }
  const buttons = (
    <>
      <Button variant="default" onClick={() => setNaming(true)}>
        {t("Save as a profile")}
      </Button>
      <Box flex={1} />
      <Button variant="default" onClick={onClose}>
        {t("Cancel")}
      </Button>
    </>
  );
  return (
    <Form editor={editor}>
      <Tabs value={String(step)} onChange={(value) => setStep(Number(value))} variant="pills" keepMounted={false}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="0">{t("1. Columns")}</Tabs.Tab>
          <Tabs.Tab value="1">{t("2. Check and import")}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="0">
          <Stack gap="sm">
            <ColumnsStep seen={seen} layout={editor.values} change={change} reread={reread} />
            <Group gap="xs">
              {buttons}
              <KeyButton shortcut="F7" onPress={() => setStep(1)}>
                {t("Check")}
              </KeyButton>
            </Group>
          </Stack>
        </Tabs.Panel>
        <Tabs.Panel value="1">
          <CheckStep
            file={file}
            profile={profile?.name}
            codes={seen.codes}
            layout={editor.values}
            change={change}
            buttons={buttons}
            onDone={onClose}
          />
        </Tabs.Panel>
      </Tabs>
      {isNaming && <SaveProfileDialog layout={editor.values} profile={profile} onClose={() => setNaming(false)} />}
    </Form>
  );
}

/** The steps of an import. A file whose columns are all known goes straight to the check. */
export function Wizard({ kind, ...props }: Props): ReactNode {
  const { file, profile } = props;
  const [encoding, setEncoding] = useState<string>();
  const first = useQuery({
    queryKey: ["imports.inspect", file.id, kind, profile?.id, encoding],
    queryFn: () =>
      call("imports.inspect", { base64: file.base64, encoding, ...(profile ? { profile: profile.name } : { kind }) }),
    staleTime: "static",
  });
  return (
    <>
      <Loaded query={first}>{(inspection) => <Steps {...props} first={inspection} />}</Loaded>
      {first.error instanceof Refusal && first.error.field === "encoding" && (
        <NativeSelect
          w={280}
          label={t("Encoding")}
          data={[{ value: "", label: t("Choose…") }, ...encodingChoices()]}
          onChange={({ currentTarget }) => setEncoding(currentTarget.value || undefined)}
        />
      )}
    </>
  );
}
