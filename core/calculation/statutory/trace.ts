import { type Cents, formatAmount, plainAmount, type Ratio, ratioAsPercent } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { type Factor, factorTexts } from "./factors.ts";

export interface Step {
  section: string;
  symbol: string;
  label: string;
  working: string;
  /** A decimal string: dollars, a count, hours, or a percentage, as `unit` says. */
  value: string;
  unit: "amount" | "count" | "hours" | "percent";
  /** Says which limit or exemption cut the figure. */
  limit?: string;
}

type Figures<Value> = Partial<Record<Factor, Value>>;

export interface Trace {
  readonly steps: Step[];
  section(title: string): void;
  amounts(figures: Figures<Cents>): void;
  amountsIfAny(figures: Figures<Cents>): void;
  counts(figures: Figures<number>): void;
  rates(figures: Figures<Ratio>): void;
  capped(factor: Factor, amount: Cents, uncapped: Cents, rate: Ratio): void;
  exempt(factor: Factor): void;
}

const entriesOf = <Value>(figures: Figures<Value>) => Object.entries(figures) as [Factor, Value][];

export function createTrace(): Trace {
  const texts = factorTexts();
  const steps: Step[] = [];
  let section = "";
  const add = (factor: Factor, value: string, unit: Step["unit"], more: Partial<Step> = {}): void => {
    const { label, symbol = factor, formula = "" } = texts[factor];
    steps.push({ section, symbol, label, working: formula, value, unit, ...more });
  };
  return {
    steps,
    section(title) {
      section = title;
    },
    amounts(figures) {
      for (const [factor, amount] of entriesOf(figures)) add(factor, plainAmount(amount), "amount");
    },
    amountsIfAny(figures) {
      this.amounts(Object.fromEntries(entriesOf(figures).filter(([, amount]) => amount !== 0)));
    },
    counts(figures) {
      for (const [factor, count] of entriesOf(figures)) add(factor, String(count), "count");
    },
    rates(figures) {
      for (const [factor, rate] of entriesOf(figures)) add(factor, ratioAsPercent(rate), "percent");
    },
    capped(factor, amount, uncapped, rate) {
      const limit =
        amount < uncapped
          ? t("Cut from {{amount}} by the yearly maximum.", { amount: formatAmount(uncapped) })
          : undefined;
      add(factor, plainAmount(amount), "amount", {
        working: `${ratioAsPercent(rate)}% × ${texts[factor].formula}`,
        limit,
      });
    },
    exempt(factor) {
      add(factor, plainAmount(0), "amount", {
        working: "",
        limit: t("The employee has claimed exemption from this tax."),
      });
    },
  };
}
