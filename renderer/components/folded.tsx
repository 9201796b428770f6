import { Button } from "@mantine/core";
import { IconChevronDown, IconChevronUp } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";

/** What most people do without, behind a button. */
export function Folded({
  label,
  isOpen = false,
  children,
}: {
  label: string;
  isOpen?: boolean;
  children: ReactNode;
}): ReactNode {
  const [isShown, setShown] = useState(isOpen);
  return (
    <>
      <div>
        <Button
          variant="subtle"
          size="compact-sm"
          aria-expanded={isShown}
          rightSection={isShown ? <IconChevronUp size={14} /> : <IconChevronDown size={14} />}
          onClick={() => setShown(!isShown)}
        >
          {label}
        </Button>
      </div>
      {isShown && children}
    </>
  );
}
