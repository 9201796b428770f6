import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Users } from "../access/users.tsx";
import { Audit } from "../audit/audit.tsx";
import { Backups } from "../backups/backups.tsx";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { Export } from "../exports/export.tsx";
import { Import } from "../imports/import.tsx";
import { Profiles } from "../imports/profiles.tsx";
import { Calculator } from "./calculator.tsx";
import { OpeningBalances } from "./opening-balances.tsx";

import { Rates } from "./rates/rates.tsx";
import { Standards } from "./standards.tsx";
import { Verify } from "./verify.tsx";

export const utilityTabs = (): Tab[] => [
  { path: "import", title: t("Import"), Content: Import },
  { path: "export", title: t("Export"), Content: Export },
  { path: "profiles", title: t("Profiles"), Content: Profiles },
  { path: "backups", title: t("Backups"), Content: Backups },
  { path: "users", title: t("Users"), Content: Users },
  { path: "audit", title: t("Audit trail"), Content: Audit },
  { path: "calculator", title: t("Calculator"), Content: Calculator },
  { path: "verify", title: t("Check the file"), Content: Verify },
  { path: "rates", title: t("Tax rates"), Content: Rates },
  { path: "standards", title: t("Employment standards"), Content: Standards },
];

export const Utilities = ({ route }: { route: string[] }): ReactNode =>
  route[0] === "opening-balances" ? (
    <OpeningBalances />
  ) : (
    <TabbedScreen title={t("Utilities")} base="utilities" tabs={utilityTabs()} route={route} />
  );
