import { Box } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { DateField, FieldGrid } from "../forms/fields.tsx";
import { jumpTo } from "../shell/router.ts";

export function SetUp({ next }: { next: Output<"runs.next"> }): ReactNode {
  const { periodStart, periodEnd, payDate } = next;
  const editor = useEditor({
    initial: { periodStart, periodEnd, payDate },
    save: (dates) => call("runs.setUp", dates),
    onSaved: () => jumpTo("run/hours"),
  });
  return (
    <Form editor={editor}>
      <Box maw={1000}>
        <Panel
          title={t("Dates")}
          note={t("These follow your pay schedule, which has {{count}} pays this year.", {
            count: next.periodsPerYear,
          })}
          actions={<SaveButton label={t("Go on to hours")} />}
        >
          <FieldGrid>
            <DateField name="periodStart" label={t("Period start")} />
            <DateField name="periodEnd" label={t("Period end")} />
            <DateField name="payDate" label={t("Pay date")} description={t("Decides the tax rates and the tax year")} />
          </FieldGrid>
          {next.warning && editor.values.payDate === payDate && <Notice kind="warning">{next.warning}</Notice>}
          <FormFailure />
        </Panel>
      </Box>
    </Form>
  );
}
