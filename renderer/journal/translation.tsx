import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import type { ListFieldColumn } from "../forms/list-field.tsx";
import { ListField } from "../forms/list-field.tsx";
import { orderColumn } from "../forms/order-column.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { navigate } from "../navigation/router.ts";
import type { FormatChoice } from "./formats.tsx";
import { formatChoices, translationPath, useAddressedFormat, useFormat } from "./formats.tsx";

type TargetValues = Output<"journal.target">;

function TargetSettings({
  format: { settings, name },
  target,
}: {
  format: FormatChoice;
  target: TargetValues;
}): ReactNode {
  const has = (key: (typeof settings)[number]): boolean => settings.includes(key);
  const classLabel = { iif: t("As classes"), "quickbooks-online": t("As classes"), xero: t("As a tracking category") }[
    name
  ];
  return (
    settings.length > 0 && (
      <FieldGrid columns={3}>
        {has("departmentsAs") && (
          <ChoiceField
            name="departmentsAs"
            label={t("Departments")}
            choices={choicesOf({
              lines: t("On separate lines"),
              ...(classLabel && { class: classLabel }),
              merged: t("Added together"),
            })}
          />
        )}
        {has("dateOrder") && (
          <ChoiceField
            name="dateOrder"
            label={t("Dates")}
            none={t("As is usual for the format")}
            choices={choicesOf({ mdy: t("Month/day/year"), dmy: t("Day/month/year"), ymd: t("Year/month/day") })}
          />
        )}
        {has("encoding") && (
          <ChoiceField
            name="encoding"
            label={t("Character set")}
            none={t("As is usual for the format")}
            choices={choicesOf({ "utf-8": "UTF-8", "windows-1252": "Windows-1252" })}
          />
        )}
        {has("taxRate") && <TextField name="taxRate" label={t("Tax rate")} />}
        {has("departmentTracking") && target.departmentsAs === "class" && (
          <TextField name="departmentTracking" label={t("Category for departments")} />
        )}
        {has("jobTracking") && target.jobs.length > 0 && (
          <TextField name="jobTracking" label={t("Category for jobs")} />
        )}
        {has("sourceLedger") && <TextField name="sourceLedger" label={t("Source ledger")} />}
        {has("sourceType") && <TextField name="sourceType" label={t("Source type")} />}
        {has("optionalFieldsRow") && (
          <CheckField name="optionalFieldsRow" label={t("Write the heading row for optional fields")} />
        )}
        {has("longLineNumbers") && (
          <CheckField name="longLineNumbers" label={t("Write line numbers with ten digits")} />
        )}
      </FieldGrid>
    )
  );
}

const textColumn = <Item,>(key: string, title: string, placeholder?: string): ListFieldColumn<Item> => ({
  title,
  field: (_item, at) => <TextField {...at(key)} placeholder={placeholder} />,
});

function Tables({ format, target }: { format: FormatChoice; target: TargetValues }): ReactNode {
  const { accounts, departments, jobs } = target;
  const unchanged = t("Unchanged");
  return (
    <>
      <Panel
        title={t("Accounts")}
        note={t(
          "The first row that matches is used. * is any text and ? any one character; a * on the right repeats what it matched.",
        )}
      >
        <ListField
          name="accounts"
          items={accounts}
          next={{ from: "", department: "", to: "", name: "" }}
          addLabel={t("Add an account")}
          empty={
            format.byName
              ? t("With no rows, each account goes by its name. With any, every account must match one.")
              : t("With no rows, each account goes as it is. With any, every account must match one.")
          }
          columns={[
            textColumn("from", t("Payroll account")),
            textColumn("department", t("In department"), t("Any")),
            textColumn("to", t("Ledger account"), format.byName ? t("Its name") : unchanged),
            ...(format.byName ? [textColumn<(typeof accounts)[number]>("name", t("Vendor or customer"))] : []),
            orderColumn("accounts", accounts),
          ]}
        />
      </Panel>
      {format.takesJobs && (
        <Panel title={t("Jobs")} note={t("With any rows, wages are kept apart by job, and every job must match one.")}>
          <ListField
            name="jobs"
            items={jobs}
            next={{ from: "", to: "" }}
            addLabel={t("Add a job")}
            columns={[
              textColumn("from", t("Payroll job")),
              textColumn("to", t("Ledger job"), unchanged),
              orderColumn("jobs", jobs),
            ]}
          />
        </Panel>
      )}
      {format.settings.includes("departmentsAs") && (
        <Panel title={t("Departments")} note={t("A department that no row matches goes as it is.")}>
          <ListField
            name="departments"
            items={departments}
            next={{ from: "", to: "" }}
            addLabel={t("Add a department")}
            columns={[
              textColumn("from", t("Payroll department")),
              textColumn("to", t("Ledger department"), unchanged),
              orderColumn("departments", departments),
            ]}
          />
        </Panel>
      )}
    </>
  );
}

function TargetForm({ format, formats }: { format: FormatChoice; formats: FormatChoice[] }): ReactNode {
  const chooser = (
    <NativeSelect
      aria-label={t("Format")}
      value={format.name}
      data={formatChoices(formats)}
      onChange={({ currentTarget }) => navigate(translationPath(currentTarget.value))}
    />
  );
  return (
    <SettingForm
      query={useRead("journal.target", { format: format.name })}
      save={(values) => call("journal.saveTarget", values)}
    >
      {(target) => (
        <>
          <Panel
            title={t("Translation")}
            note={t("Each format has its own settings and tables.")}
            actions={
              <>
                {chooser}
                <SaveButton />
              </>
            }
          >
            <TargetSettings format={format} target={target} />
          </Panel>
          <Tables format={format} target={target} />
        </>
      )}
    </SettingForm>
  );
}

export function Translation(): ReactNode {
  const { format, formats } = useFormat(useAddressedFormat());
  return format && <TargetForm key={format.name} format={format} formats={formats} />;
}
