import { Group, NativeSelect, Stack, Tabs, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { SlipForm } from "../../core/outputs/year-end/boxes.ts";
import type { SlipContent } from "../../core/outputs/year-end/slip.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { useEditorContext } from "../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import type { BoxList } from "./box-mapping.tsx";
import { dentalChoices } from "./plans.tsx";

interface Props {
  form: SlipForm;
  province: string;
  content: SlipContent;
  /** The calculated slip. Absent for one that is being added. */
  calculated?: SlipContent;
  filed?: SlipContent | null;
}

const QUEBEC_ONLY = ["17", "17A", "55", "56"];
const OUTSIDE_QUEBEC = ["16", "16A", "27", "27A"];

const isOptional = (place: string): boolean => place === "other" || place === "code";

function BoxFields({ form, province, content, calculated, filed }: Props): ReactNode {
  const { form: editor } = useEditorContext();
  const all = (useRead("yearEnd.boxes", {}).data ?? []).filter((box) => box.form === form);
  const isShown = ({ box, place }: BoxList[number]): boolean =>
    box in content.boxes ||
    box in (calculated?.boxes ?? {}) ||
    (!isOptional(place) && !(province === "QC" ? OUTSIDE_QUEBEC : QUEBEC_ONLY).includes(box));
  const beside = (box: string): string[] => {
    const [now, worked, sent] = [content.boxes[box] ?? 0, calculated?.boxes[box] ?? 0, filed?.boxes[box] ?? 0];
    return [
      ...(calculated && now !== worked ? [t("Calculated {{amount}}", { amount: formatAmount(worked) })] : []),
      ...(filed && now !== sent ? [t("Filed {{amount}}", { amount: formatAmount(sent) })] : []),
    ];
  };
  const unused = all.filter((box) => isOptional(box.place) && !isShown(box));
  return (
    <FieldGrid columns={4}>
      {all.filter(isShown).map(({ box, label, name }) => (
        <div key={box}>
          <AmountField name={`content.boxes.${box}`} label={`${label} ${name}`} blank={0} />
          <Text size="xs" c="var(--caution)" ta="right">
            {beside(box).join(" · ")}
          </Text>
        </div>
      ))}
      <NativeSelect
        label={t("Add a box")}
        value=""
        data={[{ value: "", label: "" }, ...unused.map(({ box, name }) => ({ value: box, label: `${box} ${name}` }))]}
        onChange={({ currentTarget: { value } }) =>
          editor.setFieldValue("content.boxes", { ...content.boxes, [value]: 0 })
        }
      />
    </FieldGrid>
  );
}

function IdentityFields({ form, province, content, calculated }: Props): ReactNode {
  const typed = (key: "surname" | "givenName" | "sin" | "registration" | "dentalCode") => ({
    name: `content.${key}`,
    description:
      calculated?.[key] && calculated[key] !== content[key]
        ? t("On file: {{value}}", { value: calculated[key] ?? "" })
        : undefined,
  });
  const employmentCodes = {
    "11": t("11 Placement agency"),
    "12": t("12 Taxi driver"),
    "13": t("13 Barber or hairdresser"),
    "14": t("14 Salary deferral"),
    "15": t("15 Seasonal agricultural"),
    "16": t("16 Detached employee"),
    "17": t("17 Self-employed fisher"),
  };
  return (
    <Stack gap="sm">
      <FieldGrid columns={4}>
        <TextField {...typed("surname")} label={content.isBusiness ? t("Business name") : t("Surname")} />
        {!content.isBusiness && <TextField {...typed("givenName")} label={t("Given name")} />}
        <TextField {...typed("sin")} label={t("SIN")} />
        {form === "T4A" ? (
          <TextField name="content.businessNumber" label={t("Business number")} />
        ) : (
          <TextField name="content.number" label={t("Employee number")} />
        )}
      </FieldGrid>
      <FieldGrid columns={4}>
        <TextField name="content.address.street" label={t("Street address")} />
        <TextField name="content.address.city" label={t("City")} />
        <TextField name="content.address.region" label={t("Province or state")} />
        <TextField name="content.address.postalCode" label={t("Postal code")} />
        {form !== "RL-1" && (
          <>
            <TextField name="content.country" label={t("Country, if overseas")} placeholder={t("Such as FRA")} />
            <ChoiceField {...typed("dentalCode")} label={t("Dental coverage")} none="" choices={dentalChoices()} />
            <TextField {...typed("registration")} label={t("Plan registration number")} />
          </>
        )}
        {form === "T4" && (
          <ChoiceField
            name="content.employmentCode"
            label={t("Employment code")}
            none=""
            choices={choicesOf(employmentCodes)}
          />
        )}
      </FieldGrid>
      <Group>
        {form === "T4A" && <CheckField name="content.isBusiness" label={t("The recipient is a business")} />}
        {form === "T4" && <CheckField name="content.cppExempt" label={t("Exempt from CPP/QPP")} />}
        {form === "T4" && <CheckField name="content.eiExempt" label={t("Exempt from EI")} />}
        {form === "T4" && province === "QC" && <CheckField name="content.qpipExempt" label={t("Exempt from QPIP")} />}
      </Group>
    </Stack>
  );
}

export function SlipFields(props: Props): ReactNode {
  const { form } = useEditorContext();
  const [chosen, setChosen] = useState<string | null>(props.content.surname ? "amounts" : "identity");
  const isIdentityAtFault = Object.keys(form.errors).some((field) => /^content\.(?!boxes)/.test(field));
  return (
    <Tabs value={isIdentityAtFault ? "identity" : chosen} onChange={setChosen}>
      <Tabs.List mb="sm">
        <Tabs.Tab value="amounts">{t("Amounts")}</Tabs.Tab>
        <Tabs.Tab value="identity">{t("Name, address and codes")}</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="amounts">
        <BoxFields {...props} />
      </Tabs.Panel>
      <Tabs.Panel value="identity">
        <IdentityFields {...props} />
      </Tabs.Panel>
    </Tabs>
  );
}
