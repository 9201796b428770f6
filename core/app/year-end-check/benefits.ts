import { CUSTOM } from "../../calculation/gross-to-net/codes.ts";
import type { Store } from "../../platform/store/store.ts";
import { employeesWithTotals } from "../../processing/payments/posted-pay.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { readHeld } from "../../transfer/imports/parts/earlier-balances.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Finding } from "../set-up-check/findings.ts";

/** The benefits, as `employee code`, that the first normal pay had for someone whose opening balances lack them. */
function leftOutOfOpening(store: Store, year: number, codes: string[]): Set<string> {
  const opening = readHeld(store, year, true);
  const sql = `SELECT employeeId, code FROM payments CROSS JOIN lines ON paymentId = id
    WHERE runId = (SELECT min(id) FROM runs WHERE type = 'normal' AND status = 'posted' AND year = ?)
      AND role = 'employer' AND code IN (SELECT value FROM json_each(?))`;
  const inFirstPay =
    opening.size === 0 ? [] : store.all<{ employeeId: number; code: string }>(sql, year, JSON.stringify(codes));
  return new Set(
    inFirstPay.flatMap(({ employeeId, code }) => {
      const held = opening.get(employeeId) ?? [];
      const isLeftOut =
        held.some(({ role }) => role === "earning") &&
        !held.some((total) => total.code === code && total.role === "employer");
      return isLeftOut ? `${employeeId} ${code}` : [];
    }),
  );
}

/** Taxable benefits that a year's pay seems to lack: they are often recorded only once, in December. */
export function unrecordedBenefits(store: Store, year: number): Finding[] {
  const taxable = readCodes(store).deductions.filter(
    ({ retired, benefitSubjectTo: is }) => !retired && (is.tax || is.quebecTax),
  );
  const recordedIn = (inYear: number): Map<string, Cents> =>
    new Map(
      store
        .all<{ key: string; amount: Cents }>(
          "SELECT employeeId || ' ' || code AS key, sum(amount) AS amount FROM totals WHERE year = ? AND role IN ('employer', 'earning') AND code IN (SELECT value FROM json_each(?)) GROUP BY 1",
          inYear,
          JSON.stringify(taxable.map(({ code }) => code)),
        )
        .map(({ key, amount }) => [key, amount]),
    );
  const leftOut = leftOutOfOpening(
    store,
    year,
    taxable.map(({ code }) => code),
  );
  const [now, before] = [recordedIn(year), recordedIn(year - 1)];
  return readEmployees(store, employeesWithTotals(store, year)).flatMap((employee) => {
    const { id, number, surname, givenName, province, deductions } = employee;
    const messages = taxable.flatMap(({ code, name, benefitSubjectTo, payType }) => {
      const own = deductions.find((each) => each.code === code);
      const lastYears = before.get(`${id} ${code}`) ?? 0;
      const values = { name, year, amount: formatAmount(lastYears) };
      if (own?.car?.year === year)
        return t("{{name}} is an estimate. Add it again with the year's real kilometres, before the last pay.", values);
      if (leftOut.has(`${id} ${code}`))
        return t(
          "They had {{name}} in their first pay here, and their opening balances have none of it. Add it if it began earlier.",
          values,
        );
      if (now.get(`${id} ${code}`) || !(benefitSubjectTo.tax || province === "QC")) return [];
      if (lastYears > 0)
        return t("{{name}} came to {{amount}} last year, and nothing is recorded for {{year}}.", values);
      const isBenefit =
        own &&
        (own.benefit || own.benefitPercent || (payType && payType !== CUSTOM && payTypeOf(payType).kind === "benefit"));
      return isBenefit ? t("They have {{name}}, and nothing is recorded for {{year}}.", values) : [];
    });
    return messages.map(
      (message): Finding => ({ kind: "unrecorded-benefit", message, employee: { id, number, surname, givenName } }),
    );
  });
}
