import type { Claim } from "../../calculation/statutory/input.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import type { Province } from "../../values/province.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { EmployeeDetails } from "./schema.ts";

const YOUNGEST = 10;
const OLDEST = 110;
const EARLIEST_ELECTION_AGE = 65;

const birthday = (birthDate: CalendarDate, age: number): string => `${yearOf(birthDate) + age}${birthDate.slice(4)}`;
const isBefore = (date: CalendarDate | null, other: CalendarDate | null): boolean =>
  date !== null && other !== null && date < other;

function dateProblems(
  { birthDate, startDate, terminationDate, rehireDate, deathDate }: EmployeeDetails,
  today: CalendarDate,
): Problem[] {
  // A slip in the birth year would silently stop CPP.
  if (birthDate && (birthday(birthDate, YOUNGEST) > today || birthday(birthDate, OLDEST) < today)) {
    return [
      {
        field: "birthDate",
        message: t("This birth date makes the employee under {{youngest}} or over {{oldest}}. Check the year.", {
          youngest: YOUNGEST,
          oldest: OLDEST,
        }),
      },
    ];
  }
  return [
    ...problemIf(
      birthDate !== null && startDate !== null && startDate <= birthDate,
      "startDate",
      t("The start date must come after the birth date."),
    ),
    ...Object.entries({ terminationDate, rehireDate, deathDate }).flatMap(([field, date]) =>
      problemIf(isBefore(date, startDate), field, t("This cannot come before the start date.")),
    ),
  ];
}

function electionProblems({ birthDate, tax: { elections } }: EmployeeDetails): Problem[] {
  return elections.flatMap(({ form, action, date }, index) => {
    const at = `tax.elections.${index}`;
    const before = elections
      .filter((other, place) => other.form === form && (other.date < date || (other.date === date && place < index)))
      .sort((a, b) => a.date.localeCompare(b.date))
      .at(-1);
    return [
      ...problemIf(
        birthDate !== null && date.slice(0, 7) < birthday(birthDate, EARLIEST_ELECTION_AGE).slice(0, 7),
        `${at}.date`,
        t("An employee can elect to stop contributing only from age 65. Check this date and the birth date."),
      ),
      ...problemIf(
        action === (before?.action ?? "restart"),
        `${at}.action`,
        t("Elections and revocations take turns, starting with an election."),
      ),
      ...problemIf(
        form === "CPT30" && before !== undefined && yearOf(before.date) === yearOf(date),
        `${at}.date`,
        t("A CPT30 cannot be changed until the next calendar year."),
      ),
    ];
  });
}

const claimProblems = (province: Province, claim: Claim, at: string): Problem[] =>
  problemIf(
    province === "QC" && claim.kind === "code" && claim.code > 1,
    `${at}.code`,
    t("Quebec does not use claim codes. Enter the total from form TP-1015.3 instead."),
  );

/** Faults among an employee's dates and tax facts. */
export function factProblems(employee: EmployeeDetails, today: CalendarDate): Problem[] {
  const { tax, moves } = employee;
  return [
    ...dateProblems(employee, today),
    ...electionProblems(employee),
    ...tax.disabilities.flatMap(({ from, to }, index) =>
      problemIf(isBefore(to, from), `tax.disabilities.${index}.to`, t("This cannot come before the first month.")),
    ),
    ...claimProblems(employee.province, tax.provincialClaim, "tax.provincialClaim"),
    ...moves.flatMap(({ province, provincialClaim }, index) =>
      claimProblems(province, provincialClaim, `moves.${index}.provincialClaim`),
    ),
    ...repeats(
      moves.map(({ from }) => from),
      (index) => `moves.${index}.from`,
      (code) => t("{{code}} is listed twice. Remove one.", { code }),
    ),
    ...problemIf(
      tax.federalMethod.kind === "net-cheque" && tax.provincialMethod.kind === "net-cheque",
      "tax.provincialMethod.kind",
      t("Only one of the two taxes can make up a net cheque."),
    ),
    ...problemIf(
      tax.commission !== null && tax.commission.expenses >= tax.commission.income,
      "tax.commission.expenses",
      t("Expenses must be less than the pay expected."),
    ),
  ];
}
