import type { Store } from "../../platform/store/store.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Employee } from "./schema.ts";

/** Warns that one person may be on the payroll twice. It gives the other's number only, which any user may know. */
export const sameSinWarning = ({ number }: Pick<Employee, "number">): Warning => ({
  kind: "same-sin",
  message: t(
    "Employee {{number}} has the same SIN, so one person may be paid twice. Correct the SIN, or keep one record.",
    { number },
  ),
});

/** Warns of a SIN that someone else has, if it is new on this record. */
export function doubleWarnings(store: Store, { id, sin }: Employee, before: Employee | undefined): Warning[] {
  const other =
    sin &&
    sin !== before?.sin &&
    store.get<Employee>("SELECT number FROM employees WHERE sin = ? AND id <> ?", sin, id);
  return other ? [sameSinWarning(other)] : [];
}

/** Finds, for any of these employees, another of them with the same SIN. */
export function sinSharerAmong<Person extends Pick<Employee, "id" | "sin">>(
  employees: readonly Person[],
): (employee: Employee) => Person | undefined {
  const bySin = Map.groupBy(employees, ({ sin }) => sin);
  return ({ id, sin }) => (sin ? bySin.get(sin)?.find((other) => other.id !== id) : undefined);
}
