import { Button, Modal, Stack, Table, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import type { Input } from "../../core/api.ts";
import type { AuditedChange } from "../../core/outputs/audit/entries.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { linkTo } from "../navigation/router.ts";

const summaryOf = ({ differences }: AuditedChange): string =>
  differences
    .slice(0, 8)
    .map(({ label, before, after }) =>
      t("{{label}}: {{value}}", { label, value: before ? `${before} → ${after || "–"}` : after }),
    )
    .join("; ");

function Differences({ change, onClose }: { change: AuditedChange; onClose(): void }): ReactNode {
  return (
    <Modal opened title={`${change.heading} · ${change.at} · ${change.user}`} size="xl" onClose={onClose} zIndex={300}>
      <Table
        data={{
          head: [t("Field"), t("Before"), t("After")],
          body: change.differences.map(({ label, before, after }) => [label, before, after]),
        }}
      />
    </Modal>
  );
}

function Changes({ filter }: { filter: Input<"audit.list"> }): ReactNode {
  const [limit, setLimit] = useState(500);
  const [opened, setOpened] = useState<AuditedChange>();
  return (
    <Loaded query={useRead("audit.list", { ...filter, limit }, { keepLast: true })}>
      {({ changes, more }) =>
        changes.length === 0 ? (
          <Text size="sm" c="dimmed">
            {t("Nothing matches.")}
          </Text>
        ) : (
          <Stack gap="xs" align="flex-start">
            <LongList<AuditedChange & { place: number }>
              label={t("Changes")}
              maxHeight={460}
              rows={changes.map((change, place) => ({ ...change, place }))}
              keyOf={({ place }) => place}
              onOpen={(change) => setOpened(change)}
              columns={[
                { title: t("When"), width: 164, cell: ({ at }) => at },
                { title: t("User"), width: 96, cell: ({ user }) => user },
                {
                  title: t("Action"),
                  width: 110,
                  cell: ({ action, command }) => <span title={command}>{action}</span>,
                },
                { title: t("Subject"), width: 140, opens: true, cell: ({ heading }) => heading },
                { title: t("What changed"), cell: summaryOf },
              ]}
            />
            {more && limit < 20_000 && (
              <Button variant="default" size="xs" onClick={() => setLimit(Math.min(20_000, limit * 4))}>
                {t("Show older ones")}
              </Button>
            )}
            {opened && <Differences change={opened} onClose={() => setOpened(undefined)} />}
          </Stack>
        )
      }
    </Loaded>
  );
}

export function Audit(): ReactNode {
  const editor = useEditor({
    initial: { employee: "", user: "", run: null, kind: null, from: null, to: null },
    save: async () => {},
    transient: true,
  });
  const [filter] = useDebouncedValue(editor.values, 300);
  const runs =
    useRead("runs.list", {}).data?.filter(({ status, name }) => status === "posted" && !name.includes("A")) ?? [];
  const next = useRead("runs.next", {}).data?.name;
  const kinds = useRead("audit.list", { limit: 1 }).data?.kinds ?? {};
  return (
    <Panel
      title={t("Audit trail")}
      note={t("Every change, sign-in, refusal and export. It cannot be turned off.")}
      actions={
        <Button variant="default" component="a" href={linkTo("reports/audit-trail")}>
          {t("Print or save it")}
        </Button>
      }
    >
      <Form editor={editor}>
        <FieldGrid>
          <TextField name="employee" label={t("Employee number")} />
          <TextField name="user" label={t("User")} />
          <ChoiceField name="kind" label={t("Kind")} none={t("All")} choices={choicesOf(kinds)} />
          <ChoiceField
            name="run"
            label={t("Leading up to run")}
            none={t("All")}
            choices={[...(next ? [next] : []), ...runs.map(({ name }) => name)].map((name) => ({
              value: name,
              label: name,
            }))}
          />
          <DateField name="from" label={t("From")} />
          <DateField name="to" label={t("To")} />
        </FieldGrid>
      </Form>
      <Changes filter={Object.fromEntries(Object.entries(filter).filter(([, value]) => value))} />
    </Panel>
  );
}

/** A button for a run's review. It shows what was done to employees and the set-up since the last run was posted. */
export function ChangesButton({ run }: { run: string }): ReactNode {
  const [opened, setOpened] = useState(false);
  const filter: Input<"audit.list"> = { run, kinds: ["employees", "company", "imports"] };
  const found = useRead("audit.list", { ...filter, limit: 99 }).data;
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)}>
        {t("Changes since the last run ({{count}})", {
          count: found ? `${found.changes.length}${found.more ? "+" : ""}` : "…",
        })}
      </Button>
      <Modal opened={opened} onClose={() => setOpened(false)} title={t("Changes since the last run")} size={1060}>
        <Changes filter={filter} />
      </Modal>
    </>
  );
}
