import { Modal, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { TimeState } from "../../core/records/timesheets/entries.ts";
import { formatDate } from "../../core/values/dates.ts";
import { shownHours } from "../../core/values/hours.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";

interface Props {
  employee: { employeeId: number; name: string };
  first: string;
  last: string;
  onClose(): void;
}

const stateNames = (): Record<TimeState, string> => ({
  waiting: t("To be paid"),
  posted: t("Posted"),
  record: t("On record only"),
  reversed: t("Pay reversed"),
});

/** One employee's time in the weeks shown, and how it was split. */
export function WeekDialog({ employee: { employeeId, name }, first, last, onClose }: Props): ReactNode {
  const query = useRead("timesheets.explain", { employeeId, first, last });
  return (
    <Modal opened size={760} title={name} onClose={onClose}>
      <Loaded query={query}>
        {({ entries, working }) =>
          entries.length === 0 ? (
            <Hint>{t("No hours have been entered for these days.")}</Hint>
          ) : (
            <Stack gap={6}>
              <LongList
                label={t("Hours")}
                maxHeight={300}
                rows={entries}
                keyOf={({ id }) => id}
                columns={[
                  { title: t("Date"), width: 130, cell: (entry) => formatDate(entry.first) },
                  {
                    title: t("Earning"),
                    cell: ({ earning, department, job }) => [earning, department, job].filter(Boolean).join(", "),
                  },
                  { title: t("Hours"), width: 80, figure: true, cell: ({ ticks }) => shownHours(ticks) },
                  { title: t("Status"), width: 150, cell: ({ state }) => stateNames()[state] },
                ]}
              />
              {working.map((sentence) => (
                <Text key={sentence} size="sm">
                  {sentence}
                </Text>
              ))}
            </Stack>
          )
        }
      </Loaded>
    </Modal>
  );
}
