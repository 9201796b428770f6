import { Checkbox, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { shownHours } from "../../core/values/hours.ts";
import type { Cents } from "../../core/values/money.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import type { Choices, FieldProps } from "../forms/fields.tsx";
import { useField } from "../forms/fields.tsx";

/** A group of check boxes. Its value is those that are checked, or with `inverted` those that are not. */
export function CheckboxesField({
  choices,
  inverted,
  ...props
}: FieldProps & { choices: Choices; inverted?: boolean }): ReactNode {
  const { value, set, shared } = useField<string[]>(props);
  const flipped = (values: string[]): string[] =>
    inverted ? choices.flatMap((choice) => (values.includes(choice.value) ? [] : choice.value)) : values;
  return (
    choices.length > 0 && (
      <Checkbox.Group {...shared} value={flipped(value)} onChange={(checked) => set(flipped(checked))}>
        <Stack gap={6} my={6}>
          {choices.map((choice) => (
            <Checkbox key={choice.value} {...choice} />
          ))}
        </Stack>
      </Checkbox.Group>
    )
  );
}

export const heldAs = (amount: Cents, ticks: number): string =>
  ticks === 0 ? formatAmount(amount) : t("{{hours}} hours", { hours: shownHours(ticks) });
