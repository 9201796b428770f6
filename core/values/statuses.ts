import { t } from "./translate.ts";

export const statusNames = () => ({
  active: t("Active"),
  "on-leave": t("On leave"),
  terminated: t("Terminated"),
});
