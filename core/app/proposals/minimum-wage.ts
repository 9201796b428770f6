import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import { kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import type { EmployeeEarning } from "../../calculation/gross-to-net/terms.ts";
import { daysAfter } from "../../calculation/standards/calendar.ts";
import { jurisdictionName, type Law } from "../../calculation/standards/law.ts";
import { minimumWageOn, type NextIncrease, nextIncrease } from "../../calculation/standards/minimum-wage.ts";
import type { Context } from "../../platform/commands/command.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { type Codes, readCodes } from "../../records/codes/codes.ts";
import { naming } from "../../records/employees/naming.ts";
import { detailsOf, eachEmployee, readEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { ifLawIsKnown, readGoverningLaw } from "../../records/standards/governing.ts";
import { type CalendarDate, inForceOn, laterOf } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

/** How far ahead an increase is shown, and one whose amount is not known yet. */
const DAYS_OF_NOTICE = 120;
const DAYS_OF_NOTICE_IF_UNKNOWN = 30;
/** An increase of unknown size is mentioned if someone is paid within this multiple of today's minimum. */
const NEAR_MINIMUM = 1.05;

interface Increase extends NextIncrease {
  /** Rates under this are affected. */
  floor: number;
}

/** The increases from the first unpaid day to a little after today. */
function increasesUnder(law: Law, unpaidFrom: CalendarDate, today: CalendarDate): Increase[] {
  const now = laterOf(today, unpaidFrom);
  const increases: Increase[] = [];
  for (let after = daysAfter(unpaidFrom, -1); ; ) {
    const next = ifLawIsKnown(() => nextIncrease(law, after));
    if (!next || next.from > daysAfter(now, next.rate ? DAYS_OF_NOTICE : DAYS_OF_NOTICE_IF_UNKNOWN)) return increases;
    increases.push({ ...next, floor: Number(next.rate ?? Number(minimumWageOn(law, after).rate) * NEAR_MINIMUM) });
    after = next.from;
  }
}

/** An employee's own hourly rates for ordinary work that an increase overtakes. */
const ratesUnder = (codes: Codes, employee: Employee, { from, floor }: Increase): EmployeeEarning[] =>
  employee.earnings.filter((own) => {
    const code = codes.earnings.get(own.code);
    if (code?.type !== "hourly" || code.rateRule.kind !== "normal" || code.retired) return false;
    const rate = Number(payRateOn(codes.scales, own, from).rate);
    return code.insurableHours && kindOfPay(code) === "wages" && rate > 0 && rate < floor;
  });

const isOnTable = (own: EmployeeEarning, day: CalendarDate): boolean =>
  (inForceOn(own.changes, day) ?? own).cell !== null;

interface Affected {
  employeeId: number;
  name: string;
  /** Their rate is in the earnings table, and is raised there. */
  isOnTable: boolean;
}

function findAffected({ store, today }: Context) {
  const [codes, governingOf, { periodStart }] = [readCodes(store), readGoverningLaw(store), nextPeriod(store)];
  const byLaw = new Map<string, { key: string; place: string; increase: Increase; affected: Affected[] }[]>();
  for (const employee of eachEmployee(store)) {
    const law = governingOf(employee, laterOf(today, periodStart))?.law;
    if (!law || employee.standards.exemptFromMinimumWage) continue;
    const worksIn = law.jurisdiction === "FED" && law.worksIn !== "ZZ" ? law.worksIn : undefined;
    const key = [law.jurisdiction, worksIn].filter(Boolean).join("-");
    if (!byLaw.has(key)) {
      const place = [law.jurisdiction, ...(worksIn ? [worksIn] : [])].map(jurisdictionName).join(", ");
      const increases = increasesUnder(law, periodStart, today);
      byLaw.set(
        key,
        increases.map((increase) => ({ key: `${key} ${increase.from}`, place, increase, affected: [] })),
      );
    }
    for (const { increase, affected } of byLaw.get(key) ?? []) {
      const lastDay = lastDayOf(employee) ?? (employee.status === "terminated" ? "" : increase.from);
      const rates = lastDay < increase.from ? [] : ratesUnder(codes, employee, increase);
      if (rates.length === 0) continue;
      const onTable = rates.every((own) => isOnTable(own, increase.from));
      affected.push({ employeeId: employee.id, name: listedName(employee), isOnTable: onTable });
    }
  }
  return [...byLaw.values()].flat().filter(({ affected }) => affected.length > 0);
}

/** The coming increases in the minimum wage that overtake someone's rate. */
export const comingIncreases = (context: Context) =>
  findAffected(context).map(({ key, place, increase, affected }) => ({
    ...{ key, place, affected },
    from: increase.from,
    rate: increase.rate,
    working: increase.working(),
  }));

/** Gives everyone whom an increase overtakes the new minimum, from its day. */
export function raiseToMinimum(context: Context, key: string): { raised: number } {
  const { increase, affected = [] } = findAffected(context).find((each) => each.key === key) ?? {};
  if (!increase?.rate) throw new Refusal("not-found", t("Nobody is left to raise for this increase."));
  const { from, rate } = increase;
  const setUp = readEmployeeSetUp(context);
  const raised = affected.filter((each) => !each.isOnTable);
  for (const { employeeId } of raised) {
    const employee = readEmployee(context.store, employeeId);
    const under = ratesUnder(setUp.codes, employee, increase).filter((own) => !isOnTable(own, from));
    const earnings = employee.earnings.map((own) => {
      // A later change that is still under the minimum would undo the raise.
      const kept = own.changes.filter((each) => each.from < from || each.cell || Number(each.rate) > Number(rate));
      const changes = [...kept, { from, rate, amount: null, cell: null }].sort((a, b) => a.from.localeCompare(b.from));
      return under.includes(own) ? { ...own, changes } : own;
    });
    naming(employee, () => saveEmployee(context, setUp, { ...detailsOf(employee), earnings }, employee));
  }
  return { raised: raised.length };
}
