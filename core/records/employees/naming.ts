import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Employee } from "./schema.ts";

type Named = Pick<Employee, "number" | "surname" | "givenName">;

const withName = (employee: Named, problem: string): string =>
  t("Employee {{number}} ({{name}}): {{problem}}", { number: employee.number, name: listedName(employee), problem });

export const aboutEmployee = (employee: Named, { kind, message }: Warning): Warning => ({
  kind,
  message: withName(employee, message),
});

/** Names the employee in any refusal of work that is done for many. */
export function naming<T>(employee: Named, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, withName(employee, error.message));
  }
}
