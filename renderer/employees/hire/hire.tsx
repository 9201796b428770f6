import { Box, Paper, Stack } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import type { EarningCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { earningsAtHire } from "../../../core/calculation/gross-to-net/starting-pay.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import type { EmployeeDetails } from "../../../core/records/employees/schema.ts";
import { listedName } from "../../../core/values/text.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { notify, useRead } from "../../api/queries.ts";
import { KeyButton } from "../../components/key-button.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { Screen } from "../../components/screen.tsx";
import { callChecked } from "../../forms/call-checked.tsx";
import { Form, FormFailure, useEditor } from "../../forms/editor.tsx";
import { DateField, FieldGrid, TextField } from "../../forms/fields.tsx";
import { jumpTo } from "../../navigation/router.ts";
import { NextPay } from "../../pay/next-pay.tsx";
import { ofKind } from "../../pickers/code-choices.ts";
import { useCan } from "../../session/access.ts";
import { ClassChooser } from "./class-chooser.tsx";
import { OptionalParts, partsWith } from "./optional-parts.tsx";
import type { Hire } from "./pay-fields.tsx";
import { NO_STARTING_PAY, PayFields } from "./pay-fields.tsx";

const NO_ACCOUNT = { institution: "", transit: "", account: "", amount: null, bank: "" };

/** The form always has a row for a bank account. Left empty, it is no account. */
const withoutEmptyAccount = (hire: Hire): Hire => ({
  ...hire,
  bankAccounts: hire.bankAccounts.filter(({ institution, transit, account }) =>
    `${institution}${transit}${account}`.trim(),
  ),
});

function FirstPay({ hire, codes }: { hire: Hire; codes: readonly EarningCode[] }): ReactNode {
  const { hourlyRate: _rate, annualSalary: _salary, usualHours: _hours, ...details } = hire;
  const earnings = [...details.earnings, ...earningsAtHire(codes, hire)];
  // Without a salary or usual hours, there is nothing to show until hours are entered.
  if (!earnings.some(({ amount, hours, cell }) => amount !== null || hours !== null || cell !== null)) return null;
  return (
    <Paper px="md" py={6}>
      <NextPay draft={{ employee: { ...details, earnings, bankAccounts: [], surname: details.surname || "-" } }} />
    </Paper>
  );
}

interface Props {
  blank: EmployeeDetails;
  codes: StoredCode[];
  unfolded: string[];
  onUnfold(parts: string[]): void;
  onAnother(blank: EmployeeDetails): void;
}

function HireForm({ blank, codes, unfolded, onUnfold, onAnother }: Props): ReactNode {
  const can = useCan();
  const wantsAnother = useRef(false);
  const editor = useEditor({
    initial: { ...blank, ...NO_STARTING_PAY, bankAccounts: [NO_ACCOUNT] } as Hire,
    async save(hire) {
      const hired = await callChecked("employees.hire", withoutEmptyAccount(hire));
      return { hired, next: wantsAnother.current ? await call("employees.blank", {}) : undefined };
    },
    onSaved({ hired, next }) {
      notify(t("Saved {{name}}.", { name: listedName(hired) }));
      if (next) onAnother(next);
      else jumpTo(`employees/${hired.id}`);
    },
    onRefused: (fields) => onUnfold([...new Set([...unfolded, ...partsWith(fields)])]),
  });
  function save(andAnother: boolean): void {
    wantsAnother.current = andAnother;
    editor.submit();
  }
  const [hire, earnings] = [editor.values, ofKind(codes, "earning")];
  return (
    <Form editor={editor}>
      <Screen
        title={t("New employee")}
        actions={
          <>
            <ClassChooser codes={earnings} />
            <KeyButton variant="default" shortcut="F8" disabled={editor.saving} onPress={() => save(true)}>
              {t("Save and add another")}
            </KeyButton>
            <KeyButton shortcut="F10" loading={editor.saving} onPress={() => save(false)}>
              {t("Save")}
            </KeyButton>
          </>
        }
      >
        <Stack maw={1000}>
          <FormFailure />
          <Paper p="lg">
            <Stack gap="sm">
              <FieldGrid columns={4}>
                <TextField name="givenName" label={t("Given name")} autoFocus />
                <TextField name="surname" label={t("Surname")} />
                {can("identity.view") && <TextField name="sin" label={t("SIN")} />}
                <DateField name="birthDate" label={t("Birth date")} />
              </FieldGrid>
              <FieldGrid columns={2}>
                <TextField name="address.street" label={t("Street address")} />
                <FieldGrid columns={2}>
                  <TextField name="address.city" label={t("City")} />
                  <TextField name="address.postalCode" label={t("Postal code")} />
                </FieldGrid>
              </FieldGrid>
              <FieldGrid columns={4}>
                <DateField name="startDate" label={t("Start date")} description={t("Their first day with you")} />
                {can("rates.view") && <PayFields hire={hire} codes={earnings} />}
              </FieldGrid>
            </Stack>
          </Paper>
          <OptionalParts {...{ hire, codes, unfolded, onUnfold }} />
          {can("pay.view") && can("rates.view") && <FirstPay hire={hire} codes={earnings} />}
        </Stack>
      </Screen>
    </Form>
  );
}

/** Hiring, on one page. What is unfolded for one person stays so for the next. */
export function HireScreen(): ReactNode {
  const [first, codes] = [useRead("employees.blank", {}), useRead("codes.list", {})];
  const [later, setLater] = useState<{ count: number; blank?: EmployeeDetails }>({ count: 0 });
  const [unfolded, setUnfolded] = useState<string[]>([]);
  return (
    <Box miw={0}>
      <Loaded query={codes}>
        {(all) => (
          <Loaded query={first}>
            {(blank) => (
              <HireForm
                key={later.count}
                blank={later.blank ?? blank}
                codes={all}
                unfolded={unfolded}
                onUnfold={setUnfolded}
                onAnother={(next) => setLater({ count: later.count + 1, blank: next })}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </Box>
  );
}
