import type { Deposit } from "../../calculation/gross-to-net/deposits.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import { batchInto } from "../../platform/store/batch.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Address } from "../../values/address.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { packStatutory } from "./statutory-record.ts";

/** Who was paid, as they then were. */
export interface Payee {
  employeeId: number;
  number: string;
  surname: string;
  givenName: string;
  address: Address;
  province: Province;
  department: string;
  payrollAccount: string;
  language: Employee["language"];
  message: string;
  compensationClass: string | null;
  /** All of their bank accounts, so that a change to any shows at the next pay. */
  accountsOnFile: string;
  reversalOf: number | null;
}

/** One employee's pay in one run. */
export interface Payment extends Payee {
  id: number;
  gross: Cents;
  net: Cents;
  cheque: Cents;
  lines: PayLine[];
  deposits: Deposit[];
}

export const LINE_COLUMNS =
  "role, code, amount, ticks, rate, working, limitedBy, department, job, workedOn, atOwnRate, retroOf, debit, credit";
const PAYEE_COLUMNS =
  "employeeId, number, surname, givenName, address, province, department, payrollAccount, language, message, compensationClass, accountsOnFile, reversalOf";

export const bankAccountKeys = ({ bankAccounts }: Employee): string[] =>
  bankAccounts.map(({ institution, transit, account }) => `${institution}-${transit}-${account}`);

export function payeeOf(employee: Employee, details: Pick<Payee, "payrollAccount"> & Partial<Payee>): Payee {
  const { id, number, surname, givenName, address, province, department, language, message } = employee;
  return {
    employeeId: id,
    number,
    surname,
    givenName,
    address,
    province,
    department,
    language,
    message,
    compensationClass: null,
    accountsOnFile: bankAccountKeys(employee).sort().join(),
    reversalOf: null,
    ...details,
  };
}

/** Without an id, the payment takes the next. */
export type AddPayment = (payee: Payee, pay: Pay, id?: number) => void;

/** Adds payments to a run. They are all in the file once `work` has returned, and not before. */
export function addingPayments(store: Store, runId: number, work: (add: AddPayment) => void): void {
  const columns = `id, runId, ${PAYEE_COLUMNS}, gross, net, cheque, statutory`;
  const payments = store.statement(`INSERT INTO payments (${columns}) VALUES (${columns.replace(/\w+/g, "?")})`);
  const lines = batchInto(store, "lines", `paymentId, position, ${LINE_COLUMNS}`);
  const deposits = batchInto(store, "deposits", "paymentId, position, institution, transit, account, amount");
  work((payee, pay, givenId) => {
    const id = payments.run(
      givenId ?? null,
      runId,
      payee.employeeId,
      payee.number,
      payee.surname,
      payee.givenName,
      JSON.stringify(payee.address),
      payee.province,
      payee.department,
      payee.payrollAccount,
      payee.language,
      payee.message,
      payee.compensationClass,
      payee.accountsOnFile,
      payee.reversalOf,
      pay.gross,
      pay.net,
      pay.cheque,
      pay.statutory && packStatutory(pay.statutory),
    ).lastInsertRowid as number;
    pay.lines.forEach((line, position) => {
      lines.add(
        id,
        position,
        line.role,
        line.code,
        line.amount,
        line.ticks,
        line.rate,
        line.working,
        line.limitedBy,
        line.department,
        line.job,
        line.workedOn,
        line.atOwnRate,
        line.retroOf,
        line.debit,
        line.credit,
      );
    });
    pay.deposits.forEach(({ institution, transit, account, amount }, position) => {
      deposits.add(id, position, institution, transit, account, amount);
    });
  });
  lines.flush();
  deposits.flush();
}

export const addPayment = (store: Store, runId: number, payee: Payee, pay: Pay): void =>
  addingPayments(store, runId, (add) => add(payee, pay));

function partsOf<T>(
  store: Store,
  runId: number,
  employeeIds: readonly number[] | null,
  columnsFromTable: string,
): Map<number, T[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT paymentId, ${columnsFromTable}
    WHERE paymentId IN (SELECT id FROM payments WHERE runId = ? AND ${chosen}) ORDER BY paymentId, position`;
  return Map.groupBy(store.all<T & { paymentId: number }>(sql, runId, parameter), (row) => row.paymentId);
}

export function readPaymentsWithoutLines(
  store: Store,
  runId: number,
  employeeIds: readonly number[] | null,
): Omit<Payment, "lines">[] {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const deposits = partsOf<Deposit>(store, runId, employeeIds, "institution, transit, account, amount FROM deposits");
  const sql = `SELECT id, ${PAYEE_COLUMNS}, gross, net, cheque FROM payments WHERE runId = ? AND ${chosen} ORDER BY id`;
  return store
    .all<Omit<Payment, "address" | "lines" | "deposits"> & { address: string }>(sql, runId, parameter)
    .map((row) => ({ ...row, address: readJson(field.address, row.address), deposits: deposits.get(row.id) ?? [] }));
}

/** A run's payments, or some employees'. They were added, and so come back, in order of employee number. */
export function readPayments(store: Store, runId: number, employeeIds: readonly number[] | null = null): Payment[] {
  const lines = partsOf<PayLine>(store, runId, employeeIds, `${LINE_COLUMNS} FROM lines`);
  return readPaymentsWithoutLines(store, runId, employeeIds).map((payment) => ({
    ...payment,
    lines: lines.get(payment.id) ?? [],
  }));
}
