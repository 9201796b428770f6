import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import type { Kind } from "./kinds.ts";
/** A kind's explanation and source, with its whole treatment one step further in. */
export function AboutKind({ kind }: { kind: Kind | undefined }): ReactNode {
  if (!kind) return null;
  const { explanation, source, cells, unconfirmed } = kind;
  return (
    <div>
      <Text size="sm">{explanation}</Text>
      <details className="about-kind">
        <summary>
          {unconfirmed.length > 0
            ? t("How it is taxed and reported (partly unconfirmed)")
            : t("How it is taxed and reported")}
        </summary>
        <dl>
          {cells.map(({ label, value, isUnconfirmed }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{isUnconfirmed ? t("{{value}} (unconfirmed)", { value }) : value}</dd>
            </div>
          ))}
        </dl>
        <Text size="xs" c="dimmed">
          {t("Source: {{source}}.", { source })}{" "}
          {unconfirmed.length > 0 &&
            t("Unconfirmed: {{parts}}. Change the taxes under Company, and the boxes under Year end.", {
              parts: unconfirmed.join(", "),
            })}
        </Text>
      </details>
    </div>
  );
}
