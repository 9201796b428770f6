import { cellFigure, cellKey, EVENTUALLY } from "../../calculation/gross-to-net/rates.ts";
import type { TableCell } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { keepPastCopy } from "../../platform/commands/past-set-up.ts";
import { firstDifference, noteBackDating } from "../../processing/back-pay/back-dating.ts";
import { unmarkIfSettled } from "../../processing/back-pay/owed.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { type EarningsTable, earningsTable } from "../../records/company/earnings-table.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { problemIf, refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const cellsOf = ({ earnings }: Employee): TableCell[] =>
  earnings.flatMap((earning) => [earning, ...earning.changes].flatMap(({ cell }) => cell ?? []));

/**
 * Saves the earnings table. Everyone linked to a cell follows it. A scale dated in the past makes retroactive pay due.
 */
export function saveEarningsTable(context: Context, input: EarningsTable): EarningsTable {
  const { store } = context;
  const twice = (code: string): string => t("{{code}} is listed twice. Remove one.", { code });
  const places = new Set(
    input.rows.flatMap((row) => input.columns.map((column) => cellKey({ row: row.id, column: column.id }))),
  );
  const scales = input.scales
    .map(({ from, cells }) => ({
      from,
      cells: Object.fromEntries(Object.entries(cells).filter(([key]) => places.has(key))),
    }))
    .sort((a, b) => (a.from ?? "").localeCompare(b.from ?? ""));
  const linked = readEmployees(store).filter((employee) => cellsOf(employee).length > 0);
  const stranded = linked.find((employee) =>
    cellsOf(employee).some((cell) => cellFigure(scales, cell, EVENTUALLY) === undefined),
  );
  refuseProblems([
    ...input.scales.flatMap(({ from }, index) =>
      problemIf(
        (from === null) !== (index === 0),
        `scales.${index}.from`,
        t("Every scale but the first needs the date that it takes effect."),
      ),
    ),
    ...repeats(
      input.scales.map(({ from }) => from ?? ""),
      (index) => `scales.${index}.from`,
      twice,
    ),
    ...(["rows", "columns"] as const).flatMap((key) =>
      repeats(
        input[key].map(({ id }) => String(id)),
        (index) => `${key}.${index}.id`,
        twice,
      ),
    ),
    ...problemIf(
      stranded !== undefined,
      "scales",
      t("Employee {{number}} is linked to a cell that would be empty. Give them another rate first.", {
        number: stranded?.number ?? "",
      }),
    ),
  ]);

  const before = earningsTable.read(store).scales;
  const codes = readCodes(store);
  for (const employee of linked) {
    unmarkIfSettled(store, codes, employee);
    const figuresIn = (all: EarningsTable["scales"]) =>
      all.flatMap(({ from, cells }) =>
        from
          ? cellsOf(employee).flatMap((cell) =>
              cells[cellKey(cell)] ? { from, cell, figure: cells[cellKey(cell)] } : [],
            )
          : [],
      );
    noteBackDating(store, employee.id, firstDifference(figuresIn(before), figuresIn(scales)));
  }
  keepPastCopy(store, "earningsTable", earningsTable.read(store));
  return earningsTable.save(context, { ...input, scales });
}
