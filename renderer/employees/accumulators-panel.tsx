import type { ReactNode } from "react";
import type { EmployeeAccumulator } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { t } from "../../core/values/translate.ts";
import { Panel } from "../components/screen.tsx";
import { ChoiceField, choicesOf, DecimalField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { GlCodeField } from "../pickers/account-field.tsx";
import { codeChoices, firstUnused, ofKind } from "../pickers/code-choices.ts";

export const payOutNames = (): Record<EmployeeAccumulator["pay"], string> => ({
  never: t("Never: hold it"),
  always: t("Always"),
  "this-time": t("This time"),
});

export function AccumulatorsPanel({ employee, codes }: { employee: EmployeeDetails; codes: StoredCode[] }): ReactNode {
  const accumulators = ofKind(codes, "accumulator");
  const next = firstUnused(accumulators, employee.accumulators);
  return (
    <Panel
      title={t("Vacation pay and other balances")}
      note={t(
        "Money or hours that build up with each pay. To pay out a part, enter its earning in the pay run; to change a balance, see Totals.",
      )}
    >
      <ListField
        name="accumulators"
        items={employee.accumulators}
        next={next === undefined ? undefined : { code: next, rate: null, pay: "never", glAccount: "" }}
        addLabel={t("Add a balance")}
        empty={t("Nothing builds up for this employee.")}
        columns={[
          {
            title: t("Balance"),
            field: ({ code }, at) => <ChoiceField {...at("code")} choices={codeChoices(accumulators, code)} />,
          },
          {
            title: t("Builds up at"),
            width: 110,
            field: (item, at) => (
              <DecimalField {...at("rate")} placeholder={accumulators.find(({ code }) => code === item.code)?.rate} />
            ),
          },
          {
            title: t("Pay the balance"),
            width: 160,
            field: (_item, at) => <ChoiceField {...at("pay")} choices={choicesOf(payOutNames())} />,
          },
          { title: t("Expense account"), width: 170, field: (_item, at) => <GlCodeField {...at("glAccount")} /> },
        ]}
      />
    </Panel>
  );
}
