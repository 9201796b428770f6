import type { ReactNode } from "react";
import type { Job } from "../../core/records/company/jobs.ts";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { CheckField, DecimalField, TextField } from "../forms/fields.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { statusColumn } from "./status-column.ts";

const NEW_JOB: Job = { code: "", name: "", burden: null, retired: false, version: 0 };

export function Jobs(): ReactNode {
  return (
    <Loaded query={useRead("jobs.list", {})}>
      {(jobs) => (
        <RecordPanel
          title={t("Jobs")}
          note={t(
            "Enter hours to a job, a phase or a sub-phase. The job costing report adds the burden to their wages.",
          )}
          empty={t("There are no jobs yet.")}
          rows={jobs}
          keyOf={({ code }) => code}
          blank={NEW_JOB}
          addLabel={t("Add a job or phase")}
          dialogSize={500}
          save={(values) => call("jobs.save", values)}
          remove={({ code }) => call("jobs.delete", { code })}
          columns={[
            {
              title: t("Code"),
              cell: ({ code }) => <span style={{ paddingLeft: (code.split("/").length - 1) * 16 }}>{code}</span>,
            },
            { title: t("Name"), opens: true, cell: ({ name }) => name },
            {
              title: t("Burden"),
              width: 100,
              figure: true,
              cell: ({ burden }) => burden && `${withDecimalMark(burden)}%`,
            },
            statusColumn(),
          ]}
          fields={(_values, isNew) => (
            <>
              <TextField
                name="code"
                label={t("Code")}
                description={t("JOB, JOB/PHASE or JOB/PHASE/SUB")}
                readOnly={!isNew}
                autoFocus={isNew}
              />
              <TextField name="name" label={t("Name")} autoFocus={!isNew} />
              <DecimalField
                name="burden"
                label={t("Burden percent")}
                description={t("If blank, that of the phase or job above it")}
              />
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
