import { z } from "zod";
import { command, reading, sessionCommand } from "../../platform/commands/command.ts";
import { findGlAccount } from "../../records/company/gl-accounts.ts";
import * as field from "../../values/fields.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { wageAccrual } from "./accrual.ts";
import { exportJournal, journalRequest, previewJournal } from "./export.ts";
import { findJournalFormat, journalFormats } from "./formats/all.ts";
import { listJournalExports } from "./history.ts";
import { SOURCES } from "./layouts/dictionary.ts";
import { readGrandMasterDefinition } from "./layouts/grandmaster.ts";
import { deleteLayout, journalLayouts, saveLayout } from "./layouts/layout.ts";
import { targetOf, targetSchema } from "./targets.ts";

const format = field.requiredText(60);
const SET_UP = { privilege: "company.change", effect: "change-other" } as const;

export const journalCommands = {
  "journal.export": command({
    input: journalRequest,
    privilege: "journal",
    effect: "change-other",
    handle: exportJournal,
  }),
  "journal.preview": command({ input: journalRequest, privilege: "journal", effect: "read", handle: previewJournal }),
  "journal.accrual": reading("journal", wageAccrual.read),
  "journal.saveAccrual": command({
    input: wageAccrual.schema,
    privilege: "journal",
    effect: "change-other",
    handle(context, terms) {
      refuseProblems(
        problemIf(
          !findGlAccount(context.store, terms.account),
          "account",
          t("Choose an account from the chart. Add one under Company if need be."),
        ),
      );
      return wageAccrual.save(context, terms);
    },
  }),
  "journal.exports": reading("journal", listJournalExports),
  "journal.formats": reading("company.view", (store) =>
    journalFormats(store).map(({ name, title, settings, jobs, byName = false, advice = null }) => ({
      name,
      title,
      settings,
      byName,
      takesJobs: jobs !== "never",
      advice,
    })),
  ),
  "journal.target": command({
    input: z.strictObject({ format }),
    privilege: "company.view",
    effect: "read",
    handle: ({ store }, input) => ({
      ...targetOf(findJournalFormat(store, input.format).key).read(store),
      format: input.format,
    }),
  }),
  "journal.saveTarget": command({
    input: targetSchema.extend({ format }),
    ...SET_UP,
    handle: (context, { format: name, ...target }) => ({
      ...targetOf(findJournalFormat(context.store, name).key).save(context, target),
      format: name,
    }),
  }),
  "journal.layouts": reading("company.view", journalLayouts.list),
  "journal.saveLayout": command({ input: journalLayouts.schema, ...SET_UP, handle: saveLayout }),
  "journal.deleteLayout": command({ input: z.strictObject({ id: field.id }), ...SET_UP, handle: deleteLayout }),
  "journal.dictionary": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: () =>
      Object.entries(SOURCES).map(([name, { width, kind, ofFile = false }]) => ({
        name,
        width,
        isAmount: kind === "amount",
        inHeader: ofFile,
      })),
  }),
  /** Gives a layout for `journal.saveLayout`. */
  "journal.readDefinition": sessionCommand({
    onlyReads: true,
    input: z.strictObject({
      definition: z.string().max(100_000, { error: () => t("Paste only the sections of one format.") }),
    }),
    handle: (_session, { definition }) => readGrandMasterDefinition(definition),
  }),
};
