import { fold } from "../../values/text.ts";
import type { Law } from "../standards/law.ts";
import { earnsVacationPay, type PayKind } from "../standards/vacation.ts";
import { accumulatorMethodOf } from "./accumulator-methods.ts";
import type { AccumulatorCode, EarningCode } from "./codes.ts";

/** What an earning pays for, as far as employment standards tell pay apart. */
export type KindOfPay =
  | "wages"
  /** Wages beside the ordinary ones, such as a bonus, a shift premium or call-in pay. */
  | "extra-wages"
  | "tips"
  | "commission"
  | "overtime"
  /** Time worked on a holiday, at the premium. */
  | "holiday-work"
  | "holiday"
  | "vacation-taken"
  | "vacation-paid-out"
  | "sick"
  | "other-leave"
  | "pay-in-lieu"
  | "severance"
  /** Anything that is not known to be pay for work, such as an allowance. */
  | "other";

/** The named kinds of pay that need no second look. */
const KIND_OF_TYPE: Record<string, KindOfPay> = {
  overtime: "overtime",
  "banked-overtime-taken": "other-leave",
  "shift-premium": "extra-wages",
  standby: "extra-wages",
  "call-in": "extra-wages",
  bonus: "extra-wages",
  retroactive: "extra-wages",
  commission: "commission",
  "commission-irregular": "commission",
  "vacation-taken": "vacation-taken",
  "vacation-each-pay": "vacation-paid-out",
  "vacation-paid-out": "vacation-paid-out",
  "tips-controlled": "tips",
  "pay-in-lieu": "pay-in-lieu",
  severance: "severance",
};

function findKind(earning: EarningCode): KindOfPay {
  const { code, name, nature, type, rateRule, paidFrom, periodic, insurableHours } = earning;
  const words = fold(`${code} ${name} ${paidFrom ?? ""}`);
  const isPremium = type === "hourly" && rateRule.kind === "multiple" && Number(rateRule.factor) > 1;
  const { payType } = earning;
  if (payType === "holiday") return isPremium || earning.roe?.isWork ? "holiday-work" : "holiday";
  if (payType === "paid-leave")
    return /sick|maladie/.test(words) && !/other|autre/.test(words) ? "sick" : "other-leave";
  // A code that was copied from wages and changed is still of that kind, so wages are told apart as untyped codes are.
  if (payType && payType !== "custom" && payType !== "wages") return KIND_OF_TYPE[payType] ?? "other";
  if (nature === "commission") return "commission";
  if (nature === "retroactive") return "extra-wages";
  if (nature === "retiring-allowance" && /severance|depart/.test(words)) return "severance";
  if (nature !== "wages") return "other";
  if (/\blieu of notice|\bnotice|preavis/.test(words)) return "pay-in-lieu";
  if (/\bvac/.test(words)) return type === "hourly" ? "vacation-taken" : "vacation-paid-out";
  if (/bonus|\bboni/.test(words)) return "extra-wages";
  if (/\bstat(?!ion)|holiday|ferie/.test(words))
    return isPremium || /work|premium|travail|prime/.test(words) ? "holiday-work" : "holiday";
  if (/sick|maladie/.test(words)) return type === "hourly" ? "sick" : "other";
  if (isPremium) return "overtime";
  if (paidFrom !== null || /\bleave|bereave|conge/.test(words)) return type === "hourly" ? "other-leave" : "other";
  return type === "hourly" || (periodic && insurableHours) ? "wages" : "other";
}

const kinds = new WeakMap<EarningCode, KindOfPay>();

/** An earning's kind, told from its named kind of pay, or else from its nature, its rate and its name. */
export function kindOfPay(code: EarningCode): KindOfPay {
  if (!kinds.has(code)) kinds.set(code, findKind(code));
  return kinds.get(code) as KindOfPay;
}

const TIME_OFF: readonly KindOfPay[] = ["holiday", "vacation-taken", "sick", "other-leave"];
export const isTimeOff = (code: EarningCode): boolean => TIME_OFF.includes(kindOfPay(code));

/** The ordinary pay for normal hours, and the time off that takes its place. Overtime, bonuses and mileage are not. */
export const isRegularEarning = (code: EarningCode): boolean =>
  !code.retired && code.periodic && code.insurableHours && (kindOfPay(code) === "wages" || isTimeOff(code));

const VACATION_KINDS: Record<KindOfPay, PayKind> = {
  wages: "wages",
  "extra-wages": "wages",
  tips: "tips",
  commission: "wages",
  overtime: "overtime",
  "holiday-work": "holiday",
  holiday: "holiday",
  "vacation-taken": "vacation",
  "vacation-paid-out": "vacation",
  sick: "wages",
  "other-leave": "other",
  "pay-in-lieu": "pay-in-lieu",
  severance: "other",
  other: "other",
};

/** The kind of pay by which the law says whether an earning earns vacation pay. */
export const vacationKindOf = (code: EarningCode): PayKind => code.earnsVacation ?? VACATION_KINDS[kindOfPay(code)];

export const earnsVacationUnder = (law: Law, date: string, code: EarningCode): boolean =>
  earnsVacationPay(law, date, vacationKindOf(code));

/** Whether an accumulator holds vacation pay as a percent of earnings. */
export const isVacationPay = (accumulator: AccumulatorCode): boolean =>
  !accumulator.retired &&
  accumulatorMethodOf(accumulator).isPercentOfPay === true &&
  /\bvac/.test(fold(`${accumulator.code} ${accumulator.name}`));
