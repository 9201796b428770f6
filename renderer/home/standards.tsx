import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { useCan } from "../session/access.ts";

const MOST_NAMED = 5;

function named(people: readonly { name: string }[]): string {
  const more = people.length - MOST_NAMED;
  const names = people.slice(0, MOST_NAMED).map(({ name }) => name);
  return [...names, ...(more > 0 ? [t("and {{count}} more", { count: more })] : [])].join("; ");
}

function Increase({ increase }: { increase: Output<"minimumWage.coming">[number] }): ReactNode {
  const { key, place, rate, working, affected } = increase;
  const can = useCan();
  const raise = useAction(async () => {
    const { raised } = await call("minimumWage.raise", { key });
    notify(t("Employees raised: {{count}}.", { count: raised }));
  });
  const onTable = affected.filter(({ isOnTable }) => isOnTable);
  const names = named(affected);
  const note = [
    ...working,
    rate ? t("Paid less than that: {{names}}.", { names }) : t("Paid close to the minimum: {{names}}.", { names }),
    rate && onTable.length > 0 && t("Raise these in the earnings table: {{names}}.", { names: named(onTable) }),
  ];
  const action = rate
    ? onTable.length < affected.length &&
      can("employees.change") && (
        <Button variant="default" loading={raise.running} onClick={() => raise.run()}>
          {t("Raise them to {{rate}}", { rate: withDecimalMark(formatRate(rate)) })}
        </Button>
      )
    : can("rates.change") && <LinkButton to="utilities/standards">{t("Open the employment standards")}</LinkButton>;
  return (
    <Panel title={t("Minimum wage: {{place}}", { place })} note={note.filter(Boolean).join(" ")} actions={action} />
  );
}

function DaysOwed({ people }: { people: Output<"timeOff.list"> }): ReactNode {
  const owed = people.filter(({ substituteDaysOwed }) => substituteDaysOwed.length > 0);
  const days = owed.flatMap(({ substituteDaysOwed }) => substituteDaysOwed);
  const [firstDue] = days.flatMap(({ dueBy }) => dueBy ?? []).sort();
  const note = [
    t("Owed to: {{names}}.", { names: named(owed) }),
    firstDue && t("The first is to be taken by {{date}}.", { date: formatDate(firstDue) }),
  ];
  return (
    days.length > 0 && (
      <Panel
        title={t("Substitute days not taken yet: {{count}}", { count: days.length })}
        note={note.filter(Boolean).join(" ")}
        actions={<LinkButton to="run/proposals/time-off">{t("Record time off")}</LinkButton>}
      />
    )
  );
}

/** What employment standards leave to be done: a minimum wage about to overtake someone, and days off that are owed. */
export function StandardsDue(): ReactNode {
  const can = useCan();
  const increases = useRead("minimumWage.coming", {}, { enabled: can("rates.view") }).data ?? [];
  const people = useRead("timeOff.list", {}, { enabled: can("runs.calculate") }).data ?? [];
  return (
    <>
      {increases.map((increase) => (
        <Increase key={increase.key} increase={increase} />
      ))}
      <DaysOwed people={people} />
    </>
  );
}
