import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Privilege } from "../../core/values/privileges.ts";
import { t } from "../../core/values/translate.ts";
import type { Fix } from "../../core/values/warnings.ts";
import { call } from "../api/call.ts";
import { useAction } from "../api/queries.ts";
import { navigate } from "../navigation/router.ts";
import { useCan, useMayVisit } from "../session/access.ts";

/** A warning with whom it is about. Null is the run, or the company. */
export interface ShownWarning {
  employeeId: number | null;
  name: string | null;
  message: string;
  isSerious: boolean;
  fix: Fix;
}

type Remedy = { label: string } & ({ to: string } | { privilege: Privilege; apply(): Promise<unknown> });

function remedyOf({ fix, employeeId }: Pick<ShownWarning, "fix" | "employeeId">): Remedy {
  const tab = (name: string): string => (employeeId === null ? "company" : `employees/${employeeId}/${name}`);
  const remedies: Record<Fix, Remedy> = {
    "run-set-up": { label: t("Set up the run"), to: "run/set-up" },
    hours: { label: t("Open the hours"), to: "run/hours" },
    weeks: { label: t("Enter them by the week"), to: "run/hours/weeks" },
    "call-in": {
      label: t("Pay the minimum"),
      privilege: "hours.key",
      apply: () => call("timesheets.decideShortDays", { employeeId, decision: "owed" }),
    },
    "back-pay": { label: t("Pay or waive it"), to: "run/hours/retroactive" },
    proposals: { label: t("Open the proposals"), to: "run/proposals" },
    "time-off": { label: t("Record time off"), to: "run/proposals/time-off" },
    standards: { label: t("Open the employment standards"), to: "utilities/standards" },
    personal: { label: t("Open their record"), to: tab("personal") },
    tax: { label: t("Open their tax"), to: tab("tax") },
    earnings: { label: t("Open their pay"), to: tab("earnings") },
    deductions: { label: t("Open their deductions"), to: tab("deductions") },
    "deduction-codes": { label: t("Open the deductions"), to: "company/deductions" },
    "accumulator-codes": { label: t("Open the balances"), to: "company/accumulators" },
    bank: { label: t("Open their bank details"), to: tab("bank") },
    totals: { label: t("Open their totals"), to: tab("totals") },
    schedule: { label: t("Open the pay schedule"), to: "company" },
    company: { label: t("Open the company"), to: "company" },
    levies: { label: t("Open workers' comp and health tax"), to: "company/levies" },
    "opening-balances": { label: t("Open the balances"), to: "utilities/opening-balances" },
    "pay-types": { label: t("Review the kinds of pay"), to: "company/kinds" },
    accounts: { label: t("Open the accounts"), to: "company/accounts" },
    boxes: { label: t("Open the boxes"), to: "year-end/boxes" },
    remittances: { label: t("Remittances"), to: "remittances" },
    roe: { label: t("Records of employment"), to: "employees/roe" },
    correction: { label: t("Open the history"), to: "run/history" },
    "pay-out": {
      label: t("Pay it out"),
      privilege: "employees.change",
      apply: () => call("employees.payOut", { id: employeeId ?? 0 }),
    },
    "take-lines": {
      label: t("Pay them in this run"),
      privilege: "hours.key",
      apply: () => call("hours.takeWaiting", { employeeId }),
    },
  };
  return remedies[fix];
}

/** The button that puts a warning right, or leads to where that is done. `after` follows a fix that is made on the spot. */
export function FixButton({
  warning,
  after,
}: {
  warning: Pick<ShownWarning, "fix" | "employeeId">;
  after?(): Promise<unknown>;
}): ReactNode {
  const remedy = remedyOf(warning);
  const [can, mayVisit] = [useCan(), useMayVisit()];
  const fix = useAction(async () => {
    if ("to" in remedy) return navigate(remedy.to);
    await remedy.apply();
    await after?.();
  });
  return (
    ("to" in remedy ? mayVisit(remedy.to) : can(remedy.privilege)) && (
      <Button variant="default" size="compact-sm" flex="none" onClick={() => fix.run()} loading={fix.running}>
        {remedy.label}
      </Button>
    )
  );
}
