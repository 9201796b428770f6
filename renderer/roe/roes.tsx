import { Button, Checkbox, Group, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { Reason } from "../../core/outputs/roe/blocks.ts";
import type { RoeDue } from "../../core/outputs/roe/due.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { ContactForm } from "../company/contact.tsx";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { Findings, useFiling } from "../documents/findings.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, DateField, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { jumpTo, navigate } from "../navigation/router.ts";
import { EmployeesField } from "../pickers/employees-field.tsx";
import { Block17Dialog } from "./block-17-dialog.tsx";
import { coded } from "./choices.ts";
import { confirmIssue } from "./confirm-issue.ts";

type List = Output<"roe.list">;

function NewRoesDialog({ employeeIds, onClose }: { employeeIds: number[]; onClose(): void }): ReactNode {
  const reasons = useRead("roe.codes", {}).data?.reasons ?? {};
  const editor = useEditor({
    initial: { employeeIds, reason: "" as Reason, lastDay: null },
    save: (values) => call("roe.startMany", values),
    onSaved: (ids) => (ids.length === 1 ? jumpTo(`employees/roe/${ids[0]}`) : onClose()),
  });
  return (
    <FormDialog
      title={t("New records of employment")}
      editor={editor}
      saveLabel={t("Fill from history")}
      onClose={onClose}
    >
      <EmployeesField name="employeeIds" label={t("Employees")} withGroups />
      <FieldGrid columns={2}>
        <ChoiceField name="reason" label={t("Reason")} none={t("Choose a reason")} choices={coded(reasons)} />
        <DateField name="lastDay" label={t("Last day for which paid")} placeholder={t("Each one's own")} />
      </FieldGrid>
    </FormDialog>
  );
}

function Due({ due, onStart }: Pick<List, "due"> & { onStart(ids: number[]): void }): ReactNode {
  const waive = useAction(async ({ employeeId, name }: RoeDue) => {
    if (
      await confirm({
        title: t("No record for {{name}}?", { name }),
        message: t("Choose this if it was issued some other way, or none is needed. The reminder goes."),
        yes: t("None needed"),
      })
    )
      await call("roe.waive", { employeeId });
  });
  return (
    <Panel
      title={t("Due")}
      note={t("They have left or gone on leave, and no record has been issued.")}
      actions={
        due.length > 1 && (
          <Button variant="default" onClick={() => onStart(due.map(({ employeeId }) => employeeId))}>
            {t("Start them all")}
          </Button>
        )
      }
    >
      <LongList
        label={t("Due")}
        maxHeight={190}
        rows={due}
        keyOf={({ employeeId }) => employeeId}
        columns={[
          { title: t("Number"), width: 90, cell: ({ number }) => number },
          { title: t("Name"), cell: ({ name }) => name },
          { title: t("Last day"), width: 130, cell: ({ lastDay }) => formatDate(lastDay) },
          {
            title: t("Due date"),
            width: 170,
            cell: ({ dueDate, isOverdue }) =>
              isOverdue ? (
                <Text span inherit c="var(--caution)">
                  {t("{{date}}: late", { date: formatDate(dueDate) })}
                </Text>
              ) : (
                formatDate(dueDate)
              ),
          },
          {
            title: t("Actions"),
            width: 220,
            cell: (row) => (
              <Group gap="xs" wrap="nowrap">
                <Button
                  variant="default"
                  size="compact-sm"
                  onClick={() => (row.draftId ? navigate(`employees/roe/${row.draftId}`) : onStart([row.employeeId]))}
                >
                  {row.draftId ? t("Open") : t("Start")}
                </Button>
                <Button variant="default" size="compact-sm" onClick={() => waive.run(row)}>
                  {t("None needed")}
                </Button>
              </Group>
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Records({ due, records }: List): ReactNode {
  const [starting, setStarting] = useState<number[]>();
  const [isMapping, setMapping] = useState(false);
  const [leftOut, setLeftOut] = useState<number[]>([]);
  const chosen = records.flatMap(({ id, status }) => (status === "draft" && !leftOut.includes(id) ? id : []));
  const write = useFiling(() => call("roe.export", { ids: chosen }));
  const issue = useAction(async () => (await confirmIssue(chosen)) && write.run(undefined));
  const remind = useAction(
    async (id: number) =>
      (await confirm({
        title: t("Bring the reminder back?"),
        message: t("This entry says that no record was needed."),
        yes: t("Bring it back"),
      })) && call("roe.delete", { id }),
  );
  const statuses = { draft: t("Draft"), issued: t("Issued"), replaced: t("Amended since"), waived: t("None needed") };
  return (
    <>
      {due.length > 0 && <Due due={due} onStart={setStarting} />}
      <Panel
        title={t("Drafts and issued records")}
        note={t("The file goes to ROE Web as drafts, which you submit there.")}
        actions={
          <>
            <Button variant="default" onClick={() => setMapping(true)}>
              {t("Block 17 earnings")}
            </Button>
            <KeyButton variant="default" shortcut="F8" onPress={() => setStarting([])}>
              {t("New")}
            </KeyButton>
            <Button disabled={chosen.length === 0} loading={write.running} onClick={() => issue.run()}>
              {t("Issue the drafts ({{count}})", { count: chosen.length })}
            </Button>
          </>
        }
      >
        <Findings findings={write.findings} />
        {records.length === 0 ? (
          <Hint>{t("There are none yet. When someone leaves, choose Leaving on their screen, or New here.")}</Hint>
        ) : (
          <LongList
            label={t("Records of employment")}
            maxHeight={330}
            rows={records}
            keyOf={({ id }) => id}
            onOpen={({ id, status }) => (status === "waived" ? remind.run(id) : navigate(`employees/roe/${id}`))}
            columns={[
              {
                title: t("Issue"),
                width: 64,
                cell: ({ id, name, status }) =>
                  status === "draft" && (
                    <Checkbox
                      aria-label={t("Issue {{name}}", { name })}
                      checked={chosen.includes(id)}
                      onClick={(event) => event.stopPropagation()}
                      onChange={() =>
                        setLeftOut(leftOut.includes(id) ? leftOut.filter((each) => each !== id) : [...leftOut, id])
                      }
                    />
                  ),
              },
              { title: t("Number"), width: 90, cell: ({ number }) => number },
              { title: t("Name"), opens: true, cell: ({ name }) => name },
              { title: t("Last day"), width: 130, cell: ({ lastDay }) => formatDate(lastDay) },
              { title: t("Reason"), width: 80, cell: ({ reason, status }) => status !== "waived" && reason },
              { title: t("Serial number"), width: 130, cell: ({ serial }) => serial },
              {
                title: t("Status"),
                width: 150,
                cell: ({ status, isOutOfDate }) =>
                  isOutOfDate ? (
                    <Text span inherit c="var(--caution)">
                      {t("Out of date")}
                    </Text>
                  ) : (
                    statuses[status]
                  ),
              },
            ]}
          />
        )}
      </Panel>
      {starting && <NewRoesDialog employeeIds={starting} onClose={() => setStarting(undefined)} />}
      {isMapping && <Block17Dialog onClose={() => setMapping(false)} />}
    </>
  );
}

export const Roes = (): ReactNode => (
  <Stack>
    <Loaded query={useRead("roe.list", {})}>{(list) => <Records {...list} />}</Loaded>
    <ContactForm />
  </Stack>
);
