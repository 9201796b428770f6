import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { useCan } from "../session/access.ts";
import type { ShownWarning } from "../warnings/fixes.tsx";
import { WarningList } from "../warnings/warning-list.tsx";

/** What is missing or unlikely in the set-up. It stays on Home until it is put right. */
export function SetUpCheck(): ReactNode {
  const findings = useRead("setUp.check", {}, { enabled: useCan()("employees.view") }).data ?? [];
  return (
    findings.length > 0 && (
      <WarningList label={t("Set-up check")} warnings={findings} nobody={t("The company")} maxHeight={250} />
    )
  );
}

/** Those who have left with something still held for them. */
export function LeaversOwed({ leavers }: Pick<Output<"home.overview">, "leavers">): ReactNode {
  const warnings = leavers.map(
    ({ employeeId, name, owed, isPayingOut }): ShownWarning => ({
      employeeId,
      name,
      isSerious: false,
      fix: isPayingOut ? "run-set-up" : "pay-out",
      message: isPayingOut
        ? t("{{owed}} goes out with their next pay.", { owed })
        : t("Leaving with {{owed}}: pay it out.", { owed }),
    }),
  );
  return (
    warnings.length > 0 && (
      <WarningList label={t("Owed to people who have left")} warnings={warnings} nobody="" maxHeight={180} />
    )
  );
}
