import { type CellAddress, type CellDrafts, type Draft, keyOf } from "./cell-drafts.ts";

type Drafts = ReadonlyMap<string, Draft>;

export interface HeldDrafts extends CellDrafts {
  mark(errorOf: (draft: Draft) => string | undefined): void;
  /** Lets go of drafts that have been saved. They can no longer be undone. */
  forget(saved: Draft[]): void;
}

/** Drafts for a grid that is saved as a whole, by its own button. Until then, `save` only ends a step to undo. */
export function createHeldDrafts(): HeldDrafts {
  const listeners = new Set<() => void>();
  const [done, undone]: [Drafts[], Drafts[]] = [[], []];
  let drafts: Drafts = new Map();
  /** The drafts as the last step left them. */
  let settled = drafts;

  function show(next: Drafts): void {
    drafts = next;
    for (const listener of listeners) listener();
  }

  const mapOf = (all: Draft[]): Drafts => new Map(all.map((draft) => [keyOf(draft), draft]));
  const all = (): Draft[] => [...drafts.values()];
  const differing = (a: Drafts, b: Drafts): CellAddress[] =>
    [...new Map([...a, ...b])].flatMap(([key, cell]) => (a.get(key)?.text === b.get(key)?.text ? [] : cell));

  function endStep(): void {
    if (differing(settled, drafts).length > 0) {
      done.push(settled);
      undone.length = 0;
    }
    settled = mapOf(all().map((draft) => Object.assign(draft, { isFinished: true })));
    show(settled);
  }

  async function reverse(from: Drafts[], to: Drafts[]): Promise<CellAddress[]> {
    endStep();
    const [left, next] = [drafts, from.pop()];
    if (!next) return [];
    to.push(left);
    settled = next;
    show(next);
    return differing(left, next);
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    all,
    of: (cell) => drafts.get(keyOf(cell)),
    type: (entries) => show(mapOf([...all(), ...entries])),
    drop(cells) {
      // A cell that is being typed in goes back to what it held. Any other goes back to what is on file.
      const next = new Map(drafts);
      for (const key of cells.map(keyOf)) {
        const earlier = drafts.get(key)?.isFinished ? undefined : settled.get(key);
        if (earlier) next.set(key, earlier);
        else next.delete(key);
      }
      show(next);
    },
    async save() {
      endStep();
      return all();
    },
    canUndo: () => done.length > 0,
    canRedo: () => undone.length > 0,
    undo: () => reverse(done, undone),
    redo: () => reverse(undone, done),
    mark: (errorOf) => show(mapOf(all().map((draft) => ({ ...draft, error: errorOf(draft) })))),
    forget(saved) {
      const gone = new Set(saved);
      [done.length, undone.length, settled] = [0, 0, new Map()];
      show(mapOf(all().filter((draft) => !gone.has(draft))));
    },
  };
}
