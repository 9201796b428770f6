import { Anchor } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { runTypeNames, traitsOf } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty } from "../components/screen.tsx";
import { linkTo } from "../navigation/router.ts";
import { Explanation } from "../pay/explanation.tsx";
import { useCan } from "../session/access.ts";

export function PastPays({ employeeId }: { employeeId: number }): ReactNode {
  const [explained, setExplained] = useState<string>();
  const types = runTypeNames();
  const mayCorrect = useCan()("runs.calculate");
  return (
    <Loaded query={useRead("runs.history", { employeeId })}>
      {({ pays }) =>
        pays.length === 0 ? (
          <Empty title={t("No pays yet")} note={t("Each pay appears here once its run is posted.")} />
        ) : (
          <>
            <LongList
              label={t("Past pays")}
              maxHeight={520}
              rows={pays}
              keyOf={({ run }) => run}
              onOpen={({ run }) => setExplained(run)}
              columns={[
                { title: t("Run"), width: 100, opens: true, cell: ({ run }) => run },
                { title: t("Type"), width: 180, cell: ({ type }) => types[type] },
                { title: t("Pay date"), width: 120, cell: ({ payDate }) => formatDate(payDate) },
                { title: t("Period end"), width: 120, cell: ({ periodEnd }) => formatDate(periodEnd) },
                {
                  title: t("Note"),
                  cell: ({ reversedIn, message }) =>
                    reversedIn ? t("Reversed in {{name}}", { name: reversedIn }) : message,
                },
                { title: t("Gross"), width: 120, figure: true, cell: ({ gross }) => formatAmount(gross) },
                { title: t("Net"), width: 120, figure: true, cell: ({ net }) => formatAmount(net) },
                {
                  title: t("Action"),
                  width: 90,
                  cell: (pay) =>
                    mayCorrect &&
                    !pay.reversedIn &&
                    traitsOf(pay).calculation === "gross-to-net" && (
                      <Anchor
                        size="sm"
                        href={linkTo(`run/history/${pay.run}/${employeeId}`)}
                        onClick={(event) => event.stopPropagation()}
                      >
                        {t("Correct")}
                      </Anchor>
                    ),
                },
              ]}
            />
            {explained && (
              <Explanation run={explained} employeeId={employeeId} onClose={() => setExplained(undefined)} />
            )}
          </>
        )
      }
    </Loaded>
  );
}
