import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Notice } from "../components/notice.tsx";
import type { GridRow } from "./hours-grid.tsx";
import type { CellDrafts } from "./use-cell-drafts.ts";

export const MOST_FAULTS_SHOWN = 3;

interface Props {
  drafts: CellDrafts;
  rows: GridRow[];
  hint: string;
  columnName?(code: string): string;
}

/** Why cells could not be saved, or else how to use the grid. */
export function CellFaults({ drafts, rows, hint, columnName = (code) => code }: Props): ReactNode {
  const faults = drafts.all.filter(({ error }) => error).slice(0, MOST_FAULTS_SHOWN);
  return faults.length > 0 ? (
    <Notice kind="error">
      {faults.map(({ employeeId, code, error }) => (
        <div
          key={`${employeeId} ${code}`}
        >{`${rows.find((row) => row.employeeId === employeeId)?.name}, ${columnName(code)}: ${error}`}</div>
      ))}
    </Notice>
  ) : (
    <Text size="xs" c="dimmed" mt={-8}>
      {hint}
    </Text>
  );
}
