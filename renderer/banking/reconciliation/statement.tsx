import { Button, Checkbox, FileButton, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useRef, useState } from "react";
import type { Leftover } from "../../../core/outputs/reconciliation/matching.ts";
import { formatDate } from "../../../core/values/dates.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../../core/values/limits.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { Refusal } from "../../../core/values/refusal.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { base64Of } from "../../api/files.ts";
import { useAction, useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { LongList } from "../../components/long-list.tsx";
import { Panel } from "../../components/screen.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { ChoiceField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { describedItem } from "./batch.tsx";
import type { ChosenStatement } from "./import-dialog.tsx";
import { ImportDialog, lineColumns } from "./import-dialog.tsx";
import { returnAfterAsking } from "./returning.tsx";

function LineDialog({ line, onClose }: { line: Leftover; onClose(): void }): ReactNode {
  const open = useRead("reconciliation.list", {}).data?.items.filter(({ amount }) => amount * line.amount < 0) ?? [];
  const editor = useEditor({
    initial: { key: line.key },
    save: async ({ key }) => {
      if (!key) throw new Refusal("invalid", t("Choose one."), "key");
      return returnAfterAsking({ key, returnedOn: line.date, lineId: line.id });
    },
    onSaved: (item) => item && onClose(),
  });
  const setAside = useAction(async () => {
    await call("reconciliation.setAside", { ids: [line.id], restore: line.setAside });
    onClose();
  });
  // A void cheque is not outstanding, yet it may be what the bank paid.
  const suggested =
    line.key && !open.some(({ key }) => key === line.key)
      ? [{ value: line.key, label: line.number || line.description }]
      : [];
  return (
    <FormDialog
      title={[formatDate(line.date), line.description, formatAmount(line.amount)].filter(Boolean).join(" · ")}
      editor={editor}
      size={640}
      saveLabel={t("Match them")}
      onClose={onClose}
      aside={
        <Button variant="default" onClick={() => setAside.run()}>
          {line.setAside ? t("Put it back") : t("Set it aside")}
        </Button>
      }
    >
      <Text size="sm">{line.reason}</Text>
      <ChoiceField
        name="key"
        label={line.amount < 0 ? t("It is this cheque") : t("It is this deposit")}
        none={t("Choose…")}
        autoFocus
        choices={[...suggested, ...open.map((item) => ({ value: item.key, label: describedItem(item) }))]}
      />
    </FormDialog>
  );
}

export function BankStatement(): ReactNode {
  const [chosen, setChosen] = useState<ChosenStatement>();
  const [opened, setOpened] = useState<Leftover>();
  const [showsAside, setShowsAside] = useState(false);
  const forgetFile = useRef<() => void>(null);
  const lines = useRead("reconciliation.leftovers", {}).data ?? [];
  const shown = lines.filter(({ setAside }) => setAside === showsAside);
  const others = lines.filter(({ setAside, number, key }) => !setAside && !number && !key);

  const choose = useAction(async (picked: File | null) => {
    if (!picked) return;
    // So that the same file can be chosen again.
    forgetFile.current?.();
    if (picked.size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    const file = { fileName: picked.name, base64: await base64Of(picked) };
    setChosen({ ...file, id: crypto.randomUUID(), shape: await call("reconciliation.describeStatement", file) });
  });
  const setOthersAside = useAction(() => call("reconciliation.setAside", { ids: others.map(({ id }) => id) }));

  const actions = (
    <FileButton resetRef={forgetFile} accept=".ofx,.qfx,.qbo,.csv,.tsv,.txt" onChange={choose.run}>
      {(props) => <Button {...props}>{t("Import a statement")}</Button>}
    </FileButton>
  );
  return (
    <Panel
      title={t("Bank statement")}
      note={t(
        "OFX or CSV. Cheques that agree in number and amount are marked as cleared, and the rest is listed here.",
      )}
      actions={actions}
    >
      {shown.length === 0 ? (
        <Hint>{showsAside ? t("Nothing has been set aside.") : t("No statement line is left to account for.")}</Hint>
      ) : (
        <LongList
          label={t("Lines left")}
          maxHeight={330}
          rows={shown}
          keyOf={({ id }) => id}
          onOpen={(line) => setOpened(line)}
          columns={lineColumns().map((column, index) => ({ ...column, opens: index === 0 }))}
        />
      )}
      {lines.length > 0 && (
        <Group justify="space-between">
          <Checkbox
            label={t("Show the lines that were set aside")}
            checked={showsAside}
            onChange={({ currentTarget }) => setShowsAside(currentTarget.checked)}
          />
          {!showsAside && others.length > 0 && (
            <Button variant="default" onClick={() => setOthersAside.run()}>
              {t("Set aside all that are not cheques")}
            </Button>
          )}
        </Group>
      )}
      {chosen && <ImportDialog chosen={chosen} onClose={() => setChosen(undefined)} />}
      {opened && <LineDialog line={opened} onClose={() => setOpened(undefined)} />}
    </Panel>
  );
}
