import type { z } from "zod";
import { setUpPayroll } from "../../administration/set-up/new-payroll.ts";
import { saveCode } from "../../administration/set-up/save-code.ts";
import { bankProfileSchema, saveBankProfile } from "../../outputs/banking/profile.ts";
import type { Context } from "../../platform/commands/command.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { findPayType } from "../../records/codes/pay-types.ts";
import { codeSchema } from "../../records/codes/schema.ts";
import { STARTER_NUMBERS } from "../../records/codes/starters.ts";
import { withType } from "../../records/codes/typed.ts";
import { withVacationByLaw } from "../../records/codes/vacation-earnings.ts";
import { companySchema } from "../../records/company/company.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import { earningsTable } from "../../records/company/earnings-table.ts";
import { jobSchema, saveJob } from "../../records/company/jobs.ts";
import { levies, saveLevies } from "../../records/company/levies.ts";
import { markAsPractice } from "../../records/company/practice.ts";
import { employeeClasses, saveEmployeeClass } from "../../records/employees/classes.ts";
import { employeeGroups } from "../../records/employees/groups.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";

const AVERAGE_YEARLY_PAY = 7_000_000;

export const SAMPLE_JOBS = [
  { code: "LIBRARY", name: "Town library fit-out", burden: "22" },
  { code: "LIBRARY/SHELVES", name: "Shelving" },
  { code: "LIBRARY/DESK", name: "Front desk", burden: "25" },
  { code: "LIBRARY/DESK/FINISH", name: "Finishing" },
  { code: "INN", name: "Lakeside inn kitchens", burden: "20" },
];

const wages = { kind: "earning", expenseAccount: STARTER_NUMBERS.wages } as const;
const accounts = {
  liabilityAccount: STARTER_NUMBERS.deductionsPayable,
  expenseAccount: STARTER_NUMBERS.benefitsExpense,
};
const deduction = { kind: "deduction", ...accounts } as const;
const BASE_PAY = ["SALARY", "REG", "STAT", "VAC", "SICK"];

const CODES: z.input<typeof codeSchema>[] = [
  {
    ...wages,
    code: "COMM",
    name: "Commission",
    type: "salary",
  },
  {
    ...wages,
    code: "CAR",
    name: "Car allowance",
    type: "salary",
    rateRule: { kind: "fixed", rate: "150" },
  },
  {
    kind: "accumulator",
    ...accounts,
    code: "SICKBANK",
    name: "Sick hours",
    method: 3,
    unit: "hours",
    rate: "2.5",
    earnings: ["REG"],
    maximum: "80",
    allowNegative: false,
  },
  {
    ...wages,
    code: "SICK",
    name: "Sick pay",
    type: "hourly",
    rateRule: { kind: "multiple", factor: "1", of: "REG" },
    paidFrom: "SICKBANK",
  },
  {
    ...deduction,
    code: "PENSION",
    name: "Pension plan",
    method: 14,

    priority: 25,
    earnings: BASE_PAY,
    carriesArrears: false,
    parameters: { below: "4", above: "6", match: "1" },
    groups: [{ name: "Enhanced", parameters: { below: "6", above: "8" } }],
  },
  {
    ...deduction,
    code: "LIFE",
    name: "Group life",
    method: 20,
    earnings: BASE_PAY,
    parameters: { benefit: "0.09", multiple: "2", most: "300" },
  },
  { ...deduction, code: "LOAN", name: "Tool loan", method: 1, priority: 60 },
  {
    ...deduction,
    code: "GARNISH",
    name: "Garnishee",
    method: 27,
    priority: 10,
    parameters: { deduction: "20" },
    protectedNet: 90_000,
    carriesArrears: false,
  },
];

const KINDS: Record<string, string> = {
  COMM: "commission-irregular",
  CAR: "car-allowance",
  SICK: "paid-leave",
  PENSION: "pension",
  LIFE: "group-life",
  LOAN: "other-deduction",
  GARNISH: "garnishment",
};

const STARTER_FIGURES: Record<string, object> = {
  PENSION: { payee: { name: "Larch & Loon pension plan" } },
  LIFE: { payee: { name: "The group insurer" } },
  GARNISH: { payee: { name: "The court", after: "pay", days: 0 } },
  DUES: { parameters: { deduction: "18.50" }, payee: { name: "The woodworkers' union" } },
  HEALTH: {
    payee: { name: "The group insurer" },
    parameters: { deduction: "24", benefit: "48" },
    groups: [{ name: "Family", parameters: { deduction: "52", benefit: "104" } }],
    benefitWithoutPay: true,
  },
};

/** Two trades by four steps, with a raise of 2.5% on July 1. */
function payScales(year: number) {
  const cellsAt = (factor: string) =>
    Object.fromEntries(
      [27, 21.5].flatMap((start, trade) =>
        [0, 1, 2, 3].map((step) => [
          `${trade + 1}:${step + 1}`,
          new Decimal(start + step * 2.25).times(factor).toFixed(2),
        ]),
      ),
    );
  return {
    rows: ["Cabinetmaker", "Finisher"].map((name, index) => ({ id: index + 1, name })),
    columns: [1, 2, 3, 4].map((id) => ({ id, name: `Step ${id}` })),
    scales: [
      { from: null, cells: cellsAt("1") },
      { from: `${year}-07-01`, cells: cellsAt("1.025") },
    ],
  };
}

/** The sample's levies. Its premium rates are invented, as each board sets an employer's own. */
function leviesFor(employees: number) {
  const payroll = employees * AVERAGE_YEARLY_PAY;
  return {
    classes: [
      { province: "ON", code: "ON-SHOP", name: "Woodworking", rate: "2.1" },
      { province: "ON", code: "ON-OFFICE", name: "Office and sales", rate: "0.3" },
      ...["QC", "BC", "NS"].map((province) => ({ province, code: `${province}-ALL`, name: "All work", rate: "1.8" })),
    ],
    healthTaxes: [
      { province: "ON", payroll },
      { province: "QC", payroll, sector: "primary" },
    ],
    labourStandards: true,
  };
}

export function setUpSampleCompany(context: Context, firstPayDate: CalendarDate, employees: number): void {
  const address = { street: "120 Tamarack Road", city: "Ottawa", region: "ON", postalCode: "K1B 4T5" };
  const company = {
    name: "Larch & Loon Woodworks Ltd.",
    address,
    payrollAccount: "123456782RP0001",
    quebecAccount: "0000000000RS0001",
    province: "ON",
    frequency: "biweekly",
    firstPayDate,
    maximumNet: 900_000,
    largeChangePercent: 40,
  };
  setUpPayroll(context, companySchema.parse(company));
  for (const input of CODES) {
    const [code, type] = [codeSchema.parse(input), findPayType(KINDS[input.code] ?? null)];
    saveCode(context, type ? withType(code, type) : code);
  }
  for (const code of listCodes(context.store)) {
    const figures = STARTER_FIGURES[code.code];
    if (figures) saveCode(context, codeSchema.parse({ ...code, ...figures }));
  }
  for (const code of withVacationByLaw("ON", listCodes(context.store)))
    if (code.code === "VACATION") saveCode(context, code);
  for (const job of SAMPLE_JOBS) saveJob(context, jobSchema.parse(job));
  earningsTable.save(context, earningsTable.schema.parse(payScales(yearOf(firstPayDate))));
  customFields.save(
    context,
    customFields.schema.parse({
      fields: [
        { key: "text1", name: "Locker" },
        { key: "date1", name: "Safety training renewed" },
      ],
    }),
  );
  saveLevies(context, levies.schema.parse(leviesFor(employees)));

  const coded = (...codes: string[]) => codes.map((code) => ({ code }));
  for (const kind of [
    {
      name: "Workshop",
      department: "Workshop",
      earnings: coded("REG"),
      deductions: coded("DUES", "HEALTH"),
      accumulators: coded("VACATION", "SICKBANK"),
    },
    {
      name: "Office",
      department: "Office",
      earnings: coded("SALARY"),
      deductions: coded("PENSION", "LIFE"),
      accumulators: coded("VACATION"),
    },
  ])
    saveEmployeeClass(context, employeeClasses.schema.parse(kind));
  employeeGroups.save(
    context,
    employeeGroups.schema.parse({ name: "Union members", departments: ["Workshop", "Shipping"] }),
  );

  const returnAccount = { institution: "999", transit: "99999", account: "9999999" };
  saveBankProfile(
    context,
    bankProfileSchema.parse({
      originatorId: "SAMPLE0000",
      dataCentre: "99999",
      shortName: "Larch and Loon",
      longName: "Larch and Loon Woodworks Ltd",
      returnAccount,
      testFileNumber: "",
    }),
  );
  markAsPractice(context.store, { isSample: true });
}
