import { Box, ColorSwatch, Group, Stack, Text, Tooltip } from "@mantine/core";
import type { ReactNode } from "react";
import type { RunSummary } from "../../core/processing/runs/summary.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";

const HEIGHT = 220;

export function CostChart({ runs }: { runs: RunSummary[] }): ReactNode {
  const parts = [
    { label: t("Employer costs"), color: "#e0b23f", of: (run: RunSummary) => run.employerCost },
    { label: t("Deductions"), color: "var(--mantine-color-pine-3)", of: (run: RunSummary) => run.gross - run.net },
    { label: t("Net pay"), color: "var(--mantine-color-pine-6)", of: (run: RunSummary) => run.net },
  ];
  const highest = Math.max(1, ...runs.map((run) => run.gross + Math.max(0, run.employerCost)));
  return (
    <>
      <Group align="flex-end" gap="xs" wrap="nowrap" justify="center">
        {runs.map((run) => {
          const label = [run.name, ...parts.map((part) => `${part.label} ${formatAmount(part.of(run))}`)].join(" · ");
          return (
            <Tooltip key={run.id} label={label}>
              <Stack gap={1} flex={1} maw={84} miw={0} role="img" aria-label={label}>
                {parts.map(({ label: key, color, of }) => (
                  <Box key={key} mx="14%" h={(Math.max(0, of(run)) / highest) * HEIGHT} bg={color} bdrs={2} />
                ))}
                <Text size="xs" c="dimmed" ta="center" mt={4} truncate>
                  {formatDate(run.payDate).replace(/,? \d{4}$/, "")}
                </Text>
              </Stack>
            </Tooltip>
          );
        })}
      </Group>
      <Group justify="center">
        {parts.toReversed().map(({ label, color }) => (
          <Group key={label} gap={6}>
            <ColorSwatch color={color} size={10} withShadow={false} />
            <Text size="xs">{label}</Text>
          </Group>
        ))}
      </Group>
    </>
  );
}
