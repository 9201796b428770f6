import type { z } from "zod";
import { forgottenNumbers, madeBefore } from "../../../administration/backups/sent.ts";
import type { Context } from "../../../platform/commands/command.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Finding } from "../../../platform/xml/findings.ts";
import { aboutPerson, createCutter, errorIf, passFindings, warningIf } from "../../../platform/xml/findings.ts";
import { readCompany } from "../../../records/company/company.ts";
import { filingContact } from "../../../records/company/contact.ts";
import * as field from "../../../values/fields.ts";
import { formatAmount } from "../../../values/money.ts";
import { problemIf, Refusal, refuseProblems } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { quebecAccountOf } from "../../remittances/statements.ts";
import type { Box } from "../boxes.ts";
import { boxesOf, readBoxes } from "../boxes.ts";
import { slipFindings } from "../filing/checks.ts";
import type { Numbered, SlipFile, WrittenFile } from "../filing/files.ts";
import { asFiled, lastFiledCopy, listSlipFiles, markFiled, readSlipFile, storeSlipFile } from "../filing/files.ts";
import type { FiledSlip, Submission } from "../filing/submission.ts";
import type { Slip } from "../slip.ts";
import { createSlips, creationState, storedSlips } from "../slips.ts";
import { rl1SheetsOf, slipNumberOf, uncodedPartOfO } from "./codes.ts";
import type { FilingNumbers, QuebecSetUp } from "./set-up.ts";
import { filingNumbersSchema, missingNumbers, readQuebecSetUp, saveQuebecSetUp } from "./set-up.ts";
import { quebecAddressTree, quebecPersonTree, SCHEMA_YEARS } from "./transmission.ts";

const KINDS = ["original", "amended", "cancelled"] as const;
const LAST_SERIAL = 99_999_999;

export const exportRl1Schema = filingNumbersSchema.extend({
  year: field.year,
  /** Each kind goes in a file of its own. Null is whichever are waiting, in this order. */
  kind: field.orNull(field.oneOf(KINDS)),
});

const filedRl1s = (store: Store, year: number): Submission[] =>
  listSlipFiles(store, year)
    .filter(({ form, filedOn }) => form === "RL-1" && filedOn)
    .reverse()
    .map(({ id }) => readSlipFile(store, id).submission);

/** Each slip as it was last filed, with its numbers. */
export const lastFilings = (store: Store, year: number): Map<number, FiledSlip> =>
  new Map(filedRl1s(store, year).flatMap(({ slips }) => slips.map((slip): [number, FiledSlip] => [slip.id, slip])));

function waitingSlips(context: Context, year: number): Record<(typeof KINDS)[number], Slip[]> {
  if (creationState(context.store, year) !== "current") createSlips(context, year);
  const slips = storedSlips(context.store, year).filter(({ form }) => form === "RL-1");
  const { original = [], amended = [], cancelled = [] } = Object.groupBy(slips, ({ status }) => status);
  return { original, amended, cancelled };
}

function submissionOf(store: Store, year: number, slips: FiledSlip[], quebec: Submission["quebec"]): Submission {
  const { version: _version, ...contact } = filingContact.read(store);
  const { name, address, payrollAccount } = readCompany(store);
  const kind = slips[0]?.type === "O" ? "original" : "amended";
  return { year, form: "RL-1", kind, note: "", contact, company: { name, address, payrollAccount }, slips, quebec };
}

/** What a file needs of a slip, beyond what every slip is checked for. */
function fileFindings({ content, type, replaces }: FiledSlip, all: readonly Box[]): Finding[] {
  const { cut, findings } = createCutter();
  quebecPersonTree(content, cut);
  quebecAddressTree(content.address, cut);
  const uncoded = uncodedPartOfO(content, all);
  const isKeyed = type !== "O" && replaces.length === 0;
  return [
    ...errorIf(!content.givenName, () => t("An RL-1 needs a given name.")),
    ...errorIf(type !== "C" && !content.address.street, () => t("An RL-1 needs a street address.")),
    ...errorIf(type !== "C" && uncoded !== 0, () =>
      t("Box O differs from its codes by {{amount}}. Choose a code under Boxes, or add one on the slip.", {
        amount: formatAmount(uncoded),
      }),
    ),
    ...errorIf(isKeyed, () => t("This slip was entered online, so its number is not on file. Change it online too.")),
    ...errorIf(type === "A" && !isKeyed && rl1SheetsOf(content, all).length !== replaces.length, () =>
      t(
        "Its codes now take another number of slips. Delete it and file the cancellation, then restore it and file it again.",
      ),
    ),
    ...findings,
  ];
}

/** Gives a new file its name and its slips their numbers. No number is used twice, even if its file was never sent. */
function withNumbers(
  store: Store,
  submission: Submission,
  { year, transmitter, firstSlip, lastSlip }: QuebecSetUp,
): Numbered {
  const [first, last, all] = [Number(firstSlip), Number(lastSlip) || LAST_SERIAL, boxesOf("RL-1")];
  const earlierFiles = [
    ...store.column<number | null>("SELECT lastNumber FROM slipFiles WHERE year = ? AND form = 'RL-1'", year),
    ...forgottenNumbers(store, "slips", `RL-1 ${year}`),
  ];
  let serial = Math.max(first - 1, ...earlierFiles.map((used) => (used !== null && used <= last ? used : 0)));
  const slips = submission.slips.map((slip) =>
    slip.type === "C" ? slip : { ...slip, numbers: rl1SheetsOf(slip.content, all).map(() => slipNumberOf(++serial)) },
  );
  refuseProblems(
    problemIf(serial > last, "firstSlip", t("The series of slip numbers runs out. Ask Revenu Québec for another.")),
  );
  return {
    submission: { ...submission, slips },
    reference: `${String(year).slice(2)}${transmitter.slice(2)}${String(earlierFiles.length + 1).padStart(3, "0")}`,
    lastNumber: serial,
  };
}

/** Saves whatever numbers came with the request, so that they are asked for only once. */
function withGivenNumbers(context: Context, year: number, given: FilingNumbers): QuebecSetUp {
  const before = readQuebecSetUp(context.store, year);
  const changes = Object.entries(given).filter(([key, value]) => value && value !== before[key as keyof FilingNumbers]);
  return changes.length > 0 ? saveQuebecSetUp(context, { ...before, ...Object.fromEntries(changes) }) : before;
}

/** Checks the RL-1s that are waiting, and writes one kind of them. */
export function exportRl1s(
  context: Context,
  { year, kind: asked, ...given }: z.output<typeof exportRl1Schema>,
): WrittenFile {
  const { store, record } = context;
  const setUp = withGivenNumbers(context, year, given);
  const waiting = waitingSlips(context, year);
  const kind = asked ?? KINDS.find((each) => waiting[each].length > 0) ?? "original";
  const chosen = waiting[kind];
  if (chosen.length === 0)
    return lastFiledCopy(context, year, "RL-1", (file) => !asked || asked === (file.cancels ? "cancelled" : file.kind));
  const company = readCompany(store);
  const accounts = Object.fromEntries(
    chosen.map(({ payrollAccount }) => [payrollAccount, quebecAccountOf(company, payrollAccount)]),
  );
  refuseProblems([
    ...missingNumbers(setUp),
    ...problemIf(
      Object.values(accounts).includes(""),
      "quebecAccount",
      t("The file needs your Revenu Québec account. Enter it under Company."),
    ),
    ...problemIf(!company.address.street, "", t("The file needs the company's address. Enter it under Company.")),
    ...problemIf(
      !SCHEMA_YEARS.includes(year),
      "year",
      t("Revenu Québec's layout for {{year}} is not on hand. Update Tamarack, or enter the slips online.", { year }),
    ),
  ]);
  const [boxes, all, filings] = [readBoxes(), boxesOf("RL-1"), lastFilings(store, year)];
  const slips = chosen.map((slip) => ({
    ...asFiled(slip),
    replaces: slip.filed ? (filings.get(slip.id)?.numbers ?? []) : [],
  }));
  const warnings = passFindings([
    ...chosen.flatMap((slip, index) =>
      [...slipFindings(slip, boxes), ...fileFindings(slips[index] as FiledSlip, all)].map((finding) => ({
        ...finding,
        message: aboutPerson(slip.content, finding.message),
      })),
    ),
    ...warningIf(setUp.certification.slice(3, 5) !== String(year).slice(2), () =>
      t("The certification number does not look like one for {{year}}. Each year has its own.", { year }),
    ),
    ...warningIf(
      KINDS.some((each) => each !== kind && waiting[each].length > 0),
      () => t("Other RL-1s are waiting too. Original, amended and cancelled slips each go in a file of their own."),
    ),
  ]);
  const { transmitter, certification, partnerId, productId } = setUp;
  const submission = submissionOf(store, year, slips, { transmitter, certification, partnerId, productId, accounts });
  const details = storeSlipFile(context, submission, () => withNumbers(store, submission, setUp));
  record({ subject: `RL-1 file ${details.reference}`, after: details });
  return { ...readSlipFile(store, details.id), warnings: [...madeBefore(store, "slips", `RL-1 ${year}`), ...warnings] };
}

/** Locks the waiting RL-1s as they were keyed into Revenu Québec's service, so that later changes show as amendments. */
export function markRl1sKeyed(context: Context, { year }: { year: number }): SlipFile[] {
  const waiting = Object.values(waitingSlips(context, year)).filter((slips) => slips.length > 0);
  if (waiting.length === 0) throw new Refusal("wrong-state", t("No slips are waiting to be filed."));
  return waiting.map((slips) => {
    const submission = submissionOf(context.store, year, slips.map(asFiled), null);
    const { id } = storeSlipFile(context, submission, () => ({ submission, reference: "" }));
    return markFiled(context, { id, filed: true });
  });
}
