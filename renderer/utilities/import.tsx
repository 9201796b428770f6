import { Button, Checkbox, FileButton, Group, NativeSelect, SegmentedControl, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import type { Input } from "../../core/api.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../core/values/limits.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { base64Of } from "../api/files.ts";
import { notify, useAction } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { choicesOf } from "../forms/fields.tsx";
import { jumpTo, useRoute } from "../shell/router.ts";

type Request = Input<"imports.run">;
type Answers = Pick<Request, "dateOrder" | "decimalMark" | "replace">;
type Chosen = Pick<Request, "fileName" | "base64"> & { id: string };

const questions = () => ({
  dateOrder: {
    label: t("03/04/2026 in this file means"),
    choices: { "": t("Choose…"), dmy: t("3 April"), mdy: t("March 4") },
  },
  decimalMark: {
    label: t("Decimals in this file follow"),
    choices: { "": t("Choose…"), ".": t("A point, as in 12.50"), ",": t("A comma, as in 12,50") },
  },
});

function Preview({ kind, chosen: { id, ...file } }: { kind: Request["kind"]; chosen: Chosen }): ReactNode {
  const [answers, setAnswers] = useState<Answers>({});
  const request = { kind, ...file, ...answers };
  const { data, error } = useQuery({
    queryKey: ["imports.preview", kind, id, answers],
    queryFn: () => call("imports.preview", request),
    staleTime: "static",
  });
  const run = useAction(async () => {
    const { rows } = await call("imports.run", request);
    notify(t("Rows imported: {{rows}}.", { rows }));
    jumpTo(kind === "hours" ? "run/hours" : "employees");
  });
  const refusal = error instanceof Refusal ? error : undefined;
  const asked = refusal?.code === "ambiguous" ? refusal.field : undefined;
  const messages = new Set([error?.message, ...(refusal?.problems.slice(1).map(({ message }) => message) ?? [])]);
  return (
    <>
      {error && (
        <Notice kind={asked ? "warning" : "error"}>
          {[...messages].map((message) => (
            <div key={message}>{message}</div>
          ))}
        </Notice>
      )}
      {Object.entries(questions()).map(
        ([key, { label, choices }]) =>
          (key === asked || key in answers) && (
            <NativeSelect
              key={key}
              maw={320}
              label={label}
              data={choicesOf(choices)}
              onChange={({ currentTarget }) => setAnswers({ ...answers, [key]: currentTarget.value || undefined })}
            />
          ),
      )}
      {data && (
        <Figures
          figures={[
            [t("Rows"), data.rows],
            [t("To add"), data.added],
            [kind === "hours" ? t("To replace") : t("To change"), data.changed],
            [t("Unchanged"), data.unchanged],
          ]}
        />
      )}
      {data?.warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
      {(answers.replace || (data && data.overlapping > 0)) && (
        <Checkbox
          label={t("Replace what is already keyed for those earnings")}
          checked={answers.replace ?? false}
          onChange={({ currentTarget }) => setAnswers({ ...answers, replace: currentTarget.checked })}
        />
      )}
      <Group justify="flex-end">
        <Button disabled={!data} loading={run.running} onClick={() => run.run()}>
          {t("Import")}
        </Button>
      </Group>
    </>
  );
}

export function Import(): ReactNode {
  const kind = useRoute()[2] === "hours" ? "hours" : "employees";
  const [chosen, setChosen] = useState<Chosen>();
  const forgetFile = useRef<() => void>(null);
  const choose = useAction(async (file: File | null) => {
    if (!file) return;
    setChosen(undefined);
    // So that the same file can be chosen again once it is corrected.
    forgetFile.current?.();
    if (file.size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    setChosen({ id: crypto.randomUUID(), fileName: file.name, base64: await base64Of(file) });
  });
  const columns = {
    employees: t(
      "Columns: Number, Surname, Given name, SIN, Birth date, Start date, Province, Salary, Annual salary, Hourly rate, Department, Address, City, Postal code, Institution, Transit, Account. A known number updates that employee.",
    ),
    hours: t(
      "Columns: Employee, Earning, Hours, Rate, Amount, Date, Department, GL account, Job. The lines go to the next run.",
    ),
  };
  return (
    <Panel title={t("Import from a CSV file")} note={t("You see what would change first. All rows go in, or none.")}>
      <Group>
        <SegmentedControl
          aria-label={t("What to import")}
          value={kind}
          data={choicesOf({ employees: t("Employees"), hours: t("Hours") })}
          onChange={(value) => jumpTo(`utilities/import/${value}`)}
        />
        <FileButton resetRef={forgetFile} accept=".csv,.tsv,.txt" onChange={choose.run}>
          {(props) => (
            <Button variant="default" {...props}>
              {t("Choose a file")}
            </Button>
          )}
        </FileButton>
        <Text size="sm" fw={500}>
          {chosen?.fileName}
        </Text>
      </Group>
      <Text size="sm" c="dimmed">
        {columns[kind]}
      </Text>
      {chosen && <Preview key={`${kind} ${chosen.id}`} kind={kind} chosen={chosen} />}
    </Panel>
  );
}
