import { Box } from "@mantine/core";
import type { ReactNode } from "react";
import type { EmployeeGroup } from "../../core/records/employees/groups.ts";
import { provinceNames } from "../../core/values/province.ts";
import { statusNames } from "../../core/values/statuses.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import { choicesOf, ManyChoicesField, TagsField, TextField } from "../forms/fields.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { EmployeesField } from "../pickers/employees-field.tsx";

const NEW_GROUP: EmployeeGroup = {
  id: 0,
  version: 0,
  name: "",
  departments: [],
  provinces: [],
  statuses: [],
  employeeIds: [],
};

export function Groups(): ReactNode {
  const departments = [...new Set(useRead("employees.list", {}).data?.map(({ department }) => department))].filter(
    Boolean,
  );
  const statuses = statusNames();
  return (
    <Screen title={t("Employees")}>
      <Box maw={1000}>
        <Loaded query={useRead("groups.list", {})}>
          {(groups) => (
            <RecordPanel
              title={t("Groups")}
              note={t("Use a group to narrow the list, to fill a run, or to change many at once.")}
              empty={t("There are no groups yet.")}
              rows={groups}
              keyOf={({ id }) => id}
              blank={NEW_GROUP}
              addLabel={t("Add a group")}
              save={(values) => call("groups.save", values)}
              remove={({ id }) => call("groups.delete", { id })}
              columns={[
                { title: t("Name"), opens: true, cell: ({ name }) => name },
                {
                  title: t("Conditions"),
                  cell: (group) =>
                    [
                      ...group.departments,
                      ...group.provinces,
                      ...group.statuses.map((status) => statuses[status]),
                    ].join(", "),
                },
                { title: t("Named"), width: 100, figure: true, cell: ({ employeeIds }) => employeeIds.length },
              ]}
              fields={() => (
                <>
                  <TextField name="name" label={t("Name")} autoFocus />
                  <Hint>
                    {t(
                      "Everyone who meets all the conditions that you give is in the group, as are those whom you name.",
                    )}
                  </Hint>
                  <TagsField name="departments" label={t("In these departments")} suggestions={departments} />
                  <ManyChoicesField
                    name="provinces"
                    label={t("In these provinces")}
                    choices={choicesOf(provinceNames())}
                  />
                  <ManyChoicesField name="statuses" label={t("With this status")} choices={choicesOf(statuses)} />
                  <EmployeesField name="employeeIds" label={t("And these employees")} />
                </>
              )}
            />
          )}
        </Loaded>
      </Box>
    </Screen>
  );
}
