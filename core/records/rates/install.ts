import { z } from "zod";
import {
  dollars,
  type Edition,
  type EditionFile,
  editionSchema,
  quebecTaxSchema,
} from "../../calculation/statutory/edition.ts";
import { editionProblems, editionSurprises } from "../../calculation/statutory/edition-checks.ts";
import type { Context } from "../../platform/commands/command.ts";
import { decodeText } from "../../platform/files/decode.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { PROVINCES } from "../../values/province.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { completed, knownEditions, parseEdition, type TypedRates, typedRatesOf } from "./editions.ts";

const LARGEST_EDITION_BYTES = 1_000_000;

/** Says that figures which look surprising have been checked against their source. */
const confirmed = field.flag();

export const installSchema = z.strictObject({
  base64: z.string().max((LARGEST_EDITION_BYTES / 3) * 4, {
    error: () => t("An edition is a file of under 1 MB. Choose the right one."),
  }),
  confirmed,
});

export const completeSchema = z.strictObject({
  year: field.year,
  source: field.requiredText(200),
  quebecTax: z.unknown().default(null),
  assessableMaximum: z.record(z.string(), z.unknown()).default({}),
  confirmed,
});

/**
 * Refuses surprising figures until they are confirmed. Those that `without` already had are not the user's, and pass.
 */
function checkSurprises(store: Store, edition: Edition, isConfirmed: boolean, without?: Edition): void {
  const before = knownEditions(store)
    .filter(({ firstDay }) => firstDay < edition.firstDay)
    .sort((a, b) => a.firstDay.localeCompare(b.firstDay))
    .at(-1);
  if (!before || isConfirmed) return;
  const earlier = parseEdition(before.file);
  const known = without ? editionSurprises(without, earlier) : [];
  const surprises = editionSurprises(edition, earlier).filter((surprise) => !known.includes(surprise));
  if (surprises.length > 0)
    throw new Refusal(
      "ambiguous",
      [...surprises, t("Check the figures against their source before you confirm them.")].join(" "),
      "confirmed",
    );
}

function readFile(base64: string): unknown {
  const text = decodeText(Buffer.from(base64, "base64"), undefined);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(
      "invalid",
      t("This is not an edition: it is not valid JSON. {{detail}}", { detail: (error as Error).message }),
    );
  }
}

function refuseFaults(problems: Problem[]): void {
  const listed = problems.slice(0, 5).map(({ field: at, message }) => (at ? `${at}: ${message}` : message));
  if (listed.length > 0) throw new Refusal("invalid", `${t("This edition cannot be used.")} ${listed.join(" ")}`);
}

export function installEdition(
  { store, record }: Context,
  input: z.output<typeof installSchema>,
): Pick<Edition, "id" | "firstDay" | "lastDay"> {
  const file = readFile(input.base64) as EditionFile;
  const { data: edition, error } = editionSchema.safeParse(file);
  refuseFaults(edition ? editionProblems(edition) : field.problemsOf(error));
  const { id, firstDay, lastDay } = edition as Edition;
  const known = knownEditions(store);
  const clash = known.find(
    (each) => each.isInstalled && each.id !== id && each.firstDay <= lastDay && firstDay <= each.lastDay,
  );
  if (clash)
    throw new Refusal(
      "conflict",
      t("Edition {{id}} is installed for some of the same dates. Remove it first.", { id: clash.id }),
    );
  const before = known.find((each) => each.id === id);
  if (before && before.firstDay !== firstDay)
    throw new Refusal(
      "invalid",
      t("There is an edition {{id}} that starts on another day. Give this one its own id.", { id }),
    );
  checkSurprises(store, edition as Edition, input.confirmed);
  store.run("REPLACE INTO installedEditions VALUES (?, ?)", id, JSON.stringify({ ...file, firstDay, lastDay }));
  record({ subject: `rates ${id}`, before: before?.given, after: file });
  return { id, firstDay, lastDay };
}

export function removeEdition({ store, record }: Context, { id }: { id: string }): null {
  const before = knownEditions(store).find((each) => each.isInstalled && each.id === id);
  if (!before)
    throw new Refusal(
      "not-found",
      t("No edition {{id}} is installed. Those that come with Tamarack cannot be removed.", { id }),
    );
  store.run("DELETE FROM installedEditions WHERE id = ?", id);
  record({ subject: `rates ${id}`, before: before.given });
  return null;
}

const typedFigures = z.object({
  quebecTax: quebecTaxSchema.nullable(),
  assessableMaximum: z.partialRecord(z.enum(PROVINCES), dollars.nullish()),
});

/** Replaces the figures typed in for a year. */
export function completeRates(
  { store, record }: Context,
  { year, confirmed: isConfirmed, ...figures }: z.output<typeof completeSchema>,
): null {
  const editions = knownEditions(store).filter(({ firstDay }) => yearOf(firstDay) === year);
  if (editions.length === 0)
    throw new Refusal(
      "not-found",
      t("There is no edition for {{year}} to complete. Install one first.", { year }),
      "year",
    );
  field.validated(typedFigures, figures);
  const after = figures as TypedRates;
  for (const { given } of editions) {
    const edition = parseEdition(completed(given, after));
    refuseProblems(editionProblems(edition));
    checkSurprises(store, edition, isConfirmed, parseEdition(given));
  }
  record({ subject: `rates ${year}`, before: typedRatesOf(store, year), after });
  store.run("REPLACE INTO typedRates VALUES (?, ?)", year, JSON.stringify(after));
  return null;
}
