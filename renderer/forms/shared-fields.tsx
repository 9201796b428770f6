import type { ReactNode } from "react";
import { provinceNames } from "../../core/values/province.ts";
import { t } from "../../core/values/translate.ts";
import { ChoiceField, choicesOf, FieldGrid, type FieldProps, TextField } from "./fields.tsx";

export const AddressFields = (): ReactNode => (
  <>
    <TextField name="address.street" label={t("Street address")} />
    <FieldGrid>
      <TextField name="address.city" label={t("City")} />
      <TextField name="address.region" label={t("Province or state")} />
      <TextField name="address.postalCode" label={t("Postal code")} />
    </FieldGrid>
  </>
);

export const ProvinceField = (props: FieldProps & { none?: string }): ReactNode => (
  <ChoiceField {...props} choices={choicesOf(provinceNames())} />
);
