import type { Weekday } from "../../core/calculation/standards/calendar.ts";
import { t } from "../../core/values/translate.ts";

export const weekdayNames = (): Record<Weekday, string> => ({
  sunday: t("Sunday"),
  monday: t("Monday"),
  tuesday: t("Tuesday"),
  wednesday: t("Wednesday"),
  thursday: t("Thursday"),
  friday: t("Friday"),
  saturday: t("Saturday"),
});
