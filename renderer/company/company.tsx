import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Stationery } from "../cheques/stationery.tsx";
import { type Tab, TabbedScreen } from "../components/tabbed-screen.tsx";
import { MailSetUp } from "../mail/mail-set-up.tsx";
import { KindsReview } from "../pay-types/kinds-review.tsx";
import { Accounts } from "./accounts.tsx";
import { ClassesAndFields } from "./classes.tsx";
import { Accumulators, Deductions, Earnings } from "./codes/codes.tsx";
import { Details } from "./details.tsx";
import { EarningsTable } from "./earnings-table.tsx";
import { Holidays } from "./holidays.tsx";
import { Jobs } from "./jobs.tsx";
import { Levies } from "./levies.tsx";
import { Overtime } from "./overtime.tsx";

export const companyTabs = (): Tab[] => [
  { path: "details", title: t("Details"), Content: Details },
  { path: "kinds", title: t("Kinds of pay"), Content: KindsReview },
  { path: "earnings", title: t("Earnings"), Content: Earnings },
  { path: "deductions", title: t("Deductions"), Content: Deductions },
  { path: "accumulators", title: t("Vacation and balances"), Content: Accumulators },
  { path: "overtime", title: t("Overtime"), Content: Overtime },
  { path: "table", title: t("Earnings table"), Content: EarningsTable },
  { path: "classes", title: t("Classes and fields"), Content: ClassesAndFields },
  { path: "jobs", title: t("Jobs"), Content: Jobs },
  { path: "holidays", title: t("Holidays"), Content: Holidays },
  { path: "levies", title: t("Workers' comp and health tax"), Content: Levies },
  { path: "accounts", title: t("GL accounts"), Content: Accounts },
  { path: "email", title: t("E-mail"), Content: MailSetUp },
];

export const Company = ({ route }: { route: string[] }): ReactNode =>
  route[0] === "stationery" ? (
    <Stationery />
  ) : (
    <TabbedScreen title={t("Company")} base="company" tabs={companyTabs()} route={route} />
  );
