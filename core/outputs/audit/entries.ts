import { z } from "zod";
import type { Change } from "../../platform/commands/command.ts";
import { isRunDigest, readRunDigests } from "../../platform/commands/run-digests.ts";
import type { Store } from "../../platform/store/store.ts";
import { postedRun, runName } from "../../processing/payments/run.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import * as field from "../../values/fields.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Difference } from "./differences.ts";
import { differencesOf } from "./differences.ts";
import { subjectLabel } from "./labels.ts";
import { actionInWords, subjectInWords } from "./wording.ts";

export const auditKindNames = () => ({
  employees: t("Employees"),
  hours: t("Hours"),
  runs: t("Pay runs and adjustments"),
  imports: t("Imports"),
  outputs: t("Exports, printing and banking"),
  access: t("Users, sign-ins and refusals"),
  company: t("Company set-up"),
});
export type AuditKind = keyof ReturnType<typeof auditKindNames>;

const KINDS: [AuditKind, RegExp][] = [
  ["access", /^(access|users)\./],
  ["employees", /^(employees|groups)\./],
  ["hours", /^hours\./],
  ["imports", /^imports\./],
  ["runs", /^(runs|totals|eiHistory|backPay)\./],
  [
    "outputs",
    /^(exports|backups|reconciliation|remittances\.(record|delete)|payroll\.copy|cheques\.(print|reprint|restart)|stubs\.separate|reports\.(render|pack))|\.(export|file|send)/,
  ],
];
const kindOf = (command: string): AuditKind => KINDS.find(([, pattern]) => pattern.test(command))?.[0] ?? "company";

const auditKind = field.oneOf(Object.keys(auditKindNames()) as AuditKind[]);

export const auditFilter = {
  from: field.date.optional(),
  to: field.date.optional(),
  /** What was done from the posting of the run before, up to the posting of this one or of `toRun`. */
  run: runName.optional(),
  toRun: runName.optional(),
  employee: z.string().trim().max(20).optional(),
  user: z.string().trim().max(60).optional(),
  kind: auditKind.optional(),
  kinds: z.array(auditKind).optional(),
};
export type AuditFilter = z.output<z.ZodObject<typeof auditFilter>>;

export interface AuditedChange {
  entry: number;
  /** When it was done, in the computer's time zone. */
  at: string;
  user: string;
  command: string;
  /** The command in the language in use. */
  action: string;
  kind: AuditKind;
  /** The run that was next to be posted. */
  run: string;
  subject: string;
  /** The subject in the language in use. */
  about: string;
  /** The subject in plainer words, for the window and for paper. */
  heading: string;
  employee: string | null;
  differences: Difference[];
}

function localTime(instant: string): string {
  const moment = new Date(instant);
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace("T", " ");
}

/** The entries in which runs were posted, oldest first, and last the run that is yet to be. */
const postings = (store: Store): { id: number; run: string }[] => [
  ...readRunDigests(store).filter(({ run }) => !run.includes("A")),
  { id: Number.MAX_SAFE_INTEGER, run: nextRun(store).name },
];

/** The changes that meet the filter, newest first. */
export function* auditedChanges(
  store: Store,
  { from, to, run, toRun = run, employee, user, kind, kinds = kind && [kind] }: AuditFilter,
): Generator<AuditedChange> {
  const posted = postings(store);
  // An adjustment has no stretch of its own.
  const placeOf = (name: string): number => {
    const place = posted.findIndex((each) => each.run === name);
    if (place < 0) postedRun(store, name);
    return place;
  };
  const [after, upTo] = [
    run ? (posted[placeOf(run) - 1]?.id ?? 0) : 0,
    posted[toRun ? placeOf(toRun) : posted.length - 1]?.id ?? 0,
  ];
  const entries = store.statement("SELECT * FROM audit WHERE id > ? AND id <= ? ORDER BY id DESC").iterate(after, upTo);
  for (const entry of entries as Iterable<{ id: number; at: string; user: string; command: string; changes: string }>) {
    const at = localTime(entry.at);
    if (
      (from && at < from) ||
      (to && at.slice(0, 10) > to) ||
      (user && fold(user) !== fold(entry.user)) ||
      (kinds && !kinds.includes(kindOf(entry.command)))
    )
      continue;
    const shared = {
      entry: entry.id,
      at,
      user: entry.user,
      command: entry.command,
      action: actionInWords(entry.command),
      kind: kindOf(entry.command),
      run: posted.find(({ id }) => id >= entry.id)?.run ?? "",
    };
    for (const { subject, before, after: now } of (JSON.parse(entry.changes) as Change[])
      .filter((change) => !isRunDigest(change))
      .reverse()) {
      const number = /^(?:employee|hours) (\S+)/.exec(subject)?.[1] ?? null;
      if (!employee || number?.toLowerCase() === employee.toLowerCase())
        yield {
          ...shared,
          subject,
          about: subjectInWords(subject),
          heading: subjectLabel(subject) ?? subjectInWords(subject),
          employee: number,
          differences: differencesOf(before, now),
        };
    }
  }
}
