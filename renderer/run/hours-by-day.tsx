import { ActionIcon, Button, Group, NativeSelect, Text } from "@mantine/core";
import { IconChevronLeft, IconChevronRight } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import type { Output } from "../../core/api.ts";
import { addDays, formatDate } from "../../core/values/dates.ts";
import { shownHours } from "../../core/values/hours.ts";
import { sumOf } from "../../core/values/money.ts";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { refresh, reread, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import type { ListColumn } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { NoEmployees } from "../pickers/no-employees.tsx";
import { weekdayNames } from "../pickers/weekdays.ts";
import type { CellDrafts, CellStore } from "./cell-drafts.ts";
import { CellFaults } from "./hours-faults.tsx";
import { type GridRow, HoursGrid } from "./hours-grid.tsx";
import { ShortDays } from "./hours-short-days.tsx";
import { WeekDialog } from "./hours-week-dialog.tsx";

type TimeGrid = Output<"timesheets.grid">;
type By = "day" | "week";
type Kind = keyof TimeGrid["rows"][number]["totals"];

const DAY_WIDTH = 66;
const WEEK_WIDTH = 150;

/** A cell's key holds its day and its earning, so that what is typed stays its own when the week or the earning changes. */
const keyOf = (date: string, code: string): string => `${date} ${code}`;

function partsOf(key: string): { date: string; code: string } {
  const [date = "", ...code] = key.split(" ");
  return { date, code: code.join(" ") };
}

export const timeCells = (by: By): CellStore => ({
  async save(cells) {
    const texts = await call("timesheets.setCells", {
      by,
      cells: cells.map(({ employeeId, code: key, text, was }) => ({ employeeId, ...partsOf(key), text, was })),
    });
    await refresh();
    return texts;
  },
  reread: () => reread("timesheets.grid"),
});

function columnsOf({ columns, code }: TimeGrid, by: By) {
  return columns.map(({ first, last, weekday, holiday }, index) => {
    const [firstDay, lastDay] = [Number(first.slice(8)), Number(last.slice(8))];
    const title =
      by === "day"
        ? `${weekdayNames()[weekday].slice(0, 3)} ${firstDay}`
        : t("Week {{number}} ({{first}}–{{last}})", { number: index + 1, first: firstDay, last: lastDay });
    return { code: keyOf(first, code), name: holiday ? `${title}*` : title, type: "hourly" as const };
  });
}

/** How the hours are paid. A kind that nobody has takes no room. */
function splitColumns({ rows }: TimeGrid): ListColumn<GridRow>[] {
  const totals = new Map(rows.map((row) => [row.employeeId, row.totals]));
  const titles: [Kind, string][] = [
    ["regular", t("Regular")],
    ["overtime", t("Overtime")],
    ["double", t("Double")],
    ["holiday", t("Holiday")],
    ["other", t("Other")],
  ];
  const shown = (ticks = 0): string => (ticks === 0 ? "" : shownHours(ticks));
  return titles.flatMap(([kind, title], index) => {
    const total = sumOf(rows, (row) => row.totals[kind]);
    const cell = ({ employeeId }: GridRow): string => shown(totals.get(employeeId)?.[kind]);
    return index < 2 || total > 0 ? { title, width: 80, figure: true, total: shown(total), cell } : [];
  });
}

function Reversed({ grid: { rows, first, last } }: { grid: TimeGrid }): ReactNode {
  const reversed = rows.filter(({ isReversed }) => isReversed);
  const payAgain = useAction(async () => {
    for (const { employeeId } of reversed) await call("timesheets.payAgain", { employeeId, first, last });
  });
  if (reversed.length === 0) return null;
  return (
    <Notice kind="warning">
      <Group justify="space-between">
        {t("The pay that held these hours was reversed: {{names}}.", {
          names: reversed.map(({ name }) => name).join("; "),
        })}
        <Button variant="default" size="compact-sm" loading={payAgain.running} onClick={() => payAgain.run()}>
          {t("Pay them in this run")}
        </Button>
      </Group>
    </Notice>
  );
}

function Cells({
  grid,
  by,
  drafts,
  search,
}: {
  grid: TimeGrid;
  by: By;
  drafts: CellDrafts;
  search: string;
}): ReactNode {
  const [opened, setOpened] = useState<GridRow>();
  const rows = useMemo(() => {
    const matches = matcherFor(search);
    return grid.rows
      .filter(({ number, name }) => matches(fold(`${number} ${name}`)))
      .map(
        ({ employeeId, number, name, cells }): GridRow => ({
          ...{ employeeId, number, name, standing: {}, hasOverrides: false, warning: null },
          cells: Object.fromEntries(
            Object.entries(cells).map(([date, text]) => [keyOf(date, grid.code), { text, detailed: false }]),
          ),
        }),
      );
  }, [grid, search]);
  const columns = useMemo(() => columnsOf(grid, by), [grid, by]);
  const after = useMemo(() => splitColumns(grid), [grid]);
  const holidays = grid.columns.flatMap(({ holiday }) => (holiday ? `* ${holiday}.` : []));
  const hint =
    by === "day"
      ? t("Enter all the hours of each day, and overtime is split off for you. F2 shows the working.")
      : t(
          "Enter each week's total, and overtime is split off for you. Daily overtime and work on a holiday need Days.",
        );
  if (grid.rows.length === 0) return <NoEmployees />;
  return (
    <>
      <Reversed grid={grid} />
      <HoursGrid
        {...{ rows, columns, drafts, after }}
        cellWidth={by === "day" ? DAY_WIDTH : WEEK_WIDTH}
        onOpenLines={(row) => drafts.save().then(() => setOpened(row))}
      >
        <CellFaults
          drafts={drafts}
          rows={rows}
          columnName={(key) => formatDate(partsOf(key).date)}
          hint={[hint, ...holidays].join(" ")}
        />
      </HoursGrid>
      {opened && (
        <WeekDialog employee={opened} first={grid.first} last={grid.last} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}

/** Hours by the day for one week, or by the week for the next period. */
export function HoursByDay({ by, drafts, search }: { by: By; drafts: CellDrafts; search: string }): ReactNode {
  const [date, setDate] = useState<string | null>(null);
  const [code, setCode] = useState<string | null>(null);
  const query = useRead("timesheets.grid", { by, date, code }, { keepLast: true });
  return (
    <Loaded query={query}>
      {(grid) => (
        <>
          <Group gap="xs">
            <NativeSelect
              aria-label={t("Earning")}
              w={190}
              data={grid.earnings.map(({ code: value, name }) => ({ value, label: name }))}
              value={code ?? grid.code}
              onChange={({ currentTarget }) => setCode(currentTarget.value)}
            />
            {by === "day" && (
              <>
                <ActionIcon
                  variant="default"
                  size="lg"
                  aria-label={t("The week before")}
                  onClick={() => setDate(addDays(date ?? grid.first, -7))}
                >
                  <IconChevronLeft size={16} />
                </ActionIcon>
                <ActionIcon
                  variant="default"
                  size="lg"
                  aria-label={t("The week after")}
                  onClick={() => setDate(addDays(date ?? grid.first, 7))}
                >
                  <IconChevronRight size={16} />
                </ActionIcon>
              </>
            )}
            <Text size="sm" fw={500}>
              {t("{{start}} to {{end}}", { start: formatDate(grid.first), end: formatDate(grid.last) })}
            </Text>
            <Text size="sm" c="dimmed" flex={1}>
              {grid.first < grid.period.first &&
                t("Days before {{date}} are in an earlier pay.", { date: formatDate(grid.period.first) })}
              {grid.last > grid.period.last &&
                t("Days after {{date}} wait for a later pay.", { date: formatDate(grid.period.last) })}
            </Text>
            <ShortDays />
          </Group>
          <Cells {...{ grid, by, drafts, search }} />
        </>
      )}
    </Loaded>
  );
}
