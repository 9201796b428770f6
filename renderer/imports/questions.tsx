import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { Layout } from "../../core/transfer/imports/layout.ts";
import type { RowProblem } from "../../core/transfer/imports/rejected.ts";
import { t } from "../../core/values/translate.ts";
import { choicesOf } from "../forms/fields.tsx";
import type { Inspection } from "./kinds.ts";
import { choicesOfKind, codeKindNames } from "./kinds.ts";

interface Props {
  layout: Layout;
  change(changes: Partial<Layout>): void;
}

export const questions = () => ({
  dateOrder: {
    label: t("03/04/2026 in this file means"),
    choices: {
      "": t("Choose…"),
      dmy: t("3 April"),
      mdy: t("March 4"),
      ymd: t("Its dates are year first, as in 26-03-04"),
    },
  },
  decimalMark: {
    label: t("Decimals in this file follow"),
    choices: { "": t("Choose…"), ".": t("A point, as in 12.50"), ",": t("A comma, as in 12,50") },
  },
  subtotals: {
    label: t("Rows that may be totals"),
    choices: { "": t("Choose…"), skip: t("Skip them: they are totals"), keep: t("Keep them: they are not totals") },
  },
});

/** What the file does not settle. An answer stays in view, so that it can be changed. */
export const Questions = ({ asked, layout, change }: Props & { asked: string | undefined }): ReactNode =>
  (["dateOrder", "decimalMark", "subtotals"] as const).map(
    (key) =>
      (key === asked || (layout[key] && layout.kind !== "mixed")) && (
        <NativeSelect
          key={key}
          w={280}
          label={questions()[key].label}
          data={choicesOf(questions()[key].choices)}
          value={layout[key] ?? ""}
          onChange={({ currentTarget }) => change({ [key]: currentTarget.value || null })}
        />
      ),
  );

const MOST_ASKED = 8;

/** Offers an alias for each code of the file that the payroll does not have. */
export function UnknownCodes({
  problems,
  codes,
  layout,
  change,
}: Props & { problems: readonly RowProblem[]; codes: Inspection["codes"] }): ReactNode {
  const unknown = problems.filter(
    ({ field, value }) =>
      Object.hasOwn(codeKindNames(), field) &&
      value &&
      !codes.some(({ kind, code }) => kind === field && code === value.toUpperCase()),
  );
  return [...new Map(unknown.map((problem) => [`${problem.field} ${problem.value}`, problem]))]
    .slice(0, MOST_ASKED)
    .map(([key, { field, value: from }]) => (
      <NativeSelect
        key={key}
        w={210}
        label={t("“{{value}}” stands for", { value: from })}
        data={[{ value: "", label: t("Choose…") }, ...choicesOfKind(codes, field)]}
        onChange={({ currentTarget: { value: to } }) =>
          to && change({ aliases: [...layout.aliases, { field, from, to }] })
        }
      />
    ));
}
