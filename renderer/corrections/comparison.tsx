import { Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { shownHours } from "../../core/values/hours.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";

type Worked = Output<"corrections.preview">;

/** A pay before and after its correction. */
export function Comparison({ rows }: Pick<Worked, "rows">): ReactNode {
  const figure = (amount: number, ticks: number, isShown: boolean): string =>
    [ticks !== 0 && t("{{hours}} h", { hours: shownHours(ticks) }), isShown && formatAmount(amount)]
      .filter(Boolean)
      .join(" · ");
  return (
    <Table aria-label={t("Before and after")} verticalSpacing={3}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t("Line")}</Table.Th>
          {[t("Before"), t("After"), t("Difference")].map((title) => (
            <Table.Th key={title} ta="right">
              {title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ role, code, name, before, after, difference, ticksBefore, ticksAfter }) => {
          const hasAmounts = before !== 0 || after !== 0 || role === "gross" || role === "net";
          return (
            <Table.Tr key={`${role} ${code}`} fw={role === "gross" || role === "net" ? 600 : undefined}>
              <Table.Td>{name}</Table.Td>
              <Table.Td className="figure">{figure(before, ticksBefore, hasAmounts)}</Table.Td>
              <Table.Td className="figure">{figure(after, ticksAfter, hasAmounts)}</Table.Td>
              <Table.Td className="figure">{figure(difference, ticksAfter - ticksBefore, difference !== 0)}</Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </Table>
  );
}

/** Says what money moves. */
export function Outcome({ paidNow, forNextPay, overpaid, payDate }: Worked): ReactNode {
  const amount = (value: number) => ({ amount: formatAmount(Math.abs(value)), date: formatDate(payDate) });
  const sentences = [
    paidNow > 0 && t("{{amount}} is paid on {{date}}.", amount(paidNow)),
    forNextPay > 0 && t("{{amount}} is added to their pay of {{date}}.", amount(forNextPay)),
    forNextPay < 0 && t("{{amount}} comes off what was to be added to their next pay.", amount(forNextPay)),
    overpaid > 0 &&
      t("They will owe {{amount}}. Nothing is recovered until you record their consent.", amount(overpaid)),
    overpaid < 0 && t("{{amount}} comes off what they owe.", amount(overpaid)),
  ].filter(Boolean);
  return (
    <Text size="sm" fw={600} role="status">
      {sentences.join(" ") || t("No money moves.")}
    </Text>
  );
}
