import { Paper, SimpleGrid, Text } from "@mantine/core";
import type { ReactNode } from "react";

/** A row of headline figures, each under its label. */
export const Figures = ({ figures }: { figures: [label: string, value: string | number][] }): ReactNode => (
  <SimpleGrid cols={{ base: 2, sm: figures.length }} spacing="sm">
    {figures.map(([label, value]) => (
      <Paper key={label} px="md" py="xs" role="group" aria-label={label}>
        <Text size="xs" c="dimmed">
          {label}
        </Text>
        <Text size="lg" fw={620} style={{ fontVariantNumeric: "tabular-nums" }}>
          {value}
        </Text>
      </Paper>
    ))}
  </SimpleGrid>
);
