import { Button, Group, Modal, NavLink, Paper, ScrollArea, Stack, Text, TextInput } from "@mantine/core";
import { IconArrowUp, IconFile, IconFolder } from "@tabler/icons-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";

/**
 * Chooses a file by listing the folders of the computer that serves the app, since a browser has no dialog that gives a
 * path.
 */
export function FilePicker({
  kind = "payrolls",
  onPick,
  onClose,
}: {
  kind?: "payrolls" | "backups";
  onPick(path: string): Promise<void>;
  onClose(): void;
}): ReactNode {
  const [folder, setFolder] = useState<string>();
  const [path, setPath] = useState("");
  const [error, setError] = useState<string>();
  const listing = useRead("payroll.browse", { folder }, { keepLast: true });
  const pick = (chosen: string): void => void onPick(chosen).catch((failure: Error) => setError(failure.message));
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    pick(path.trim());
  };
  return (
    <Modal opened title={kind === "payrolls" ? t("Open a payroll") : t("Choose a backup")} size="lg" onClose={onClose}>
      <Stack component="form" onSubmit={submit} gap="sm">
        <Paper>
          <ScrollArea h={300}>
            {listing.error && (
              <NavLink
                component="button"
                type="button"
                label={t("Back")}
                leftSection={<IconArrowUp size={16} />}
                onClick={() => setFolder(undefined)}
              />
            )}
            <Loaded query={listing}>
              {({ folder: shown, parent, folders, [kind]: files }) => (
                <>
                  <Text size="xs" c="dimmed" px="sm" py={6}>
                    {shown}
                  </Text>
                  {parent && (
                    <NavLink
                      component="button"
                      type="button"
                      label={t("Up one folder")}
                      leftSection={<IconArrowUp size={16} />}
                      onClick={() => setFolder(parent)}
                    />
                  )}
                  {files.map((file) => (
                    <NavLink
                      key={file.path}
                      component="button"
                      type="button"
                      fw={600}
                      label={file.name}
                      leftSection={<IconFile size={16} />}
                      onClick={() => pick(file.path)}
                    />
                  ))}
                  {folders.map((each) => (
                    <NavLink
                      key={each.path}
                      component="button"
                      type="button"
                      label={each.name}
                      leftSection={<IconFolder size={16} />}
                      onClick={() => setFolder(each.path)}
                    />
                  ))}
                </>
              )}
            </Loaded>
          </ScrollArea>
        </Paper>
        <TextInput
          data-autofocus
          label={t("Or type the file's path")}
          value={path}
          error={error}
          onChange={(event) => setPath(event.currentTarget.value)}
        />
        <Group justify="flex-end">
          <Button type="submit">{t("Open")}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
