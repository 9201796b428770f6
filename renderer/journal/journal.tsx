import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { Accrual } from "./accrual.tsx";
import { ExportJournal } from "./export-journal.tsx";
import { JournalHistory } from "./history.tsx";
import { Layouts } from "./layouts.tsx";
import { Translation } from "./translation.tsx";

export const journalTabs = (): Tab[] => [
  { path: "export", title: t("Export"), Content: ExportJournal },
  { path: "accrual", title: t("Month-end accrual"), Content: Accrual },
  { path: "history", title: t("History"), Content: JournalHistory },
  { path: "translation", title: t("Translation"), Content: Translation },
  { path: "layouts", title: t("Layouts"), Content: Layouts },
];

export const Journal = ({ route }: { route: string[] }): ReactNode => (
  <TabbedScreen title={t("Journal")} base="journal" tabs={journalTabs()} route={route} />
);
