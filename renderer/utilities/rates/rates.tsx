import { Button, FileButton, Group, List, Stack, Text } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import type { Output } from "../../../core/api.ts";
import { formatDate } from "../../../core/values/dates.ts";
import { formatAmount, toCents } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { base64Of, saveFile } from "../../api/files.ts";
import { notify, useAction, useRead } from "../../api/queries.ts";
import { Figures } from "../../components/figures.tsx";
import { Hint } from "../../components/hint.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { Notice } from "../../components/notice.tsx";
import { Panel } from "../../components/screen.tsx";
import { confirm } from "../../navigation/confirm.tsx";
import { confirming } from "./confirming.ts";
import { MissingFigures } from "./missing-figures.tsx";
import { QuebecIndexation } from "./quebec-indexation.tsx";

/** How much of a file is read: enough for the core to refuse it by its size. */
const MOST_BYTES_READ = 1_100_000;

function EditionPanel({ edition }: { edition: Output<"rates.list">[number] }): ReactNode {
  const { id, firstDay, lastDay, source, basis, doubts, isInstalled, headline, gaps, typed, missing } = edition;
  const [isTyping, setTyping] = useState(false);
  const save = useAction(async () => saveFile(await call("rates.export", { id })));
  const remove = useAction(async () => {
    if (
      await confirm({
        title: t("Remove edition {{id}}?", { id }),
        message: t("Posted pay stays as it is."),
        yes: t("Remove"),
        danger: true,
      })
    )
      await call("rates.remove", { id });
  });
  const hasGaps = gaps.quebecTax || gaps.assessableMaximum.length > 0;
  const labels = {
    basicAmount: t("Federal basic amount"),
    ympe: t("YMPE"),
    cppMaximum: t("CPP maximum"),
    eiCeiling: t("EI ceiling"),
    eiMaximum: t("EI maximum"),
  };
  const actions = (
    <>
      {isInstalled && (
        <Button variant="default" onClick={() => remove.run()}>
          {t("Remove")}
        </Button>
      )}
      <Button variant="default" onClick={() => save.run()}>
        {t("Save as a file")}
      </Button>
      {hasGaps && (
        <Button onClick={() => setTyping(true)}>
          {typed ? t("Change the typed figures") : t("Enter the missing figures")}
        </Button>
      )}
    </>
  );
  return (
    <Panel
      title={t("{{start}} to {{end}}", { start: formatDate(firstDay), end: formatDate(lastDay) })}
      note={isInstalled ? t("{{source}} · installed in this payroll", { source }) : source}
      actions={actions}
    >
      {(missing.quebecTax || missing.assessableMaximum.length > 0) && (
        <Notice kind="warning">
          {missing.quebecTax && <div>{t("Quebec's income tax is missing, so no Quebec pay can be calculated.")}</div>}
          {missing.assessableMaximum.length > 0 && (
            <div>
              {t("The workers' compensation maximum is missing for {{provinces}}.", {
                provinces: missing.assessableMaximum.join(", "),
              })}
            </div>
          )}
        </Notice>
      )}
      <Figures
        figures={Object.entries(labels).map(([key, label]) => [
          label,
          formatAmount(toCents(headline[key as keyof typeof labels])),
        ])}
      />
      <Text size="sm">
        {basis} {hasGaps && typed && t("Typed in from: {{source}}.", { source: typed.source })}
      </Text>
      {doubts.length > 0 && (
        <List size="sm" c="dimmed">
          {doubts.map((doubt) => (
            <List.Item key={doubt}>{doubt}</List.Item>
          ))}
        </List>
      )}
      {isTyping && <MissingFigures edition={edition} onClose={() => setTyping(false)} />}
    </Panel>
  );
}

export function Rates(): ReactNode {
  const forgetFile = useRef<() => void>(null);
  const install = useAction(async (file: File | null) => {
    if (!file) return;
    const base64 = await base64Of(new File([file.slice(0, MOST_BYTES_READ)], file.name));
    forgetFile.current?.();
    notify(
      t("Installed edition {{id}}.", {
        id: (await confirming((confirmed) => call("rates.install", { base64, confirmed }))).id,
      }),
    );
  });
  return (
    <Stack>
      <QuebecIndexation />
      <Group justify="space-between">
        <Hint>
          {t("The pay date chooses the edition. What you install or type is checked, and is kept in this payroll.")}
        </Hint>
        <FileButton resetRef={forgetFile} accept=".json" onChange={install.run}>
          {(props) => (
            <Button variant="default" {...props}>
              {t("Install an edition")}
            </Button>
          )}
        </FileButton>
      </Group>
      <Loaded query={useRead("rates.list", {})}>
        {(all) => all.toReversed().map((edition) => <EditionPanel key={edition.id} edition={edition} />)}
      </Loaded>
    </Stack>
  );
}
