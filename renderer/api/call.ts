import type { CommandName, Input, Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { transport } from "./transport.ts";
import { setWork } from "./work.ts";

export const SIGNED_OUT = "signed-out";

let shownPayroll: string | undefined;

/** Notes which payroll the window shows. Later commands are refused unless it is still the open one. */
export function showPayroll(path: string | undefined): void {
  shownPayroll = path;
}

export async function call<Name extends CommandName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  const id = crypto.randomUUID();
  const cancel = (): void => transport.cancel(id);
  try {
    const outcome = await transport.call({ id, name, input, payroll: shownPayroll }, (done, total) =>
      setWork(id, { share: done / total, cancel }),
    );
    if ("error" in outcome && outcome.error.code === "signed-out") window.dispatchEvent(new Event(SIGNED_OUT));
    if ("error" in outcome) throw new Refusal(outcome.error.code, outcome.error.message, outcome.error.problems);
    return outcome.result as Output<Name>;
  } finally {
    setWork(id, undefined);
  }
}
