import { Checkbox, MultiSelect, NativeSelect, SimpleGrid, TagsInput, TextInput } from "@mantine/core";
import { type ChangeEvent, type ReactNode, useRef, useState } from "react";
import { parseHours } from "../../core/values/hours.ts";
import { formatAmount } from "../../core/values/money.ts";
import { formatRate, parseAmount, parseNumber, withDecimalMark } from "../../core/values/numbers.ts";
import { parseDate } from "../../core/values/read-date.ts";
import { t } from "../../core/values/translate.ts";
import { Calendar } from "./calendar.tsx";
import { useEditorContext } from "./editor.tsx";

export interface FieldProps {
  /** The dotted path of the value in the form. */
  name: string;
  label: string;
  /** Hides the label from sight but not from a screen reader, for a field under a column's title. */
  hideLabel?: boolean;
  description?: string;
  placeholder?: string;
  readOnly?: boolean;
  autoFocus?: boolean;
}

export function useField<Value>({ name, label, hideLabel, autoFocus, ...rest }: FieldProps) {
  const { form } = useEditorContext();
  const value = name
    .split(".")
    .reduce<unknown>((within, key) => (within as Record<string, unknown> | undefined)?.[key], form.values) as Value;
  const labelled = hideLabel ? { "aria-label": label } : { label };
  return {
    value,
    set: (next: Value): void => form.setFieldValue(name, next),
    shared: {
      ...rest,
      ...labelled,
      error: form.errors[name],
      "data-field": name,
      autoFocus,
      "data-autofocus": autoFocus || undefined,
    },
  };
}

export function TextField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string | undefined>(props);
  return (
    <TextInput
      {...shared}
      autoComplete="off"
      value={value ?? ""}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}

interface Reading<Value> {
  parse(text: string): Value | undefined;
  show(value: Value): string;
  figure?: boolean;
}

/** `blank` is the value of an empty field, if that is not null. */
type ParsedProps = FieldProps & { blank?: number | "absent" };

/**
 * A field whose text is read as a value. Text that cannot be read goes to the core as it is, so that the refusal comes
 * from one place and the text is not lost.
 */
function useParsedField<Value>(reading: Reading<Value>, { blank, ...props }: ParsedProps) {
  const { value, set, shared } = useField<unknown>(props);
  const [typed, setTyped] = useState<string>();
  const isRaw = typeof value === "string" && reading.parse(value) !== value;
  const shown =
    value === null || value === undefined || value === blank ? "" : isRaw ? value : reading.show(value as Value);
  const change = (text: string): void => {
    setTyped(text);
    set(text.trim() ? (reading.parse(text) ?? text) : blank === "absent" ? undefined : (blank ?? null));
  };
  return {
    parsedValue: isRaw || shown === "" ? undefined : (value as Value),
    change,
    input: {
      ...shared,
      autoComplete: "off",
      classNames: { input: reading.figure ? "figure" : undefined },
      value: typed ?? shown,
      onChange: (event: ChangeEvent<HTMLInputElement>) => change(event.currentTarget.value),
      onBlur: () => setTyped(undefined),
    },
  };
}

const ParsedField = <Value,>({ reading, ...props }: ParsedProps & { reading: Reading<Value> }): ReactNode => (
  <TextInput {...useParsedField(reading, props).input} />
);

const parsed =
  <Value,>(reading: Reading<Value>) =>
  (props: ParsedProps): ReactNode => <ParsedField {...props} reading={reading} />;

/** A field for dollars, whose value is in cents. */
export const AmountField = parsed<number>({ parse: parseAmount, show: formatAmount, figure: true });
export const RateField = parsed<string>({
  parse: parseNumber,
  show: (rate) => withDecimalMark(formatRate(rate)),
  figure: true,
});
export const DecimalField = parsed<string>({
  parse: (text) => parseNumber(text.replace(/%\s*$/, "")),
  show: withDecimalMark,
  figure: true,
});
export const HoursField = parsed<string>({ parse: (text) => parseHours(text), show: withDecimalMark, figure: true });
export const CountField = parsed<number>({
  parse: (text) => (/^\s*\d{1,9}\s*$/.test(text) ? Number(text) : undefined),
  show: String,
  figure: true,
});

const DATE: Reading<string> = { parse: (text) => parseDate(text, new Date().getFullYear() + 5), show: String };

/** A date, typed or picked from a calendar. */
export function DateField(props: ParsedProps): ReactNode {
  const { parsedValue, change, input } = useParsedField(DATE, { placeholder: t("YYYY-MM-DD"), ...props });
  const [isOpen, setOpen] = useState(false);
  const box = useRef<HTMLInputElement>(null);
  function close(returnsFocus: boolean): void {
    setOpen(false);
    if (returnsFocus) box.current?.focus();
  }
  function pick(date: string): void {
    change(date);
    close(true);
  }
  return (
    <TextInput
      {...input}
      ref={box}
      aria-keyshortcuts="Alt+ArrowDown"
      onKeyDown={({ altKey, key }) => altKey && key === "ArrowDown" && setOpen(true)}
      rightSectionWidth={28}
      rightSectionPointerEvents="all"
      rightSection={
        !props.readOnly && (
          <Calendar date={parsedValue} isOpen={isOpen} onOpen={() => setOpen(true)} onClose={close} onPick={pick} />
        )
      }
    />
  );
}

export type Choices = { value: string; label: string }[];
export const choicesOf = (labels: Record<string, string>): Choices =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

interface ChoiceProps extends FieldProps {
  choices: Choices;
  /** The label of an empty choice, which holds null. */
  none?: string;
  /** Takes over setting the value, where a choice changes more than itself. */
  onChoose?(value: string): void;
}

export function ChoiceField({ choices, none, onChoose, ...props }: ChoiceProps): ReactNode {
  const { value, set, shared } = useField<string | number | null | undefined>(props);
  const data = none === undefined ? choices : [{ value: "", label: none }, ...choices];
  return (
    <NativeSelect
      {...shared}
      data={data}
      value={String(value ?? "")}
      onChange={({ currentTarget }) => (onChoose ? onChoose(currentTarget.value) : set(currentTarget.value || null))}
    />
  );
}

export function ManyChoicesField({ choices, ...props }: FieldProps & { choices: Choices }): ReactNode {
  const { value, set, shared } = useField<string[]>(props);
  return (
    <MultiSelect
      {...shared}
      placeholder={value.length > 0 ? undefined : props.placeholder}
      data={choices}
      value={value}
      onChange={set}
    />
  );
}

export function TagsField({ suggestions, ...props }: FieldProps & { suggestions: string[] }): ReactNode {
  const { value, set, shared } = useField<string[]>(props);
  return <TagsInput {...shared} data={suggestions} splitChars={[]} value={value} onChange={set} />;
}

export function CheckField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<boolean>(props);
  return <Checkbox {...shared} checked={value} onChange={(event) => set(event.currentTarget.checked)} />;
}

export const FieldGrid = ({ columns = 3, children }: { columns?: number; children: ReactNode }): ReactNode => (
  <SimpleGrid cols={{ base: 1, sm: columns }} verticalSpacing="sm">
    {children}
  </SimpleGrid>
);
