import { type Codes, readCodes } from "../codes/codes.ts";
import type { Context } from "../commands/command.ts";
import { type ChargeChecker, readChargeChecker } from "../company/charges.ts";
import { type Company, readCompany } from "../company/company.ts";
import { type CustomField, customFields } from "../company/custom-fields.ts";
import { type Levies, levies } from "../company/levies.ts";
import type { CalendarDate } from "../values/dates.ts";

/** What employees are completed from and checked against. Read it once for a whole batch. */
export interface EmployeeSetUp {
  codes: Codes;
  company: Company;
  customFields: CustomField[];
  classes: Levies["classes"];
  chargeProblems: ChargeChecker;
  today: CalendarDate;
}

export const readEmployeeSetUp = ({ store, today }: Context): EmployeeSetUp => ({
  codes: readCodes(store),
  company: readCompany(store),
  customFields: customFields.read(store).fields,
  classes: levies.read(store).classes,
  chargeProblems: readChargeChecker(store),
  today,
});
