import { Anchor, Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { formatMoment } from "../components/moment.ts";
import { Notice } from "../components/notice.tsx";
import { linkTo } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";

/** Says when the last backup was made, and warns while one has failed or is owed. It reads all that it needs. */
export function BackupStatus(): ReactNode {
  const status = useRead("payroll.backupStatus", {}).data;
  const mayBackUp = useCan()("backups.make");
  const backUp = useAction(() => call("backups.toSecondPlace", {}));
  if (!status) return null;
  const { folder, lastAt, isBehind, failure } = status;
  const last = lastAt && t("Last backup: {{time}}.", { time: formatMoment(lastAt).replace(/\.$/, "") });
  if (!failure && !isBehind) return last && <Hint>{last}</Hint>;
  const trouble = failure
    ? t("The automatic backup of {{time}} failed. {{reason}}", {
        time: formatMoment(failure.at),
        reason: failure.message,
      })
    : t("Pay has been posted that is in no backup.");
  return (
    <Notice kind="warning">
      <Group justify="space-between">
        {[trouble, last].filter(Boolean).join(" ")}
        {mayBackUp && folder && (
          <Button variant="default" size="xs" loading={backUp.running} onClick={() => backUp.run()}>
            {t("Back up now")}
          </Button>
        )}
        {mayBackUp && !folder && (
          <Anchor href={linkTo("utilities/backups")} size="sm" c="inherit" underline="always">
            {t("Set up automatic backups")}
          </Anchor>
        )}
      </Group>
    </Notice>
  );
}
