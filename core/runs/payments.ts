import type { Employee } from "../employees/schema.ts";
import type { Deposit } from "../pay/deposits.ts";
import type { Pay } from "../pay/gross-to-net.ts";
import type { PayLine } from "../pay/lines.ts";
import type { PayPart } from "../statutory/input.ts";
import type { Store } from "../store/store.ts";
import type { Address } from "../values/address.ts";
import type { Cents } from "../values/money.ts";
import type { Province } from "../values/province.ts";
import { packStatutory, unpackStatutory } from "./statutory-record.ts";

/** One employee's pay in one run, with their details as they then were. */
export interface Payment {
  id: number;
  employeeId: number;
  number: string;
  surname: string;
  givenName: string;
  address: Address;
  province: Province;
  department: string;
  gross: Cents;
  net: Cents;
  cheque: Cents;
  lines: PayLine[];
  deposits: Deposit[];
}

const LINE_COLUMNS = "role, code, amount, ticks, rate, working, limitedBy, department, workedOn, debit, credit";

export function addPayment(store: Store, runId: number, payrollAccount: string, employee: Employee, pay: Pay): void {
  const { number, surname, givenName, province, department } = employee;
  const paymentId = store.insert("payments", {
    runId,
    employeeId: employee.id,
    number,
    surname,
    givenName,
    address: JSON.stringify(employee.address),
    province,
    department,
    payrollAccount,
    gross: pay.gross,
    net: pay.net,
    cheque: pay.cheque,
    statutory: packStatutory(pay.statutory),
  });
  const addLine = store.statement(
    `INSERT INTO lines (paymentId, position, ${LINE_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  pay.lines.forEach(
    ({ role, code, amount, ticks, rate, working, limitedBy, department, workedOn, debit, credit }, position) => {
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
        workedOn,
        debit,
        credit,
      );
    },
  );
  for (const [position, deposit] of pay.deposits.entries())
    store.insert("deposits", { paymentId, position, ...deposit });
}

/** A run's payments, or one employee's in it. They were added, and so come back, in order of employee number. */
export function readPayments(store: Store, runId: number, employeeId?: number): Payment[] {
  const [chosen, parameters] =
    employeeId === undefined ? ["runId = ?", [runId]] : ["runId = ? AND employeeId = ?", [runId, employeeId]];
  const partsOf = <T>(table: string, columns: string): Map<number, T[]> => {
    const sql = `SELECT paymentId, ${columns} FROM ${table}
      WHERE paymentId IN (SELECT id FROM payments WHERE ${chosen}) ORDER BY paymentId, position`;
    return Map.groupBy(store.all<T & { paymentId: number }>(sql, ...parameters), (row) => row.paymentId);
  };
  const lines = partsOf<PayLine>("lines", LINE_COLUMNS);
  const deposits = partsOf<Deposit>("deposits", "institution, transit, account, amount");
  const sql = `SELECT id, employeeId, number, surname, givenName, address, province, department, gross, net, cheque
    FROM payments WHERE ${chosen} ORDER BY id`;
  return store.all<Omit<Payment, "address"> & { address: string }>(sql, ...parameters).map((row) => ({
    ...row,
    address: JSON.parse(row.address),
    lines: lines.get(row.id) ?? [],
    deposits: deposits.get(row.id) ?? [],
  }));
}

export function latestRegularPay(store: Store, employeeId: number): PayPart | undefined {
  const sql = `SELECT statutory FROM payments JOIN runs ON runs.id = runId
    WHERE employeeId = ? AND status = 'posted' AND statutory ->> '$.regular.taxable' > 0 ORDER BY postedOrder DESC LIMIT 1`;
  const row = store.get<{ statutory: string }>(sql, employeeId);
  return row && unpackStatutory(row.statutory).regular;
}
