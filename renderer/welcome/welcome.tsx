import {
  Button,
  Container,
  Group,
  Image,
  SimpleGrid,
  Stack,
  Text,
  ThemeIcon,
  Title,
  UnstyledButton,
} from "@mantine/core";
import { type Icon, IconFolderOpen, IconPlus, IconSparkles } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import icon from "../../assets/icon.svg";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { RestoreDialog } from "../backups/restore.tsx";
import { openPayroll } from "../backups/unlock.tsx";
import { otherLanguage, switchLanguage } from "../language/language.ts";
import { jumpTo } from "../navigation/router.ts";
import { FilePicker } from "../pickers/file-picker.tsx";
import { enterPayroll } from "../session/payroll.ts";
import { PayrollList } from "./payroll-list.tsx";

const Choice = ({
  Icon,
  title,
  note,
  onClick,
}: {
  Icon: Icon;
  title: string;
  note: string;
  onClick(): void;
}): ReactNode => (
  <UnstyledButton className="choice" onClick={() => onClick()}>
    <Stack gap={6} h="100%">
      <ThemeIcon variant="light" size="lg" mb={4}>
        <Icon size={20} />
      </ThemeIcon>
      <Text fw={620}>{title}</Text>
      <Text size="sm" c="dimmed">
        {note}
      </Text>
    </Stack>
  </UnstyledButton>
);

export function Welcome(): ReactNode {
  const [picking, setPicking] = useState(false);
  const [restoring, setRestoring] = useState(false);
  const openExisting = useAction(async () => {
    if (!desktop) return setPicking(true);
    const path = await desktop.choosePayroll();
    if (path) await openPayroll(path);
  });
  const makeSample = useAction(async () => {
    const { path } = await call("payroll.createSample", { current: true });
    await enterPayroll();
    notify(t("The sample company is saved as {{path}}.", { path }));
  });
  return (
    <Container component="main" size={860} pt="12vh" pb="xl">
      <Stack align="center" gap={6} mb={40}>
        <Image src={icon} alt="" w={64} h={64} mb="xs" />
        <Title>Tamarack Payroll</Title>
        <Text c="dimmed">{t("Canadian payroll, in one file that you own.")}</Text>
      </Stack>
      <PayrollList onOpen={openPayroll} />
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <Choice
          Icon={IconPlus}
          title={t("New payroll")}
          note={t("Set up your company in four short steps.")}
          onClick={() => jumpTo("new")}
        />
        <Choice
          Icon={IconFolderOpen}
          title={t("Open a payroll")}
          note={t("Carry on with a file that you already have.")}
          onClick={openExisting.run}
        />
        <Choice
          Icon={IconSparkles}
          title={t("Sample company")}
          note={t("Try everything on 25 invented employees.")}
          onClick={makeSample.run}
        />
      </SimpleGrid>
      <Group justify="center" mt="md">
        <Button variant="subtle" onClick={() => setRestoring(true)}>
          {t("Restore a backup")}
        </Button>
        <Button variant="subtle" lang={otherLanguage().language} onClick={() => switchLanguage()}>
          {otherLanguage().name}
        </Button>
      </Group>
      {restoring && <RestoreDialog onClose={() => setRestoring(false)} />}
      {picking && (
        <FilePicker
          kind="payrolls"
          onPick={(path) => openPayroll(path).then(() => setPicking(false))}
          onClose={() => setPicking(false)}
        />
      )}
    </Container>
  );
}
