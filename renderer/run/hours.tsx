import { Button, Group, Text, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { NoEmployees } from "../employees/no-employees.tsx";
import { linkTo } from "../shell/router.ts";
import { CalculateButton } from "./calculate-button.tsx";
import { type GridRow, HoursGrid } from "./hours-grid.tsx";
import { KeyedLines } from "./keyed-lines.tsx";
import { useCellDrafts } from "./use-cell-drafts.ts";

const MOST_FAULTS_SHOWN = 3;

export function Hours(): ReactNode {
  const grid = useRead("hours.grid", {});
  const drafts = useCellDrafts();
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<GridRow>();
  const matches = matcherFor(search);
  const faults = drafts.all.filter(({ error }) => error).slice(0, MOST_FAULTS_SHOWN);

  async function saveAll(): Promise<void> {
    if ((await drafts.save()).length > 0)
      throw new Refusal("invalid", t("Correct the marked cells first, or press Esc in each to undo it."));
  }

  return (
    <Loaded query={grid}>
      {({ rows, columns }) =>
        rows.length === 0 ? (
          <NoEmployees />
        ) : (
          <>
            <Group gap="xs">
              <TextInput
                type="search"
                w={220}
                aria-label={t("Search employees")}
                placeholder={t("Name or number")}
                leftSection={<IconSearch size={16} />}
                value={search}
                onChange={(event) => setSearch(event.currentTarget.value)}
              />
              <Text size="xs" c="dimmed" flex={1} px="xs">
                {t(
                  "Cells save as you go. Slanted figures are paid unless you key over them. F2 opens an employee's lines.",
                )}
              </Text>
              <Button component="a" href={linkTo("utilities/import/hours")} variant="default">
                {t("Import hours")}
              </Button>
              <CalculateButton before={saveAll} />
            </Group>
            <HoursGrid
              rows={search ? rows.filter(({ number, name }) => matches(fold(`${number} ${name}`))) : rows}
              columns={columns}
              drafts={drafts}
              onOpenLines={(row) => drafts.save().then(() => setOpened(row))}
            />
            {faults.length > 0 && (
              <Notice kind="error">
                {faults.map(({ employeeId, code, error }) => (
                  <div
                    key={`${employeeId} ${code}`}
                  >{`${rows.find((row) => row.employeeId === employeeId)?.name}, ${code}: ${error}`}</div>
                ))}
              </Notice>
            )}
            {opened && <KeyedLines employee={opened} columns={columns} onClose={() => setOpened(undefined)} />}
          </>
        )
      }
    </Loaded>
  );
}
