import { Button, Checkbox } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { useCan } from "../session/access.ts";

type Figures = Output<"company.unconverted">;

function ConversionList({ figures }: { figures: Figures }): ReactNode {
  const [keep, setKeep] = useState<ReadonlySet<string>>(new Set());
  const convert = useAction(async () => {
    const { converted } = await call("company.convert", { keep: [...keep] });
    notify(t("Figures converted: {{count}}.", { count: converted }));
  });
  const toggle = (id: string): void =>
    setKeep(new Set(keep.has(id) ? [...keep].filter((each) => each !== id) : [...keep, id]));
  const isConverted = ({ id, after }: Figures[number]): boolean => after !== null && !keep.has(id);
  return (
    <Panel
      title={t("Convert to the new pay frequency")}
      note={t(
        "These figures are kept by the pay. Converted, each comes to the same over a year. Clear the box of any that should stay as it is.",
      )}
      actions={
        <Button onClick={() => convert.run()} loading={convert.running}>
          {t("Convert the ticked figures")}
        </Button>
      }
    >
      <LongList
        label={t("Figures kept by the pay")}
        maxHeight={320}
        rows={figures}
        keyOf={({ id }) => id}
        columns={[
          {
            title: t("Convert"),
            width: 90,
            cell: (row) => (
              <Checkbox
                aria-label={`${row.name ?? t("The company")}, ${row.label}`}
                checked={!keep.has(row.id)}
                onChange={() => toggle(row.id)}
              />
            ),
          },
          { title: t("Name"), cell: ({ name }) => name ?? t("The company") },
          { title: t("Figure"), cell: ({ label }) => label },
          { title: t("Before"), width: 120, figure: true, cell: ({ before }) => withDecimalMark(before) },
          {
            title: t("After"),
            width: 160,
            figure: true,
            cell: (row) =>
              row.after === null && !keep.has(row.id)
                ? t("Change it by hand")
                : withDecimalMark((isConverted(row) && row.after) || row.before),
          },
        ]}
      />
    </Panel>
  );
}

/** After a change of pay frequency, offers to convert every figure that is kept by the pay. */
export function Conversions(): ReactNode {
  const figures = useRead("company.unconverted", {}, { enabled: useCan()("rates.view") }).data ?? [];
  return figures.length > 0 && <ConversionList figures={figures} />;
}
