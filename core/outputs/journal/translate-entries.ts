import { Refusal } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { JournalFormat, LedgerEntry, LedgerLine } from "./formats/format.ts";
import type { JournalEntry, JournalLine } from "./journal.ts";
import { merged } from "./journal.ts";
import type { Target } from "./targets.ts";
import { translator } from "./translation.ts";

export interface Untranslated {
  kind: "account" | "job";
  code: string;
  description: string;
}

/**
 * The entries in the ledger's own codes. An empty table lets every code through. One with rows must match every account
 * or job; a department may be left.
 */
export function translatedEntries(
  entries: JournalEntry[],
  format: JournalFormat,
  target: Target,
): { entries: LedgerEntry[]; untranslated: Untranslated[] } {
  const [accountOf, departmentOf, jobOf] = [
    translator(target.accounts),
    translator(target.departments),
    translator(target.jobs),
  ];
  const untranslated = new Map<string, Untranslated>();

  function translated(line: JournalLine): LedgerLine {
    const account = accountOf(line.account, line.department);
    const ledgerAccount = account?.to || (format.byName ? line.description : line.account);
    if (!ledgerAccount || (!account && target.accounts.length > 0))
      untranslated.set(`account ${line.account}`, {
        kind: "account",
        code: line.account,
        description: line.description,
      });
    const job = line.job ? jobOf(line.job) : undefined;
    if (line.job && !job && target.jobs.length > 0)
      untranslated.set(`job ${line.job}`, { kind: "job", code: line.job, description: "" });
    const department = target.departmentsAs === "merged" ? "" : line.department;
    return {
      ...line,
      department,
      ledgerAccount,
      ledgerDepartment: department && (departmentOf(department)?.to || department),
      ledgerJob: job?.to || line.job,
      party: account?.name ?? "",
    };
  }

  const keyOf = (line: LedgerLine): string[] => [
    line.side,
    line.account,
    line.ledgerAccount,
    line.party,
    line.department,
    line.job,
    line.employee,
  ];
  const own = entries
    .map((entry) => ({ ...entry, lines: merged(entry.lines.map(translated), keyOf) }))
    .filter(({ lines }) => lines.length > 0);
  return {
    entries: own,
    untranslated: [...untranslated.values()].sort((a, b) => compareNaturally(a.kind + a.code, b.kind + b.code)),
  };
}

export function refuseUntranslated(format: JournalFormat, untranslated: Untranslated[]): void {
  if (untranslated.length === 0) return;
  const codes = untranslated
    .map(({ kind, code, description }) =>
      kind === "job" ? t("job {{code}}", { code }) : `${code} ${description}`.trim(),
    )
    .join(", ");
  throw new Refusal(
    "wrong-state",
    t("These have no translation for {{format}}, so nothing was written: {{codes}}. Add them under Banking, Journal.", {
      format: format.title,
      codes,
    }),
  );
}
