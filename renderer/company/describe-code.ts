import type { StoredCode } from "../../core/codes/schema.ts";
import { accumulatorMethodOf } from "../../core/pay/accumulator-methods.ts";
import type { EarningCode } from "../../core/pay/codes.ts";
import { methodOf } from "../../core/pay/methods/table.ts";
import { formatRate } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import type { ListColumn } from "../components/long-list.tsx";

export function describeRate({ type, rateRule }: EarningCode): string {
  if (rateRule.kind === "multiple") return `${rateRule.factor} × ${rateRule.of}`;
  if (rateRule.kind === "normal") return type === "salary" ? t("An amount") : t("The employee's hourly rate");
  const values = { rate: formatRate(rateRule.rate) };
  return type === "salary" ? t("{{rate}} a pay", values) : t("{{rate}} an hour", values);
}

export function describeCode(code: StoredCode): string {
  if (code.kind === "earning") return describeRate(code);
  if (code.kind === "accumulator") return `${accumulatorMethodOf(code).name()} (${code.rate})`;
  return code.advance ? t("Paid by an advance run") : `${code.method}. ${methodOf(code).name()}`;
}

export const statusColumn = (): ListColumn<{ retired: boolean }> => ({
  title: t("Status"),
  width: 100,
  cell: ({ retired }) => (retired ? t("Retired") : t("In use")),
});
