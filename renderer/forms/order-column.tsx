import { ActionIcon } from "@mantine/core";
import { IconArrowUp } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "./editor.tsx";
import type { ListFieldColumn } from "./list-field.tsx";

function MoveUp({ name, items, index }: { name: string; items: readonly object[]; index: number }): ReactNode {
  const { form } = useEditorContext();
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      disabled={index === 0}
      aria-label={t("Move row {{number}} up", { number: index + 1 })}
      onClick={() => {
        form.setFieldValue(name, items.toSpliced(index - 1, 2, items[index] ?? {}, items[index - 1] ?? {}));
        form.clearErrors();
      }}
    >
      <IconArrowUp size={16} />
    </ActionIcon>
  );
}

export const orderColumn = <Item extends object>(name: string, items: readonly Item[]): ListFieldColumn<Item> => ({
  title: t("Order"),
  width: 56,
  field: (_item, _at, index) => <MoveUp name={name} items={items} index={index} />,
});
