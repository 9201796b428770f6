import { Button } from "@mantine/core";
import { IconAlertTriangle, IconCheck } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, HoursField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ListField } from "../forms/list-field.tsx";
import { codeChoices, ofKind } from "../pickers/code-choices.ts";

const ALL_HOURS = { code: null as string | null, hours: "" };

function BatchDialog({ balances, version, onClose }: Output<"hours.batch"> & { onClose(): void }): ReactNode {
  const earnings = ofKind(useRead("codes.list", {}).data ?? [], "earning").filter(({ type }) => type === "hourly");
  const totals = balances.length > 0 ? balances.map(({ code, hours }) => ({ code, hours })) : [ALL_HOURS];
  const editor = useEditor({
    initial: { totals, version },
    save: (values) => call("hours.saveBatch", values),
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Batch totals")} editor={editor} size={560} onClose={onClose}>
      <Hint>{t("Add up the time sheets, and enter the total. The review warns if the entered hours differ.")}</Hint>
      <ListField
        name="totals"
        items={editor.values.totals}
        next={ALL_HOURS}
        addLabel={t("Add a total")}
        columns={[
          {
            title: t("Earning"),
            field: ({ code }, at) => (
              <ChoiceField {...at("code")} none={t("All hours")} choices={codeChoices(earnings, code)} />
            ),
          },
          { title: t("Time sheets"), width: 140, field: (_total, at) => <HoursField {...at("hours")} /> },
        ]}
      />
    </FormDialog>
  );
}

export function BatchTotals(): ReactNode {
  const batch = useRead("hours.batch", {}).data;
  const [isOpen, setOpen] = useState(false);
  if (!batch) return null;
  const out = batch.balances.find(({ isBalanced }) => !isBalanced);
  const isSet = batch.balances.length > 0;
  return (
    <>
      <Button
        variant="default"
        onClick={() => setOpen(true)}
        leftSection={out ? <IconAlertTriangle size={16} color="var(--caution)" /> : isSet && <IconCheck size={16} />}
      >
        {out
          ? t("{{name}}: {{keyed}} of {{hours}}", { name: out.name, keyed: out.keyed, hours: out.hours })
          : isSet
            ? t("Batch in balance")
            : t("Batch totals")}
      </Button>
      {isOpen && <BatchDialog {...batch} onClose={() => setOpen(false)} />}
    </>
  );
}
