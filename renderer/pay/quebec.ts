import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { parseProvince, provinceOfPostalCode } from "../../core/values/province.ts";
import { useRead } from "../api/queries.ts";
import { useCan } from "../session/access.ts";

/** Whether someone works or lives in Quebec, or has worked there. Only then do their screens speak of it. */
export const hasQuebec = ({
  province,
  moves,
  address,
}: Pick<EmployeeDetails, "province" | "moves" | "address">): boolean =>
  [
    province,
    ...moves.map((move) => move.province),
    parseProvince(address.region) ?? provinceOfPostalCode(address.postalCode),
  ].includes("QC");

/** The same, for an employee on file. Until that is known, or for a user who may not read their record, it is true. */
export function useHasQuebec(employeeId: number | undefined): boolean {
  const enabled = useCan()("employees.view") && employeeId !== undefined;
  const employee = useRead("employees.get", { id: employeeId ?? 0 }, { enabled }).data;
  return !employee || hasQuebec(employee);
}
