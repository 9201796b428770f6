import { Button, Group, NativeSelect, Stack, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { CUSTOM } from "../../core/calculation/gross-to-net/codes.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { useCan } from "../session/access.ts";
import { AddPayButton } from "./add-pay.tsx";
import { useKinds } from "./kinds.ts";

type Review = Output<"codes.proposeTypes">;

function PutRightDialog({
  missed: { code, name },
  onClose,
}: {
  missed: Review["missed"][number];
  onClose(): void;
}): ReactNode {
  const preview = useRead("totals.previewPutRight", { code }, { once: true });
  const editor = useEditor({ initial: { code }, save: (values) => call("totals.putRight", values), onSaved: onClose });
  return (
    <FormDialog
      title={t("Put {{name}} right", { name })}
      editor={editor}
      saveLabel={t("Put it right")}
      onClose={onClose}
    >
      <Text size="sm">
        {t(
          "The code becomes lawful, and two adjustments put these amounts on the slips. The missed contributions, yours and theirs, are added to your remittances. Each employee's share is taken back from their next pay, as an advance is.",
        )}
      </Text>
      <Loaded query={preview}>
        {({ people }) => (
          <LongList
            label={t("Employees")}
            maxHeight={300}
            rows={people.map((person, place) => ({ ...person, place }))}
            keyOf={({ place }) => place}
            columns={[
              { title: t("Name"), cell: (row) => row.name },
              { title: t("Year"), width: 80, cell: ({ year }) => year },
              { title: t("Missed"), width: 130, figure: true, cell: ({ amount }) => formatAmount(amount) },
              {
                title: t("From their next pay"),
                width: 170,
                figure: true,
                cell: ({ toRecover }) => formatAmount(toRecover),
              },
            ]}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

function Proposal({ proposal }: { proposal: Review["proposals"][number] }): ReactNode {
  const { code, name } = proposal;
  const [payType, setPayType] = useState(proposal.payType ?? CUSTOM);
  const changes = useRead("codes.changesIfTyped", { code, payType }).data;
  const kinds = useKinds().filter(({ kind }) => (kind === "earning") === (proposal.kind === "earning"));
  const accept = useAction(() => call("codes.setTypes", { types: [{ code, payType }] }));
  return (
    <Table.Tr style={{ verticalAlign: "top" }}>
      <Table.Td>{name}</Table.Td>
      <Table.Td>
        <NativeSelect
          aria-label={t("Kind of {{name}}", { name })}
          value={payType}
          onChange={({ currentTarget }) => setPayType(currentTarget.value)}
          data={[
            { value: CUSTOM, label: t("Keep it as custom") },
            ...kinds.map(({ id, name: label }) => ({ value: id, label })),
          ]}
        />
      </Table.Td>
      <Table.Td fz="sm">
        {changes?.length === 0 ? t("Nothing") : changes?.map((change) => <div key={change}>{change}</div>)}
      </Table.Td>
      <Table.Td>
        <Button
          variant="default"
          aria-label={t("Accept the kind of {{name}}", { name })}
          disabled={!changes}
          loading={accept.running}
          onClick={() => accept.run()}
        >
          {t("Accept")}
        </Button>
      </Table.Td>
    </Table.Tr>
  );
}

function Proposals({ proposals }: Pick<Review, "proposals">): ReactNode {
  const harmless = proposals.flatMap(({ code, payType, changes }) =>
    payType && changes.length === 0 ? { code, payType } : [],
  );
  const acceptAll = useAction(() => call("codes.setTypes", { types: harmless }));
  return (
    <Panel
      title={t("Codes with no kind")}
      note={t("They are calculated as they always were. A kind applies from the next run; posted pay stays as it is.")}
      actions={
        harmless.length > 0 && (
          <Button variant="default" loading={acceptAll.running} onClick={() => acceptAll.run()}>
            {t("Accept the {{count}} that change nothing", { count: harmless.length })}
          </Button>
        )
      }
    >
      <Table horizontalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t("Code")}</Table.Th>
            <Table.Th w={280}>{t("Kind of pay")}</Table.Th>
            <Table.Th>{t("What would change")}</Table.Th>
            <Table.Td w={110} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {proposals.map((proposal) => (
            <Proposal key={proposal.code} proposal={proposal} />
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

/** Adding a kind of pay for the company, and giving a kind to each code that has none. */
export function KindsReview(): ReactNode {
  const can = useCan();
  const { proposals = [], missed = [] } =
    useRead("codes.proposeTypes", {}, { enabled: can("earnings.change", "deductions.change") }).data ?? {};
  const [opened, setOpened] = useState<Review["missed"][number]>();
  return (
    <Stack>
      {missed.map((each) => (
        <Notice key={each.code} kind="warning">
          <Group justify="space-between" wrap="nowrap">
            {each.message}
            {can("totals.adjust") && (
              <Button variant="default" size="compact-sm" flex="none" onClick={() => setOpened(each)}>
                {t("Put it right")}
              </Button>
            )}
          </Group>
        </Notice>
      ))}
      <Panel
        title={t("Kinds of pay")}
        note={t(
          "Choose a name, and Tamarack knows how it is taxed and where it goes on slips. To give one to someone, add it from their record or from the hours grid.",
        )}
        actions={<AddPayButton whose="company" isMain />}
      />
      {proposals.length > 0 && <Proposals proposals={proposals} />}
      {opened && <PutRightDialog missed={opened} onClose={() => setOpened(undefined)} />}
    </Stack>
  );
}
