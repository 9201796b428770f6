import { NativeSelect, SimpleGrid } from "@mantine/core";
import { type ReactNode, useMemo } from "react";
import type { Input, Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { choicesOf } from "../forms/fields.tsx";
import { choicesOfKind, encodingChoices } from "./kinds.ts";
import { questions } from "./questions.tsx";

export type Choices = Omit<Input<"imports.timesheet">, "base64" | "fileName">;
type Preview = Output<"imports.previewTimesheet">;
type Answers = NonNullable<Choices["people"]>;

interface Props {
  choices: Choices;
  change(changes: Choices): void;
}

const MOST_ASKED = 12;
/** No employee's number has a space. */
const [UNANSWERED, LEFT_OUT] = [" ", ""];

const withAnswer = (answers: Answers | undefined, from: string, to: string): Answers => [
  ...(answers ?? []).filter((answer) => answer.from !== from),
  ...(to === UNANSWERED ? [] : [{ from, to }]),
];

/** How the file is written, where it does not show that itself. */
export function FileQuestions({
  asked,
  sheets,
  choices,
  change,
}: Props & { asked: string | undefined; sheets: string[] }): ReactNode {
  const { dateOrder, decimalMark } = questions();
  const choose = { value: "", label: t("Choose…") };
  const all = [
    ["dateOrder", dateOrder.label, choicesOf(dateOrder.choices)],
    ["decimalMark", decimalMark.label, choicesOf(decimalMark.choices)],
    ["encoding", t("Encoding"), [choose, ...encodingChoices()]],
    ["sheet", t("Sheet"), [choose, ...sheets.map((name) => ({ value: name, label: name }))]],
  ] as const;
  return all.map(
    ([key, label, data]) =>
      (key === asked || choices[key]) && (
        <NativeSelect
          key={key}
          w={280}
          {...{ label, data }}
          value={choices[key] ?? ""}
          onChange={({ currentTarget }) => change({ [key]: currentTarget.value || undefined })}
        />
      ),
  );
}

/** Asks who each unmatched person is. An answer stays in view, so that it can be changed. */
export function UnknownPeople({ doubts, choices, change }: Props & { doubts: Preview["doubts"] }): ReactNode {
  const answered = choices.people ?? [];
  const employees = useRead("employees.list", {}, { enabled: doubts.length + answered.length > 0 }).data;
  const everyone = useMemo(
    () => (employees ?? []).map((each) => ({ value: each.number, label: `${each.number} ${each.name}` })),
    [employees],
  );
  const open = doubts.filter(({ from }) => !answered.some((answer) => answer.from === from)).slice(0, MOST_ASKED);
  return [...answered.map(({ from }) => ({ from, shown: from, candidates: [] })), ...open].map(
    ({ from, shown, candidates }) => {
      const isLikely = ({ value }: { value: string }): boolean => candidates.some(({ number }) => number === value);
      return (
        <NativeSelect
          key={from}
          w={260}
          label={t("“{{value}}” stands for", { value: shown })}
          data={[
            { value: UNANSWERED, label: t("Choose…") },
            ...everyone.filter(isLikely),
            { value: LEFT_OUT, label: t("Nobody: leave them out") },
            ...everyone.filter((each) => !isLikely(each)),
          ]}
          value={answered.find((answer) => answer.from === from)?.to ?? UNANSWERED}
          onChange={({ currentTarget }) => change({ people: withAnswer(answered, from, currentTarget.value) })}
        />
      );
    },
  );
}

export function UnknownEarnings({ problems, choices, change }: Props & { problems: Preview["problems"] }): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  const answered = choices.earnings ?? [];
  const unknown = problems.flatMap(({ field, value }) => (field === "earning" && value ? value : []));
  return [...new Set([...answered.map(({ from }) => from), ...unknown])]
    .slice(0, MOST_ASKED)
    .map((from) => (
      <NativeSelect
        key={from}
        w={260}
        label={t("“{{value}}” stands for", { value: from })}
        data={[{ value: UNANSWERED, label: t("Choose…") }, ...choicesOfKind(codes, "earning")]}
        value={answered.find((answer) => answer.from === from)?.to ?? UNANSWERED}
        onChange={({ currentTarget }) => change({ earnings: withAnswer(answered, from, currentTarget.value) })}
      />
    ));
}

export function TimeColumns({
  seen,
  choices,
  change,
}: Props & { seen: Output<"imports.inspectTimesheet"> }): ReactNode {
  const headers = seen.columns.map(({ header }) => header);
  // A header that is blank or repeated goes by its place.
  const named = seen.columns.map((column, place) => ({
    ...column,
    from:
      column.header && headers.indexOf(column.header) === headers.lastIndexOf(column.header)
        ? column.header
        : String(place + 1),
  }));
  return (
    <SimpleGrid cols={4} verticalSpacing="xs">
      {named.map(({ from, field, sample }) => (
        <NativeSelect
          key={from}
          size="xs"
          label={from}
          description={sample || "–"}
          data={[{ value: LEFT_OUT, label: t("Leave out") }, ...seen.fields]}
          value={field}
          onChange={({ currentTarget }) => change({ columns: withAnswer(choices.columns, from, currentTarget.value) })}
        />
      ))}
    </SimpleGrid>
  );
}
