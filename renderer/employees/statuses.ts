import type { Employee } from "../../core/employees/schema.ts";
import { t } from "../../core/values/translate.ts";

export const statusNames = (): Record<Employee["status"], string> => ({
  active: t("Active"),
  "on-leave": t("On leave"),
  terminated: t("Terminated"),
});
