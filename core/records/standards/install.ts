import type { z } from "zod";
import {
  type StandardsEdition,
  type StandardsFile,
  standardsEditionSchema,
  TOPICS,
} from "../../calculation/standards/edition.ts";
import { standardsProblems, standardsSurprises } from "../../calculation/standards/edition-checks.ts";
import type { Context } from "../../platform/commands/command.ts";
import { decodeText } from "../../platform/files/decode.ts";
import * as field from "../../values/fields.ts";
import { type Problem, Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { installSchema } from "../rates/install.ts";
import { installedStandards, knownStandards, standardsEditions } from "./editions.ts";

function unusable(problems: Problem[]): Refusal {
  const listed = problems.slice(0, 5).map(({ field: at, message }) => (at ? `${at}: ${message}` : message));
  return new Refusal("invalid", `${t("This is not a usable file of employment standards.")} ${listed.join(" ")}`);
}

function readStandards(base64: string): { file: StandardsFile; edition: StandardsEdition } {
  const text = decodeText(Buffer.from(base64, "base64"), undefined);
  let file: StandardsFile;
  let edition: StandardsEdition;
  try {
    file = JSON.parse(text);
    edition = field.validated(standardsEditionSchema, file);
  } catch (error) {
    if (error instanceof SyntaxError) throw unusable([{ field: "JSON", message: error.message }]);
    throw error instanceof Refusal ? unusable(error.problems) : error;
  }
  const problems = standardsProblems(edition);
  if (problems.length > 0) throw unusable(problems);
  return { file, edition };
}

/** Installs a file, in place of any installed one with its id. */
export function installStandards(
  context: Context,
  input: z.output<typeof installSchema>,
): Pick<StandardsEdition, "id" | "jurisdiction" | "firstDay" | "lastDay"> {
  const { file, edition } = readStandards(input.base64);
  const { id, jurisdiction, firstDay, lastDay } = edition;
  const known = knownStandards(context.store);
  const sameStart = (other: StandardsEdition): boolean =>
    other.jurisdiction === jurisdiction && other.firstDay === firstDay;
  if (known.some(({ edition: other }) => other.id === id && !sameStart(other)))
    throw new Refusal(
      "invalid",
      t("There is an edition {{id}} for another place or first day. Give this one its own id.", { id }),
    );
  const clash = known.find(
    ({ edition: other, isInstalled }) =>
      isInstalled && other.id !== id && sameStart(other) && TOPICS.some((topic) => other[topic] && edition[topic]),
  );
  if (clash)
    throw new Refusal(
      "conflict",
      t("Edition {{id}} is installed for some of the same dates. Remove it first.", { id: clash.edition.id }),
    );
  const surprises = input.confirmed ? [] : standardsSurprises(edition, standardsEditions(context.store));
  if (surprises.length > 0)
    throw new Refusal(
      "ambiguous",
      [...surprises, t("Check the figures against their source before you confirm them.")].join(" "),
      "confirmed",
    );

  const before = installedStandards.list(context.store).find(({ name }) => name === id);
  installedStandards.save(context, { id: before?.id ?? 0, version: before?.version ?? 0, name: id, file });
  return { id, jurisdiction, firstDay, lastDay };
}

export function removeStandards(context: Context, { id }: { id: string }): null {
  const installed = installedStandards.list(context.store).find(({ name }) => name === id);
  if (!installed)
    throw new Refusal(
      "not-found",
      t("No edition {{id}} is installed. Those that come with Tamarack cannot be removed.", { id }),
    );
  return installedStandards.remove(context, installed);
}
