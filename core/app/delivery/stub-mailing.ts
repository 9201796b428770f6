import { sentForRun } from "../../administration/backups/sent.ts";
import { runHeading } from "../../outputs/reports/headings.ts";
import { readPackedStubs } from "../../outputs/reports/stubs/read.ts";
import { stubSetUp } from "../../outputs/reports/stubs/set-up.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { snapshotOf } from "../../processing/payments/run.ts";
import { formatDate } from "../../values/dates.ts";
import { isCorrection } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Mailing } from "./mailing.ts";

/** A posted run's stubs. A pay that has been reversed has none to send. */
export function stubMailing(store: Store, run: Run): Mailing {
  const payments = store.all<{ id: number; employeeId: number }>(
    "SELECT id, employeeId FROM standingPayments WHERE runId = ? ORDER BY id",
    run.id,
  );
  const sentBefore = new Set(sentForRun(store, "email", run.id).flatMap(({ pay }) => pay?.employees ?? []));
  const wasSentBefore = (number: string): boolean => sentBefore.has(number);
  return {
    document: `stubs ${run.name}`,
    runId: run.id,
    copies: payments.map(({ employeeId }) => ({ employeeId, edition: "", wasSentBefore })),
    read(employeeIds) {
      const wanted = new Set(employeeIds);
      const chosen = payments.flatMap((payment) => (wanted.has(payment.employeeId) ? { ...payment, run } : []));
      const stubs = new Map(readPackedStubs(store, chosen, () => {}).map((stub) => [stub.payment.employeeId, stub]));
      const [heading, setUp] = [runHeading(t("Pay stubs"), run, snapshotOf(store, run)), stubSetUp.read(store)];
      // There is no pre-printed paper behind an attachment.
      const whole = { ...setUp, companyName: true, titles: true, columnHeaders: true };
      return async (ids, password) => {
        const { stubsPdf } = await import("../../outputs/reports/stubs/pdf.ts");
        return stubsPdf(
          heading,
          ids.flatMap((id) => stubs.get(id) ?? []),
          whole,
          () => {},
          { password },
        );
      };
    },
    words: (company) => ({
      subject: isCorrection(run)
        ? t("A correction to your pay from {{company}}, {{date}}", { company, date: formatDate(run.payDate) })
        : t("Your pay stub from {{company}}, {{date}}", { company, date: formatDate(run.payDate) }),
      text: t("Your pay stub is attached."),
      fileName: t("Pay stub {{date}}", { date: run.payDate }),
    }),
  };
}
