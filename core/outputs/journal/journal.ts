import type { Progress } from "../../platform/commands/command.ts";
import type { Column } from "../../platform/documents/report.ts";
import { column } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { codeNamer, snapshotOf } from "../../processing/payments/run.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import type { GlLayout } from "../../values/gl-code.ts";
import type { Cents } from "../../values/money.ts";
import { cents, sumOf } from "../../values/money.ts";
import { isOwnCost } from "../../values/run-types.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { inDepartment } from "./account-parts.ts";

export interface JournalLine {
  /** `cost` is what pay lines debit, and `owed` what they credit. In a reversal the signs are the other way round. */
  side: "cost" | "owed";
  account: string;
  description: string;
  /** These four are blank unless the entry is kept apart by them. */
  department: string;
  code: string;
  job: string;
  employee: string;
  employeeId: number;
  /** The amount, with debits positive. */
  amount: Cents;
  ticks: number;
}

export interface JournalEntry {
  runs: Run[];
  /** The last run of the entry, which gives it its date and its number. */
  last: Run;
  lines: JournalLine[];
}

export interface EntryChoices {
  /** One entry for all the runs, in place of one for each. */
  combined?: boolean;
  /** `home` charges the employer's costs to each employee's own department, wherever they worked. */
  benefits?: "split" | "home";
  byCode?: boolean;
  byJob?: boolean;
  byEmployee?: boolean;
}

/** Adds up lines with the same key, and drops those that come to nothing. */
export function merged<Line extends Pick<JournalLine, "amount" | "ticks">>(
  lines: readonly Line[],
  keyOf: (line: Line) => string[],
): Line[] {
  const sums = new Map<string, Line>();
  for (const line of lines) {
    const key = keyOf(line).join("\n");
    const sum = sums.get(key);
    sums.set(key, sum ? { ...sum, amount: cents(sum.amount + line.amount), ticks: sum.ticks + line.ticks } : line);
  }
  return [...sums.values()].filter(({ amount }) => amount !== 0);
}

function linesOfRun(
  store: Store,
  run: Run,
  layout: GlLayout,
  { benefits, byCode, byJob, byEmployee }: EntryChoices,
): JournalLine[] {
  const { accountNames, codeNames } = snapshotOf(store, run);
  const [names, nameOfCode] = [new Map(accountNames), codeNamer(codeNames)];
  const movedHome = benefits === "home" ? "role <> 'earning'" : "0";
  const select = (side: string, account: string, own: string): string =>
    `SELECT '${side}' AS side, ${account} AS account, ${byCode ? "code" : "''"} AS code,
       ${byEmployee ? "number AS employee, employeeId" : "'' AS employee, 0 AS employeeId"}, ${own}
     FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND ${account} IS NOT NULL GROUP BY 2, 3, 4, 6, 7, 8`;
  const costs = `iif(${movedHome}, payments.department, lines.department) AS department, ${byJob ? "coalesce(job, '')" : "''"} AS job,
    ${movedHome} AS moved, sum(amount) AS amount, sum(ticks * (role = 'earning')) AS ticks`;
  const sql = `${select("cost", "debit", costs)} UNION ALL ${select("owed", "credit", "'', '', 0, -sum(amount), 0")}`;
  return store
    .all<Omit<JournalLine, "description"> & { moved: 0 | 1 }>(sql, run.id, run.id)
    .map(({ moved, ...line }) => ({
      ...line,
      account: moved ? inDepartment(layout, line.account, line.department) : line.account,
      description: names.get(line.account) ?? "",
      code: line.code && nameOfCode(line.code),
    }));
}

const APART_BY = ["account", "department", "code", "job", "employee", "side"] as const;

function debitsFirst(a: JournalLine, b: JournalLine): number {
  const differing = APART_BY.find((key) => a[key] !== b[key]);
  return Math.sign(b.amount) - Math.sign(a.amount) || (differing ? compareNaturally(a[differing], b[differing]) : 0);
}

/** The journal entries of some runs. Costs are separated by department; what is owed is one figure an account. */
export function journalEntries(
  store: Store,
  allRuns: readonly Run[],
  choices: EntryChoices,
  progress?: Progress,
): JournalEntry[] {
  const layout = glLayout.read(store);
  const runs = allRuns.filter(isOwnCost);
  return (choices.combined ? [runs] : runs.map((run) => [run])).flatMap((own) => {
    const lines = merged(
      own.flatMap((run) => {
        progress?.(runs.indexOf(run), runs.length);
        return linesOfRun(store, run, layout, choices);
      }),
      (line) => APART_BY.map((key) => line[key]),
    ).sort(debitsFirst);
    const last = own.toSorted((a, b) => a.payDate.localeCompare(b.payDate)).at(-1);
    return last && lines.length > 0 ? { runs: own, last, lines } : [];
  });
}

export const entryName = ({ runs }: Pick<JournalEntry, "runs">): string =>
  runs.length > 1
    ? t("{{start}} to {{end}}", { start: runs[0]?.name ?? "", end: runs.at(-1)?.name ?? "" })
    : (runs[0]?.name ?? "");

export const debitAndCredit = (amount: Cents) => ({
  debit: amount > 0 ? amount : null,
  credit: amount < 0 ? -amount : null,
});

export const totalDebits = (lines: readonly { amount: Cents }[]): Cents =>
  sumOf(lines, ({ amount }) => Math.max(0, amount));

export const journalColumns = (): Column[] => [
  column("account", t("Account"), "text"),
  column("description", t("Description"), "text"),
  column("debit", t("Debit")),
  column("credit", t("Credit")),
  column("department", t("Department"), "text"),
  column("date", t("Date"), "date"),
  column("run", t("Run"), "text"),
];
