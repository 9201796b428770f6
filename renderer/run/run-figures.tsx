import type { ReactNode } from "react";
import type { RunSummary } from "../../core/processing/runs/summary.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { Figures } from "../components/figures.tsx";

export const RunFigures = ({ run }: { run: RunSummary }): ReactNode => (
  <Figures
    figures={[
      [t("Employees paid"), run.payments],
      [t("Gross pay"), formatAmount(run.gross)],
      [t("Deductions"), formatAmount(run.gross - run.net)],
      [t("Net pay"), formatAmount(run.net)],
      [t("Total cost"), formatAmount(run.gross + run.employerCost)],
    ]}
  />
);
