import { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import { writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import type { Company } from "../../records/company/company.ts";
import { readCompany } from "../../records/company/company.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { nextPeriod } from "../payments/calendar.ts";
import type { Frequencies, PerPayFigure } from "./per-pay-figures.ts";
import { codeFigures, companyFigures, employeeFigures } from "./per-pay-figures.ts";

/** The figures as they stood when the pay frequency changed. One that is still the same has not been converted. */
export const unconvertedFigures = storedSetting("unconverted", {
  figures: z.record(z.string(), z.strictObject({ figure: z.string(), periods: z.int() })).default({}),
});

/** A figure, with the record that holds it. Converting it changes that record in memory only. */
export interface HeldFigure extends PerPayFigure {
  id: string;
  holder: Company | StoredCode | Employee;
  employee: Employee | undefined;
}

function everyFigure(store: Store): HeldFigure[] {
  const [company, codes, firstDay] = [readCompany(store), readCodes(store), nextPeriod(store).periodStart];
  const heldBy = (
    name: string,
    holder: HeldFigure["holder"],
    figures: PerPayFigure[],
    employee?: Employee,
  ): HeldFigure[] => figures.map((figure) => ({ ...figure, id: `${name} ${figure.key}`, holder, employee }));
  return [
    ...heldBy("company", company, companyFigures(company)),
    ...listCodes(store).flatMap((code) => (code.retired ? [] : heldBy(`code ${code.code}`, code, codeFigures(code)))),
    ...readEmployees(store).flatMap((each) =>
      heldBy(`employee ${each.id}`, each, employeeFigures(codes, each, firstDay), each),
    ),
  ];
}

/** Notes every figure as being for the frequency that is ending. One that an earlier change left still goes by that. */
export function noteFrequencyChange(store: Store, periodsBefore: number): void {
  const { figures: earlier, version } = unconvertedFigures.read(store);
  const figures = everyFigure(store).map(({ id, figure }) => [
    id,
    earlier[id]?.figure === figure ? earlier[id] : { figure, periods: periodsBefore },
  ]);
  const changed = { figures: Object.fromEntries(figures), version };
  writeSetting(store, unconvertedFigures.name, changed);
}

/** The figures that are still as they were for an earlier frequency. */
export function readUnconverted(store: Store): (HeldFigure & { frequencies: Frequencies })[] {
  const { figures } = unconvertedFigures.read(store);
  if (Object.keys(figures).length === 0) return [];
  const periods = usualPeriodsPerYear(readCompany(store).frequency);
  return everyFigure(store).flatMap((each) => {
    const noted = figures[each.id];
    return noted?.figure === each.figure && noted.periods !== periods
      ? { ...each, frequencies: [noted.periods, periods] as Frequencies }
      : [];
  });
}

/** One warning for some figures that have not been converted. */
export function unconvertedWarnings(figures: ReturnType<typeof readUnconverted> = []): Warning[] {
  if (figures.length === 0) return [];
  const described = figures.map(({ label, figure, converted, frequencies }) => {
    const now = converted(frequencies);
    const values = { label, figure: withDecimalMark(figure), now: withDecimalMark(now ?? "") };
    return now ? t("{{label}} {{figure}} (would be {{now}})", values) : `${label} ${values.figure}`;
  });
  const message = t("Not converted to the new pay frequency: {{figures}}. Convert or keep each under Company.", {
    figures: described.join("; "),
  });
  return [{ kind: "unconverted", message }];
}
