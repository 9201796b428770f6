import { Autocomplete } from "@mantine/core";
import type { ReactNode } from "react";
import {
  type OwnAccount,
  type PostingPurpose,
  postingPurposeNames,
} from "../../core/calculation/gross-to-net/posting.ts";
import { typedSeparator } from "../../core/values/gl-code.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { ChoiceField, type FieldProps, useField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";

const useAccounts = () => useRead("accounts.list", {}).data?.accounts.filter(({ retired }) => !retired) ?? [];

/** An account of the chart. */
export function AccountField(props: FieldProps): ReactNode {
  return (
    <ChoiceField
      {...props}
      none={t("Choose…")}
      choices={useAccounts().map(({ number, name }) => ({ value: number, label: `${number} ${name}` }))}
    />
  );
}

/** A GL code, or some of its parts, in place of the usual. */
export function GlCodeField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  const accounts = useAccounts();
  const layout = useRead("accounts.list", {}).data?.layout;
  const shape = layout?.parts.map(({ name }) => name).join(typedSeparator(layout));
  return (
    <Autocomplete
      placeholder={shape || t("As usual")}
      {...shared}
      data={accounts.map(({ number }) => number)}
      limit={50}
      openOnFocus={false}
      comboboxProps={{ width: 320, position: "bottom-start" }}
      renderOption={({ option }) => `${option.value} ${accounts.find(({ number }) => number === option.value)?.name}`}
      value={value}
      onChange={set}
    />
  );
}

export function JobField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  const jobs = useRead("jobs.list", {}).data?.filter(({ retired }) => !retired) ?? [];
  return (
    <Autocomplete
      {...shared}
      data={jobs.map(({ code }) => code)}
      limit={50}
      openOnFocus={false}
      comboboxProps={{ width: 360, position: "bottom-end" }}
      renderOption={({ option }) => `${option.value} · ${jobs.find(({ code }) => code === option.value)?.name}`}
      value={value}
      onChange={set}
    />
  );
}

interface OwnAccountsProps {
  name: string;
  accounts: OwnAccount[];
  purposes: readonly PostingPurpose[];
  Field?: typeof AccountField;
}

/** Accounts that take the place of the company's for some purposes. */
export function OwnAccountsField({ name, accounts, purposes, Field = AccountField }: OwnAccountsProps): ReactNode {
  const names = postingPurposeNames();
  const purpose = purposes.find((each) => !accounts.some((own) => own.purpose === each));
  return (
    <ListField
      name={name}
      items={accounts}
      next={purpose && { purpose, glAccount: "" }}
      addLabel={t("Use another GL account for a purpose")}
      columns={[
        {
          title: t("Purpose"),
          field: (_item, at) => (
            <ChoiceField {...at("purpose")} choices={purposes.map((value) => ({ value, label: names[value] }))} />
          ),
        },
        { title: t("Its account"), field: (_item, at) => <Field {...at("glAccount")} /> },
      ]}
    />
  );
}
