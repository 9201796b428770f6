import type { ReactNode } from "react";
import type { TaxFacts } from "../../../core/calculation/gross-to-net/terms.ts";
import type { EmployeeDetails } from "../../../core/records/employees/schema.ts";
import { ZERO } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { Panel } from "../../components/screen.tsx";
import { AmountField, CheckField, ChoiceField, choicesOf, DateField, FieldGrid } from "../../forms/fields.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { ProvinceField } from "../../forms/shared-fields.tsx";
import { ClaimFields } from "./claim-fields.tsx";

export function ContributionsPanel({
  tax: { elections, disabilities },
  inQuebec,
}: {
  tax: TaxFacts;
  inQuebec: boolean;
}): ReactNode {
  const hasBothForms = inQuebec || elections.some(({ form }) => form === "RR-50");
  return (
    <Panel
      title={t("Contributions")}
      note={t(
        "Age limits are applied from the birth date, and a form counts from the month after it is handed in. Mark an exemption only for another reason.",
      )}
    >
      <FieldGrid>
        <CheckField name="tax.cppExempt" label={inQuebec ? t("Exempt from QPP") : t("Exempt from CPP")} />
        <CheckField name="tax.eiExempt" label={t("Exempt from EI")} />
        {inQuebec && <CheckField name="tax.qpipExempt" label={t("Exempt from QPIP")} />}
      </FieldGrid>
      <ListField
        name="tax.elections"
        items={elections}
        next={{
          form: inQuebec ? "RR-50" : "CPT30",
          action: elections.at(-1)?.action === "stop" ? "restart" : "stop",
          date: "",
        }}
        addLabel={hasBothForms ? t("Add a CPT30 or RR-50") : t("Add a CPT30")}
        columns={[
          {
            title: t("Form"),
            field: (_item, at) => (
              <ChoiceField
                {...at("form")}
                choices={choicesOf({
                  CPT30: t("CPT30, for CPP"),
                  ...(hasBothForms && { "RR-50": t("RR-50, for QPP") }),
                })}
              />
            ),
          },
          {
            title: t("It asks to"),
            field: (_item, at) => (
              <ChoiceField
                {...at("action")}
                choices={choicesOf({ stop: t("Stop contributing"), restart: t("Start again") })}
              />
            ),
          },
          { title: t("Handed in on"), field: (_item, at) => <DateField {...at("date")} /> },
        ]}
      />
      <ListField
        name="tax.disabilities"
        items={disabilities}
        next={{ from: "", to: null }}
        addLabel={t("Add months of a disability pension")}
        columns={[
          { title: t("A day in its first month"), field: (_item, at) => <DateField {...at("from")} /> },
          {
            title: t("A day in its last month"),
            field: (_item, at) => <DateField {...at("to")} placeholder={t("Still going on")} />,
          },
        ]}
      />
    </Panel>
  );
}

export const MovesPanel = ({
  employee: { moves, province },
}: {
  employee: Pick<EmployeeDetails, "moves" | "province">;
}): ReactNode => (
  <Panel
    title={t("Moves between provinces")}
    note={t("For a change in where they work, not where they live. Pays dated from the day have the new province.")}
  >
    <ListField
      name="moves"
      items={moves}
      next={{ from: "", province, provincialClaim: { kind: "basic", extra: ZERO } }}
      addLabel={t("Add a move")}
      more={{
        label: t("Claim in that province"),
        isUsed: ({ provincialClaim }) => provincialClaim.kind !== "basic" || provincialClaim.extra !== 0,
        fields: ({ provincialClaim }, path) => (
          <FieldGrid>
            <ClaimFields name={`${path}.provincialClaim`} label={t("Claim in that province")} claim={provincialClaim} />
          </FieldGrid>
        ),
      }}
      columns={[
        { title: t("Moved on"), field: (_item, at) => <DateField {...at("from")} /> },
        { title: t("Moved to"), field: (_item, at) => <ProvinceField {...at("province")} /> },
      ]}
    />
  </Panel>
);

export function AuthorisationsPanel({
  tax: { authorisations },
  inQuebec,
}: {
  tax: TaxFacts;
  inQuebec: boolean;
}): ReactNode {
  const hasQuebecKind = inQuebec || authorisations.some(({ kind }) => kind === "quebecDeductions");
  const kinds = {
    authorisedDeductions: t("Deduction from income (CRA)"),
    federalCredits: t("Federal tax credit"),
    provincialCredits: inQuebec ? t("Provincial or Quebec tax credit") : t("Provincial tax credit"),
    ...(hasQuebecKind && { quebecDeductions: t("Deduction from income (Revenu Québec)") }),
  };
  return (
    <Panel
      title={t("Letters of authority")}
      note={t("Each is spread over the pays from its date to the end of that year.")}
    >
      <ListField
        name="tax.authorisations"
        items={authorisations}
        next={{ kind: "authorisedDeductions", amount: ZERO, from: "" }}
        addLabel={t("Add a letter")}
        columns={[
          { title: t("It allows"), field: (_item, at) => <ChoiceField {...at("kind")} choices={choicesOf(kinds)} /> },
          { title: t("For the year"), width: 180, field: (_item, at) => <AmountField {...at("amount")} blank={0} /> },
          { title: t("Applies from"), width: 180, field: (_item, at) => <DateField {...at("from")} /> },
        ]}
      />
    </Panel>
  );
}
