import { Box, Button, Group, Modal, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import type { ReactNode } from "react";
import { useState } from "react";
import { t } from "../../core/values/translate.ts";
import { ReportView } from "../documents/report-view.tsx";
import { Form, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, TextField } from "../forms/fields.tsx";
import { useYear } from "./year.tsx";

const EVERYONE = { copy: "employee", by: "number", first: "", last: "", changed: false, frontOnly: false };

function RangeDialog({ form, onClose }: { form: "T4" | "T4A"; onClose(): void }): ReactNode {
  const year = useYear();
  const editor = useEditor({ initial: EVERYONE, save: async () => null, transient: true });
  const [options] = useDebouncedValue(editor.values, 400);
  return (
    <Modal opened onClose={onClose} title={t("{{form}} slips", { form })} size={1160} yOffset={16}>
      <Stack h="calc(100vh - 116px)">
        <Form editor={editor}>
          <Group align="flex-end">
            <ChoiceField
              name="copy"
              label={t("Copy")}
              choices={choicesOf({ employee: t("Employee's"), employer: t("Employer's") })}
            />
            <ChoiceField
              name="by"
              label={t("Order and range by")}
              choices={choicesOf({ number: t("Employee number"), surname: t("Surname") })}
            />
            <TextField name="first" label={t("From")} placeholder={t("The first")} />
            <TextField name="last" label={t("To")} placeholder={t("The last")} />
            <Box pb={8}>
              <CheckField name="changed" label={t("Only slips waiting to be filed")} />
              {editor.values.copy === "employee" && <CheckField name="frontOnly" label={t("Leave out the back")} />}
            </Box>
          </Group>
        </Form>
        <ReportView choice={{ name: form.toLowerCase(), year, options }} inDialog />
      </Stack>
    </Modal>
  );
}

export function PrintSlips({ form }: { form: "T4" | "T4A" }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        {t("Print {{form}}s", { form })}
      </Button>
      {isOpen && <RangeDialog form={form} onClose={() => setOpen(false)} />}
    </>
  );
}
