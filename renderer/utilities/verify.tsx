import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";

export function Verify(): ReactNode {
  const [result, setResult] = useState<Output<"payroll.verify">>();
  const verify = useAction(async () => setResult(await call("payroll.verify", {})));
  return (
    <Panel
      title={t("Check the file")}
      note={t("Adds up every pay again, and changes nothing.")}
      actions={
        <Button onClick={() => verify.run()} loading={verify.running}>
          {t("Check now")}
        </Button>
      }
    >
      {result?.checks.map(({ name, problems }) =>
        problems.length === 0 ? (
          <Notice key={name} kind="success">
            {name}
          </Notice>
        ) : (
          <Notice key={name} kind="error">
            {[...new Set(problems)].map((problem) => (
              <div key={problem}>{problem}</div>
            ))}
          </Notice>
        ),
      )}
    </Panel>
  );
}
