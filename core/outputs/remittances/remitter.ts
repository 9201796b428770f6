import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { refuseProblems, repeats } from "../../values/refusal.ts";
import { type Agency, REMITTER_TYPES, type RemittingPeriod, remittingPeriod } from "../../values/remitting.ts";
import { t } from "../../values/translate.ts";

const type = field.oneOf(REMITTER_TYPES);

/**
 * The company's remitter types, which the agencies assign for a calendar year. Each holds until the next; before the
 * first it is regular.
 */
export const remitter = storedSetting("remitter", {
  types: field.list(
    z.strictObject({
      year: field.year,
      cra: type.exclude(["annual"]).default("regular"),
      quebec: type.default("regular"),
    }),
  ),
});

export function saveRemitter(context: Context, input: z.output<typeof remitter.schema>) {
  refuseProblems(
    repeats(
      input.types.map(({ year }) => String(year)),
      (index) => `types.${index}.year`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
  );
  return remitter.save(context, { ...input, types: input.types.toSorted((a, b) => a.year - b.year) });
}

export function readPeriodFinder(store: Store): (agency: Agency, payDate: CalendarDate) => RemittingPeriod {
  const { types } = remitter.read(store);
  const found = new Map<string, RemittingPeriod>();
  return (agency, payDate) => {
    const kind = types.findLast(({ year }) => year <= yearOf(payDate))?.[agency] ?? "regular";
    const period = found.get(kind + payDate) ?? remittingPeriod(kind, payDate);
    found.set(kind + payDate, period);
    return period;
  };
}
