import { Autocomplete } from "@mantine/core";
import { createContext, type ReactNode, useContext } from "react";
import type { Output } from "../../../core/api.ts";
import { fold, matcherFor } from "../../../core/values/text.ts";
import type { FieldProps } from "../../forms/fields.tsx";
import { useField } from "../../forms/fields.tsx";

export type Vocabulary = Output<"customReports.fields">;
export const VocabularyContext = createContext<Vocabulary>({ fields: [], sums: [] });

/** A formula. The name being typed is completed from the source's fields. */
export function FormulaField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  const { fields } = useContext(VocabularyContext);
  const typed = /[A-Za-z]\w*$/.exec(value)?.[0] ?? "";
  const before = value.slice(0, value.length - typed.length);
  const matches = matcherFor(typed);
  const isInText = before.split('"').length % 2 === 0;
  const offered =
    (value !== "" && !typed) || isInText
      ? []
      : fields.filter(({ name, label }) => name !== typed && matches(fold(`${name} ${label}`)));
  return (
    <Autocomplete
      {...shared}
      autoComplete="off"
      spellCheck={false}
      value={value}
      onChange={set}
      data={offered.map(({ name }) => before + name)}
      filter={({ options }) => options}
      renderOption={({ option }) => {
        const name = option.value.slice(before.length);
        return `${name} · ${fields.find((each) => each.name === name)?.label}`;
      }}
    />
  );
}
