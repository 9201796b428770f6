import { Button, Group } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { type ReactNode, useMemo, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { useMatching } from "../components/use-matching.ts";
import { navigate } from "../navigation/router.ts";
import { ThisPayDialog } from "../pay/this-pay-dialog.tsx";
import { NoEmployees } from "../pickers/no-employees.tsx";
import type { CellDrafts } from "./cell-drafts.ts";
import { CellFaults, MOST_FAULTS_SHOWN } from "./hours-faults.tsx";
import { FiguresNear, figureColumns, ROWS_A_BLOCK } from "./hours-figures.tsx";
import { type GridRow, HoursGrid } from "./hours-grid.tsx";

type Grid = Output<"hours.grid">;

/** Says what was keyed and is not in this run, so that nobody keys it again. */
function Waiting({ forOtherRun, forLater }: Grid["waiting"]): ReactNode {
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

/** The columns in use, then the rest. The order is settled on arriving, so that no column moves under a typist. */
function useSteadyColumns({ columns, inUse }: Grid): Grid["columns"] {
  const [first] = useState(inUse);
  return useMemo(
    () => columns.toSorted((a, b) => Number(first.includes(b.code)) - Number(first.includes(a.code))),
    [columns, first],
  );
}

const numberAndName = ({ number, name }: GridRow): string => `${number} ${name}`;

interface Props {
  drafts: CellDrafts;
  search: string;
}

function Cells({ grid, drafts, search }: Props & { grid: Grid }): ReactNode {
  const { rows, figures, waiting, isPartial } = grid;
  const [opened, setOpened] = useState<GridRow>();
  const [block, setBlock] = useState(0);
  const columns = useSteadyColumns(grid);
  const isNarrow = useMediaQuery("(max-width: 1100px)", false, { getInitialValueInEffect: false });
  const { before, after } = useMemo(() => figureColumns(figures, isNarrow), [figures, isNarrow]);
  const shown = useMatching(rows, search, numberAndName);
  const unlikely = useMemo(() => rows.filter(({ warning }) => warning).slice(0, MOST_FAULTS_SHOWN), [rows]);

  async function openLines(row: GridRow, code = ""): Promise<void> {
    await drafts.save();
    if (!row.cells[code]?.isFromTimesheet) return setOpened(row);
    notify(t("The hours of {{name}} come from a time sheet, so change them by the day.", { name: row.name }));
    navigate("run/hours/days");
  }

  const hints = [
    t(
      "Cells save as you go. Slanted figures are paid unless you type over them. F2 opens an employee's lines and overrides.",
    ),
    figures.gross ? t("Gross leaves out proposals that you have not accepted yet.") : "",
  ];
  return (
    <>
      <Waiting {...waiting} />
      <FiguresNear rows={shown} block={block} enabled={before.length + after.length > 0}>
        <HoursGrid
          {...{ columns, drafts, before, after, isPartial }}
          rows={shown}
          onOpenLines={openLines}
          onScrollTo={(index) => setBlock(Math.floor(index / ROWS_A_BLOCK))}
        >
          {unlikely.length > 0 && (
            <Notice kind="warning">
              {unlikely.map(({ employeeId, name, warning }) => (
                <div key={employeeId}>{t("{{name}}: {{part}}", { name, part: warning ?? "" })}</div>
              ))}
            </Notice>
          )}
          <CellFaults drafts={drafts} rows={rows} hint={hints.join(" ")} />
        </HoursGrid>
      </FiguresNear>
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
  );
}

const FIRST_ROWS = 200;

/** The whole period's hours and amounts, with a column for each earning. A large company's first rows are drawn, and can be typed in, while the rest are read. */
export function HoursByPeriod(props: Props): ReactNode {
  const start = useRead("hours.grid", { first: FIRST_ROWS });
  const isLarge = start.data?.isPartial ?? false;
  const whole = useRead("hours.grid", {}, { enabled: isLarge });
  // The first rows may all be of people who have left, and the search may be for someone further on.
  const isStartEnough = !isLarge || (whole.isPending && start.data?.rows.length !== 0 && props.search === "");
  return (
    <Loaded query={isStartEnough ? start : whole}>
      {(grid) => (grid.rows.length === 0 ? <NoEmployees /> : <Cells grid={grid} {...props} />)}
    </Loaded>
  );
}
