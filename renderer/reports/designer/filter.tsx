import { Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Condition, Filter } from "../../../core/outputs/reports/custom/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { ChoiceField, choicesOf, TextField } from "../../forms/fields.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { FormulaField } from "./formula-field.tsx";

const DEEPEST = 6;
const VALUE_EXAMPLES: Partial<Record<Condition["test"], string>> = { "one-of": "ON, QC", like: "1??-*" };

export const NO_FILTER: Filter = { match: "all", conditions: [], groups: [] };

/** The conditions of a filter. `label` tells this group's fields from those of the others. */
export function FilterFields({
  filter,
  path,
  depth = 1,
  label = "",
  onRemove,
}: {
  filter: Filter;
  path: string;
  depth?: number;
  label?: string;
  onRemove?(): void;
}): ReactNode {
  const { form } = useEditorContext();
  const tests: Record<Condition["test"], string> = {
    "=": t("is"),
    "<>": t("is not"),
    "<": t("is less than"),
    "<=": t("is at most"),
    ">": t("is more than"),
    ">=": t("is at least"),
    contains: t("contains"),
    starts: t("starts with"),
    "one-of": t("is one of"),
    like: t("fits the pattern"),
    blank: t("is blank"),
    filled: t("is not blank"),
    true: t("is true"),
  };
  const setGroups = (groups: Filter[]): void => form.setFieldValue(`${path}.groups`, groups);
  const groups = filter.groups.map((group, index) => ({ group, index, at: `${path}.groups.${index}` }));
  return (
    <Stack
      gap="xs"
      role="group"
      aria-label={label ? t("Group {{number}}", { number: label }) : t("Conditions")}
      className={label ? "more-fields" : undefined}
    >
      <Group gap="xs">
        <ChoiceField
          name={`${path}.match`}
          label={t("A row must meet")}
          hideLabel
          choices={choicesOf({ all: t("All of these (AND)"), any: t("Any of these (OR)") })}
        />
        {depth < DEEPEST && (
          <Button
            variant="default"
            size="xs"
            onClick={() =>
              setGroups([...filter.groups, { ...NO_FILTER, match: filter.match === "all" ? "any" : "all" }])
            }
          >
            {t("Add a group")}
          </Button>
        )}
        {onRemove && (
          <Button variant="default" size="xs" onClick={onRemove}>
            {t("Remove this group")}
          </Button>
        )}
      </Group>
      <ListField
        name={`${path}.conditions`}
        items={filter.conditions}
        next={{ formula: "", test: "=", value: "" }}
        addLabel={t("Add a condition")}
        columns={[
          { title: t("Where"), field: (_condition, at) => <FormulaField {...at("formula")} /> },
          {
            title: t("Test"),
            width: 160,
            field: (_condition, at) => <ChoiceField {...at("test")} choices={choicesOf(tests)} />,
          },
          {
            title: t("Value"),
            width: 200,
            field: ({ test }, at) =>
              !["blank", "filled", "true"].includes(test) && (
                <TextField {...at("value")} placeholder={VALUE_EXAMPLES[test]} />
              ),
          },
        ]}
      />
      {groups.map(({ group, index, at }) => (
        <FilterFields
          key={at}
          filter={group}
          path={at}
          depth={depth + 1}
          label={`${label}${label && "."}${index + 1}`}
          onRemove={() => setGroups(filter.groups.toSpliced(index, 1))}
        />
      ))}
    </Stack>
  );
}
