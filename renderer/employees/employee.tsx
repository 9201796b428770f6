import { Box, Button, Group, Paper, Tabs } from "@mantine/core";
import { IconAlertCircle } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { Employee } from "../../core/records/employees/schema.ts";
import type { Privilege } from "../../core/values/privileges.ts";
import { listedName } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, notifyFailure, reread, useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { useKeys } from "../navigation/keys.ts";
import { jumpTo, navigate } from "../navigation/router.ts";
import { NextPay } from "../pay/next-pay.tsx";
import { ThisPayDialog } from "../pay/this-pay-dialog.tsx";
import { useCan } from "../session/access.ts";
import { BankSection } from "./bank-section.tsx";
import { DeductionsSection } from "./deductions-section.tsx";
import { EarningsSection } from "./earnings-section.tsx";
import { OtherSection } from "./other-section.tsx";
import { PastPays } from "./past-pays.tsx";
import { PersonalSection } from "./personal-section.tsx";
import { Summary } from "./summary/summary.tsx";
import { Verbs } from "./summary/verbs.tsx";
import { TaxSection } from "./tax/tax-section.tsx";
import { TotalsSection } from "./totals/totals-section.tsx";

interface TabProps {
  tab: string;
  onTab(tab: string): void;
}

/** The fields on each tab. Every other field is on the first. */
const FIELDS_OF_TAB = {
  tax: /^(tax|moves)\b/,
  earnings: /^(earnings|accumulators|hoursPerPay|fullTimePercent)\b/,
  deductions: /^deductions\b/,
  bank: /^bankAccounts\b/,
  other: /^(message|notes|custom|payrollAccount|glAccount|accounts|compensation|survey|sex|standards)/,
};
const TAB_PRIVILEGES: Record<string, Privilege> = {
  earnings: "rates.view",
  bank: "identity.view",
  totals: "pay.view",
  history: "pay.view",
};

const tabOf = (field: string): string =>
  Object.entries(FIELDS_OF_TAB).find(([, fields]) => fields.test(field))?.[0] ?? "personal";

function NextPayBar({ values, saved }: { values: Employee; saved: Employee }): ReactNode {
  const [isKeying, setKeying] = useState(false);
  const { id: _id, version: _version, ...details } = values;
  return (
    <Paper px="md" py={6} maw={1000}>
      <Group justify="space-between" wrap="nowrap">
        <NextPay draft={{ employeeId: saved.id, employee: { ...details, surname: details.surname || "-" } }} />
        <Button variant="default" size="xs" flex="none" onClick={() => setKeying(true)}>
          {t("Changes for this pay")}
        </Button>
      </Group>
      {isKeying && (
        <ThisPayDialog employee={{ employeeId: saved.id, name: listedName(saved) }} onClose={() => setKeying(false)} />
      )}
    </Paper>
  );
}

async function stepFrom(id: number, by: number): Promise<void> {
  const all = await call("employees.list", {});
  const next = all.at((all.findIndex((each) => each.id === id) + by) % all.length);
  if (next) await navigate(`employees/${next.id}`);
}

function RecordActions({ employee }: { employee: Employee }): ReactNode {
  const name = listedName(employee);
  const can = useCan();
  const remove = useAction(async () => {
    const message = t("This is for someone added by mistake. It cannot be undone.");
    if (!(await confirm({ title: t("Delete {{name}}?", { name }), message, yes: t("Delete"), danger: true }))) return;
    await call("employees.delete", { id: employee.id });
    jumpTo("employees");
  });
  useKeys({ F8: () => void navigate("employees/new") });
  return (
    <>
      <KeyButton variant="default" shortcut="F5" onPress={() => stepFrom(employee.id, -1).catch(notifyFailure)}>
        {t("Previous")}
      </KeyButton>
      <KeyButton variant="default" shortcut="F4" onPress={() => stepFrom(employee.id, 1).catch(notifyFailure)}>
        {t("Next")}
      </KeyButton>
      {can("employees.delete") && (
        <KeyButton variant="default" shortcut="F9" onPress={remove.run}>
          {t("Delete")}
        </KeyButton>
      )}
    </>
  );
}

function EmployeeForm({ saved, codes, tab, onTab }: TabProps & { saved: Employee; codes: StoredCode[] }): ReactNode {
  const editor = useEditor({
    initial: saved,
    save: (values) => callChecked("employees.change", values),
    valuesAfter: (changed) => changed,
    onSaved: (changed) => notify(t("Saved {{name}}.", { name: listedName(changed) })),
    onRefused([first]) {
      if (first !== undefined && first !== "version") onTab(tabOf(first));
    },
  });
  const { values } = editor;
  const can = useCan();
  async function showSaved(): Promise<void> {
    const [employee] = await Promise.all([call("employees.get", { id: saved.id }), reread("codes.list")]);
    editor.form.setInitialValues(employee);
    editor.form.setValues(employee);
  }
  const tabs: [name: string, title: string, content: ReactNode][] = [
    ["personal", t("Personal"), <PersonalSection key="personal" employee={values} />],
    ["tax", t("Tax"), <TaxSection key="tax" employee={values} />],
    ["earnings", t("Earnings"), <EarningsSection key="earnings" employee={values} saved={saved} codes={codes} />],
    ["deductions", t("Deductions"), <DeductionsSection key="deductions" employee={values} codes={codes} />],
    ["bank", t("Bank"), <BankSection key="bank" employee={values} />],
    ["other", t("Other"), <OtherSection key="other" employee={values} />],
    ["totals", t("Totals"), <TotalsSection key="totals" employeeId={saved.id} codes={codes} />],
    ["history", t("Past pays"), <PastPays key="history" employeeId={saved.id} />],
  ];
  const behind = tabs.filter(([name]) => TAB_PRIVILEGES[name] === undefined || can(TAB_PRIVILEGES[name]));
  const titles = Object.fromEntries(behind.map(([name, title]) => [name, title]));
  const summary = <Summary employee={saved} codes={codes} tabs={titles} onTab={onTab} />;
  const shown: typeof tabs = [["summary", t("Summary"), summary], ...behind];
  const openTab = tab in titles ? tab : "summary";
  const faulty = new Set(Object.keys(editor.form.errors).map(tabOf));
  return (
    <Form editor={editor}>
      <Screen
        title={listedName(saved)}
        note={[saved.number, saved.position, saved.department].filter(Boolean).join(" · ")}
        actions={
          <>
            <RecordActions employee={saved} />
            {can("employees.change") && <SaveButton />}
          </>
        }
      >
        <Verbs employee={saved} codes={codes} onChanged={showSaved} />
        {can("pay.view") && can("rates.view") && <NextPayBar values={values} saved={saved} />}
        <FormFailure />
        <Tabs value={openTab} onChange={(chosen) => onTab(chosen ?? tab)}>
          <Tabs.List mb="md">
            {shown.map(([name, title]) => (
              <Tabs.Tab
                key={name}
                value={name}
                rightSection={faulty.has(name) && <IconAlertCircle size={15} color="var(--mantine-color-error)" />}
              >
                {title}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {shown.map(([name, , content]) => (
            <Tabs.Panel key={name} value={name} maw={1000}>
              {name === openTab && content}
            </Tabs.Panel>
          ))}
        </Tabs>
      </Screen>
    </Form>
  );
}

export function EmployeeScreen({ id, ...tabs }: TabProps & { id: number }): ReactNode {
  const employee = useRead("employees.get", { id });
  const codes = useRead("codes.list", {});
  return (
    <Box miw={0}>
      <Loaded query={codes}>
        {(all) => <Loaded query={employee}>{(saved) => <EmployeeForm saved={saved} codes={all} {...tabs} />}</Loaded>}
      </Loaded>
    </Box>
  );
}
