import { type Cents, cents } from "../values/money.ts";
import { t } from "../values/translate.ts";
import { type Contributions, contributions } from "./contributions.ts";
import type { Edition } from "./edition.ts";
import { type RegularPay, taxOnBonus, taxOnRegularPay } from "./income-tax.ts";
import { NO_PAY, type StatutoryInput } from "./input.ts";
import { quebecTax } from "./quebec-tax.ts";
import type { Trace } from "./trace.ts";

export interface StatutoryResult {
  contributions: Contributions;
  /** Both taxes include the tax on the bonus, and leave out any additional tax that the employee asks for. */
  federalTax: Cents;
  provincialTax: Cents;
  bonusFederalTax: Cents;
  bonusProvincialTax: Cents;
}

/** The regular pay on top of which a bonus is taxed: this one, or the latest when the bonus comes by itself. */
function usualPayOf(edition: Edition, pay: RegularPay): RegularPay {
  const { regular, latestRegular } = pay.input;
  if (regular.taxable > 0 || !latestRegular) return pay;
  const input = { ...pay.input, regular: latestRegular, bonus: NO_PAY };
  return { input, paid: contributions(edition, input) };
}

/** Everything that the law withholds from one pay. Steps are built only when a trace is given. */
export function calculateStatutory(edition: Edition, input: StatutoryInput, trace?: Trace): StatutoryResult {
  const inQuebec = input.province === "QC";
  trace?.section(inQuebec ? t("QPP, EI and QPIP") : t("CPP and EI"));
  trace?.counts({ P: input.periodsPerYear });
  const pay = { input, paid: contributions(edition, input, trace) };
  const usualPay = usualPayOf(edition, pay);
  const regular = taxOnRegularPay(edition, pay, trace);
  const bonus = taxOnBonus(edition, pay, usualPay, trace);
  const provincial = inQuebec
    ? quebecTax(edition, pay, usualPay, trace)
    : { regular: regular.provincial, bonus: bonus.provincial };
  return {
    contributions: pay.paid,
    federalTax: cents(regular.federal + bonus.federal),
    provincialTax: cents(provincial.regular + provincial.bonus),
    bonusFederalTax: bonus.federal,
    bonusProvincialTax: provincial.bonus,
  };
}
