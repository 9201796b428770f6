import { Group, SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import type { PayRequest } from "../../core/app/pay-types/request.ts";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  choicesOf,
  DecimalField,
  FieldGrid,
  HoursField,
  TextField,
} from "../forms/fields.tsx";
import {
  CarFields,
  KilometreFields,
  LoanFields,
  MatchFields,
  OrderFields,
  RetiringFields,
} from "./calculator-fields.tsx";
import type { Kind } from "./kinds.ts";
import { UnitSwitch } from "./unit-switch.tsx";

interface Props {
  kind: Kind;
  request: PayRequest;
}

function amountLabel({ kind, request: { unit, when } }: Props): string {
  if (unit === "percent" && when === "every-pay")
    return kind.calculator === "order" ? t("Percent of pay after tax") : t("Percent of earnings");
  if (kind.kind === "benefit") return when === "every-pay" ? t("Value each pay") : t("Value");
  return when === "every-pay" ? t("Amount each pay") : t("Amount");
}

/** Cleared as they are hidden, since a slip in a hidden field could not be put right. */
const ONLY_FOR_EVERY_PAY = {
  percent: null,
  matchPercent: null,
  matchUpTo: null,
  total: null,
  prescribedPercent: null,
  chargedPercent: null,
};

function AmountFields({ kind, request }: Props): ReactNode {
  const { form } = useEditorContext();
  const { when, unit } = request;
  const isPercent = unit === "percent" && when === "every-pay";
  const label = amountLabel({ kind, request });
  return (
    <Group align="flex-start" gap="sm" className="amount-row">
      {kind.isByTheHour && <HoursField name="hours" label={t("Hours")} autoFocus />}
      {isPercent ? (
        <DecimalField name="percent" label={label} autoFocus />
      ) : (
        <AmountField
          name="amount"
          label={label}
          autoFocus={!kind.isByTheHour}
          placeholder={kind.isByTheHour ? t("At their rate") : undefined}
        />
      )}
      {kind.kind !== "earning" && when === "every-pay" && (
        <UnitSwitch
          label={t("Dollars or percent")}
          isPercent={isPercent}
          onChange={(chosen) => form.setValues({ unit: chosen ? "percent" : "dollars", amount: null, percent: null })}
        />
      )}
      {kind.canStand && kind.calculator !== "order" && (
        <SegmentedControl
          aria-label={t("When")}
          data={choicesOf({ "every-pay": t("Every pay"), "this-pay": t("Next pay only") })}
          value={when}
          onChange={(chosen) => form.setValues({ when: chosen, ...ONLY_FOR_EVERY_PAY })}
        />
      )}
    </Group>
  );
}

function EmployeesFields({ kind, request }: Props): ReactNode {
  const isStanding = request.when === "every-pay";
  if (request.car) return <CarFields car={request.car} />;
  if (request.kilometres) return <KilometreFields />;
  if (request.retiring) return <RetiringFields />;
  return (
    <>
      <AmountFields kind={kind} request={request} />
      {kind.calculator === "match" && isStanding && <MatchFields />}
      {kind.calculator === "loan" && isStanding && <LoanFields isLoan={request.total !== null} />}
      {kind.calculator === "order" && <OrderFields hasOwnShare={request.exempt !== null} />}
      {kind.calculator === "gift" && (
        <CheckField name="isAward" label={t("It is an award, and not a gift for an occasion")} />
      )}
    </>
  );
}

/** What a kind asks for, and no more. */
export function RequestFields({ kind, request }: Props): ReactNode {
  const isForEmployee = request.employeeId !== null;
  const isOrder = kind.calculator === "order";
  return (
    <>
      {isForEmployee && <EmployeesFields kind={kind} request={request} />}
      {kind.mayBeCash && <CheckField name="isPaidInCash" label={t("Pay it to the employee, in cash")} />}
      {!request.retiring && (
        <FieldGrid>
          {kind.hasPayee && (
            <TextField
              name="payee"
              label={t("Paid over to")}
              placeholder={isOrder ? t("The court or agency") : t("Optional")}
            />
          )}
          {isOrder && isForEmployee && <TextField name="reference" label={t("File number")} />}
          <TextField name="name" label={t("Name on stubs")} placeholder={kind.name} autoFocus={!isForEmployee} />
        </FieldGrid>
      )}
    </>
  );
}
