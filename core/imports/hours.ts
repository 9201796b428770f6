import { createHash } from "node:crypto";
import { readCodes } from "../codes/codes.ts";
import type { Context } from "../commands/command.ts";
import { readEmployees } from "../employees/records.ts";
import { addKeyedLine, keyedLineSchema, readLineChecker } from "../hours/keyed-lines.ts";
import type { KeyedLine } from "../pay/terms.ts";
import { yearOf } from "../values/dates.ts";
import { validated } from "../values/fields.ts";
import { Refusal, refuseProblems } from "../values/refusal.ts";
import { fold } from "../values/text.ts";
import { t } from "../values/translate.ts";
import type { ConventionChoices } from "./conventions.ts";
import { employeeFinder } from "./employee-finder.ts";
import { forEachRow, type ImportSummary, type Layout } from "./rows.ts";
import type { ColumnSpec } from "./sheet.ts";

const COLUMNS = {
  employee: {
    title: "Employee",
    aliases: "Number, Employee number, Employee no, Employee ID, No, ID, Employé, Numéro, Matricule, Numéro d'employé",
  },
  code: {
    title: "Earning",
    aliases: "Earnings, Earning code, Code, Pay code, Gain, Gains, Code de gain, Rémunération",
  },
  hours: { title: "Hours", aliases: "Hrs, Heures", kind: "number" },
  rate: { title: "Rate", aliases: "Hourly rate, Taux, Taux horaire", kind: "number" },
  amount: { title: "Amount", aliases: "Montant", kind: "number" },
  workedOn: { title: "Date", aliases: "Work date, Date worked, Jour", kind: "date" },
  department: { title: "Department", aliases: "Dept, Département, Service" },
  glAccount: { title: "GL account", aliases: "GL, GL code, Compte GL" },
  job: { title: "Job", aliases: "Job code, Projet, Chantier" },
} satisfies Record<string, ColumnSpec>;

const LAYOUT: Layout<keyof typeof COLUMNS> = {
  columns: COLUMNS,
  required: ["employee"],
  columnOfField: (field) => field,
};

type ImportedLine = { employeeId: number; line: KeyedLine };

function readLines(context: Context, content: string, choices: ConventionChoices) {
  const { earnings } = readCodes(context.store);
  const byName = new Map([...earnings.values()].map(({ code, name }) => [fold(name), code]));
  const finder = employeeFinder(readEmployees(context.store));
  const lineProblems = readLineChecker(context.store);
  const lines: ImportedLine[] = [];
  const outcome = forEachRow(content, LAYOUT, choices, (row, index, count) => {
    context.progress(index, count);
    const number = row.text("employee");
    if (!number) throw new Refusal("invalid", t("Fill this in."), "employee");
    const employee = finder.exactly(number) ?? finder.loosely(number);
    if (!employee)
      throw new Refusal("invalid", t("There is no employee {{number}}.", { number: number.slice(0, 60) }), "employee");

    const [hours, rate, amount] = [row.hours("hours"), row.number("rate"), row.amount("amount")];
    const named = row.text("code") ?? (amount ? "" : "REG");
    const line = validated(keyedLineSchema, {
      code: earnings.has(named.toUpperCase()) ? named : (byName.get(fold(named)) ?? named),
      hours,
      // Beside hours, a zero is how many exports leave the rate and the amount to the payroll.
      rate: rate === "0" ? undefined : rate,
      amount: amount === 0 && hours !== undefined && hours !== "0" ? undefined : amount,
      workedOn: row.date("workedOn", yearOf(context.today) + 2),
      department: row.text("department"),
      glAccount: row.text("glAccount"),
      job: row.text("job"),
    });
    refuseProblems(lineProblems(employee, line));
    lines.push({ employeeId: employee.id, line });
  });
  return { ...outcome, lines };
}

export interface HoursChoices extends ConventionChoices {
  fileName: string;
  /** Drops what is already keyed for the same employees and earnings. */
  replace: boolean;
}

export function importHours(context: Context, content: string, choices: HoursChoices): ImportSummary {
  const { store, record } = context;
  const { rows, warnings, lines } = readLines(context, content, choices);

  // Of the lines and not the bytes, so that the same hours saved another way are still known.
  const digest = createHash("sha256")
    .update(
      lines
        .map((line) => JSON.stringify(line))
        .sort()
        .join(),
    )
    .digest("hex");
  const sameFile = "importId IN (SELECT id FROM imports WHERE digest = ?)";
  let changed = store.run(`DELETE FROM keyedLines WHERE runId IS NULL AND ${sameFile}`, digest);
  if (changed > 0)
    warnings.push(t("These hours had already been imported for this pay. They were replaced, not added twice."));
  else if (lines.some(({ line }) => line.workedOn) && store.get(`SELECT 1 FROM keyedLines WHERE ${sameFile}`, digest)) {
    warnings.push(t("The same dated hours were paid in an earlier run. Check that this is the right file."));
  }

  const sameEarning = "FROM keyedLines WHERE runId IS NULL AND employeeId = ? AND code = ?";
  const overlaps = lines.filter(({ employeeId, line }) => store.get(`SELECT 1 ${sameEarning}`, employeeId, line.code));
  if (choices.replace)
    for (const { employeeId, line } of overlaps) changed += store.run(`DELETE ${sameEarning}`, employeeId, line.code);
  else if (overlaps.length > 0) {
    warnings.push(
      t("Lines added to others of the same earning that were already keyed: {{count}}.", { count: overlaps.length }),
    );
  }

  const importId = store.insert("imports", { kind: "hours", fileName: choices.fileName, digest });
  for (const { employeeId, line } of lines) addKeyedLine(store, employeeId, line, importId);
  record({ subject: "hours", after: { fileName: choices.fileName, added: lines.length, replaced: changed } });
  return { rows, added: lines.length, changed, unchanged: 0, overlapping: overlaps.length, warnings };
}
