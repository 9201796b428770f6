import type { Codes } from "../codes/codes.ts";
import { parameterProblems } from "../codes/parameters.ts";
import { hourlyRate } from "../pay/earnings.ts";
import type { CalendarDate } from "../values/dates.ts";
import type { Problem } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import type { EmployeeDetails } from "./schema.ts";

const YOUNGEST = 10;
const OLDEST = 110;
const EARLIEST_CPT30_AGE = 65;

const birthday = (birthDate: CalendarDate, age: number): string =>
  `${Number(birthDate.slice(0, 4)) + age}${birthDate.slice(4)}`;

function* dateProblems(
  { birthDate, startDate, terminationDate, tax }: EmployeeDetails,
  today: CalendarDate,
): Generator<Problem> {
  // A slip in the birth year would silently stop CPP.
  if (birthDate && (birthday(birthDate, YOUNGEST) > today || birthday(birthDate, OLDEST) < today)) {
    yield {
      field: "birthDate",
      message: t("This birth date makes the employee under {{youngest}} or over {{oldest}}. Check the year.", {
        youngest: YOUNGEST,
        oldest: OLDEST,
      }),
    };
  } else if (birthDate && startDate && startDate <= birthDate) {
    yield { field: "startDate", message: t("The start date must come after the birth date.") };
  }
  if (startDate && terminationDate && terminationDate < startDate) {
    yield { field: "terminationDate", message: t("The termination date cannot come before the start date.") };
  }
  if (birthDate && tax.cpt30Date && tax.cpt30Date.slice(0, 7) < birthday(birthDate, EARLIEST_CPT30_AGE).slice(0, 7)) {
    yield {
      field: "tax.cpt30Date",
      message: t("An employee can elect to stop contributing only from age 65. Check this date and the birth date."),
    };
  }
}

function* earningProblems(employee: EmployeeDetails, codes: Codes): Generator<Problem> {
  for (const [index, { code: name, amount, rate, hours }] of employee.earnings.entries()) {
    const at = (key: string, message: string): Problem => ({ field: `earnings.${index}.${key}`, message });
    const code = codes.earnings.get(name);
    if (!code) yield at("code", t("There is no earning {{code}}.", { code: name }));
    else if (code.type === "salary") {
      if (amount === null) yield at("amount", t("Enter the amount."));
      if (rate !== null || hours !== null)
        yield at("rate", t("{{code}} is paid as an amount, not by the hour.", { code: name }));
    } else if (amount !== null)
      yield at("amount", t("{{code}} is paid by the hour, not as an amount.", { code: name }));
    else if (code.rateRule.kind !== "normal" && rate !== null)
      yield at("rate", t("The rate of {{code}} is set for the whole company.", { code: name }));
    else if (hourlyRate(codes.earnings, employee, code) === undefined) {
      yield code.rateRule.kind === "multiple"
        ? at(
            "code",
            t("{{code}} is a multiple of {{base}}. Add that earning too.", { code: name, base: code.rateRule.of }),
          )
        : at("rate", t("Enter the hourly rate."));
    }
  }
}

function* listProblems(employee: EmployeeDetails, codes: Codes): Generator<Problem> {
  for (const list of ["earnings", "deductions", "accumulators"] as const) {
    const names = employee[list].map(({ code }) => code);
    for (const [index, code] of names.entries()) {
      const field = `${list}.${index}.code`;
      if (names.indexOf(code) < index) yield { field, message: t("{{code}} is listed twice. Remove one.", { code }) };
      else if (list !== "earnings" && !codes[list].some((known) => known.code === code))
        yield { field, message: t("There is no such code as {{code}}.", { code }) };
    }
  }
  for (const [index, { code, parameters }] of employee.deductions.entries()) {
    const known = codes.deductions.find((deduction) => deduction.code === code);
    if (known) yield* parameterProblems(known.method, parameters, `deductions.${index}.parameters`);
  }
  const open = employee.bankAccounts.slice(0, -1).findIndex(({ amount }) => amount === null);
  if (open >= 0)
    yield {
      field: `bankAccounts.${open}.amount`,
      message: t("Only the last account can take all that is left. Enter an amount for this one."),
    };
}

/** Faults that lie between an employee's fields, or between them and the company's codes. */
export function employeeProblems(employee: EmployeeDetails, codes: Codes, today: CalendarDate): Problem[] {
  const { provincialClaim } = employee.tax;
  const quebecClaimCode = employee.province === "QC" && provincialClaim.kind === "code" && provincialClaim.code > 1;
  return [
    ...dateProblems(employee, today),
    ...(quebecClaimCode
      ? [
          {
            field: "tax.provincialClaim.code",
            message: t("Quebec does not use claim codes. Enter the total from form TP-1015.3 instead."),
          },
        ]
      : []),
    ...earningProblems(employee, codes),
    ...listProblems(employee, codes),
  ];
}
