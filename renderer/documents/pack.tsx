import { Button, Checkbox, Group, SimpleGrid } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import type { ListedReport } from "./choice-fields.tsx";
import { printFiles } from "./pdf.ts";

function ChoosePack({
  pack,
  reports,
  onClose,
}: {
  pack: Output<"reports.packSetUp">;
  reports: ListedReport[];
  onClose(): void;
}): ReactNode {
  const editor = useEditor({ initial: pack, save: (values) => call("reports.savePack", values), onSaved: onClose });
  return (
    <FormDialog title={t("Reports in the pack")} editor={editor} onClose={onClose}>
      <Checkbox.Group
        label={t("Each is printed in the order ticked, with the sort and options that it was last given.")}
        value={editor.values.reports}
        onChange={(names) => editor.form.setFieldValue("reports", names)}
      >
        <SimpleGrid cols={2} mt="sm" verticalSpacing="xs">
          {reports.map(({ name, title }) => (
            <Checkbox key={name} value={name} label={title} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </FormDialog>
  );
}

/** The reports that are printed together for a run. With no run, it is for the last that was posted. */
export function PackPanel({ run }: { run?: string }): ReactNode {
  const [choosing, setChoosing] = useState(false);
  const pack = useRead("reports.packSetUp", {}).data;
  const reports = useRead("reports.list", {}).data?.filter(({ family }) => family !== "set-up");
  const print = useAction(async () => printFiles(await call("reports.pack", { run })));
  const save = useAction(async () => Promise.all((await call("reports.pack", { run, zipped: true })).map(saveFile)));
  const chosen = reports?.filter(({ name }) => pack?.reports.includes(name)) ?? [];
  return (
    <Panel title={t("Pay-run pack")} note={chosen.map(({ title }) => title).join(" · ")}>
      <Group gap="xs">
        <KeyButton shortcut="F7" onPress={print.run} loading={print.running}>
          {run ? t("Print the pack") : t("Print for the last run")}
        </KeyButton>
        <Button variant="default" onClick={() => save.run()} loading={save.running}>
          {t("Save the pack")}
        </Button>
        <Button variant="default" onClick={() => setChoosing(true)}>
          {t("Choose reports")}
        </Button>
      </Group>
      {choosing && pack && reports && (
        <ChoosePack
          pack={{ ...pack, reports: pack.reports.filter((name) => chosen.some((each) => each.name === name)) }}
          reports={reports}
          onClose={() => setChoosing(false)}
        />
      )}
    </Panel>
  );
}
