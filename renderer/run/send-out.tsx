import { Button, SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { BankFileButton } from "../banking/bank-file-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { PreviewButton } from "../reports/preview-button.tsx";
import { RunFigures } from "./run-figures.tsx";

export function SendOut({ run }: { run: string }): ReactNode {
  const summary = useRead("runs.summary", { run });
  const saveJournal = useAction(async () => saveFile(await call("journal.export", { run })));
  return (
    <Loaded query={summary}>
      {(posted) => (
        <>
          <Notice kind="success">{t("Run {{name}} is posted.", { name: run })}</Notice>
          <RunFigures run={posted} />
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            <Panel
              title={t("Pay stubs")}
              note={t("One for each employee, to print or save.")}
              actions={<PreviewButton name="stubs" run={run} label={t("Open the stubs")} />}
            />
            <Panel
              title={t("Payroll register")}
              note={t("Your record of the run.")}
              actions={<PreviewButton name="register" run={run} label={t("Open the register")} />}
            />
            <Panel
              title={t("Bank file")}
              note={
                posted.type === "reversal"
                  ? t("A reversal has none.")
                  : t("{{deposits}} goes by direct deposit and {{cheques}} by cheque.", {
                      deposits: formatAmount(posted.net - posted.cheques),
                      cheques: formatAmount(posted.cheques),
                    })
              }
              actions={posted.net > posted.cheques && <BankFileButton run={run} />}
            />
            <Panel
              title={t("Journal entry")}
              note={t("A CSV file for your accounting package.")}
              actions={
                <Button variant="default" onClick={() => saveJournal.run()}>
                  {t("Save the journal")}
                </Button>
              }
            />
          </SimpleGrid>
        </>
      )}
    </Loaded>
  );
}
