import type { ReactNode } from "react";
import type { InsurablePeriod } from "../../../core/processing/adjustments/ei-history.ts";
import { ZERO } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { AmountField, DateField, HoursField, TextField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { ListField } from "../../forms/list-field.tsx";

/** How many periods are shown. A record of employment goes back no further. */
const MOST_SHOWN = 53;

interface Props {
  employeeId: number;
  onClose(): void;
}

function Periods({ employeeId, onClose, known }: Props & { known: InsurablePeriod[] }): ReactNode {
  const editor = useEditor({
    initial: { employeeId, reason: "", periods: known },
    save(values) {
      const removed = known.filter(({ periodEnd }) => !values.periods.some((period) => period.periodEnd === periodEnd));
      return call("eiHistory.correct", {
        ...values,
        periods: [...values.periods, ...removed.map(({ periodEnd }) => ({ periodEnd, hours: "0", amount: 0 }))],
      });
    },
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("EI history")} editor={editor} size={640} onClose={onClose}>
      <Hint>
        {t(
          "Insurable hours and earnings by pay period, for records of employment. Changing them moves no premium and no slip.",
        )}
      </Hint>
      <ListField
        name="periods"
        items={editor.values.periods}
        next={{ periodEnd: "", hours: "", amount: ZERO }}
        addLabel={t("Add a period")}
        empty={t("There is no insurable pay yet.")}
        columns={[
          { title: t("Period end"), field: (_period, at) => <DateField {...at("periodEnd")} /> },
          { title: t("Insurable hours"), field: (_period, at) => <HoursField {...at("hours")} /> },
          { title: t("Insurable earnings"), field: (_period, at) => <AmountField {...at("amount")} blank={0} /> },
        ]}
      />
      <TextField name="reason" label={t("Reason for the change")} />
    </FormDialog>
  );
}

export function EiHistoryDialog(props: Props): ReactNode {
  return (
    <Loaded query={useRead("eiHistory.list", { employeeId: props.employeeId })}>
      {(known) => <Periods {...props} known={known.slice(0, MOST_SHOWN)} />}
    </Loaded>
  );
}
