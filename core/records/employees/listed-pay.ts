import { z } from "zod";
import { hourlyRate, payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { salariesOf } from "../../calculation/gross-to-net/salary-hours.ts";
import type { Context } from "../../platform/commands/command.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { payForTicks, toTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { cents } from "../../values/money.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { readCodes } from "../codes/codes.ts";
import { readCompany } from "../company/company.ts";
import { employeeEarningSchema } from "./schema.ts";

export interface ListedPay {
  id: number;
  /** A salary in cents, or else an hourly rate. */
  amount: Cents | null;
  rate: string | null;
  per: "pay" | "year" | "hour";
  /** What it comes to over a year of normal hours, by which salaries and rates are sorted together. */
  yearly: Cents;
}

const earningsSchema = z.array(employeeEarningSchema);

/** Each employee's main pay today: their salary or, with none, their first hourly rate. Those with neither are left out. */
export function listPay({ store, today }: Pick<Context, "store" | "today">): ListedPay[] {
  const [codes, company] = [readCodes(store), readCompany(store)];
  const periods = usualPeriodsPerYear(company.frequency);
  const sql = "SELECT id, details -> 'earnings' AS earnings, details ->> 'hoursPerPay' AS hours FROM employees";
  return store
    .all<{ id: number; earnings: string | null; hours: string | null }>(sql)
    .flatMap(({ id, hours, ...row }): ListedPay[] => {
      const earnings = readJson(earningsSchema, row.earnings ?? "[]");
      for (const salary of salariesOf(codes, { earnings })) {
        const { amount } = payRateOn(codes.scales, salary, today);
        if (amount)
          return [
            { id, amount, rate: null, per: salary.per, yearly: cents(amount * (salary.per === "pay" ? periods : 1)) },
          ];
      }
      for (const earning of earnings) {
        const code = codes.earnings.get(earning.code);
        const rate = code?.type === "hourly" && code.insurableHours && hourlyRate(codes, { earnings }, code, today);
        if (!rate) continue;
        const ticks = hours ? toTicks(hours) * periods : toTicks(company.weeklyHours) * 52;
        return [{ id, amount: null, rate, per: "hour", yearly: payForTicks(ticks, rate) }];
      }
      return [];
    });
}
