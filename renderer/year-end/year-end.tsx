import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import type { Tab } from "../components/tabbed-screen.tsx";
import { TabbedScreen } from "../components/tabbed-screen.tsx";
import { Leaving } from "../roe/leaving.tsx";
import { RoeScreen } from "../roe/roe.tsx";
import { Roes } from "../roe/roes.tsx";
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
  { path: "quebec", title: t("Quebec"), Content: Quebec },
  { path: "new-year", title: t("New year"), Content: NewYear },
  { path: "roe", title: t("Records of employment"), Content: Roes },
];

export function YearEnd({ route }: { route: string[] }): ReactNode {
  const [first, id] = [route[0], Number(route[1])];
  if (first === "roe" && id) return <RoeScreen key={id} id={id} />;
  if (first === "leaving" && id) return <Leaving key={id} employeeId={id} />;
  return (
    <InYear>
      <TabbedScreen title={t("Year end")} base="year-end" tabs={yearEndTabs()} route={route} />
    </InYear>
  );
}
