import { Button, Paper, Text } from "@mantine/core";
import { IconAlertOctagon, IconAlertTriangle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";
import { t } from "../../core/values/translate.ts";
import type { ShownWarning } from "./fixes.tsx";
import { FixButton } from "./fixes.tsx";

const SHOWN_AT_A_TIME = 50;

interface Props {
  label: string;
  warnings: readonly ShownWarning[];
  /** What to call a warning that is about nobody. */
  nobody: string;
  maxHeight?: number;
  afterFix?(): Promise<unknown>;
}

/** Warnings in full, the serious ones first, each with its fix. */
export function WarningList({ label, warnings, nobody, maxHeight, afterFix }: Props): ReactNode {
  const [count, setCount] = useState(SHOWN_AT_A_TIME);
  const sorted = warnings
    .map((warning, place) => ({ ...warning, place }))
    .sort((a, b) => Number(b.isSerious) - Number(a.isSerious));
  return (
    <Paper component="section" aria-label={label} className="warning-list" mah={maxHeight} tabIndex={0}>
      <Text size="sm" fw={600} px="sm" py={6}>
        {t("{{label}}: {{count}}", { label, count: warnings.length })}
      </Text>
      <ul>
        {sorted.slice(0, count).map((warning) => (
          <li key={warning.place}>
            {warning.isSerious ? (
              <IconAlertOctagon size={16} color="var(--mantine-color-error)" role="img" aria-label={t("Serious")} />
            ) : (
              <IconAlertTriangle size={16} color="var(--caution)" aria-hidden />
            )}
            <b>{warning.name ?? nobody}</b>
            <span>{warning.message}</span>
            <FixButton warning={warning} after={afterFix} />
          </li>
        ))}
      </ul>
      {sorted.length > count && (
        <Button variant="subtle" size="compact-sm" m={6} onClick={() => setCount(count + SHOWN_AT_A_TIME * 10)}>
          {t("Show more")}
        </Button>
      )}
    </Paper>
  );
}
