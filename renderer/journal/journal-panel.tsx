import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
export function JournalPanel({ run }: { run: string }): ReactNode {
  const saveJournal = useAction(async () => saveFile(await call("journal.export", { run })));
  return (
    <Panel
      title={t("Journal entry")}
      note={t("A CSV file for your accounting package.")}
      actions={
        <Button variant="default" onClick={() => saveJournal.run()}>
          {t("Save the journal")}
        </Button>
      }
    />
  );
}
