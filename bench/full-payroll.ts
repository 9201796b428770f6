import type { Session } from "../core/api.ts";
import type { PayPeriod } from "../core/values/pay-calendar.ts";

// The sample company with everything switched on: typed benefits, daily time sheets and a holiday.

import { seededRandom } from "../core/app/sample/random.ts";
import { datesIn, MONDAY_TO_FRIDAY, weekdayOf } from "../core/calculation/standards/calendar.ts";
import { detailsOf, eachEmployee, writeEmployee } from "../core/records/employees/records.ts";
import { employeeSchema } from "../core/records/employees/schema.ts";
import { copyOf } from "./copy.ts";
import { changing, openWithoutSnapshots } from "./payrolls.ts";

/** Every second employee gets one of these, beside the sample's pension, life insurance, health plan and car allowance. */
const BENEFITS = [
  { payType: "parking", code: "PARKING", benefit: 4500 },
  { payType: "transit-pass", code: "TRANSIT", benefit: 6000 },
];
/** A day in four is long, so that most weeks have overtime somewhere in Canada. */
const DAYS = ["8", "8", "8", "8", "7.5", "8.25", "10", "11"];

export interface FullPayroll {
  /** Ready for the time sheet. */
  beforeImport: string;
  timesheet: { base64: string };
  /** With the time sheet, and the holiday's proposals unanswered. */
  imported: string;
  /** With the proposals accepted, and ready to calculate. */
  ready: string;
}

async function giveBenefits(session: Session, path: string): Promise<void> {
  for (const { payType, code } of BENEFITS) await session.call("codes.addTyped", { payType, code });
  changing(path, (store) => {
    for (const employee of eachEmployee(store)) {
      const given = BENEFITS[employee.id % (BENEFITS.length * 2)];
      if (!given) continue;
      const { deductions } = employeeSchema
        .pick({ deductions: true })
        .parse({ deductions: [{ code: given.code, benefit: given.benefit }] });
      writeEmployee(store, { ...detailsOf(employee), deductions: [...employee.deductions, ...deductions] }, employee);
    }
  });
}

const workdaysOf = ({ periodStart, periodEnd }: PayPeriod): string[] =>
  datesIn({ first: periodStart, last: periodEnd }).filter((date) => MONDAY_TO_FRIDAY.includes(weekdayOf(date)));

/** A row for each employee and workday of the next period, in place of the hours that the sample keyed. */
async function timesheetFor(session: Session, path: string): Promise<{ base64: string }> {
  const days = workdaysOf(await session.call("runs.next", {}));
  const random = seededRandom(3);
  const rows = ["Employee,Date,Hours"];
  changing(path, (store) => {
    store.run("DELETE FROM keyedLines WHERE runId IS NULL AND hours IS NOT NULL");
    for (const number of store.column<string>("SELECT number FROM employees"))
      for (const day of days) rows.push(`${number},${day},${random.pick(DAYS)}`);
  });
  return { base64: Buffer.from(rows.join("\n")).toString("base64") };
}

/** Gives the company a holiday of its own, unless the law has one in the next period. */
async function ensureHoliday(session: Session): Promise<void> {
  if ((await session.call("proposals.list", { employeeId: 1 })).holidays.length > 0) return;
  const date = workdaysOf(await session.call("runs.next", {})).at(-1) ?? "";
  const policy = await session.call("timeOff.policy", {});
  await session.call("timeOff.savePolicy", { ...policy, holidays: [{ name: "Founders' Day", date }] });
}

/** Makes it from a sample, which is left as it is. */
export async function makeFullPayroll(sample: string): Promise<FullPayroll> {
  const ready = copyOf(sample, `${sample}.full`);
  const session = await openWithoutSnapshots(ready);
  await giveBenefits(session, ready);
  await ensureHoliday(session);
  const timesheet = await timesheetFor(session, ready);
  const beforeImport = copyOf(ready, `${sample}.before-import`);
  await session.call("imports.timesheet", timesheet);
  const imported = copyOf(ready, `${sample}.imported`);
  await session.call("proposals.acceptAll", { kinds: ["holiday-pay"] });
  session.close();
  return { beforeImport, timesheet, imported, ready };
}
