import type { Change } from "../../platform/commands/command.ts";
import type { Run } from "../../processing/payments/run.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { formatDate } from "../../values/dates.ts";
import type { Problem } from "../../values/refusal.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold, listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { employeeFinder } from "./employee-finder.ts";
import {
  accumulatorFields,
  deductionFields,
  eiHistoryFields,
  lineFields,
  overrideFields,
  payRateFields,
} from "./fields/pay.ts";
import { personalFields } from "./fields/personal.ts";
import { balanceField, totalFields } from "./fields/totals.ts";
import { beginImport, lastLoadOf } from "./history.ts";
import { detailsPart } from "./parts/details.ts";
import { eiHistoryPart } from "./parts/ei-history.ts";
import { linesPart } from "./parts/lines.ts";
import { hasMessages, overridesPart } from "./parts/overrides.ts";
import type { Counts, Part, Pass, ShownChange } from "./parts/part.ts";
import { digestOf, usesAny } from "./parts/part.ts";
import { surnameIn } from "./parts/personal.ts";
import { totalsPart } from "./parts/totals.ts";
import type { ReadRow, Row } from "./rows.ts";
import { refuseCell, rowViewer } from "./rows.ts";

/** What stays the same from one try to the next. */
export interface PassTerms
  extends Pick<Pass, "context" | "layout" | "catalogue" | "sources" | "fileName" | "date" | "again"> {
  profile: string;
  employees: Employee[];
}

export interface PassResult extends Counts {
  importId: number;
  unchanged: number;
  run: Run | undefined;
  warnings: string[];
  changes: ShownChange[];
  /** The problems, by line. If there are any, what the try has written must be undone. */
  problems: Map<number, Problem[]>;
  recorded: Change[];
}

const MOST_SHOWN = 1000;

function partsFor(pass: Pass): Part[] {
  const hasTotals = usesAny(pass, totalFields(), balanceField());
  if (hasTotals && usesAny(pass, eiHistoryFields()))
    throw new Refusal("invalid", t("Import the EI history and the balances from separate files."));
  return [
    ...(usesAny(pass, lineFields()) ? [linesPart(pass)] : []),
    ...(usesAny(pass, overrideFields()) || hasMessages(pass) ? [overridesPart(pass)] : []),
    ...(hasTotals ? [totalsPart(pass)] : []),
    ...(usesAny(pass, eiHistoryFields()) ? [eiHistoryPart(pass)] : []),
  ];
}

/** Finds each row's employee, and lets the row add or change their record. */
function employeeStep(pass: Pass, employees: Employee[]): (row: Row) => Employee {
  const { layout, sources } = pass;
  const finder = employeeFinder(employees);
  const saved = new Map<string, Employee>();
  const mayAdd = layout.kind === "employees" || sources.some(({ key }) => key === "surname" || key === "name");
  const changesRecords =
    layout.kind === "mixed"
      ? usesAny(
          pass,
          personalFields(customFields.read(pass.context.store).fields),
          payRateFields(),
          deductionFields(),
          accumulatorFields(),
          balanceField(),
        )
      : layout.kind !== "hours" &&
        layout.kind !== "ei-history" &&
        (layout.kind !== "opening-balances" || usesAny(pass, balanceField()));
  const details = changesRecords ? detailsPart(pass) : undefined;
  return (row) => {
    const number = row.text("number") ?? refuseCell(row, "number", t("Fill this in."));
    const isAlike = (near: Employee | undefined): Employee | undefined => {
      const surname = surnameIn(row);
      return near && (!surname || fold(surname) === fold(near.surname)) ? near : undefined;
    };
    const found = finder.exactly(number) ?? isAlike(finder.loosely(number));
    const key = (found?.number ?? number).toLowerCase();
    const existing = saved.get(key) ?? found;
    const employee = details && (existing || mayAdd) ? details(row, existing) : existing;
    if (!employee)
      return refuseCell(row, "number", t("There is no employee {{number}}.", { number: number.slice(0, 60) }));
    if (details) saved.set(key, employee);
    return employee;
  };
}

function repeatWarning({ context, sources, again }: Pass, digest: string): string | undefined {
  const earlier = lastLoadOf(context.store, digest);
  if (!earlier) return undefined;
  const values = {
    date: formatDate(earlier.at.slice(0, 10)),
    user: earlier.user,
    file: earlier.fileName || t("a file with no name"),
  };
  if (!again && sources.some(({ mode, key }) => mode === "add" && !Object.hasOwn(lineFields(), key))) {
    throw new Refusal(
      "ambiguous",
      t("{{user}} imported the same figures on {{date}}, from {{file}}. Say whether to add them again.", values),
      "again",
    );
  }
  return t("{{user}} imported the same figures on {{date}}, from {{file}}. Check that this is the right file.", values);
}

/** Tries to load these rows, and finds every one that cannot be. */
export function tryRows({ profile, employees, ...terms }: PassTerms, rows: readonly ReadRow[]): PassResult {
  const { store, progress } = terms.context;
  const [warnings, counted] = [new Set<string>(), new Set<number>()];
  const counts = { added: 0, changed: 0, overlapping: 0 };
  const [changes, recorded]: [ShownChange[], Change[]] = [[], []];
  const problems = new Map<number, Problem[]>();
  let isRepeatExplained = false;
  const pass: Pass = {
    ...terms,
    context: {
      ...terms.context,
      record: (change) => recorded.push(change),
      warn: ({ message }) => void warnings.add(message),
    },
    importId: beginImport(store, { kind: terms.layout.kind, profile, fileName: terms.fileName }),
    rowCount: rows.length,
    counts,
    count(line, as) {
      if (as && !counted.has(line)) counts[as] += 1;
      counted.add(line);
    },
    warn: (message) => void warnings.add(message),
    repeatIsExplained() {
      isRepeatExplained = true;
    },
    show(line, employee, described) {
      if (changes.length >= MOST_SHOWN) return;
      for (const [what, before, after] of described())
        changes.push({ line, employee: employee.number, name: listedName(employee), what, before, after });
    },
    reject: (line, problem) => void problems.set(line, [...(problems.get(line) ?? []), problem]),
  };

  const [parts, employeeOf, view] = [partsFor(pass), employeeStep(pass, employees), rowViewer(terms.sources)];
  for (const [index, read] of rows.entries()) {
    progress(index, 2 * rows.length);
    const row = view(read);
    try {
      const employee = employeeOf(row);
      for (const part of parts) part.take(row, employee);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code === "cancelled" || error.code === "ambiguous") throw error;
      problems.set(row.line, error.problems.length > 0 ? error.problems : [{ field: "", message: error.message }]);
    }
  }
  for (const part of parts) part.check?.();

  let run: Run | undefined;
  if (problems.size === 0) {
    const saved = parts.map((part) => part.save());
    const byKey = ({ values }: ReadRow): string[] =>
      terms.sources
        .flatMap(({ key, code }, index) => (values[index] === undefined ? [] : `${key} ${code} ${values[index]}`))
        .sort();
    const digest = saved.find((each) => each.digest)?.digest ?? digestOf(rows.map(byKey));
    const repeat = repeatWarning(pass, digest);
    if (repeat && !isRepeatExplained) warnings.add(repeat);
    run = saved.find((each) => each.run)?.run;
    store.update("imports", { digest, runId: run?.id ?? null }, { id: pass.importId });
  }
  changes.sort((a, b) => a.line - b.line);
  return {
    ...counts,
    importId: pass.importId,
    unchanged: rows.length - counted.size,
    run,
    warnings: [...warnings],
    changes,
    problems,
    recorded,
  };
}
