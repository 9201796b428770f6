import type { ReportDefinition } from "../../outputs/reports/definition.ts";
import { dayHeading } from "../../outputs/reports/headings.ts";
import { personColumns } from "../../outputs/reports/selection.ts";
import { onlyInData, textColumn } from "../../platform/documents/report.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { checkSetUp } from "./findings.ts";

export const setUpCheckReport = (): ReportDefinition => ({
  name: "set-up-check",
  title: t("Set-up check"),
  description: t("What is missing or unlikely, and will go wrong later."),
  family: "set-up",
  privilege: "employees.view",
  period: "none",
  build(store, { today }, user) {
    const rows = checkSetUp(store, user).map(({ employee, kind, message }) => ({
      employee: employee?.number ?? "",
      name: employee ? listedName(employee) : t("The company"),
      kind,
      message,
    }));
    const columns = [
      ...personColumns(),
      onlyInData(textColumn("kind", t("Kind"))),
      textColumn("message", t("What to put right")),
    ];
    return {
      ...dayHeading(store, t("Set-up check"), today),
      landscape: true,
      tables: [{ columns, rows }],
      notes: rows.length === 0 ? [t("Nothing is missing or unlikely.")] : [],
    };
  },
});
