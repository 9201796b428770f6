import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import type { Finding } from "../../platform/xml/findings.ts";
import { aboutPerson, passFindings, warningIf } from "../../platform/xml/findings.ts";
import { nextPostedOrder } from "../../processing/payments/run.ts";
import { givenContactSchema, saveGivenContact } from "../../records/company/contact.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BlockEdits } from "./blocks.ts";
import { serialNumber } from "./blocks.ts";
import { deleteRoe, editDraft, newRoeSchema, requireStatus, roeSubject, startRoe } from "./drafts.ts";
import { extractOf } from "./extract.ts";
import type { IssuedRoe } from "./records.ts";
import { describeRoe, earlierRoe, historyOf, isOutOfDate, readRoeRow, writeRoe } from "./records.ts";
import type { RoeTerms } from "./set-up.ts";

const MOST_RECORDS = 1200;
const ADVISED_BYTES = 2 ** 20;

export const exportRoesSchema = z.strictObject({
  ids: z
    .array(field.id)
    .min(1, { error: () => t("Choose at least one record.") })
    .max(MOST_RECORDS, {
      error: () => t("ROE Web takes {{most}} records in a file. Write them in parts.", { most: MOST_RECORDS }),
    }),
});

export const issueRoesSchema = newRoeSchema.omit({ employeeId: true }).extend({
  employeeIds: exportRoesSchema.shape.ids,
  recallDate: field.orNull(field.date),
  comment: field.optionalText(160),
  amends: serialNumber,
  contact: givenContactSchema,
});

interface Issued {
  ids: number[];
  records: IssuedRoe[];
  warnings: string[];
  fileName: string;
}

/**
 * Checks the drafts, writes their file, and stores each as issued. A record that was issued before is written again as
 * it was.
 */
export function exportRoes(context: Context, terms: RoeTerms, wanted: readonly number[]): Issued {
  const { store, record, today, progress } = context;
  const ids = [...new Set(wanted)];
  const findings: Finding[] = [];
  const records = ids.map((id, index) => {
    progress(index, ids.length);
    const row = requireStatus(readRoeRow(store, id), "draft", "issued");
    const { blocks, calculated, sources, separation, contact, ...roe } = describeRoe(context, terms, row);
    const own = [
      ...roe.findings,
      ...warningIf(row.issued, () =>
        t("This record was issued before, and is written again as it was. Do not submit it twice."),
      ),
    ];
    findings.push(...own.map((finding) => ({ ...finding, message: aboutPerson(blocks, finding.message) })));
    const issued = { blocks, calculated, sources, separation, contact };
    record({ subject: roeSubject(store, row), after: row.issued ? { copy: true } : blocks });
    if (row.issued) return issued;
    writeRoe(store, {
      ...row,
      status: "issued",
      issuedOn: today,
      issued,
      history: historyOf(calculated),
      postedOrder: nextPostedOrder(store) - 1,
    });
    if (row.replaces !== null) writeRoe(store, { ...readRoeRow(store, row.replaces), status: "replaced" });
    return issued;
  });
  return { ids, records, warnings: passFindings(findings), fileName: `ROE${today.replaceAll("-", "")}N${ids[0]}.BLK` };
}

/** Starts and issues records in one step. Asking again for a record that nothing has changed gives that record. */
export function issueRoes(context: Context, terms: RoeTerms, input: z.output<typeof issueRoesSchema>): Issued {
  const { store } = context;
  const { employeeIds, reason, lastDay, recallDate, comment, amends } = input;
  refuseProblems(
    problemIf(
      amends !== "" && employeeIds.length > 1,
      "amends",
      t("A serial number belongs to one employee's record."),
    ),
  );
  saveGivenContact(context, input.contact);
  const notes: string[] = [];
  const ids = [...new Set(employeeIds)].map((employeeId) => {
    const given: BlockEdits = {
      ...(recallDate ? { recall: "Y", recallDate } : {}),
      ...(comment ? { comment } : {}),
      ...(amends ? { amends } : {}),
    };
    const draft = editDraft(context, startRoe(context, terms, { employeeId, reason, lastDay }), given);
    const { blocks, contact } = describeRoe(context, terms, draft);
    const earlier = draft.replaces === null ? earlierRoe(store, draft) : readRoeRow(store, draft.replaces);
    if (!earlier?.issued) return draft.id;
    const values = { date: formatDate(earlier.lastDay) };
    if (draft.replaces === null)
      notes.push(aboutPerson(blocks, t("An earlier record runs to {{date}}, so this one starts after it.", values)));
    if (isOutOfDate(store, terms, earlier))
      notes.push(
        aboutPerson(
          blocks,
          t("The earlier record, to {{date}}, is out of date: pay has been posted since it was issued.", values),
        ),
      );
    const isSame = isDeepStrictEqual(
      [{ ...blocks, amends }, contact],
      [{ ...earlier.issued.blocks, amends: amends && earlier.issued.blocks.amends }, earlier.issued.contact],
    );
    if (!isSame) return draft.id;
    deleteRoe(context, draft.id);
    return earlier.id;
  });
  const issued = exportRoes(context, terms, ids);
  return { ...issued, warnings: [...notes, ...issued.warnings] };
}

export async function finishRoeFile({ ids, records, warnings, fileName }: Issued) {
  const content = await extractOf(records);
  const tooLarge =
    content.length > ADVISED_BYTES
      ? [t("The file is over the 1 MB that ROE Web advises. If it is refused, write the records in parts.")]
      : [];
  return { ids, file: outputFile(fileName, "application/xml", content), warnings: [...warnings, ...tooLarge] };
}
