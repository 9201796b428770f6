import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { CheckField, CountField, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { navigate } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";

function SetUpDialog({ initial, onClose }: { initial: Output<"company.reminders">; onClose(): void }): ReactNode {
  const editor = useEditor({ initial, save: (values) => call("company.saveReminders", values), onSaved: onClose });
  return (
    <FormDialog title={t("Reminders")} editor={editor} size={520} onClose={onClose}>
      <FieldGrid columns={2}>
        <CountField name="daysAhead" label={t("Days of notice")} autoFocus />
        <CountField name="probationMonths" label={t("Months of probation")} description={t("0 for none")} />
      </FieldGrid>
      <CheckField name="anniversaries" label={t("Anniversaries")} />
      <CheckField name="ages" label={t("Turning 18, 65 and 70")} />
      <CheckField name="customDates" label={t("Dates in your custom fields")} />
    </FormDialog>
  );
}

/** The ends of probation, anniversaries, birthdays that change contributions, and the company's own dates. */
export function Reminders(): ReactNode {
  const can = useCan();
  const [isOpen, setOpen] = useState(false);
  const reminders = useRead("employees.reminders", {}, { enabled: can("employees.view") }).data;
  const setUp = useRead("company.reminders", {}, { enabled: isOpen }).data;
  if (!reminders) return null;
  return (
    <Panel
      title={t("Reminders")}
      note={reminders.length === 0 && t("Nothing is coming up.")}
      actions={
        can("company.change") && (
          <Button variant="default" onClick={() => setOpen(true)}>
            {t("Choose reminders")}
          </Button>
        )
      }
    >
      {reminders.length > 0 && (
        <LongList
          label={t("Reminders")}
          maxHeight={200}
          rows={reminders}
          keyOf={({ employeeId, date, message }) => `${employeeId} ${date} ${message}`}
          onOpen={({ employeeId }) => navigate(`employees/${employeeId}`)}
          columns={[
            { title: t("Date"), width: 130, cell: ({ date }) => formatDate(date) },
            { title: t("Name"), width: 220, opens: true, cell: ({ name }) => name },
            { title: t("What"), cell: ({ message }) => <span title={message}>{message}</span> },
          ]}
        />
      )}
      {isOpen && setUp && <SetUpDialog initial={setUp} onClose={() => setOpen(false)} />}
    </Panel>
  );
}
