import type { ReactNode } from "react";
import {
  ACCUMULATOR_METHODS,
  accumulatorMethodOf,
} from "../../../core/calculation/gross-to-net/accumulator-methods.ts";
import type { AccumulatorCode } from "../../../core/calculation/gross-to-net/codes.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { Hint } from "../../components/hint.tsx";
import { useEditorContext } from "../../forms/editor.tsx";
import { CheckField, ChoiceField, DecimalField, FieldGrid } from "../../forms/fields.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";
import { BothAccounts, SalaryAsHours, SelectedEarnings, startingEarnings } from "./shared-fields.tsx";

export function AccumulatorFields({
  accumulator,
  codes,
}: {
  accumulator: AccumulatorCode & { version: number };
  codes: StoredCode[];
}): ReactNode {
  const { form } = useEditorContext();
  const { unit } = accumulator;
  const { units, rateLabel, needsBaseRate, isFixed, isOnHours } = accumulatorMethodOf(accumulator);
  const earnings = ofKind(codes, "earning");
  const payers = earnings.filter(({ paidFrom }) => paidFrom === accumulator.code).map(({ name }) => name);
  const unitNames = { dollars: t("Dollars"), hours: t("Hours") };
  const chooseMethod = (number: string): void => {
    const chosen = accumulatorMethodOf({ method: Number(number) });
    form.setValues({
      method: Number(number),
      unit: chosen.units.includes(unit) ? unit : chosen.units[0],
      earnings: startingEarnings(accumulator, codes, chosen.isOnHours === true),
    });
  };
  return (
    <>
      <FieldGrid columns={2}>
        <ChoiceField
          name="method"
          label={t("Method")}
          choices={[...ACCUMULATOR_METHODS].map(([number, { name }]) => ({
            value: String(number),
            label: `${number}. ${name()}`,
          }))}
          onChoose={chooseMethod}
        />
        <ChoiceField
          name="unit"
          label={t("Kept in")}
          choices={units.map((value) => ({ value, label: unitNames[value] }))}
        />
        {rateLabel && (
          <DecimalField name="rate" label={rateLabel()} description={t("Each employee can have their own")} />
        )}
        <DecimalField
          name="maximum"
          label={t("Most to hold")}
          placeholder={t("No limit")}
          description={unitNames[unit]}
        />
        {needsBaseRate === unit && (
          <ChoiceField
            name="baseEarning"
            label={t("Base rate")}
            none={t("Choose…")}
            description={t("A salary counts as its rate over the normal hours")}
            choices={codeChoices(
              earnings.filter(({ type }) => type === "hourly"),
              accumulator.baseEarning,
            )}
          />
        )}
      </FieldGrid>
      {rateLabel && !isFixed && (
        <SelectedEarnings
          codes={codes}
          chosen={accumulator.earnings}
          counts={(code) => code.paidFrom !== accumulator.code}
        />
      )}
      {isOnHours && <SalaryAsHours />}
      <Hint>
        {payers.length > 0
          ? t("Paid out as: {{names}}.", { names: payers.join(", ") })
          : t("To pay it out, set an earning to be paid out of it.")}
      </Hint>
      <BothAccounts />
      {unit === "dollars" && <CheckField name="journalize" label={t("Put it in the journal entry as it accrues")} />}
      <CheckField name="allowNegative" label={t("Allow more to be paid out than is held")} />
      <CheckField name="forNewEmployees" label={t("Give it to every new employee")} />
    </>
  );
}
