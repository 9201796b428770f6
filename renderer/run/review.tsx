import { Group, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { isRegular } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { ChangesButton } from "../audit/audit.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { navigate } from "../navigation/router.ts";
import { Explanation } from "../pay/explanation.tsx";
import { useCan } from "../session/access.ts";
import { useQuebec } from "../session/quebec.ts";
import { WarningList } from "../warnings/warning-list.tsx";
import { usePrepareToPost } from "./prepare-to-post.ts";
import { RunFigures } from "./run-figures.tsx";

type Reviewed = Output<"runs.review">;
type Payment = Reviewed["payments"][number];

function Change({ net, lastNet, large }: Payment & { large: boolean }): ReactNode {
  if (lastNet === null)
    return (
      <Text size="sm" c="dimmed">
        {t("First pay")}
      </Text>
    );
  const change = net - lastNet;
  if (change === 0)
    return (
      <Text size="sm" c="dimmed">
        {t("Same")}
      </Text>
    );

  return (
    <Text
      size="sm"
      fw={large ? 650 : undefined}
      c={large ? "var(--caution)" : undefined}
    >{`${change > 0 ? "+" : ""}${formatAmount(change)}`}</Text>
  );
}

function Payments({ run, payments, warnings }: Reviewed): ReactNode {
  const usesQuebec = useQuebec();
  const [explained, setExplained] = useState<number>();
  const can = useCan();
  const warned = new Set(warnings.map(({ employeeId }) => employeeId));
  const changed = new Set(warnings.flatMap(({ kind, employeeId }) => (kind === "large-change" ? employeeId : [])));
  const rows = payments.toSorted((a, b) => Number(warned.has(b.employeeId)) - Number(warned.has(a.employeeId)));
  const amounts = (title: string, of: (payment: Payment) => number): ListColumn<Payment> => {
    const total = formatAmount(sumOf(payments, of));
    // No wider than its total needs, so that the last column shows in a small window.
    const width = Math.max(84, total.length * 8 + 26);
    return { title, width, figure: true, cell: (payment) => formatAmount(of(payment)), total };
  };
  return (
    <>
      <RunFigures run={run} />
      {warnings.length > 0 && (
        <WarningList
          label={t("Warnings")}
          warnings={warnings}
          nobody={t("The whole run")}
          maxHeight={210}
          afterFix={can("runs.calculate") ? () => call("runs.calculate", {}) : undefined}
        />
      )}
      <Group gap="xs">
        <Text size="xs" c="dimmed" flex={1} miw={180}>
          {t("Choose a name to have that pay explained, step by step.")}
        </Text>
        {can("audit.view") && <ChangesButton run={run.name} />}
        <PreviewButton name="register" run={run.name} label={t("Preview the register")} />
        <KeyButton shortcut="F10" onPress={() => navigate("run/post")}>
          {t("Go on to posting")}
        </KeyButton>
      </Group>
      <LongList
        label={t("Payments")}
        rows={rows}
        keyOf={({ employeeId }) => employeeId}
        onOpen={({ employeeId }) => setExplained(employeeId)}
        columns={[
          { title: t("Number"), width: 76, cell: ({ employee }) => employee },
          { title: t("Name"), leastWidth: 120, opens: true, cell: ({ name }) => name, total: t("Total") },
          amounts(t("Gross"), ({ gross }) => gross),
          amounts(t("Income tax"), ({ federalTax, provincialTax }) => federalTax + provincialTax),
          amounts(usesQuebec ? t("CPP/QPP") : t("CPP"), ({ cpp, cpp2 }) => cpp + cpp2),
          amounts(usesQuebec ? t("EI and QPIP") : t("EI"), ({ ei, qpip }) => ei + qpip),
          amounts(t("Other"), ({ otherDeductions }) => otherDeductions),
          { ...amounts(t("Net"), ({ net }) => net), pinnedAtEnd: 0 },
          ...(isRegular(run)
            ? [
                {
                  title: t("Against last pay"),
                  width: 124,
                  figure: true,
                  cell: (payment: Payment) => <Change {...payment} large={changed.has(payment.employeeId)} />,
                },
              ]
            : []),
        ]}
      />
      {explained !== undefined && (
        <Explanation run={run.name} employeeId={explained} onClose={() => setExplained(undefined)} />
      )}
    </>
  );
}

export function Review({ run }: { run: string }): ReactNode {
  const review = useRead("runs.review", { run });
  usePrepareToPost(review.data?.run.calculation);
  return <Loaded query={review}>{(data) => <Payments {...data} />}</Loaded>;
}
