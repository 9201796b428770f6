import { Paper, Table, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { Hint } from "../../components/hint.tsx";
export type Fact = [label: string, value: string];

/** A card of the summary: a few facts, or what to say when there are none. */
export const Facts = ({ title, facts, empty }: { title: string; facts: Fact[]; empty?: string }): ReactNode => (
  <Paper component="section" aria-label={title} px="md" py="sm">
    <Title order={2} mb={4}>
      {title}
    </Title>
    {facts.length === 0 ? (
      <Hint>{empty}</Hint>
    ) : (
      <Table horizontalSpacing={0} verticalSpacing={2} withRowBorders={false}>
        <Table.Tbody>
          {facts.map(([label, value]) => (
            <Table.Tr key={`${label} ${value}`} style={{ verticalAlign: "top" }}>
              <Table.Th scope="row" fw={400} c="dimmed" pr="sm">
                {label}
              </Table.Th>
              <Table.Td ta="right" style={{ fontVariantNumeric: "tabular-nums" }}>
                {value}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    )}
  </Paper>
);
