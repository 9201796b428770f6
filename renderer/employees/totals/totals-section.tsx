import { Box, Button, Group, NativeSelect, Stack, Table, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import type { Cents } from "../../../core/values/money.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { useRead } from "../../api/queries.ts";
import { Loaded } from "../../components/loaded.tsx";
import { Empty, Panel } from "../../components/screen.tsx";
import { AdjustDialog } from "./adjust-dialog.tsx";
import { EiHistoryDialog } from "./ei-history-dialog.tsx";
import { shownTotal } from "./shown-total.ts";

interface Total {
  code: string;
  name: string;
  amount: Cents;
  ticks: number;
  ever?: number;
}

const Totals = ({ title, totals }: { title: string; totals: Total[] }): ReactNode =>
  totals.length > 0 && (
    <Box mb="md" style={{ breakInside: "avoid" }}>
      <Panel title={title}>
        <Table horizontalSpacing={0} verticalSpacing={4}>
          <Table.Tbody>
            {totals.map((total) => (
              <Table.Tr key={total.code}>
                <Table.Td>
                  {total.name}
                  {total.ever !== undefined && total.ever !== total.amount && (
                    <Text size="xs" c="dimmed">
                      {t("{{amount}} in all years", { amount: formatAmount(total.ever) })}
                    </Text>
                  )}
                </Table.Td>
                <Table.Td className="figure">{shownTotal(total)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Panel>
    </Box>
  );

export function TotalsSection({ employeeId, codes }: { employeeId: number; codes: StoredCode[] }): ReactNode {
  const [year, setYear] = useState<number>();
  const [dialog, setDialog] = useState<"adjustment" | "opening" | "ei">();
  const close = (): void => setDialog(undefined);
  return (
    <Loaded query={useRead("runs.history", { employeeId, year }, { keepLast: true })}>
      {(history) => (
        <Stack>
          <Group gap="xs">
            {history.years.length > 1 && (
              <NativeSelect
                aria-label={t("Year")}
                value={history.year}
                data={history.years.map(String)}
                onChange={(event) => setYear(Number(event.currentTarget.value))}
              />
            )}
            <Button variant="default" onClick={() => setDialog("adjustment")}>
              {t("Adjust totals")}
            </Button>
            <Button variant="default" onClick={() => setDialog("opening")}>
              {t("Enter opening balances")}
            </Button>
            <Button variant="default" onClick={() => setDialog("ei")}>
              {t("EI history")}
            </Button>
          </Group>
          {history.pays.length === 0 && (
            <Empty
              title={t("No totals yet")}
              note={t(
                "If this employee was paid earlier this year from another system, enter their opening balances before the first pay.",
              )}
            />
          )}
          <div style={{ columnWidth: 300 }}>
            <Totals title={t("Earnings in {{year}}", { year: history.year })} totals={history.earnings} />
            <Totals title={t("Held")} totals={history.accumulators} />
            <Totals title={t("Arrears")} totals={history.arrears} />
            <Totals title={t("Deductions in {{year}}", { year: history.year })} totals={history.deductions} />
            <Totals title={t("Paid by the employer")} totals={history.employer} />
            <Totals title={t("Bases")} totals={history.bases} />
          </div>
          {dialog === "ei" ? (
            <EiHistoryDialog employeeId={employeeId} onClose={close} />
          ) : (
            dialog && (
              <AdjustDialog type={dialog} employeeId={employeeId} history={history} codes={codes} onClose={close} />
            )
          )}
        </Stack>
      )}
    </Loaded>
  );
}
