import type { ReactNode } from "react";
import type { RoeSetUp } from "../../core/outputs/roe/set-up.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { coded } from "./choices.ts";

function Earnings({ initial, onClose }: { initial: RoeSetUp; onClose(): void }): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  const otherMonies = useRead("roe.codes", {}).data?.otherMonies ?? {};
  const editor = useEditor({ initial, save: (values) => call("roe.saveSetUp", values), onSaved: onClose });
  const choices = [
    ...choicesOf({ none: t("Ordinary pay"), vacation: t("17A Vacation pay"), holiday: t("17B Statutory holiday") }),
    ...coded(otherMonies),
  ];
  return (
    <FormDialog title={t("Block 17 earnings")} editor={editor} size={860} onClose={onClose}>
      <Hint>{t("Where each earning is listed when it is paid on or after leaving.")}</Hint>
      <FieldGrid>
        {initial.earnings.map(({ code }, index) => (
          <ChoiceField
            key={code}
            name={`earnings.${index}.block`}
            label={codes.find((each) => each.code === code)?.name ?? code}
            choices={choices}
          />
        ))}
      </FieldGrid>
    </FormDialog>
  );
}

export const Block17Dialog = ({ onClose }: { onClose(): void }): ReactNode => (
  <Loaded query={useRead("roe.setUp", {})}>{(initial) => <Earnings initial={initial} onClose={onClose} />}</Loaded>
);
