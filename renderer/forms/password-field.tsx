import { PasswordInput } from "@mantine/core";
import type { ReactNode } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import type { FieldProps } from "./fields.tsx";
import { useField } from "./fields.tsx";

export function PasswordField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string | undefined>(props);
  return (
    <PasswordInput
      {...shared}
      aria-invalid={Boolean(shared.error)}
      autoComplete="off"
      value={value ?? ""}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}

/** Gives `input` back if a secret was typed the same twice. The second is the form's field `again`. */
export function typedAlike<T>(input: T, secret: string | undefined, again: string | undefined): T {
  if ((secret ?? "") !== (again ?? ""))
    throw new Refusal("invalid", t("The two are not the same. Type both again."), "again");
  return input;
}
