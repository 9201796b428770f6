import { employeeFields } from "../../records/employees/fields.ts";
import type { Language } from "../../values/translate.ts";
import { currentLanguage, t } from "../../values/translate.ts";
import { fieldLabels } from "./labels.ts";

// The trail is written in English, with the names that the command table uses. The commonest are put in words on showing.

/** What a command does to its subject. The first pattern that fits is taken. */
export function actionInWords(command: string): string {
  const actions: [RegExp, string][] = [
    [/^access\./, t("Access")],
    [/^runs\.post$/, t("Posted")],
    [/\.calculate$/, t("Calculated")],
    [/^imports\.undo$/, t("Undone")],
    [/\.(delete|remove|discard)/, t("Deleted")],
    [/^backups\.restore$/, t("Restored")],
    [/^backups\.(make|toSecondPlace)$|^payroll\.copy$/, t("Copied")],
    [/^imports\.(run|timesheet)$|\.(import|install|load)/, t("Imported")],
    [/^email\.(send|test)$/, t("E-mailed")],
    [/\.(print|reprint|render|pack)$/, t("Printed or saved")],
    [/^exports\.(run|everything)$|\.export/, t("Exported")],
    [/\.(add|create)/, t("Added")],
  ];
  return actions.find(([pattern]) => pattern.test(command))?.[1] ?? t("Changed");
}

export function subjectInWords(subject: string): string {
  const [, kind = "", name = ""] = /^(\S+) (.+)$/.exec(subject) ?? [];
  const kinds: Record<string, string> = {
    employee: t("Employee"),
    hours: t("Hours"),
    run: t("Run"),
    earning: t("Earning"),
    deduction: t("Deduction"),
    accumulator: t("Accumulator"),
    account: t("Account"),
    job: t("Job"),
    user: t("User"),
    group: t("Group"),
    report: t("Report"),
    cheque: t("Cheque"),
    cheques: t("Cheques"),
  };
  const whole: Record<string, string> = {
    company: t("Company"),
    "sign-in": t("Sign in"),
    passwords: t("Passwords"),
    levies: t("Levies"),
  };
  if (Object.hasOwn(whole, subject)) return whole[subject] as string;
  return Object.hasOwn(kinds, kind) ? `${kinds[kind]} ${name}` : subject;
}

const fieldNames = (): Record<string, string> => ({
  ...Object.fromEntries(employeeFields().map(({ path, title }) => [path.split(".").at(-1), title])),
  name: t("Name"),
  address: t("Address"),
  tax: t("Tax"),
  earnings: t("Earnings"),
  deductions: t("Deductions"),
  accumulators: t("Accumulators"),
  bankAccounts: t("Bank"),
  institution: t("Institution"),
  transit: t("Transit"),
  account: t("Account"),
  code: t("Code"),
  amount: t("Amount"),
  rate: t("Rate"),
  hours: t("Hours"),
  deduction: t("Deduction"),
  gross: t("Gross"),
  net: t("Net"),
  total: t("Total"),
  payDate: t("Pay date"),
  periodStart: t("Period start"),
  periodEnd: t("Period end"),
  warningsAcknowledged: t("Serious warnings checked"),
  warningsNotAcknowledged: t("Serious warnings posted by a script"),
});

const named: Partial<Record<Language, Map<string, string>>> = {};

export function fieldInWords(key: string): string {
  const language = currentLanguage();
  named[language] ??= new Map(Object.entries(fieldNames()));
  return (
    named[language].get(key) ??
    (/^[a-z]/.test(key) ? key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) : key)
  );
}

const labelled: Partial<Record<Language, Map<string, string>>> = {};

export function fieldLabel(key: string): string {
  const language = currentLanguage();
  labelled[language] ??= new Map(Object.entries(fieldLabels()));
  return labelled[language].get(key) ?? fieldInWords(key);
}
