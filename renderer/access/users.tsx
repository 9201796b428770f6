import { Button, Checkbox, SimpleGrid, Stack, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { StoredUser } from "../../core/administration/access/users.ts";
import type { Privilege } from "../../core/values/privileges.ts";
import {
  levelNames,
  otherPrivilegeNames,
  prerequisitesOf,
  privilegeName,
  privilegesAt,
  privilegesOver,
  RECORD_KINDS,
  recordActionNames,
  recordKindNames,
  withPrerequisites,
} from "../../core/values/privileges.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { SaveButton, useEditorContext } from "../forms/editor.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { PasswordField, typedAlike } from "../forms/password-field.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { SettingFields } from "../forms/setting-form.tsx";
import { RecoveryCode } from "./recovery-code.tsx";

type UserForm = Omit<StoredUser, "hasPassword"> & { hasPassword?: boolean; password?: string; again?: string };

const NEW_USER: UserForm = { id: "", name: "", level: 9, privileges: privilegesAt(9), groupId: null, version: 0 };

function PrivilegeFields({ privileges }: UserForm): ReactNode {
  const { form } = useEditorContext();
  const box = (privilege: Privilege, label?: string): ReactNode => (
    <Checkbox
      key={privilege}
      label={label}
      aria-label={privilegeName(privilege)}
      checked={privileges.includes(privilege)}
      onChange={({ currentTarget }) => {
        const others = privileges.filter((each) => each !== privilege && !prerequisitesOf(each).includes(privilege));
        form.setValues({
          level: null,
          privileges: withPrerequisites(currentTarget.checked ? [...privileges, privilege] : others),
        });
      }}
    />
  );
  return (
    <>
      <SimpleGrid cols={2} verticalSpacing={6}>
        {Object.entries(otherPrivilegeNames()).map(([privilege, label]) => box(privilege as Privilege, label))}
      </SimpleGrid>
      <Table withRowBorders={false} verticalSpacing={3} maw={480}>
        <Table.Thead>
          <Table.Tr>
            <Table.Td />
            {Object.values(recordActionNames()).map((name) => (
              <Table.Th key={name} fw={500}>
                {name}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {RECORD_KINDS.map((kind) => (
            <Table.Tr key={kind}>
              <Table.Th fw={400} scope="row">
                {recordKindNames()[kind]}
              </Table.Th>
              {privilegesOver(kind).map((privilege) => (
                <Table.Td key={privilege}>{box(privilege)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Hint>{t("A privilege brings with it those that it needs.")}</Hint>
    </>
  );
}

function UserFields({ user, isNew }: { user: UserForm; isNew: boolean }): ReactNode {
  const { form } = useEditorContext();
  const groups = useRead("groups.list", {}).data ?? [];
  return (
    <>
      <FieldGrid columns={2}>
        <TextField name="id" label={t("User ID")} readOnly={!isNew} autoFocus={isNew} />
        <TextField name="name" label={t("Name")} />
        <PasswordField name="password" label={user.hasPassword ? t("New password") : t("Password")} />
        <PasswordField name="again" label={t("The same again")} />
        <ChoiceField
          name="level"
          label={t("Role")}
          none={t("Privileges of their own")}
          choices={choicesOf(levelNames())}
          onChoose={(level) =>
            form.setValues({
              level: Number(level) || null,
              privileges: level ? privilegesAt(Number(level)) : user.privileges,
            })
          }
        />
        <ChoiceField
          name="groupId"
          label={t("Confined to the group")}
          none={t("None: every employee")}
          choices={groups.map(({ id, name }) => ({ value: String(id), label: name }))}
          onChoose={(id) => form.setFieldValue("groupId", Number(id) || null)}
        />
      </FieldGrid>
      <PrivilegeFields {...user} />
    </>
  );
}

export function Users(): ReactNode {
  const [recoveryCode, setRecoveryCode] = useState<string | null>(null);
  const renew = useAction(async () => setRecoveryCode((await call("users.renewRecoveryCode", {})).recoveryCode));
  return (
    <Loaded query={useRead("users.list", {})}>
      {({ users, passwords }) => (
        <Stack>
          <RecordPanel<UserForm>
            title={t("Users")}
            note={t("Each payroll has its own. The audit trail names who did what.")}
            rows={users}
            keyOf={({ id }) => id}
            blank={NEW_USER}
            addLabel={t("Add a user")}
            titleOf={({ id }) => id}
            save={({ hasPassword: _has, again, ...user }) => call("users.save", typedAlike(user, user.password, again))}
            remove={({ id }) => call("users.delete", { id })}
            fields={(user, isNew) => <UserFields user={user} isNew={isNew} />}
            columns={[
              { title: t("User ID"), width: 180, opens: true, cell: ({ id }) => id },
              { title: t("Name"), cell: ({ name }) => name },
              {
                title: t("Role"),
                width: 300,
                cell: ({ level }) => (level ? levelNames()[level] : t("Privileges of their own")),
              },
              { title: t("Password"), width: 110, cell: ({ hasPassword }) => (hasPassword ? t("Yes") : t("None")) },
            ]}
          />
          <SettingFields
            initial={passwords}
            save={async (values) => {
              setRecoveryCode((await call("users.setPasswords", values)).recoveryCode);
              return values;
            }}
          >
            {() => (
              <Panel
                title={t("Passwords")}
                note={t(
                  "They keep people to their privileges in Tamarack. They do not encrypt the file: for that, see Backups.",
                )}
                actions={
                  <>
                    {passwords.on && (
                      <Button variant="default" onClick={() => renew.run()}>
                        {t("New recovery code")}
                      </Button>
                    )}
                    <SaveButton />
                  </>
                }
              >
                <CheckField name="on" label={t("Ask for a password on opening")} />
                <FieldGrid>
                  <CountField
                    name="idleMinutes"
                    label={t("Lock after so many idle minutes")}
                    description={t("0 never locks.")}
                  />
                </FieldGrid>
              </Panel>
            )}
          </SettingFields>
          {recoveryCode && <RecoveryCode code={recoveryCode} onClose={() => setRecoveryCode(null)} />}
        </Stack>
      )}
    </Loaded>
  );
}
