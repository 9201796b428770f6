import { figuresOf } from "../../../calculation/gross-to-net/deductions.ts";
import { placedOn } from "../../../calculation/gross-to-net/employment.ts";
import { EVENTUALLY, payRateOn } from "../../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning } from "../../../calculation/gross-to-net/terms.ts";
import { findEdition } from "../../../calculation/statutory/edition.ts";
import type { ValueType } from "../../../platform/formulas/values.ts";
import { issuedCheques } from "../../../processing/payments/issued-cheques.ts";
import type { Run } from "../../../processing/payments/run.ts";
import type { Codes } from "../../../records/codes/codes.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { knownEditions } from "../../../records/rates/editions.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { addDays, laterOf } from "../../../values/dates.ts";
import { toTicks } from "../../../values/hours.ts";
import { Decimal, plainAmount, toDollars } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { CodeSum } from "./code-sums.ts";
import type { Field, FieldContext } from "./fields.ts";
import { date, inHours, number, text } from "./fields.ts";
import type { SourceRecord } from "./records.ts";
import type { SourceName } from "./schema.ts";

const dollars = (
  name: string,
  label: string,
  of: (record: SourceRecord) => Decimal | string | null | undefined,
): Field => ({
  ...number(name, label, of),
  isDollars: true,
});

function claimFields({ store, endDate }: FieldContext): Field[] {
  const file = findEdition(knownEditions(store), endDate)?.file;
  const sides = [
    {
      name: "Federal",
      label: t("Federal claim"),
      claimOf: (employee: Employee) => employee.tax.federalClaim,
      basicOf: () => file?.federal.basic.amount,
    },
    {
      name: "Provincial",
      label: t("Provincial claim"),
      claimOf: (employee: Employee) => placedOn(employee, endDate).tax.provincialClaim,
      basicOf(employee: Employee) {
        const { province } = placedOn(employee, endDate);
        return province === "QC"
          ? file?.quebecTax?.basicAmount
          : province === "ZZ"
            ? "0"
            : file?.provinces[province].basic.amount;
      },
    },
  ];
  return sides.flatMap(({ name, label, claimOf, basicOf }): Field[] => [
    dollars(`${name}Claim`, label, ({ employee }) => {
      const [claim, basic] = [claimOf(employee), basicOf(employee)];
      if (claim.kind === "amount") return toDollars(claim.amount);
      return claim.kind === "basic" && basic ? toDollars(claim.extra).plus(basic) : null;
    }),
    number(`${name}ClaimCode`, t("{{claim}}: code", { claim: label }), ({ employee }) => {
      const claim = claimOf(employee);
      return claim.kind === "code" ? claim.code : null;
    }),
    {
      name: `${name}TaxExempt`,
      label: t("{{claim}}: exempt", { claim: label }),
      type: "truth",
      of: ({ employee }) => claimOf(employee).kind === "exempt",
    },
  ]);
}

/** The fields of their first salary or hourly rate, and of its last dated change. */
function rateFields({ codes, endDate, today }: FieldContext): Field[] {
  const day = laterOf(endDate, today);
  const rateOn = (own: EmployeeEarning, on: CalendarDate): Decimal | string | null => {
    const { amount, rate } = payRateOn(codes.scales, own, on);
    return codes.earnings.get(own.code)?.type === "hourly" ? rate : amount === null ? null : toDollars(amount);
  };
  const mainOf = ({ employee }: SourceRecord): EmployeeEarning | undefined =>
    employee.earnings.find((own) => rateOn(own, EVENTUALLY) !== null);
  const raiseDate = (record: SourceRecord): CalendarDate | undefined =>
    mainOf(record)
      ?.changes.map(({ from }) => from)
      .sort()
      .at(-1);
  const rateAt = (dayOf: (record: SourceRecord) => CalendarDate | undefined) => (record: SourceRecord) => {
    const [own, on] = [mainOf(record), dayOf(record)];
    return own && on ? rateOn(own, on) : null;
  };
  const vacation = [...codes.earnings.values()].find(
    ({ paidFrom, code, roe }) => paidFrom && (roe ? roe.block === "vacation" : code.startsWith("VAC")),
  )?.paidFrom;
  return [
    dollars(
      "PayRate",
      t("Rate of pay"),
      rateAt(() => day),
    ),
    text("PayUnit", t("What that rate is for"), (record) => {
      const own = mainOf(record);
      if (!own) return "";
      return codes.earnings.get(own.code)?.type === "hourly"
        ? t("an hour")
        : own.per === "year"
          ? t("a year")
          : t("a pay");
    }),
    date("RaiseDate", t("Date of the last dated rate"), raiseDate),
    dollars("NewRate", t("Rate from that date"), rateAt(raiseDate)),
    dollars(
      "OldRate",
      t("Rate before that date"),
      rateAt((record) => {
        const from = raiseDate(record);
        return from && addDays(from, -1);
      }),
    ),
    number("VacationPercent", t("Vacation pay, percent"), ({ employee }) =>
      accrualRateOf(codes, employee, (code) => code === vacation),
    ),
  ];
}

function accrualRateOf(
  { accumulators }: Codes,
  employee: Employee,
  takes: (code: string) => boolean,
): string | undefined {
  const own = employee.accumulators.find(({ code }) => takes(code));
  return own && (own.rate ?? accumulators.find(({ code }) => code === own.code)?.rate);
}

function chequeField(source: SourceName, runs: readonly Run[], { store }: FieldContext): Field {
  let numbers: Map<number, string> | undefined;
  const isByEmployee = source === "employees" || source === "accumulators";
  return text("ChequeNumber", t("Cheque number"), ({ paid, person }) => {
    numbers ??= new Map(
      issuedCheques(
        store,
        runs.map(({ id }) => id),
      ).flatMap((cheque): [number, string][] =>
        cheque.void
          ? []
          : [
              [
                isByEmployee
                  ? store.value("SELECT employeeId FROM payments WHERE id = ?", cheque.paymentId)
                  : cheque.paymentId,
                String(cheque.number),
              ],
            ],
      ),
    );
    return numbers.get(isByEmployee ? person.employeeId : (paid?.id ?? 0));
  });
}

/** The fields that come from the lists and the claims on an employee's record. Bank details are blank to those who may not see them. */
export const recordFields = (source: SourceName, runs: readonly Run[], context: FieldContext): Field[] => [
  ...rateFields(context),
  ...claimFields(context),
  text("Institution", t("Institution"), ({ employee }) => employee.bankAccounts[0]?.institution),
  text("Transit", t("Transit"), ({ employee }) => employee.bankAccounts[0]?.transit),
  text("BankAccount", t("Bank account"), ({ employee }) => employee.bankAccounts[0]?.account),
  text("BankAccounts", t("All bank accounts"), ({ employee }) =>
    employee.bankAccounts.map(({ institution, transit, account }) => `${institution}-${transit}-${account}`).join(", "),
  ),
  chequeField(source, runs, context),
  text("Company", t("Company"), () => context.company),
];

/** Functions of what stands on an employee's record for a code. Each goes by the first of the codes that they have. */
export function standingTerms({ codes }: FieldContext): Record<string, CodeSum> {
  const ofRecord = (
    label: string,
    kind: CodeSum["kind"],
    type: ValueType,
    of: (employee: Employee, takes: (code: string) => boolean) => string | boolean | undefined | null,
  ): CodeSum => ({
    label,
    kind,
    type,
    isOfRecord: true,
    of({ employee }, takes) {
      const value = of(employee, takes) ?? null;
      return type === "number" ? (value === null ? null : new Decimal(String(value))) : (value ?? "");
    },
  });
  const deductionOf = (employee: Employee, takes: (code: string) => boolean) =>
    employee.deductions.find(({ code }) => takes(code));
  const sideOf = (side: "deduction" | "benefit") => (employee: Employee, takes: (code: string) => boolean) => {
    const own = deductionOf(employee, takes);
    const code = codes.deductions.find((each) => each.code === own?.code);
    if (!own || !code) return null;
    const fixed = own[side];
    const figures = figuresOf(code, own);
    return fixed === null ? (own[`${side}Percent`] ?? figures[side] ?? figures[`${side}Percent`]) : plainAmount(fixed);
  };
  return {
    HAS: ofRecord(t("Whether they have it"), "any", "truth", ({ earnings, deductions, accumulators }, takes) =>
      [...earnings, ...deductions, ...accumulators].some(({ code }) => takes(code)),
    ),
    USUAL_HOURS: ofRecord(t("Usual hours"), "earning", "number", ({ earnings }, takes) => {
      const hours = earnings.find(({ code }) => takes(code))?.hours;
      return hours && inHours(toTicks(hours)).toFixed();
    }),
    DEDUCTION_RATE: ofRecord(t("Employee's amount or percent"), "deduction", "number", sideOf("deduction")),
    BENEFIT_RATE: ofRecord(t("Employer's amount or percent"), "deduction", "number", sideOf("benefit")),
    GROUP: ofRecord(
      t("Group of a deduction"),
      "deduction",
      "text",
      (employee, takes) => deductionOf(employee, takes)?.group,
    ),
    ACCRUAL_RATE: ofRecord(t("Rate of a balance"), "accumulator", "number", (employee, takes) =>
      accrualRateOf(codes, employee, takes),
    ),
  };
}
