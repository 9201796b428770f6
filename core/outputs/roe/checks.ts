import type { Finding } from "../../platform/xml/findings.ts";
import { errorIf, warningIf } from "../../platform/xml/findings.ts";
import { placeOf } from "../../platform/xml/place.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, daysBetween, formatDate, monthOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Blocks } from "./blocks.ts";
import { isMonthEnd } from "./calendar.ts";
import { datesAllowedFor, isPermanentDeparture, PERIOD_RULES } from "./codes.ts";
import type { RoeContact } from "./extract.ts";
import { roeTree } from "./extract.ts";

const MOST_HOURS = 8904;
const LARGEST = 99_999_999;
const FARTHEST_AHEAD = 14;

function identityFindings({ sin, givenName, address, payrollAccount }: Blocks): Finding[] {
  const place = placeOf(address);
  const lacksAddress = !address.street || !address.city || (!place.postalCode && place.code !== "ZZ");
  return [
    ...errorIf(!sin, () => t("Block 8 needs a SIN. Add it to the employee.")),
    ...errorIf(!givenName, () => t("Block 9 needs a given name.")),
    ...errorIf(lacksAddress, () =>
      t("Block 9 needs a street address, a city and a postal code. Add them to the employee."),
    ),
    ...warningIf(!lacksAddress && !place.isPostalCodeSound, () => t("The postal code is missing or mistyped.")),
    ...warningIf(!/^[178]/.test(payrollAccount), () =>
      t("ROE Web expects a payroll account that starts with 1, 7 or 8."),
    ),
  ];
}

function dateFindings(
  { firstDay, lastDay, finalPeriodEnd: end, periodType, recall, recallDate, reason }: Blocks,
  today: CalendarDate,
): Finding[] {
  const isStandardEnd = isMonthEnd(end) || ("SE".includes(periodType) && end.endsWith("-15"));
  const misfits = "SM".includes(periodType)
    ? !isStandardEnd
    : "EO".includes(periodType) && isStandardEnd && !(monthOf(end) === 2 && isMonthEnd(end));
  return [
    ...errorIf(lastDay < firstDay, () =>
      t("The last day paid comes before the first day worked, {{date}}.", { date: formatDate(firstDay) }),
    ),
    ...errorIf(end < lastDay || daysBetween(lastDay, end) > PERIOD_RULES[periodType].days, () =>
      t("Block 12 must end the pay period that holds the last day paid."),
    ),
    ...warningIf(misfits, () =>
      t("ROE Web does not expect a period of this type to end on {{date}}. Check block 6.", { date: formatDate(end) }),
    ),
    ...warningIf(daysBetween(today, lastDay) > FARTHEST_AHEAD, () =>
      t("ROE Web will not take this before {{date}}, two weeks ahead of the last day.", {
        date: formatDate(addDays(lastDay, -FARTHEST_AHEAD)),
      }),
    ),
    ...errorIf(recall === "Y" && isPermanentDeparture(reason), () =>
      t("Someone who quit, retired or was dismissed has no date of recall."),
    ),
    ...errorIf(recall === "Y" && (recallDate ?? "") <= lastDay, () =>
      t("Block 14 needs a date of recall after the last day paid."),
    ),
  ];
}

function earningsFindings({ hours, periods, periodType, firstDay, lastDay }: Blocks, insurableIn17: Cents): Finding[] {
  const [{ amount: final = 0, periodEnd = lastDay } = {}] = periods;
  const isOldestNil =
    periods.length > 1 && periods.length < PERIOD_RULES[periodType].listed && periods.at(-1)?.amount === 0;
  return [
    ...errorIf(final < 100, () =>
      t("The final period, ending {{date}}, has no insurable earnings. Post the final pay, or check the last day.", {
        date: formatDate(periodEnd),
      }),
    ),
    ...errorIf(final >= 100 && hours < 1, () =>
      t("Block 15A needs insurable hours. Enter them on the record, or in the EI history."),
    ),
    ...errorIf(lastDay >= firstDay && hours > Math.min(MOST_HOURS, 24 * (daysBetween(firstDay, lastDay) + 1)), () =>
      t("Block 15A has more hours than the days from block 10 to block 11 can hold."),
    ),
    ...errorIf(periods.length > PERIOD_RULES[periodType].listed, () =>
      t("Block 15C has more periods than this type allows."),
    ),
    ...periods.flatMap(({ amount, periodEnd }) =>
      errorIf(amount < 0 || amount > LARGEST, () =>
        t("Block 15C cannot hold {{amount}} for the period ending {{date}}.", {
          amount: formatAmount(amount),
          date: formatDate(periodEnd),
        }),
      ),
    ),
    ...warningIf(final >= 100 && final <= insurableIn17, () =>
      t("Period 1 includes the insurable money of block 17, so ROE Web expects it to be more than {{amount}}.", {
        amount: formatAmount(insurableIn17),
      }),
    ),
    ...warningIf(isOldestNil, () => t("The period of the first day worked is nil, which ROE Web will query.")),
  ];
}

const isBackwards = ({ from, to }: { from: string | null; to: string | null }): boolean =>
  to !== null && (from === null || to < from);

function moneyFindings({ vacation, holidays, otherMonies, specialPayments, lastDay }: Blocks): Finding[] {
  const { code, amount, from, to } = vacation;
  const hasRepeats = (keys: string[]): boolean => new Set(keys).size < keys.length;
  return [
    ...errorIf(code !== null && code !== "1" && amount === 0, () => t("Block 17A needs its amount.")),
    ...errorIf(code === null && amount > 0, () => t("Choose why the vacation pay of block 17A was paid.")),
    ...errorIf((code === "3" && (!from || !to)) || (code === "4" && !from), () => t("Block 17A needs its dates.")),
    ...errorIf(
      holidays.some(({ date, amount }) => date <= lastDay || amount === 0),
      () => t("Each holiday in block 17B needs an amount, and a date after the last day paid."),
    ),
    ...errorIf(holidays.length > 10 || hasRepeats(holidays.map(({ date }) => date)), () =>
      t("Block 17B takes up to ten holidays, each once."),
    ),
    ...errorIf(otherMonies.length > 3, () =>
      t("Block 17C takes three payments. Combine the rest, and explain in block 18."),
    ),
    ...otherMonies.flatMap(({ code, amount, from, to }) => [
      ...errorIf(amount === 0 && !code.startsWith("U"), () => t("Block 17C needs an amount for {{code}}.", { code })),
      ...errorIf((to ? 2 : from ? 1 : 0) > datesAllowedFor(code), () =>
        datesAllowedFor(code) === 0
          ? t("In block 17C, {{code}} takes no dates.", { code })
          : t("In block 17C, {{code}} takes a start date only.", { code }),
      ),
    ]),
    ...errorIf(hasRepeats(specialPayments.map((payment) => payment.code)), () =>
      t("Block 19 takes each kind of payment once."),
    ),
    ...errorIf([...(code === "3" ? [vacation] : []), ...otherMonies, ...specialPayments].some(isBackwards), () =>
      t("An end date in block 17 or 19 needs an earlier start date."),
    ),
    ...errorIf(
      [vacation, ...holidays, ...otherMonies, ...specialPayments].some((each) => each.amount > LARGEST),
      () => t("An amount in block 17 or 19 is more than ROE Web takes."),
    ),
  ];
}

const NOT_INSURABLE = /^(E00|R00|U)/;

/** Checks a record by ROE Web's rules. It is sent as a draft, so what can be put right there is only a warning. */
export function roeFindings(
  blocks: Blocks,
  contact: RoeContact,
  today: CalendarDate,
  earlierLastDay: CalendarDate | undefined,
): Finding[] {
  const { vacation, holidays, otherMonies, reason, comment, firstDay } = blocks;
  const insurableIn17 = sumOf(
    [
      ...(vacation.code === "1" ? [] : [vacation]),
      ...holidays,
      ...otherMonies.filter(({ code }) => !NOT_INSURABLE.test(code)),
    ],
    ({ amount }) => amount,
  );
  return [
    ...identityFindings(blocks),
    ...dateFindings(blocks, today),
    ...errorIf(earlierLastDay && firstDay <= earlierLastDay, () =>
      t("An earlier record runs to {{date}}. The first day worked must come after it.", {
        date: formatDate(earlierLastDay ?? firstDay),
      }),
    ),
    ...earningsFindings(blocks, insurableIn17),
    ...moneyFindings(blocks),
    ...errorIf(reason.startsWith("K") && !comment, () =>
      t("Reason {{reason}} needs a comment in block 18.", { reason }),
    ),
    ...warningIf(!contact.name || !contact.phone, () =>
      t(
        "No contact is on file, so block 16 has the company's name or zeros. Complete it in ROE Web before submitting.",
      ),
    ),
    ...roeTree(blocks, contact).findings,
  ];
}
