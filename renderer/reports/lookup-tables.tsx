import { Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { orderColumn } from "../forms/order-column.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { ChooseFile } from "../pickers/choose-file.tsx";

type LookupTable = Output<"lookups.list">[number];

const BLANK: LookupTable = { id: 0, version: 0, name: "", rows: [{ key: "", value: "" }] };
/** A longer table is too slow to edit field by field. */
const MOST_ROWS_EDITED = 200;

function TableFields({ rows }: LookupTable): ReactNode {
  const { form } = useEditorContext();
  return (
    <>
      <Group align="flex-end">
        <TextField name="name" label={t("Name")} autoFocus />
        <ChooseFile
          label={t("Load from a file")}
          accept=".csv,.txt,.xlsx"
          onChosen={async ({ base64 }) => form.setFieldValue("rows", await call("lookups.read", { base64 }))}
        />
      </Group>
      {rows.length > MOST_ROWS_EDITED ? (
        <Hint>{t("This table has {{count}} rows. To change them, load the file again.", { count: rows.length })}</Hint>
      ) : (
        <ListField
          name="rows"
          items={rows}
          next={{ key: "", value: "" }}
          addLabel={t("Add a row")}
          columns={[
            { title: t("Look for"), field: (_row, at) => <TextField {...at("key")} /> },
            { title: t("Result"), field: (_row, at) => <TextField {...at("value")} /> },
            orderColumn("rows", rows),
          ]}
        />
      )}
      <Hint>
        {t(
          "In imports and exports the first match wins, and ? and * stand for any characters: 1?? with the result 9?? turns 123 into 923.",
        )}
      </Hint>
    </>
  );
}

export const LookupTables = (): ReactNode => (
  <Screen title={t("Look-up tables")} actions={<LinkButton to="reports">{t("All reports")}</LinkButton>}>
    <Loaded query={useRead("lookups.list", {})}>
      {(tables) => (
        <RecordPanel
          title={t("Tables")}
          note={t(
            'Use one in a formula, as LOOKUP("Name", Department), or to translate a column of an import or an export.',
          )}
          empty={t("There are none yet.")}
          rows={tables}
          keyOf={({ id }) => id}
          columns={[
            { title: t("Name"), opens: true, cell: ({ name }) => name },
            { title: t("Rows"), width: 100, figure: true, cell: ({ rows }) => rows.length },
          ]}
          blank={BLANK}
          addLabel={t("Add a table")}
          save={(values) => call("lookups.save", values)}
          remove={({ id }) => call("lookups.delete", { id })}
          fields={(values) => <TableFields {...values} />}
        />
      )}
    </Loaded>
  </Screen>
);
