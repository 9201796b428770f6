import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { warn } from "../messages.ts";
import { filePassphrase, withPayroll } from "../session.ts";

/** A passphrase from the environment, where other users of the computer cannot see it as they can an argument. */
export function requiredPassphrase(name = "TAMARACK_FILE_PASSPHRASE"): string {
  const passphrase = process.env[name];
  if (!passphrase) throw new Refusal("invalid", t("Put the passphrase in {{name}}.", { name }));
  return passphrase;
}

export function showRecoveryKey(key: string): void {
  console.log(t("Recovery key: {{key}}", { key }));
  console.error(t("Print it and lock it away. If both it and the passphrase are lost, nobody can open the payroll."));
}

export async function encrypt(path: string): Promise<void> {
  const input = { filePassphrase: requiredPassphrase() };
  const { recoveryKey, warning } = await withPayroll(path, (session) => session.call("payroll.encrypt", input));
  console.log(t("Encrypted {{path}} and its snapshots.", { path }));
  showRecoveryKey(recoveryKey);
  warn([warning]);
}

export async function decrypt(path: string): Promise<void> {
  await withPayroll(path, (session) => session.call("payroll.decrypt", { current: filePassphrase() }));
  console.log(t("Decrypted {{path}} and its snapshots.", { path }));
}

export async function changePassphrase(path: string): Promise<void> {
  const input = { current: filePassphrase(), filePassphrase: requiredPassphrase("TAMARACK_NEW_FILE_PASSPHRASE") };
  showRecoveryKey((await withPayroll(path, (session) => session.call("payroll.changePassphrase", input))).recoveryKey);
}

export async function recoveryKey(path: string): Promise<void> {
  const input = { current: filePassphrase() };
  showRecoveryKey((await withPayroll(path, (session) => session.call("payroll.recoveryKey", input))).recoveryKey);
}
