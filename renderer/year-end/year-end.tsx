import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import type { Tab } from "../components/tabbed-screen.tsx";
import { TabbedScreen } from "../components/tabbed-screen.tsx";
import { BoxMapping } from "./box-mapping.tsx";
import { Checklist } from "./checklist.tsx";
import { Checks } from "./checks.tsx";
import { Filing } from "./filing.tsx";
import { NewYear } from "./new-year.tsx";
import { Plans } from "./plans.tsx";
import { Quebec } from "./quebec.tsx";
import { Slips } from "./slips.tsx";
import { InYear } from "./year.tsx";

export const yearEndTabs = (): Tab[] => [
  { path: "checklist", title: t("Checklist"), Content: Checklist },
  { path: "checks", title: t("To mend"), Content: Checks },
  { path: "boxes", title: t("Boxes"), Content: BoxMapping },
  { path: "plans", title: t("Pension and dental"), Content: Plans },
  { path: "slips", title: t("Slips"), Content: Slips },
  { path: "filing", title: t("Filing"), Content: Filing },
  { path: "quebec", title: t("Quebec"), Content: Quebec, isForQuebec: true },
  { path: "new-year", title: t("New year"), Content: NewYear },
];

export function YearEnd({ route }: { route: string[] }): ReactNode {
  return (
    <InYear>
      <TabbedScreen title={t("Year end")} base="year-end" tabs={yearEndTabs()} route={route} />
    </InYear>
  );
}
