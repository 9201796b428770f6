import { Button, Group, MultiSelect, NativeSelect, Select } from "@mantine/core";
import { type ReactNode, useContext, useState } from "react";
import type { CustomReport } from "../../../core/outputs/reports/custom/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { useRead } from "../../api/queries.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, TextField } from "../../forms/fields.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { orderColumn } from "../../forms/order-column.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";
import { FormulaField, VocabularyContext } from "./formula-field.tsx";

type Designed = CustomReport["columns"][number];

export const newColumn = (formula: string, details: Partial<Designed> = {}): Designed => ({
  title: "",
  formula,
  decimals: 2,
  total: "none",
  totalFormula: "",
  format: { currency: false, separators: "usual", blankZero: false, negatives: "minus", hideRepeats: false },
  ...details,
});

function SumAdder({ add }: { add(column: Designed): void }): ReactNode {
  const { sums } = useContext(VocabularyContext);
  const [name, setName] = useState("EARNINGS");
  const [chosen, setChosen] = useState<string[]>([]);
  const sum = sums.find((each) => each.name === name);
  const all = useRead("codes.list", {}).data ?? [];
  const codes = sum?.kind === "any" ? all : ofKind(all, sum?.kind ?? "earning");
  const addSum = (): void => {
    const title = chosen.length === 1 ? codes.find(({ code }) => code === chosen[0])?.name : sum?.label;
    add(
      newColumn(`${name}(${chosen.map((code) => `"${code}"`).join(", ")})`, {
        title,
        total: sum?.adds ? "sum" : "none",
      }),
    );
    setChosen([]);
  };
  return (
    <Group gap="xs" align="flex-end" flex="2 1 420px" wrap="nowrap">
      <NativeSelect
        label={t("Or a sum of")}
        miw={96}
        value={name}
        data={sums.map((each) => ({ value: each.name, label: each.label }))}
        onChange={(event) => {
          setName(event.currentTarget.value);
          setChosen([]);
        }}
      />
      <MultiSelect
        flex={1}
        label={t("Over these codes")}
        placeholder={chosen.length > 0 ? undefined : t("All")}
        data={codeChoices(codes)}
        value={chosen}
        onChange={setChosen}
      />
      <Button flex="none" variant="default" onClick={addSum}>
        {t("Add the sum")}
      </Button>
    </Group>
  );
}

const FormatFields = ({ at }: { at: string }): ReactNode => (
  <Group align="center">
    <ChoiceField
      name={`${at}.separators`}
      label={t("Set thousands apart")}
      choices={choicesOf({ usual: t("Except in whole numbers"), always: t("Always"), never: t("Never") })}
    />
    <ChoiceField
      name={`${at}.negatives`}
      label={t("Below zero")}
      choices={choicesOf({ minus: "-12", brackets: "(12)", cr: "12 CR" })}
    />
    <CheckField name={`${at}.currency`} label={t("Dollar sign")} />
    <CheckField name={`${at}.blankZero`} label={t("Blank when zero")} />
    <CheckField name={`${at}.hideRepeats`} label={t("Hide a value that repeats")} />
  </Group>
);

export function Columns({ columns }: { columns: Designed[] }): ReactNode {
  const { form } = useEditorContext();
  const { fields } = useContext(VocabularyContext);
  const add = (column: Designed): void => form.setFieldValue("columns", [...columns, column]);
  const fieldOf = (formula: string | null) => fields.find(({ name }) => name === formula);
  const totals = {
    none: t("None"),
    sum: t("Sum"),
    count: t("Count"),
    average: t("Average"),
    minimum: t("Minimum"),
    maximum: t("Maximum"),
    formula: t("A formula"),
  };
  return (
    <>
      <ListField
        name="columns"
        items={columns}
        next={newColumn("")}
        addLabel={t("Add a formula")}
        more={{
          label: t("Format"),
          isUsed: ({ format }) => JSON.stringify(format) !== JSON.stringify(newColumn("").format),
          fields: (_column, path) => <FormatFields at={`${path}.format`} />,
        }}
        columns={[
          {
            title: t("Field or formula"),
            field: (column, at) => (
              <>
                <FormulaField {...at("formula")} />
                {column.total === "formula" && (
                  <FormulaField
                    {...at("totalFormula", t("Formula for the total"))}
                    placeholder="SUM(Gross) / SUM(Hours)"
                  />
                )}
              </>
            ),
          },
          {
            title: t("Heading"),
            width: 190,
            field: (column, at) => <TextField {...at("title")} placeholder={fieldOf(column.formula)?.label} />,
          },
          {
            title: t("Decimals"),
            width: 84,
            field: (column, at) =>
              (fieldOf(column.formula)?.type ?? "number") === "number" && <CountField {...at("decimals")} />,
          },
          {
            title: t("Total"),
            width: 130,
            field: (_column, at) => <ChoiceField {...at("total")} choices={choicesOf(totals)} />,
          },
          orderColumn("columns", columns),
        ]}
      />
      <Group align="flex-end" gap="xs">
        <Select
          key={columns.length}
          flex="1 1 200px"
          label={t("Add a field")}
          searchable
          value={null}
          data={fields.map(({ name, label }) => ({ value: name, label }))}
          onChange={(name) => name && add(newColumn(name, { total: fieldOf(name)?.adds ? "sum" : "none" }))}
        />
        <SumAdder add={add} />
      </Group>
    </>
  );
}
