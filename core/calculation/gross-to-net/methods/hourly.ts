import { t } from "../../../values/translate.ts";
import { bothOn, type DeductionMethod, method, parameter, RATES } from "./method.ts";

const MOST_HOURS = parameter("mostHours", () => t("Most hours that count"), "hours", "80");

/** The rows of method 88's table, which has eight. */
const STEPS = [1, 2, 3, 4, 5, 6, 7, 8].map((row) => {
  const example = (figure: number): string => (row <= 3 ? String(figure * row) : "0");
  return [
    parameter(`hours${row}`, () => t("Row {{row}}: under", { row }), "hours", example(45)),
    parameter(`deduction${row}`, () => t("Row {{row}}: employee", { row }), "amount", example(10)),
    parameter(`benefit${row}`, () => t("Row {{row}}: employer", { row }), "amount", example(15)),
  ] as const;
});

export const HOURLY_METHODS: DeductionMethod[] = [
  method(
    3,
    () => t("Rate for each hour"),
    () => t("The rate × the hours."),
    RATES,
    (given, { hours }) => bothOn(given, hours),
  ),
  method(
    40,
    () => t("Rate for each hour, to a maximum of hours"),
    () => t("The rate × the hours, counting no more than the maximum in a pay."),
    [...RATES, MOST_HOURS],
    (given, { hours }) => bothOn(given, hours.cappedBy(given.mostHours)),
  ),
  method(
    51,
    () => t("Rate for each hour or part of one"),
    () => t("The rate × the hours, rounded up to a whole hour."),
    RATES,
    (given, { hours }) => bothOn(given, hours.roundedUp()),
  ),
  method(
    88,
    () => t("Amounts from a table of hours"),
    () =>
      t(
        "The amounts of the first row whose hours are more than those worked. Past the last row, nothing more: what an earlier cheque of the period took stands.",
      ),
    STEPS.flat(),
    (given, { hours }) => {
      const row = STEPS.find(([under]) => given[under.key]?.exceeds(hours));
      return row ? { deduction: given[row[1].key], benefit: given[row[2].key] } : { isPastTable: true };
    },
  ),
];
