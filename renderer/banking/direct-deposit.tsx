import { Button, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { BankFile } from "../../core/outputs/banking/bank-files.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { paysEmployees } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { Views } from "../components/views.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { linkTo } from "../navigation/router.ts";
import { BankFileButton } from "./bank-file-dialog.tsx";
import { BankProfiles } from "./bank-profiles.tsx";

const statusOf = ({ replaced, test }: BankFile): string => (replaced ? t("Replaced") : test ? t("Test") : t("Live"));

function BankFiles(): ReactNode {
  const files = useRead("bank.files", {}).data ?? [];
  const posted = useRead("runs.list", {}).data?.filter((each) => each.status === "posted" && paysEmployees(each)) ?? [];
  const [chosen, setChosen] = useState<string>();
  const run = chosen ?? posted[0]?.name;
  const actions = run ? (
    <>
      <NativeSelect
        aria-label={t("Run")}
        value={run}
        data={posted.map(({ name, payDate }) => ({ value: name, label: `${name} · ${formatDate(payDate)}` }))}
        onChange={(event) => setChosen(event.currentTarget.value)}
      />
      <PreviewButton name="direct-deposits" run={run} label={t("List the deposits")} />
      <BankFileButton run={run} />
    </>
  ) : (
    <Button component="a" href={linkTo("banking/deposits/profiles")} variant="default">
      {t("Set up direct deposit")}
    </Button>
  );
  return (
    <Panel title={t("Bank files")} note={t("A run's file is made once and kept.")} actions={actions}>
      {files.length === 0 ? (
        <Hint>{t("No file has been made yet. Each posted run has one.")}</Hint>
      ) : (
        <LongList
          label={t("Files made")}
          maxHeight={400}
          rows={files}
          keyOf={({ id }) => id}
          columns={[
            { title: t("File"), width: 70, cell: ({ fileNumber }) => fileNumber || "" },
            { title: t("Status"), width: 100, cell: statusOf },
            {
              title: t("Run"),
              width: 170,
              cell: ({ run: name, parts }) =>
                parts.length > 1 ? t("{{name}} · {{count}} payrolls", { name, count: parts.length }) : name,
            },
            { title: t("Profile"), cell: ({ profile }) => profile },
            { title: t("Pay date"), width: 115, cell: ({ payDate }) => formatDate(payDate) },
            { title: t("Made on"), width: 115, cell: ({ createdOn }) => formatDate(createdOn) },
            { title: t("Deposits"), width: 80, figure: true, cell: ({ deposits }) => deposits },
            { title: t("Total"), width: 125, figure: true, cell: ({ total }) => formatAmount(total) },
          ]}
        />
      )}
    </Panel>
  );
}

export const DirectDeposit = (): ReactNode => (
  <Views
    tab="deposits"
    label={t("Part of direct deposit")}
    views={[
      { path: "files", title: t("Files"), Content: BankFiles },
      { path: "profiles", title: t("Profiles"), Content: BankProfiles },
    ]}
  />
);
