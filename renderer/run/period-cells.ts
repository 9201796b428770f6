import type { Output } from "../../core/api.ts";
import { call } from "../api/call.ts";
import { queryClient, refresh, reread } from "../api/queries.ts";
import type { CellStore, Draft } from "./cell-drafts.ts";

type Grid = Output<"hours.grid">;
const GRIDS = { queryKey: ["hours.grid"] };

/** Reads the saved rows again, with their warnings. The whole grid would be too slow for a large company. */
async function showSaved(cells: Draft[]): Promise<void> {
  const changed = new Set(cells.map(({ employeeId }) => employeeId));
  const { rows } = await call("hours.grid", { employeeIds: [...changed] });
  // A whole grid that is on its way may be from before the save, and would replace these rows.
  await Promise.allSettled(
    queryClient
      .getQueryCache()
      .findAll({ ...GRIDS, fetchStatus: "fetching" })
      .map(({ promise }) => promise),
  );
  const saved = new Map(rows.map((row) => [row.employeeId, row]));
  // Someone who has left has no row once their last figure is cleared.
  const current = (row: Grid["rows"][number]) =>
    changed.has(row.employeeId) ? (saved.get(row.employeeId) ?? { ...row, cells: {}, warning: null }) : row;
  queryClient.setQueriesData<Grid>(GRIDS, (grid) => grid && { ...grid, rows: grid.rows.map(current) });
}

export const periodCells: CellStore = {
  async save(cells) {
    const texts = await call("hours.setCells", {
      forThisRun: true,
      cells: cells.map(({ employeeId, code, text, was }) => ({ employeeId, code, text, was })),
    });
    await Promise.all([showSaved(cells), refresh("hours.grid")]);
    return texts;
  },
  reread: () => reread("hours.grid"),
};
