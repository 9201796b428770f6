import { Checkbox, Fieldset, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { useField } from "../forms/fields.tsx";

/**
 * Check boxes for the codes in a run. The form holds those that are not checked, so that a code added later is
 * included.
 */
export function Selections({ isAdvance }: { isAdvance: boolean }): ReactNode {
  const { value: leftOut, set } = useField<string[]>({ name: "leftOut", label: "" });
  const codes =
    useRead("codes.list", {}).data?.filter(
      (code) => !code.retired && (!isAdvance || (code.kind === "deduction" && code.advance)),
    ) ?? [];
  const kinds = { earning: t("Earnings"), deduction: t("Deductions and benefits"), accumulator: t("Balances") };
  const note = isAdvance
    ? t("Each employee is advanced the amount that they have for these deductions.")
    : t("What you clear stays out of later runs too, until you tick it again. Whatever is entered counts either way.");
  return (
    <Panel title={t("What is in this run")} note={note}>
      {Object.entries(kinds).map(
        ([kind, legend]) =>
          codes.some((code) => code.kind === kind) && (
            <Fieldset key={kind} legend={legend} py="xs">
              <Group gap="xs" style={{ columnGap: 20 }}>
                {codes
                  .filter((code) => code.kind === kind)
                  .map(({ code, name }) => (
                    <Checkbox
                      key={code}
                      label={name}
                      checked={!leftOut.includes(code)}
                      onChange={({ currentTarget }) =>
                        set(currentTarget.checked ? leftOut.filter((each) => each !== code) : [...leftOut, code])
                      }
                    />
                  ))}
              </Group>
            </Fieldset>
          ),
      )}
    </Panel>
  );
}
