import { payOutCodeOf } from "../../calculation/gross-to-net/accumulators.ts";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { EXPENSE_PURPOSES } from "../../calculation/gross-to-net/posting.ts";
import { baseOf, cellFigure, EVENTUALLY, employeeEarningOf } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning, PayRate, Share } from "../../calculation/gross-to-net/terms.ts";
import { toTicks } from "../../values/hours.ts";
import { Decimal } from "../../values/money.ts";
import { type Problem, problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { parameterProblems } from "../codes/parameters.ts";
import { customValueProblems } from "../company/custom-fields.ts";
import { factProblems } from "./fact-rules.ts";
import type { EmployeeDetails } from "./schema.ts";
import type { EmployeeSetUp } from "./set-up.ts";

const twice = (code: string): string => t("{{code}} is listed twice. Remove one.", { code });
const unknown = (code: string, at: string): Problem[] => [
  { field: `${at}.code`, message: t("There is no such code as {{code}}.", { code }) },
];

function rateProblems(
  { codes }: EmployeeSetUp,
  code: EarningCode,
  { amount, rate, cell }: PayRate,
  at: string,
): Problem[] {
  const isSalary = code.type === "salary";
  const [field, own] = isSalary ? [`${at}.amount`, amount] : [`${at}.rate`, rate];
  const values = { code: code.code };
  if (isSalary && rate !== null)
    return [{ field: `${at}.rate`, message: t("{{code}} is paid as an amount, not by the hour.", values) }];
  if (!isSalary && amount !== null)
    return [{ field: `${at}.amount`, message: t("{{code}} is paid by the hour, not as an amount.", values) }];
  if (code.rateRule.kind !== "normal")
    return problemIf(
      own !== null || cell !== null,
      field,
      t("The rate of {{code}} is set for the whole company.", values),
    );
  if (!cell) return problemIf(own === null, field, isSalary ? t("Enter the amount.") : t("Enter the hourly rate."));
  return [
    ...problemIf(own !== null, field, t("Give a figure or a cell of the earnings table, not both.")),
    ...problemIf(
      cellFigure(codes.scales, cell, EVENTUALLY) === undefined,
      `${at}.cell`,
      t("This cell of the earnings table is empty."),
    ),
  ];
}

function shareProblems(code: EarningCode, shares: readonly Share[], at: string): Problem[] {
  const unitsOf = (share: Share) => (["percent", "amount", "hours"] as const).filter((unit) => share[unit] !== null);
  const [usual] = shares.flatMap(unitsOf);
  const fixed = code.type === "hourly" ? "hours" : "amount";
  const problems = shares.flatMap((share, index) => {
    const [unit, another] = unitsOf(share);
    const field = `${at}.${index}.${another ?? unit ?? usual ?? "percent"}`;
    if (!unit || (unit === "hours" && toTicks(share.hours ?? "0") === 0))
      return { field, message: t("Enter the size of this share.") };
    if (another || unit !== usual)
      return { field, message: t("Give all the shares of an earning one way: by percent, by amount or by hours.") };
    return problemIf(
      unit !== "percent" && unit !== fixed,
      field,
      t("A salary is shared by percent or amount, and an hourly earning by percent or hours."),
    );
  });
  return [
    ...problems,
    ...problemIf(
      Decimal.sum(0, ...shares.map(({ percent }) => percent ?? 0)).gt(100),
      `${at}.${shares.length - 1}.percent`,
      t("The percents add up to more than 100."),
    ),
  ];
}

function earningProblems(
  setUp: EmployeeSetUp,
  employee: EmployeeDetails,
  earning: EmployeeEarning,
  at: string,
): Problem[] {
  const code = setUp.codes.earnings.get(earning.code);
  if (!code) return unknown(earning.code, at);
  const base = baseOf(setUp.codes, code);
  const needsBase = base !== code && (base.rateRule.kind === "normal" || code.type === "salary");
  const { changes, distribution } = earning;
  return [
    ...rateProblems(setUp, code, earning, at),
    ...problemIf(
      code.type === "salary" && earning.hours !== null,
      `${at}.hours`,
      t("{{code}} is paid as an amount, not by the hour.", { code: code.code }),
    ),
    ...problemIf(
      needsBase && !employeeEarningOf(employee, base),
      `${at}.code`,
      t("{{code}} is a multiple of {{base}}. Add that earning too.", { code: code.code, base: base.code }),
    ),
    ...changes.flatMap((change, index) => rateProblems(setUp, code, change, `${at}.changes.${index}`)),
    ...repeats(
      changes.map(({ from }) => from),
      (index) => `${at}.changes.${index}.from`,
      twice,
    ),
    ...distribution.flatMap((share, index) => setUp.chargeProblems(share, `${at}.distribution.${index}.`)),
    ...shareProblems(code, distribution, `${at}.distribution`),
  ];
}

function listProblems(employee: EmployeeDetails, setUp: EmployeeSetUp): Problem[] {
  const { codes, chargeProblems } = setUp;
  return [
    ...(["earnings", "deductions", "accumulators"] as const).flatMap((list) =>
      repeats(
        employee[list].map(({ code }) => code),
        (index) => `${list}.${index}.code`,
        twice,
      ),
    ),
    ...employee.earnings.flatMap((earning, index) => earningProblems(setUp, employee, earning, `earnings.${index}`)),
    ...employee.deductions.flatMap((own, index) => {
      const at = `deductions.${index}`;
      const code = codes.deductions.find((each) => each.code === own.code);
      if (!code) return unknown(own.code, at);
      const oneWay = t("This amount is worked out another way. Clear one of the two.");
      const isUnknownGroup = own.group !== null && !code.groups.some(({ name }) => name === own.group);
      return [
        ...parameterProblems(code, own.parameters, `${at}.parameters`),
        ...problemIf(own.deduction !== null && own.deductionPercent !== null, `${at}.deduction`, oneWay),
        ...problemIf(
          [own.benefit, own.benefitPercent, own.match, own.car, own.interest].filter((way) => way !== null).length > 1,
          `${at}.benefit`,
          oneWay,
        ),
        ...problemIf(isUnknownGroup, `${at}.group`, t("This deduction has no such group.")),
        ...chargeProblems(own, `${at}.`),
      ];
    }),
    ...employee.accumulators.flatMap((own, index) => {
      const at = `accumulators.${index}`;
      const code = codes.accumulators.find((each) => each.code === own.code);
      if (!code) return unknown(own.code, at);
      return [
        ...problemIf(
          own.pay !== "never" && !payOutCodeOf(codes, code),
          `${at}.pay`,
          t("No earning pays out {{name}}. Add one under Company.", { name: code.name }),
        ),
        ...chargeProblems(own, `${at}.`),
      ];
    }),
  ];
}

/** Faults that lie between an employee's fields, or between them and the company's set-up. */
export function employeeProblems(employee: EmployeeDetails, setUp: EmployeeSetUp): Problem[] {
  const { payrollAccount, compensationClass, accounts, bankAccounts } = employee;
  const open = bankAccounts.slice(0, -1).findIndex(({ amount }) => amount === null);
  return [
    ...factProblems(employee, setUp.today),
    ...listProblems(employee, setUp),
    ...problemIf(
      payrollAccount !== null && !setUp.company.otherAccounts.some(({ number }) => number === payrollAccount),
      "payrollAccount",
      t("This is not one of the company's other payroll accounts."),
    ),
    ...problemIf(
      compensationClass !== null && !setUp.classes.some(({ code }) => code === compensationClass),
      "compensationClass",
      t("There is no such class."),
    ),
    ...setUp.chargeProblems(employee),
    ...accounts.flatMap((own, index) => [
      ...problemIf(
        !EXPENSE_PURPOSES.includes(own.purpose),
        `accounts.${index}.purpose`,
        t("An employee has accounts of their own only for expenses."),
      ),
      ...setUp.chargeProblems(own, `accounts.${index}.`),
    ]),
    ...customValueProblems(setUp.customFields, employee.custom),
    ...problemIf(
      open >= 0,
      `bankAccounts.${open}.amount`,
      t("Only the last account can take all that is left. Enter an amount for this one."),
    ),
  ];
}
