import type { SendOutStep } from "../../core/processing/payments/send-out-steps.ts";
import { t } from "../../core/values/translate.ts";

export const stepNames = (): Record<SendOutStep, string> => ({
  bank: t("Bank file"),
  cheques: t("Cheques"),
  stubs: t("Pay stubs"),
  journal: t("Journal entry"),
  backup: t("Backup"),
});
