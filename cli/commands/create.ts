import type { Input } from "../../core/api.ts";
import { parseProvince } from "../../core/values/province.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { describeFailure, warn } from "../messages.ts";
import { withSession } from "../session.ts";
import { requiredPassphrase, showRecoveryKey } from "./encryption.ts";

type NewPayroll = Input<"payroll.create">;

interface InitOptions extends Pick<NewPayroll, "province" | "frequency" | "firstPayDate" | "firstPeriodEnd"> {
  company: string;
  account: string;
  encrypt?: boolean;
}

const OPTIONS: Record<string, string> = { name: "--company", payrollAccount: "--account" };

/** Names the option at fault rather than the command's field. */
function byOption(error: unknown): never {
  const optionOf = (field: string): string =>
    OPTIONS[field] ?? `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  throw new Refusal("invalid", describeFailure(error, optionOf));
}

export async function init(
  path: string,
  { company, account, province, encrypt, ...calendar }: InitOptions,
): Promise<void> {
  const input = {
    path,
    name: company,
    payrollAccount: account,
    province: parseProvince(province) ?? province,
    filePassphrase: encrypt ? requiredPassphrase() : undefined,
    ...calendar,
  };
  const { warning, folderWarning, recoveryKey } = await withSession((session) =>
    session.call("payroll.create", input),
  ).catch(byOption);
  warn([warning, folderWarning]);
  console.log(t("Created {{path}}.", { path }));
  if (recoveryKey) showRecoveryKey(recoveryKey);
}

export async function sample(
  path: string,
  { encrypt, ...options }: Input<"payroll.createSample"> & { encrypt?: boolean },
): Promise<void> {
  const input = { ...options, path, filePassphrase: encrypt ? requiredPassphrase() : undefined };
  const { recoveryKey } = await withSession((session) => session.call("payroll.createSample", input)).catch(byOption);
  console.log(t("Created {{path}}.", { path }));
  if (recoveryKey) showRecoveryKey(recoveryKey);
}
