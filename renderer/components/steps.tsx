import { Box, Button, Checkbox, Group, Text, ThemeIcon } from "@mantine/core";
import { IconCheck } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { linkTo } from "../navigation/router.ts";

interface Props {
  number: number;
  title: string;
  isDone: boolean;
  /** Gives the step a check box, for one that only the user can know to be done. */
  onMarkDone?(done: boolean): void;
  note: ReactNode;
  needsCare?: boolean;
  children?: ReactNode;
}

export const Steps = ({ label, children }: { label: string; children: ReactNode }): ReactNode => (
  <Box component="ol" aria-label={label} m={0} p={0}>
    {children}
  </Box>
);

export function Step({ number, title, isDone, onMarkDone, note, needsCare, children }: Props): ReactNode {
  return (
    <Group
      component="li"
      aria-label={title}
      wrap="nowrap"
      className="wraps-when-small"
      py={8}
      mih={58}
      style={{ borderTop: "1px solid var(--line)" }}
    >
      <ThemeIcon
        radius="xl"
        size={26}
        flex="none"
        variant={isDone ? "filled" : "default"}
        role="img"
        aria-label={isDone ? t("Done") : t("To do")}
      >
        {isDone ? <IconCheck size={16} /> : <Text size="xs">{number}</Text>}
      </ThemeIcon>
      <Box flex="1 1 300px">
        <Text size="sm" fw={600}>
          {title}
        </Text>
        <Text size="sm" c={needsCare ? "var(--caution)" : "dimmed"}>
          {note}
        </Text>
      </Box>
      <Group gap="xs" wrap="nowrap" className="wraps-when-small" flex="none" maw="100%" ml="auto">
        {children}
        {onMarkDone && (
          <Checkbox
            aria-label={t("Done: {{step}}", { step: title })}
            defaultChecked={isDone}
            onChange={(event) => onMarkDone(event.currentTarget.checked)}
          />
        )}
      </Group>
    </Group>
  );
}

export const LinkButton = ({ to, children }: { to: string; children: ReactNode }): ReactNode => (
  <Button component="a" href={linkTo(to)} variant="default" flex="none">
    {children}
  </Button>
);
