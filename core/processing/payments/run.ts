import { z } from "zod";
import { builtInNames } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import * as field from "../../values/fields.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { Refusal } from "../../values/refusal.ts";
import type { RunType } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";

export const runName = field.matching(
  /^\d{4}-A?\d{1,6}$/,
  () => t("A run is named by year and number, such as 2026-3."),
  (text) => text.trim().toUpperCase(),
);

export const runOptionFields = {
  /**
   * Who is in the run. Null is everyone in a normal run or an advance, and in others everyone who has something keyed.
   */
  employeeIds: z.array(field.id).max(20_000).nullable(),
  /** The earnings, deductions and accumulators that are not selected. */
  leftOut: z.array(field.payCode).max(1000),
  allByCheque: z.boolean(),
  /** For an extra run: posting puts its employees on leave. */
  thenOnLeave: z.boolean(),
  /** The number of a cheque that was written by hand. */
  chequeNumber: field.matching(/^\d{0,12}$/, () => t("A cheque number has up to twelve digits.")),
  reverses: runName.nullable(),
  /** A message for every stub, or an adjustment's reason. */
  message: field.optionalText(200).unwrap(),
};

export type RunOptions = z.output<z.ZodObject<typeof runOptionFields>>;

export const USUAL_OPTIONS: Readonly<RunOptions> = {
  employeeIds: null,
  leftOut: [],
  allByCheque: false,
  thenOnLeave: false,
  chequeNumber: "",
  reverses: null,
  message: "",
};

/** A run's options as they are stored. One that an older run lacks is the usual. */
export const storedRunOptions = z.strictObject(
  Object.fromEntries(
    Object.entries(runOptionFields).map(([key, schema]) => [
      key,
      (schema as z.ZodType).default(USUAL_OPTIONS[key as keyof RunOptions]),
    ]),
  ),
) as unknown as z.ZodType<RunOptions>;

export interface RunPlan extends PayPeriod {
  type: RunType;
  options: RunOptions;
}

export interface Run extends RunPlan {
  id: number;
  /** `2026-3`: the year of the pay date, then the run's number in that year. An adjustment is `2026-A1`. */
  name: string;
  year: number;
  /** `stale` means that something has changed since it was calculated. */
  status: "open" | "calculated" | "stale" | "posted";
  /** An id that changes each time the run is calculated, so that what is posted is what was reviewed. */
  calculation: string | null;
  postedOrder: number | null;
}

const namesByCode = z.record(z.string(), z.string());
const namedPairs = z.array(z.tuple([z.string(), z.string()]));

/** The company as it was when the run was calculated, so that old documents come out the same again. */
export const runSnapshotSchema = z.strictObject({
  company: z.strictObject({ name: z.string(), address: field.address }),
  periodsPerYear: z.int(),
  /** What yearly salaries were divided by, if it was not `periodsPerYear`. */
  salaryPeriods: z.int().optional(),
  /** The key of the stored rate edition, for a run that used one. */
  edition: z.string().nullable(),
  codeNames: namesByCode,
  frenchNames: namesByCode,
  /** The codes of benefits that stubs leave out. */
  unprinted: z.array(z.string()),
  /** The codes of accumulators that count hours, not dollars. */
  inHours: z.array(z.string()),
  accountNames: namedPairs,
  jobNames: namedPairs,
});
export type RunSnapshot = z.output<typeof runSnapshotSchema>;

/** The runs that match. `rest` is the SQL after WHERE. */
export const selectRuns = (store: Store, rest: string, ...parameters: (string | number)[]): Run[] =>
  store
    .all<Omit<Run, "options"> & { options: string }>(
      `SELECT id, name, year, type, status, periodStart, periodEnd, payDate, calculation, postedOrder, options FROM runs WHERE ${rest}`,
      ...parameters,
    )
    .map((row) => ({ ...row, options: readJson(storedRunOptions, row.options) }));

export const unpostedRun = (store: Store): Run | undefined => selectRuns(store, "status <> 'posted'")[0];

export const lastPostedRun = (store: Store): Run | undefined =>
  selectRuns(store, "postedOrder IS NOT NULL AND series = '' ORDER BY postedOrder DESC LIMIT 1")[0];

export const nextRunNumber = (store: Store, year: number, series: "" | "A"): number =>
  store.value(
    "SELECT coalesce(max(number), 0) + 1 FROM runs WHERE year = ? AND series = ? AND status = 'posted'",
    year,
    series,
  );

export const nextPostedOrder = (store: Store): number =>
  store.value("SELECT coalesce(max(postedOrder), 0) + 1 FROM runs");

function findRun(store: Store, name: string | undefined): Run {
  const run = name ? selectRuns(store, "name = ?", name.replace(/(?<=-A?)0+(?=\d)/, ""))[0] : lastPostedRun(store);
  if (run) return run;
  throw new Refusal(
    "not-found",
    name
      ? t("There is no run {{name}}.", { name })
      : t("No run has been posted yet. Post one, or name the calculated run."),
    "run",
  );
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

/** The named run, or the last posted one. It must be posted, as it must for sending money or accounting entries. */
export function postedRun(store: Store, name: string | undefined): Run {
  const run = findRun(store, name);
  if (run.status !== "posted")
    throw new Refusal("wrong-state", t("Run {{name}} has not been posted. Post it first.", { name: run.name }));
  return run;
}

export const snapshotOf = (store: Store, run: Run): RunSnapshot =>
  readJson(runSnapshotSchema, store.value<string>("SELECT snapshot FROM runs WHERE id = ?", run.id));

export function codeNamer(codeNames: RunSnapshot["codeNames"]): (code: string) => string {
  const names: Record<string, string> = { ...builtInNames(), ...codeNames };
  return (code) => names[code] ?? code;
}

/** Codes in the order in which documents list them: the law's first, then the company's own. */
export const codeOrder = (codeNames: RunSnapshot["codeNames"]): string[] => [
  ...Object.keys(builtInNames()),
  ...Object.keys(codeNames),
];
