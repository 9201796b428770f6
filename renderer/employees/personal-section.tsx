import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { statusNames } from "../../core/values/statuses.ts";
import { t } from "../../core/values/translate.ts";
import { Panel } from "../components/screen.tsx";
import { ChoiceField, choicesOf, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { AddressFields, ProvinceField } from "../forms/shared-fields.tsx";
import { hasQuebec } from "../pay/quebec.ts";
import { useCan } from "../session/access.ts";
import { languageNames } from "./other-section.tsx";
import { PastSpells } from "./past-terms.tsx";

const SinField = (): ReactNode => useCan()("identity.view") && <TextField name="sin" label={t("SIN")} />;

export const PersonalSection = ({ employee }: { employee: EmployeeDetails }): ReactNode => (
  <Stack>
    <Panel title={t("Identity")}>
      <FieldGrid>
        <TextField name="givenName" label={t("Given name")} />
        <TextField name="surname" label={t("Surname")} />
        <TextField name="number" label={t("Employee number")} />
        <SinField />
        <DateField
          name="birthDate"
          label={t("Birth date")}
          description={hasQuebec(employee) ? t("CPP and QPP start and stop by age") : t("CPP starts and stops by age")}
        />
        <ChoiceField name="language" label={t("Language")} choices={choicesOf(languageNames())} />
      </FieldGrid>
    </Panel>
    <Panel title={t("Employment")}>
      <FieldGrid>
        <ProvinceField
          name="province"
          label={t("Province of employment")}
          description={employee.moves.length > 0 ? t("Until their first move: see Tax") : undefined}
        />
        <TextField name="department" label={t("Department")} />
        <TextField name="position" label={t("Position")} />
        <ChoiceField name="status" label={t("Status")} choices={choicesOf(statusNames())} />
        <DateField name="startDate" label={t("Start date")} />
        <DateField name="terminationDate" label={t("Termination date")} />
        <DateField name="anniversaryDate" label={t("Anniversary date")} />
        <DateField name="rehireDate" label={t("Rehire date")} />
        <DateField name="deathDate" label={t("Date of death")} />
      </FieldGrid>
      <PastSpells pastSpells={employee.pastSpells} />
    </Panel>
    <Panel title={t("Contact")}>
      <AddressFields />
      <FieldGrid>
        <TextField name="phone" label={t("Phone")} />
        <TextField name="email" label={t("Email")} />
      </FieldGrid>
    </Panel>
  </Stack>
);
