import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { DecimalField, FieldGrid } from "../forms/fields.tsx";

/** The hours after which overtime starts. `at` is their path, with its dot. */
export const OvertimeLimits = ({ at, placeholder }: { at: string; placeholder: string }): ReactNode => (
  <FieldGrid>
    <DecimalField name={`${at}overtimeAfterDay`} label={t("Overtime after, in a day")} placeholder={placeholder} />
    <DecimalField name={`${at}overtimeAfterWeek`} label={t("Overtime after, in a week")} placeholder={placeholder} />
    <DecimalField name={`${at}doubleTimeAfterDay`} label={t("Double time after, in a day")} placeholder={placeholder} />
  </FieldGrid>
);
