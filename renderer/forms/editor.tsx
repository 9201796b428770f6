import { type UseFormReturnType, useForm } from "@mantine/form";
import { createContext, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { type Problem, Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { refresh } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Notice } from "../components/notice.tsx";
import { useUnsavedWork } from "../navigation/unsaved.ts";

/** A form whose values are a command's input. The core does all checking, and its refusals land on the fields. */
export interface Editor<Values> {
  form: UseFormReturnType<Values>;
  values: Values;
  /** The last refusal, until the next try. */
  failure: { message: string; problems: Problem[] } | undefined;
  saving: boolean;
  isChanged(): boolean;
  submit(): void;
  /** Runs a check in place of saving, and says whether it passed. */
  attempt(work: () => Promise<unknown>): Promise<boolean>;
}

interface Options<Values, Saved> {
  initial: Values;
  save(values: Values): Promise<Saved>;
  /** What the form holds after saving, such as the record with its new version. */
  valuesAfter?(saved: Saved): Values;
  onSaved?(saved: Saved): void;
  onRefused?(fields: string[]): void;
  /** What is typed is only a question, so leaving it loses nothing. */
  transient?: boolean;
}

export function useEditor<Values extends object, Saved>({
  initial,
  save,
  valuesAfter,
  onSaved,
  onRefused,
  transient,
}: Options<Values, Saved>): Editor<Values> {
  const form = useForm({ initialValues: initial as Record<string, unknown> }) as UseFormReturnType<Values>;
  const [failure, setFailure] = useState<Editor<Values>["failure"]>();
  const [saving, setSaving] = useState(false);
  const busy = useRef(false);
  const isChanged = (): boolean => JSON.stringify(form.getValues()) !== JSON.stringify(form.getInitialValues());
  const underWay = useRef<Promise<unknown>>(undefined);
  useUnsavedWork({ exists: () => !transient && isChanged(), settle: async () => void (await underWay.current) });

  async function attempt(work: () => Promise<unknown>): Promise<boolean> {
    if (busy.current) return false;
    busy.current = true;
    setSaving(true);
    try {
      await work();
      form.clearErrors();
      setFailure(undefined);
      return true;
    } catch (error) {
      const problems = error instanceof Refusal ? error.problems : [];
      form.setErrors(Object.fromEntries(problems.toReversed().map(({ field, message }) => [field, message])));
      setFailure({ message: (error as Error).message, problems });
      onRefused?.(problems.map(({ field }) => field));
      return false;
    } finally {
      busy.current = false;
      setSaving(false);
    }
  }

  async function saveNow(): Promise<void> {
    const sent = form.getValues();
    const saved = await save(sent);
    const after = valuesAfter?.(saved) ?? sent;
    // Whatever was typed while saving stays, as a change to the saved record.
    const typedSince = Object.entries(form.getValues()).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(sent[key as keyof Values]),
    );
    // The fields keep the form's order, since a change is found by comparing the two as text.
    form.setInitialValues({ ...sent, ...after });
    form.setValues({ ...after, ...Object.fromEntries(typedSince) });
    onSaved?.(saved);
    void refresh();
  }

  function submit(): void {
    // Leaving just after F10 waits for the save, and so asks nothing. A transient form's own work may be to leave.
    const started = busy.current ? undefined : attempt(saveNow);
    if (started && !transient) underWay.current = started;
  }

  return { form, values: form.values, failure, saving, isChanged, attempt, submit };
}

type AnyEditor = Editor<Record<string, unknown>>;
const EditorContext = createContext<AnyEditor | undefined>(undefined);

export function useEditorContext(): AnyEditor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("A field must be inside a Form");
  return editor;
}

export function Form<Values>({ editor, children }: { editor: Editor<Values>; children: ReactNode }): ReactNode {
  return <EditorContext value={editor as unknown as AnyEditor}>{children}</EditorContext>;
}

/** Takes the focus to the first field at fault, and shows any refusal that belongs to no field. */
export function FormFailure(): ReactNode {
  const { failure } = useEditorContext();
  const [unplaced, setUnplaced] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => {
      const fields =
        failure?.problems.map(({ field }) =>
          document.querySelector<HTMLElement>(`[data-field="${CSS.escape(field)}"]`),
        ) ?? [];
      const shown = fields.find((field) => field?.checkVisibility());
      shown?.focus();
      setUnplaced(shown ? undefined : failure?.message);
    }, 50);
    return () => clearTimeout(timer);
  }, [failure]);
  return unplaced && <Notice kind="error">{unplaced}</Notice>;
}

export function SaveButton({ label = t("Save"), inDialog }: { label?: string; inDialog?: boolean }): ReactNode {
  const { submit, saving } = useEditorContext();
  return (
    <KeyButton shortcut="F10" onPress={submit} loading={saving} inDialog={inDialog}>
      {label}
    </KeyButton>
  );
}
