import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Employee } from "./schema.ts";

/** Names the employee in any refusal of work that is done for many. */
export function naming<T>(employee: Pick<Employee, "number" | "surname" | "givenName">, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const values = { number: employee.number, name: listedName(employee), problem: error.message };
    throw new Refusal(error.code, t("Employee {{number}} ({{name}}): {{problem}}", values));
  }
}
