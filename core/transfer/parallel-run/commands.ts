import { z } from "zod";
import { runHeading } from "../../outputs/reports/headings.ts";
import { personColumns } from "../../outputs/reports/selection.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command } from "../../platform/commands/command.ts";
import { REPORT_FORMATS, renderReport } from "../../platform/documents/render.ts";
import type { Report } from "../../platform/documents/report.ts";
import { column, textColumn } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readPayments } from "../../processing/payments/payments.ts";
import type { Run } from "../../processing/payments/run.ts";
import { calculatedRun, codeNamer, runName, snapshotOf, unpostedRun } from "../../processing/payments/run.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import * as field from "../../values/fields.ts";
import { cents, sumOf } from "../../values/money.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { base64File } from "../imports/request.ts";
import { personFinder } from "../imports/timesheet/people.ts";
import type { Compared } from "./causes.ts";
import { likelyCause } from "./causes.ts";
import { ourAmount } from "./figures.ts";
import { readRegister } from "./register.ts";

const request = z.strictObject({
  base64: base64File,
  /** By default the calculated run, or else the last posted. */
  run: runName.optional(),
});

function runToCompare(store: Store, name: string | undefined): Run {
  return calculatedRun(store, name ?? unpostedRun(store)?.name);
}

/** A run against another system's register, employee by employee. A difference is ours less theirs. */
function compareRun({ store }: Context, { base64, run: name }: z.output<typeof request>) {
  const run = runToCompare(store, name);
  const { figures, rows, ignored } = readRegister(store, base64);
  const employees = readEmployees(store);
  const find = personFinder(employees, []);
  const linesOf = new Map(readPayments(store, run.id).map(({ employeeId, lines }) => [employeeId, lines]));
  const nameOf = codeNamer(snapshotOf(store, run).codeNames);
  const theirs = Map.groupBy(rows, ({ who }): Employee | string => {
    // A name is often written otherwise in another system, so the number comes first.
    const match = [
      find({ ...who, name: who.number ? "" : who.name }),
      find({ ...who, name: who.name || who.number }),
    ].find((each) => "employee" in each);
    return (match && "employee" in match && match.employee) || who.key;
  });
  const people = [
    ...employees.filter((each) => linesOf.has(each.id) || theirs.has(each)),
    ...[...theirs.keys()].filter((each) => typeof each === "string"),
  ];
  const byPerson = people.map((person) => {
    const own = theirs.get(person) ?? [];
    const employee = typeof person === "string" ? undefined : person;
    const lines = linesOf.get(employee?.id ?? 0);
    const differing = figures
      .map((figure, index) => ({
        figure,
        ours: ourAmount(figure, lines ?? []),
        theirs: sumOf(own, ({ amounts }) => amounts[index] ?? 0),
      }))
      .filter((each) => each.ours !== each.theirs);
    const causeOf = (compared: Compared): string => {
      if (!employee) return t("No employee here has this number or name.");
      if (!lines) return t("They are not paid in our run.");
      return own.length === 0
        ? t("They are not in the other register.")
        : likelyCause(compared, { employee, lines, differing, nameOf });
    };
    return differing.map((compared) => ({
      employee: employee?.number ?? (own[0]?.who.number || own[0]?.who.name || ""),
      name: employee ? listedName(employee) : (own[0]?.who.name ?? ""),
      figure: compared.figure.name,
      ours: compared.ours,
      theirs: compared.theirs,
      difference: cents(compared.ours - compared.theirs),
      cause: causeOf(compared),
    }));
  });
  return {
    run: run.name,
    differences: byPerson.flat(),
    notes: [
      t("People compared: {{count}}. The same to the cent: {{same}}. Figures: {{figures}}.", {
        count: people.length,
        same: byPerson.filter((own) => own.length === 0).length,
        figures: figures.map((figure) => figure.name).join(", "),
      }),
      ...(ignored.length > 0 ? [t("These columns were not compared: {{names}}.", { names: ignored.join(", ") })] : []),
    ],
  };
}

export const parallelRunCommands = {
  "runs.compare": command({ input: request, privilege: "pay.view", effect: "read", handle: compareRun }),
  "runs.compareReport": command({
    input: request.extend({ format: field.oneOf(REPORT_FORMATS).default("pdf") }),
    privilege: "pay.view",
    effect: "output",
    handle(context, { format, ...input }) {
      const { run: name, differences, notes } = compareRun(context, input);
      const run = calculatedRun(context.store, name);
      context.record({ subject: `parallel run ${name}` });
      const columns = [
        ...personColumns(),
        textColumn("figure", t("Figure")),
        column("ours", t("Ours")),
        column("theirs", t("Theirs")),
        column("difference", t("Difference")),
        textColumn("cause", t("Likely cause")),
      ];
      const report: Report = {
        ...runHeading(t("Parallel run"), run, snapshotOf(context.store, run)),
        landscape: true,
        tables: [{ columns, rows: differences }],
        notes,
      };
      return { report, format };
    },
    finish: ({ report, format }, progress) => renderReport(report, format, progress),
  }),
};
