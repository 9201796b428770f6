import { Button, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import { t } from "../../core/values/translate.ts";
import { useAction } from "../api/queries.ts";
import { linkTo } from "../navigation/router.ts";
import { formatChoices, saveJournal, useFormat } from "./formats.tsx";

/** The choice of format, and the button that saves a run's journal entry. */
export function JournalActions({ run }: { run: string }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { format, formats } = useFormat(chosen);
  const save = useAction(() => saveJournal({ run, format: format?.name }));
  // A layout that asks for a code or a period needs the full screen.
  const asksMore = format?.settings.some((name) => name === "transactionCode" || name === "fiscalPeriod");
  return (
    <>
      <NativeSelect
        aria-label={t("Format")}
        value={format?.name ?? ""}
        data={formatChoices(formats)}
        onChange={({ currentTarget }) => setChosen(currentTarget.value)}
      />
      {format && asksMore ? (
        <Button component="a" variant="default" href={linkTo(`journal/export/${encodeURIComponent(format.name)}`)}>
          {t("Go to the export")}
        </Button>
      ) : (
        <Button variant="default" disabled={!format} loading={save.running} onClick={() => save.run()}>
          {t("Save the journal")}
        </Button>
      )}
    </>
  );
}
