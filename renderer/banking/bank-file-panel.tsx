import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isCorrection, isReversal } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { BankFileButton } from "./bank-file-dialog.tsx";
export function BankFilePanel({ posted }: { posted: Output<"runs.summary"> }): ReactNode {
  const run = posted.name;
  // Money that is paid again is in no net pay.
  const again = useRead("sendOut.checklist", { run }, { enabled: isCorrection(posted) }).data;
  const deposits = again?.deposits ?? posted.net - posted.cheques;
  return (
    <Panel
      title={t("Bank file")}
      note={
        isReversal(posted)
          ? t("A reversal has none.")
          : t("{{deposits}} goes by direct deposit and {{cheques}} by cheque.", {
              deposits: formatAmount(deposits),
              cheques: formatAmount(posted.cheques),
            })
      }
      actions={deposits > 0 && <BankFileButton run={run} />}
    />
  );
}
