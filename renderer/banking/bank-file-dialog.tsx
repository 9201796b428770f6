import { Button, Checkbox, Group, Modal, NativeSelect, Stack, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import type { BankFile } from "../../core/outputs/banking/bank-files.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { linkTo } from "../navigation/router.ts";
import { AddPayrollButton, PayrollRow } from "./other-payrolls.tsx";

type Request = Input<"bank.export">;
type Preview = Output<"bank.preview">;

const Summary = ({ preview }: { preview: Preview }): ReactNode => (
  <>
    <Figures
      figures={[
        [preview.test ? t("Test file") : t("File number"), preview.fileNumber],
        [t("Deposits"), preview.deposits],
        [t("Total"), formatAmount(preview.total)],
        [t("Paid by cheque"), preview.cheques],
      ]}
    />
    {preview.parts.length > 1 && (
      <LongList
        label={t("Payrolls in the file")}
        maxHeight={190}
        rows={preview.parts}
        keyOf={({ path }) => path}
        columns={[
          { title: t("Payroll"), cell: ({ company }) => company },
          { title: t("Run"), width: 100, cell: ({ run }) => run },
          { title: t("Pay date"), width: 130, cell: ({ payDate }) => formatDate(payDate) },
          { title: t("Deposits"), width: 90, figure: true, cell: ({ deposits }) => deposits },
          { title: t("Total"), width: 130, figure: true, cell: ({ total }) => formatAmount(total) },
        ]}
      />
    )}
    {preview.reversed > 0 && (
      <Hint>{t("Pays left out because they were reversed: {{count}}.", { count: preview.reversed })}</Hint>
    )}
    {[preview.warning ?? [], preview.cautions].flat().map((message) => (
      <Notice key={message} kind="warning">
        {message}
      </Notice>
    ))}
  </>
);

function BankFileForm({ run, files, onClose }: { run: string; files: BankFile[]; onClose(): void }): ReactNode {
  const profiles = useRead("bank.profiles", {}).data ?? [];
  const testsOnly = useRead("bank.testFilesOnly", {}).data;
  const earlier = files.find((file) => file.run === run && !file.replaced && file.test === testsOnly);
  const [choices, setChoices] = useState<Request>({});
  const choose = (changes: Request): void => setChoices({ ...choices, ...changes });
  const request = { ...choices, run };
  const preview = useRead("bank.preview", request, { keepLast: true });
  const isNew = !earlier || choices.replace || choices.test;
  const others: NonNullable<Request["others"]> =
    choices.others ??
    ((!choices.test && earlier?.parts.slice(1).map((part) => ({ path: part.path, run: part.run }))) || []);

  const save = useAction(async () => {
    const message = t(
      "Do this only if the bank has rejected the earlier file. If it takes both, everyone is paid twice.",
    );
    if (
      choices.replace &&
      !(await confirm({
        title: t("Make a new file for run {{name}}?", { name: run }),
        message,
        yes: t("Make a new file"),
        danger: true,
      }))
    )
      return;
    // The runs that were shown are named, in case another payroll posts meanwhile.
    const shown = preview.data?.parts.slice(1).map((part) => ({ path: part.path, run: part.run }));
    const { file, warning } = await call("bank.export", { ...request, others: shown });
    // Another window may have made the file since the summary was shown.
    const isNews = warning !== null && warning !== preview.data?.warning;
    if (
      !isNews ||
      (await confirm({ title: t("Save this bank file again?"), message: warning, yes: t("Save it again") }))
    )
      await saveFile(file);
    onClose();
  });

  return (
    <Stack gap="sm">
      {preview.error ? (
        <Notice kind="error">{preview.error.message}</Notice>
      ) : (
        <Loaded query={preview}>{(data) => <Summary preview={data} />}</Loaded>
      )}
      {testsOnly && <Hint>{t("This is a sample or practice payroll, so its files are marked as tests.")}</Hint>}
      {isNew && profiles.length > 1 && (
        <NativeSelect
          label={t("Bank profile")}
          maw={320}
          value={choices.profile ?? preview.data?.profile}
          data={profiles.map(({ name }) => name)}
          onChange={({ currentTarget }) => choose({ profile: currentTarget.value })}
        />
      )}
      {testsOnly === false && (
        <Checkbox
          label={t("Make a test file, which leaves the run still to be sent")}
          checked={choices.test ?? false}
          onChange={({ currentTarget }) => choose({ test: currentTarget.checked, replace: false })}
        />
      )}
      {earlier && !choices.test && (
        <Checkbox
          label={t("The bank rejected file {{number}}: replace it", { number: earlier.fileNumber })}
          checked={choices.replace ?? false}
          onChange={({ currentTarget }) => setChoices({ replace: currentTarget.checked })}
        />
      )}
      {isNew &&
        others.map((other, index) => (
          <PayrollRow
            key={other.path}
            path={other.path}
            onRemove={() => choose({ others: others.toSpliced(index, 1) })}
          >
            <TextInput
              w={150}
              aria-label={t("Run of {{path}}", { path: other.path })}
              placeholder={t("Last posted run")}
              value={other.run ?? ""}
              onChange={({ currentTarget }) =>
                choose({ others: others.with(index, { path: other.path, run: currentTarget.value || undefined }) })
              }
            />
          </PayrollRow>
        ))}
      <Group gap="xs" className="dialog-buttons">
        {isNew && (
          <AddPayrollButton
            onPick={async (path) => choose({ others: [...others.filter((other) => other.path !== path), { path }] })}
          />
        )}
        <Button variant="default" ml="auto" onClick={onClose}>
          {t("Cancel")}
        </Button>
        <KeyButton
          shortcut="F7"
          inDialog
          disabled={!preview.isSuccess || preview.isPlaceholderData}
          loading={save.running}
          onPress={() => save.run()}
        >
          {isNew ? t("Save the bank file") : t("Save it again")}
        </KeyButton>
      </Group>
    </Stack>
  );
}

/** A button that makes a bank file, after showing its counts and totals. */
export function BankFileButton({ run }: { run: string }): ReactNode {
  const profile = useRead("bank.profile", {});
  const files = useRead("bank.files", {});
  const [opened, setOpened] = useState(false);
  if (profile.data === null)
    return (
      <Button component="a" href={linkTo("banking/deposits/profiles")} variant="default">
        {t("Set up direct deposit")}
      </Button>
    );
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)} disabled={!profile.data}>
        {t("Make the bank file")}
      </Button>
      {opened && (
        <Modal
          opened
          title={t("Bank file for run {{name}}", { name: run })}
          size={760}
          onClose={() => setOpened(false)}
          closeOnClickOutside={false}
        >
          <Loaded query={files}>
            {(made) => <BankFileForm run={run} files={made} onClose={() => setOpened(false)} />}
          </Loaded>
        </Modal>
      )}
    </>
  );
}
