import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { jumpAfter } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";

/** The Calculate button. `before` saves what is being typed, and refuses if it cannot. */
export function CalculateButton({ before }: { before?(): Promise<void> }): ReactNode {
  const calculate = useAction(() =>
    jumpAfter(async () => {
      await before?.();
      await call("runs.calculate", {});
      await reread("runs.next");
      return "run/review";
    }),
  );
  if (!useCan()("runs.calculate")) return null;
  return (
    <KeyButton shortcut="F7" onPress={calculate.run} loading={calculate.running}>
      {t("Calculate")}
    </KeyButton>
  );
}
