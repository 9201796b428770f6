import type { Table } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { idFilter } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { codeNamer } from "../../processing/payments/run.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, sumOf } from "../../values/money.ts";
import { AGENCIES, agencyNames } from "../../values/remitting.ts";
import { t } from "../../values/translate.ts";
import { COLLECTED } from "../remittances/statements.ts";

interface Owed {
  payrollAccount: string;
  province: string;
  role: string;
  code: string;
  amount: Cents;
}

const ONLY_IN_QUEBEC = ["healthTax", "wcb"];

/** What the runs add to each agency's remittance, with the gross pay on each payroll account. */
export function remittanceSummary(store: Store, runs: readonly Run[]): Table[] {
  const isPosted = runs.every(({ status }) => status === "posted");
  const [inRuns, ids] = idFilter(
    "runId",
    runs.map(({ id }) => id),
  );
  const sums = store.all<Owed>(
    `SELECT payrollAccount, province, role, code, sum(amount) AS amount FROM ${isPosted ? "runTotals" : "payments JOIN lines ON paymentId = id"}
     WHERE ${inRuns} AND role IN ('earning', 'deduction', 'employer') GROUP BY 1, 2, 3, 4 ORDER BY 1`,
    ids,
  );
  const nameOf = codeNamer({});
  const columns = [
    column("description", t("Description"), "text"),
    column("employee", t("Employees")),
    column("employer", t("Employer")),
    column("total", t("Total")),
  ];
  return [...Map.groupBy(sums, ({ payrollAccount }) => payrollAccount)].flatMap(([account, own]) =>
    AGENCIES.flatMap((agency) => {
      const rows = COLLECTED[agency].flatMap((code) => {
        const share = (role: string): Cents =>
          sumOf(own, (sum) =>
            sum.role === role && sum.code === code && (sum.province === "QC" || !ONLY_IN_QUEBEC.includes(code))
              ? sum.amount
              : 0,
          );
        const [employee, employer] = [share("deduction"), share("employer")];
        const description = code === "healthTax" ? t("Health Services Fund") : nameOf(code);
        return employee === 0 && employer === 0 ? [] : { description, employee, employer, total: employee + employer };
      });
      const gross = sumOf(own, ({ role, province, amount }) =>
        role === "earning" && (agency === "cra" || province === "QC") ? amount : 0,
      );
      const title = t("To remit to {{agency}} · {{account}} · gross pay {{gross}}", {
        agency: agencyNames()[agency],
        account,
        gross: formatAmount(gross),
      });
      return rows.length > 0 ? totalled({ title, columns, rows }) : [];
    }),
  );
}
