import type { Employee } from "../employees/schema.ts";
import type { Deposit } from "../pay/deposits.ts";
import type { PayLine } from "../pay/lines.ts";
import type { Pay } from "../pay/pay.ts";
import { among, type Store } from "../store/store.ts";
import type { Address } from "../values/address.ts";
import type { Cents } from "../values/money.ts";
import type { Province } from "../values/province.ts";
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

export function addPayment(
  store: Store,
  runId: number,
  payee: Payee,
  { gross, net, cheque, statutory, lines, deposits }: Pay,
): void {
  const paymentId = store.insert("payments", {
    runId,
    ...payee,
    address: JSON.stringify(payee.address),
    gross,
    net,
    cheque,
    statutory: statutory && packStatutory(statutory),
  });
  const addLine = store.statement(
    `INSERT INTO lines (paymentId, position, ${LINE_COLUMNS}) VALUES (?, ?, ${LINE_COLUMNS.replace(/\w+/g, "?")})`,
  );
  lines.forEach((line, position) => {
    const { role, code, amount, ticks, rate, working, limitedBy, department, job, workedOn } = line;
    addLine.run(
      paymentId,
      position,
      role,
      code,
      amount,
      ticks,
      rate,
      working,
      limitedBy,
      department,
      job,
      workedOn,
      line.atOwnRate,
      line.retroOf,
      line.debit,
      line.credit,
    );
  });
  for (const [position, deposit] of deposits.entries()) store.insert("deposits", { paymentId, position, ...deposit });
}

/** A run's payments, or some employees'. They were added, and so come back, in order of employee number. */
export function readPayments(store: Store, runId: number, employeeIds: readonly number[] | null = null): Payment[] {
  const [chosen, parameter] = among("employeeId", employeeIds);
  const from = `FROM payments WHERE runId = ? AND ${chosen}`;
  const partsOf = <T>(table: string, columns: string): Map<number, T[]> => {
    const sql = `SELECT paymentId, ${columns} FROM ${table} WHERE paymentId IN (SELECT id ${from}) ORDER BY paymentId, position`;
    return Map.groupBy(store.all<T & { paymentId: number }>(sql, runId, parameter), (row) => row.paymentId);
  };
  const lines = partsOf<PayLine>("lines", LINE_COLUMNS);
  const deposits = partsOf<Deposit>("deposits", "institution, transit, account, amount");
  return store
    .all<Omit<Payment, "address"> & { address: string }>(
      `SELECT id, ${PAYEE_COLUMNS}, gross, net, cheque ${from} ORDER BY id`,
      runId,
      parameter,
    )
    .map((row) => ({
      ...row,
      address: JSON.parse(row.address),
      lines: lines.get(row.id) ?? [],
      deposits: deposits.get(row.id) ?? [],
    }));
}
