import type { Context } from "../../platform/commands/command.ts";

/** The steps of sending out a run, the money first. */
export const SEND_OUT_STEPS = ["bank", "cheques", "stubs", "journal", "backup"] as const;
export type SendOutStep = (typeof SEND_OUT_STEPS)[number];

/** `made` is noted by the product as it makes the thing. The others are what the user says; `to-do` takes back an earlier mark. */
export type StepState = "made" | "done" | "not-needed" | "to-do";

/** Notes who did a step of a run, and when. */
export function noteStep(
  { store, user }: { store: Context["store"]; user: { id: string } },
  run: { id: number },
  step: SendOutStep | "posted",
  state: StepState = "made",
): void {
  store.run("REPLACE INTO sendOutSteps VALUES (?, ?, ?, ?, ?)", run.id, step, state, user.id, new Date().toISOString());
}
