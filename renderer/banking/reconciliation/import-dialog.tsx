import { Button, Group, Modal, NativeSelect, Stack, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Input } from "../../../core/api.ts";
import type { Leftover } from "../../../core/outputs/reconciliation/matching.ts";
import type { StatementColumns } from "../../../core/outputs/reconciliation/statements/columns.ts";
import { formatDate } from "../../../core/values/dates.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { Refusal } from "../../../core/values/refusal.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { notify, useAction } from "../../api/queries.ts";
import { Figures } from "../../components/figures.tsx";
import { Hint } from "../../components/hint.tsx";
import { KeyButton } from "../../components/key-button.tsx";
import type { ListColumn } from "../../components/long-list.tsx";
import { LongList } from "../../components/long-list.tsx";
import { Notice } from "../../components/notice.tsx";
import { choicesOf } from "../../forms/fields.tsx";
import type { StatementShape } from "./column-mapper.tsx";
import { ColumnMapper } from "./column-mapper.tsx";

type Request = Input<"reconciliation.importStatement">;
type Answers = Pick<Request, "dateOrder" | "decimalMark" | "accountEnding"> & { columns?: StatementColumns };

export interface ChosenStatement {
  id: string;
  fileName: string;
  base64: string;
  /** The columns of a CSV file, or null for OFX. */
  shape: StatementShape | null;
}

export const lineColumns = (): ListColumn<Leftover>[] => [
  { title: t("Date"), width: 120, cell: ({ date }) => formatDate(date) },
  {
    title: t("Description"),
    cell: ({ number, description }) => (description.includes(number) ? description : `${description} ${number}`),
  },
  { title: t("Amount"), width: 115, figure: true, cell: ({ amount }) => formatAmount(amount) },
  { title: t("Why it is left"), width: 290, cell: ({ reason }) => <span title={reason}>{reason}</span> },
];

function Questions({
  asked,
  answers,
  onAnswer,
}: {
  asked: string | undefined;
  answers: Answers;
  onAnswer(changes: Answers): void;
}): ReactNode {
  const shows = (key: keyof Answers): boolean => key === asked || key in answers;
  const question = (key: "dateOrder" | "decimalMark", label: string, choices: Record<string, string>): ReactNode =>
    shows(key) && (
      <NativeSelect
        maw={320}
        label={label}
        data={choicesOf({ "": t("Choose…"), ...choices })}
        onChange={({ currentTarget }) => onAnswer({ [key]: currentTarget.value || undefined })}
      />
    );
  return (
    <>
      {question("dateOrder", t("03/04/2026 in this file means"), { dmy: t("3 April"), mdy: t("March 4") })}
      {question("decimalMark", t("Decimals in this file follow"), {
        ".": t("A point, as in 12.50"),
        ",": t("A comma, as in 12,50"),
      })}
      {shows("accountEnding") && (
        <TextInput
          maw={320}
          label={t("The account's last digits")}
          onChange={({ currentTarget }) => onAnswer({ accountEnding: currentTarget.value })}
        />
      )}
    </>
  );
}

export function ImportDialog({
  chosen: { id, shape, ...file },
  onClose,
}: {
  chosen: ChosenStatement;
  onClose(): void;
}): ReactNode {
  const [answers, setAnswers] = useState<Answers>({});
  const answer = (changes: Answers): void => setAnswers({ ...answers, ...changes });
  const request = { ...file, ...answers };
  // Keyed by an id, as the file itself is too long to be a key.
  const { data, error } = useQuery({
    queryKey: ["reconciliation.previewStatement", id, answers],
    queryFn: () => call("reconciliation.previewStatement", request),
    staleTime: "static",
  });
  const run = useAction(async () => {
    const { matched, left } = await call("reconciliation.importStatement", request);
    notify(t("Matched: {{matched}}. Left: {{left}}.", { matched, left: left.length }));
    onClose();
  });
  const asked = error instanceof Refusal && error.code === "ambiguous" ? error.field : undefined;
  return (
    <Modal opened title={file.fileName} size={900} onClose={onClose} closeOnClickOutside={false}>
      <Stack gap="sm">
        {shape && (
          <ColumnMapper
            shape={shape}
            columns={answers.columns ?? shape.columns}
            onChange={(columns) => answer({ columns })}
          />
        )}
        {error && <Notice kind={asked ? "warning" : "error"}>{error.message}</Notice>}
        <Questions asked={asked} answers={answers} onAnswer={answer} />
        {data && (
          <Figures
            figures={[
              [t("Lines"), data.lines],
              [t("Matched"), data.matched],
              [t("Imported before"), data.alreadyImported],
              [t("Lines left"), data.left.length],
            ]}
          />
        )}
        {data && data.skipped > 0 && (
          <Hint>{t("Rows passed over because they move no money: {{count}}.", { count: data.skipped })}</Hint>
        )}
        {data && data.left.length > 0 && (
          <LongList
            label={t("Lines that would be left")}
            maxHeight={185}
            rows={data.left}
            keyOf={(line) => line.id}
            columns={lineColumns()}
          />
        )}
        <Group justify="flex-end" gap="xs" className="dialog-buttons">
          <Button variant="default" onClick={onClose}>
            {t("Cancel")}
          </Button>
          <KeyButton shortcut="F10" inDialog disabled={!data} loading={run.running} onPress={() => run.run()}>
            {t("Import")}
          </KeyButton>
        </Group>
      </Stack>
    </Modal>
  );
}
