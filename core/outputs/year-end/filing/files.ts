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
import type { SlipForm } from "../boxes.ts";
import { readBoxes } from "../boxes.ts";
import { transmissionTree } from "../quebec/transmission.ts";
import { dentalCode, readYearSetUp, saveYearSetUp } from "../set-up.ts";
import type { Slip } from "../slip.ts";
import { createSlips, creationState, storedSlips, writeSlip } from "../slips.ts";
import { filingProblems, slipFindings } from "./checks.ts";
import { addressTree, businessTree } from "./identity.ts";
import type { FiledSlip, Submission } from "./submission.ts";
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
  /** 1 for a file of cancelled RL-1s. */
  cancels: number;
  createdOn: CalendarDate;
  filedOn: CalendarDate | null;
}

const COLUMNS = "id, year, form, kind, reference, slips, cancels, createdOn, filedOn";
const TYPES = { original: "O", amended: "A", cancelled: "C" } as const;

/** The files that have been written for the agencies, newest first. */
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
  const { quebec } = submission;
  if (form === "RL-1" && !quebec)
    throw new Refusal("not-found", t("These slips were entered online, so there is no file."), "id");
  const [name, tree] =
    form !== "RL-1"
      ? [`${form}-${year}-${kind}-${reference}`, submissionTree(form, submission, reference)]
      : [reference, transmissionTree(submission, quebec as NonNullable<typeof quebec>)];
  const file = outputFile(`${name}.xml`, "application/xml", await xmlOf(tree));
  return { ...details, file, warnings };
}

/** A file as it is stored: its reference, and for RL-1s their numbers. */
export interface Numbered {
  submission: Submission;
  reference: string;
  lastNumber?: number;
}

/**
 * Stores a file of slips. Until it is filed, the same content gives the same file and reference. `numbered` is asked
 * only for a new file.
 */
export function storeSlipFile({ store, today }: Context, content: Submission, numbered?: () => Numbered): SlipFile {
  const { year, form, kind, slips } = content;
  const cancels = Number(form === "RL-1" && slips[0]?.type === "C");
  const digest = createHash("sha256").update(JSON.stringify(content)).digest("hex");
  const last = store.get<{ id: number; digest: string; filedOn: string | null }>(
    "SELECT id, digest, filedOn FROM slipFiles WHERE year = ? AND form = ? AND kind = ? AND cancels = ? ORDER BY id DESC",
    year,
    form,
    kind,
    cancels,
  );
  const stored = (id: number): SlipFile => store.get(`SELECT ${COLUMNS} FROM slipFiles WHERE id = ?`, id) as SlipFile;
  if (last?.digest === digest && last.filedOn === null) return stored(last.id);
  const { submission, reference, lastNumber }: Numbered = numbered?.() ?? {
    submission: content,
    reference: createHash("sha256").update(`${last?.id} ${digest}`).digest("hex").slice(0, 8).toUpperCase(),
  };
  return stored(
    store.insert("slipFiles", {
      year,
      form,
      kind,
      cancels,
      reference,
      digest,
      lastNumber: lastNumber ?? null,
      slips: slips.length,
      createdOn: today,
      postedOrder: nextPostedOrder(store) - 1,
      deflated: deflateSync(JSON.stringify(submission)),
    }),
  );
}

/** A waiting slip as a file holds it. A cancelled one repeats what was filed. */
export const asFiled = ({ id, province, payrollAccount, content, filed, status }: Slip): FiledSlip => ({
  id,
  province,
  payrollAccount,
  content: status === "cancelled" && filed ? filed : content,
  type: TYPES[status as keyof typeof TYPES],
  was: filed,
  numbers: [],
  replaces: [],
});

/** With nothing waiting: a copy of the last file that was filed, among those that are wanted. */
export function lastFiledCopy(
  { store, record }: Context,
  year: number,
  form: SlipForm,
  isWanted: (file: SlipFile) => boolean,
): WrittenFile {
  const filed = listSlipFiles(store, year).find((file) => file.form === form && file.filedOn && isWanted(file));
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
  if (chosen.length === 0) return lastFiledCopy(context, year, form, (file) => file.kind === (input.kind ?? file.kind));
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
    slips: chosen.map(asFiled),
    quebec: null,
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
