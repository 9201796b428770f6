import { Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { KeyButton } from "../components/key-button.tsx";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "./editor.tsx";
import { FormDialog } from "./form-dialog.tsx";

interface Editing<Row> {
  blank: Row;
  addLabel: string;
  dialogSize?: number;
  /** The dialog's title, where the name would not do. */
  titleOf?(row: Row): string;
  save(values: Row, was: Row | undefined): Promise<unknown>;
  remove(row: Row): Promise<unknown>;
  fields(values: Row, isNew: boolean): ReactNode;
}

interface Props<Row> extends Editing<Row> {
  title: string;
  note?: string;
  /** Names the table, where the panel's title would not do. */
  label?: string;
  empty?: string;
  maxHeight?: number;
  /** Buttons beside the one that adds. */
  actions?: ReactNode;
  rows: Row[];
  keyOf(row: Row): string | number;
  columns: ListColumn<NoInfer<Row>>[];
}

function RecordDialog<Row extends { name: string }>({
  row,
  blank,
  addLabel,
  dialogSize,
  titleOf = ({ name }) => name,
  save,
  remove,
  fields,
  onClose,
}: Editing<Row> & { row: Row; onClose(): void }): ReactNode {
  const was = row === blank ? undefined : row;
  const editor = useEditor({ initial: row, save: (values) => save(values, was), onSaved: onClose });
  return (
    <FormDialog
      title={was ? titleOf(was) : addLabel}
      editor={editor}
      size={dialogSize}
      remove={was && (() => remove(was))}
      onClose={onClose}
    >
      {fields(editor.values, !was)}
    </FormDialog>
  );
}

/** A list of named things, each added, changed or deleted in a dialog. `blank` must be the same object at every render. */
export function RecordPanel<Row extends { name: string }>({
  title,
  note,
  label = title,
  empty,
  maxHeight = 520,
  actions,
  rows,
  keyOf,
  columns,
  ...editing
}: Props<Row>): ReactNode {
  const [edited, setEdited] = useState<Row>();
  return (
    <Panel
      title={title}
      note={note}
      actions={
        <>
          {actions}
          <KeyButton variant="default" shortcut="F8" onPress={() => setEdited(editing.blank)}>
            {editing.addLabel}
          </KeyButton>
        </>
      }
    >
      {rows.length === 0 ? (
        <Text size="sm" c="dimmed">
          {empty}
        </Text>
      ) : (
        <LongList
          label={label}
          maxHeight={maxHeight}
          rows={rows}
          keyOf={keyOf}
          columns={columns}
          onOpen={(row) => setEdited(row)}
        />
      )}
      {edited && <RecordDialog {...editing} row={edited} onClose={() => setEdited(undefined)} />}
    </Panel>
  );
}
