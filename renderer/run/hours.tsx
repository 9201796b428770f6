import { Box, Button, Group, SegmentedControl, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import type { Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { choicesOf } from "../forms/fields.tsx";
import { linkTo, navigate, useRoute } from "../navigation/router.ts";
import { mayLeave } from "../navigation/unsaved.ts";
import { ThisPayDialog } from "../pay/this-pay-dialog.tsx";
import { AddPayButton } from "../pay-types/add-pay.tsx";
import { NoEmployees } from "../pickers/no-employees.tsx";
import { useCan } from "../session/access.ts";
import { AllLines } from "./all-lines.tsx";
import { BackPay } from "./back-pay.tsx";
import { BatchTotals } from "./batch-totals.tsx";
import { CalculateButton } from "./calculate-button.tsx";
import { HoursByDay, timeCells } from "./hours-by-day.tsx";
import { CellFaults, MOST_FAULTS_SHOWN } from "./hours-faults.tsx";
import { type GridRow, HoursGrid } from "./hours-grid.tsx";
import { type CellDrafts, periodCells, useCellDrafts } from "./use-cell-drafts.ts";

/** Says what was keyed and is not in this run, so that nobody keys it again. */
function Waiting({ forOtherRun, forLater }: Output<"hours.grid">["waiting"]): ReactNode {
  const take = useAction(() => call("hours.takeWaiting", {}));
  if (forOtherRun + forLater === 0) return null;
  return (
    <Notice kind="warning">
      <Group justify="space-between">
        <div>
          {forOtherRun > 0 && (
            <div>
              {t("Lines that were entered for another run, and are waiting for it: {{count}}.", { count: forOtherRun })}
            </div>
          )}
          {forLater > 0 && (
            <div>
              {t("Lines that are dated after this period, and wait for their own: {{count}}. They are under Lines.", {
                count: forLater,
              })}
            </div>
          )}
        </div>
        {forOtherRun > 0 && (
          <Button variant="default" size="compact-sm" onClick={() => take.run()}>
            {t("Pay them in this run")}
          </Button>
        )}
      </Group>
    </Notice>
  );
}

function Grid({ drafts, search }: { drafts: CellDrafts; search: string }): ReactNode {
  const [opened, setOpened] = useState<GridRow>();
  const grid = useRead("hours.grid", {});
  const everyone = grid.data?.rows;
  const shown = useMemo(() => {
    const matches = matcherFor(search);
    return (search ? everyone?.filter(({ number, name }) => matches(fold(`${number} ${name}`))) : everyone) ?? [];
  }, [everyone, search]);
  const unlikely = everyone?.filter(({ warning }) => warning).slice(0, MOST_FAULTS_SHOWN) ?? [];
  return (
    <Loaded query={grid}>
      {({ rows, columns, waiting }) =>
        rows.length === 0 ? (
          <NoEmployees />
        ) : (
          <>
            <Waiting {...waiting} />
            <HoursGrid
              rows={shown}
              columns={columns}
              drafts={drafts}
              onOpenLines={(row, code = "") =>
                drafts.save().then(() => {
                  if (!row.cells[code]?.isFromTimesheet) return setOpened(row);
                  notify(
                    t("The hours of {{name}} come from a time sheet, so change them by the day.", { name: row.name }),
                  );
                  navigate("run/hours/days");
                })
              }
            />
            {unlikely.length > 0 && (
              <Notice kind="warning">
                {unlikely.map(({ employeeId, name, warning }) => (
                  <div key={employeeId}>{t("{{name}}: {{part}}", { name, part: warning ?? "" })}</div>
                ))}
              </Notice>
            )}
            <CellFaults
              drafts={drafts}
              rows={rows}
              hint={t(
                "Cells save as you go. Slanted figures are paid unless you type over them. F2 opens an employee's lines and overrides.",
              )}
            />
            {opened && (
              <ThisPayDialog
                key={opened.employeeId}
                employee={opened}
                onStep={(by) =>
                  setOpened(
                    rows.at((rows.findIndex(({ employeeId }) => employeeId === opened.employeeId) + by) % rows.length),
                  )
                }
                onClose={() => setOpened(undefined)}
              />
            )}
          </>
        )
      }
    </Loaded>
  );
}

export function Hours(): ReactNode {
  const drafts = {
    grid: useCellDrafts(periodCells),
    days: useCellDrafts(timeCells("day")),
    weeks: useCellDrafts(timeCells("week")),
  };
  const can = useCan();
  const backPay = useRead("backPay.list", {}, { enabled: can("runs.calculate") });
  const [search, setSearch] = useState("");
  const owed = backPay.data?.length ?? 0;
  const views = {
    grid: t("Grid"),
    days: t("Days"),
    weeks: t("Weeks"),
    lines: t("Lines"),
    ...(can("runs.calculate") && {
      retroactive: owed > 0 ? t("Retroactive pay ({{count}})", { count: owed }) : t("Retroactive pay"),
    }),
  };
  const chosen = useRoute()[2] ?? "";
  const view = chosen in views ? chosen : "grid";

  async function saveAll(): Promise<void> {
    const unsaved = await Promise.all(Object.values(drafts).map((each) => each.save()));
    if (unsaved.flat().length > 0)
      throw new Refusal("invalid", t("Correct the marked cells first, or press Esc in each to undo it."));
    if (!(await mayLeave())) throw new Refusal("cancelled", t("Add the line, or clear it, and calculate again."));
  }

  return (
    <>
      <Group gap="xs">
        <SegmentedControl
          aria-label={t("View")}
          data={choicesOf(views)}
          value={view}
          onChange={(next) => navigate(`run/hours/${next}`)}
        />
        {view in drafts && (
          <TextInput
            type="search"
            w={160}
            aria-label={t("Search employees")}
            placeholder={t("Name or number")}
            leftSection={<IconSearch size={16} />}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
          />
        )}
        <Box flex={1} />
        <AddPayButton whose="ask" before={saveAll} />
        <BatchTotals />
        {can("import") && (
          <Button
            component="a"
            href={linkTo(view === "days" ? "utilities/import/timesheet" : "utilities/import/hours")}
            variant="default"
          >
            {t("Import hours")}
          </Button>
        )}
        <CalculateButton before={saveAll} />
      </Group>
      {view === "grid" && <Grid drafts={drafts.grid} search={search} />}
      {view === "days" && <HoursByDay by="day" drafts={drafts.days} search={search} />}
      {view === "weeks" && <HoursByDay by="week" drafts={drafts.weeks} search={search} />}
      {view === "lines" && <AllLines />}
      {view === "retroactive" && <Loaded query={backPay}>{(all) => <BackPay all={all} />}</Loaded>}
    </>
  );
}
