import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import type {
  AccumulatorCode,
  DeductionCode,
  DeductionLimits,
  EarningCode,
  Parameters,
  PayCode,
} from "../../calculation/gross-to-net/codes.ts";
import { methodOf } from "../../calculation/gross-to-net/methods/table.ts";
import { payRateOn } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning, Scales } from "../../calculation/gross-to-net/terms.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { Company } from "../../records/company/company.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate, inForceOn } from "../../values/dates.ts";
import { formatTicks, fromTicks, toTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { Decimal, toCents, toDollars } from "../../values/money.ts";
import { t } from "../../values/translate.ts";

// The figures that are kept by the pay, and so mean something else once the pay frequency changes.

/** The pays in a usual year: before a change of frequency, and after it. */
export type Frequencies = [before: number, after: number];

/** One such figure, in a record that it can change. */
export interface PerPayFigure {
  /** Its name within its record. */
  key: string;
  label: string;
  /** The figure as a plain decimal. */
  figure: string;
  /** What comes to the same over a year. Null if it cannot be converted here. */
  converted(frequencies: Frequencies): string | null;
  convert(frequencies: Frequencies): void;
}

function figureOf(
  key: string,
  label: string,
  figure: string,
  decimals: number,
  set: (figure: string) => void,
): PerPayFigure[] {
  const converted = ([before, after]: Frequencies): string => {
    const exact = new Decimal(figure).times(before).div(after).toDecimalPlaces(decimals);
    return decimals === 2 ? exact.toFixed(2) : exact.toFixed();
  };
  return Number(figure) === 0
    ? []
    : [{ key, label, figure, converted, convert: (frequencies) => set(converted(frequencies)) }];
}

function amountIn<Key extends string>(
  owner: Record<Key, Cents | null>,
  field: Key,
  at: string,
  label: string,
): PerPayFigure[] {
  return figureOf(`${at} ${field}`, label, toDollars(owner[field] ?? 0).toFixed(2), 2, (figure) => {
    owner[field] = toCents(figure);
  });
}

function decimalIn<Key extends string>(
  owner: Record<Key, string | null>,
  field: Key,
  at: string,
  label: string,
  decimals = 2,
): PerPayFigure[] {
  return figureOf(`${at} ${field}`, label, owner[field] ?? "0", decimals, (figure) => {
    owner[field] = figure;
  });
}

function hoursIn<Key extends string>(
  owner: Record<Key, string | null>,
  field: Key,
  at: string,
  label: string,
): PerPayFigure[] {
  return figureOf(`${at} ${field}`, label, formatTicks(toTicks(owner[field] ?? "0")), 2, (figure) => {
    owner[field] = fromTicks(toTicks(figure));
  });
}

const named = (name: string, part: string): string => t("{{name}}: {{part}}", { name, part });

/** A method's amounts that are for a year, a month or a week whatever the frequency. */
const NOT_BY_THE_PAY = /^(yearly.*|ceiling|most)$/;

const parametersIn = (code: DeductionCode, parameters: Parameters, at: string, name: string): PerPayFigure[] =>
  methodOf(code).parameters.flatMap(({ key, unit, label }) =>
    unit === "amount" && !NOT_BY_THE_PAY.test(key)
      ? decimalIn(parameters, key, `${at} figure`, named(name, label()))
      : [],
  );

const limitsIn = (limits: DeductionLimits, at: string, name: string): PerPayFigure[] => [
  ...amountIn(limits, "payMaximum", at, named(name, t("Most in a pay"))),
  ...amountIn(limits, "protectedNet", at, named(name, t("Net pay to leave"))),
];

/** A salary by the pay: the figure in force on the new schedule's first day, and any that are dated later. */
function salaryFigures(own: EmployeeEarning, name: string, scales: Scales, firstDay: CalendarDate): PerPayFigure[] {
  const inForce = inForceOn(own.changes, firstDay);
  const figure = toDollars(payRateOn(scales, own, firstDay).amount ?? 0).toFixed(2);
  if ((inForce ?? own).cell)
    return [
      {
        key: `${own.code} amount`,
        label: named(name, t("Earnings table")),
        figure,
        converted: () => null,
        convert: () => {},
      },
    ];
  const current = figureOf(`${own.code} amount`, name, figure, 2, (converted) => {
    const amount = toCents(converted);
    // A dated rate stays as it was for the periods that it paid.
    if (inForce)
      own.changes = [...own.changes.filter(({ from }) => from !== firstDay), { ...inForce, from: firstDay, amount }];
    else own.amount = amount;
  });
  const later = own.changes.filter(({ from }) => from > firstDay);
  return [
    ...current,
    ...later.flatMap((change) =>
      amountIn(change, "amount", `${own.code} ${change.from}`, named(name, formatDate(change.from))),
    ),
  ];
}

export function employeeFigures(codes: Codes, employee: Employee, firstDay: CalendarDate): PerPayFigure[] {
  const { tax } = employee;
  return [
    ...employee.earnings.flatMap((own) => {
      const { name, type, rateRule } = codes.earnings.get(own.code) as EarningCode;
      if (type === "hourly") return hoursIn(own, "hours", own.code, named(name, t("Usual hours each pay")));
      return own.per === "pay" && rateRule.kind === "normal" ? salaryFigures(own, name, codes.scales, firstDay) : [];
    }),
    ...employee.earnings.flatMap(({ code, distribution }) =>
      distribution.flatMap((share, index) => {
        const label = named(codes.earnings.get(code)?.name ?? code, t("Share {{number}}", { number: index + 1 }));
        const at = `${code} share ${index}`;
        return [...amountIn(share, "amount", at, label), ...hoursIn(share, "hours", at, label)];
      }),
    ),
    ...hoursIn(employee, "hoursPerPay", "normal", t("Normal hours each pay")),
    ...employee.deductions.flatMap((own) => {
      const code = codes.deductions.find((each) => each.code === own.code) as DeductionCode;
      return [
        ...amountIn(own, "deduction", own.code, named(code.name, t("Employee pays"))),
        ...amountIn(own, "benefit", own.code, named(code.name, t("Employer pays"))),
        ...parametersIn(code, own.parameters, own.code, code.name),
        ...limitsIn(own, own.code, code.name),
      ];
    }),
    ...employee.accumulators.flatMap((own) => {
      const code = codes.accumulators.find((each) => each.code === own.code) as AccumulatorCode;
      return accumulatorMethodOf(code).isRateByThePay ? decimalIn(own, "rate", own.code, code.name, 4) : [];
    }),
    ...amountIn(tax, "additionalTax", "tax", t("Additional tax")),
    ...amountIn(tax, "additionalQuebecTax", "tax", t("Additional Quebec tax")),
    ...amountIn(tax, "labourFundShares", "tax", t("Labour-sponsored fund shares each pay")),
    ...("amount" in tax.federalMethod ? amountIn(tax.federalMethod, "amount", "federal", t("Federal tax")) : []),
    ...("amount" in tax.provincialMethod
      ? amountIn(tax.provincialMethod, "amount", "provincial", t("Provincial tax"))
      : []),
    ...employee.bankAccounts.flatMap((account, index) =>
      amountIn(account, "amount", `bank ${index}`, t("Deposit to account {{number}}", { number: index + 1 })),
    ),
  ];
}

export function codeFigures(code: PayCode): PerPayFigure[] {
  if (code.kind === "earning")
    return code.type === "salary" && code.rateRule.kind === "fixed"
      ? decimalIn(code.rateRule, "rate", "", code.name)
      : [];
  if (code.kind === "accumulator")
    return accumulatorMethodOf(code).isRateByThePay ? decimalIn(code, "rate", "", code.name, 4) : [];
  return [
    ...parametersIn(code, code.parameters, "", code.name),
    ...code.groups.flatMap(({ name, parameters }) => parametersIn(code, parameters, name, `${code.name}, ${name}`)),
    ...limitsIn(code, "", code.name),
  ];
}

export const companyFigures = (company: Company): PerPayFigure[] =>
  amountIn(company, "maximumNet", "", t("Warn of a net over"));
