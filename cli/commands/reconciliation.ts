import { basename } from "node:path";
import type { Input } from "../../core/api.ts";
import { columnsSchema, presetName } from "../../core/outputs/reconciliation/statements/columns.ts";
import { validated } from "../../core/values/fields.ts";
import { plainAmount } from "../../core/values/money.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { readGivenFile } from "../given-file.ts";
import { withPayroll } from "../session.ts";

type Request = Input<"reconciliation.importStatement">;
type Options = Pick<Request, "dateOrder" | "decimalMark" | "encoding" | "accountEnding"> & {
  columns?: string;
  withdrawalsPositive?: boolean;
  dryRun?: boolean;
  json?: boolean;
};

/** The option that answers a question which the window would ask. */
const REMEDIES: Record<string, string> = {
  columns: "--columns td | cibc | bmo | desjardins | date=1,description=2,amount=3",
  accountEnding: "--account-ending DIGITS",
};

function columnsOf(text: string, withdrawalsPositive: boolean): Request["columns"] {
  if (!text.includes("=")) return validated(presetName, text.toLowerCase());
  const places = text.split(",").map((pair) => pair.split("=").map((part) => part.trim()));
  return validated(columnsSchema, {
    ...Object.fromEntries(places.map(([key, place]) => [key, Number(place)])),
    withdrawalsPositive,
  });
}

export async function reconcile(
  path: string,
  statementPath: string,
  { dryRun = false, json, columns, withdrawalsPositive = false, ...choices }: Options,
): Promise<void> {
  if (withdrawalsPositive && !columns?.includes("="))
    throw new Refusal("invalid", t("--withdrawals-positive goes with a list of --columns."));
  const request = {
    fileName: basename(statementPath),
    base64: readGivenFile(statementPath).toString("base64"),
    columns: columns === undefined ? undefined : columnsOf(columns, withdrawalsPositive),
    ...choices,
  };
  const { left, ...counts } = await withPayroll(path, (session) =>
    session.call(dryRun ? "reconciliation.previewStatement" : "reconciliation.importStatement", request),
  ).catch((error: unknown) => {
    if (!(error instanceof Refusal && error.code === "ambiguous" && REMEDIES[error.field ?? ""])) throw error;
    throw new Refusal(
      "ambiguous",
      `${error.message} ${t("Use {{options}}", { options: REMEDIES[error.field ?? ""] ?? "" })}`,
    );
  });
  const lines = left.map(({ date, number, amount, description, reason }) => ({
    date,
    number,
    amount: plainAmount(amount),
    description,
    reason,
  }));
  if (json) return console.log(JSON.stringify({ dryRun, ...counts, left: lines }));
  const result = t("Lines: {{lines}}. Matched: {{matched}}. Imported before: {{alreadyImported}}. Left: {{left}}.", {
    ...counts,
    left: left.length,
  });
  console.log(dryRun ? t("Dry run; nothing was saved. {{result}}", { result }) : result);
  if (counts.skipped > 0)
    console.error(t("Rows passed over because they move no money: {{count}}.", { count: counts.skipped }));
  for (const line of lines) console.log(Object.values(line).join("\t"));
}

export const exportCheques = (
  path: string,
  { first, last, ...destination }: Input<"reconciliation.export"> & Destination,
): Promise<void> => writeOutput(path, destination, (session) => session.call("reconciliation.export", { first, last }));
