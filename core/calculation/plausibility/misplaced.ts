import { formatAmount } from "../../values/money.ts";
import { daysIn, type PayPeriod } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { kindOfPay } from "../gross-to-net/kind-of-pay.ts";
import { natureOf } from "../gross-to-net/natures.ts";
import type { EmployeeTerms, KeyedLine, Pricing } from "../gross-to-net/terms.ts";
import { LIKELY } from "./limits.ts";

/**
 * Warns of amounts that look entered by mistake: an hourly employee's hours under Salary, and retroactive pay on top
 * of what was worked out and approved.
 */
export function misplacedWarnings(
  { earnings }: Pricing,
  period: PayPeriod,
  employee: Pick<EmployeeTerms, "earnings">,
  lines: readonly KeyedLine[],
  hasBackPay: boolean,
): Warning[] {
  return lines.flatMap(({ code: name, amount }): Warning[] => {
    const code = earnings.get(name);
    if (!code || amount === null || amount <= 0) return [];
    const values = { name: code.name, amount: formatAmount(amount) };
    if (hasBackPay && natureOf(code).isBackPay) {
      const message = t(
        "Their retroactive pay is in this pay already, and the {{amount}} that was entered is paid on top of it.",
        values,
      );
      return [{ kind: "unlikely-hours", message }];
    }
    const isSalary = code.type === "salary" && code.periodic && kindOfPay(code) === "wages";
    const isOnlyHourly = (): boolean =>
      employee.earnings.length > 0 && employee.earnings.every((own) => earnings.get(own.code)?.type === "hourly");
    if (!isSalary || amount > daysIn(period) * LIKELY.mostHoursADay * 100 || !isOnlyHourly()) return [];
    const message = t(
      "They are paid by the hour, and {{amount}} under {{name}} is paid as dollars. If it is hours, move it.",
      values,
    );
    return [{ kind: "unlikely-hours", message }];
  });
}
