import { Anchor, Button, Group, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { runTypeNames } from "../../core/values/run-types.ts";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty, Screen } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { jumpTo, navigate } from "../navigation/router.ts";
import { Explanation } from "../pay/explanation.tsx";
import { useCan } from "../session/access.ts";
import { CorrectDialog } from "./correct-dialog.tsx";
import { Overpayments } from "./overpayments.tsx";
import { ReturnedDialog } from "./returned-dialog.tsx";

type Pay = Output<"runs.pays">[number];

function noteOf({ reversedIn, correctedIn, corrects }: Pay): string {
  if (reversedIn) return t("Reversed in {{name}}", { name: reversedIn });
  if (correctedIn) return t("Corrected in {{name}}", { name: correctedIn });
  return corrects ? t("Corrects {{name}}", { name: corrects }) : "";
}

/** A posted run's pays. `correcting` is the id of the employee whose pay is open to be corrected. */
function PaysOfRun({ run, correcting }: { run: string; correcting: number }): ReactNode {
  const [search, setSearch] = useState("");
  const [explained, setExplained] = useState<number>();
  const [returned, setReturned] = useState<Pay>();
  const can = useCan();
  const matches = matcherFor(search);
  const actions = (pay: Pay): ReactNode =>
    can("runs.calculate") &&
    can("rates.view") && (
      <Group gap={4} wrap="nowrap">
        {pay.isCorrectable && (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={t("Correct the pay of {{name}}", { name: pay.name })}
            onClick={() => jumpTo(`run/history/${run}/${pay.employeeId}`)}
          >
            {t("Correct")}
          </Button>
        )}
        {pay.hasDeposit && (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={t("Deposit came back: {{name}}", { name: pay.name })}
            onClick={() => setReturned(pay)}
          >
            {t("Deposit came back")}
          </Button>
        )}
      </Group>
    );
  return (
    <Screen
      title={t("Run {{name}}", { name: run })}
      note={t("Choose a name to have that pay explained, step by step.")}
      actions={
        <>
          <TextInput
            aria-label={t("Find an employee")}
            placeholder={t("Find an employee")}
            value={search}
            onChange={({ currentTarget }) => setSearch(currentTarget.value)}
          />
          <LinkButton to={`run/send/${run}`}>{t("Send out")}</LinkButton>
          <LinkButton to="run/history">{t("All runs")}</LinkButton>
        </>
      }
    >
      <Loaded query={useRead("runs.pays", { run })}>
        {(pays) => (
          <LongList
            label={t("Payments")}
            rows={pays.filter(({ number, name }) => matches(fold(`${number} ${name}`)))}
            keyOf={({ employeeId }) => employeeId}
            columns={[
              { title: t("Number"), width: 90, cell: ({ number }) => number },
              {
                title: t("Name"),
                cell: ({ name, employeeId }) => (
                  <Anchor component="button" size="sm" onClick={() => setExplained(employeeId)}>
                    {name}
                  </Anchor>
                ),
              },
              { title: t("Gross"), width: 110, figure: true, cell: ({ gross }) => formatAmount(gross) },
              { title: t("Net"), width: 110, figure: true, cell: ({ net }) => formatAmount(net) },
              { title: t("Note"), width: 170, cell: noteOf },
              { title: t("Action"), width: 230, cell: actions },
            ]}
          />
        )}
      </Loaded>
      {explained && <Explanation run={run} employeeId={explained} onClose={() => setExplained(undefined)} />}
      {returned && <ReturnedDialog {...returned} run={run} onClose={() => setReturned(undefined)} />}
      {correcting > 0 && (
        <CorrectDialog request={{ run, employeeId: correcting }} onClose={() => jumpTo(`run/history/${run}`)} />
      )}
    </Screen>
  );
}

function Runs(): ReactNode {
  const types = runTypeNames();
  return (
    <Screen
      title={t("History of runs")}
      note={t("Open a run to correct a pay in it, or to send it out.")}
      actions={<LinkButton to="run">{t("Back to the pay run")}</LinkButton>}
    >
      <Overpayments />
      <Loaded query={useRead("runs.posted", {})}>
        {(runs) =>
          runs.length === 0 ? (
            <Empty title={t("No pays yet")} note={t("Each pay appears here once its run is posted.")} />
          ) : (
            <LongList
              label={t("History of runs")}
              rows={runs}
              keyOf={({ name }) => name}
              onOpen={({ name }) => void navigate(`run/history/${name}`)}
              columns={[
                { title: t("Run"), width: 100, opens: true, cell: ({ name }) => name },
                { title: t("Type"), cell: ({ type }) => types[type] },
                { title: t("Pay date"), width: 130, cell: ({ payDate }) => formatDate(payDate) },
                { title: t("Period end"), width: 130, cell: ({ periodEnd }) => formatDate(periodEnd) },
                { title: t("Gross"), width: 130, figure: true, cell: ({ gross }) => formatAmount(gross) },
                { title: t("Net"), width: 130, figure: true, cell: ({ net }) => formatAmount(net) },
              ]}
            />
          )
        }
      </Loaded>
    </Screen>
  );
}

export const History = ({ route: [run, employeeId] }: { route: string[] }): ReactNode =>
  run ? <PaysOfRun key={run} run={run} correcting={Number(employeeId ?? 0)} /> : <Runs />;
