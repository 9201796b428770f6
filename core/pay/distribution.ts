import { split } from "../values/money.ts";
import type { Earned } from "./earnings.ts";
import type { PayLine } from "./lines.ts";

/** Shares the employer's costs among departments, in proportion to what was earned in each. */
export function distributed(costs: readonly PayLine[], earned: readonly Earned[], homeDepartment: string): PayLine[] {
  const earnings = new Map<string, number>();
  for (const { line } of earned) earnings.set(line.department, (earnings.get(line.department) ?? 0) + line.amount);
  const departments = [...earnings].filter(([, amount]) => amount > 0);
  if (departments.length <= 1)
    return costs.map((cost) => ({ ...cost, department: departments[0]?.[0] ?? homeDepartment }));
  const weights = departments.map(([, amount]) => amount);
  return costs.flatMap((cost) =>
    split(cost.amount, weights).map((amount, index) => ({
      ...cost,
      amount,
      department: departments[index]?.[0] ?? "",
    })),
  );
}
