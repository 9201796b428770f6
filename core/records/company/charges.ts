import type { Charge } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { partsOf, shapeProblem, writtenCode } from "../../values/gl-code.ts";
import type { Problem } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { listGlAccounts } from "./gl-accounts.ts";
import { glLayout } from "./gl-layout.ts";
import { lineageOf, optionalJob, readJobs } from "./jobs.ts";

export const chargeFields = {
  department: field.optionalText(40),
  glAccount: field.optionalGlAccount,
  job: optionalJob,
};

/** Gives the faults in an account and a job. `at` is the path of what holds them, with its dot. */
export type ChargeChecker = (charge: Partial<Charge>, at?: string) => Problem[];

export function readChargeChecker(store: Store): ChargeChecker {
  const layout = glLayout.read(store);
  const jobs = readJobs(store);
  const listed = new Set(
    listGlAccounts(store).flatMap(({ number, retired }) =>
      retired ? [] : writtenCode(layout, partsOf(layout, number)),
    ),
  );

  function accountProblem(number: string): string | undefined {
    const parts = partsOf(layout, number);
    // A code with empty parts is checked against the list once a run has filled them.
    const isUnlisted = layout.check === "list" && parts.every(Boolean) && !listed.has(writtenCode(layout, parts));
    return (
      shapeProblem(layout, parts) ??
      (isUnlisted ? t("There is no account {{number}} in use. Add it under GL accounts first.", { number }) : undefined)
    );
  }

  function jobProblem(code: string): string | undefined {
    if (!jobs.has(code)) return t("There is no job {{code}}.", { code });
    return lineageOf(jobs, code).some(({ retired }) => retired)
      ? t("The job {{code}} is retired. Choose another.", { code })
      : undefined;
  }

  return ({ glAccount, job }, at = "") =>
    Object.entries({ glAccount: glAccount && accountProblem(glAccount), job: job && jobProblem(job) }).flatMap(
      ([key, message]) => (message ? { field: at + key, message } : []),
    );
}
