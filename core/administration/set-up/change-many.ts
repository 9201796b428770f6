import { z } from "zod";
import { payRateOn } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { listEmployees } from "../../records/employees/list.ts";
import { naming } from "../../records/employees/naming.ts";
import { detailsOf, readEmployees } from "../../records/employees/records.ts";
import { type Employee, employeeSchema } from "../../records/employees/schema.ts";
import { type EmployeeSetUp, readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { inForceOn } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { Decimal, formatAmount, toCents, toDollars } from "../../values/money.ts";
import { formatRate } from "../../values/numbers.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { saveEmployee } from "./save-employee.ts";

const FIELDS = [
  "department",
  "position",
  "status",
  "language",
  "message",
  "payrollAccount",
  "glAccount",
  "compensationClass",
  "hoursPerPay",
  "fullTimePercent",
] as const;
const NULL_IF_BLANK: string[] = ["payrollAccount", "compensationClass", "hoursPerPay"];

const change = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("field"), field: field.oneOf(FIELDS), value: field.orNull(z.string().max(200)) }),
  z.strictObject({
    kind: z.literal("raise"),
    code: field.payCode,
    how: field.oneOf(["percent", "add", "set"]),
    figure: field.decimal("-99999999", "99999999"),
    from: field.date,
  }),
  z.strictObject({
    kind: z.literal("give-deduction"),
    code: field.payCode,
    group: field.orNull(field.requiredText(40)),
  }),
  z.strictObject({
    kind: z.literal("give-accumulator"),
    code: field.payCode,
    rate: field.orNull(field.rate),
    pay: field.orNull(field.oneOf(["never", "always", "this-time"])),
  }),
  z.strictObject({ kind: z.literal("remove"), code: field.payCode }),
]);

/** A change for many employees: those who are named, or else a group, or else everyone who has not been terminated. */
export const changeManySchema = z.strictObject({
  employeeIds: field.list(field.id, 20_000),
  groupId: field.orNull(field.id),
  change,
});

type Change = z.output<typeof change>;

/** The fields to replace, and how the change reads. */
type Edit = { details: object; before: string; after: string } | undefined;

const replaced = <Item extends { code: string }>(items: Item[], code: string, changes: object): object[] =>
  items.some((item) => item.code === code)
    ? items.map((item) => (item.code === code ? { ...item, ...changes } : item))
    : [...items, { code, ...changes }];

/** Raises one employee's rate. Someone linked to the earnings table is raised through the table instead. */
function raise(
  { earnings }: Employee,
  { code, how, figure, from }: Extract<Change, { kind: "raise" }>,
  { codes }: EmployeeSetUp,
): Edit {
  const own = earnings.find((earning) => earning.code === code);
  if (!own || (inForceOn(own.changes, from) ?? own).cell) return undefined;
  // A change on the same day is replaced, so doing this twice raises nobody twice.
  const earlier: EmployeeEarning = { ...own, changes: own.changes.filter((each) => each.from !== from) };
  const { amount, rate } = payRateOn(codes.scales, earlier, from);
  if (amount === null && rate === null) return undefined;
  const was = rate === null ? toDollars(amount ?? 0) : new Decimal(rate);
  const now =
    how === "set"
      ? new Decimal(figure)
      : how === "add"
        ? was.plus(figure)
        : was.plus(was.times(figure).div(100)).toDecimalPlaces(2);
  const next = codes.earnings.get(code)?.type === "salary" ? { amount: toCents(now) } : { rate: now.toFixed() };
  const shown = (value: Decimal): string =>
    "amount" in next ? formatAmount(toCents(value)) : formatRate(value.toFixed());
  return {
    details: { earnings: replaced(earnings, code, { changes: [...earlier.changes, { from, ...next }] }) },
    before: shown(was),
    after: shown(now),
  };
}

function editOf(employee: Employee, wanted: Change, setUp: EmployeeSetUp): Edit {
  const { earnings, deductions, accumulators } = employee;
  if (wanted.kind === "field") {
    const value = wanted.value || (NULL_IF_BLANK.includes(wanted.field) ? null : "");
    return { details: { [wanted.field]: value }, before: employee[wanted.field] ?? "", after: value ?? "" };
  }
  if (wanted.kind === "raise") return raise(employee, wanted, setUp);
  const { code } = wanted;
  const described = (...parts: (string | null)[]): string => [code, ...parts].filter(Boolean).join(" · ");
  if (wanted.kind === "give-deduction") {
    const own = deductions.find((each) => each.code === code);
    return {
      details: { deductions: replaced(deductions, code, { group: wanted.group }) },
      before: own ? described(own.group) : "",
      after: described(wanted.group),
    };
  }
  if (wanted.kind === "give-accumulator") {
    const own = accumulators.find((each) => each.code === code);
    const now = { rate: wanted.rate ?? own?.rate ?? null, pay: wanted.pay ?? own?.pay ?? "never" };
    const paid = { never: null, always: t("paid every time"), "this-time": t("paid this time") };
    return {
      details: { accumulators: replaced(accumulators, code, now) },
      before: own ? described(own.rate, paid[own.pay]) : "",
      after: described(now.rate, paid[now.pay]),
    };
  }
  const without = <Item extends { code: string }>(items: Item[]): Item[] => items.filter((item) => item.code !== code);
  return {
    details: { earnings: without(earnings), deductions: without(deductions), accumulators: without(accumulators) },
    before: code,
    after: "",
  };
}

/** Changes all of the chosen employees or none, and lists those whom it changes. */
export function changeMany(
  context: Context,
  { employeeIds, groupId, change: wanted }: z.output<typeof changeManySchema>,
) {
  const setUp = readEmployeeSetUp(context);
  const ids =
    employeeIds.length > 0
      ? employeeIds
      : listEmployees(context, { groupId }).flatMap(({ id, status }) => (groupId || status !== "terminated" ? id : []));
  const employees = readEmployees(context.store, ids);
  const changed = employees.flatMap((employee, index) =>
    naming(employee, () => {
      context.progress(index, employees.length);
      const edit = editOf(employee, wanted, setUp);
      const input = edit && field.validated(employeeSchema, { ...detailsOf(employee), ...edit.details });
      if (!edit || !input || JSON.stringify(input) === JSON.stringify(employeeSchema.parse(detailsOf(employee))))
        return [];
      saveEmployee(context, setUp, input, employee);
      return {
        employeeId: employee.id,
        number: employee.number,
        name: listedName(employee),
        before: edit.before,
        after: edit.after,
      };
    }),
  );
  return { changed, unchanged: employees.length - changed.length };
}
