import { z } from "zod";
import type { Level } from "../../platform/documents/grouping.ts";
import { headed } from "../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../platform/documents/report.ts";
import { textColumn } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition } from "../reports/definition.ts";
import { choiceOption } from "../reports/definition.ts";
import { dayHeading } from "../reports/headings.ts";
import { checkRowCount } from "../reports/paid.ts";
import { auditedChanges, auditFilter, auditKindNames } from "./entries.ts";

/** The cells in words that paper has in place of those that programs read. */
const ON_PAPER: Record<string, string> = { command: "action", about: "heading", field: "label" };

function auditTrail(store: Store, choices: Choices): Report {
  const { order, kind, user, employee, fromRun } = choices.options;
  const { year, from = year && `${year}-01-01`, to = year && `${year}-12-31`, toRun } = choices;
  const range = fromRun ? { run: fromRun, toRun: toRun ?? nextRun(store).name } : { run: choices.run, toRun };
  const filter = field.validated(z.strictObject(auditFilter), {
    from,
    to,
    ...range,
    user,
    employee,
    kind: kind === "all" ? undefined : kind,
  });
  const changes: ReportRow[][] = [];
  const count = { length: 0 };
  for (const { differences, ...change } of auditedChanges(store, filter)) {
    choices.progress(0, 1);
    changes.push((differences.length > 0 ? differences : [{}]).map((difference) => ({ ...change, ...difference })));
    count.length += differences.length;
    checkRowCount(count);
  }
  const rows = changes.reverse().flat();
  if (order === "employee") rows.sort((a, b) => compareNaturally(String(a.employee ?? ""), String(b.employee ?? "")));
  const titles = {
    at: t("When"),
    user: t("User"),
    run: t("Run"),
    command: t("Action"),
    about: t("Subject"),
    field: t("Field"),
    before: t("Before"),
    after: t("After"),
  };
  const columns = Object.entries(titles).map(([key, title]) => textColumn(key, title));
  const level: Level = {
    labelOf: (row) =>
      order !== "employee"
        ? t("Up to run {{name}}", { name: String(row.run) })
        : row.employee
          ? t("Employee {{number}}", { number: row.employee })
          : t("The company"),
  };
  const heading = dayHeading(store, t("Audit trail"), choices.today);
  return {
    ...heading,
    subtitle:
      filter.from || filter.to
        ? t("Changes made {{from}} to {{to}}", {
            from: filter.from ? formatDate(filter.from) : t("the start"),
            to: formatDate(filter.to ?? choices.today),
          })
        : heading.subtitle,
    landscape: true,
    tables: [headed({ columns, rows }, [level])],
    tableOnPaper: () =>
      headed({ columns: columns.map((each) => ({ ...each, key: ON_PAPER[each.key] ?? each.key })), rows }, [level]),
  };
}

export const auditReports = (): ReportDefinition[] => [
  {
    name: "audit-trail",
    title: t("Audit trail"),
    description: t("Who changed what and when, with the old and new values."),
    family: "set-up",
    privilege: "audit.view",
    period: "dates",
    options: [
      choiceOption("order", t("Sort by"), { run: t("Run"), employee: t("Employee") }),
      choiceOption("kind", t("Kind"), { all: t("All"), ...auditKindNames() }),
      { key: "fromRun", label: t("From run"), kind: "text" },
      { key: "employee", label: t("Employee number"), kind: "text" },
      { key: "user", label: t("User"), kind: "text" },
    ],
    build: auditTrail,
  },
];
