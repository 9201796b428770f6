import { Badge, CloseButton, Group, NavLink, Paper } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";

export function PayrollList({ onOpen }: { onOpen(path: string): Promise<void> }): ReactNode {
  const payrolls = useRead("payrolls.list", {}).data ?? [];
  const open = useAction(onOpen);
  const forget = useAction((path: string) => call("payrolls.forget", { path }));
  if (payrolls.length === 0) return null;
  return (
    <Paper component="section" aria-label={t("Your payrolls")} mb="md" p={6}>
      {payrolls.map(({ path, company, isPractice, isThere }) => (
        <Group key={path} gap={4} wrap="nowrap">
          <NavLink
            component="button"
            label={company}
            description={path}
            fw={560}
            onClick={() => open.run(path)}
            rightSection={
              (isPractice || !isThere) && <Badge variant="default">{isThere ? t("Practice") : t("Not found")}</Badge>
            }
          />
          <CloseButton aria-label={t("Take {{company}} off this list", { company })} onClick={() => forget.run(path)} />
        </Group>
      ))}
    </Paper>
  );
}
