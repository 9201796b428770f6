import { z } from "zod";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import { earningsAtHire, wageCodesOf } from "../../calculation/gross-to-net/starting-pay.ts";
import type { Context } from "../../platform/commands/command.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { nextEmployeeNumber } from "../../records/employees/list.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import type { Employee, EmployeeInput } from "../../records/employees/schema.ts";
import { employeeNumber, employeeSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { provinceOfPostalCode } from "../../values/province.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { saveEmployee } from "./save-employee.ts";

/** A new employee, with their pay as a plain figure. The number is the next free one, unless it is given. */
export const hireSchema = employeeSchema.extend({
  number: employeeNumber.optional(),
  hourlyRate: field.orNull(field.rate),
  annualSalary: field.orNull(field.positiveAmount),
  usualHours: field.orNull(field.unsignedHours),
});

/** The record of someone who is being hired. The province of their address follows from its postal code. */
export function hiredEmployee(
  { store }: Context,
  { hourlyRate, annualSalary, usualHours, ...input }: z.output<typeof hireSchema>,
): EmployeeInput {
  const codes = [...readCodes(store).earnings.values()];
  const { hourly, salary } = wageCodesOf(codes);
  const noCode = t("The company has no earning for this. Add one under Company.");
  refuseProblems([
    ...problemIf(
      hourlyRate !== null && annualSalary !== null,
      "annualSalary",
      t("Give an hourly rate or a salary, not both."),
    ),
    ...problemIf(hourlyRate === null && usualHours !== null, "usualHours", t("Usual hours need an hourly rate.")),
    ...problemIf(hourlyRate !== null && !hourly, "hourlyRate", noCode),
    ...problemIf(annualSalary !== null && !salary, "annualSalary", noCode),
  ]);
  const { address } = input;
  return {
    ...input,
    number: input.number ?? nextEmployeeNumber(store),
    address: { ...address, region: address.region || (provinceOfPostalCode(address.postalCode) ?? "") },
    earnings: [...input.earnings, ...earningsAtHire(codes, { hourlyRate, annualSalary, usualHours })],
  };
}

export const rehireSchema = z.strictObject({ id: field.id, rehireDate: field.date });

/** Takes back someone who has left. Their earlier spell of employment is kept. */
export function rehire(context: Context, { id, rehireDate }: z.output<typeof rehireSchema>): Employee {
  const employee = readEmployee(context.store, id);
  const [lastDay, name] = [lastDayOf(employee), listedName(employee)];
  if (employee.deathDate !== null) throw new Refusal("wrong-state", t("{{name}} has a date of death.", { name }));
  if (lastDay === null && employee.status !== "terminated")
    throw new Refusal("wrong-state", t("{{name}} has not left.", { name }));
  if (lastDay !== null && rehireDate <= lastDay)
    throw new Refusal(
      "invalid",
      t("This must come after their last day, {{date}}.", { date: formatDate(lastDay) }),
      "rehireDate",
    );
  const details = { ...detailsOf(employee), rehireDate, status: "active" as const };
  return saveEmployee(context, readEmployeeSetUp(context), details, employee);
}
