import { STATUTORY_COLUMNS } from "../../calculation/gross-to-net/statutory-columns.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Cents } from "../../values/money.ts";
import { listedName } from "../../values/text.ts";
import type { Run } from "../payments/run.ts";

export interface RunSummary extends Run {
  payments: number;
  gross: Cents;
  net: Cents;
  cheques: Cents;
  /** Employer contributions, benefits and accruals, less what was paid out of earlier accruals. */
  employerCost: Cents;
}

export function summarize(store: Store, run: Run): RunSummary {
  const sql = `SELECT count(*) AS payments, coalesce(sum(gross), 0) AS gross, coalesce(sum(net), 0) AS net,
    coalesce(sum(cheque), 0) AS cheques FROM payments WHERE runId = ?`;
  const lines = run.status === "posted" ? "runTotals" : "payments JOIN lines ON paymentId = id";
  const employerCost = store.value<Cents>(
    `SELECT coalesce(sum(amount), 0) FROM ${lines} WHERE runId = ? AND role IN ('employer', 'accrual')`,
    run.id,
  );
  return {
    ...run,
    ...(store.get(sql, run.id) as Pick<RunSummary, "payments" | "gross" | "net" | "cheques">),
    employerCost,
  };
}

export type PaymentFigures = Record<
  keyof typeof STATUTORY_COLUMNS | "gross" | "otherDeductions" | "net" | "cheque",
  Cents
> & {
  employeeId: number;
  employee: string;
  name: string;
  department: string;
  ticks: number;
};

/** A row for each payment of the run, in order of employee number. */
export function paymentFigures(store: Store, run: Run): PaymentFigures[] {
  const sum = (column: string, condition: string): string => `coalesce(sum(${column}) FILTER (WHERE ${condition}), 0)`;
  const listed = Object.values(STATUTORY_COLUMNS).flat().join("', '");
  const statutory = Object.entries(STATUTORY_COLUMNS).map(
    ([column, codes]) => `${sum("amount", `role = 'deduction' AND code IN ('${codes.join("', '")}')`)} AS ${column}`,
  );
  const sql = `SELECT employeeId, number AS employee, surname, givenName, payments.department, gross, net, cheque,
      ${sum("ticks", "role = 'earning'")} AS ticks, ${statutory.join(", ")},
      ${sum("amount", `role = 'deduction' AND code NOT IN ('${listed}')`)} AS otherDeductions
    FROM payments JOIN lines ON paymentId = id WHERE runId = ? GROUP BY id ORDER BY id`;
  return store
    .all<Omit<PaymentFigures, "name"> & { surname: string; givenName: string }>(sql, run.id)
    .map(({ surname, givenName, ...figures }) => ({ ...figures, name: listedName({ surname, givenName }) }));
}
