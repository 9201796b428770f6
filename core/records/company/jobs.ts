import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { isMentioned } from "./mentions.ts";

const cleanCode = (text: string): string => text.replace(/\s/g, "").toUpperCase();
const codeMessage = (): string =>
  t("A job is up to 20 letters and digits. Add /PHASE for a phase, and /PHASE/SUB for a sub-phase.");

export const jobCode = field.matching(/^[\w.-]{1,20}(\/[\w.-]{1,20}){0,2}$/, codeMessage, cleanCode);
export const optionalJob = field.matching(/^.{0,62}$/, codeMessage, cleanCode).default("");

export const jobSchema = z.strictObject({
  code: jobCode,
  name: field.requiredText(60),
  /** The burden, as a percent of wages. Null takes the phase's, then the job's. */
  burden: field.orNull(field.decimal("0", "99.99")),
  retired: field.flag(),
  version: z.int().default(0),
});

export type Job = z.output<typeof jobSchema>;

export const listJobs = (store: Store): Job[] =>
  store
    .all<Job>("SELECT * FROM jobs")
    .map((job) => ({ ...job, retired: Boolean(job.retired) }))
    .sort((a, b) => compareNaturally(a.code.replaceAll("/", " "), b.code.replaceAll("/", " ")));

export const readJobs = (store: Store): Map<string, Job> => new Map(listJobs(store).map((job) => [job.code, job]));

const parentOf = (code: string): string => code.slice(0, Math.max(0, code.lastIndexOf("/")));

/** The sub-phase, its phase and its job, as far as they go. */
export function lineageOf(jobs: ReadonlyMap<string, Job>, code: string): Job[] {
  const job = jobs.get(code);
  return job ? [job, ...lineageOf(jobs, parentOf(code))] : [];
}

export const isJobInSetUp = (store: Store, code: string): boolean =>
  isMentioned(store, "job", code) ||
  store.get("SELECT 1 FROM keyedLines WHERE runId IS NULL AND job = ?", code) !== undefined;

export const jobWithParts = (store: Store, code: string): string[] =>
  listJobs(store).flatMap((job) => (`${job.code}/`.startsWith(`${code}/`) ? job.code : []));

export const jobStillUsed = (code: string): string =>
  t("An employee's distribution or an entered line still uses {{code}}. Change that first.", { code });

export function saveJob({ store, record, require }: Context, job: Job): Job {
  const jobs = readJobs(store);
  const { code } = job;
  const before = jobs.get(code);
  require(before ? "accounts.change" : "accounts.add");
  if (before && job.version === 0)
    throw new Refusal(
      "invalid",
      t("The code {{code}} is taken by {{name}}. Use another.", { code, name: before.name }),
      "code",
    );
  checkVersion(before?.version ?? 0, job.version);
  if (parentOf(code) && !jobs.has(parentOf(code)))
    throw new Refusal(
      "invalid",
      t("There is no {{code}} for this to be part of. Add that first.", { code: parentOf(code) }),
      "code",
    );
  const used = job.retired && jobWithParts(store, code).find((each) => isJobInSetUp(store, each));
  if (used) throw new Refusal("invalid", jobStillUsed(used), "retired");
  const after = { ...job, version: job.version + 1 };
  store.run(
    "REPLACE INTO jobs VALUES (?, ?, ?, ?, ?)",
    code,
    after.name,
    after.burden,
    Number(after.retired),
    after.version,
  );
  record({ subject: `job ${code}`, before, after });
  return after;
}
