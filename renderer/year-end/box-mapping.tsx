import { Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { Placement } from "../../core/outputs/year-end/mapping.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { ForQuebec } from "../components/for-quebec.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { WideTable } from "../components/wide-table.tsx";
import { SaveButton } from "../forms/editor.tsx";
import type { Choices } from "../forms/fields.tsx";
import { ChoiceField } from "../forms/fields.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { useYear, YearSelect } from "./year.tsx";

export type BoxList = Output<"yearEnd.boxes">;
type SetUp = Output<"yearEnd.setUp">;

/** A form over the chosen year's set-up. */
export function SetUpForm({ children }: { children(values: SetUp): ReactNode }): ReactNode {
  return (
    <SettingForm
      query={useRead("yearEnd.setUp", { year: useYear() })}
      save={(values) => call("yearEnd.saveSetUp", values)}
    >
      {children}
    </SettingForm>
  );
}

export const SaveYear = (): ReactNode => (
  <>
    <YearSelect />
    <SaveButton />
  </>
);

function Placements({
  placements,
  kind,
  title,
  boxes,
}: Pick<SetUp, "placements"> & { kind: Placement["kind"]; title: string; boxes: BoxList }): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  const choicesFor = (inQuebec: boolean): Choices => [
    { value: "paid", label: t("As each pay was taxed") },
    { value: "none", label: t("Not reported") },
    ...boxes
      .filter(
        ({ takes, form }) =>
          takes === (kind === "deduction" ? "deduction" : "income") && (form === "RL-1") === inQuebec,
      )
      .map(({ box, form, name, within }) => {
        const label = `${form === "T4A" ? "T4A " : ""}${box} ${name}`;
        return {
          value: box,
          label: within.length > 0 ? t("{{label}}, and in {{boxes}}", { label, boxes: within.join(", ") }) : label,
        };
      }),
  ];
  const [federal, quebec] = [choicesFor(false), choicesFor(true)];
  return (
    placements.some((placement) => placement.kind === kind) && (
      <WideTable leastWidth={820} verticalSpacing={3} aria-label={title}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{title}</Table.Th>
            <Table.Th w={370} fw={500}>
              {t("T4 or T4A")}
            </Table.Th>
            <ForQuebec>
              <Table.Th w={280} fw={500}>
                {t("RL-1")}
              </Table.Th>
            </ForQuebec>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {placements.map(
            ({ kind: its, code }, index) =>
              its === kind && (
                <Table.Tr key={code}>
                  <Table.Td>
                    {codes.find((each) => each.code === code)?.name}{" "}
                    <Text span inherit c="dimmed">
                      {code}
                    </Text>
                  </Table.Td>
                  <Table.Td>
                    <ChoiceField
                      name={`placements.${index}.box`}
                      label={t("{{title}}: box for {{code}}", { title, code })}
                      hideLabel
                      choices={federal}
                    />
                  </Table.Td>
                  <ForQuebec>
                    <Table.Td>
                      <ChoiceField
                        name={`placements.${index}.quebecBox`}
                        label={t("{{title}}: RL-1 box for {{code}}", { title, code })}
                        hideLabel
                        choices={quebec}
                      />
                    </Table.Td>
                  </ForQuebec>
                </Table.Tr>
              ),
          )}
        </Table.Tbody>
      </WideTable>
    )
  );
}

export function BoxMapping(): ReactNode {
  const kinds = [
    ["earning", t("Earnings")],
    ["benefit", t("Employer-paid benefits")],
    ["deduction", t("Deductions")],
    ["accumulator", t("Balances, as they accrue")],
  ] as const;
  return (
    <Loaded query={useRead("yearEnd.boxes", {})}>
      {(boxes) => (
        <SetUpForm>
          {({ placements }) => (
            <Panel
              title={t("Boxes")}
              note={t(
                "Each amount starts in the usual box for how it was taxed when it was paid. A change here moves the whole year, and holds for the years after it.",
              )}
              actions={<SaveYear />}
            >
              {kinds.map(([kind, title]) => (
                <Placements key={kind} {...{ placements, kind, title, boxes }} />
              ))}
            </Panel>
          )}
        </SetUpForm>
      )}
    </Loaded>
  );
}
