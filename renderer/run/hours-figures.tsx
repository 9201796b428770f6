import { createContext, type ReactNode, use, useMemo } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount, sumOf, toCents } from "../../core/values/money.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import type { ListColumn } from "../components/long-list.tsx";
import { Totals } from "./grid-totals.tsx";
import type { GridRow } from "./hours-grid.tsx";

type RowFigures = Output<"hours.figures">[number];

/** Figures are read for the block of rows at the top of the screen, and for the blocks on each side of it. */
export const ROWS_A_BLOCK = 50;
const WIDTH = 92;

const Figures = createContext<{ byEmployee: Map<number, RowFigures>; totalGross: string }>({
  byEmployee: new Map(),
  totalGross: "",
});

interface Props {
  rows: GridRow[];
  block: number;
  enabled: boolean;
  children: ReactNode;
}

/** Reads the figures of the rows near the screen, for the columns of `figureColumns`. */
export function FiguresNear({ rows, block, enabled, children }: Props): ReactNode {
  const employeeIds = rows
    .slice(Math.max(0, block - 1) * ROWS_A_BLOCK, (block + 2) * ROWS_A_BLOCK)
    .map(({ employeeId }) => employeeId);
  const { data, isPlaceholderData } = useRead("hours.figures", { employeeIds }, { keepLast: true, enabled });
  const hasEveryRow = !isPlaceholderData && data?.length === rows.length;
  const figures = useMemo(() => {
    const hasTotal = hasEveryRow && data?.every(({ gross }) => gross !== null);
    return {
      byEmployee: new Map(data?.map((each) => [each.employeeId, each])),
      totalGross: data && hasTotal ? formatAmount(sumOf(data, ({ gross }) => gross ?? 0)) : "",
    };
  }, [data, hasEveryRow]);
  return <Figures value={figures}>{children}</Figures>;
}

function rateText({ rate }: RowFigures): string {
  if (!rate) return "";
  if (rate.per === "hour") return t("{{rate}}/h", { rate: withDecimalMark(formatRate(rate.dollars)) });
  // A whole salary is shown without its cents, to fit the column.
  const amount = formatAmount(toCents(rate.dollars)).replace(/[.,]00$/, "");
  return rate.per === "year" ? t("{{amount}}/yr", { amount }) : t("{{amount}}/pay", { amount });
}

const grossText = ({ gross, problem }: RowFigures): ReactNode =>
  gross === null ? <span title={problem ?? undefined}>{t("Unknown")}</span> : formatAmount(gross);

const vacationText = ({ vacation }: RowFigures): string => (vacation ? formatAmount(vacation) : "");

function Figure({ employeeId, show }: { employeeId: number; show(figures: RowFigures): ReactNode }): ReactNode {
  const figures = use(Figures).byEmployee.get(employeeId);
  return figures && show(figures);
}

const TotalGross = (): ReactNode => use(Totals) && use(Figures).totalGross;

const columnOf = (title: string, note: string, show: (figures: RowFigures) => ReactNode): ListColumn<GridRow> => ({
  ...{ title, note, width: WIDTH, figure: true },
  cell: ({ employeeId }) => <Figure employeeId={employeeId} show={show} />,
});

/** The rate goes before the cells. The gross and the vacation pay go after them, and stay in view if there is room. */
export function figureColumns(
  shown: Output<"hours.grid">["figures"],
  isNarrow: boolean,
): Record<"before" | "after", ListColumn<GridRow>[]> {
  const rate = columnOf(t("Rate"), t("The salary or hourly rate on the last day of the period."), rateText);
  const gross = columnOf(
    t("Gross"),
    t("The gross pay that calculating now would give, with any retroactive pay and balances paid out."),
    grossText,
  );
  const vacation = columnOf(
    t("Vacation owed"),
    t("Vacation pay that is held for them, before this pay."),
    vacationText,
  );
  const grossColumn = shown.gross ? [{ ...gross, width: WIDTH + 16, total: <TotalGross /> }] : [];
  const vacationColumn = shown.vacation ? [vacation] : [];
  const [passing, pinned] = isNarrow ? [vacationColumn, grossColumn] : [[], [...grossColumn, ...vacationColumn]];
  return {
    before: shown.rate ? [{ ...rate, width: 120 }] : [],
    after: [
      ...passing,
      ...pinned.map((column, index) => ({ ...column, pinnedAtEnd: (pinned.length - 1 - index) * WIDTH })),
    ],
  };
}
