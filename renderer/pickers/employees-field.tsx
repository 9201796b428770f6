import type { ComboboxParsedItem } from "@mantine/core";
import { Button, Group, MultiSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { type FieldProps, useField } from "../forms/fields.tsx";

const MOST_OFFERED = 50;
const MOST_NAMED = 60;

interface Props extends FieldProps {
  /** Offers each saved group's members at one press. */
  withGroups?: boolean;
  /** Only these can be chosen. */
  limitedTo?: number[];
}

/** The options whose labels match what was typed, whatever its accents. */
export function matchingOptions(options: ComboboxParsedItem[], search: string): ComboboxParsedItem[] {
  const matches = matcherFor(search);
  return options.filter((option) => "label" in option && (!search || matches(fold(option.label))));
}

/** A field for choosing employees, whose value is their ids. */
export function EmployeesField({ withGroups, limitedTo, ...props }: Props): ReactNode {
  const { value, set, shared } = useField<number[] | null>(props);
  const chosen = value ?? [];
  const allowed = limitedTo && new Set(limitedTo);
  const everyone = (useRead("employees.list", {}).data ?? []).filter(({ id }) => allowed?.has(id) ?? true);
  const groups = useRead("groups.list", {}).data ?? [];
  const add = (people: { id: number }[]): void =>
    set([...new Set([...chosen, ...people.map(({ id }) => id).filter((id) => allowed?.has(id) ?? true)])]);
  const addGroup = useAction(async (groupId: number) => add(await call("employees.list", { groupId })));
  const isCrowd = chosen.length > MOST_NAMED;
  const small = { variant: "default", size: "compact-xs" };
  return (
    <div>
      <MultiSelect
        {...shared}
        searchable
        limit={MOST_OFFERED}
        hidePickedOptions
        disabled={isCrowd}
        nothingFoundMessage={t("Nobody matches")}
        placeholder={
          isCrowd ? t("Chosen: {{count}}", { count: chosen.length }) : chosen.length > 0 ? undefined : props.placeholder
        }
        data={everyone.map(({ id, number, name }) => ({ value: String(id), label: `${number} ${name}` }))}
        filter={({ options, search, limit }) => matchingOptions(options, search).slice(0, limit)}
        value={isCrowd ? [] : chosen.map(String)}
        onChange={(ids) => set(ids.map(Number))}
      />
      <Group gap={6} mt={6}>
        {limitedTo && (
          <Button {...small} disabled={everyone.length === 0} onClick={() => add(everyone)}>
            {t("Choose all")}
          </Button>
        )}
        {withGroups &&
          groups.map(({ id, name }) => (
            <Button key={id} {...small} onClick={() => addGroup.run(id)}>
              {t("Add {{name}}", { name })}
            </Button>
          ))}
        {chosen.length > 1 && (
          <Button {...small} onClick={() => set([])}>
            {t("Clear")}
          </Button>
        )}
      </Group>
    </div>
  );
}
