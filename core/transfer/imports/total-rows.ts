import type { GridRow } from "../../platform/files/grid.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Located } from "./locate.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import type { Suspect } from "./total-suspects.ts";
import { suspectedTotals } from "./total-suspects.ts";

/**
 * What becomes of a row that may be a total. A `total` says that it is one and adds up, and a `wrong-total` says so and
 * does not. An `unnamed-total` only adds up. A `doubt` is asked about, and a `coincidence` is imported with a warning.
 */
type Verdict = "total" | "wrong-total" | "unnamed-total" | "doubt" | "coincidence" | "data";

export const listedLines = (rows: readonly GridRow[]): string =>
  rows
    .slice(0, 20)
    .map(({ line }) => line)
    .join(", ");

/** What the rows of one shape show together: how many add up two rows or more, and whether all add up something. */
interface Pattern {
  proven: number;
  isUnbroken: boolean;
}

function labelledVerdict(suspect: Suspect, { proven }: Pattern): Verdict {
  const { label, parts, hasEmployee, isAlone, isOutOfPlace, lackedKey, isWordy } = suspect;
  // A summary with no details: this is the employee's only figure.
  if (isAlone && parts.length === 0) return proven > 0 ? "coincidence" : "data";
  if (!hasEmployee || isOutOfPlace || lackedKey) return parts.length > 0 ? "total" : "wrong-total";
  if (label === "plain") return parts.length > 0 ? "total" : isWordy ? "coincidence" : "doubt";
  if (parts.length === 0) return "data";
  return proven > 0 ? "unnamed-total" : "doubt";
}

function unlabelledVerdict(suspect: Suspect, { proven, isUnbroken }: Pattern): Verdict {
  const { parts, hasEmployee, lackedKey, lacksAny, isBare } = suspect;
  if (parts.length === 0) return "data";
  if (!hasEmployee) return parts.length > 1 || proven > 0 || isBare ? "unnamed-total" : "data";
  if (!lacksAny) return isUnbroken && proven > 1 ? "doubt" : parts.length > 1 ? "coincidence" : "data";
  if (!isUnbroken) return parts.length > 1 && lackedKey ? "doubt" : parts.length > 1 ? "coincidence" : "data";
  if (proven > (lackedKey ? 0 : 1)) return "unnamed-total";
  if (proven > 0 || lackedKey === "day") return "doubt";
  return lackedKey === "date" ? "coincidence" : "data";
}

/** Sets aside the rows that add up others, so that no figure counts twice. `totalRow` is a last one that does not agree. */
export function withoutTotals(all: GridRow[], located: Located, sources: readonly Source[], terms: SheetTerms) {
  const { kind, subtotals } = terms.layout;
  const verdicts = new Map<GridRow, Verdict>();
  const suspects = suspectedTotals(all, located, sources, terms);
  for (const alike of Map.groupBy(suspects, ({ shape }) => shape).values()) {
    const pattern = {
      proven: alike.filter(({ parts }) => parts.length > 1).length,
      isUnbroken: alike.every(({ parts }) => parts.length > 0),
    };
    for (const suspect of alike) {
      const found = (suspect.label ? labelledVerdict : unlabelledVerdict)(suspect, pattern);
      // Beside one pay's figures, an employee's “Total” or “YTD” may be the very balance that is wanted.
      const mayBeWanted =
        kind === "opening-balances" && suspect.hasEmployee && !sources.some(({ key }) => key === "total");
      const verdict = found === "wrong-total" && mayBeWanted ? "doubt" : found;
      const isOpen = verdict === "doubt" || (verdict === "unnamed-total" && suspect.hasEmployee);
      const isKept = subtotals === "keep" && (isOpen || verdict === "coincidence");
      const isSkipped = subtotals === "skip" && (isOpen || (verdict === "coincidence" && !suspect.isAlone));
      verdicts.set(suspect.row, isKept ? "data" : isSkipped ? "unnamed-total" : verdict);
    }
  }
  const judged = (verdict: Verdict): GridRow[] =>
    suspects.flatMap(({ row }) => (verdicts.get(row) === verdict ? row : []));
  if (judged("doubt").length > 0) {
    throw new Refusal(
      "ambiguous",
      t(
        "These lines may be totals of other lines, which would then count twice: {{lines}}. Say whether to skip or keep them.",
        {
          lines: listedLines(judged("doubt")),
        },
      ),
      "subtotals",
    );
  }
  const rows = all.filter((row) => ["data", "coincidence"].includes(verdicts.get(row) ?? "data"));
  const last = suspects.at(-1);
  const isGrandTotal = last && verdicts.get(last.row) === "wrong-total" && last.row.line > (rows.at(-1)?.line ?? 0);
  const totalRow = isGrandTotal && !last.hasEmployee ? last.row : undefined;
  const [wrong, unnamed, coincidences] = [
    judged("wrong-total").filter((row) => row !== totalRow),
    judged("unnamed-total"),
    judged("coincidence"),
  ];
  const warnings = [
    wrong.length > 0 &&
      t("These lines are totals and were left out, but the rows beside them add up to something else: {{lines}}.", {
        lines: listedLines(wrong),
      }),
    unnamed.length > 0 &&
      t("These lines were taken for totals of other lines, and left out: {{lines}}.", { lines: listedLines(unnamed) }),
    coincidences.length > 0 &&
      t("These lines look like totals, but were imported: {{lines}}. Check that nothing counts twice.", {
        lines: listedLines(coincidences),
      }),
  ].filter((warning) => warning !== false);
  return { rows, totalRow, warnings };
}
