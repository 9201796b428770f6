import type { BuiltInCode } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { Store } from "../../platform/store/store.ts";
import { type Company, readCompany } from "../../records/company/company.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, cents, ZERO } from "../../values/money.ts";
import { AGENCIES, type Agency, type RemittingPeriod } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";
import { readPeriodFinder } from "./remitter.ts";

/** What each agency collects, in the order of its form. Revenu Québec's are from pay in Quebec only. */
export const COLLECTED = {
  cra: ["federalTax", "provincialTax", "cpp", "cpp2", "ei", "eiQuebec"],
  quebec: ["quebecTax", "qpp", "qpp2", "healthTax", "qpip", "wcb"],
} satisfies Record<Agency, BuiltInCode[]>;

const GROSS: Record<Agency, BuiltInCode[]> = {
  cra: ["taxable", "lumpSum"],
  quebec: ["quebecTaxable", "lumpSum", "quebecLumpSum"],
};

export interface Remittance {
  id: number;
  agency: Agency;
  account: string;
  periodEnd: CalendarDate;
  paidOn: CalendarDate;
  amount: Cents;
  reference: string;
}

/** What is owed to one agency, on one account, for one period. */
export interface Statement extends RemittingPeriod {
  agency: Agency;
  /** The CRA account. For Revenu Québec it is blank, unless that account has a Quebec number of its own. */
  account: string;
  /** The number to write on the form, if it is on file. */
  accountNumber: string;
  gross: Cents;
  withheld: Record<string, Cents>;
  employer: Record<string, Cents>;
  owed: Cents;
  paid: Cents;
  balance: Cents;
  payments: Remittance[];
}

export const accountAt = (agency: Agency, company: Company, payrollAccount: string): string =>
  agency === "cra" ||
  company.otherAccounts.some(
    ({ number, quebecAccount }) =>
      number === payrollAccount && quebecAccount && quebecAccount !== company.quebecAccount,
  )
    ? payrollAccount
    : "";

interface Posted {
  payDate: CalendarDate;
  province: string;
  payrollAccount: string;
  role: string;
  code: BuiltInCode;
  amount: Cents;
}

/** Every period with pay or a payment in it, oldest first. Periods go by pay date. */
export function readStatements(store: Store): Statement[] {
  const company = readCompany(store);
  const periodOf = readPeriodFinder(store);
  const statements = new Map<string, Statement>();
  function statementOf(agency: Agency, account: string, date: CalendarDate): Statement {
    const period = periodOf(agency, date);
    const key = `${period.periodEnd} ${agency} ${account}`;
    const accountNumber =
      agency === "cra"
        ? account
        : (company.otherAccounts.find(({ number }) => number === account) ?? company).quebecAccount;
    const statement = statements.get(key) ?? {
      agency,
      account,
      accountNumber,
      ...period,
      gross: ZERO,
      withheld: {},
      employer: {},
      owed: ZERO,
      paid: ZERO,
      balance: ZERO,
      payments: [],
    };
    statements.set(key, statement);
    return statement;
  }

  const codes = JSON.stringify([Object.values(COLLECTED), Object.values(GROSS)].flat(2));
  const sql = `SELECT payDate, province, payrollAccount, role, code, amount FROM runs JOIN runTotals ON runId = id
    WHERE ${runsWith("isOwnCost")} AND code IN (SELECT value FROM json_each(?))`;
  for (const { payDate, province, payrollAccount, role, code, amount } of store.all<Posted>(sql, codes)) {
    for (const agency of AGENCIES) {
      const isGross = GROSS[agency].includes(code);
      const isQuebecsOnlyThere = isGross || code === "healthTax" || code === "wcb";
      if (
        !(isGross || (COLLECTED[agency] as string[]).includes(code)) ||
        (agency === "quebec" && isQuebecsOnlyThere && province !== "QC")
      )
        continue;
      const statement = statementOf(agency, accountAt(agency, company, payrollAccount), payDate);
      if (isGross) statement.gross = cents(statement.gross + amount);
      else {
        const shares = role === "employer" ? statement.employer : statement.withheld;
        shares[code] = cents((shares[code] ?? 0) + amount);
        statement.owed = cents(statement.owed + amount);
      }
    }
  }
  for (const payment of store.all<Remittance>(
    "SELECT * FROM remittances WHERE agency <> 'payee' ORDER BY paidOn, id",
  )) {
    const statement = statementOf(payment.agency, payment.account, payment.periodEnd);
    statement.payments.push(payment);
    statement.paid = cents(statement.paid + payment.amount);
  }
  return [...statements]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, statement]) => ({ ...statement, balance: cents(statement.owed - statement.paid) }));
}
