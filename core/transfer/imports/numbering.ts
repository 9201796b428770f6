import type { Store } from "../../platform/store/store.ts";
import { nextEmployeeNumber } from "../../records/employees/list.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { fold, listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { ReadRow } from "./rows.ts";
import { rowViewer } from "./rows.ts";
import type { Source } from "./source.ts";
import { nameSourceOf } from "./unnumbered.ts";

/**
 * Gives each row its number: that of the employee with its SIN, or else the next free one. A name that is on file proves
 * nothing either way, so its row is refused unless the SINs differ. Returns a warning that says what was done.
 */
export function numberRows(
  store: Store,
  sources: readonly Source[],
  rows: readonly ReadRow[],
  employees: readonly Employee[],
): string[] {
  const [view, index] = [rowViewer(sources), sources.findIndex(({ key }) => key === "number")];
  const nameKey = (name: string): string =>
    fold(name)
      .replace(/[\s,]+/g, " ")
      .trim();
  const bySin = new Map(employees.map(({ sin, number }) => [sin, number]));
  const byName = Map.groupBy<string, { sin: string; number: string }>(employees, (each) =>
    nameKey(listedName(each as Employee)),
  );
  const first = nextEmployeeNumber(store);
  const given: string[] = [];
  for (const read of rows) {
    if (read.problems.length > 0) continue;
    const row = view(read);
    const digits = (row.text("sin") ?? "").replace(/\D/g, "");
    const sin = Number(digits) > 0 ? digits.padStart(9, "0") : "";
    const name = nameKey(`${row.text("surname") ?? row.text("name") ?? ""} ${row.text("givenName") ?? ""}`);
    const known = sin && bySin.get(sin);
    const namesake = byName.get(name)?.find((each) => !sin || !each.sin);
    if (known) read.values[index] = known;
    else if (namesake) {
      const message = t(
        "Employee {{number}} has this name too. Add a Number column to say who is meant, or SINs to tell them apart.",
        { number: namesake.number },
      );
      read.problems.push({ field: row.at(nameSourceOf(sources)?.key ?? ""), message });
    } else {
      const number = String(Number(first) + given.length).padStart(first.length, "0");
      read.values[index] = number;
      given.push(number);
      bySin.set(sin, number);
      if (name) byName.set(name, [...(byName.get(name) ?? []), { sin, number }]);
    }
  }
  if (given.length === 0) return [];
  return [
    t("The file has no employee numbers, so new employees are numbered from {{first}} to {{last}}.", {
      first,
      last: given.at(-1) ?? first,
    }),
  ];
}
