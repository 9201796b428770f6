import {
  Badge,
  Box,
  Group,
  Image,
  Kbd,
  NavLink,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from "@mantine/core";
import { spotlight } from "@mantine/spotlight";
import { IconLanguage, IconLogout, IconMoon, IconSearch, IconSun } from "@tabler/icons-react";
import type { ReactNode } from "react";
import icon from "../../assets/icon.svg";
import { t } from "../../core/values/translate.ts";
import { UserMenu } from "../access/user-menu.tsx";
import { notifyFailure } from "../api/queries.ts";
import { HelpLink } from "../help/help.tsx";
import { otherLanguage, switchLanguage } from "../language/language.ts";
import { linkTo } from "../navigation/router.ts";
import { useMayVisit, usePayroll } from "../session/access.ts";
import { closePayroll } from "../session/payroll.ts";
import { sections } from "./sections.tsx";

export function SideBar({ current }: { current: string | undefined }): ReactNode {
  const { company, path, isPractice } = usePayroll();
  const mayVisit = useMayVisit();
  const { setColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === "dark";
  return (
    <nav className="side-bar" aria-label={t("Sections")}>
      <Group gap="xs" wrap="nowrap" px={8} pb="md" pt={4} title={path}>
        <Image src={icon} alt="" w={32} h={32} />
        <Text fw={620} size="sm" lh={1.25} lineClamp={2}>
          {company}
        </Text>
      </Group>
      {isPractice && (
        <Badge variant="default" mx={8} mb="xs">
          {t("Practice")}
        </Badge>
      )}
      {sections()
        .filter((section) => mayVisit(section.path))
        .map(({ path: to, title, Icon }) => (
          <NavLink
            key={to}
            href={linkTo(to)}
            label={title}
            active={to === current}
            aria-current={to === current ? "page" : undefined}
            leftSection={<Icon size={18} />}
          />
        ))}
      <Box flex={1} />
      <UserMenu />
      <NavLink
        component="button"
        label={t("Find")}
        leftSection={<IconSearch size={18} />}
        rightSection={<Kbd size="xs">Ctrl K</Kbd>}
        onClick={spotlight.open}
      />
      <HelpLink />
      <NavLink
        component="button"
        label={dark ? t("Light colours") : t("Dark colours")}
        leftSection={dark ? <IconSun size={18} /> : <IconMoon size={18} />}
        onClick={() => setColorScheme(dark ? "light" : "dark")}
      />
      <NavLink
        component="button"
        lang={otherLanguage().language}
        label={otherLanguage().name}
        leftSection={<IconLanguage size={18} />}
        onClick={() => switchLanguage()}
      />
      <NavLink
        component="button"
        label={t("Close payroll")}
        leftSection={<IconLogout size={18} />}
        onClick={() => closePayroll().catch(notifyFailure)}
      />
    </nav>
  );
}
