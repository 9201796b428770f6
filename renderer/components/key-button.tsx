import { Button, type ButtonProps, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useKeys } from "../navigation/keys.ts";

interface Props extends ButtonProps {
  shortcut: keyof Parameters<typeof useKeys>[0];
  onPress(): void;
  inDialog?: boolean;
}

/** A button that shows its function key, and answers to it. */
export function KeyButton({ shortcut, onPress, inDialog, ...button }: Props): ReactNode {
  useKeys({ [shortcut]: () => (button.disabled || button.loading ? undefined : onPress()) }, inDialog);
  return (
    <Button
      {...button}
      onClick={() => onPress()}
      aria-keyshortcuts={shortcut}
      rightSection={
        <Text span size="10px" fw={500} aria-hidden>
          {shortcut}
        </Text>
      }
    />
  );
}
