import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { inForceOn } from "../../values/dates.ts";
import { fold, listedName, matcherFor, searchedText } from "../../values/text.ts";
import { employeeGroups, memberTest } from "./groups.ts";
import { byNumber } from "./records.ts";
import type { Employee } from "./schema.ts";
import { employeeSchema } from "./schema.ts";

type Listed = Pick<
  Employee,
  "id" | "number" | "surname" | "givenName" | "status" | "province" | "department" | "position"
> & { moves: string };

/** The list of employees, each with the province where they work today. */
export function listEmployees(
  { store, today }: Pick<Context, "store" | "today">,
  { search = "", groupId }: { search?: string; groupId?: number | null },
) {
  const matches = matcherFor(search);
  const isMember = groupId ? memberTest(employeeGroups.get(store, groupId)) : () => true;
  return store
    .all<Listed>("SELECT id, number, surname, givenName, status, province, department, position, moves FROM employees")
    .map((row) => ({
      id: row.id,
      number: row.number,
      status: row.status,
      province: inForceOn(readJson(employeeSchema.shape.moves, row.moves), today)?.province ?? row.province,
      department: row.department,
      position: row.position,
      name: listedName(row),
    }))
    .filter((row) => isMember(row) && (!search || matches(fold(searchedText(row)))))
    .sort(byNumber);
}

/** One more than the highest number made of digits alone, to the same width. */
export function nextEmployeeNumber(store: Store): string {
  const sql =
    "SELECT number FROM employees WHERE number NOT GLOB '*[^0-9]*' AND length(number) < 16 ORDER BY CAST(number AS INTEGER) DESC LIMIT 1";
  const highest = store.get<{ number: string }>(sql)?.number ?? "000";
  return String(Number(highest) + 1).padStart(highest.length, "0");
}
