import type { Context } from "../../platform/commands/command.ts";
import { isAccountOnPostedPay, isJobOnPostedPay } from "../../processing/payments/posted-pay.ts";
import { accountStillUsed, findGlAccount, isAccountInSetUp } from "../../records/company/gl-accounts.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import { isJobInSetUp, jobStillUsed, jobWithParts, readJobs } from "../../records/company/jobs.ts";
import { partsOf, writtenCode } from "../../values/gl-code.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export function deleteGlAccount({ store, record }: Context, { number }: { number: string }): null {
  const before = findGlAccount(store, number);
  if (!before) throw new Refusal("not-found", t("There is no account {{number}}.", { number }));
  if (isAccountInSetUp(store, number)) throw new Refusal("wrong-state", accountStillUsed(number));
  const layout = glLayout.read(store);

  if (isAccountOnPostedPay(store, writtenCode(layout, partsOf(layout, number))))
    throw new Refusal(
      "wrong-state",
      t("{{name}} is on posted pay, so it is kept. Retire it instead.", { name: before.name }),
    );
  store.run("DELETE FROM glAccounts WHERE number = ?", number);
  record({ subject: `account ${number}`, before });
  return null;
}

export function deleteJob({ store, record }: Context, { code }: { code: string }): null {
  const before = readJobs(store).get(code);
  if (!before) throw new Refusal("not-found", t("There is no job {{code}}.", { code }));
  if (jobWithParts(store, code).length > 1)
    throw new Refusal("wrong-state", t("{{code}} has parts. Delete those first, or retire it.", { code }));
  if (isJobInSetUp(store, code)) throw new Refusal("wrong-state", jobStillUsed(code));
  if (isJobOnPostedPay(store, code)) {
    throw new Refusal(
      "wrong-state",
      t("{{name}} is on posted pay, so it is kept. Retire it instead.", { name: before.name }),
    );
  }
  store.run("DELETE FROM jobs WHERE code = ?", code);
  record({ subject: `job ${code}`, before });
  return null;
}
