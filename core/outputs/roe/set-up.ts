import { z } from "zod";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { NATURE_TRAITS } from "../../calculation/gross-to-net/natures.ts";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { firstDayPaid } from "../../processing/payments/posted-pay.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readCodes } from "../../records/codes/codes.ts";
import type { CodesAt } from "../../records/codes/past-codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import type { Company } from "../../records/company/company.ts";
import { readCompany } from "../../records/company/company.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { PayCalendar } from "../../values/pay-calendar.ts";
import { periodAfter } from "../../values/pay-calendar.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { RoeCalendar } from "./calendar.ts";
import { roeCalendarOf } from "./calendar.ts";
import { otherMoneyNames } from "./codes.ts";

/** Where an earning goes in block 17 when it is paid on leaving: 17A, 17B, a code of 17C, or nowhere. */
const block = field.oneOf(["none", "vacation", "holiday", ...Object.keys(otherMoneyNames())]);

export const roeSetUp = storedSetting("roe", {
  earnings: field.list(z.strictObject({ code: field.payCode, block }), 2000),
});
export type RoeSetUp = z.output<typeof roeSetUp.schema>;

const BY_NAME: [words: RegExp, block: string][] = [
  [/\bvac/, "vacation"],
  [/bonus|\bprime\b/, "B11"],
  [/\bstat|holiday|ferie/, "holiday"],
  [/severance|indemnite de depart/, "E00"],
  [/lieu|notice|preavis/, "Y00"],
];

/** The block of an earning's kind. One of no kind keeps the block that its name and nature have always given it. */
export function usualBlockOf({ code, name, nature, paidFrom, roe: own }: EarningCode, { accumulators }: Codes): string {
  if (own) return own.block;
  const source = accumulators.find((each) => each.code === paidFrom);
  const words = fold(`${code} ${name} ${source?.code ?? ""} ${source?.name ?? ""}`);
  const { roe } = NATURE_TRAITS[nature];
  if (roe.severanceCode && /severance/.test(words)) return roe.severanceCode;
  if (!roe.goesByName) return roe.code;
  if (source && /sick|maladie/.test(words)) return "I00";
  if (source && /overtime|\bot\b|supplementaire/.test(words)) return "T00";
  return BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? (source ? "O00" : roe.code);
}

/** Every earning, with the block chosen for it or else its usual one. */
export function describeRoeSetUp(store: Store): RoeSetUp {
  const [saved, codes] = [roeSetUp.read(store), readCodes(store)];
  const earnings = [...codes.earnings.values()].map(
    (earning) =>
      saved.earnings.find(({ code }) => code === earning.code) ?? {
        code: earning.code,
        block: usualBlockOf(earning, codes),
      },
  );
  return { ...saved, earnings };
}

export function saveRoeSetUp(context: Context, input: RoeSetUp): RoeSetUp {
  const codes = readCodes(context.store);
  const earnings = input.earnings.filter(({ code, block }, index) => {
    const earning = codes.earnings.get(code);
    if (!earning)
      throw new Refusal("invalid", t("There is no such code as {{code}}.", { code }), `earnings.${index}.code`);
    return block !== usualBlockOf(earning, codes);
  });
  roeSetUp.save(context, { ...input, earnings });
  return describeRoeSetUp(context.store);
}

/** What every record is worked from. Read it once for a whole batch. */
export interface RoeTerms {
  company: Company;
  /** The periods of the schedule that a last day was paid under. `inWeeks` spreads pay over weeks. */
  calendarOn(lastDay: CalendarDate, inWeeks?: boolean): RoeCalendar;
  codes: Codes;
  codesAt: CodesAt;
  /** An earning's block: the one chosen for it, or else the usual one among these codes. */
  blockOf(earning: EarningCode, codes: Codes): string;
  /** The first day that this payroll paid for. */
  began: CalendarDate;
}

export function readRoeTerms(store: Store): RoeTerms {
  const [company, scheduleOn, codesAt] = [readCompany(store), readSchedules(store), readPastCodes(store)];
  const chosen = new Map(roeSetUp.read(store).earnings.map(({ code, block }) => [code, block]));
  const calendars = new Map<PayCalendar, RoeCalendar>();
  const blocks = new Map<EarningCode, string>();
  return {
    company,
    calendarOn(lastDay, inWeeks) {
      const schedule = scheduleOn(lastDay);
      if (inWeeks) return roeCalendarOf(schedule, true);
      if (!calendars.has(schedule)) calendars.set(schedule, roeCalendarOf(schedule));
      return calendars.get(schedule) as RoeCalendar;
    },
    codes: codesAt(Infinity),
    codesAt,
    blockOf(earning, codes) {
      if (!blocks.has(earning)) blocks.set(earning, chosen.get(earning.code) ?? usualBlockOf(earning, codes));
      return blocks.get(earning) as string;
    },
    began: firstDayPaid(store) ?? periodAfter(company, undefined).periodStart,
  };
}
