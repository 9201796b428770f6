import { Stack, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import type { CommandName, Input, Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import type { Warning } from "../../core/values/warnings.ts";
import { call } from "../api/call.ts";
import { Notice } from "../components/notice.tsx";

const MOST_SHOWN = 8;

const askAbout = (warnings: readonly Warning[]): Promise<boolean> =>
  new Promise((answer) => {
    modals.openConfirmModal({
      title: t("Check this before saving"),
      zIndex: 400,
      size: 560,
      children: (
        <Stack gap="xs">
          {[...new Set(warnings.map(({ message }) => message))].slice(0, MOST_SHOWN).map((message) => (
            <Notice key={message} kind="warning">
              {message}
            </Notice>
          ))}
          {warnings.length > MOST_SHOWN && (
            <Text size="sm">{t("and {{count}} more", { count: warnings.length - MOST_SHOWN })}</Text>
          )}
        </Stack>
      ),
      labels: { confirm: t("Save as it is"), cancel: t("Go back") },
      cancelProps: { "data-autofocus": true },
      onConfirm: () => answer(true),
      onClose: () => answer(false),
    });
  });

/** Makes a change, but first shows any warnings that it would give, and lets the user go back to their typing. */
export async function callChecked<Name extends CommandName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  const warnings = await call("warnings.preview", { name, input });
  if (warnings.length > 0 && !(await askAbout(warnings)))
    throw new Refusal("cancelled", t("Nothing was saved. Make your changes and save again."));
  return call(name, input);
}
