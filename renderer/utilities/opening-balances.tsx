import { Group, Text } from "@mantine/core";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { notify, reread, useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { navigate } from "../navigation/router.ts";
import { useUnsavedWork } from "../navigation/unsaved.ts";
import { NoEmployees } from "../pickers/no-employees.tsx";
import type { Draft } from "../run/cell-drafts.ts";
import { createHeldDrafts } from "../run/held-drafts.ts";
import { CellFaults } from "../run/hours-faults.tsx";
import { HoursGrid } from "../run/hours-grid.tsx";
import { useMayVisit } from "../session/access.ts";

function Balances({ year, date, columns, rows }: Output<"openingBalances.grid">): ReactNode {
  // The cells are saved together, since a row is checked as a whole and each save is a posted run.
  const [drafts] = useState(createHeldDrafts);
  const hasDrafts = (): boolean => drafts.all().length > 0;
  const canSave = useSyncExternalStore(drafts.subscribe, hasDrafts);
  useUnsavedWork({ exists: hasDrafts });
  const save = useAction(async () => {
    const all = await drafts.save();
    try {
      await callChecked("openingBalances.save", {
        cells: all.map(({ employeeId, code, text, was }) => ({ employeeId, code, text, was })),
      });
    } catch (error) {
      if (error instanceof Refusal && error.code === "cancelled") return;
      const problems = error instanceof Refusal ? error.problems.filter(({ field }) => field.startsWith("cells.")) : [];
      if (problems.length === 0) throw error;
      const errorOf = (draft: Draft): string | undefined =>
        problems.find(({ field }) => field === `cells.${all.indexOf(draft)}.text`)?.message;
      return drafts.mark(errorOf);
    }
    await reread("openingBalances.grid");
    drafts.forget(all);
    notify(t("Saved the opening balances."));
  });
  return (
    <>
      <Group gap="xs">
        <Text size="sm" flex="1 1 320px">
          {t(
            "Copy each person's totals for {{year}} from their last stub, up to the pay of {{date}}. Include those who have left.",
            { year, date: formatDate(date) },
          )}
        </Text>
        {useMayVisit()("utilities/import") && (
          <LinkButton to="utilities/import/opening-balances">{t("Import opening balances")}</LinkButton>
        )}
        <KeyButton shortcut="F10" disabled={!canSave} loading={save.running} onPress={() => save.run()}>
          {t("Save")}
        </KeyButton>
      </Group>
      <HoursGrid
        label={t("Opening balances")}
        {...{ rows, columns, drafts }}
        onOpenLines={({ employeeId }) => navigate(`employees/${employeeId}/totals`)}
      >
        <CellFaults
          {...{ drafts, rows }}
          columnName={(code) => columns.find((column) => column.code === code)?.name ?? code}
          hint={t(
            "Net pay only checks the other figures. Hours worked are shared among the year's periods, for records of employment. A deduction has a column once somebody has it.",
          )}
        />
      </HoursGrid>
    </>
  );
}

/** Everyone's pay from earlier in the year, in one grid. */
export function OpeningBalances(): ReactNode {
  return (
    <Screen title={t("Opening balances")}>
      <Loaded query={useRead("openingBalances.grid", {})}>
        {(grid) => (grid.rows.length === 0 ? <NoEmployees /> : <Balances {...grid} />)}
      </Loaded>
    </Screen>
  );
}
