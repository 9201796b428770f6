import { Box } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import type { Finding } from "../../core/platform/xml/findings.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { saveFile } from "../api/files.ts";
import type { Action } from "../api/queries.ts";
import { useAction } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";

const MOST_SHOWN = 200;

export function Findings({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (["error", "warning"] as const).map((kind) => {
    const messages = [...new Set(findings.flatMap(({ severity, message }) => (severity === kind ? message : [])))];
    return (
      messages.length > 0 && (
        <Notice key={kind} kind={kind}>
          <Box mah={170} style={{ overflowY: "auto" }} tabIndex={messages.length > 4 ? 0 : undefined}>
            {messages.slice(0, MOST_SHOWN).map((message) => (
              <div key={message}>{message}</div>
            ))}
            {messages.length > MOST_SHOWN && t("There are more problems after these.")}
          </Box>
        </Notice>
      )
    );
  });
}

/** Saves a file for an agency, and keeps what its checks found for the screen to show. */
export function useFiling<Argument>(
  write: (argument: Argument) => Promise<{ file: OutputFile; warnings: string[] }>,
): Action<Argument> & { findings: Finding[] } {
  const [findings, setFindings] = useState<Finding[]>([]);
  const action = useAction(async (argument: Argument) => {
    try {
      const { file, warnings } = await write(argument);
      setFindings(warnings.map((message) => ({ severity: "warning", message })));
      await saveFile(file);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== "invalid") throw error;
      setFindings(error.problems.map(({ message }) => ({ severity: "error", message })));
    }
  });
  return { ...action, findings };
}
