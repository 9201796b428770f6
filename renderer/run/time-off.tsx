import { Button, Group } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { dayOffNames } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty } from "../components/screen.tsx";
import type { TimeOffDraft } from "../pay/time-off-dialog.tsx";
import { NO_TIME_OFF, TimeOffDialog } from "../pay/time-off-dialog.tsx";

type Person = Output<"timeOff.list">[number];

interface Row {
  key: string;
  person: Person;
  what: string;
  when: string;
  days: number;
  action: { label: string; run(): void };
}

function Recorded({ people, onRecord }: { people: Person[]; onRecord(draft: TimeOffDraft): void }): ReactNode {
  const remove = useAction((span: Input<"timeOff.remove">) => call("timeOff.remove", span));
  const rows = people.flatMap((person): Row[] => {
    const { employeeId } = person;
    return [
      ...person.substituteDaysOwed.map(({ holiday, dueBy }) => ({
        ...{ person, key: `${employeeId} owed ${holiday}`, days: 1 },
        what: t("Day owed for {{date}}", { date: formatDate(holiday) }),
        when: dueBy ? t("To be taken by {{date}}", { date: formatDate(dueBy) }) : t("Not taken yet"),
        action: { label: t("Record it"), run: () => onRecord({ ...NO_TIME_OFF, employeeId, kind: "substitute" }) },
      })),
      ...person.timeOff.map(({ kind, first, last, days }) => ({
        ...{ person, key: `${employeeId} ${first}`, days, what: dayOffNames()[kind] },
        when:
          first === last
            ? formatDate(first)
            : t("{{start}} to {{end}}", { start: formatDate(first), end: formatDate(last) }),
        action: { label: t("Remove"), run: () => remove.run({ employeeId, first, last }) },
      })),
    ];
  });
  if (rows.length === 0)
    return (
      <Empty
        title={t("No time off is recorded this year")}
        note={t("Record a sick day, a substitute day or an unpaid leave.")}
      />
    );
  return (
    <LongList
      label={t("Time off")}
      rows={rows}
      keyOf={({ key }) => key}
      columns={[
        { title: t("Name"), cell: ({ person }) => person.name },
        { title: t("Time off"), cell: ({ what }) => what },
        { title: t("When"), width: 260, cell: ({ when }) => when },
        { title: t("Days"), width: 64, figure: true, cell: ({ days }) => days },
        { title: t("Sick days left"), width: 120, figure: true, cell: ({ person }) => person.sickDaysLeft },
        {
          title: t("Change"),
          width: 120,
          cell: ({ person, what, action }) => (
            <Button
              variant="subtle"
              size="compact-sm"
              aria-label={`${action.label}: ${person.name}, ${what}`}
              onClick={action.run}
            >
              {action.label}
            </Button>
          ),
        },
      ]}
    />
  );
}

/** Sick days, substitute days and unpaid leave, from which their pay is proposed. */
export function TimeOff(): ReactNode {
  const [draft, setDraft] = useState<TimeOffDraft>();
  return (
    <>
      <Group justify="space-between">
        <Hint>
          {t("Say who was away. Sick pay, pay for a substitute day and a prorated salary are then proposed.")}
        </Hint>
        <KeyButton shortcut="F8" variant="default" onPress={() => setDraft(NO_TIME_OFF)}>
          {t("Record time off")}
        </KeyButton>
      </Group>
      <Loaded query={useRead("timeOff.list", {})}>
        {(people) => <Recorded people={people} onRecord={setDraft} />}
      </Loaded>
      {draft && <TimeOffDialog initial={draft} onClose={() => setDraft(undefined)} />}
    </>
  );
}
