import { Box, Button, Checkbox, Group, Loader, NativeSelect, Stack } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { notify, useAction } from "../api/queries.ts";
import { Folded } from "../components/folded.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Notice } from "../components/notice.tsx";
import { choicesOf } from "../forms/fields.tsx";
import { jumpAfter } from "../navigation/router.ts";
import type { ChosenFile } from "../pickers/choose-file.tsx";
import { Outcome } from "./outcome.tsx";
import { type Choices, FileQuestions, TimeColumns, UnknownEarnings, UnknownPeople } from "./timesheet-questions.tsx";

/** A time sheet's import: what it would do, with whatever the file leaves in doubt. */
export function TimesheetImport({ file: { id, ...file }, onClose }: { file: ChosenFile; onClose(): void }): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  const [skipRejected, setSkipRejected] = useState(false);
  const change = (changes: Choices): void => setChoices({ ...choices, ...changes });
  const { columns, sheet, encoding } = choices;
  const seen = useQuery({
    queryKey: ["imports.inspectTimesheet", id, columns, sheet, encoding],
    queryFn: () => call("imports.inspectTimesheet", { ...file, columns, sheet, encoding }),
    placeholderData: keepPreviousData,
    staleTime: "static",
  }).data;
  const { data, error, isPlaceholderData, isFetching } = useQuery({
    queryKey: ["imports.previewTimesheet", id, choices],
    queryFn: () => call("imports.previewTimesheet", { ...file, ...choices, skipRejected: true }),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });
  const run = useAction(() =>
    jumpAfter(async () => {
      const { rows, rejectedFile } = await call("imports.timesheet", { ...file, ...choices, skipRejected });
      notify(t("Rows imported: {{rows}}.", { rows }));
      onClose();
      if (!rejectedFile) return "run/hours/days";
      await saveFile(rejectedFile);
    }),
  );
  const asked = error instanceof Refusal && error.code === "ambiguous" ? error.field : undefined;
  const isReady = data !== undefined && !isPlaceholderData && data.rows > 0 && (data.rejected === 0 || skipRejected);
  const tick = (key: "again" | "replace", label: string): ReactNode => (
    <Checkbox
      label={label}
      checked={choices[key] ?? false}
      onChange={({ currentTarget }) => change({ [key]: currentTarget.checked })}
    />
  );
  return (
    <Stack gap="sm">
      {error && <Notice kind={asked ? "warning" : "error"}>{error.message}</Notice>}
      <Group align="flex-end">
        <FileQuestions {...{ asked, choices, change }} sheets={seen?.sheets ?? []} />
        <UnknownPeople doubts={data?.doubts ?? []} {...{ choices, change }} />
        <UnknownEarnings problems={data?.problems ?? []} {...{ choices, change }} />
      </Group>
      {isFetching && !data && <Loader size="sm" role="status" aria-label={t("Loading")} />}
      {data && <Outcome summary={data} kind="hours" />}
      {(choices.again || (data && data.changed + data.unchanged > 0)) &&
        tick("again", t("Add these hours to those on file for the same days"))}
      {(choices.replace || Boolean(data?.overlapping)) &&
        tick("replace", t("Replace the earlier import, and drop the days that this file lacks"))}
      {data && data.rejected > 0 && (
        <Checkbox
          label={t("Import the good rows, and give me a file of the rejected ones")}
          checked={skipRejected}
          onChange={({ currentTarget }) => setSkipRejected(currentTarget.checked)}
        />
      )}
      {seen && (
        <Folded label={t("Columns and choices")} isOpen={seen.problem !== null}>
          <TimeColumns {...{ seen, choices, change }} />
          <NativeSelect
            w={420}
            label={t("Days of a period that has been paid")}
            data={choicesOf({
              "": t("Pay them, unless that period was entered as totals"),
              pay: t("Pay them in the next run"),
              record: t("Only keep them on record"),
            })}
            value={choices.pastDays ?? ""}
            onChange={({ currentTarget }) =>
              change({ pastDays: (currentTarget.value || undefined) as Choices["pastDays"] })
            }
          />
        </Folded>
      )}
      <Group gap="xs">
        <Box flex={1} />
        <Button variant="default" onClick={onClose}>
          {t("Cancel")}
        </Button>
        <KeyButton shortcut="F10" disabled={!isReady} loading={run.running} onPress={() => run.run()}>
          {t("Import")}
        </KeyButton>
      </Group>
    </Stack>
  );
}
