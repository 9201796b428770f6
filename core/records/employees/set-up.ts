import type { Context } from "../../platform/commands/command.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { type Codes, readCodes } from "../codes/codes.ts";
import { type ChargeChecker, readChargeChecker } from "../company/charges.ts";
import { type Company, readCompany } from "../company/company.ts";
import { type CustomField, customFields } from "../company/custom-fields.ts";
import { type Levies, levies } from "../company/levies.ts";
import type { Employee, EmployeeDetails, EmployeeInput } from "./schema.ts";
import { employeeAccumulatorSchema } from "./schema.ts";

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

export function withDefaults(
  input: EmployeeInput,
  { codes, company: { province } }: EmployeeSetUp,
  existing?: Employee,
): EmployeeDetails {
  const forNewEmployees = codes.accumulators.filter((code) => code.forNewEmployees && !code.retired);
  return {
    ...input,
    province: input.province ?? existing?.province ?? province,
    accumulators:
      input.accumulators ??
      existing?.accumulators ??
      forNewEmployees.map(({ code }) => employeeAccumulatorSchema.parse({ code })),
  };
}
