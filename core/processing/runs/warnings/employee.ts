import { isEmployedIn, isRegularPay } from "../../../calculation/gross-to-net/employment.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import type { Store } from "../../../platform/store/store.ts";
import { idFilter } from "../../../platform/store/store.ts";
import type { Company } from "../../../records/company/company.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount } from "../../../values/money.ts";
import { isAdvance, runsWith } from "../../../values/run-types.ts";
import { listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { bankAccountKeys } from "../../payments/payments.ts";
import type { Run } from "../../payments/run.ts";
import type { EmployeeBasis } from "../bases.ts";
import { payWarnings } from "./pay.ts";
import type { Warning } from "./warning.ts";

type Warner = (basis: EmployeeBasis, pay: Pay | undefined) => Warning[];

/** Sets each employee's pay against their last one, the company's limits, and everyone else's bank accounts. */
export function employeeWarner(
  store: Store,
  company: Company,
  run: Run,
  everyone: readonly Employee[],
  scope: readonly number[] | null,
): Warner {
  const holders = Map.groupBy(
    everyone.flatMap((employee) => bankAccountKeys(employee).map((key) => ({ key, employee }))),
    ({ key }) => key,
  );
  const last = (column: string, condition: string): string =>
    `(SELECT ${column} FROM standingPayments WHERE employeeId = employees.id AND ${condition} ORDER BY id DESC LIMIT 1)`;
  const [chosen, parameter] = idFilter("id", scope);
  const lastPays = new Map(
    store
      .all<{ id: number; net: Cents | null; accounts: string | null }>(
        `SELECT id, ${last("net", runsWith("isRegular"))} AS net, ${last("accountsOnFile", "true")} AS accounts FROM employees WHERE ${chosen}`,
        parameter,
      )
      .map((row) => [row.id, row]),
  );

  const reportedTo = new Map(
    store.statement("SELECT employeeId, max(lastDay) FROM roes WHERE status = 'issued' GROUP BY 1").raw().all() as [
      number,
      string,
    ][],
  );

  /**
   * Warns of pay for days that a record of employment covers, or of money with no hours for someone who has not come
   * back.
   */
  function* roeWarnings({ employee }: EmployeeBasis, { lines }: Pay): Generator<Warning> {
    const lastDay = reportedTo.get(employee.id);
    const insurable = lastDay && lines.find(({ code }) => code === "insurable");
    if (!lastDay || !insurable || (employee.rehireDate ?? "") > lastDay) return;
    if (run.periodStart <= lastDay || (insurable.ticks === 0 && employee.terminationDate !== null))
      yield {
        kind: "roe-issued",
        message: t("Their record of employment has been issued. This pay will put it out of date."),
      };
  }

  function* moneyWarnings(basis: EmployeeBasis, { net, deposits }: Pay): Generator<Warning> {
    const { employee } = basis;
    const { net: lastNet = null, accounts: lastAccounts = null } = lastPays.get(employee.id) ?? {};
    const values = () => ({
      net: formatAmount(net),
      last: formatAmount(lastNet ?? 0),
      most: formatAmount(company.maximumNet ?? 0),
    });
    if (company.maximumNet !== null && net > company.maximumNet)
      yield {
        kind: "over-maximum",
        message: t("The net of {{net}} is over the company's maximum of {{most}}.", values()),
      };
    if (
      lastNet !== null &&
      isRegularPay(basis) &&
      Math.abs(net - lastNet) * 100 > lastNet * company.largeChangePercent
    ) {
      yield {
        kind: "large-change",
        message: t("The net of {{net}} is a large change from {{last}} last time.", values()),
      };
    }
    if (deposits.length === 0) return;
    const keys = bankAccountKeys(employee);
    if (lastAccounts !== null && lastAccounts !== keys.toSorted().join())
      yield {
        kind: "bank-changed",
        message: t("The bank details have changed since the last pay. Confirm them with the employee in person."),
      };
    const sharer = keys
      .map((key) => holders.get(key)?.find((holder) => holder.employee.id !== employee.id))
      .find(Boolean)?.employee;
    if (sharer)
      yield {
        kind: "bank-shared",
        message: t("A bank account is shared with employee {{number}} ({{name}}).", {
          number: sharer.number,
          name: listedName(sharer),
        }),
      };
  }

  function* unpaidWarnings(basis: EmployeeBasis): Generator<Warning> {
    if (!isEmployedIn(basis.employee, run) || !basis.run.isRegular) return;
    yield isRegularPay(basis)
      ? { kind: "unpaid", message: t("Active, but has no earnings in this run.") }
      : { kind: "already-paid", message: t("Already paid for this period, so gets only what is keyed.") };
  }

  return (basis, pay) => {
    if (isAdvance(run)) return pay ? [...moneyWarnings(basis, pay)] : [];
    const warnings = pay ? [...payWarnings(basis, pay), ...moneyWarnings(basis, pay), ...roeWarnings(basis, pay)] : [];
    if (!pay?.lines.some(({ role }) => role === "earning") || !isRegularPay(basis))
      warnings.push(...unpaidWarnings(basis));
    const amount = formatAmount(Math.abs(basis.backPayWaiting));
    if (basis.backPayWaiting > 0)
      warnings.push({
        kind: "back-pay",
        message: t("{{amount}} of retroactive pay is owed, and is not in this run. Pay or waive it under Hours.", {
          amount,
        }),
      });
    if (basis.backPayWaiting < 0)
      warnings.push({
        kind: "back-pay",
        message: t("A back-dated rate leaves {{amount}} overpaid. Nothing is taken back by itself.", { amount }),
      });
    return warnings;
  };
}
