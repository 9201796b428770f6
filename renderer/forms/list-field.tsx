import { ActionIcon, Button, Table, Text } from "@mantine/core";
import { IconPlus, IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "./editor.tsx";
import type { FieldProps } from "./fields.tsx";

export interface ListFieldColumn<Item> {
  title: string;
  width?: number;
  /** `at` gives the props of a field of this item, labelled with the column's title unless another is given. */
  field(item: Item, at: (key: string, label?: string) => FieldProps, index: number): ReactNode;
}

interface Props<Item> {
  name: string;
  items: Item[];
  columns: ListFieldColumn<Item>[];
  /** What Add puts in the list; nothing if the list is full. */
  next: Item | undefined;
  addLabel: string;
  empty: string;
}

/** A list in a form, a row of fields to an item. */
export function ListField<Item>({ name, items, columns, next, addLabel, empty }: Props<Item>): ReactNode {
  const { form } = useEditorContext();
  const replace = (list: Item[]): void => {
    form.setFieldValue(name, list);
    // Errors are known by position, which has just changed.
    form.clearErrors();
  };
  const rows = items.map((item, index) => ({ item, index, path: `${name}.${index}` }));
  return (
    <>
      {items.length === 0 ? (
        <Text size="sm" c="dimmed">
          {empty}
        </Text>
      ) : (
        <Table withRowBorders={false} horizontalSpacing={4} verticalSpacing={4} layout="fixed">
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ title, width }) => (
                <Table.Th key={title} w={width} fw={500}>
                  {title}
                </Table.Th>
              ))}
              <Table.Td w={44} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ item, index, path }) => (
              <Table.Tr key={path} style={{ verticalAlign: "top" }}>
                {columns.map(({ title, field }) => (
                  <Table.Td key={title}>
                    {field(
                      item,
                      (key, label = title) => ({
                        name: `${path}.${key}`,
                        label: `${label} ${index + 1}`,
                        hideLabel: true,
                      }),
                      index,
                    )}
                  </Table.Td>
                ))}
                <Table.Td>
                  <ActionIcon
                    variant="subtle"
                    color="gray"
                    size="lg"
                    aria-label={t("Remove row {{number}}", { number: index + 1 })}
                    onClick={() => replace(items.toSpliced(index, 1))}
                  >
                    <IconTrash size={16} />
                  </ActionIcon>
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      <div>
        <Button
          variant="default"
          size="xs"
          leftSection={<IconPlus size={14} />}
          disabled={!next}
          onClick={() => next && replace([...items, next])}
        >
          {addLabel}
        </Button>
      </div>
    </>
  );
}
