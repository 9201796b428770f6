import { Checkbox, Divider } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../../core/api.ts";
import { yearOf } from "../../../core/values/dates.ts";
import { Decimal } from "../../../core/values/money.ts";
import { parseNumber } from "../../../core/values/numbers.ts";
import { type Province, provinceNames } from "../../../core/values/province.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { Hint } from "../../components/hint.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { DecimalField, FieldGrid, TextField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { confirming } from "./confirming.ts";

const BLANK_BRACKET = { from: "", rate: "", k: "" };

/**
 * An empty form for Quebec's figures. Nothing is filled in from last year, so that no old figure is saved by mistake.
 */
const BLANK_QUEBEC = {
  brackets: [{ from: "0", rate: "", k: "0" }, BLANK_BRACKET, BLANK_BRACKET, BLANK_BRACKET],
  creditRate: "",
  basicAmount: "",
  workersDeduction: { rate: "", max: "" },
  labourFundCreditRate: "",
  labourFundShareLimit: "",
  bonusFlat: { threshold: "", rate: "" },
  lumpSums: { threshold: "", rate: "", rateAbove: "" },
};

/** The figures with each rate multiplied, since rates are typed as percents and stored as fractions. */
const withRatesTimes = <Figures,>(factor: string, figures: Figures): Figures =>
  JSON.parse(JSON.stringify(figures), (key, value) =>
    /rate/i.test(key) && typeof value === "string" && parseNumber(value) === value
      ? new Decimal(value).times(factor).toFixed()
      : value,
  );

function QuebecFields({ brackets }: { brackets: (typeof BLANK_BRACKET)[] }): ReactNode {
  const labels = {
    basicAmount: t("Basic personal amount"),
    creditRate: t("Credit rate, %"),
    "workersDeduction.rate": t("Deduction for workers, %"),
    "workersDeduction.max": t("Most deduction for workers"),
    labourFundCreditRate: t("Labour-fund credit, %"),
    labourFundShareLimit: t("Most shares in a year"),
    "bonusFlat.threshold": t("Flat bonus tax up to a year's pay of"),
    "bonusFlat.rate": t("Flat bonus tax, %"),
    "lumpSums.threshold": t("Single payments: threshold"),
    "lumpSums.rate": t("Single payments up to it, %"),
    "lumpSums.rateAbove": t("Single payments above it, %"),
  };
  return (
    <>
      <ListField
        name="quebecTax.brackets"
        items={brackets}
        next={BLANK_BRACKET}
        addLabel={t("Add a bracket")}
        columns={[
          { title: t("Income over"), field: (_row, at) => <DecimalField {...at("from")} /> },
          { title: t("Rate T, %"), field: (_row, at) => <DecimalField {...at("rate")} /> },
          { title: t("Constant K"), field: (_row, at) => <DecimalField {...at("k")} /> },
        ]}
      />
      <FieldGrid>
        {Object.entries(labels).map(([key, label]) => (
          <DecimalField key={key} name={`quebecTax.${key}`} label={label} />
        ))}
      </FieldGrid>
    </>
  );
}

export function MissingFigures({
  edition: { firstDay, gaps, typed },
  onClose,
}: {
  edition: Output<"rates.list">[number];
  onClose(): void;
}): ReactNode {
  const year = yearOf(firstDay);
  const editor = useEditor({
    initial: {
      source: typed?.source ?? "",
      quebecTax: withRatesTimes("100", typed?.quebecTax ?? null),
      assessableMaximum: typed?.assessableMaximum ?? {},
    },
    save: (values) =>
      confirming((confirmed) =>
        call("rates.complete", { ...values, year, confirmed, quebecTax: withRatesTimes("0.01", values.quebecTax) }),
      ),
    onSaved: onClose,
  });
  const { quebecTax } = editor.values;
  const provinces = provinceNames();
  return (
    <FormDialog title={t("Missing figures for {{year}}", { year })} editor={editor} size={820} onClose={onClose}>
      <Hint>
        {t(
          "Copy them from the agency's own publication for that year, and leave blank what you do not need. Figures that come with a later version of Tamarack take over from these.",
        )}
      </Hint>
      <TextField name="source" label={t("Where the figures are from")} autoFocus />
      {gaps.quebecTax && (
        <Checkbox
          label={t("Quebec income tax, from guide TP-1015.F")}
          checked={quebecTax !== null}
          onChange={({ currentTarget }) =>
            editor.form.setFieldValue("quebecTax", currentTarget.checked ? BLANK_QUEBEC : null)
          }
        />
      )}
      {gaps.quebecTax && quebecTax && <QuebecFields brackets={quebecTax.brackets} />}
      {gaps.assessableMaximum.length > 0 && (
        <Divider label={t("Workers' compensation: maximum assessable earnings")} labelPosition="left" />
      )}
      <FieldGrid>
        {gaps.assessableMaximum.map((province) => (
          <DecimalField
            key={province}
            name={`assessableMaximum.${province}`}
            label={provinces[province as Province]}
            blank="absent"
          />
        ))}
      </FieldGrid>
    </FormDialog>
  );
}
