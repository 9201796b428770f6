import { createHash } from "node:crypto";
import { forgottenItems } from "../../administration/backups/forgotten.ts";
import { printingOf } from "../../outputs/year-end/reports.ts";
import type { Slip } from "../../outputs/year-end/slip.ts";
import { currentSlips } from "../../outputs/year-end/slips.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Mailing } from "./mailing.ts";

/** Filing a slip, or a new address, is no reason to send it again. New figures, or its cancelling, are. */
const editionOf = (slips: readonly Slip[]): string =>
  createHash("sha256")
    .update(
      JSON.stringify(
        slips.map(({ province, status, content }) => [province, status === "cancelled", content.sin, content.boxes]),
      ),
    )
    .digest("hex")
    .slice(0, 16);

/** A year's T4s. Someone with several gets them in one attachment. */
export function slipMailing(store: Store, year: number): Mailing {
  const slips = currentSlips(store, year).filter(
    ({ form, status, employeeId }) => form === "T4" && status !== "deleted" && employeeId !== null,
  );
  if (slips.length === 0) throw new Refusal("not-found", t("There are no T4 slips for {{year}}.", { year }), "year");
  const byEmployee = Map.groupBy(slips, ({ employeeId }) => employeeId as number);
  const consenting = new Set(store.column<number>("SELECT employeeId FROM slipConsents"));
  const sentBefore = new Set(forgottenItems(store).flatMap(({ kind, subject }) => (kind === "email" ? subject : [])));
  const document = `T4 ${year}`;
  return {
    document,
    runId: null,
    copies: [...byEmployee].map(([employeeId, own]) => {
      const edition = editionOf(own);
      const wasSentBefore = (number: string): boolean => sentBefore.has(`${document} ${edition} ${number}`);
      return { employeeId, edition, lacksConsent: !consenting.has(employeeId), wasSentBefore };
    }),
    read() {
      const printing = printingOf(store, year, "T4");
      return async (ids, password) => {
        const { drawSlips } = await import("../../outputs/year-end/forms/slips.ts");
        return drawSlips(
          {
            ...printing,
            hasBacks: true,
            slips: ids.flatMap((id) => byEmployee.get(id) ?? []),
            forEmployer: false,
            password,
          },
          () => {},
        );
      };
    },
    words: (company) => ({
      subject: t("Your T4 for {{year}} from {{company}}", { year, company }),
      text: t("Your T4 slip is attached. Keep it for your tax return."),
      fileName: document,
    }),
  };
}

/** Records that an employee has agreed to get their T4 by e-mail, or has withdrawn that. */
export function setSlipConsent(
  { store, record, today }: Context,
  { employeeId, consents }: { employeeId: number; consents: boolean },
): null {
  const { number } = readEmployee(store, employeeId);
  if (consents) store.run("INSERT OR IGNORE INTO slipConsents VALUES (?, ?)", employeeId, today);
  else store.run("DELETE FROM slipConsents WHERE employeeId = ?", employeeId);
  record({ subject: `employee ${number}`, after: { consentsToEmailedT4: consents } });
  return null;
}
