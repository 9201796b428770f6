import { t } from "../core/values/translate.ts";
import { refusalOf } from "../host/faults.ts";

const MOST_LISTED = 20;

/** The option that answers a question which the window would ask. */
const REMEDIES: Record<string, string> = {
  dateOrder: "--date-order dmy | --date-order mdy",
  decimalMark: "--decimal-mark . | --decimal-mark ,",
};

/** One message for any failure, naming each field at fault as `nameOf` gives it. */
export function describeFailure(error: unknown, nameOf: (field: string) => string = (field) => field): string {
  const { code, message, field = "", problems } = refusalOf(error);
  if (code === "ambiguous" && REMEDIES[field])
    return `${message} ${t("Use {{options}}", { options: REMEDIES[field] })}`;
  if (code === "signed-out")
    return t("This payroll has passwords. Add --user ID, and put the password in TAMARACK_PASSWORD.");
  if (field === "filePassphrase" && code === "forbidden" && !process.env.TAMARACK_FILE_PASSPHRASE)
    return t("This payroll is encrypted. Put its passphrase in TAMARACK_FILE_PASSPHRASE.");
  if (code !== "invalid" || field === "filePassphrase" || problems.length === 0) return message;
  const lines = field.startsWith("rows.")
    ? [message, ...problems.slice(1).map((problem) => problem.message)]
    : problems.map((problem) => (problem.field ? `${nameOf(problem.field)}: ${problem.message}` : problem.message));
  return [
    ...lines.slice(0, MOST_LISTED),
    ...(lines.length > MOST_LISTED ? [t("There are more problems after these.")] : []),
  ].join("\n");
}

export function warn(messages: (string | null)[]): void {
  for (const message of messages) if (message) console.error(t("Warning: {{message}}", { message }));
}
