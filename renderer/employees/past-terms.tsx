import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { EarningCode } from "../../core/calculation/gross-to-net/codes.ts";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";

const Note = ({ children }: { children: string }): ReactNode => (
  <Text size="xs" c="dimmed">
    {children}
  </Text>
);

/** The rates that an employee had before changes that were made without a date. */
export function PastRates({ employeeId, codes }: { employeeId: number; codes: readonly EarningCode[] }): ReactNode {
  const rates = useRead("employees.pastRates", { id: employeeId }).data ?? [];
  const described = rates.map(({ code, until, amount, rate }) =>
    t("{{name}} {{figure}} until {{date}}", {
      name: codes.find((each) => each.code === code)?.name ?? code,
      figure:
        rate !== null
          ? withDecimalMark(formatRate(rate))
          : amount !== null
            ? formatAmount(amount)
            : t("from the earnings table"),
      date: formatDate(until),
    }),
  );
  return rates.length > 0 && <Note>{t("Earlier rates: {{rates}}.", { rates: described.join("; ") })}</Note>;
}

/** The spells of employment that the dates no longer show. */
export function PastSpells({ pastSpells }: Pick<EmployeeDetails, "pastSpells">): ReactNode {
  const described = pastSpells.map(({ from, to }) =>
    from
      ? t("{{start}} to {{end}}", { start: formatDate(from), end: formatDate(to) })
      : t("until {{date}}", { date: formatDate(to) }),
  );
  return pastSpells.length > 0 && <Note>{t("Employed before: {{spells}}.", { spells: described.join("; ") })}</Note>;
}
