import { z } from "zod";
import { checklistOf, isFiled, stepsMarkedDone } from "../../outputs/year-end/checklist.ts";
import { isDiscrepancy, pierLines } from "../../outputs/year-end/pier.ts";
import type { Slip } from "../../outputs/year-end/slip.ts";
import { isInForce } from "../../outputs/year-end/slip.ts";
import { currentSlips } from "../../outputs/year-end/slips.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command } from "../../platform/commands/command.ts";
import { keptUntilChanged } from "../../platform/store/standing.ts";
import { hasTaxablePay } from "../../processing/payments/posted-pay.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { laterOf, monthOf, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { currentLanguage } from "../../values/translate.ts";
import { checkSetUp, shownFinding } from "../set-up-check/findings.ts";
import { unrecordedBenefits } from "./benefits.ts";
import { remediesFor, remedyPier, remedySchema } from "./remedies.ts";

const FIRST_MONTH_CHECKED = 11;

/** The year whose end is being prepared: from November this one, and then until its T4s are filed. */
function yearToCheck({ store, today }: Context): number | null {
  const day = laterOf(nextRun(store).payDate, today);
  const year = yearOf(day) - (monthOf(day) >= FIRST_MONTH_CHECKED ? 0 : 1);
  return hasTaxablePay(store, year) && !isFiled(store, year) ? year : null;
}

/** All that would make a year's slips wrong, while it can still be mended. */
function checkYear({ store, user }: Context, year: number, slips: readonly Slip[]) {
  const onSlips = new Set(slips.filter(isInForce).map(({ employeeId }) => employeeId));
  return {
    year,
    pier: pierLines(store, year, slips)
      .filter(isDiscrepancy)
      .map((line) => ({ ...line, remedies: remediesFor(store, year, line) })),
    benefits: stepsMarkedDone(store, year).includes("benefits")
      ? []
      : unrecordedBenefits(store, year).map(shownFinding),
    setUp: checkSetUp(store, user)
      .filter(({ employee }) => !employee || onSlips.has(employee.id))
      .map(shownFinding),
  };
}

/** Home asks at every visit, and the answer takes all the slips to be worked out. */
const lastCheck = keptUntilChanged<ReturnType<typeof checkYear>>();

const READ = { privilege: "yearEnd", effect: "read" } as const;

export const yearEndCheckCommands = {
  /** With no year, the one that is being prepared, or null if none is. */
  "yearEnd.check": command({
    input: z.strictObject({ year: field.orNull(field.year) }),
    ...READ,
    handle(context, input) {
      const year = input.year ?? yearToCheck(context);
      if (year === null) return null;
      const { store, user, today } = context;
      return lastCheck(store, [year, user.id, today, currentLanguage()], () =>
        checkYear(context, year, currentSlips(store, year)),
      );
    },
  }),
  "yearEnd.checklist": command({
    input: z.strictObject({ year: field.year }),
    ...READ,
    handle(context, { year }) {
      const slips = currentSlips(context.store, year);
      const steps = checklistOf(context.store, year, slips);
      const { pier, benefits, setUp } = checkYear(context, year, slips);
      const toMend = pier.length + benefits.length + setUp.length;
      return { ...steps, toMend, unrecordedBenefits: benefits.length, warnings: steps.warnings + toMend };
    },
  }),
  "totals.remedyPier": command({
    input: remedySchema,
    privilege: "totals.adjust",
    effect: "change-pay",
    handle: remedyPier,
  }),
};
