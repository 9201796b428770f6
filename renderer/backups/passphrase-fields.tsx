import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { notifyFailure } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { Hint } from "../components/hint.tsx";
import { CheckField, FieldGrid } from "../forms/fields.tsx";
import { PasswordField } from "../forms/password-field.tsx";

/** The form's field `remember`, where the system has a store for secrets. */
export function RememberField(): ReactNode {
  const { data } = useQuery({
    queryKey: ["canRemember"],
    queryFn: async () => (await desktop?.canRemember()) ?? false,
  });
  return data && <CheckField name="remember" label={t("Remember it on this computer")} />;
}

/** Remembers a passphrase, or forgets it. The payroll is open either way, so a failure is only shown. */
export const keepPassphrase = async (path: string, passphrase: string, remember: boolean): Promise<void> =>
  desktop?.rememberPassphrase(path, remember ? passphrase : null).catch(notifyFailure);

/** The form's fields `filePassphrase`, `again` and `remember`. */
export const NewPassphraseFields = ({ autoFocus }: { autoFocus?: boolean }): ReactNode => (
  <>
    <FieldGrid columns={2}>
      <PasswordField name="filePassphrase" label={t("New passphrase")} autoFocus={autoFocus} />
      <PasswordField name="again" label={t("The same again")} />
    </FieldGrid>
    <RememberField />
    <Hint>{t("Four or five unrelated words make a good one. Everyone who opens this payroll will need it.")}</Hint>
  </>
);
