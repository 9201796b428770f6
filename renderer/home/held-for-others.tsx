import { Button, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { formatDate, today } from "../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { linkTo } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";
/** What is held for each court, union, insurer or plan, until it is recorded as paid. */
export function HeldForOthers(): ReactNode {
  const periods = useRead("payees.list", {}, { enabled: useCan()("remittances.record") }).data?.periods ?? [];
  const byPayee = Map.groupBy(
    periods.filter(({ balance }) => balance > 0),
    ({ payee }) => payee,
  );
  return (
    byPayee.size > 0 && (
      <Panel
        title={t("Held for others")}
        actions={
          <Button component="a" href={linkTo("remittances")} variant="default">
            {t("Pay them")}
          </Button>
        }
      >
        <Table horizontalSpacing={0} verticalSpacing={2} withRowBorders={false}>
          <Table.Tbody>
            {[...byPayee].map(([payee, owing]) => {
              const dueDate = owing[0]?.dueDate ?? "";
              const values = { date: formatDate(dueDate) };
              return (
                <Table.Tr key={payee}>
                  <Table.Td>{payee}</Table.Td>
                  {dueDate < today() ? (
                    <Table.Td c="var(--caution)">{t("Late since {{date}}", values)}</Table.Td>
                  ) : (
                    <Table.Td>{t("Due {{date}}", values)}</Table.Td>
                  )}
                  <Table.Td className="figure">{formatAmount(sumOf(owing, ({ balance }) => balance))}</Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      </Panel>
    )
  );
}
