import { SimpleGrid, Stack, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty, Panel } from "../components/screen.tsx";
import { Explanation } from "../run/explanation.tsx";

const Totals = ({
  title,
  totals,
}: {
  title: string;
  totals: { code: string; name: string; amount: number }[];
}): ReactNode =>
  totals.length > 0 && (
    <Panel title={title}>
      <Table horizontalSpacing={0} verticalSpacing={4}>
        <Table.Tbody>
          {totals.map(({ code, name, amount }) => (
            <Table.Tr key={code}>
              <Table.Td>{name}</Table.Td>
              <Table.Td className="figure">{formatAmount(amount)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );

export function PastPays({ employeeId }: { employeeId: number }): ReactNode {
  const history = useRead("runs.history", { employeeId });
  const [explained, setExplained] = useState<string>();
  return (
    <Loaded query={history}>
      {({ pays, year, earnings, deductions, accumulators, arrears }) =>
        pays.length === 0 ? (
          <Empty title={t("No pays yet")} note={t("Each pay appears here once its run is posted.")} />
        ) : (
          <Stack>
            <LongList
              label={t("Past pays")}
              maxHeight={330}
              rows={pays}
              keyOf={({ run }) => run}
              onOpen={({ run }) => setExplained(run)}
              columns={[
                { title: t("Run"), opens: true, cell: ({ run }) => run },
                { title: t("Pay date"), cell: ({ payDate }) => formatDate(payDate) },
                { title: t("Period end"), cell: ({ periodEnd }) => formatDate(periodEnd) },
                { title: t("Gross"), width: 130, figure: true, cell: ({ gross }) => formatAmount(gross) },
                { title: t("Net"), width: 130, figure: true, cell: ({ net }) => formatAmount(net) },
              ]}
            />
            <SimpleGrid cols={{ base: 1, md: 3 }}>
              <Totals title={t("Earnings in {{year}}", { year })} totals={earnings} />
              <Totals title={t("Deductions in {{year}}", { year })} totals={deductions} />
              <Totals title={t("Held")} totals={accumulators} />
              <Totals title={t("Arrears")} totals={arrears} />
            </SimpleGrid>
            {explained && (
              <Explanation run={explained} employeeId={employeeId} onClose={() => setExplained(undefined)} />
            )}
          </Stack>
        )
      }
    </Loaded>
  );
}
