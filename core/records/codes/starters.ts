import type { z } from "zod";
import { postingPurposeNames } from "../../calculation/gross-to-net/posting.ts";
import type { Province } from "../../values/province.ts";
import { t } from "../../values/translate.ts";
import { findPayType } from "./pay-types.ts";
import type { StoredCode } from "./schema.ts";
import { codeSchema } from "./schema.ts";
import { usualPayee, withType } from "./typed.ts";
import { withVacationByLaw } from "./vacation-earnings.ts";

/** The accounts that a new payroll starts with. Their numbers are only suggestions. */
export const STARTER_NUMBERS = {
  netPay: "1060",
  advances: "1240",
  vacationPayable: "2170",
  eiPayable: "2180",
  cppPayable: "2185",
  taxPayable: "2190",
  qppPayable: "2200",
  qpipPayable: "2205",
  quebecTaxPayable: "2210",
  territorialTaxPayable: "2215",
  wcbPayable: "2220",
  healthTaxPayable: "2225",
  deductionsPayable: "2230",
  wages: "5410",
  vacationExpense: "5415",
  eiExpense: "5420",
  cppExpense: "5430",
  qpipExpense: "5435",
  wcbExpense: "5440",
  healthTaxExpense: "5445",
  benefitsExpense: "5460",
};

export type StarterAccount = keyof typeof STARTER_NUMBERS;

export type StarterNumbers = Record<StarterAccount, string>;

export function starterAccounts(): { key: StarterAccount; name: string; number: string }[] {
  const names: Record<StarterAccount, string> = {
    ...postingPurposeNames(),
    advances: t("Advances to employees"),
    vacationPayable: t("Vacation pay payable"),
    deductionsPayable: t("Other deductions payable"),
    wages: t("Wages and salaries"),
    vacationExpense: t("Vacation pay expense"),
    benefitsExpense: t("Employee benefits"),
  };
  return (Object.keys(STARTER_NUMBERS) as StarterAccount[]).map((key) => ({
    key,
    name: names[key],
    number: STARTER_NUMBERS[key],
  }));
}

/** The kind of pay that each starter code is. */
export const STARTER_TYPES: Record<string, string> = {
  SALARY: "wages",
  REG: "wages",
  OT: "overtime",
  STAT: "holiday",
  BONUS: "bonus",
  RETRO: "retroactive",
  VAC: "vacation-taken",
  VACOUT: "vacation-paid-out",
  RRSP: "rrsp",
  DUES: "union-dues",
  HEALTH: "health-plan",
};

export function starterCodes(province: Province | undefined, numbers: StarterNumbers = STARTER_NUMBERS): StoredCode[] {
  const earning = { kind: "earning", expenseAccount: numbers.wages } as const;
  const hourly = (factor: string) =>
    ({ ...earning, type: "hourly", rateRule: { kind: "multiple", factor, of: "REG" } }) as const;
  const lumpSum = { ...earning, type: "salary" } as const;
  const vacation = { paidFrom: "VACATION", expenseAccount: numbers.vacationExpense };
  const deduction = {
    kind: "deduction",
    liabilityAccount: numbers.deductionsPayable,
    expenseAccount: numbers.benefitsExpense,
  } as const;
  const codes: z.input<typeof codeSchema>[] = [
    { ...earning, code: "SALARY", name: t("Salary"), type: "salary" },
    { ...earning, code: "REG", name: t("Regular hours"), type: "hourly" },
    { ...hourly("1.5"), code: "OT", name: t("Overtime") },
    { ...hourly("1"), code: "STAT", name: t("Statutory holiday") },
    { ...lumpSum, code: "BONUS", name: t("Bonus") },
    { ...lumpSum, code: "RETRO", name: t("Retroactive pay") },
    {
      kind: "accumulator",
      code: "VACATION",
      name: t("Vacation pay held"),
      // The least that the law allows: 3/52 in Saskatchewan, rounded in the employee's favour.
      rate: province === "SK" ? "5.7693" : "4",
      earnings: ["SALARY", "REG", "OT", "STAT", "BONUS", "RETRO"],
      forNewEmployees: true,
      liabilityAccount: numbers.vacationPayable,
      expenseAccount: numbers.vacationExpense,
    },
    { ...hourly("1"), ...vacation, code: "VAC", name: t("Vacation taken") },
    { ...lumpSum, ...vacation, code: "VACOUT", name: t("Vacation paid out") },
    { ...deduction, code: "RRSP", name: t("Group RRSP"), method: 2, carriesArrears: false },
    { ...deduction, code: "DUES", name: t("Union dues"), method: 1, priority: 20 },
    {
      ...deduction,
      code: "HEALTH",
      name: t("Health plan"),
      method: 1,

      priority: 30,
    },
    {
      ...deduction,
      code: "ADVANCE",
      name: t("Advance"),
      method: 1,
      advance: true,
      priority: 15,
      liabilityAccount: numbers.advances,
    },
  ];
  const typed = codes.map((input) => {
    const [code, type] = [codeSchema.parse(input), findPayType(STARTER_TYPES[input.code] ?? null)];
    if (!type) return code;
    return { ...withType(code, type), ...(type.kind !== "earning" && { payee: usualPayee(type) }) };
  });
  return withVacationByLaw(province, typed);
}
