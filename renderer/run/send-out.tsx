import { Button, SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import { formatAmount } from "../../core/values/money.ts";
import { traitsOf } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { BankFilePanel } from "../banking/bank-file-panel.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { PackPanel } from "../documents/pack.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { JournalPanel } from "../journal/journal-panel.tsx";
import { linkTo } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";
import { RunFigures } from "./run-figures.tsx";

export function SendOut({ run }: { run: string }): ReactNode {
  const can = useCan();
  const summary = useRead("runs.summary", { run });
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
            <PackPanel run={run} />
            {can("banking") && posted.cheques > 0 && !traitsOf(posted).isWrittenByHand && (
              <Panel
                title={t("Cheques")}
                note={t("{{amount}} is paid by cheque.", { amount: formatAmount(posted.cheques) })}
                actions={
                  <Button variant="default" component="a" href={linkTo(`reports/cheques/${run}`)}>
                    {t("Print cheques")}
                  </Button>
                }
              />
            )}
            {can("banking") && posted.net !== posted.cheques && <BankFilePanel posted={posted} />}
            {can("journal") && <JournalPanel run={run} />}
          </SimpleGrid>
        </>
      )}
    </Loaded>
  );
}
