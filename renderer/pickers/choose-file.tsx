import { Button, FileButton } from "@mantine/core";
import type { ReactNode } from "react";
import { useRef } from "react";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../core/values/limits.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { base64Of } from "../api/files.ts";
import { useAction } from "../api/queries.ts";

/** A file that has been read. Its id is used in queries' keys in place of its content. */
export interface ChosenFile {
  id: string;
  fileName: string;
  base64: string;
}

interface Props {
  label: string;
  accept: string;
  variant?: "default" | "filled";
  onChosen(file: ChosenFile): unknown;
}

export function ChooseFile({ label, accept, variant = "default", onChosen }: Props): ReactNode {
  const forget = useRef<() => void>(null);
  const choose = useAction(async (file: File | null) => {
    if (!file) return;
    // So that the same file can be chosen again once it is corrected.
    forget.current?.();
    if (file.size > LARGEST_IMPORT_BYTES) throw new Refusal("invalid", tooLargeMessage());
    await onChosen({ id: crypto.randomUUID(), fileName: file.name, base64: await base64Of(file) });
  });
  return (
    <FileButton resetRef={forget} accept={accept} onChange={choose.run}>
      {(props) => (
        <Button variant={variant} loading={choose.running} {...props}>
          {label}
        </Button>
      )}
    </FileButton>
  );
}
