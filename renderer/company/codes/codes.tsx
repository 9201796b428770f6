import type { ReactNode } from "react";
import { describeCode } from "../../../core/calculation/gross-to-net/describe-code.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useRead } from "../../api/queries.ts";
import { Loaded } from "../../components/loaded.tsx";
import { callChecked } from "../../forms/call-checked.tsx";
import { CheckField, FieldGrid, TextField } from "../../forms/fields.tsx";
import { RecordPanel } from "../../forms/record-panel.tsx";
import { AboutKind } from "../../pay-types/about-kind.tsx";
import { AddPayButton } from "../../pay-types/add-pay.tsx";
import type { Kind } from "../../pay-types/kinds.ts";
import { useKinds } from "../../pay-types/kinds.ts";
import { ofKind } from "../../pickers/code-choices.ts";
import { statusColumn } from "../status-column.ts";
import { AccumulatorFields } from "./accumulator-fields.tsx";
import { BLANK_CODES } from "./blanks.ts";
import { DeductionFields } from "./deduction-fields.tsx";
import { EarningFields } from "./earning-fields.tsx";

function Codes({
  kind,
  ...words
}: {
  kind: StoredCode["kind"];
  title: string;
  note: string;
  addLabel: string;
}): ReactNode {
  const list = useRead("codes.list", {});
  const kinds = useKinds();
  const kindOf = (code: StoredCode): Kind | undefined =>
    kinds.find(({ id }) => code.kind !== "accumulator" && id === code.payType);
  return (
    <Loaded query={list}>
      {(codes) => (
        <RecordPanel<StoredCode>
          {...words}
          actions={kind !== "accumulator" && <AddPayButton whose="company" isMain />}
          label={t("Codes")}
          rows={ofKind(codes, kind)}
          keyOf={({ code }) => code}
          blank={BLANK_CODES[kind]}
          dialogSize={kind === "deduction" ? 900 : 760}
          save={(values) => callChecked("codes.save", values)}
          remove={({ code }) => call("codes.delete", { code })}
          columns={[
            { title: t("Code"), width: 120, cell: ({ code }) => code },
            { title: t("Name"), width: 220, opens: true, cell: ({ name }) => name },
            { title: t("Worked out as"), cell: describeCode },
            {
              title: t("Account"),
              width: 120,
              cell: (code) => (code.kind === "earning" ? code.expenseAccount : code.liabilityAccount),
            },
            statusColumn(),
          ]}
          fields={(values, isNew) => (
            <>
              <FieldGrid>
                <TextField
                  name="code"
                  label={t("Code")}
                  description={t("Short, with no spaces")}
                  readOnly={!isNew}
                  autoFocus={isNew}
                />
                <TextField name="name" label={t("Name")} description={t("As it appears on stubs")} autoFocus={!isNew} />
                <TextField name="frenchName" label={t("French name")} description={t("For stubs in French")} />
              </FieldGrid>
              <AboutKind kind={kindOf(values)} />
              {values.kind === "earning" && <EarningFields earning={values} codes={codes} />}
              {values.kind === "deduction" && <DeductionFields deduction={values} codes={codes} />}
              {values.kind === "accumulator" && <AccumulatorFields accumulator={values} codes={codes} />}
              {!isNew && (
                <CheckField name="retired" label={t("Retired: kept on past pays, and left out of new ones")} />
              )}
            </>
          )}
        />
      )}
    </Loaded>
  );
}

export const Earnings = (): ReactNode => (
  <Codes
    kind="earning"
    title={t("Earnings")}
    note={t("Each has a column in the hours grid.")}
    addLabel={t("Add a custom earning")}
  />
);

export const Deductions = (): ReactNode => (
  <Codes
    kind="deduction"
    title={t("Deductions and benefits")}
    note={t("Give these to employees on their own screens.")}
    addLabel={t("Add a custom deduction")}
  />
);

export const Accumulators = (): ReactNode => (
  <Codes
    kind="accumulator"
    title={t("Balances")}
    note={t("Money or hours held for employees, such as vacation pay and sick time.")}
    addLabel={t("Add a balance")}
  />
);
