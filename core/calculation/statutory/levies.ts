import {
  atLeastZero,
  type Cents,
  cents,
  Decimal,
  lesser,
  percentRatio,
  type Ratio,
  times,
  toDollars,
  ZERO,
} from "../../values/money.ts";
import { type Province, provinceNames } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { bandFor, type Edition } from "./edition.ts";

export const SECTORS = ["general", "charity", "primary", "public"] as const;

/** What an employer knows of its own health tax in one province. */
export interface HealthTaxFacts {
  province: Province;
  sector: (typeof SECTORS)[number];
  /** The payroll for the year, associated employers included. It chooses the rate. */
  payroll: Cents;
  /** An exemption in place of the law's, as when associated employers share it. */
  exemption: Cents | null;
  percent: string | null;
}

export interface HealthTaxTerms {
  rate: Ratio;
  exemption: Cents;
}

function healthServicesPercent({ quebecLevies: { hsf } }: Edition, { sector, payroll }: HealthTaxFacts): string {
  if (sector === "public") return hsf.publicPercent;
  if (payroll >= hsf.payrollMax) return hsf.maxPercent;
  const { minPercent, a, b } = sector === "primary" ? hsf.primaryManufacturing : hsf.general;
  return payroll <= hsf.payrollMin
    ? minPercent
    : new Decimal(b).times(toDollars(payroll).div(1_000_000)).plus(a).toFixed(2);
}

function termsInLaw(edition: Edition, facts: HealthTaxFacts): HealthTaxTerms {
  const { province, sector, payroll } = facts;
  if (province === "QC") return { rate: percentRatio(healthServicesPercent(edition, facts)), exemption: ZERO };
  const schedules: Partial<Record<Province, Edition["levies"]["healthTax"]["ON"]>> = edition.levies.healthTax;
  const schedule = schedules[province];
  if (!schedule) return { rate: percentRatio("0"), exemption: ZERO };
  const { rate, exemption } = bandFor((sector === "charity" && schedule.charity) || schedule.general, payroll);
  // Ontario's exemption is for the private sector.
  return { rate, exemption: province === "ON" && sector === "public" ? ZERO : exemption };
}

export function healthTaxTerms(edition: Edition, facts: HealthTaxFacts): HealthTaxTerms {
  const { rate, exemption } = termsInLaw(edition, facts);
  return { rate: facts.percent === null ? rate : percentRatio(facts.percent), exemption: facts.exemption ?? exemption };
}

/** The year's tax with this pay, less without it, so that the pays add up to the year's tax to the cent. */
export function healthTax({ rate, exemption }: HealthTaxTerms, payrollBefore: Cents, pay: Cents): Cents {
  const taxOn = (payroll: Cents): Cents => times(atLeastZero(payroll - exemption), rate);
  return cents(taxOn(cents(payrollBefore + pay)) - taxOn(payrollBefore));
}

export function labourStandards({ quebecLevies }: Edition, paidBefore: Cents, pay: Cents): Cents {
  const { rate, maxRemuneration } = quebecLevies.labourStandards;
  const levyOn = (paid: Cents): Cents => times(lesser(paid, maxRemuneration), rate);
  return cents(levyOn(cents(paidBefore + pay)) - levyOn(paidBefore));
}

/** The part of a pay on which workers' compensation is still due this year. */
export function assessablePart(
  edition: Edition,
  province: Exclude<Province, "ZZ">,
  assessedBefore: Cents,
  pay: Cents,
): Cents {
  const maximum = edition.levies.assessableMaximum[province];
  if (maximum !== null) return lesser(pay, atLeastZero(maximum - assessedBefore));
  const values = { year: edition.firstDay.slice(0, 4), province: provinceNames()[province] };
  throw new Refusal(
    "no-rates",
    t(
      "The rates for {{year}} have no workers' compensation maximum for {{province}}. A supervisor can enter it under Utilities → Tax rates.",
      values,
    ),
  );
}

/**
 * The territorial payroll tax on a pay. Someone who normally works elsewhere owes nothing up to the threshold, and past
 * it owes on all of their pay.
 */
export function territorialTax({ levies }: Edition, visiting: boolean, earnedBefore: Cents, pay: Cents): Cents {
  const { rate, visitorThreshold } = levies.territorialTax;
  if (!visiting || earnedBefore > visitorThreshold) return times(atLeastZero(pay), rate);
  return earnedBefore + pay > visitorThreshold ? times(earnedBefore + pay, rate) : ZERO;
}
