import { z } from "zod";
import { calculateCase, caseSchema } from "../../calculation/statutory/case.ts";
import { command, outputFile, reading, sessionCommand } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { calculatePay, calculatorSchema } from "./calculator.ts";
import { type KnownEdition, knownEditions, shippedEditions, typedRatesOf } from "./editions.ts";
import { completeRates, completeSchema, installEdition, installSchema, removeEdition } from "./install.ts";
import { indexationSchema, indexQuebecTax, previewIndexation, quebecYearToIndex } from "./quebec.ts";

const byId = z.strictObject({ id: z.string().max(20) });
const CHANGE = { privilege: "rates.change", effect: "change-pay" } as const;

const gapsIn = ({ quebecTax, levies }: KnownEdition["file"]) => ({
  quebecTax: quebecTax === null,
  assessableMaximum: Object.entries(levies.assessableMaximum).flatMap(([province, maximum]) =>
    maximum === null ? province : [],
  ),
});

function describe(store: Store | undefined, { given, file, isInstalled }: KnownEdition) {
  const { id, firstDay, lastDay, source, basis, doubts, federal, cpp, ei } = file;
  return {
    ...{ id, firstDay, lastDay, source, basis, doubts, isInstalled },
    headline: {
      basicAmount: federal.basic.amount,
      ympe: cpp.ympe,
      cppMaximum: cpp.max,
      eiCeiling: ei.maxInsurable,
      eiMaximum: ei.max,
    },
    /** What the edition came without, what has been typed in for that, and what is still missing. */
    gaps: gapsIn(given),
    typed: typedRatesOf(store, yearOf(firstDay)) ?? null,
    missing: gapsIn(file),
  };
}

export const rateCommands = {
  /** The rate editions, oldest first. With a payroll open, those installed in it are listed too. */
  "rates.list": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: ({ store }) =>
      knownEditions(store)
        .sort((a, b) => a.firstDay.localeCompare(b.firstDay))
        .map((edition) => describe(store, edition)),
  }),
  "rates.export": sessionCommand({
    onlyReads: true,
    input: byId,
    handle({ store }, { id }) {
      const edition = knownEditions(store).find((each) => each.id === id);
      if (!edition) throw new Refusal("not-found", t("There is no edition {{id}}.", { id }), "id");
      return outputFile(`${id}.json`, "application/json", Buffer.from(`${JSON.stringify(edition.file, null, 2)}\n`));
    },
  }),
  "rates.install": command({ input: installSchema, ...CHANGE, handle: installEdition }),
  "rates.remove": command({ input: byId, ...CHANGE, handle: removeEdition }),
  "rates.complete": command({ input: completeSchema, ...CHANGE, handle: completeRates }),

  "rates.quebecYear": reading("rates.change", quebecYearToIndex),
  "rates.previewQuebec": command({
    input: indexationSchema,
    ...CHANGE,
    effect: "read",
    handle: ({ store }, input) => previewIndexation(store, input),
  }),
  "rates.indexQuebec": command({ input: indexationSchema, ...CHANGE, handle: indexQuebecTax }),

  "deductions.calculate": sessionCommand({
    onlyReads: true,
    input: caseSchema.extend({ explain: z.boolean().default(false) }),
    handle: (_context, { explain, ...given }) => calculateCase(shippedEditions(), given, explain),
  }),
  "calculator.pay": command({
    input: calculatorSchema,
    privilege: "company.view",
    effect: "read",
    handle: ({ store }, input) => calculatePay(store, input),
  }),
};
