import { z } from "zod";
import { WEEKDAYS } from "../../calculation/standards/calendar.ts";
import { JURISDICTIONS } from "../../calculation/standards/edition.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";

const weekday = field.oneOf(WEEKDAYS);

/** The hours after which overtime starts. A blank one is the law's. */
const limitFields = {
  overtimeAfterDay: field.orNull(field.decimal("1", "24")),
  overtimeAfterWeek: field.orNull(field.decimal("1", "168")),
  doubleTimeAfterDay: field.orNull(field.decimal("1", "24")),
};

/** Which law governs the company, and what it gives beyond that law. */
export const companyStandards = storedSetting("standardsTerms", {
  isFederallyRegulated: field.flag(),
  /** Null has not been chosen, and is Sunday. Where the law fixes the work week, this plays no part. */
  weekStarts: field.orNull(weekday),
  /** In Quebec, the company gives Easter Monday instead of Good Friday. */
  easterMonday: field.flag(),
  ...limitFields,
  /** Overtime multiplies the employee's own rate, even where the law multiplies only the minimum wage. */
  multipliesOwnRate: field.flag(),
  /** Overtime goes to a time bank, unless the employee's record says otherwise. */
  banksOvertime: field.flag(),
  /** Every short day gets the minimum for reporting to work, without asking. */
  paysCallIn: field.flag(),
});
export type CompanyStandards = ReturnType<typeof companyStandards.read>;

/** How employment standards apply to one employee. Whatever is blank follows the company. */
export const employeeStandardsSchema = z.strictObject({
  /** The law that covers them, if it is not that of their province of employment. */
  jurisdiction: field.orNull(field.oneOf(JURISDICTIONS)),
  exemptFromOvertime: field.flag(),
  exemptFromHolidays: field.flag(),
  exemptFromMinimumWage: field.flag(),
  exemptFromCallIn: field.flag(),
  /** The weekdays that they normally work. Empty if those vary, or have not been given. */
  workdays: field.list(weekday, 7),
  ...limitFields,
  /** Their limits apply even where the law's are lower, as in a sector with its own rules. */
  limitsReplaceLaw: field.flag(),
  banksOvertime: field.orNull(z.boolean()),
  /** Work on a holiday is paid at straight time, and another day is given off. */
  takesSubstituteDay: field.flag(),
});
export type EmployeeStandards = z.output<typeof employeeStandardsSchema>;
