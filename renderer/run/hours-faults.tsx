import { Text } from "@mantine/core";
import { type ReactNode, useSyncExternalStore } from "react";
import { Notice } from "../components/notice.tsx";
import type { CellDrafts } from "./cell-drafts.ts";
import type { GridRow } from "./hours-grid.tsx";

export const MOST_FAULTS_SHOWN = 3;

interface Props {
  drafts: CellDrafts;
  rows: GridRow[];
  hint: string;
  columnName?(code: string): string;
}

/** Why cells could not be saved, or else how to use the grid. */
export function CellFaults({ drafts, rows, hint, columnName = (code) => code }: Props): ReactNode {
  const faultsNow = () =>
    drafts
      .all()
      .filter(({ error }) => error)
      .slice(0, MOST_FAULTS_SHOWN);
  // As text they can be compared, so that this is drawn again only when they change.
  useSyncExternalStore(drafts.subscribe, () => JSON.stringify(faultsNow()));
  const faults = faultsNow();
  return faults.length > 0 ? (
    <Notice kind="error">
      {faults.map(({ employeeId, code, error }) => (
        <div
          key={`${employeeId} ${code}`}
        >{`${rows.find((row) => row.employeeId === employeeId)?.name}, ${columnName(code)}: ${error}`}</div>
      ))}
    </Notice>
  ) : (
    <Text size="xs" c="dimmed">
      {hint}
    </Text>
  );
}
