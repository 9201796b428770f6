import { Button, Group, NativeSelect } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import type { IssuedCheque } from "../../core/processing/payments/issued-cheques.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { paysEmployees } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { Empty, Panel } from "../components/screen.tsx";
import { PdfDialog } from "../documents/pdf-view.tsx";
import type { ListedRun } from "../documents/period-fields.tsx";
import { runChoices } from "../documents/period-fields.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { jumpTo, linkTo, useRoute } from "../navigation/router.ts";
import type { PrintTask } from "./print-dialog.tsx";
import { PrintDialog } from "./print-dialog.tsx";

const SetUpButton = (): ReactNode => (
  <Button variant="default" component="a" href={linkTo("company/stationery")}>
    {t("Set up cheques and stubs")}
  </Button>
);

function RunCheques({ list }: { list: Output<"cheques.list"> }): ReactNode {
  const [task, setTask] = useState<PrintTask>();
  const [made, setMade] = useState<OutputFile>();
  const { cheques, waiting, isByHand } = list;
  const isPrinted = (cheque: IssuedCheque): boolean => cheque.number !== null && !isByHand;
  const statusOf = (cheque: IssuedCheque): string =>
    cheque.void
      ? t("Void")
      : cheque.reversed
        ? t("Reversed")
        : isByHand
          ? t("Written by hand")
          : cheque.number
            ? t("Printed")
            : t("Not printed");
  const reprintButton = (cheque: IssuedCheque): ReactNode =>
    isPrinted(cheque) &&
    !cheque.void &&
    !cheque.reversed && (
      <Button
        variant="subtle"
        size="compact-xs"
        aria-label={t("Reprint cheque {{number}}", { number: cheque.number ?? "" })}
        onClick={() => setTask({ kind: "reprint", number: Number(cheque.number) })}
      >
        {t("Reprint")}
      </Button>
    );
  return (
    <>
      {list.warning && <Notice kind="warning">{list.warning}</Notice>}
      <Group gap="xs">
        <KeyButton
          shortcut="F7"
          disabled={isByHand || (waiting === 0 && cheques.length > 0)}
          onPress={() => setTask({ kind: "print" })}
        >
          {t("Print cheques")}
        </KeyButton>
        <Button variant="default" disabled={!cheques.some(isPrinted)} onClick={() => setTask({ kind: "restart" })}>
          {t("Restart after a jam")}
        </Button>
        <PreviewButton name="cheque-register" run={list.run} label={t("Cheque register")} />
        <SetUpButton />
      </Group>
      {cheques.length === 0 ? (
        <Empty title={t("No cheques in this run")} note={t("Everyone in it is paid by direct deposit.")} />
      ) : (
        <LongList
          label={t("Cheques")}
          maxHeight={380}
          rows={cheques}
          keyOf={({ paymentId, number }) => `${paymentId} ${number}`}
          columns={[
            { title: t("Cheque"), width: 100, cell: ({ number }) => number },
            { title: t("Employee"), width: 96, cell: ({ employee }) => employee },
            { title: t("Payee"), cell: ({ payee }) => payee },
            {
              title: t("Amount"),
              width: 120,
              figure: true,
              cell: (cheque) => (cheque.void ? "" : formatAmount(cheque.amount)),
              total: formatAmount(sumOf(cheques, (cheque) => (cheque.void ? 0 : cheque.amount))),
            },
            { title: t("Status"), width: 130, cell: statusOf },
            { title: t("Action"), width: 110, cell: reprintButton },
          ]}
        />
      )}
      {task && (
        <PrintDialog
          task={task}
          run={list.run}
          nextNumber={list.nextNumber}
          onClose={() => setTask(undefined)}
          onMade={(file) => {
            setTask(undefined);
            setMade(file);
          }}
        />
      )}
      {made && <PdfDialog title={t("Cheques")} file={made} onClose={() => setMade(undefined)} />}
    </>
  );
}

const ChequesOf = ({ run }: { run: string }): ReactNode => (
  <Loaded query={useRead("cheques.list", { run })}>{(list) => <RunCheques list={list} />}</Loaded>
);

function Cheques({ runs, named }: { runs: ListedRun[]; named?: string }): ReactNode {
  const posted = runs.filter((run) => run.status === "posted" && paysEmployees(run));
  const run = (posted.find(({ name }) => name === named) ?? posted[0])?.name;
  return (
    <Panel
      title={t("Cheques")}
      note={t("On pre-printed stock, numbered as they are printed.")}
      actions={
        run && (
          <NativeSelect
            aria-label={t("Run")}
            value={run}
            data={runChoices(posted)}
            onChange={(event) => jumpTo(`banking/cheques/${event.currentTarget.value}`)}
          />
        )
      }
    >
      {run ? (
        <ChequesOf key={run} run={run} />
      ) : (
        <Empty
          title={t("No cheques yet")}
          note={t("Cheques are printed once a run is posted.")}
          actions={<SetUpButton />}
        />
      )}
    </Panel>
  );
}

export function ChequesTab(): ReactNode {
  const named = useRoute()[2];
  return <Loaded query={useRead("runs.list", {})}>{(runs) => <Cheques runs={runs} named={named} />}</Loaded>;
}
