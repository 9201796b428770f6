import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
/** A kind of pay as the catalogue lists it. */
export type Kind = Output<"payTypes.list">[number];

export const useKinds = (): Kind[] => useRead("payTypes.list", {}, { once: true }).data ?? [];

export const groupNames = (): Record<Kind["group"], string> => ({
  wages: t("Wages and bonuses"),
  tips: t("Tips"),
  "time-off": t("Time off"),
  allowances: t("Allowances and expenses"),
  benefits: t("Benefits"),
  insurance: t("Insurance"),
  savings: t("Pensions and savings"),
  gifts: t("Gifts"),
  deductions: t("Deductions"),
  orders: t("Court orders"),
  loans: t("Loans"),
  leave: t("Leave and injury"),
  leaving: t("Leaving"),
});
