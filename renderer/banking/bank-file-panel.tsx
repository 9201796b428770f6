import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isReversal } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { Panel } from "../components/screen.tsx";
import { BankFileButton } from "./bank-file-dialog.tsx";
export function BankFilePanel({ posted }: { posted: Output<"runs.summary"> }): ReactNode {
  const run = posted.name;
  return (
    <Panel
      title={t("Bank file")}
      note={
        isReversal(posted)
          ? t("A reversal has none.")
          : t("{{deposits}} goes by direct deposit and {{cheques}} by cheque.", {
              deposits: formatAmount(posted.net - posted.cheques),
              cheques: formatAmount(posted.cheques),
            })
      }
      actions={posted.net > posted.cheques && <BankFileButton run={run} />}
    />
  );
}
