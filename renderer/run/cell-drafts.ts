import { Refusal } from "../../core/values/refusal.ts";
import { drawn } from "../api/queries.ts";

export interface CellAddress {
  employeeId: number;
  code: string;
}

export interface CellEntry extends CellAddress {
  text: string;
  /** What the cell held when typing began. */
  was: string;
}

/** What is typed in a cell and not yet saved. */
export interface Draft extends CellEntry {
  /** The typing is over. A save that has been waiting its turn must not take half a figure. */
  isFinished?: boolean;
  error?: string;
  /** How the cell read once this was saved. */
  saved?: string;
}

/** Where a grid's cells are kept. */
export interface CellStore {
  /** Saves all of the cells or none, shows them, and gives each as it now reads. */
  save(cells: Draft[]): Promise<string[]>;
  reread(): Promise<void>;
}

/** It lives outside React, so that a keystroke draws one cell and not the screen. */
export interface CellDrafts {
  subscribe(listener: () => void): () => void;
  all(): Draft[];
  of(cell: CellAddress): Draft | undefined;
  type(entries: CellEntry[]): void;
  drop(cells: CellAddress[]): void;
  /** Saves every draft that can be saved, and gives back those that cannot. What was typed since the last save is one step to undo. */
  save(): Promise<Draft[]>;
  canUndo(): boolean;
  canRedo(): boolean;
  /** Puts back what the last step replaced, unless someone else has changed it since. Gives the cells of that step. */
  undo(): Promise<CellAddress[]>;
  redo(): Promise<CellAddress[]>;
}

const MOST_STEPS = 100;

export const keyOf = ({ employeeId, code }: CellAddress): string => `${employeeId} ${code}`;
const madeAChange = ({ saved, was }: Draft): boolean => saved !== undefined && saved !== was;

/** Cuts a list into batches, in order, so that none names a cell twice. */
function withoutRepeats(cells: Draft[]): Draft[][] {
  const batches = [new Map<string, Draft>()];
  for (const cell of cells) {
    if (batches.at(-1)?.has(keyOf(cell))) batches.push(new Map());
    batches.at(-1)?.set(keyOf(cell), cell);
  }
  return batches.map((batch) => [...batch.values()]);
}

export function createCellDrafts(store: CellStore): CellDrafts {
  const drafts = new Map<string, Draft>();
  const listeners = new Set<() => void>();
  const [done, undone]: [Draft[][], Draft[][]] = [[], []];
  /** Finished drafts that have not been sent, oldest first. One that has been typed over is still sent, so that it can be undone to. */
  const unsent = new Set<Draft>();
  /** Those of them that go with the next save. What is typed after an undo waits for a later one. */
  let next: Draft[] = [];
  let queue: Promise<unknown> = Promise.resolve();

  function announce(): void {
    for (const listener of listeners) listener();
  }

  /** Saves go one after another, so that a quick typist's cannot overtake each other. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  async function saveBatch(cells: Draft[]): Promise<void> {
    try {
      const texts = await store.save(cells);
      // Without its draft, a cell would read as it did before the save until its row is drawn.
      await drawn();
      for (const [index, cell] of cells.entries()) {
        cell.saved = texts[index] ?? "";
        const latest = drafts.get(keyOf(cell));
        if (latest === cell) drafts.delete(keyOf(cell));
        else if (latest) latest.was = cell.saved;
      }
      const saved = new Map(cells.map((cell) => [keyOf(cell), cell.saved]));
      for (const later of unsent) later.was = saved.get(keyOf(later)) ?? later.was;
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

  async function saveAndShow(cells: Draft[]): Promise<void> {
    if (cells.length === 0) return;
    for (const batch of withoutRepeats(cells)) {
      for (const cell of batch) unsent.delete(cell);
      await saveBatch(batch);
    }
    announce();
  }

  async function save(): Promise<Draft[]> {
    const step = [...drafts.values()].filter(({ isFinished }) => !isFinished);
    for (const draft of step) {
      draft.isFinished = true;
      unsent.add(draft);
      next.push(draft);
    }
    const cells = next;
    await inTurn(() => {
      if (step.length > 0) {
        if (done.push(step) > MOST_STEPS) done.shift();
        undone.length = 0;
      }
      return saveAndShow(cells.splice(0));
    });
    return [...drafts.values()];
  }

  const isMarked = (cell: Draft): boolean => cell.error !== undefined && drafts.get(keyOf(cell)) === cell;
  /** A step that retyped a figure, or whose faults have been dealt with, has nothing to take back. */
  const hasEffect = (step: Draft[]): boolean => step.some((cell) => madeAChange(cell) || isMarked(cell));

  /** Reverses the last step of one list. The reversal goes on the other list, where it can be reversed in turn. */
  async function reverse(from: Draft[][], to: Draft[][]): Promise<CellAddress[]> {
    const [step = []] = from.splice(Math.max(0, from.findLastIndex(hasEffect))).filter(hasEffect);
    const marked = step.filter(isMarked);
    const reversal = step.filter(madeAChange).map(
      ({ employeeId, code, was, saved = "" }): Draft => ({
        employeeId,
        code,
        text: was,
        was: saved,
        isFinished: true,
      }),
    );
    for (const cell of marked) drafts.delete(keyOf(cell));
    for (const cell of reversal) if (!drafts.has(keyOf(cell))) drafts.set(keyOf(cell), cell);
    if (reversal.length > 0) to.push(reversal);
    announce();
    await saveAndShow(reversal);
    return [...reversal, ...marked];
  }

  function reverseInTurn(from: Draft[][], to: Draft[][]): Promise<CellAddress[]> {
    next = [];
    return inTurn(() => reverse(from, to));
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    all: () => [...drafts.values()],
    of: (cell) => drafts.get(keyOf(cell)),
    type(entries) {
      for (const entry of entries) {
        const earlier = drafts.get(keyOf(entry));
        drafts.set(keyOf(entry), { ...entry, was: earlier && !earlier.error ? earlier.was : entry.was });
      }
      announce();
    },
    drop(cells) {
      for (const cell of cells) drafts.delete(keyOf(cell));
      announce();
    },
    save,
    canUndo: () => done.some(hasEffect),
    canRedo: () => undone.some(hasEffect),
    undo: () => reverseInTurn(done, undone),
    redo: () => reverseInTurn(undone, done),
  };
}
