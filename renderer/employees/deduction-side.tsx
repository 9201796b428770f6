import { Box, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import { carBenefit } from "../../core/calculation/gross-to-net/car.ts";
import type { DeductionCode } from "../../core/calculation/gross-to-net/codes.ts";
import { figuresOf } from "../../core/calculation/gross-to-net/deductions.ts";
import type { Parameter } from "../../core/calculation/gross-to-net/methods/method.ts";
import { methodOf } from "../../core/calculation/gross-to-net/methods/table.ts";
import type { EmployeeDeduction } from "../../core/calculation/gross-to-net/terms.ts";
import { formatAmount } from "../../core/values/money.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import type { FieldProps } from "../forms/fields.tsx";
import { AmountField, DecimalField } from "../forms/fields.tsx";
import { UnitSwitch } from "../pay-types/unit-switch.tsx";
export type Side = "deduction" | "benefit";

/** How the employer's part is worked out, if a calculator set it up. */
export function calculatedBenefit({ car, interest, match }: EmployeeDeduction): string | undefined {
  if (car)
    return t("{{amount}} in {{year}}, spread over its pays", {
      amount: formatAmount(carBenefit(car).total.cents),
      year: car.year,
    });
  if (interest) return t("{{percent}}% a year of the loan's balance", { percent: withDecimalMark(interest.percent) });
  return match ? t("A match of {{percent}}%", { percent: withDecimalMark(match.percent) }) : undefined;
}

/** Whether a method's figure is a side's plain amount or percent, which is typed in the deduction's own row. */
const isInRow = ({ key, unit }: Parameter): boolean =>
  (key === "deduction" || key === "benefit") && (unit === "amount" || unit === "percent");

/** A method's other figures, under names that the row's two boxes do not have. */
export function foldedParameters(code: DeductionCode): Parameter[] {
  const labels: Record<string, () => string> = {
    deduction: () => t("Employee's rate"),
    benefit: () => t("Employer's rate"),
  };
  return methodOf(code).parameters.flatMap((each) =>
    isInRow(each) ? [] : { ...each, label: labels[each.key] ?? each.label },
  );
}

interface Props {
  item: EmployeeDeduction;
  code: DeductionCode;
  side: Side;
  at(key: string): FieldProps;
}

/**
 * What one side pays, in dollars or as a percent. In the method's own unit the box holds the method's figure; in the other,
 * a figure that takes its place. For a plain amount or percent (methods 1 and 2) those come to the same.
 */
export function SideField({ item, code, side, at }: Props): ReactNode {
  const { form } = useEditorContext();
  const percentKey = `${side}Percent` as const;
  const unit = methodOf(code).parameters.find((each) => each.key === side && isInRow(each))?.unit;
  const [wantsPercent, setWantsPercent] = useState(
    item[percentKey] !== null || (item[side] === null && unit === "percent"),
  );
  // Settled once, so that emptying the box does not swap it for another under the cursor.
  const [prefersParameter, setPrefersParameter] = useState(
    item[side] === null && item[percentKey] === null && (code.method > 2 || Boolean(item.parameters[side])),
  );
  const isPercent = item[percentKey] !== null || (item[side] === null && wantsPercent);
  const calculated = side === "benefit" && calculatedBenefit(item);
  if (calculated)
    return (
      <Box pt={8}>
        <Hint>{calculated}</Hint>
      </Box>
    );
  const isUsualUnit = unit === (isPercent ? "percent" : "amount");
  const isParameter = isUsualUnit && prefersParameter && item[side] === null && item[percentKey] === null;
  const placeholder = isUsualUnit
    ? withDecimalMark(formatRate(figuresOf(code, item)[side] ?? "0"))
    : code.method > 2
      ? t("Worked out")
      : undefined;
  function switchUnit(chosen: boolean): void {
    setWantsPercent(chosen);
    setPrefersParameter(code.method > 2 || Boolean(item.parameters[side]));
    for (const key of [side, percentKey]) form.setFieldValue(at(key).name, null);
  }
  return (
    <Group gap={4} wrap="nowrap" align="flex-start">
      {isParameter ? (
        <DecimalField {...at(`parameters.${side}`)} blank="absent" placeholder={placeholder} />
      ) : isPercent ? (
        <DecimalField {...at(percentKey)} placeholder={placeholder} />
      ) : (
        <AmountField {...at(side)} placeholder={placeholder} />
      )}
      {!code.advance && <UnitSwitch label={t("Dollars or percent")} isPercent={isPercent} onChange={switchUnit} />}
    </Group>
  );
}
