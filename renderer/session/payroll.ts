import { call, showPayroll } from "../api/call.ts";
import { queryClient } from "../api/queries.ts";
import { jumpTo } from "../navigation/router.ts";
import { mayLeave } from "../navigation/unsaved.ts";

/** Starts afresh on whichever payroll has just been opened, made or closed. */
export async function enterPayroll(): Promise<void> {
  showPayroll(undefined);
  await queryClient.resetQueries({ queryKey: ["payroll.current"] });
  jumpTo("");
}

export async function closePayroll({ asking = true } = {}): Promise<void> {
  if (asking && !(await mayLeave())) return;
  await call("payroll.close", {});
  await enterPayroll();
}
