import { Button, NativeSelect, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../../core/api.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useRead } from "../../api/queries.ts";
import { useWhenFresh } from "../../api/when-fresh.ts";
import { KeyButton } from "../../components/key-button.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { Screen } from "../../components/screen.tsx";
import { LinkButton } from "../../components/steps.tsx";
import { Findings } from "../../documents/findings.tsx";
import { PdfView } from "../../documents/pdf-view.tsx";
import { Form, useEditor } from "../../forms/editor.tsx";
import { MailingButton } from "../../mail/mailing-dialog.tsx";
import { EmployeesField } from "../../pickers/employees-field.tsx";
import type { Letter } from "./letter-dialog.tsx";
import { LetterDialog, NEW_LETTER } from "./letter-dialog.tsx";

function Preview({
  letter,
  version,
  employeeIds,
}: {
  letter: string;
  version: number;
  employeeIds: number[];
}): ReactNode {
  const merged = useQuery({
    queryKey: ["letter", letter, version, employeeIds],
    queryFn: () => call("letters.render", { letter, employeeIds }),
    staleTime: "static",
  });
  return (
    <Loaded query={merged}>
      {({ file, warnings }) => (
        <>
          <Findings findings={warnings.map((message) => ({ severity: "warning", message }))} />
          <PdfView file={file} />
        </>
      )}
    </Loaded>
  );
}

function LetterChoices({ saved, examples }: Output<"letters.list">): ReactNode {
  const all = [
    ...saved.map((letter) => ({ ...letter, key: letter.name })),
    ...examples.filter(({ name }) => !saved.some((own) => own.name === name)),
  ];
  const editor = useEditor({
    initial: { letter: "", employeeIds: [] as number[] },
    save: async () => {},
    transient: true,
  });
  const [edited, setEdited] = useState<Letter>();
  const { key, ...chosen } = all.find((each) => each.key === editor.values.letter) ?? (all[0] as (typeof all)[number]);
  const { employeeIds } = editor.values;
  const changeWording = useWhenFresh(() => setEdited(chosen));
  const close = (): void => setEdited(undefined);
  return (
    <div className="beside fills">
      <Form editor={editor}>
        <Stack component="section" aria-label={t("Choices")} gap="xs" className="choices">
          <NativeSelect
            label={t("Letter")}
            value={key}
            data={all.map((each) => ({ value: each.key, label: each.name }))}
            onChange={({ currentTarget }) => editor.form.setFieldValue("letter", currentTarget.value)}
          />
          <EmployeesField name="employeeIds" label={t("For whom?")} placeholder={t("Everyone")} withGroups />
          <MailingButton
            subject={{ document: "letter", letter: key, addressees: employeeIds }}
            label={t("E-mail the letters")}
          />
          <Button variant="default" onClick={() => changeWording()}>
            {t("Change the wording")}
          </Button>
          <KeyButton variant="default" shortcut="F8" onPress={() => setEdited(NEW_LETTER)}>
            {t("Write a new letter")}
          </KeyButton>
        </Stack>
      </Form>
      <Stack>
        <Preview
          key={JSON.stringify([key, chosen.version, employeeIds])}
          letter={key}
          version={chosen.version}
          employeeIds={employeeIds}
        />
      </Stack>
      {edited && (
        <LetterDialog
          letter={edited}
          onClose={close}
          onSaved={(name) => {
            editor.form.setFieldValue("letter", name);
            close();
          }}
        />
      )}
    </div>
  );
}

export const Letters = (): ReactNode => (
  <Screen
    title={t("Letters")}
    note={t("One for each employee, in their language, on your letterhead.")}
    actions={<LinkButton to="reports">{t("All reports")}</LinkButton>}
  >
    <Loaded query={useRead("letters.list", {})}>{(list) => <LetterChoices {...list} />}</Loaded>
  </Screen>
);
