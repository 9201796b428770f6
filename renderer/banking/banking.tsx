import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { Journal } from "../journal/journal.tsx";
import { DirectDeposit } from "./direct-deposit.tsx";
import { Reconciliation } from "./reconciliation/reconciliation.tsx";
import { Remittances } from "./remittances.tsx";

export const bankingTabs = (): Tab[] => [
  { path: "deposits", title: t("Direct deposit"), Content: DirectDeposit },
  { path: "journal", title: t("Journal"), Content: Journal },
  { path: "reconciliation", title: t("Reconciliation"), Content: Reconciliation },
  { path: "remittances", title: t("Remittances"), Content: Remittances },
];

export const Banking = ({ route }: { route: string[] }): ReactNode => (
  <TabbedScreen title={t("Banking")} base="banking" tabs={bankingTabs()} route={route} />
);
