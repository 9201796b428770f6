import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { confirm } from "../components/confirm.tsx";
import { linkTo } from "../shell/router.ts";

export async function saveBankFile(run: string): Promise<void> {
  const { file, warning } = await call("bank.export", { run });
  if (
    !warning ||
    (await confirm({ title: t("Save this bank file again?"), message: warning, yes: t("Save it again") }))
  )
    await saveFile(file);
}

export function BankFileButton({ run }: { run: string }): ReactNode {
  const profile = useRead("bank.profile", {});
  const save = useAction(() => saveBankFile(run));
  if (profile.data === null)
    return (
      <Button component="a" href={linkTo("banking")} variant="default">
        {t("Set up direct deposit")}
      </Button>
    );
  return (
    <Button variant="default" onClick={() => save.run()} loading={save.running} disabled={!profile.data}>
      {t("Save the bank file")}
    </Button>
  );
}
