import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { ChequesTab } from "../cheques/cheques.tsx";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { DirectDeposit } from "./direct-deposit.tsx";
import { Reconciliation } from "./reconciliation/reconciliation.tsx";

export const bankingTabs = (): Tab[] => [
  { path: "deposits", title: t("Direct deposit"), Content: DirectDeposit },
  { path: "cheques", title: t("Cheques"), Content: ChequesTab },
  { path: "reconciliation", title: t("Reconciliation"), Content: Reconciliation },
];

export const Banking = ({ route }: { route: string[] }): ReactNode => (
  <TabbedScreen title={t("Banking")} base="banking" tabs={bankingTabs()} route={route} />
);
