import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { version } from "../../package.json" with { type: "json" };
import { useRead } from "../api/queries.ts";

/** How far the tax rates reach, counting those installed in the open payroll. */
export function useRatesCover(): string[] {
  const editions = useRead("rates.list", {}).data ?? [];
  const [last, lastForQuebec] = [editions, editions.filter(({ missing }) => !missing.quebecTax)].map((some) =>
    some
      .map(({ lastDay }) => lastDay)
      .toSorted()
      .at(-1),
  );
  if (!last) return [];
  return [
    t("Its tax rates cover pays dated up to {{date}}.", { date: formatDate(last) }),
    ...(lastForQuebec && lastForQuebec < last
      ? [t("Quebec's income tax is covered up to {{date}}.", { date: formatDate(lastForQuebec) })]
      : []),
  ];
}

export function About(): ReactNode {
  const lines = [t("Version {{version}}", { version }), ...useRatesCover()];
  return (
    <Stack component="section" aria-label={t("About Tamarack Payroll")} gap={2} p="sm">
      <Text size="sm" fw={600}>
        {t("About Tamarack Payroll")}
      </Text>
      {lines.map((line) => (
        <Text key={line} size="xs" c="dimmed">
          {line}
        </Text>
      ))}
    </Stack>
  );
}
