import type { ReactNode } from "react";
import { t } from "../../../core/values/translate.ts";
import { Views } from "../../components/views.tsx";
import { Cheques } from "./cheques.tsx";
import { BankStatement } from "./statement.tsx";
import { Upkeep } from "./upkeep.tsx";

export const Reconciliation = (): ReactNode => (
  <Views
    tab="reconciliation"
    label={t("Part of the reconciliation")}
    views={[
      { path: "cheques", title: t("Cheques"), Content: Cheques },
      { path: "statement", title: t("Bank statement"), Content: BankStatement },
      { path: "more", title: t("Reports and upkeep"), Content: Upkeep },
    ]}
  />
);
