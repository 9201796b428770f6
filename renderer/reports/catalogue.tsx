import { Anchor, SimpleGrid, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { ReportFamily } from "../../core/outputs/reports/definition.ts";
import { t } from "../../core/values/translate.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import type { ListedReport } from "../documents/choice-fields.tsx";
import { PackPanel } from "../documents/pack.tsx";
import { linkTo, navigate } from "../navigation/router.ts";
import { useMayVisit } from "../session/access.ts";
import { useIsReportUsed } from "../session/quebec.ts";

const familyNames = (): Record<ReportFamily, string> => ({
  pay: t("Pay"),
  costs: t("Costs"),
  employees: t("Employees"),
  government: t("Government"),
  banking: t("Banking"),
  custom: t("Custom reports"),
  "set-up": t("Set-up and audit"),
});

/** Screens that are listed among the reports. */
const toolsIn = (): Pick<ListedReport, "name" | "title" | "description" | "family">[] => [
  {
    family: "pay",
    name: "parallel-run",
    title: t("Parallel run"),
    description: t("This run against another system's register, with the likely cause of each difference."),
  },
  {
    family: "employees",
    name: "letters",
    title: t("Letters"),
    description: t("A confirmation of employment, a notice of a raise, or your own."),
  },
  {
    family: "custom",
    name: "lookup-tables",
    title: t("Look-up tables"),
    description: t("Keys and results for formulas, imports and exports."),
  },
];

export function Catalogue({ reports }: { reports: ListedReport[] }): ReactNode {
  const mayVisit = useMayVisit();
  const isUsed = useIsReportUsed();
  const listed = [...reports.filter(isUsed), ...toolsIn().filter(({ name }) => mayVisit(`reports/${name}`))];
  return (
    <Screen
      title={t("Reports")}
      actions={
        <KeyButton variant="default" shortcut="F8" onPress={() => void navigate("reports/design/new")}>
          {t("Design a report")}
        </KeyButton>
      }
    >
      <PackPanel />
      {Object.entries(familyNames()).map(([family, title]) => {
        const own = listed.filter((report) => report.family === family);
        return (
          own.length > 0 && (
            <Panel key={family} title={title}>
              <SimpleGrid cols={{ base: 1, sm: 2, md: 3 }} verticalSpacing="sm">
                {own.map(({ name, title: label, description }) => (
                  <div key={name}>
                    <Anchor href={linkTo(`reports/${name}`)} size="sm" fw={560}>
                      {label}
                    </Anchor>
                    <Text size="xs" c="dimmed" lineClamp={2}>
                      {description}
                    </Text>
                  </div>
                ))}
              </SimpleGrid>
            </Panel>
          )
        );
      })}
    </Screen>
  );
}
