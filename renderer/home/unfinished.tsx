import { Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { runTitle } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { Overpayments } from "../corrections/overpayments.tsx";
import { stepNames } from "../run/step-names.ts";

const MOST_SHOWN = 6;

/** What posted runs have left undone: things to send out, the money first, and overpayments to settle. */
export function Unfinished(): ReactNode {
  const hasMoney = ({ steps }: { steps: string[] }): number =>
    Number(steps.includes("bank") || steps.includes("cheques"));
  const runs = (useRead("sendOut.unfinished", {}).data ?? []).toSorted((a, b) => hasMoney(b) - hasMoney(a));
  const names = stepNames();
  return (
    <>
      {runs.length > 0 && (
        <Panel title={t("Still to send out")}>
          {runs.slice(0, MOST_SHOWN).map((run) => (
            <Group key={run.name} role="group" aria-label={run.name} justify="space-between" wrap="nowrap">
              <Text size="sm" c={hasMoney(run) ? "var(--caution)" : undefined}>
                {t("Run {{name}}, paid {{date}}: {{steps}}.", {
                  name: runTitle(run),
                  date: formatDate(run.payDate),
                  steps: run.steps.map((step) => names[step].toLowerCase()).join(", "),
                })}{" "}
                {run.uploadBy && t("The bank needs the file by {{date}}.", { date: formatDate(run.uploadBy) })}
              </Text>
              <LinkButton to={`run/send/${run.name}`}>{t("Send it out")}</LinkButton>
            </Group>
          ))}
          {runs.length > MOST_SHOWN && (
            <Text size="sm">{t("and {{count}} more", { count: runs.length - MOST_SHOWN })}</Text>
          )}
        </Panel>
      )}
      <Overpayments />
    </>
  );
}
