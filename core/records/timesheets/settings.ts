import { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";

/** What time can be paid as, besides the earning under which it was given. */
export const PARTS = ["overtime", "double", "holiday", "holidayDouble", "callIn", "banked"] as const;
export type Part = (typeof PARTS)[number];

/** Which earning pays each part of the time worked at a base earning, such as the overtime of REG. */
export const partCodes = storedSetting("timesheetCodes", {
  codes: field.list(z.strictObject({ base: field.payCode, part: field.oneOf(PARTS), code: field.payCode }), 2000),
});

/**
 * The time banks. Each is an accumulator of hours with an accumulator of dollars that holds their value. The one that
 * takes banked overtime names the earning by which hours are put in.
 */
export const timeBanks = storedSetting("timeBanks", {
  banks: field.list(
    z.strictObject({ hours: field.payCode, value: field.payCode, filledBy: field.orNull(field.payCode) }),
  ),
});

const answer = { from: field.requiredText(200) };

/** What the clerk has said about time clocks' files, so that nothing is asked twice. A blank answer leaves it out. */
export const timesheetAnswers = storedSetting("timesheetAnswers", {
  people: field.list(z.strictObject({ ...answer, employeeId: field.orNull(field.id) }), 50_000),
  earnings: field.list(z.strictObject({ ...answer, code: field.payCode }), 1000),
  columns: field.list(z.strictObject({ ...answer, field: field.optionalText(40) }), 1000),
});
