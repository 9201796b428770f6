import { Button, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { postingPurposeNames } from "../../core/calculation/gross-to-net/posting.ts";
import { type GlPart, writtenCode } from "../../core/values/gl-code.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { SaveButton, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ListField } from "../forms/list-field.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { SettingFields } from "../forms/setting-form.tsx";
import { AccountField } from "../pickers/account-field.tsx";
import { statusColumn } from "./status-column.ts";

type Layout = Output<"accounts.list">["layout"];

const MOST_PARTS = 8;
const NEW_ACCOUNT = { number: "", name: "", retired: false, version: 0 };
const NEW_PART: GlPart = { name: "", length: 4, justify: "right", source: "account" };

function LayoutDialog({ initial, onClose }: { initial: Layout; onClose(): void }): ReactNode {
  const editor = useEditor({ initial, save: (values) => call("accounts.saveLayout", values), onSaved: onClose });
  const { parts } = editor.values;
  const sources = { account: t("The account"), department: t("The department"), wages: t("The wages' own code") };
  const isTyped = parts.length > 0 && parts.every(({ length }) => Number.isInteger(length) && length <= 60);
  return (
    <FormDialog title={t("The shape of a GL code")} editor={editor} size={820} onClose={onClose}>
      <Hint>
        {t(
          "Each part of a wage's code comes from the entered line, else the employee, else the earning. An employer's cost takes each part from where you say here.",
        )}
      </Hint>
      <ListField
        name="parts"
        items={parts}
        next={parts.length < MOST_PARTS ? NEW_PART : undefined}
        addLabel={t("Add a part")}
        empty={t("With no parts, a code is used just as it is typed.")}
        columns={[
          { title: t("Part"), field: (_item, at) => <TextField {...at("name")} /> },
          { title: t("Length"), width: 100, field: (_item, at) => <CountField {...at("length")} /> },
          {
            title: t("Justified"),
            width: 130,
            field: (_item, at) => (
              <ChoiceField {...at("justify")} choices={choicesOf({ right: t("Right"), left: t("Left") })} />
            ),
          },
          {
            title: t("Comes from"),
            field: (_item, at) => <ChoiceField {...at("source")} choices={choicesOf(sources)} />,
          },
        ]}
      />
      <FieldGrid>
        <TextField name="separator" label={t("Separator")} placeholder={t("None")} />
        <ChoiceField
          name="fill"
          label={t("Fill short parts with")}
          choices={choicesOf({ zero: t("Zeros"), space: t("Spaces") })}
        />
        <ChoiceField
          name="check"
          label={t("Check codes")}
          choices={choicesOf({ list: t("Against the chart of accounts"), shape: t("By shape only") })}
        />
      </FieldGrid>
      {isTyped && (
        <Hint>
          {t("For example: {{code}}", {
            code: writtenCode(
              editor.values,
              parts.map((_part, index) => String(index + 1)),
            ),
          })}
        </Hint>
      )}
    </FormDialog>
  );
}

export function Accounts(): ReactNode {
  const list = useRead("accounts.list", {});
  const [isShaping, setShaping] = useState(false);
  return (
    <Loaded query={list}>
      {({ accounts, posting, layout }) => (
        <Stack>
          <RecordPanel
            title={t("Chart of accounts")}
            label={t("Accounts")}
            maxHeight={260}
            rows={accounts}
            keyOf={({ number }) => number}
            blank={NEW_ACCOUNT}
            addLabel={t("Add an account")}
            dialogSize={460}
            save={({ version, ...values }, was) =>
              call("accounts.save", { ...values, was: was && { number: was.number, version } })
            }
            remove={({ number }) => call("accounts.delete", { number })}
            columns={[
              { title: t("Account"), width: 200, cell: ({ number }) => number },
              { title: t("Name"), opens: true, cell: ({ name }) => name },
              statusColumn(),
            ]}
            fields={(_values, isNew) => (
              <>
                <TextField name="number" label={t("Account number")} autoFocus />
                <TextField name="name" label={t("Name")} />
                {!isNew && (
                  <CheckField name="retired" label={t("Retired: kept on past pays, and left out of new ones")} />
                )}
              </>
            )}
          />
          <Panel
            title={t("The shape of a GL code")}
            note={
              layout.parts.map(({ name, length }) => `${name} (${length})`).join(" · ") ||
              t("One part, used just as it is typed.")
            }
            actions={
              <Button variant="default" onClick={() => setShaping(true)}>
                {t("Change the shape")}
              </Button>
            }
          />
          <SettingFields
            key={JSON.stringify(posting)}
            initial={posting}
            save={(values) => call("accounts.assign", values)}
            saved={t("Saved the accounts.")}
          >
            {() => (
              <Panel
                title={t("Net pay and statutory amounts")}
                note={t("Each earning, deduction and balance names its own accounts.")}
                actions={<SaveButton />}
              >
                <FieldGrid>
                  {Object.entries(postingPurposeNames()).map(([purpose, label]) => (
                    <AccountField key={purpose} name={purpose} label={label} />
                  ))}
                </FieldGrid>
              </Panel>
            )}
          </SettingFields>
          {isShaping && <LayoutDialog initial={layout} onClose={() => setShaping(false)} />}
        </Stack>
      )}
    </Loaded>
  );
}
