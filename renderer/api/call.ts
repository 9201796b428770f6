import type { CommandName, Input, Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { type Stamp, startStamp } from "./freshness.ts";
import { transport } from "./transport.ts";
import { setWork } from "./work.ts";

export const SIGNED_OUT = "signed-out";

let shownPayroll: string | undefined;

/** Notes which payroll the window shows. Later commands are refused unless it is still the open one. */
export function showPayroll(path: string | undefined): void {
  shownPayroll = path;
}

/** Sends a command, and gives its result with what tells when that is out of date. */
export async function callStamped<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
): Promise<{ result: Output<Name>; stamp: Stamp }> {
  const stampWith = startStamp();
  const id = crypto.randomUUID();
  const cancel = (): void => transport.cancel(id);
  try {
    const outcome = await transport.call(
      { id, name, input, payroll: shownPayroll, wantsChanges: true },
      (done, total) => setWork(id, { share: done / total, cancel }),
    );
    const stamp = stampWith("error" in outcome ? undefined : outcome.changes);
    if ("error" in outcome && outcome.error.code === "signed-out") window.dispatchEvent(new Event(SIGNED_OUT));
    if ("error" in outcome) throw new Refusal(outcome.error.code, outcome.error.message, outcome.error.problems);
    return { result: outcome.result as Output<Name>, stamp };
  } finally {
    setWork(id, undefined);
  }
}

export const call = async <Name extends CommandName>(name: Name, input: Input<Name>): Promise<Output<Name>> =>
  (await callStamped(name, input)).result;
