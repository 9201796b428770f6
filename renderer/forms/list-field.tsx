import { ActionIcon, Button, Group, Stack, Table, Text } from "@mantine/core";
import { IconChevronDown, IconChevronUp, IconPlus, IconTrash } from "@tabler/icons-react";
import { Fragment, type ReactNode, useState } from "react";
import { sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { WideTable } from "../components/wide-table.tsx";
import { useEditorContext } from "./editor.tsx";
import type { FieldProps } from "./fields.tsx";

export interface ListFieldColumn<Item> {
  title: string;
  width?: number;
  isHidden?: boolean;
  /** Draws this column's field. `at` gives its props, labelled with the column's title unless another is given. */
  field(item: Item, at: (key: string, label?: string) => FieldProps, index: number): ReactNode;
}

/** Fields that most items do without, folded away under the row. */
interface More<Item> {
  label: string;
  /** Whether an item uses any of the folded fields, and so starts unfolded. */
  isUsed(item: Item): boolean;
  fields(item: Item, path: string): ReactNode;
}

interface Props<Item> {
  name: string;
  items: readonly Item[];
  columns: ListFieldColumn<Item>[];
  /** What Add puts in the list; nothing if the list is full. */
  next: NoInfer<Item> | undefined;
  addLabel: string;
  empty?: string;
  more?: More<NoInfer<Item>>;
}

/** A list in a form, a row of fields to an item. */
export function ListField<Item>({ name, items, columns: all, next, addLabel, empty, more }: Props<Item>): ReactNode {
  const { form } = useEditorContext();
  const columns = all.filter(({ isHidden }) => !isHidden);
  const [unfolded, setUnfolded] = useState<(boolean | undefined)[]>(() => items.map((item) => more?.isUsed(item)));
  const replace = (list: Item[]): void => {
    form.setFieldValue(name, list);
    // Errors are known by position, which has just changed.
    form.clearErrors();
  };
  const rows = items.map((item, index) => {
    const path = `${name}.${index}`;
    const isAtFault = Object.keys(form.errors).some((field) => field.startsWith(`${path}.`));
    return {
      item,
      index,
      path,
      isOpen: Boolean(unfolded[index] || ((isAtFault || unfolded[index] === undefined) && more?.isUsed(item))),
    };
  });
  const buttonsWidth = more ? 78 : 44;
  return (
    <>
      {items.length === 0 ? (
        empty && (
          <Text size="sm" c="dimmed">
            {empty}
          </Text>
        )
      ) : (
        <WideTable verticalSpacing={4} leastWidth={sumOf(columns, ({ width = 170 }) => width) + buttonsWidth}>
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ title, width }) => (
                <Table.Th key={title} w={width} fw={500}>
                  {title}
                </Table.Th>
              ))}
              <Table.Td w={buttonsWidth} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ item, index, path, isOpen }) => (
              <Fragment key={path}>
                <Table.Tr style={{ verticalAlign: "top" }}>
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
                    <Group gap={0} wrap="nowrap">
                      {more && (
                        <ActionIcon
                          variant="subtle"
                          color="gray"
                          size="lg"
                          title={more.label}
                          aria-label={`${more.label} ${index + 1}`}
                          aria-expanded={isOpen}
                          onClick={() => setUnfolded(rows.map((row) => row.isOpen !== (row.index === index)))}
                        >
                          {isOpen ? <IconChevronUp size={16} /> : <IconChevronDown size={16} />}
                        </ActionIcon>
                      )}
                      <ActionIcon
                        variant="subtle"
                        color="gray"
                        size="lg"
                        aria-label={t("Remove row {{number}}", { number: index + 1 })}
                        onClick={() => {
                          setUnfolded(unfolded.toSpliced(index, 1));
                          replace(items.toSpliced(index, 1));
                        }}
                      >
                        <IconTrash size={16} />
                      </ActionIcon>
                    </Group>
                  </Table.Td>
                </Table.Tr>
                {more && isOpen && (
                  <Table.Tr>
                    <Table.Td colSpan={columns.length + 1}>
                      <Stack gap="xs" className="more-fields">
                        {more.fields(item, path)}
                      </Stack>
                    </Table.Td>
                  </Table.Tr>
                )}
              </Fragment>
            ))}
          </Table.Tbody>
        </WideTable>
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
