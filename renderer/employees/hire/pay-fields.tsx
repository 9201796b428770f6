import type { ReactNode } from "react";
import type { EarningCode } from "../../../core/calculation/gross-to-net/codes.ts";
import type { StartingPay } from "../../../core/calculation/gross-to-net/starting-pay.ts";
import type { EmployeeEarning } from "../../../core/calculation/gross-to-net/terms.ts";
import type { EmployeeDetails } from "../../../core/records/employees/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { AmountField, HoursField, RateField } from "../../forms/fields.tsx";
import { unitOfRate } from "../current-rate.ts";
import { PayRateField } from "../pay-rate-field.tsx";

export type Hire = EmployeeDetails & StartingPay;

export const NO_STARTING_PAY: StartingPay = { hourlyRate: null, annualSalary: null, usualHours: null };

/** Whether a class has brought earnings whose rates are the employee's own. They then take the place of a plain rate. */
export const asksForRates = (earnings: readonly EmployeeEarning[], codes: readonly EarningCode[]): boolean =>
  codes.some(({ code, rateRule }) => rateRule.kind === "normal" && earnings.some((own) => own.code === code));

/** What a new employee is paid: an hourly rate or a salary, or else a figure for each earning of their class. */
export function PayFields({ hire, codes }: { hire: Hire; codes: readonly EarningCode[] }): ReactNode {
  if (!asksForRates(hire.earnings, codes))
    return (
      <>
        <RateField name="hourlyRate" label={t("Hourly rate")} />
        <AmountField name="annualSalary" label={t("Or salary a year")} />
        {(hire.hourlyRate !== null || hire.usualHours !== null) && (
          <HoursField name="usualHours" label={t("Usual hours each pay")} placeholder={t("They vary")} />
        )}
      </>
    );
  return hire.earnings.map((own, index) => {
    const code = codes.find((each) => each.code === own.code);
    return (
      code?.rateRule.kind === "normal" && (
        <PayRateField
          key={own.code}
          code={code}
          payRate={own}
          at={(key) => ({ name: `earnings.${index}.${key}`, label: key === "cell" ? t("Cell") : code.name })}
          description={unitOfRate(code, own)}
        />
      )
    );
  });
}
