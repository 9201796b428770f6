import type { Heading } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { calculatedRun, postedRun, selectRuns, snapshotOf } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Choices } from "./definition.ts";
import { runHeading } from "./headings.ts";

/** The runs that a report goes by, oldest first. */
export interface Span {
  runs: Run[];
  /** The one run, when a single run was asked for. */
  only?: Run;
  /** It was chosen by pay dates, not by runs. */
  byDate?: boolean;
  heading(title: string): Heading;
}

type Period = Partial<Pick<Choices, "run" | "toRun" | "from" | "to" | "year">>;

const postedRuns = (store: Store, where: string, ...values: (string | number)[]): Run[] =>
  selectRuns(store, `status = 'posted' AND ${where} ORDER BY postedOrder`, ...values);

/** The run that was named, else the last posted in the year that was named, else the last posted. */
export function chosenRun(store: Store, { run, year }: Period): Run {
  if (run !== undefined || year === undefined) return calculatedRun(store, run);
  const last = postedRuns(store, "year = ? AND series = ''", year).at(-1);
  if (!last) throw new Refusal("not-found", t("No run has been posted in {{year}}.", { year }), "year");
  return last;
}

/** The runs that were chosen. Ranges and years include the adjustments and opening balances dated in them. */
export function spanOf(store: Store, period: Period): Span {
  const { run, toRun, year } = period;
  const ranged = (runs: Run[], subtitle: string, name: string, date: CalendarDate): Span => ({
    runs,
    heading: (title) => ({
      title,
      company: readCompany(store).name,
      subtitle,
      draft: false,
      date,
      fileStem: `${title} ${name}`,
    }),
  });
  if (toRun !== undefined && toRun !== run) {
    const last = postedRun(store, toRun);
    const first = postedRun(store, run ?? `${last.year}-1`);
    const order = "(SELECT postedOrder FROM runs WHERE id = ?)";
    const runs = postedRuns(store, `postedOrder BETWEEN ${order} AND ${order}`, first.id, last.id);
    const names = { first: first.name, last: last.name };
    if (runs.length === 0) throw new Refusal("invalid", t("Run {{last}} comes before run {{first}}.", names), "toRun");
    return ranged(runs, t("Runs {{first}} to {{last}}", names), `${first.name} ${last.name}`, last.payDate);
  }
  if (run === undefined && (period.from ?? period.to ?? year) !== undefined) {
    const inYear = year ?? (period.to ?? period.from)?.slice(0, 4);
    const [from, to] = [period.from ?? `${inYear}-01-01`, period.to ?? `${inYear}-12-31`] as [
      CalendarDate,
      CalendarDate,
    ];
    if (to < from) throw new Refusal("invalid", t("The range ends before it starts."), "to");
    const subtitle = t("Paid {{from}} to {{to}}", { from: formatDate(from), to: formatDate(to) });
    return {
      ...ranged(postedRuns(store, "payDate BETWEEN ? AND ?", from, to), subtitle, `${from} ${to}`, to),
      byDate: true,
    };
  }
  const only = calculatedRun(store, run);
  return { runs: [only], only, heading: (title) => runHeading(title, only, snapshotOf(store, only)) };
}
