import { z } from "zod";
import { bankProfileSchema, saveBankProfile } from "../banking/profile.ts";
import type { Context } from "../commands/command.ts";
import { companySchema } from "../company/company.ts";
import { readEmployeeSetUp, saveEmployee } from "../employees/save.ts";
import { type Employee, employeeSchema } from "../employees/schema.ts";
import { addKeyedLine } from "../hours/keyed-lines.ts";
import type { KeyedLine } from "../pay/terms.ts";
import { setUpPayroll } from "../payroll/starter.ts";
import { shippedEditions } from "../rates/editions.ts";
import { calculateRun } from "../runs/calculate.ts";
import { postRun } from "../runs/post.ts";
import { nextRun } from "../runs/set-up.ts";
import { editionFor, findEdition } from "../statutory/edition.ts";
import { addDays, type CalendarDate, plainDate } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { cents } from "../values/money.ts";
import { inventEmployee } from "./people.ts";
import { type Random, seededRandom } from "./random.ts";

export const sampleSchema = z.strictObject({
  employees: field.wholeNumber(1, 20_000).default(25),
  runs: field.wholeNumber(0, 300).default(3),
  year: field.wholeNumber(1900, 2099).default(2026),
  seed: field.wholeNumber(0, 2 ** 32 - 1).default(1),
});

const FRIDAY = 5;

function secondFriday(year: number): CalendarDate {
  const eighth = `${year}-01-08`;
  return addDays(eighth, (FRIDAY + 7 - plainDate(eighth).dayOfWeek) % 7);
}

function setUpCompany(context: Context, firstPayDate: CalendarDate): void {
  const company = {
    name: "Larch & Loon Woodworks Ltd.",
    address: { street: "120 Tamarack Road", city: "Ottawa", region: "ON", postalCode: "K1B 4T5" },
    payrollAccount: "123456782RP0001",
    province: "ON",
    frequency: "biweekly",
    firstPayDate,
  };
  setUpPayroll(context, companySchema.parse(company));
  const returnAccount = { institution: "999", transit: "99999", account: "9999999" };
  const profile = {
    originatorId: "SAMPLE0000",
    dataCentre: "99999",
    shortName: "Larch and Loon",
    longName: "Larch and Loon Woodworks Ltd",
    returnAccount,
  };
  saveBankProfile(context, bankProfileSchema.parse(profile));
}

function inventLines(random: Random, employee: Employee): KeyedLine[] {
  const line = (code: string, figure: Partial<KeyedLine>): KeyedLine => ({
    code,
    hours: null,
    rate: null,
    amount: null,
    workedOn: null,
    department: "",
    ...figure,
  });
  if (employee.earnings[0]?.code !== "REG")
    return random.chance(4) ? [line("BONUS", { amount: cents(random.between(2, 20) * 10_000) })] : [];
  return [
    line("REG", { hours: random.pick(["80", "80", "80", "76", "72.5", "64"]) }),
    ...(random.chance(30) ? [line("OT", { hours: random.pick(["2", "3.5", "6", "8.25"]) })] : []),
  ];
}

/** Fills a new payroll with an invented company, its posted runs, and the hours of the next. */
export function fillSample(context: Context, options: z.output<typeof sampleSchema>): void {
  const { store, progress } = context;
  const firstPayDate = secondFriday(options.year);
  // Refuses at once what a later run would refuse.
  for (const runs of [0, Math.max(0, options.runs - 1)])
    editionFor(shippedEditions(), addDays(firstPayDate, runs * 14));

  const quiet: Context = { ...context, record: () => {}, progress: () => {} };
  const random = seededRandom(options.seed);
  setUpCompany(quiet, firstPayDate);
  const setUp = readEmployeeSetUp(quiet);
  const employees = Array.from({ length: options.employees }, (_, index) =>
    saveEmployee(quiet, setUp, employeeSchema.parse(inventEmployee(random, index, options.employees, options.year))),
  );

  for (let posted = 0; posted <= options.runs; posted += 1) {
    progress(posted, options.runs + 1);
    const { payDate } = nextRun(store);
    if (findEdition(shippedEditions(), payDate)?.quebecTax === null)
      store.run("UPDATE employees SET province = 'ON' WHERE province = 'QC'");
    for (const employee of employees)
      for (const line of inventLines(random, employee)) addKeyedLine(store, employee.id, line);
    if (posted === options.runs) break;
    calculateRun(quiet, {});
    postRun(quiet, undefined);
  }
  context.record({ subject: "sample company", after: options });
}
