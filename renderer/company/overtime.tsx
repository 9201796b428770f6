import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { ForQuebec } from "../components/for-quebec.tsx";
import { Panel } from "../components/screen.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, FieldGrid } from "../forms/fields.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { weekdayNames } from "../pickers/weekdays.ts";
import { OvertimeLimits } from "./overtime-limits.tsx";
import { TimeBanks } from "./time-banks.tsx";

export function Overtime(): ReactNode {
  return (
    <Stack>
      <SettingForm
        query={useRead("company.standards", {})}
        save={(values) => callChecked("company.saveStandards", values)}
      >
        {() => (
          <>
            <Panel
              title={t("The law that applies")}
              note={t("Each employee follows their province of employment.")}
              actions={<SaveButton />}
            >
              <FieldGrid>
                <ChoiceField
                  name="weekStarts"
                  label={t("The work week starts on")}
                  none={t("Not chosen")}
                  choices={choicesOf(weekdayNames())}
                />
              </FieldGrid>
              <CheckField
                name="isFederallyRegulated"
                label={t("Federally regulated, such as a bank, an airline or a carrier between provinces")}
              />
              <ForQuebec>
                <CheckField name="easterMonday" label={t("In Quebec, give Easter Monday instead of Good Friday")} />
              </ForQuebec>
            </Panel>
            <Panel title={t("Better terms")} note={t("Where the law gives more, the law is used.")}>
              <OvertimeLimits at="" placeholder={t("As the law says")} />
              <CheckField
                name="multipliesOwnRate"
                label={t("Overtime is 1.5 times the employee's rate, even where the law uses the minimum wage")}
              />
              <CheckField name="paysCallIn" label={t("Pay the call-in minimum for every short day, without asking")} />
              <CheckField
                name="banksOvertime"
                label={t("Bank overtime instead of paying it. Each employee must agree in writing")}
              />
            </Panel>
          </>
        )}
      </SettingForm>
      <TimeBanks />
    </Stack>
  );
}
