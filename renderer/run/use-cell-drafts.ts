import { useReducer, useRef } from "react";
import type { Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { call } from "../api/call.ts";
import { queryClient, reread } from "../api/queries.ts";
import { useUnsavedWork } from "../navigation/unsaved.ts";

type Grid = Output<"hours.grid">;
const GRID_KEY = ["hours.grid", {}];

export interface CellAddress {
  employeeId: number;
  code: string;
}

/** What is typed in a cell and not yet saved. */
export interface Draft extends CellAddress {
  text: string;
  /** What the cell held when typing began. */
  was: string;
  /** The typing is over. A save that has been waiting its turn must not take half a figure. */
  isFinished?: boolean;
  error?: string;
}

export interface CellDrafts {
  all: Draft[];
  of(cell: CellAddress): Draft | undefined;
  type(cell: CellAddress, text: string, saved: string): void;
  drop(cell: CellAddress): void;
  /** Saves every draft that can be saved, and gives back those that cannot. */
  save(): Promise<Draft[]>;
}

const keyOf = ({ employeeId, code }: CellAddress): string => `${employeeId} ${code}`;

/** Reads the saved rows again, with their warnings. The whole grid would be too slow for a large company. */
async function showSaved(cells: Draft[]): Promise<void> {
  const changed = new Set(cells.map(({ employeeId }) => employeeId));
  const { rows } = await call("hours.grid", { employeeIds: [...changed] });
  const saved = new Map(rows.map((row) => [row.employeeId, row]));
  // Someone who has left has no row once their last figure is cleared.
  const current = (row: Grid["rows"][number]) =>
    changed.has(row.employeeId) ? (saved.get(row.employeeId) ?? { ...row, cells: {}, warning: null }) : row;
  queryClient.setQueryData<Grid>(GRID_KEY, (grid) => grid && { ...grid, rows: grid.rows.map(current) });
}

/** Where a grid's cells are kept. */
export interface CellStore {
  /** Saves all of the cells or none, shows them, and gives each as it now reads. */
  save(cells: Draft[]): Promise<string[]>;
  reread(): Promise<void>;
}

export const periodCells: CellStore = {
  async save(cells) {
    const texts = await call("hours.setCells", {
      forThisRun: true,
      cells: cells.map(({ employeeId, code, text, was }) => ({ employeeId, code, text, was })),
    });
    await showSaved(cells);
    return texts;
  },
  reread: () => reread("hours.grid"),
};

export function useCellDrafts(store: CellStore): CellDrafts {
  const drafts = useRef(new Map<string, Draft>()).current;
  // Saves go one after another, so that a quick typist's cannot overtake each other.
  const queue = useRef<Promise<void>>(Promise.resolve());
  const [, redraw] = useReducer((count: number) => count + 1, 0);

  async function saveBatch(cells: Draft[]): Promise<void> {
    try {
      const texts = await store.save(cells);
      for (const [index, cell] of cells.entries()) {
        const latest = drafts.get(keyOf(cell));
        if (latest === cell) drafts.delete(keyOf(cell));
        else if (latest) latest.was = texts[index] ?? "";
      }
    } catch (error) {
      const problems = new Map(
        error instanceof Refusal ? error.problems.map(({ field, message }) => [field, message]) : [],
      );
      const named = cells.some((_cell, index) => problems.has(`cells.${index}.text`));
      for (const [index, cell] of cells.entries())
        cell.error = named ? problems.get(`cells.${index}.text`) : (error as Error).message;
      // The core takes all or none, so the good cells of a paste go again by themselves.
      const good = cells.filter((cell) => !cell.error);
      if (good.length > 0) await saveBatch(good);
      await store.reread();
    }
  }

  async function saveWaiting(): Promise<void> {
    const waiting = [...drafts.values()].filter(({ isFinished, error }) => isFinished && !error);
    if (waiting.length === 0) return;
    await saveBatch(waiting);
    redraw();
    await Promise.all([reread("runs.next"), reread("hours.batch")]);
  }

  async function save(): Promise<Draft[]> {
    for (const draft of drafts.values()) draft.isFinished = true;
    queue.current = queue.current.then(saveWaiting);
    await queue.current;
    return [...drafts.values()];
  }

  useUnsavedWork({ exists: () => drafts.size > 0, settle: async () => void (await save()) });
  return {
    all: [...drafts.values()],
    of: (cell) => drafts.get(keyOf(cell)),
    type(cell, text, saved) {
      const earlier = drafts.get(keyOf(cell));
      drafts.set(keyOf(cell), { ...cell, text, was: earlier && !earlier.error ? earlier.was : saved });
      redraw();
    },
    drop(cell) {
      drafts.delete(keyOf(cell));
      redraw();
    },
    save,
  };
}
