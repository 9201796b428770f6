import { isDeepStrictEqual } from "node:util";
import { saveEmployee } from "../../../administration/set-up/save-employee.ts";
import { usualPlan } from "../../../processing/runs/set-up.ts";
import { earningsTable } from "../../../records/company/earnings-table.ts";
import { glLayout } from "../../../records/company/gl-layout.ts";
import { employeeClasses } from "../../../records/employees/classes.ts";
import { detailsOf } from "../../../records/employees/records.ts";
import type { Employee, EmployeeDetails } from "../../../records/employees/schema.ts";
import { employeeSchema } from "../../../records/employees/schema.ts";
import { readEmployeeSetUp, withDefaults } from "../../../records/employees/set-up.ts";
import { validated } from "../../../values/fields.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { CODE_KINDS } from "../layout.ts";
import type { Row } from "../rows.ts";
import { placing, refuseCell } from "../rows.ts";
import { differences } from "./described.ts";
import { withEmployeeCodes } from "./employee-codes.ts";
import type { Pass } from "./part.ts";
import { recordForUndo, repeatGuard } from "./part.ts";
import type { Circumstances } from "./personal.ts";
import { withPersonal } from "./personal.ts";

/** The field behind each path that a refusal of an employee can name. */
const KEYS: [path: RegExp, keys: string[]][] = [
  [/^number/, ["number"]],
  [/^(surname|givenName)/, ["name"]],
  [/^earnings.*distribution/, ["splitAccounts"]],
  [/^hoursPerPay/, ["hoursPerWeek"]],
  [/^earnings.*amount$/, ["salary", "annualSalary"]],
  [/^earnings.*rate$/, ["hourlyRate"]],
  [/^earnings.*cell$/, ["tableRow", "tableColumn"]],
  [/^earnings.*hours$/, ["usualHours"]],
  [/^deductions.*parameters\.deduction$/, ["deductionRate"]],
  [/^deductions.*parameters\.benefit$/, ["benefitRate"]],
  [/^deductions.*deduction$/, ["deductionAmount"]],
  [/^deductions.*benefit$/, ["benefitAmount"]],
  [/^deductions.*glAccount$/, ["benefitAccount"]],
  [/^accumulators.*rate$/, ["accumulatorRate"]],
  [/^accumulators.*pay$/, ["payOut"]],
  [/^tax\.elections/, ["cpt30Date"]],
  [/^tax\.federalClaim/, ["federalClaim"]],
  [/^tax\.provincialClaim/, ["provincialClaim", "quebecClaim"]],
];

function keyOfPath(row: Row, { sources }: Pass, path: string): string {
  const own = sources.find(({ field }) => field.path === path)?.key;
  const listed = KEYS.find(([pattern]) => pattern.test(path))?.[1].find((key) => row.value(key) !== undefined);
  return own ?? listed ?? path.split(".").at(-1) ?? "";
}

/** What a new employee starts with: the company's defaults, and those of a class. */
function newcomer(row: Row, { pass, setUp }: Circumstances): EmployeeDetails {
  const wanted = row.text("class");
  const chosen = wanted
    ? employeeClasses.list(pass.context.store).find(({ name }) => fold(name) === fold(wanted))
    : undefined;
  if (wanted && !chosen && fold(wanted) !== "default") refuseCell(row, "class", t("There is no such class."));
  const { id: _id, name: _name, version: _version, ...defaults } = chosen ?? {};
  return {
    ...withDefaults(employeeSchema.parse({ number: "0", surname: "-", ...defaults }), setUp),
    number: row.text("number") ?? "",
    surname: "",
  };
}

/** Adds and changes employees' records. It comes before the other parts, which need the record as it leaves it. */
export function detailsPart(pass: Pass): (row: Row, existing: Employee | undefined) => Employee {
  const { context, layout } = pass;
  const { store } = context;
  const setUp = readEmployeeSetUp(context);
  const circumstances = {
    pass,
    setUp,
    glLayout: glLayout.read(store),
    table: earningsTable.read(store),
    next: usualPlan(store, "normal"),
  };
  const isPersonal = layout.kind === "employees" || layout.kind === "mixed";
  const refuseRepeat = repeatGuard();
  return (row, existing) => {
    if (layout.kind !== "mixed" && layout.kind !== "opening-balances") {
      const number = (existing?.number ?? row.text("number") ?? "").toLowerCase();
      const about = layout.kind === "employees" ? [] : [...CODE_KINDS, "effective"].map((key) => row.text(key));
      refuseRepeat(row, [number, ...about].join(), "number");
    }
    const before = existing ? detailsOf(existing) : newcomer(row, circumstances);
    return placing(
      row,
      (path) => keyOfPath(row, pass, path),
      () => {
        const draft = withEmployeeCodes(
          row,
          isPersonal ? withPersonal(row, before, circumstances) : before,
          circumstances,
        );
        const input = validated(employeeSchema, draft);
        if (existing && isDeepStrictEqual(input, before)) return existing;
        const saved = saveEmployee(context, setUp, input, existing);
        recordForUndo(pass, saved.id, "details", existing ? before : null, detailsOf(saved));
        pass.count(row.line, existing ? "changed" : "added");
        pass.show(row.line, saved, () => {
          const changes = differences(before, saved, circumstances);
          return existing
            ? changes
            : [[t("New employee"), "", changes.map(([what, , value]) => `${what}: ${value}`).join("; ")]];
        });
        return saved;
      },
    );
  };
}
