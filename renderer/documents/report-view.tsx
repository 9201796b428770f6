import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { PdfView } from "./pdf-view.tsx";

export type ReportChoice = Omit<Input<"reports.render">, "format">;

/** Shows the very PDF that is saved and printed. */
export function ReportView({ choice, inDialog = false }: { choice: ReportChoice; inDialog?: boolean }): ReactNode {
  const report = useRead("reports.render", { ...choice, format: "pdf" }, { once: true });
  const save = useAction(async (format: "csv" | "xlsx" | "json") =>
    saveFile(await call("reports.render", { ...choice, format })),
  );
  return (
    <Loaded query={report}>
      {(file) => (
        <PdfView key={JSON.stringify(choice)} file={file} inDialog={inDialog}>
          <Button variant="default" onClick={() => save.run("csv")}>
            {t("Save CSV")}
          </Button>
          <Button variant="default" onClick={() => save.run("xlsx")}>
            {t("Save Excel")}
          </Button>
        </PdfView>
      )}
    </Loaded>
  );
}
