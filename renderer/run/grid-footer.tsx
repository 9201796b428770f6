import { ActionIcon, Group, VisuallyHidden } from "@mantine/core";
import { IconArrowBackUp, IconArrowForwardUp } from "@tabler/icons-react";
import { memo, type ReactNode, useSyncExternalStore } from "react";
import { t } from "../../core/values/translate.ts";
import { sizeOf } from "./cell-range.ts";
import type { Sheet } from "./grid-sheet.ts";

const Tools = memo(function Tools({ sheet }: { sheet: Sheet }): ReactNode {
  const { drafts } = sheet;
  const canUndo = useSyncExternalStore(drafts.subscribe, drafts.canUndo);
  const canRedo = useSyncExternalStore(drafts.subscribe, drafts.canRedo);
  const range = useSyncExternalStore(sheet.subscribe, sheet.range);
  const buttons = [
    { label: t("Undo"), keys: "Z", Icon: IconArrowBackUp, enabled: canUndo, onClick: sheet.undo },
    { label: t("Redo"), keys: "Y", Icon: IconArrowForwardUp, enabled: canRedo, onClick: sheet.redo },
  ];
  return (
    <Group gap={4} wrap="nowrap">
      <VisuallyHidden aria-live="polite">
        {range && t("Cells selected: {{count}}.", { count: sizeOf(range) })}
      </VisuallyHidden>
      {buttons.map(({ label, keys, Icon, enabled, onClick }) => (
        <ActionIcon
          key={keys}
          variant="default"
          aria-label={label}
          aria-keyshortcuts={`Control+${keys}`}
          title={`${label} (Ctrl+${keys})`}
          disabled={!enabled}
          onClick={onClick}
        >
          <Icon size={16} />
        </ActionIcon>
      ))}
    </Group>
  );
});

/** What is said under a grid, and the buttons that undo and redo. */
export const GridFooter = ({ sheet, children }: { sheet: Sheet; children: ReactNode }): ReactNode => (
  <div className="grid-footer">
    <div className="stacked">{children}</div>
    <Tools sheet={sheet} />
  </div>
);
