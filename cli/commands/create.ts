import type { Input } from "../../core/api.ts";
import { parseProvince } from "../../core/values/province.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { describeFailure, warn } from "../messages.ts";
import { withSession } from "../session.ts";

type NewPayroll = Input<"payroll.create">;

interface InitOptions extends Pick<NewPayroll, "province" | "frequency" | "firstPayDate" | "firstPeriodEnd"> {
  company: string;
  account: string;
}

const OPTIONS: Record<string, string> = { name: "--company", payrollAccount: "--account" };

/** Names the option at fault rather than the command's field. */
function byOption(error: unknown): never {
  const optionOf = (field: string): string =>
    OPTIONS[field] ?? `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  throw new Refusal("invalid", describeFailure(error, optionOf));
}

export async function init(path: string, { company, account, province, ...calendar }: InitOptions): Promise<void> {
  const input = {
    path,
    name: company,
    payrollAccount: account,
    province: parseProvince(province) ?? province,
    ...calendar,
  };
  const { warning, folderWarning } = await withSession((session) => session.call("payroll.create", input)).catch(
    byOption,
  );
  warn([warning, folderWarning]);
  console.log(t("Created {{path}}.", { path }));
}

export async function sample(path: string, options: Input<"payroll.createSample">): Promise<void> {
  await withSession((session) => session.call("payroll.createSample", { ...options, path })).catch(byOption);
  console.log(t("Created {{path}}.", { path }));
}
