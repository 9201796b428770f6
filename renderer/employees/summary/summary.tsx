import { Button, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import type { Employee } from "../../../core/records/employees/schema.ts";
import { formatDate } from "../../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../../core/values/money.ts";
import { isReady } from "../../../core/values/proposals.ts";
import { traitsOf } from "../../../core/values/run-types.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useAction, useRead } from "../../api/queries.ts";
import { Notice } from "../../components/notice.tsx";
import { LinkButton } from "../../components/steps.tsx";
import { ofKind } from "../../pickers/code-choices.ts";
import { useCan } from "../../session/access.ts";
import { FixButton } from "../../warnings/fixes.tsx";
import { shownTotal } from "../totals/shown-total.ts";
import type { Fact } from "./facts.tsx";
import { Facts } from "./facts.tsx";
import { DeductionFacts, EmploymentFacts, PayFacts, PaymentFacts } from "./terms.tsx";

interface Props {
  employee: Employee;
  codes: StoredCode[];
  /** The titles of the tabs that this user has, by their names. */
  tabs: Record<string, string>;
  onTab(tab: string): void;
}

const ToDo = ({ message, children }: { message: string; children: ReactNode }): ReactNode => (
  <Group justify="space-between" wrap="nowrap">
    <Text size="sm">{message}</Text>
    {children}
  </Group>
);

/** What is missing from their record, each with the way to put it right. */
function Missing({ employee, tabs, onTab }: Omit<Props, "codes">): ReactNode {
  const findings = useRead("setUp.check", { employeeId: employee.id }).data ?? [];
  return (
    findings.length > 0 && (
      <Notice kind="warning">
        <Stack gap={6}>
          {findings.map((finding) => (
            <ToDo key={finding.message} message={finding.message}>
              {finding.fix in tabs ? (
                <Button variant="default" size="compact-sm" flex="none" onClick={() => onTab(finding.fix)}>
                  {t("Open the {{tab}} tab", { tab: tabs[finding.fix] ?? "" })}
                </Button>
              ) : (
                <FixButton warning={finding} />
              )}
            </ToDo>
          ))}
        </Stack>
      </Notice>
    )
  );
}

/** Retroactive pay that a back-dated raise has made due, and that is not in their next pay yet. */
function BackPayOwed({ employeeId }: { employeeId: number }): ReactNode {
  const backPay = useRead("backPay.list", {}).data?.find((each) => each.employeeId === employeeId);
  const pay = useAction(() => call("backPay.decide", { employeeIds: [employeeId], decision: "pay" }));
  const mayPay = useCan()("runs.calculate");
  if (!backPay || backPay.approved || backPay.owed <= 0) return null;
  return (
    <Notice kind="warning">
      <ToDo message={t("They are owed {{amount}} of retroactive pay.", { amount: formatAmount(backPay.owed) })}>
        {mayPay && (
          <Button variant="default" size="compact-sm" flex="none" loading={pay.running} onClick={() => pay.run()}>
            {t("Pay it")}
          </Button>
        )}
      </ToDo>
    </Notice>
  );
}

/** What the law adds to their next pay, or takes from it, and that nobody has accepted yet. */
function ProposalsWaiting({ employeeId }: { employeeId: number }): ReactNode {
  const waiting = useRead("proposals.list", { employeeId }).data?.proposals.filter(isReady) ?? [];
  if (waiting.length === 0) return null;
  const list = waiting.map(({ title }) => title).join("; ");
  return (
    <Notice kind="warning">
      <ToDo message={t("Not in their next pay until you accept it: {{list}}.", { list })}>
        <LinkButton to="run/proposals">{t("Open the proposals")}</LinkButton>
      </ToDo>
    </Notice>
  );
}

function PostedFacts({ employee, codes }: Pick<Props, "employee" | "codes">): ReactNode {
  const history = useRead("runs.history", { employeeId: employee.id }).data;
  if (!history) return null;
  const balances = ofKind(codes, "accumulator").flatMap((code): Fact[] => {
    const held = history.accumulators.find((each) => each.code === code.code);
    const own = employee.accumulators.find((each) => each.code === code.code);
    if (!held && !own) return [];
    return [[code.name, !held && own?.pay === "always" ? t("Paid with every pay") : shownTotal(held)]];
  });
  const last = history.pays.find((pay) => !pay.reversedIn && traitsOf(pay).calculation === "gross-to-net");
  const lastPay: Fact[] = last
    ? [
        [t("Pay date"), formatDate(last.payDate)],
        [t("Gross"), formatAmount(last.gross)],
        [t("Net"), formatAmount(last.net)],
      ]
    : [];
  const sum = (totals: { amount: number }[]): string => formatAmount(sumOf(totals, ({ amount }) => amount));
  const toDate: Fact[] = [
    [t("Gross"), sum(history.earnings)],
    [t("Deductions"), sum(history.deductions)],
  ];
  return (
    <>
      <Facts
        title={t("Vacation and other balances owed")}
        facts={balances}
        empty={t("Nothing builds up for this employee.")}
      />
      <Facts title={t("Last pay")} facts={lastPay} empty={t("No pays yet")} />
      <Facts title={t("{{year}} to date", { year: history.year })} facts={toDate} />
    </>
  );
}

/** An employee at a glance, as far as this user may see. */
export function Summary({ employee, codes, tabs, onTab }: Props): ReactNode {
  const can = useCan();
  return (
    <Stack gap="sm">
      <Missing {...{ employee, tabs, onTab }} />
      {can("pay.view") && can("rates.view") && <BackPayOwed employeeId={employee.id} />}
      {can("runs.calculate") && <ProposalsWaiting employeeId={employee.id} />}
      <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }} spacing="sm">
        {can("rates.view") && <PayFacts employee={employee} codes={codes} />}
        <DeductionFacts employee={employee} codes={codes} />
        {can("pay.view") && <PostedFacts employee={employee} codes={codes} />}
        {can("identity.view") && <PaymentFacts employee={employee} />}
        <EmploymentFacts employee={employee} />
      </SimpleGrid>
    </Stack>
  );
}
