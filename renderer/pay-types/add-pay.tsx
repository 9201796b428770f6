import { Anchor, Button, Modal, Select, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";
import type { PayRequest } from "../../core/app/pay-types/request.ts";
import { t } from "../../core/values/translate.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Notice } from "../components/notice.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { linkTo } from "../navigation/router.ts";
import { Steps } from "../pay/explanation.tsx";
import { useHasQuebec } from "../pay/quebec.ts";
import { matchingOptions } from "../pickers/employees-field.tsx";
import { useCan, useMayVisit } from "../session/access.ts";
import { AboutKind } from "./about-kind.tsx";
import { KindChooser } from "./kind-chooser.tsx";
import type { Kind } from "./kinds.ts";
import { RequestFields } from "./request-fields.tsx";

const TYPING_PAUSE_MS = 350;

/** The working, as far as the form has been filled in. What is still missing is said on saving. */
function Working({ request }: { request: PayRequest }): ReactNode {
  const [settled] = useDebouncedValue(request, TYPING_PAUSE_MS);
  const { data, isError } = useRead("payTypes.preview", settled, { keepLast: true, once: true });
  if (!data || isError) return null;
  return (
    <Stack gap="xs" className="more-fields">
      <Steps steps={data.steps} />
      {data.notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
    </Stack>
  );
}

interface FormProps {
  kind: Kind;
  title: string;
  blank: PayRequest;
  onBack(): void;
  onAdded?(): Promise<unknown>;
  onClose(): void;
}

function RequestForm({ kind, title, blank, onBack, onAdded, onClose }: FormProps): ReactNode {
  const editor = useEditor({
    initial: blank,
    async save(request) {
      await callChecked("payTypes.give", request);
      await onAdded?.();
    },
    onSaved() {
      notify(t("Added {{name}}.", { name: kind.name }));
      onClose();
    },
  });
  return (
    <FormDialog
      title={title}
      editor={editor}
      size={760}
      saveLabel={t("Add")}
      onClose={onClose}
      aside={
        <Button variant="subtle" onClick={onBack}>
          {t("Choose another kind")}
        </Button>
      }
    >
      <AboutKind kind={kind} />
      <RequestFields kind={kind} request={editor.values} />
      {blank.employeeId !== null && <Working request={editor.values} />}
    </FormDialog>
  );
}

interface Props {
  /** Whom it is for: this employee, one to be chosen, or nobody yet, which adds only its code. */
  whose: { id: number; name: string } | "ask" | "company";
  /** Follows a save, before the dialog closes. */
  onAdded?(): Promise<unknown>;
  onClose(): void;
}

/** Adds a kind of pay, benefit or deduction: choose its name, then give the amount. */
export function AddPayDialog({ whose, onAdded, onClose }: Props): ReactNode {
  const [kind, setKind] = useState<Kind>();
  const [chosenId, setChosenId] = useState<string | null>(null);
  const everyone = useRead("employees.list", {}, { enabled: whose === "ask" }).data ?? [];
  const employee = typeof whose === "object" ? whose : everyone.find(({ id }) => String(id) === chosenId);
  const isReady = kind !== undefined && (whose !== "ask" || employee !== undefined);
  const blank = useRead(
    "payTypes.blank",
    { payType: kind?.id ?? "", employeeId: employee?.id ?? null },
    { enabled: isReady, once: true },
  );
  const mayVisit = useMayVisit();
  const withQuebec = useHasQuebec(employee?.id);
  if (isReady && blank.data) {
    const title = employee ? t("{{kind}} for {{name}}", { kind: kind.name, name: employee.name }) : kind.name;
    return <RequestForm {...{ kind, title, onAdded, onClose }} blank={blank.data} onBack={() => setKind(undefined)} />;
  }
  return (
    <Modal opened title={t("Add pay, a benefit or a deduction")} size={900} onClose={onClose}>
      <Stack gap="sm">
        {whose === "ask" && (
          <Select
            searchable
            data-autofocus
            limit={50}
            label={t("For whom?")}
            error={kind && !employee && t("Choose who gets {{kind}}.", { kind: kind.name })}
            data={everyone.map(({ id, number, name }) => ({ value: String(id), label: `${number} ${name}` }))}
            filter={({ options, search, limit }) => matchingOptions(options, search).slice(0, limit)}
            value={chosenId}
            onChange={setChosenId}
          />
        )}
        <KindChooser withQuebec={withQuebec} onChoose={setKind} />
        {blank.error && <Notice kind="error">{blank.error.message}</Notice>}
        {mayVisit("company") && (
          <Text size="sm" c="dimmed">
            {t("Custom, with your own taxes and any of the 83 methods:")}{" "}
            <Anchor inherit underline="always" href={linkTo("company/earnings")} onClick={onClose}>
              {t("an earning")}
            </Anchor>
            {" · "}
            <Anchor inherit underline="always" href={linkTo("company/deductions")} onClick={onClose}>
              {t("a deduction or benefit")}
            </Anchor>
          </Text>
        )}
      </Stack>
    </Modal>
  );
}

/** A button for the dialog. `before` must succeed first, and `isWaiting` holds the dialog back. */
export function AddPayButton({
  before,
  isWaiting,
  isMain,
  ...dialog
}: Omit<Props, "onClose"> & { before?(): unknown; isWaiting?: boolean; isMain?: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const can = useCan();
  const open = useAction(async () => {
    await before?.();
    setOpen(true);
  });
  if (!can("employees.change") || !can("pay.view") || !can("rates.view")) return null;
  return (
    <>
      <Button variant={isMain ? "filled" : "default"} leftSection={<IconPlus size={16} />} onClick={() => open.run()}>
        {t("Add pay or a deduction")}
      </Button>
      {isOpen && !isWaiting && <AddPayDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
