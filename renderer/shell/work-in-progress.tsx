import { Affix, Button, Group, Paper, Progress } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useWork } from "../api/work.ts";

export function WorkInProgress(): ReactNode {
  const work = useWork();
  if (!work) return null;
  return (
    <Affix position={{ bottom: 20, right: 20 }} zIndex={500}>
      <Paper p="sm" shadow="md">
        <Group>
          <Progress value={work.share * 100} w={220} aria-label={t("Progress")} />
          <Button size="xs" variant="default" onClick={work.cancel}>
            {t("Cancel")}
          </Button>
        </Group>
      </Paper>
    </Affix>
  );
}
