import { Menu, NavLink, Text } from "@mantine/core";
import { IconUserCircle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction } from "../api/queries.ts";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { PasswordField, typedAlike } from "../forms/password-field.tsx";
import { usePayroll } from "../session/access.ts";

const BEAT_MS = 15_000;

/** Tells the core that someone is here, and learns who else is and whether the payroll has locked. */
function useOthers(): Output<"access.here">["others"] {
  const used = useRef(true);
  const signedIn = usePayroll().user?.id;
  useEffect(() => {
    const note = (): void => {
      used.current = true;
    };
    const stop = new AbortController();
    for (const event of ["keydown", "pointerdown", "wheel"])
      window.addEventListener(event, note, { signal: stop.signal, passive: true });
    return () => stop.abort();
  }, []);
  async function beat(): Promise<Output<"access.here">> {
    const active = used.current;
    used.current = false;
    const here = await call("access.here", { active });
    if (here.user?.id !== signedIn) void reread("payroll.current");
    return here;
  }
  return (
    useQuery({
      queryKey: ["access.here", signedIn],
      queryFn: beat,
      refetchInterval: BEAT_MS,
      refetchIntervalInBackground: true,
    }).data?.others ?? []
  );
}

function ChangePassword({ onClose }: { onClose(): void }): ReactNode {
  const { passwords } = usePayroll();
  const editor = useEditor({
    initial: { current: "", password: "", again: "" },
    save: ({ again, ...values }) => call("access.changePassword", typedAlike(values, values.password, again)),
    onSaved: onClose,
    transient: true,
  });
  return (
    <FormDialog title={t("Change your password")} editor={editor} size={420} onClose={onClose}>
      {passwords && <PasswordField name="current" label={t("Current password")} autoFocus />}
      <PasswordField name="password" label={t("New password")} />
      <PasswordField name="again" label={t("The same again")} />
    </FormDialog>
  );
}

export function UserMenu(): ReactNode {
  const { user, isShared, passwords } = usePayroll();
  const others = useOthers();
  const [changing, setChanging] = useState(false);
  const signOut = useAction(() => call("access.signOut", {}));
  return (
    <>
      {others.length > 0 && (
        <Text size="xs" c="dimmed" px="sm" role="status">
          {t("Also in this payroll: {{names}}", {
            names: others
              .map((other) => t("{{user}} on {{computer}}", { ...other, user: other.user || t("someone") }))
              .join(", "),
          })}
        </Text>
      )}
      {isShared && (
        <Menu position="right-end">
          <Menu.Target>
            <NavLink component="button" label={user?.id} leftSection={<IconUserCircle size={18} />} />
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={() => signOut.run()}>
              {passwords ? t("Lock, or change user") : t("Change user")}
            </Menu.Item>
            <Menu.Item onClick={() => setChanging(true)}>{t("Change your password")}</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      )}
      {changing && <ChangePassword onClose={() => setChanging(false)} />}
    </>
  );
}
