import type { ReactNode } from "react";
import type { DeductionLimits, Parameters } from "../../../core/calculation/gross-to-net/codes.ts";
import type { Parameter, ParameterUnit } from "../../../core/calculation/gross-to-net/methods/method.ts";
import { methodOf } from "../../../core/calculation/gross-to-net/methods/table.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { AmountField, DecimalField, FieldGrid } from "../../forms/fields.tsx";

const unitNames = (): Record<ParameterUnit, string> => ({
  amount: t("Dollars"),
  percent: t("Percent"),
  proportion: t("Percent"),
  rate: t("Dollars"),
  hours: t("Hours"),
  number: t("A number"),
  thousands: t("Thousands of dollars"),
  field: t("Its number"),
  switch: t("1 for yes"),
});

/** A method's figures. `usual` are those that apply where one is left blank. */
export function ParameterFields({
  code,
  name,
  usual = {},
  parameters = methodOf(code).parameters,
}: {
  code: { method: number };
  name: string;
  usual?: Parameters;
  /** The figures to show, if not all of them. */
  parameters?: readonly Parameter[];
}): ReactNode {
  const units = unitNames();
  return (
    <FieldGrid>
      {parameters.map(({ key, label, unit, usual: blank }) => (
        <DecimalField
          key={key}
          name={`${name}.${key}`}
          blank="absent"
          label={label()}
          description={units[unit]}
          placeholder={usual[key] ?? (blank === "0" ? undefined : blank)}
        />
      ))}
    </FieldGrid>
  );
}

/** The fields of a deduction's limits. `at` is the path of what holds them, with its dot. */
export function LimitFields({ at = "", usual }: { at?: string; usual?: DeductionLimits }): ReactNode {
  const amount = (key: Exclude<keyof DeductionLimits, "protectedPercent">) => {
    const limit = usual?.[key];
    return { name: at + key, placeholder: limit ? formatAmount(limit) : t("No limit") };
  };
  return (
    <>
      <AmountField {...amount("payMaximum")} label={t("Most to take in a pay")} />
      <AmountField {...amount("yearlyMaximum")} label={t("Most to take in a year")} />
      <AmountField {...amount("lifetimeMaximum")} label={t("Most to take ever, as for a loan")} />
      <AmountField {...amount("protectedNet")} label={t("Least take-home pay")} />
      <DecimalField
        name={`${at}protectedPercent`}
        label={t("Least take-home pay, as a percent")}
        placeholder={usual?.protectedPercent ?? t("No limit")}
      />
    </>
  );
}
