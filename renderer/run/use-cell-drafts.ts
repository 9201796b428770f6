import { useState } from "react";
import { useUnsavedWork } from "../navigation/unsaved.ts";
import { type CellDrafts, type CellStore, createCellDrafts } from "./cell-drafts.ts";

/** A grid's drafts, for as long as the component is shown. Leaving the screen saves them, or asks. */
export function useCellDrafts(store: CellStore): CellDrafts {
  const [drafts] = useState(() => createCellDrafts(store));
  useUnsavedWork({ exists: () => drafts.all().length > 0, settle: async () => void (await drafts.save()) });
  return drafts;
}
