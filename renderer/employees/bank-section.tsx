import type { ReactNode } from "react";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { t } from "../../core/values/translate.ts";
import { Panel } from "../components/screen.tsx";
import { AmountField, TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";

const MOST_ACCOUNTS = 3;

export const BankSection = ({ employee: { bankAccounts } }: { employee: EmployeeDetails }): ReactNode => (
  <Panel title={t("Direct deposit")} note={t("Accounts are filled in order. Whatever is left over is paid by cheque.")}>
    <ListField
      name="bankAccounts"
      items={bankAccounts}
      next={
        bankAccounts.length < MOST_ACCOUNTS
          ? { institution: "", transit: "", account: "", amount: null, bank: "" }
          : undefined
      }
      addLabel={t("Add an account")}
      empty={t("This employee is paid by cheque.")}
      columns={[
        {
          title: t("Institution"),
          width: 110,
          field: (_item, at) => <TextField {...at("institution")} placeholder={t("3 digits")} />,
        },
        {
          title: t("Transit"),
          width: 110,
          field: (_item, at) => <TextField {...at("transit")} placeholder={t("5 digits")} />,
        },
        { title: t("Account"), width: 170, field: (_item, at) => <TextField {...at("account")} /> },
        {
          title: t("Amount"),
          width: 150,
          field: (_item, at) => <AmountField {...at("amount")} placeholder={t("All that is left")} />,
        },
        { title: t("Bank's name and address"), field: (_item, at) => <TextField {...at("bank")} /> },
      ]}
    />
  </Panel>
);
