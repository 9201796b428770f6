import { type ReactNode, useState } from "react";
import type { StoredCode } from "../../core/codes/schema.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { CheckField, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ofKind } from "./code-choices.ts";
import { AccumulatorFields, DeductionFields, EarningFields } from "./code-fields.tsx";
import { describeCode } from "./describe-code.ts";

const NEW_CODE = { code: "", name: "", retired: false, version: 0, expenseAccount: "" };
const subjectTo = (all: boolean) => ({ tax: all, quebecTax: all, cpp: all, ei: all });

const BLANKS: Record<StoredCode["kind"], StoredCode> = {
  earning: {
    ...NEW_CODE,
    kind: "earning",
    type: "hourly",
    rateRule: { kind: "normal" },
    periodic: true,
    subjectTo: subjectTo(true),
    insurableHours: true,
    paidFrom: null,
  },
  deduction: {
    ...NEW_CODE,
    kind: "deduction",
    method: 1,
    parameters: {},
    earnings: [],
    taxTreatment: "none",
    benefitSubjectTo: subjectTo(false),
    yearlyMaximum: null,
    carriesArrears: true,
    priority: 50,
    liabilityAccount: "",
  },
  accumulator: {
    ...NEW_CODE,
    kind: "accumulator",
    percent: "",
    earnings: [],
    forNewEmployees: false,
    liabilityAccount: "",
  },
};

function CodeDialog({
  initial,
  codes,
  title,
  onClose,
}: {
  initial: StoredCode;
  codes: StoredCode[];
  title: string;
  onClose(): void;
}): ReactNode {
  const editor = useEditor({ initial, save: (values) => call("codes.save", values), onSaved: onClose });
  const { values } = editor;
  const isNew = initial.version === 0;
  return (
    <FormDialog title={isNew ? title : initial.name} editor={editor} onClose={onClose}>
      <FieldGrid columns={2}>
        <TextField name="code" label={t("Code")} readOnly={!isNew} autoFocus={isNew} />
        <TextField name="name" label={t("Name")} description={t("As it appears on stubs")} autoFocus={!isNew} />
      </FieldGrid>
      {values.kind === "earning" && <EarningFields earning={values} codes={codes} />}
      {values.kind === "deduction" && <DeductionFields deduction={values} codes={codes} />}
      {values.kind === "accumulator" && <AccumulatorFields accumulator={values} codes={codes} />}
      {!isNew && <CheckField name="retired" label={t("Retired: kept on past pays, and left out of new ones")} />}
    </FormDialog>
  );
}

function Codes({
  kind,
  title,
  note,
  addLabel,
}: {
  kind: StoredCode["kind"];
  title: string;
  note: string;
  addLabel: string;
}): ReactNode {
  const list = useRead("codes.list", {});
  const [edited, setEdited] = useState<StoredCode>();
  return (
    <Loaded query={list}>
      {(codes) => (
        <Panel
          title={title}
          note={note}
          actions={
            <KeyButton shortcut="F8" onPress={() => setEdited(BLANKS[kind])}>
              {addLabel}
            </KeyButton>
          }
        >
          <LongList
            label={t("Codes")}
            maxHeight={520}
            rows={ofKind(codes, kind)}
            keyOf={({ code }) => code}
            onOpen={(code) => setEdited(code)}
            columns={[
              { title: t("Code"), width: 140, cell: ({ code }) => code },
              { title: t("Name"), opens: true, cell: ({ name }) => name },
              { title: t("Worked out as"), cell: describeCode },
              {
                title: t("Account"),
                width: 120,
                cell: (code) => (code.kind === "earning" ? code.expenseAccount : code.liabilityAccount),
              },
              { title: t("Status"), width: 100, cell: ({ retired }) => (retired ? t("Retired") : t("In use")) },
            ]}
          />
          {edited && (
            <CodeDialog initial={edited} codes={codes} title={addLabel} onClose={() => setEdited(undefined)} />
          )}
        </Panel>
      )}
    </Loaded>
  );
}

export const Earnings = (): ReactNode => (
  <Codes
    kind="earning"
    title={t("Earnings")}
    note={t("Each has a column in the hours grid.")}
    addLabel={t("Add an earning")}
  />
);

export const Deductions = (): ReactNode => (
  <Codes
    kind="deduction"
    title={t("Deductions and benefits")}
    note={t("Give these to employees on their own screens.")}
    addLabel={t("Add a deduction")}
  />
);

export const Accumulators = (): ReactNode => (
  <Codes
    kind="accumulator"
    title={t("Accumulators")}
    note={t("Money held for employees, such as vacation pay.")}
    addLabel={t("Add an accumulator")}
  />
);
