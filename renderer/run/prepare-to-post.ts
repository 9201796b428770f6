import { useEffect } from "react";
import { call } from "../api/call.ts";
import { useCan } from "../session/access.ts";

/** Has posting's snapshot made while the clerk reads a calculation. If that fails, posting makes its own. */
export function usePrepareToPost(calculation: string | null | undefined): void {
  const mayPost = useCan()("runs.post");
  useEffect(() => {
    if (mayPost && calculation) call("runs.prepareToPost", {}).catch(() => {});
  }, [mayPost, calculation]);
}
