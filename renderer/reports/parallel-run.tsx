import { Button, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { ChooseFile } from "../pickers/choose-file.tsx";

const MOST_SHOWN = 300;

function Differences({ base64 }: { base64: string }): ReactNode {
  const save = useAction(async (format: "pdf" | "xlsx") =>
    saveFile(await call("runs.compareReport", { base64, format })),
  );
  return (
    <Loaded query={useRead("runs.compare", { base64 })}>
      {({ run, differences, notes }) => (
        <Panel
          title={t("Run {{name}}", { name: run })}
          note={notes.join(" ")}
          actions={
            <>
              <Button variant="default" onClick={() => save.run("pdf")}>
                {t("Save PDF")}
              </Button>
              <Button variant="default" onClick={() => save.run("xlsx")}>
                {t("Save Excel")}
              </Button>
            </>
          }
        >
          {differences.length === 0 ? (
            <Text>{t("Every figure agrees to the cent.")}</Text>
          ) : (
            <Table aria-label={t("Differences")} fz="sm">
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>{t("Employee")}</Table.Th>
                  <Table.Th>{t("Figure")}</Table.Th>
                  {[t("Ours"), t("Theirs"), t("Difference")].map((title) => (
                    <Table.Th key={title} className="figure">
                      {title}
                    </Table.Th>
                  ))}
                  <Table.Th>{t("Likely cause")}</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {differences.slice(0, MOST_SHOWN).map(({ employee, name, figure, ours, theirs, difference, cause }) => (
                  <Table.Tr key={`${employee} ${name} ${figure}`}>
                    <Table.Td>{name === employee ? name : `${employee} ${name}`}</Table.Td>
                    <Table.Td>{figure}</Table.Td>
                    <Table.Td className="figure">{formatAmount(ours)}</Table.Td>
                    <Table.Td className="figure">{formatAmount(theirs)}</Table.Td>
                    <Table.Td className="figure">{formatAmount(difference)}</Table.Td>
                    <Table.Td>{cause}</Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          )}
          {differences.length > MOST_SHOWN && <Hint>{t("There are more. Save the report to see them all.")}</Hint>}
        </Panel>
      )}
    </Loaded>
  );
}

/** The calculated run against another system's register. */
export function ParallelRun(): ReactNode {
  const [base64, setBase64] = useState<string>();
  return (
    <Screen
      title={t("Parallel run")}
      note={t("Calculate the same pay here and in your old system, and compare them before you switch.")}
      actions={
        <ChooseFile
          label={t("Choose their register")}
          accept=".csv,.txt,.xlsx"
          variant="filled"
          onChosen={(file) => setBase64(file.base64)}
        />
      }
    >
      {base64 ? (
        <Differences base64={base64} />
      ) : (
        <Hint>{t("A register needs an Employee column, and any of Gross, CPP, EI, Tax, Net and your codes.")}</Hint>
      )}
    </Screen>
  );
}
