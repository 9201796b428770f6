import { z } from "zod";
import type { Context, OutputFile, Progress } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { postedRun, runName } from "../../processing/payments/run.ts";
import { noteStep } from "../../processing/payments/send-out-steps.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { isOwnCost } from "../../values/run-types.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { spanOf } from "../reports/span.ts";
import { accrualEntries, wageAccrual } from "./accrual.ts";
import { costsOnly } from "./costs-only.ts";
import { findJournalFormat } from "./formats/all.ts";
import { checkAccounts, encoded, fitsWindows1252 } from "./formats/text.ts";
import { exportedBeforeWarning, recordJournalExport } from "./history.ts";
import type { EntryChoices, JournalEntry } from "./journal.ts";
import { entryName, journalEntries, totalDebits } from "./journal.ts";
import { targetOf } from "./targets.ts";
import { refuseUntranslated, translatedEntries } from "./translate-entries.ts";

export const journalRequest = z.strictObject({
  run: runName.optional(),
  toRun: runName.optional(),
  from: field.date.optional(),
  to: field.date.optional(),
  /** A built-in format, or the name of a saved layout. */
  format: field.requiredText(60).default("csv"),
  combined: field.flag(),
  benefits: field.oneOf(["split", "home"]).default("split"),
  transactionCode: field.optionalText(20),
  fiscalPeriod: field.optionalText(20),
  /** In place of runs: the accrual of wages at this day, with its reversal. */
  accrualOn: field.date.optional(),
});
type JournalRequest = z.output<typeof journalRequest>;

interface Chosen {
  runs: Run[];
  whole: JournalEntry[];
  fileStem: string;
}

function ofRuns(store: Store, request: JournalRequest, choices: EntryChoices, progress: Progress): Chosen {
  if (request.run !== undefined) postedRun(store, request.run);
  const span = spanOf(store, request);
  const runs = span.runs.filter(isOwnCost);
  if (runs.length === 0)
    throw new Refusal(
      "not-found",
      span.runs.length > 0
        ? t("Opening balances do not post, so there is no entry.")
        : t("No run was paid in those dates."),
    );
  return {
    runs,
    whole: journalEntries(store, runs, choices, progress),
    fileStem: span.heading(t("Journal entry")).fileStem,
  };
}

function ofAccrual(store: Store, date: CalendarDate, choices: EntryChoices): Chosen {
  const terms = wageAccrual.read(store);
  if (!terms.account)
    throw new Refusal("wrong-state", t("Choose the account for accrued wages first, under Banking, Journal."));
  const { entries } = accrualEntries(store, date, terms, choices);
  if (entries.length === 0)
    throw new Refusal(
      "not-found",
      t("No wages were earned and unpaid on {{date}}.", { date: formatDate(date) }),
      "accrualOn",
    );
  return { runs: [], whole: entries, fileStem: `${t("Month-end accrual")} ${date}` };
}

function prepare({ store, progress }: Context, request: JournalRequest) {
  const format = findJournalFormat(store, request.format);
  const target = targetOf(format.key).read(store);
  const byJob = format.jobs === "always" || (format.jobs === "translated" && target.jobs.length > 0);
  const choices = { ...request, byJob, byEmployee: format.byEmployee };
  const { runs, whole, fileStem } = request.accrualOn
    ? ofAccrual(store, request.accrualOn, choices)
    : ofRuns(store, request, choices, progress);
  const unbalanced = whole.find(({ lines }) => sumOf(lines, ({ amount }) => amount) !== 0);
  if (unbalanced)
    throw new Refusal(
      "wrong-state",
      t("The entry of run {{name}} does not balance, so the payroll is damaged. Verify it under Utilities.", {
        name: entryName(unbalanced),
      }),
    );
  const { entries, untranslated } = translatedEntries(
    format.costsOnly ? costsOnly(store, whole) : whole,
    format,
    target,
  );
  const lines = entries.flatMap((entry) => entry.lines);
  const encoding = (format.settings.includes("encoding") && target.encoding) || format.encoding;

  function write(): string {
    refuseUntranslated(format, untranslated);
    const journal = {
      store,
      entries,
      target,
      transactionCode: request.transactionCode,
      fiscalPeriod: request.fiscalPeriod,
    };
    if (encoding === "windows-1252")
      checkAccounts(journal, fitsWindows1252, t("This file's character set lacks a letter of an account."));
    // A ledger is given the same file whoever exports it.
    return inLanguage("en", () => format.write(journal));
  }
  return {
    format,
    runs,
    encoding,
    untranslated,
    write,
    fileName: `${safeFileName(format.fileName || fileStem)}.${format.extension}`,
    summary: {
      entries: entries.length,
      lines: lines.length,
      debits: totalDebits(lines),
      warning: exportedBeforeWarning(store, runs),
    },
  };
}

const LINES_PREVIEWED = 12;

/** What exporting would give, or why it would be refused. Nothing is recorded. */
export function previewJournal(context: Context, request: JournalRequest) {
  const { runs, summary, untranslated, write } = prepare(context, request);
  const known = { ...summary, runs: runs.map(({ name }) => name), untranslated };
  try {
    return {
      ...known,
      problem: null,
      beginning: write()
        .replace(/^\ufeff/, "")
        .split("\r\n", LINES_PREVIEWED)
        .join("\n"),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...known, problem: error.message, beginning: "" };
  }
}

export function exportJournal(context: Context, request: JournalRequest): OutputFile & { warning: string | null } {
  const { format, runs, encoding, fileName, summary, write } = prepare(context, request);
  const bytes = encoded(write(), encoding);
  const { lines, debits, warning } = summary;
  if (runs.length > 0)
    recordJournalExport(
      context.store,
      { exportedOn: context.today, format: format.name, fileName, lines, debits },
      runs,
    );
  for (const run of runs) noteStep(context, run, "journal");
  context.record({
    subject: `journal ${request.accrualOn ? `accrual ${request.accrualOn}` : entryName({ runs })}`,
    after: { format: format.name, debits, again: warning !== null },
  });
  return { ...outputFile(fileName, format.extension === "csv" ? "text/csv" : "text/plain", bytes), warning };
}
