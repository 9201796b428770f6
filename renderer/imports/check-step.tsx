import { Button, Checkbox, Group, Loader, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Input } from "../../core/api.ts";
import type { Layout } from "../../core/transfer/imports/layout.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { notify, useAction } from "../api/queries.ts";
import { Folded } from "../components/folded.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Notice } from "../components/notice.tsx";
import { Form, useEditor } from "../forms/editor.tsx";
import { AmountField, CheckField, CountField, DateField, FieldGrid, HoursField } from "../forms/fields.tsx";
import { jumpAfter } from "../navigation/router.ts";
import type { ChosenFile } from "../pickers/choose-file.tsx";
import type { Inspection } from "./kinds.ts";
import { Outcome } from "./outcome.tsx";
import { Questions, UnknownCodes } from "./questions.tsx";

interface Props {
  file: ChosenFile;
  profile: string | undefined;
  codes: Inspection["codes"];
  layout: Layout;
  change(changes: Partial<Layout>): void;
  buttons: ReactNode;
  onDone(): void;
}

const SHOWN_AT: Partial<Record<Layout["kind"], string>> = { hours: "run/hours", employees: "employees" };

type Choices = Pick<Input<"imports.run">, "date" | "again" | "expected">;

const NO_CHOICES: Choices = { again: false, expected: { rows: null, hours: null, amount: null } };
const TYPING_MS = 400;

/** The names of the choices that can be at fault, some of which are on the other step. */
const fieldNames = (): Record<string, string> => ({
  date: t("Date of the balances"),
  "expected.rows": t("Rows expected"),
  "expected.hours": t("Hours expected"),
  "expected.amount": t("Amount expected"),
  "layout.pivot": t("Latest year that two digits can mean"),
  "layout.constants": t("Constants"),
  "layout.aliases": t("Aliases"),
  "layout.columns": t("Columns"),
});

function withFieldName(error: Error): string {
  const path = error instanceof Refusal && error.code === "invalid" ? (error.field ?? "") : "";
  const name = fieldNames()[path.split(".").slice(0, 2).join(".")];
  return name ? t("{{name}}: {{message}}", { name, message: error.message }) : error.message;
}

export function CheckStep({
  file: { id, ...file },
  profile,
  codes,
  layout,
  change,
  buttons,
  onDone,
}: Props): ReactNode {
  const editor = useEditor({ initial: NO_CHOICES, save: async () => {}, transient: true });
  const [choices] = useDebouncedValue(editor.values, TYPING_MS);
  const [skipRejected, setSkipRejected] = useState(false);
  const request = { ...file, profile, layout, ...choices };
  const { data, error, isPlaceholderData, isFetching } = useQuery({
    queryKey: ["imports.preview", id, layout, choices],
    queryFn: () => call("imports.preview", { ...request, skipRejected: true }),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });
  const run = useAction(() =>
    jumpAfter(async () => {
      const { rows, rejectedFile } = await call("imports.run", { ...request, skipRejected });
      notify(t("Rows imported: {{rows}}.", { rows }));
      onDone();
      if (!rejectedFile) return SHOWN_AT[layout.kind];
      await saveFile(rejectedFile);
    }),
  );
  const saveRejected = useAction(async () => data?.rejectedFile && saveFile(data.rejectedFile));
  const asked = error instanceof Refusal && error.code === "ambiguous" ? error.field : undefined;
  const isReady =
    data !== undefined &&
    !isPlaceholderData &&
    choices === editor.values &&
    data.rows > 0 &&
    (data.rejected === 0 || skipRejected);
  const hasDate =
    asked === "date" || choices.date !== undefined || (layout.kind !== "ei-history" && Boolean(data?.date));
  const repeatsHours = layout.kind === "hours" && !layout.replace && Boolean(data?.changed);
  const hasQuestions = hasDate || asked || layout.dateOrder || layout.decimalMark || layout.subtotals || data?.rejected;
  return (
    <Form editor={editor}>
      <Stack gap="sm">
        {error && <Notice kind={asked ? "warning" : "error"}>{withFieldName(error)}</Notice>}
        <Group align="flex-end" display={hasQuestions ? undefined : "none"}>
          <Questions asked={asked} layout={layout} change={change} />
          <UnknownCodes problems={data?.problems ?? []} codes={codes} layout={layout} change={change} />
          {hasDate && (
            <DateField
              name="date"
              label={t("Date of the balances")}
              placeholder={data?.date ?? undefined}
              blank="absent"
            />
          )}
        </Group>
        {isFetching && !data && <Loader size="sm" role="status" aria-label={t("Loading")} />}
        {data && <Outcome summary={data} kind={layout.kind} />}
        {(asked === "again" || choices.again || repeatsHours) && (
          <CheckField name="again" label={t("Add these figures again")} />
        )}
        {(layout.replace || (data && data.overlapping > 0 && layout.kind === "hours")) && (
          <Checkbox
            label={t("Replace what is already entered for those earnings")}
            checked={layout.replace}
            onChange={({ currentTarget }) => change({ replace: currentTarget.checked })}
          />
        )}
        {data && data.rejected > 0 && (
          <Group>
            <Checkbox
              label={t("Import the good rows, and give me a file of the rejected ones")}
              checked={skipRejected}
              onChange={({ currentTarget }) => setSkipRejected(currentTarget.checked)}
            />
            <Button variant="default" size="xs" onClick={() => saveRejected.run()}>
              {t("Save the rejected rows")}
            </Button>
          </Group>
        )}
        <Folded label={t("Control totals")}>
          <FieldGrid>
            <CountField name="expected.rows" label={t("Rows expected")} />
            <HoursField name="expected.hours" label={t("Hours expected")} />
            <AmountField name="expected.amount" label={t("Amount expected")} />
          </FieldGrid>
        </Folded>
        <Group gap="xs">
          {buttons}
          <KeyButton shortcut="F10" disabled={!isReady} loading={run.running} onPress={() => run.run()}>
            {t("Import")}
          </KeyButton>
        </Group>
      </Stack>
    </Form>
  );
}
