import { z } from "zod";
import { calculateStandardsCase, standardsCaseSchema } from "../../calculation/standards/case.ts";
import { type StandardsEdition, TOPICS, type Topic } from "../../calculation/standards/edition.ts";
import { holidayName } from "../../calculation/standards/holidays.ts";
import { jurisdictionName, topicNames } from "../../calculation/standards/law.ts";
import { describeDoubt, doubtsOf, RULES } from "../../calculation/standards/unconfirmed.ts";
import { command, outputFile, sessionCommand } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { installSchema } from "../rates/install.ts";
import { type KnownStandards, knownStandards, standardsEditions } from "./editions.ts";
import { installStandards, removeStandards } from "./install.ts";

const editionId = z.string().max(20);
const CHANGE = { privilege: "rates.change", effect: "change-pay" } as const;

function doubtsIn(edition: StandardsEdition, topic: Topic): string[] {
  const rules = edition[topic];
  const days = topic === "holidays" ? (edition.holidays?.days ?? []) : [];
  return [
    ...(rules && "unconfirmed" in rules ? doubtsOf(rules, ...RULES).map(describeDoubt) : []),
    ...days.flatMap(({ name, unconfirmed: basis }) =>
      basis
        ? t("{{holiday}}. {{doubt}}", {
            holiday: holidayName(name),
            doubt: describeDoubt({ rule: "holiday-date", basis }),
          })
        : [],
    ),
  ];
}

function describe({ edition, isInstalled }: KnownStandards) {
  const { id, jurisdiction, firstDay, lastDay, source, minimumWage } = edition;
  return {
    ...{ id, jurisdiction, firstDay, lastDay, source, isInstalled },
    place: jurisdictionName(jurisdiction),
    topics: TOPICS.flatMap((topic) => {
      const rules = edition[topic];
      return rules ? { topic, name: topicNames()[topic], source: rules.source, doubts: doubtsIn(edition, topic) } : [];
    }),
    minimumWages: minimumWage?.rates ?? [],
    wageChangeExpected: minimumWage?.changeExpected ?? null,
  };
}

export const standardsCommands = {
  /** The editions of employment standards, in the order in which they win: those installed in the payroll come first. */
  "standards.list": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: ({ store }) => knownStandards(store).map(describe),
  }),
  /** An installed file may have the id of one that ships. `shipped` asks for the latter. */
  "standards.export": sessionCommand({
    onlyReads: true,
    input: z.strictObject({ id: editionId, shipped: field.flag() }),
    handle({ store }, { id, shipped }) {
      const known = knownStandards(shipped ? undefined : store).find(({ edition }) => edition.id === id);
      if (!known) throw new Refusal("not-found", t("There is no edition {{id}}.", { id }), "id");
      return outputFile(`${id}.json`, "application/json", Buffer.from(`${JSON.stringify(known.file, null, 2)}\n`));
    },
  }),
  "standards.install": command({ input: installSchema, ...CHANGE, handle: installStandards }),
  "standards.remove": command({ input: z.strictObject({ id: editionId }), ...CHANGE, handle: removeStandards }),
  "standards.calculate": sessionCommand({
    onlyReads: true,
    input: standardsCaseSchema,
    handle: ({ store }, given) => calculateStandardsCase(standardsEditions(store), given),
  }),
};
