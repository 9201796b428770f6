import { Button, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { KeyedLine } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import { shownHours, toTicks } from "../../core/values/hours.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";

interface Props {
  usual: KeyedLine[];
  keyed: KeyedLine[];
  codes: StoredCode[];
  onChange(lines: KeyedLine[]): void;
}

/** The salary and usual hours that no line replaces, each with a button that makes it a line to edit. */
export const UsualLines = ({ usual, keyed, codes, onChange }: Props): ReactNode =>
  usual
    .filter(({ code }) => !keyed.some((line) => line.code === code))
    .map((line) => {
      const name = codes.find(({ code }) => code === line.code)?.name ?? line.code;
      return (
        <Group key={line.code} gap="xs">
          <Text size="sm">
            {line.hours === null
              ? t("{{name}}: {{amount}}, as usual.", { name, amount: formatAmount(line.amount ?? 0) })
              : t("{{name}}: {{hours}} hours, as usual.", { name, hours: shownHours(toTicks(line.hours)) })}
          </Text>
          <Button
            variant="default"
            size="compact-sm"
            aria-label={t("{{name}}: {{part}}", { name, part: t("Change") })}
            onClick={() => onChange([...keyed, line])}
          >
            {t("Change")}
          </Button>
        </Group>
      );
    });
