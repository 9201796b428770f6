import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { EditionFile } from "../../calculation/statutory/edition.ts";
import { indexedQuebecTax } from "../../calculation/statutory/quebec-indexing.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { Decimal, ratio, ratioAsPercent, toCents } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readCompany } from "../company/company.ts";
import type { KnownEdition } from "./editions.ts";
import { knownEditions, typedRatesOf } from "./editions.ts";
import { completeRates } from "./install.ts";

/** Past rates run from about half a percent to six and a half. Anything far outside is a slip, such as 0.0205. */
const [LEAST_PERCENT, MOST_PERCENT] = [0.2, 12];

export const indexationSchema = z.strictObject({
  year: field.year,
  indexation: field.matching(
    /^\d{1,2}(\.\d{1,4})?$/,
    () => t("Enter the rate as a percent, such as 2.05."),
    (text) => text.replace(/[\s%]/g, "").replace(",", "."),
  ),
});
type Indexation = z.output<typeof indexationSchema>;
type Figures = NonNullable<EditionFile["quebecTax"]>;

const lastEditionOf = (store: Store, year: number): KnownEdition | undefined =>
  knownEditions(store)
    .filter(({ firstDay }) => yearOf(firstDay) === year)
    .sort((a, b) => a.firstDay.localeCompare(b.firstDay))
    .at(-1);

function figuresFrom(store: Store, { year, indexation }: Indexation): { before: Figures; after: Figures } {
  const percent = new Decimal(indexation);
  refuseProblems(
    problemIf(
      percent.lt(LEAST_PERCENT) || percent.gt(MOST_PERCENT) || percent.decimalPlaces() > 2,
      "indexation",
      t("Enter a percent from 0.2 to 12, with up to two decimals. For 2026 it was 2.05."),
    ),
  );
  const before = lastEditionOf(store, year - 1)?.file.quebecTax;
  if (!before)
    throw new Refusal(
      "not-found",
      t("There is no Quebec income tax for {{year}} to start from.", { year: year - 1 }),
      "year",
    );
  return { before, after: indexedQuebecTax(before, indexation) };
}

const indexedAmounts = ({ brackets, basicAmount, workersDeduction }: Figures): [name: string, dollars: string][] => [
  ...brackets
    .slice(1)
    .map(({ from, rate }): [string, string] => [
      t("Income taxed at {{percent}}% starts at", { percent: withDecimalMark(ratioAsPercent(ratio(rate))) }),
      from,
    ]),
  [t("Basic personal amount"), basicAmount],
  [t("Most deduction for workers"), workersDeduction.max],
];

/** The amounts that an indexation rate gives, beside last year's, for checking against the guide. */
export function previewIndexation(store: Store, input: Indexation): { name: string; before: Cents; amount: Cents }[] {
  const { before, after } = figuresFrom(store, input);
  const lastYears = indexedAmounts(before);
  return indexedAmounts(after).map(([name, dollars], index) => ({
    name,
    before: toCents(lastYears[index]?.[1] ?? "0"),
    amount: toCents(dollars),
  }));
}

export function indexQuebecTax(context: Context, input: Indexation): ReturnType<typeof previewIndexation> {
  const { store } = context;
  const { year, indexation } = input;
  const { after } = figuresFrom(store, input);
  const published = lastEditionOf(store, year)?.given.quebecTax;
  if (published && !isDeepStrictEqual(indexedAmounts(published), indexedAmounts(after)))
    throw new Refusal(
      "conflict",
      t("Quebec's income tax for {{year}} is already on hand, and this rate does not give it. Check the year.", {
        year,
      }),
      "year",
    );
  if (!published) {
    const { source, assessableMaximum = {} } = typedRatesOf(store, year) ?? {};
    const indexed = t("Quebec's indexation rate of {{percent}}%", { percent: withDecimalMark(indexation) });
    const others = Object.keys(assessableMaximum).length > 0 && source ? source.split(" · ").slice(0, 1) : [];
    completeRates(context, {
      year,
      source: [...others, indexed].join(" · "),
      quebecTax: after,
      assessableMaximum,
      confirmed: false,
    });
  }
  return previewIndexation(store, input);
}

/** The year whose Quebec income tax has to be typed in, if this payroll pays anyone there. */
export function quebecYearToIndex(store: Store): { year: number; isEntered: boolean } | null {
  const edition = knownEditions(store).findLast(({ given }) => given.quebecTax === null);
  const isInQuebec =
    readCompany(store).province === "QC" ||
    store.exists(`SELECT 1 FROM employees WHERE province = 'QC' OR instr(moves, '"QC"')`);
  return edition && isInQuebec ? { year: yearOf(edition.firstDay), isEntered: edition.file.quebecTax !== null } : null;
}
