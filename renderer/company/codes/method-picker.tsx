import { type ComboboxParsedItemGroup, Paper, Select, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { DeductionCode } from "../../../core/calculation/gross-to-net/codes.ts";
import {
  describeExample,
  exampleFigures,
  workedExample,
} from "../../../core/calculation/gross-to-net/methods/example.ts";
import type { Figure } from "../../../core/calculation/gross-to-net/methods/figure.ts";
import { methodGroups, methodOf } from "../../../core/calculation/gross-to-net/methods/table.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { fold, matcherFor } from "../../../core/values/text.ts";
import { t } from "../../../core/values/translate.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { useField } from "../../forms/fields.tsx";
import { startingEarnings } from "./shared-fields.tsx";

const described = (value: string): string => methodOf({ method: Number(value) }).description();

/** A worked example of a method, with the company's own figures once it has some. */
function WorkedExample({ deduction }: { deduction: DeductionCode }): ReactNode {
  const method = methodOf(deduction);
  const own = Object.entries(deduction.parameters).filter(([, figure]) => /^\d{1,9}(\.\d{1,4})?$/.test(figure ?? ""));
  const outcome = workedExample(method, own.length > 0 ? Object.fromEntries(own) : exampleFigures(method));
  const side = (who: string, figure: Figure | undefined, yearly: Figure | undefined): ReactNode =>
    figure &&
    !figure.isZero && (
      <Text size="sm" style={{ fontVariantNumeric: "tabular-nums" }}>
        {who} {figure.working && `${figure.working} = `}
        <b>{formatAmount(figure.cents)}</b>
        {yearly && !yearly.isZero && ` ${t("until {{most}} in the year", { most: formatAmount(yearly.cents) })}`}
      </Text>
    );
  return (
    <Paper p="sm" bg="var(--ground)" role="note" aria-label={t("Worked example")}>
      <Text size="sm" mb={6}>
        {method.description()}
      </Text>
      <Text size="xs" c="dimmed" mb={4}>
        {describeExample()} {own.length > 0 ? t("With your figures:") : t("With made-up figures:")}
      </Text>
      {side(t("The employee pays"), outcome.deduction, outcome.yearlyDeduction)}
      {side(t("The employer pays"), outcome.benefit, outcome.yearlyBenefit)}
    </Paper>
  );
}

export function MethodPicker({
  deduction,
  codes,
}: {
  deduction: DeductionCode & { version: number };
  codes: StoredCode[];
}): ReactNode {
  const { form } = useEditorContext();
  const { value, shared } = useField<number>({ name: "method", label: t("Method") });
  const groups = methodGroups().map(({ purpose, methods }) => ({
    group: purpose,
    items: methods.map(({ number, name }) => ({ value: String(number), label: `${number}. ${name()}` })),
  }));
  function choose(number: string | null): void {
    const { selects, stage } = methodOf({ method: Number(number) });
    form.setValues({
      method: Number(number),
      parameters: {},
      groups: deduction.groups.map(({ name }) => ({ name, parameters: {} })),
      // A garnishee is owed on all pay.
      earnings: startingEarnings(deduction, codes, selects === "earnings" && stage !== "net"),
    });
  }
  return (
    <>
      <Select
        {...shared}
        searchable
        allowDeselect={false}
        maxDropdownHeight={400}
        data={groups}
        value={String(value)}
        onChange={choose}
        nothingFoundMessage={t("Nothing matches.")}
        onFocus={(event) => event.currentTarget.select()}
        filter={({ options, search }) => {
          const matches = matcherFor(search);
          const isWanted = (purpose: string, { value: number, label }: { value: string; label: string }): boolean =>
            /^\d+$/.test(search)
              ? number.startsWith(search)
              : matches(fold(`${purpose} ${label} ${described(number)}`));
          return (options as ComboboxParsedItemGroup[]).map(({ group, items }) => ({
            group,
            items: items.filter((item) => isWanted(String(group), item)),
          }));
        }}
        renderOption={({ option }) => (
          <div>
            <Text size="sm" fw={500}>
              {option.label}
            </Text>
            <Text size="xs" opacity={0.8}>
              {described(option.value)}
            </Text>
          </div>
        )}
      />
      <WorkedExample deduction={deduction} />
    </>
  );
}
