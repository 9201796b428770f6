import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { Accounts } from "./accounts.tsx";
import { Accumulators, Deductions, Earnings } from "./codes.tsx";
import { EmployerFields, ScheduleFields } from "./company-fields.tsx";

function DetailsForm({ initial }: { initial: Output<"company.get"> }): ReactNode {
  const editor = useEditor({
    initial,
    save: (values) => call("company.save", values),
    valuesAfter: (saved) => saved,
    onSaved: () => notify(t("Saved the company.")),
  });
  return (
    <Form editor={editor}>
      <Stack>
        <FormFailure />
        <Panel title={t("The employer")} actions={<SaveButton />}>
          <EmployerFields />
        </Panel>
        <Panel title={t("Pay schedule")} note={t("Every later pay date and period is counted from these.")}>
          <ScheduleFields />
        </Panel>
      </Stack>
    </Form>
  );
}

function Details(): ReactNode {
  const company = useRead("company.get", {});
  return <Loaded query={company}>{(initial) => <DetailsForm initial={initial} />}</Loaded>;
}

export const companyTabs = (): Tab[] => [
  { path: "details", title: t("Details"), Content: Details },
  { path: "earnings", title: t("Earnings"), Content: Earnings },
  { path: "deductions", title: t("Deductions and benefits"), Content: Deductions },
  { path: "accumulators", title: t("Accumulators"), Content: Accumulators },
  { path: "accounts", title: t("GL accounts"), Content: Accounts },
];

export const Company = ({ route }: { route: string[] }): ReactNode => (
  <TabbedScreen title={t("Company")} base="company" tabs={companyTabs()} route={route} />
);
