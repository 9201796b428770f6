import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { ChoiceField, type FieldProps } from "../forms/fields.tsx";

export function AccountField(props: FieldProps): ReactNode {
  const accounts = useRead("accounts.list", {}).data?.accounts ?? [];
  return (
    <ChoiceField
      {...props}
      none={t("Choose…")}
      choices={accounts.map(({ number, name }) => ({ value: number, label: `${number} ${name}` }))}
    />
  );
}
