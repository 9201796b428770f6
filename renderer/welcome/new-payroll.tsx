import { Badge, Button, Container, Group, Stack, Stepper, Table, Text, Title } from "@mantine/core";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { NO_ADDRESS } from "../../core/values/address.ts";
import { formatDate } from "../../core/values/dates.ts";
import { type Province, parseProvince, provinceOfPostalCode } from "../../core/values/province.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { keepPassphrase, NewPassphraseFields } from "../backups/passphrase-fields.tsx";
import { type ShownKey, showRecoveryKey } from "../backups/recovery-key.tsx";
import { EmployerFields, ScheduleFields } from "../company/company-fields.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { CheckField, FieldGrid, TextField } from "../forms/fields.tsx";
import { typedAlike } from "../forms/password-field.tsx";
import { navigate } from "../navigation/router.ts";
import { enterPayroll } from "../session/payroll.ts";

type Starter = Output<"payroll.starter">;
type Preview = Output<"payroll.preview">;
type Values = Input<"payroll.create"> & { encrypt: boolean; filePassphrase: string; again: string; remember: boolean };

/** The fields of each step, so that a step is held up only by its own faults. */
const STEP_FIELDS = [
  /^(name|address|payrollAccount|province|eiMultiple)/,
  /^(frequency|weeklyHours|first)/,
  /^accounts/,
  /^(path|filePassphrase)/,
];
const LAST_STEP = STEP_FIELDS.length - 1;

const QUEBEC_ACCOUNTS = /^(quebec|qpip)/;

function StarterStep({ codes, accounts: all, isInQuebec }: Starter & { isInQuebec: boolean }): ReactNode {
  const accounts = all.filter(({ key }) => isInQuebec || !QUEBEC_ACCOUNTS.test(key));
  return (
    <Stack>
      {" "}
      <Panel title={t("Starter codes")} note={t("Change these or add your own later, under Company.")}>
        <Group gap={6}>
          {codes.map(({ code, name }) => (
            <Badge key={code} variant="default" tt="none" fw={500} size="lg">
              {name}
            </Badge>
          ))}
        </Group>
      </Panel>
      <Panel
        title={t("GL accounts")}
        note={t("Use the numbers from your own books. Two purposes may share one account.")}
      >
        <FieldGrid>
          {accounts.map(({ key, name }) => (
            <TextField key={key} name={`accounts.${key}`} label={name} />
          ))}
        </FieldGrid>
      </Panel>
    </Stack>
  );
}

function FirstPays({ periods, periodsPerYear, warning }: Preview): ReactNode {
  const body = periods.map(({ periodStart, periodEnd, payDate }) => [periodStart, periodEnd, payDate].map(formatDate));
  return (
    <Panel
      title={t("Your first pays")}
      note={t("The cycle has {{count}} pays in that year.", { count: periodsPerYear })}
    >
      <Table data={{ head: [t("Period start"), t("Period end"), t("Pay date")], body }} />
      {warning && <Notice kind="warning">{warning}</Notice>}
    </Panel>
  );
}

/** Makes the payroll, and gives its recovery key if it is encrypted. */
async function create({ encrypt, filePassphrase, again, remember, ...details }: Values): Promise<ShownKey | undefined> {
  const input = encrypt ? typedAlike({ ...details, filePassphrase }, filePassphrase, again) : details;
  const { path, recoveryKey } = await call("payroll.create", input);
  if (!recoveryKey) return undefined;
  await keepPassphrase(path, filePassphrase, remember);
  return call("payroll.recoveryKey", { current: recoveryKey });
}

function Wizard(starter: Starter): ReactNode {
  const [step, setStep] = useState(0);
  const filledIn = useRef<Province>(undefined);
  const [preview, setPreview] = useState<Preview>();
  const accounts = Object.fromEntries(starter.accounts.map(({ key, number }) => [key, number]));
  const blank = {
    name: "",
    address: NO_ADDRESS,
    payrollAccount: "",
    eiMultiple: "1.4",
    frequency: "biweekly",
    weeklyHours: "40",
    firstPayDate: "",
    accounts,
    path: "",
    encrypt: false,
    filePassphrase: "",
    again: "",
    remember: false,
  };
  const editor = useEditor({
    initial: blank as Values,
    save: create,
    onSaved: (key) => {
      if (key) showRecoveryKey(key);
      void enterPayroll();
    },
  });

  // The address gives the province, so that it need not be chosen twice. What was typed or chosen stays.
  const { region = "", postalCode = "" } = editor.values.address ?? {};
  const home = parseProvince(region) ?? parseProvince(provinceOfPostalCode(postalCode) ?? "");
  const fillProvince = useEffectEvent((province: Province) => {
    if (!region) editor.form.setFieldValue("address.region", province);
    if (!editor.values.province || editor.values.province === filledIn.current)
      editor.form.setFieldValue("province", province);
    filledIn.current = province;
  });
  useEffect(() => {
    if (home) fillProvince(home);
  }, [home]);

  async function checkStep(): Promise<void> {
    const {
      path,
      encrypt: _encrypt,
      filePassphrase: _typed,
      again: _again,
      remember: _remember,
      ...details
    } = editor.form.getValues();
    try {
      const checked = await call("payroll.preview", details);
      if (!path || path === preview?.suggestedPath) editor.form.setFieldValue("path", checked.suggestedPath);
      setPreview(checked);
    } catch (error) {
      if (!(error instanceof Refusal) || error.problems.length === 0) throw error;
      const own = error.problems.filter(({ field }) => STEP_FIELDS[step]?.test(field));
      if (own[0]) throw new Refusal("invalid", own[0].message, own);
    }
    setStep(step + 1);
  }

  async function choosePath(): Promise<void> {
    const path = await desktop?.chooseNewPayroll(editor.values.path);
    if (path) editor.form.setFieldValue("path", path);
  }

  return (
    <Form editor={editor}>
      <Stepper active={step} onStepClick={setStep} allowNextStepsSelect={false} size="sm">
        <Stepper.Step label={t("Company")}>
          <Panel title={t("The employer")}>
            <EmployerFields />
          </Panel>
        </Stepper.Step>
        <Stepper.Step label={t("Schedule")}>
          <Panel title={t("Pay schedule")}>
            <ScheduleFields />
          </Panel>
        </Stepper.Step>
        <Stepper.Step label={t("Codes and accounts")}>
          <StarterStep {...starter} isInQuebec={editor.values.province === "QC"} />
        </Stepper.Step>
        <Stepper.Step label={t("File")}>
          <Stack>
            {preview && <FirstPays {...preview} />}
            <Panel
              title={t("Where to keep it")}
              actions={
                desktop && (
                  <Button variant="default" onClick={choosePath}>
                    {t("Choose…")}
                  </Button>
                )
              }
            >
              <TextField
                name="path"
                label={t("Payroll file")}
                description={t("Everything is in this one file. Keep it somewhere that is backed up.")}
              />
              <CheckField name="encrypt" label={t("Encrypt it, so that nobody can read a lost or copied file")} />
              {editor.values.encrypt && <NewPassphraseFields />}
            </Panel>
          </Stack>
        </Stepper.Step>
      </Stepper>
      <FormFailure />
      <Group justify="space-between">
        <Button variant="default" onClick={() => (step === 0 ? navigate("") : setStep(step - 1))}>
          {step === 0 ? t("Cancel") : t("Back")}
        </Button>
        {step === LAST_STEP ? (
          <SaveButton label={t("Create payroll")} />
        ) : (
          // Not `disabled`, which would drop the keyboard's focus between steps.
          <Button aria-disabled={editor.saving} onClick={() => editor.attempt(checkStep)}>
            {t("Next")}
          </Button>
        )}
      </Group>
    </Form>
  );
}

export function NewPayroll(): ReactNode {
  const starter = useRead("payroll.starter", {});
  return (
    <Container component="main" size={820} py={40}>
      <Stack>
        <div>
          <Title>{t("New payroll")}</Title>
          <Text size="sm" c="dimmed">
            {t("You can change any of this later.")}
          </Text>
        </div>
        <Loaded query={starter}>{(data) => <Wizard {...data} />}</Loaded>
      </Stack>
    </Container>
  );
}
