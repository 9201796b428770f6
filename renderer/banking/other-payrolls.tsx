import { ActionIcon, Button, Group, Text } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";
import { t } from "../../core/values/translate.ts";
import { useAction } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { FilePicker } from "../pickers/file-picker.tsx";

export function AddPayrollButton({ onPick }: { onPick(path: string): Promise<void> }): ReactNode {
  const [browsing, setBrowsing] = useState(false);
  const choose = useAction(async () => {
    if (!desktop) return setBrowsing(true);
    const path = await desktop.choosePayroll();
    if (path) await onPick(path);
  });
  return (
    <>
      <Button variant="default" onClick={() => choose.run()}>
        {t("Add another payroll")}
      </Button>
      {browsing && (
        <FilePicker onPick={(path) => onPick(path).then(() => setBrowsing(false))} onClose={() => setBrowsing(false)} />
      )}
    </>
  );
}

export const PayrollRow = ({
  path,
  onRemove,
  children,
}: {
  path: string;
  onRemove(): void;
  children?: ReactNode;
}): ReactNode => (
  <Group gap="xs" wrap="nowrap">
    <Text size="sm" flex={1} truncate="start" title={path}>
      <bdi>{path}</bdi>
    </Text>
    {children}
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={t("Leave out {{path}}", { path })}
      onClick={onRemove}
    >
      <IconTrash size={16} />
    </ActionIcon>
  </Group>
);
