import { Group } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { CheckField, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SettingForm } from "../forms/setting-form.tsx";

export const Holidays = (): ReactNode => (
  <SettingForm query={useRead("timeOff.policy", {})} save={(policy) => call("timeOff.savePolicy", policy)}>
    {({ holidays }) => (
      <>
        <Panel
          title={t("The company's own holidays")}
          note={t("Statutory holidays are known already. Pay for a day that you add is proposed in the same way.")}
        >
          <ListField
            name="holidays"
            items={holidays}
            next={{ name: "", date: "", repeats: false }}
            addLabel={t("Add a holiday")}
            empty={t("The company gives only the statutory holidays.")}
            columns={[
              { title: t("Name"), field: (_item, at) => <TextField {...at("name")} /> },
              { title: t("Date"), width: 170, field: (_item, at) => <DateField {...at("date")} /> },
              { title: t("Same date every year"), width: 190, field: (_item, at) => <CheckField {...at("repeats")} /> },
            ]}
          />
        </Panel>
        <Panel
          title={t("Vacation year")}
          note={t(
            "A higher vacation rate reaches back to the start of the vacation year. Left blank, that is each employee's anniversary, or May 1 in Quebec.",
          )}
        >
          <FieldGrid>
            <DateField name="vacationYearStarts" label={t("First day of a common vacation year")} />
          </FieldGrid>
        </Panel>
        <Group justify="flex-end">
          <SaveButton />
        </Group>
      </>
    )}
  </SettingForm>
);
