import type { ReactNode } from "react";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { Hint } from "../components/hint.tsx";
import { useEditor } from "../forms/editor.tsx";
import { CheckField, CountField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";

export type PrintTask = { kind: "print" | "restart" } | { kind: "reprint"; number: number };

interface Props {
  task: PrintTask;
  run: string;
  nextNumber: number | null;
  onMade(file: OutputFile): void;
  onClose(): void;
}

/** Asks for the numbers on the stock, and takes them. */
export function PrintDialog({ task, run, nextNumber, onMade, onClose }: Props): ReactNode {
  const editor = useEditor({
    initial: {
      firstNumber: nextNumber as number,
      withDeposits: false,
      from: null as unknown as number,
      spoiledTo: null as number | null,
    },
    save: ({ firstNumber, withDeposits, from, spoiledTo }) =>
      task.kind === "reprint"
        ? call("cheques.reprint", { number: task.number, firstNumber })
        : task.kind === "print"
          ? call("cheques.print", { run, firstNumber, withDeposits })
          : call("cheques.restart", { from, spoiledTo, firstNumber }),
    onSaved: onMade,
    transient: true,
  });
  const title =
    task.kind === "reprint"
      ? t("Reprint cheque {{number}}", { number: task.number })
      : task.kind === "print"
        ? t("Print cheques")
        : t("Restart after a jam");
  return (
    <FormDialog
      title={title}
      editor={{ ...editor, isChanged: () => false }}
      size={500}
      saveLabel={t("Number and preview")}
      onClose={onClose}
    >
      {task.kind === "restart" && (
        <>
          <CountField name="from" label={t("First cheque that did not print well")} autoFocus />
          <CountField
            name="spoiledTo"
            label={t("Last form that was spoiled")}
            description={t("These become void. Leave it blank if no form was spoiled.")}
          />
        </>
      )}
      <CountField
        name="firstNumber"
        label={t("Number on the first form in the printer")}
        autoFocus={task.kind !== "restart"}
      />
      {task.kind === "print" && (
        <CheckField name="withDeposits" label={t("Also print void forms for direct deposits")} />
      )}
      {task.kind === "reprint" && (
        <Hint>
          {t(
            "Another number makes cheque {{number}} void. If it has left the office, stop its payment at the bank first.",
            { number: task.number },
          )}
        </Hint>
      )}
    </FormDialog>
  );
}
