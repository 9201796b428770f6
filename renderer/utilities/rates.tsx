import { List, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";

export function Rates(): ReactNode {
  const editions = useRead("rates.list", {});
  return (
    <Loaded query={editions}>
      {(all) => (
        <Stack>
          {all.toReversed().map(({ id, firstDay, lastDay, source, basis, doubts }) => (
            <Panel
              key={id}
              title={t("{{start}} to {{end}}", { start: formatDate(firstDay), end: formatDate(lastDay) })}
              note={source}
            >
              <Text size="sm">{basis}</Text>
              {doubts.length > 0 && (
                <List size="sm" c="dimmed">
                  {doubts.map((doubt) => (
                    <List.Item key={doubt}>{doubt}</List.Item>
                  ))}
                </List>
              )}
            </Panel>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
