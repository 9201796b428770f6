import { Button, Group, Paper, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { useCan } from "../session/access.ts";
import { WarningList } from "../warnings/warning-list.tsx";
import { useYear, YearSelect } from "./year.tsx";

type Check = NonNullable<Output<"yearEnd.check">>;
type Difference = Check["pier"][number];
type Remedy = Difference["remedies"][number];

const MOST_SHOWN = 100;

function questionFor(
  remedy: Remedy,
  { name, plan, difference }: Difference,
  year: number,
): Parameters<typeof confirm>[0] {
  const values = { name, plan, year, amount: formatAmount(Math.abs(difference)) };
  const questions = {
    take: {
      yes: t("Take it from the next pay"),
      message: t(
        "{{amount}} of {{plan}} goes on the {{year}} slip and in the remittance, with your share. It comes off the next pay of {{name}}, as an advance does.",
        values,
      ),
    },
    refund: {
      yes: t("Refund it"),
      message: t(
        "{{amount}} of {{plan}} comes off the {{year}} slip and the remittance, with your share. It is given back to {{name}} in the next run.",
        values,
      ),
    },
    bear: {
      yes: t("We bear it"),
      message: t(
        "You remit the {{amount}} of {{plan}} and your own share, and take nothing from {{name}}. What you pay for them is a taxable benefit on the {{year}} slip.",
        values,
      ),
    },
  };
  return { title: `${name} · ${plan}`, ...questions[remedy] };
}

function describeDifference({ plan, difference, isEdited, remedies }: Difference): string {
  const values = { plan, amount: formatAmount(Math.abs(difference)) };
  const what =
    difference < 0
      ? t("{{amount}} too little {{plan}} was withheld.", values)
      : t("{{amount}} too much {{plan}} was withheld.", values);
  if (isEdited) return `${what} ${t("Their slip was edited: check it.")}`;
  return remedies.length === 0 ? `${what} ${t("They get it back on their tax return.")}` : what;
}

function PierDifferences({ year, pier }: Check): ReactNode {
  const mayAdjust = useCan()("totals.adjust");
  const settle = useAction(async ([line, remedy]: [Difference, Remedy]) => {
    if (await confirm(questionFor(remedy, line, year)))
      await call("totals.remedyPier", { year, employeeId: line.employeeId ?? 0, plan: line.key, remedy });
  });
  const label = t("CPP and EI that do not match the pay (PIER)");
  return (
    <Paper component="section" aria-label={label} className="warning-list" mah={300} tabIndex={0}>
      <Text size="sm" fw={600} px="sm" py={6}>
        {t("{{label}}: {{count}}", { label, count: pier.length })}
      </Text>
      <ul>
        {pier.slice(0, MOST_SHOWN).map((line) => (
          <li key={`${line.number} ${line.name} ${line.key}`}>
            <IconAlertTriangle size={16} color="var(--caution)" aria-hidden />
            <b>{line.name}</b>
            <span>{describeDifference(line)}</span>
            <Group gap="xs" wrap="nowrap" flex="none">
              {mayAdjust &&
                line.remedies.map((remedy) => (
                  <Button key={remedy} variant="default" size="compact-sm" onClick={() => settle.run([line, remedy])}>
                    {questionFor(remedy, line, year).yes}
                  </Button>
                ))}
            </Group>
          </li>
        ))}
      </ul>
    </Paper>
  );
}

function UnrecordedBenefits({ year, benefits }: Check): ReactNode {
  const done = useAction(() => call("yearEnd.tick", { year, step: "benefits" }));
  return (
    <>
      <WarningList
        label={t("Benefits to record for {{year}}", { year })}
        warnings={benefits}
        nobody=""
        maxHeight={220}
      />
      <Group justify="flex-end">
        <Button variant="subtle" size="compact-sm" onClick={() => done.run()}>
          {t("The year's benefits are all recorded")}
        </Button>
      </Group>
    </>
  );
}

const Troubles = (check: Check): ReactNode => (
  <>
    {check.pier.length > 0 && <PierDifferences {...check} />}
    {check.benefits.length > 0 && <UnrecordedBenefits {...check} />}
  </>
);

/** For Home, from November until the slips are filed. */
export function YearEndTroubles(): ReactNode {
  const check = useRead("yearEnd.check", {}, { enabled: useCan()("yearEnd") }).data;
  return check && <Troubles {...check} />;
}

export function Checks(): ReactNode {
  const check = useRead("yearEnd.check", { year: useYear() });
  return (
    <Panel
      title={t("To mend before the slips")}
      note={t("Each is easiest to put right before the year's last pay.")}
      actions={<YearSelect />}
    >
      <Loaded query={check}>
        {(found) =>
          found && (
            <>
              <Troubles {...found} />
              {found.setUp.length > 0 && (
                <WarningList
                  label={t("Set-up check")}
                  warnings={found.setUp}
                  nobody={t("The company")}
                  maxHeight={300}
                />
              )}
              {found.pier.length + found.benefits.length + found.setUp.length === 0 && (
                <Hint>{t("Nothing was found.")}</Hint>
              )}
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

/** Says on the slips screen that the year has trouble which no single slip shows. */
export function TroubleNotice(): ReactNode {
  const count = useRead("yearEnd.checklist", { year: useYear() }).data?.toMend ?? 0;
  return (
    count > 0 && (
      <Notice kind="warning">
        <Group justify="space-between">
          {t("Warnings from the PIER review and the set-up check: {{count}}.", { count })}
          <LinkButton to="year-end/checks">{t("See what to mend")}</LinkButton>
        </Group>
      </Notice>
    )
  );
}
