import type { Context } from "../commands/command.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { calculatedRun, unpostedRun } from "./run.ts";
import { type RunSummary, summarize } from "./summary.ts";
import { addToTotals } from "./totals.ts";

/** Makes the calculated run permanent. With `calculation`, only if it is still the one that was reviewed. */
export function postRun({ store, record }: Context, calculation: string | undefined): RunSummary {
  const open = unpostedRun(store);
  if (!open) throw new Refusal("wrong-state", t("There is no calculated run to post. Calculate one first."));
  const run = calculatedRun(store, open.name);
  if (calculation !== undefined && calculation !== run.calculation) {
    throw new Refusal(
      "conflict",
      t("Run {{name}} was calculated again after you reviewed it. Review it once more.", { name: run.name }),
    );
  }
  addToTotals(store, run);
  store.run("UPDATE keyedLines SET runId = ? WHERE runId IS NULL", run.id);
  const postedOrder = store.value<number>("SELECT coalesce(max(postedOrder), 0) + 1 FROM runs");
  store.update("runs", { status: "posted", postedOrder }, { id: run.id });

  const summary = summarize(store, { ...run, status: "posted", postedOrder });
  record({
    subject: `run ${run.name}`,
    after: { status: "posted", payments: summary.payments, gross: summary.gross, net: summary.net },
  });
  return summary;
}
