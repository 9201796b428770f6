import { Checkbox } from "@mantine/core";
import type { ReactNode } from "react";
import type { CarUse } from "../../core/calculation/gross-to-net/car.ts";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  CountField,
  choicesOf,
  DecimalField,
  FieldGrid,
  RateField,
} from "../forms/fields.tsx";
export const CarFields = ({ car }: { car: CarUse }): ReactNode => (
  <>
    <FieldGrid>
      <AmountField
        name="car.cost"
        autoFocus
        label={car.isLeased ? t("The year's lease payments") : t("What the car cost")}
        description={car.isLeased ? t("With taxes, less insurance") : t("With taxes")}
      />
      <CountField
        name="car.personalKilometres"
        label={t("Personal kilometres")}
        description={t("In the year, with commuting")}
      />
      <CountField
        name="car.businessKilometres"
        label={t("Business kilometres")}
        description={t("An estimate will do for now")}
      />
      <CountField name="car.year" label={t("Year")} />
      <CountField name="car.daysAvailable" label={t("Days that they have it")} />
      <RateField name="car.operatingRate" label={t("Running costs, a kilometre")} />
      <AmountField name="car.paidForUse" blank={0} label={t("They pay for having it")} />
      <AmountField name="car.paidForRunning" blank={0} label={t("They pay toward running it")} />
    </FieldGrid>
    <FieldGrid columns={2}>
      <CheckField name="car.isLeased" label={t("It is leased")} />
      <CheckField name="car.isRequired" label={t("The job requires the car")} />
      <CheckField name="car.paysRunningCosts" label={t("We pay for fuel and upkeep")} />
      <CheckField name="car.electsHalf" label={t("They chose half the standby charge, in writing")} />
    </FieldGrid>
  </>
);

export const KilometreFields = (): ReactNode => (
  <FieldGrid columns={2}>
    <DecimalField name="kilometres.driven" label={t("Business kilometres to pay")} autoFocus />
    <DecimalField name="kilometres.before" label={t("Kilometres already paid this year")} />
    <RateField name="kilometres.firstRate" label={t("Dollars a kilometre, the first 5,000")} />
    <RateField name="kilometres.laterRate" label={t("Dollars a kilometre, after that")} />
  </FieldGrid>
);

export const RetiringFields = (): ReactNode => (
  <FieldGrid columns={2}>
    <AmountField
      name="amount"
      label={t("Whole amount")}
      description={t("Without vacation pay or pay in lieu of notice")}
      autoFocus
    />
    <AmountField
      name="retiring.transfer"
      label={t("Sent straight to their RRSP")}
      description={t("No tax is withheld from this")}
    />
    <CountField
      name="retiring.yearsBefore1996"
      blank={0}
      label={t("Years of service before 1996")}
      description={t("Part of a year counts")}
    />
    <CountField
      name="retiring.yearsBefore1989"
      blank={0}
      label={t("Of those, years before 1989")}
      description={t("With no vested pension from you")}
    />
  </FieldGrid>
);

export const MatchFields = (): ReactNode => (
  <FieldGrid columns={2}>
    <DecimalField
      name="matchPercent"
      label={t("We match this percent of it")}
      description={t("100 is dollar for dollar")}
      placeholder={t("No match")}
    />
    <DecimalField
      name="matchUpTo"
      label={t("Counting up to this percent of pay")}
      description={t("Such as the first 3%")}
      placeholder={t("No limit")}
    />
  </FieldGrid>
);

export const LoanFields = ({ isLoan }: { isLoan: boolean }): ReactNode => (
  <FieldGrid>
    <AmountField
      name="total"
      label={t("Balance of the loan")}
      description={t("It stops when this is repaid")}
      placeholder={t("Not a loan")}
    />
    {isLoan && (
      <>
        <DecimalField
          name="prescribedPercent"
          label={t("CRA's prescribed rate")}
          description={t("Percent, this quarter")}
        />
        <DecimalField name="chargedPercent" label={t("Interest that they pay")} description={t("Percent a year")} />
      </>
    )}
  </FieldGrid>
);

/** The figures of a protected share. `at` is its path in the form. */
export const ExemptFields = ({ at }: { at: string }): ReactNode => (
  <FieldGrid>
    <DecimalField name={`${at}.percent`} label={t("Percent that they keep")} />
    <ChoiceField
      name={`${at}.of`}
      label={t("Of their")}
      choices={choicesOf({ net: t("Pay after tax, CPP and EI"), gross: t("Gross pay") })}
    />
    <AmountField name={`${at}.base`} label={t("Exempt first, each month")} />
    <AmountField name={`${at}.floor`} label={t("Least they keep a month")} />
    <AmountField name={`${at}.ceiling`} label={t("Most they keep a month")} />
  </FieldGrid>
);

const OWN_SHARE = { of: "net", percent: null, base: null, basePercent: "100", floor: null, ceiling: null };

export function OrderFields({ hasOwnShare }: { hasOwnShare: boolean }): ReactNode {
  const { form } = useEditorContext();
  return (
    <>
      <FieldGrid columns={2}>
        <AmountField name="total" label={t("Total owing")} placeholder={t("No end")} />
        {!hasOwnShare && <CountField name="dependants" blank={0} label={t("Dependants")} />}
      </FieldGrid>
      <Checkbox
        label={t("The order or the CRA says what they keep")}
        description={t("Otherwise they keep the province's share. For a CRA requirement to pay, they keep 0.")}
        checked={hasOwnShare}
        onChange={({ currentTarget }) => form.setFieldValue("exempt", currentTarget.checked ? OWN_SHARE : null)}
      />
      {hasOwnShare && <ExemptFields at="exempt" />}
    </>
  );
}
