import { builtInNames } from "../pay/codes.ts";
import type { Store } from "../store/store.ts";
import type { Address } from "../values/address.ts";
import * as field from "../values/fields.ts";
import type { PayPeriod } from "../values/pay-calendar.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";

export interface Run extends PayPeriod {
  id: number;
  /** `2026-3`: the year of the pay date, then the run's number in that year. */
  name: string;
  year: number;
  type: "normal";
  /** `stale` is calculated, but edited since. */
  status: "open" | "calculated" | "stale" | "posted";
  /** Changes each time the run is calculated, so that what is posted is what was reviewed. */
  calculation: string | null;
  postedOrder: number | null;
}

/** The company as it was when the run was calculated, so that old documents come out the same again. */
export interface RunSnapshot {
  company: { name: string; address: Address };
  periodsPerYear: number;
  edition: string;
  codeNames: Record<string, string>;
  accountNames: [number: string, name: string][];
}

export const runName = field.matching(
  /^\d{4}-\d{1,6}$/,
  () => t("A run is named by year and number, such as 2026-3."),
  (text) => text.trim(),
);

export const SELECT_RUNS = `SELECT id, year || '-' || number AS name, year, type, status, periodStart, periodEnd, payDate,
  calculation, postedOrder FROM runs`;

export const unpostedRun = (store: Store): Run | undefined => store.get<Run>(`${SELECT_RUNS} WHERE status <> 'posted'`);

export const lastPostedRun = (store: Store): Run | undefined =>
  store.get<Run>(`${SELECT_RUNS} WHERE postedOrder IS NOT NULL ORDER BY postedOrder DESC LIMIT 1`);

function findRun(store: Store, name: string | undefined): Run {
  const [year = 0, number = 0] = name?.split("-").map(Number) ?? [];
  const run = name
    ? store.get<Run>(`${SELECT_RUNS} WHERE year = ? AND number = ?`, year, number)
    : lastPostedRun(store);
  if (run) return run;
  const message = name
    ? t("There is no run {{name}}.", { name })
    : t("No run has been posted yet. Post one, or name the calculated run.");
  throw new Refusal("not-found", message, "run");
}

/** The named run, or the last posted one. Its figures must be current. */
export function calculatedRun(store: Store, name: string | undefined): Run {
  const run = findRun(store, name);
  if (run.status === "open")
    throw new Refusal(
      "wrong-state",
      t("Run {{name}} has not been calculated. Calculate it first.", { name: run.name }),
    );
  if (run.status === "stale")
    throw new Refusal(
      "wrong-state",
      t("Something has changed since run {{name}} was calculated. Calculate it again.", { name: run.name }),
    );
  return run;
}

/** For what leaves the building: money and accounting entries. */
export function postedRun(store: Store, name: string | undefined): Run {
  const run = findRun(store, name);
  if (run.status !== "posted")
    throw new Refusal("wrong-state", t("Run {{name}} has not been posted. Post it first.", { name: run.name }));
  return run;
}

export const snapshotOf = (store: Store, run: Run): RunSnapshot =>
  JSON.parse(store.value<string>("SELECT snapshot FROM runs WHERE id = ?", run.id));

export function codeNamer(codeNames: RunSnapshot["codeNames"]): (code: string) => string {
  const names: Record<string, string> = { ...builtInNames(), ...codeNames };
  return (code) => names[code] ?? code;
}

/** Codes in the order in which documents list them: the law's first, then the company's own. */
export const codeOrder = (codeNames: RunSnapshot["codeNames"]): string[] => [
  ...Object.keys(builtInNames()),
  ...Object.keys(codeNames),
];
