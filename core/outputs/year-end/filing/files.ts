import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import { madeBefore } from "../../../administration/backups/sent.ts";
import type { Context } from "../../../platform/commands/command.ts";
import { outputFile } from "../../../platform/commands/command.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readJson } from "../../../platform/store/stored-json.ts";
import { aboutPerson, createCutter, passFindings, warningIf } from "../../../platform/xml/findings.ts";
import { xmlOf } from "../../../platform/xml/xml.ts";
import { nextPostedOrder } from "../../../processing/payments/run.ts";
import { readCompany } from "../../../records/company/company.ts";
import { filingContact, givenContactSchema, saveGivenContact } from "../../../records/company/contact.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import * as field from "../../../values/fields.ts";
import { Refusal, refuseProblems } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { readBoxes } from "../boxes.ts";
import { dentalCode, readYearSetUp, saveYearSetUp } from "../set-up.ts";
import type { Slip } from "../slip.ts";
import { createSlips, creationState, storedSlips, writeSlip } from "../slips.ts";
import { filingProblems, slipFindings } from "./checks.ts";
import { addressTree, businessTree } from "./identity.ts";
import type { Submission } from "./submission.ts";
import { submissionSchema, submissionTree } from "./submission.ts";
export const exportSlipsSchema = z.strictObject({
  year: field.year,
  form: field.oneOf(["T4", "T4A"]).default("T4"),
  /** Originals and amendments go in separate files. Null is whichever are waiting, originals first. */
  kind: field.orNull(field.oneOf(["original", "amended"])),
  note: field.optionalText(1309),
  contact: givenContactSchema,
  dentalCode: field.orNull(dentalCode),
});

export interface SlipFile extends Pick<Submission, "year" | "form" | "kind"> {
  id: number;
  reference: string;
  slips: number;
  createdOn: CalendarDate;
  filedOn: CalendarDate | null;
}

const COLUMNS = "id, year, form, kind, reference, slips, createdOn, filedOn";
const TYPES = { original: "O", amended: "A", cancelled: "C" } as const;

/** The files that have been written for the CRA, newest first. */
export const listSlipFiles = (store: Store, year: number): SlipFile[] =>
  store.all(`SELECT ${COLUMNS} FROM slipFiles WHERE year = ? ORDER BY id DESC`, year);

export interface WrittenFile {
  details: SlipFile;
  submission: Submission;
  warnings: string[];
}

export function readSlipFile(store: Store, id: number): WrittenFile {
  const row = store.get<SlipFile & { deflated: Buffer }>(`SELECT ${COLUMNS}, deflated FROM slipFiles WHERE id = ?`, id);
  if (!row) throw new Refusal("not-found", t("There is no such file."), "id");
  const { deflated, ...details } = row;
  return { details, submission: readJson(submissionSchema, inflateSync(deflated).toString()), warnings: [] };
}

export async function finishSlipFile({ details, submission, warnings }: WrittenFile) {
  const { form, year, kind, reference } = details;
  const file = outputFile(
    `${form}-${year}-${kind}-${reference}.xml`,
    "application/xml",
    await xmlOf(submissionTree(submission, reference)),
  );
  return { ...details, file, warnings };
}

/** Stores a file of slips. Until it is filed, the same content gives the same file and reference. */
function storeSlipFile({ store, today }: Context, submission: Submission): SlipFile {
  const { year, form, kind, slips } = submission;
  const json = JSON.stringify(submission);
  const digest = createHash("sha256").update(json).digest("hex");
  const last = store.get<{ id: number; digest: string; filedOn: string | null }>(
    "SELECT id, digest, filedOn FROM slipFiles WHERE year = ? AND form = ? AND kind = ? ORDER BY id DESC",
    year,
    form,
    kind,
  );
  const reference = createHash("sha256").update(`${last?.id} ${digest}`).digest("hex").slice(0, 8).toUpperCase();
  const id =
    last?.digest === digest && last.filedOn === null
      ? last.id
      : store.insert("slipFiles", {
          year,
          form,
          kind,
          reference,
          digest,
          slips: slips.length,
          createdOn: today,
          postedOrder: nextPostedOrder(store) - 1,
          deflated: deflateSync(json),
        });
  return store.get(`SELECT ${COLUMNS} FROM slipFiles WHERE id = ?`, id) as SlipFile;
}

/** Brings the slips up to date, checks them, and writes those that are waiting. It does not lock them: `markFiled` does. */
export function exportSlips(context: Context, input: z.output<typeof exportSlipsSchema>): WrittenFile {
  const { store, record } = context;
  const { year, form } = input;
  const { version: _version, ...contact } = saveGivenContact(context, input.contact);
  const setUp = readYearSetUp(store, year);
  if (input.dentalCode && input.dentalCode !== setUp.dentalCode)
    saveYearSetUp(context, { ...setUp, dentalCode: input.dentalCode });
  if (creationState(store, year) !== "current") createSlips(context, year);
  const slips = storedSlips(store, year).filter((slip) => slip.form === form);
  const waiting = {
    original: slips.filter(({ status }) => status === "original"),
    amended: slips.filter(({ status }) => status === "amended" || status === "cancelled"),
  };
  const kind = input.kind ?? (waiting.original.length > 0 ? "original" : "amended");
  const chosen = waiting[kind];
  if (chosen.length === 0) {
    const filed = listSlipFiles(store, year).find(
      (file) => file.form === form && file.filedOn && file.kind === (input.kind ?? file.kind),
    );
    if (!filed)
      throw new Refusal(
        "not-found",
        t("There are no {{form}} slips to file for {{year}}. Slips go by pay date.", { form, year }),
        "year",
      );
    record({ subject: `${form} file ${filed.reference}`, after: { copy: true } });
    return {
      ...readSlipFile(store, filed.id),
      warnings: [t("Nothing has changed since the last filing. This is a copy of that file: do not send it again.")],
    };
  }
  refuseProblems(filingProblems(filingContact.read(store), chosen));
  const { name, address, payrollAccount } = readCompany(store);
  const { cut, findings } = createCutter();
  businessTree(name, cut);
  addressTree(address, "", cut);
  const boxes = readBoxes();
  const warnings = passFindings([
    ...chosen.flatMap((slip) =>
      slipFindings(slip, boxes).map((finding) => ({ ...finding, message: aboutPerson(slip.content, finding.message) })),
    ),
    ...findings,
    ...warningIf(kind === "original" && waiting.amended.length > 0, () =>
      t("Amended or cancelled slips are waiting too. They go in a file of their own."),
    ),
  ]);
  const submission: Submission = {
    year,
    form,
    kind,
    contact,
    note: kind === "amended" ? input.note : "",
    company: { name, address, payrollAccount },
    slips: chosen.map(({ id, province, payrollAccount, content, filed, status }) => ({
      id,
      province,
      payrollAccount,
      content: status === "cancelled" && filed ? filed : content,
      type: TYPES[status as keyof typeof TYPES],
      was: filed,
    })),
  };
  const details = storeSlipFile(context, submission);
  record({ subject: `${form} file ${details.reference}`, after: details });
  return { details, submission, warnings: [...madeBefore(store, "slips", `${form} ${year}`), ...warnings] };
}

/** Locks the slips as this file has them, whatever has changed since it was written; or undoes that. */
export function markFiled({ store, record, today }: Context, { id, filed }: { id: number; filed: boolean }): SlipFile {
  const { details, submission } = readSlipFile(store, id);
  if (filed === (details.filedOn !== null)) return details;
  const slips = new Map(storedSlips(store, details.year).map((slip) => [slip.id, slip]));
  for (const { id: slipId, type, content, was } of submission.slips) {
    const slip = slips.get(slipId) as Slip;
    const sent = type === "C" ? null : content;
    if (!isDeepStrictEqual(slip.filed, filed ? was : sent))
      throw new Refusal(
        "wrong-state",
        t("Some of these slips are in another file that is marked as filed. Undo that first."),
      );
    writeSlip(store, { ...slip, filed: filed ? sent : was });
  }
  const after = { ...details, filedOn: filed ? today : null };
  store.update("slipFiles", { filedOn: after.filedOn }, { id });
  record({ subject: `${details.form} file ${details.reference}`, before: details, after });
  return after;
}
