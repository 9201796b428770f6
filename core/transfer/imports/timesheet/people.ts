import type { GridRow } from "../../../platform/files/grid.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { fold } from "../../../values/text.ts";
import { aliasKey, employeeFinder } from "../employee-finder.ts";
import type { Cells } from "./cells.ts";

/** How a row names its employee. */
export interface Who {
  number: string;
  email: string;
  name: string;
  /** All three, to tell one person of the file from another. */
  key: string;
}

export function whoIn(cells: Cells, row: GridRow): Who | undefined {
  const any = cells.text(row, "employee");
  const parts = [cells.text(row, "givenName"), cells.text(row, "surname")].filter(Boolean).join(" ");
  const isNumber = /^\S*\d\S*$/.test(any) && !any.includes("@");
  const number = cells.text(row, "number") || (isNumber ? any : "");
  const email = cells.text(row, "email") || (any.includes("@") ? any : "");
  const name = parts || (isNumber || any.includes("@") ? "" : any);
  return number || email || name
    ? { number, email, name, key: [number, email, name].map(aliasKey).join("\n") }
    : undefined;
}

/** What an answer about this person is remembered under: the surest thing that the file says of them. */
export const labelOf = ({ number, email, name }: Who): string => (number || email || name).slice(0, 200);

const wordsOf = (name: string): string[] =>
  fold(name)
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const nameKey = (name: string): string => wordsOf(name).sort().join(" ");
const fullName = ({ givenName, surname }: Employee): string => `${givenName} ${surname}`;

/** An employee; `null` for someone who is left out on purpose; or, in doubt, those whom it may be. */
export type Match = { employee: Employee | null } | { candidates: Employee[] };

/** Finds people by what was answered before, or else by number, email or name. Where those disagree, it does not choose. */
export function personFinder(
  employees: Employee[],
  answers: readonly { from: string; employeeId: number | null }[],
): (who: Who) => Match {
  const byNumber = employeeFinder(employees);
  const byId = new Map(employees.map((employee) => [employee.id, employee]));
  const byEmail = Map.groupBy(employees, ({ email }) => fold(email));
  const byName = Map.groupBy(employees, (employee) => nameKey(fullName(employee)));
  const byWord = Map.groupBy(
    employees.flatMap((employee) => wordsOf(fullName(employee)).map((word) => ({ word, employee }))),
    ({ word }) => word,
  );
  const answered = new Map(
    answers.map(({ from, employeeId }) => [aliasKey(from), employeeId === null ? null : byId.get(employeeId)]),
  );
  return ({ number, email, name }) => {
    const numbered = byNumber.exactly(number || name) ?? byNumber.loosely(number);
    const mailed = (email && byEmail.get(fold(email))) || [];
    // An answer about a name does not outweigh a number or an address that finds someone.
    const labels = number && numbered ? [number] : mailed.length > 0 ? [number, email] : [number, email, name];
    const answer = labels.map((text) => answered.get(aliasKey(text))).find((each) => each !== undefined);
    if (answer !== undefined) return { employee: answer };
    const found = [numbered ? [numbered] : [], mailed, (name && byName.get(nameKey(name))) || []].filter(
      (each) => each.length > 0,
    );
    const agreed = (found[0] ?? []).filter((employee) => found.every((each) => each.includes(employee)));
    const alike = wordsOf(name).flatMap((word) => byWord.get(word)?.map(({ employee }) => employee) ?? []);
    // A clock's own number may happen to be an employee's.
    const isOtherName =
      number !== "" && name !== "" && found.length === 1 && numbered !== undefined && !alike.includes(numbered);
    const [only, another] = agreed;
    if (only && !another && !isOtherName) return { employee: only };
    return { candidates: [...new Set(found.length > 0 ? found.flat() : alike)] };
  };
}
