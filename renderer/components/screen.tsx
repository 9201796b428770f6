import { Group, Paper, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";

interface Titled {
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ title, note, actions, order }: Titled & { order: 1 | 2 }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start">
      <div style={{ flex: "1 1 240px" }}>
        <Title order={order}>{title}</Title>
        {note && (
          <Text size="sm" c="dimmed">
            {note}
          </Text>
        )}
      </div>
      <Group gap="xs">{actions}</Group>
    </Group>
  );
}

/** The frame of a screen. A child with the class `fills` takes the height that is left. */
export const Screen = ({ children, ...heading }: Titled): ReactNode => (
  <main className="screen">
    <Heading {...heading} order={1} />
    {children}
  </main>
);

export const Panel = ({ children, ...heading }: Titled): ReactNode => (
  <Paper component="section" aria-label={heading.title} p="lg">
    <Stack gap="sm">
      <Heading {...heading} order={2} />
      {children}
    </Stack>
  </Paper>
);

/** What is shown in place of an empty list, and says what to do. */
export const Empty = ({ title, note, actions }: Titled): ReactNode => (
  <Paper p={48}>
    <Stack align="center" gap="xs" ta="center">
      <Title order={2}>{title}</Title>
      <Text size="sm" c="dimmed" maw={460}>
        {note}
      </Text>
      {actions && <Group mt="sm">{actions}</Group>}
    </Stack>
  </Paper>
);
