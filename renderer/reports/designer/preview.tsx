import { Table } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type ReactNode, useEffect } from "react";
import type { CustomReport } from "../../../core/outputs/reports/custom/schema.ts";
import { Refusal } from "../../../core/values/refusal.ts";
import { t } from "../../../core/values/translate.ts";
import { useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { Notice } from "../../components/notice.tsx";
import type { ReportChoice } from "../../documents/report-view.tsx";
import { useEditorContext } from "../../forms/editor.tsx";

const TYPING_PAUSE_MS = 400;

/** Follows the form as it is typed, and puts each mistake at its field. */
export function LivePreview({ report, choices }: { report: CustomReport; choices: Partial<ReportChoice> }): ReactNode {
  const { setErrors } = useEditorContext().form;
  const [settled] = useDebouncedValue(report, TYPING_PAUSE_MS);
  const { data, error } = useRead(
    "customReports.preview",
    { ...settled, name: settled.name.trim() || t("New report"), choices },
    { keepLast: true },
  );
  useEffect(
    () =>
      setErrors(
        Object.fromEntries(
          (error instanceof Refusal ? error.problems : []).map(({ field, message }) => [field, message]),
        ),
      ),
    [error, setErrors],
  );
  if (error) return <Notice kind="warning">{error.message}</Notice>;
  if (!data) return null;
  const columns = data.columns.map((column, place) => ({
    ...column,
    place,
    className: column.isFigure ? "figure" : undefined,
  }));
  const rows = data.rows.map((row, place) => ({ ...row, place }));
  return (
    <>
      <Hint>{[data.subtitle, t("Rows: {{count}}", { count: data.count }), ...data.notes].join(" · ")}</Hint>
      <Table aria-label={t("Preview")} verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ title, place, className }) =>
              title ? (
                <Table.Th key={place} className={className} ta={className ? "right" : undefined}>
                  {title}
                </Table.Th>
              ) : (
                <Table.Td key={place} />
              ),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ kind, cells, place }) => (
            <Table.Tr key={place} fw={kind === "row" ? undefined : 620}>
              {columns.slice(0, cells.length).map((column) => (
                <Table.Td
                  key={column.place}
                  colSpan={kind === "heading" ? columns.length : undefined}
                  className={kind === "heading" ? undefined : column.className}
                >
                  {cells[column.place]}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </>
  );
}
