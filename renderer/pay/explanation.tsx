import { Drawer, Group, Stack, Table, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { Step } from "../../core/calculation/statutory/trace.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount, toCents } from "../../core/values/money.ts";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";

const shown = ({ value, unit }: Step): string =>
  unit === "amount"
    ? formatAmount(toCents(value))
    : unit === "percent"
      ? `${withDecimalMark(value)}%`
      : unit === "hours"
        ? t("{{hours}} hours", { hours: withDecimalMark(value) })
        : withDecimalMark(value);

export function Steps({ steps }: { steps: Step[] }): ReactNode {
  const sections = Map.groupBy(
    steps.map((step, place) => ({ ...step, place })),
    // The command keeps the older word, for programs.
    ({ section }) => (section === t("Changes to accumulators") ? t("Changes to balances") : section),
  );
  return [...sections].map(([section, rows]) => (
    <section key={section} aria-label={section}>
      <Title order={3} mb={4}>
        {section}
      </Title>
      <Table verticalSpacing={4} horizontalSpacing={6} layout="fixed">
        <Table.Tbody>
          {rows.map((step) => (
            <Table.Tr key={step.place}>
              <Table.Td w={60} c="dimmed">
                {step.symbol}
              </Table.Td>
              <Table.Td>
                {step.label}
                {step.limit && (
                  <Text size="xs" c="var(--caution)">
                    {step.limit}
                  </Text>
                )}
              </Table.Td>
              <Table.Td c="dimmed" fz="xs">
                {step.working}
              </Table.Td>
              <Table.Td w={110} className="figure">
                {shown(step)}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </section>
  ));
}

export function Explanation({
  run,
  employeeId,
  onClose,
}: {
  run: string;
  employeeId: number;
  onClose(): void;
}): ReactNode {
  const explanation = useRead("runs.explain", { run, employeeId });
  return (
    <Drawer opened size={780} title={t("Explain this pay")} onClose={onClose}>
      <Loaded query={explanation}>
        {({ name, payDate, source, inWords, steps }) => (
          <Stack>
            <Group justify="space-between">
              <div>
                <Title order={2}>{name}</Title>
                <Text size="sm" c="dimmed">
                  {t("Run {{run}}, dated {{date}}.", { run, date: formatDate(payDate) })}{" "}
                  {source && t("Rates: {{source}}.", { source })}
                </Text>
              </div>
              <PreviewButton name="stubs" run={run} employeeId={employeeId} label={t("Pay stub")} />
            </Group>
            <div>
              {inWords.map((sentence) => (
                <Text key={sentence}>{sentence}</Text>
              ))}
            </div>
            <details>
              <Text component="summary" size="sm" fw={600} style={{ cursor: "pointer" }}>
                {t("Every step of the calculation")}
              </Text>
              <Stack mt="sm">
                <Steps steps={steps} />
              </Stack>
            </details>
          </Stack>
        )}
      </Loaded>
    </Drawer>
  );
}
