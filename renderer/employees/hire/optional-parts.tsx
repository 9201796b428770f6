import { Accordion, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { isVacationPay } from "../../../core/calculation/gross-to-net/kind-of-pay.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { provinceNames, provinceOfPostalCode } from "../../../core/values/province.ts";
import { t } from "../../../core/values/translate.ts";
import { AmountField, ChoiceField, choicesOf, FieldGrid, TextField } from "../../forms/fields.tsx";
import { ProvinceField } from "../../forms/shared-fields.tsx";
import { ofKind } from "../../pickers/code-choices.ts";
import { useCan } from "../../session/access.ts";
import { CustomFields, languageNames } from "../other-section.tsx";
import { ClaimFields } from "../tax/claim-fields.tsx";
import type { Hire } from "./pay-fields.tsx";

/** The fields of each folded part. */
const FIELDS_OF_PART = {
  tax: /^tax\b/,
  bank: /^bankAccounts\b/,
  job: /^(number|province|position|department|email|phone|language|custom|accumulators|address\.region)\b/,
};

/** The parts that hold any of these fields. */
export const partsWith = (fields: readonly string[]): string[] =>
  Object.entries(FIELDS_OF_PART).flatMap(([part, held]) => (fields.some((field) => held.test(field)) ? part : []));

const TaxFields = ({ hire: { tax, province } }: { hire: Hire }): ReactNode => (
  <>
    <FieldGrid>
      <ClaimFields name="tax.federalClaim" label={t("Federal claim")} claim={tax.federalClaim} />
      <AmountField name="tax.additionalTax" blank={0} label={t("Additional tax each pay")} />
    </FieldGrid>
    <FieldGrid>
      <ClaimFields name="tax.provincialClaim" label={t("Provincial claim")} claim={tax.provincialClaim} />
      {(province === "QC" || tax.additionalQuebecTax !== 0) && (
        <AmountField name="tax.additionalQuebecTax" blank={0} label={t("Additional Quebec tax each pay")} />
      )}
    </FieldGrid>
  </>
);

const BankFields = (): ReactNode => (
  <FieldGrid>
    <TextField name="bankAccounts.0.institution" label={t("Institution")} placeholder={t("3 digits")} />
    <TextField name="bankAccounts.0.transit" label={t("Transit")} placeholder={t("5 digits")} />
    <TextField name="bankAccounts.0.account" label={t("Account")} />
  </FieldGrid>
);

function JobFields({ hire, codes }: { hire: Hire; codes: StoredCode[] }): ReactNode {
  const vacationCode = ofKind(codes, "accumulator").find(isVacationPay)?.code;
  const vacation = hire.accumulators.findIndex(({ code }) => code === vacationCode);
  return (
    <FieldGrid>
      <TextField name="position" label={t("Position")} />
      <TextField name="department" label={t("Department")} />
      <ProvinceField name="province" label={t("Province of employment")} />
      <TextField name="email" label={t("Email")} />
      <TextField name="phone" label={t("Phone")} />
      <ChoiceField name="language" label={t("Language")} choices={choicesOf(languageNames())} />
      <TextField name="number" label={t("Employee number")} />
      <TextField
        name="address.region"
        label={t("Province or state of their address")}
        placeholder={provinceOfPostalCode(hire.address.postalCode)}
      />
      {vacation >= 0 && (
        <ChoiceField
          name={`accumulators.${vacation}.pay`}
          label={t("Vacation pay")}
          choices={choicesOf({ never: t("Held until they take it"), always: t("Paid with every pay") })}
        />
      )}
      <CustomFields />
    </FieldGrid>
  );
}

interface Props {
  hire: Hire;
  codes: StoredCode[];
  unfolded: string[];
  onUnfold(parts: string[]): void;
}

/** What most hires do without, folded away. Each part says what applies if it is left alone. */
export function OptionalParts({ hire, codes, unfolded, onUnfold }: Props): ReactNode {
  const part = (name: keyof typeof FIELDS_OF_PART, title: string, note: string, fields: ReactNode): ReactNode => (
    <Accordion.Item value={name}>
      <Accordion.Control>
        <Text span size="sm" fw={600} mr="sm">
          {title}
        </Text>{" "}
        <Text span size="sm" c="dimmed">
          {note}
        </Text>
      </Accordion.Control>
      <Accordion.Panel>{unfolded.includes(name) && <Stack gap="sm">{fields}</Stack>}</Accordion.Panel>
    </Accordion.Item>
  );
  const job = t("Works in: {{province}}. Number {{number}}", {
    province: provinceNames()[hire.province],
    number: hire.number,
  });
  return (
    <Accordion multiple variant="contained" transitionDuration={0} value={unfolded} onChange={onUnfold}>
      {part("tax", t("Tax claims (TD1)"), t("The basic amounts, unless they claim more"), <TaxFields hire={hire} />)}
      {useCan()("identity.view") &&
        part("bank", t("Direct deposit"), t("With no account, they are paid by cheque"), <BankFields />)}
      {part("job", t("Job and contact"), job, <JobFields hire={hire} codes={codes} />)}
    </Accordion>
  );
}
