import { Group, Text, Tooltip } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { Input } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import type { Cents } from "../../core/values/money.ts";
import { cents, formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";

const PAUSE_MS = 150;

/** The next pay, worked out again at each pause in the typing. */
export function NextPay({ draft }: { draft: Input<"runs.preview"> }): ReactNode {
  const [settled] = useDebouncedValue(JSON.stringify({ ...draft, forThisRun: true }), PAUSE_MS);
  const { data, error } = useRead("runs.preview", JSON.parse(settled), { keepLast: true });
  const figure = (label: string, amount: Cents, parts: { name: string; amount: Cents }[] = []): ReactNode => (
    <Tooltip
      disabled={parts.length === 0}
      label={parts.map((part) => <div key={part.name}>{`${part.name} ${formatAmount(part.amount)}`}</div>)}
    >
      <Text size="sm" style={{ fontVariantNumeric: "tabular-nums" }}>
        <Text span c="dimmed" inherit>
          {label}
        </Text>{" "}
        <b>{formatAmount(amount)}</b>
      </Text>
    </Tooltip>
  );
  return (
    <Group gap="lg" mih={30} wrap="nowrap" role="group" aria-label={t("Next pay")}>
      {error && (
        <Text size="sm" c="dimmed" lineClamp={1} title={error.message}>
          {t("The next pay cannot be shown yet. {{reason}}", { reason: error.message })}
        </Text>
      )}
      {data && !error && (
        <>
          <Text size="sm">{t("Next pay: {{date}}", { date: formatDate(data.payDate) })}</Text>
          {figure(t("Gross"), data.gross, data.earnings)}
          {figure(t("Deductions"), cents(data.gross - data.net), data.deductions)}
          {figure(t("Net"), data.net)}
        </>
      )}
    </Group>
  );
}
