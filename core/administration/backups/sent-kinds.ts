import type { Store } from "../../platform/store/store.ts";
import { formatDate } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import type { SentItem } from "./forgotten.ts";

/** A kind of thing that leaves the office, and so must outlive a restore. */
export interface SentKind {
  /** All of this kind that a payroll has sent. A `runId` says which pay it was for, and `employees` whose. */
  list(store: Store): SentRow[];
  /** How many were made since the backup. */
  counted(count: number): string;
  /** The warning on making it again. */
  warning(item: SentItem): string;
}

export interface SentRow extends Pick<SentItem, "subject" | "number" | "madeOn"> {
  runId: number | null;
  /** A JSON list of employee numbers. */
  employees: string | null;
}

const valuesOf = ({ number, subject, madeOn }: SentItem) => ({
  number: number ?? "",
  subject,
  date: formatDate(madeOn),
});

/** To add a kind, give it a row here, and show `madeBefore` or `paidBefore` where one is made. */
export const SENT_KINDS = {
  bankFile: {
    // A test file pays nobody, but may use up a number.
    list: (store) =>
      store.all(`SELECT originatorId AS subject, fileNumber AS number, createdOn AS madeOn, iif(test, NULL, runId) AS runId,
          (SELECT json_group_array(number ORDER BY id) FROM payments WHERE runId = bankFiles.runId AND EXISTS (SELECT 1 FROM deposits WHERE paymentId = payments.id AND amount > 0)) AS employees
        FROM bankFiles WHERE fileNumber > 0`),
    counted: (count) => t("bank files, {{count}}", { count }),
    warning: (item) =>
      t(
        "File {{number}} was made for this run on {{date}}, before a backup was restored. If the bank has it, everyone would be paid twice.",
        valuesOf(item),
      ),
  },
  cheque: {
    list: (store) =>
      store.all(`SELECT '' AS subject, cheques.number, printedOn AS madeOn, iif(void, NULL, runId) AS runId, json_array(payments.number) AS employees
        FROM cheques JOIN payments ON payments.id = paymentId
        UNION ALL SELECT '', CAST(options ->> 'chequeNumber' AS INTEGER), payDate, id,
          (SELECT json_group_array(number ORDER BY id) FROM payments WHERE runId = runs.id)
        FROM runs WHERE status = 'posted' AND type = 'manual' AND options ->> 'chequeNumber' <> ''`),
    counted: (count) => t("cheques, {{count}}", { count }),
    warning: (item) =>
      t(
        "Cheque {{number}} was made for this pay on {{date}}, before a backup was restored. Destroy it or stop its payment, or they would be paid twice.",
        valuesOf(item),
      ),
  },
  journal: {
    list: (store) =>
      store.all(`SELECT fileName AS subject, NULL AS number, exportedOn AS madeOn, runId, NULL AS employees
        FROM journalExports JOIN journalExportRuns ON exportId = id`),
    counted: (count) => t("journal entries, {{count}}", { count }),
    warning: (item) =>
      t(
        "This pay was exported on {{date}} as {{subject}}, before a backup was restored. Importing it again would post it twice.",
        valuesOf(item),
      ),
  },
  slips: {
    // Marking a file as filed changes its date, so a filing since the backup is noticed too.
    list: (store) =>
      store.all(`SELECT form || ' ' || year AS subject, iif(form = 'RL-1', coalesce(lastNumber, 0), id) AS number, coalesce(filedOn, createdOn) AS madeOn, NULL AS runId, NULL AS employees
        FROM slipFiles`),
    counted: (count) => t("files of slips, {{count}}", { count }),
    warning: (item) =>
      t(
        "A file of {{subject}} slips was made on {{date}}, before a backup was restored. If it was filed, do not file the same slips again.",
        valuesOf(item),
      ),
  },
  roe: {
    list: (store) =>
      store.all(`SELECT number || ' ' || lastDay AS subject, roes.id AS number, issuedOn AS madeOn, NULL AS runId, NULL AS employees
        FROM roes JOIN employees ON employees.id = employeeId WHERE issuedOn IS NOT NULL`),
    counted: (count) => t("records of employment, {{count}}", { count }),
    warning: (item) =>
      t(
        "A record for this last day was issued on {{date}}, before a backup was restored. If it was submitted, amend that one.",
        valuesOf(item),
      ),
  },
  email: {
    // A run's stubs are one item for each day, since there may be thousands. Any other document is one for each employee.
    list: (store) =>
      store.all(`SELECT iif(runId IS NULL, document || ' ' || edition || ' ' || number, 'stubs') AS subject, NULL AS number, substr(at, 1, 10) AS madeOn,
          runId, json_group_array(number ORDER BY id) AS employees
        FROM emails JOIN employees ON id = employeeId WHERE state <> 'failed' GROUP BY 1, 3, 4`),
    counted: (count) => t("mailings, {{count}}", { count }),
    warning: (item) => t("Stubs for this pay were e-mailed on {{date}}, before a backup was restored.", valuesOf(item)),
  },
  sendOutMark: {
    // What the product makes itself is remembered by its own kind.
    list: (store) =>
      store.all(`SELECT json_array(step, state, user, at) AS subject, NULL AS number, substr(at, 1, 10) AS madeOn, runId, NULL AS employees
        FROM sendOutSteps WHERE state <> 'made'`),
    counted: (count) => t("steps marked under Send out, {{count}}", { count }),
    warning: (item) => t("A step of this run was marked on {{date}}, before a backup was restored.", valuesOf(item)),
  },
} satisfies Record<string, SentKind>;
