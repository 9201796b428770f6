import { Button, Group, Modal, NativeSelect, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { shownHours } from "../../core/values/hours.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { LongList } from "../components/long-list.tsx";
import { choicesOf } from "../forms/fields.tsx";

/** The days that may be owed the minimum for reporting to work, for the clerk to say which are. */
export function ShortDays(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const days = useRead("timesheets.shortDays", {}).data ?? [];
  const decide = useAction((input: Input<"timesheets.decideShortDays">) => call("timesheets.decideShortDays", input));
  if (days.length === 0) return null;
  const hasOpen = days.some(({ decision }) => decision === "open");
  return (
    <>
      <Button variant={hasOpen ? "light" : "default"} onClick={() => setOpen(true)}>
        {t("Short days ({{count}})", { count: days.length })}
      </Button>
      <Modal opened={isOpen} size={760} title={t("Call-in minimum")} onClose={() => setOpen(false)}>
        <Stack gap="sm">
          <Hint>
            {t(
              "Someone who reports for work and is sent home early is owed a minimum. It is not owed if they left by their own choice.",
            )}
          </Hint>
          <LongList
            label={t("Call-in minimum")}
            maxHeight={320}
            rows={days}
            keyOf={({ employeeId, date }) => `${employeeId} ${date}`}
            columns={[
              { title: t("Name"), cell: ({ name }) => name },
              { title: t("Date"), width: 140, cell: ({ date }) => formatDate(date) },
              { title: t("Hours"), width: 80, figure: true, cell: ({ worked }) => shownHours(worked) },
              { title: t("Top-up"), width: 100, figure: true, cell: ({ amount }) => formatAmount(amount) },
              {
                title: t("Decision"),
                width: 150,
                cell: ({ employeeId, name, date, decision }) => (
                  <NativeSelect
                    size="xs"
                    aria-label={`${name}, ${formatDate(date)}`}
                    data={choicesOf({
                      ...(decision === "open" && { open: t("Choose…") }),
                      owed: t("Pay it"),
                      waived: t("Not owed"),
                    })}
                    value={decision}
                    onChange={({ currentTarget }) =>
                      decide.run({ employeeId, date, decision: currentTarget.value as "owed" | "waived" })
                    }
                  />
                ),
              },
            ]}
          />
          {[...new Set(days.flatMap(({ working }) => working.slice(1)))].map((doubt) => (
            <Hint key={doubt}>{doubt}</Hint>
          ))}
          {hasOpen && (
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={() => decide.run({ decision: "waived" })}>
                {t("The rest are not owed")}
              </Button>
              <Button onClick={() => decide.run({ decision: "owed" })}>{t("Pay the rest")}</Button>
            </Group>
          )}
        </Stack>
      </Modal>
    </>
  );
}
