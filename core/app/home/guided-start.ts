import { z } from "zod";
import { backupStatus } from "../../administration/backups/automatic.ts";
import { bankProfiles } from "../../outputs/banking/profile.ts";
import { command } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { countPostedRuns } from "../../processing/payments/posted-pay.ts";
import { levies } from "../../records/company/levies.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import * as field from "../../values/fields.ts";
import { lackingBalances } from "../opening-balances/sheet.ts";

const STEPS = ["pay-types", "levies", "people", "balances", "bank", "backups", "parallel-run"] as const;
type StartStep = (typeof STEPS)[number];

/** The steps that the user has ticked, since the records cannot show that nothing was needed. */
export const tickedSteps = storedSetting("guidedStart", { ticked: field.list(field.oneOf(STEPS)) });

function shownByRecords(store: Store): Record<StartStep, boolean> {
  const { classes, healthTaxes } = levies.read(store);
  const hasPeople = store.exists("SELECT 1 FROM employees");
  return {
    "pay-types": false,
    levies: classes.length + healthTaxes.length > 0,
    people: hasPeople,
    balances: hasPeople && lackingBalances(store).length === 0,
    bank: bankProfiles.list(store).length > 0,
    backups: Boolean(backupStatus(store).folder),
    "parallel-run": false,
  };
}

export const guidedStartCommands = {
  /** The steps of setting up. There are none once a pay has been posted. */
  "setUp.steps": command({
    input: z.strictObject({}),
    privilege: "company.change",
    effect: "read",
    handle({ store }) {
      if (countPostedRuns(store) > 0 || makesTestFilesOnly(store)) return [];
      const [shown, { ticked }] = [shownByRecords(store), tickedSteps.read(store)];
      return STEPS.map((step) => ({
        step,
        isDone: shown[step] || ticked.includes(step),
        canTick: !shown[step] && step !== "people",
      }));
    },
  }),
  "setUp.tickStep": command({
    input: z.strictObject({ step: field.oneOf(STEPS), isDone: z.boolean() }),
    privilege: "company.change",
    effect: "change-other",
    handle(context, { step, isDone }) {
      const before = tickedSteps.read(context.store);
      const others = before.ticked.filter((each) => each !== step);
      tickedSteps.save(context, { ...before, ticked: isDone ? [...others, step] : others });
      return null;
    },
  }),
};
