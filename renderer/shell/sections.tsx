import {
  type Icon,
  IconBook2,
  IconBuilding,
  IconBuildingBank,
  IconCalendarCheck,
  IconCash,
  IconFileText,
  IconHome,
  IconReceiptTax,
  IconTool,
  IconUsers,
} from "@tabler/icons-react";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Banking, bankingTabs } from "../banking/banking.tsx";
import { RemittancesScreen } from "../banking/remittances.tsx";
import { Company, companyTabs } from "../company/company.tsx";
import type { Tab } from "../components/tabbed-screen.tsx";
import { Home } from "../home/home.tsx";
import { Journal, journalTabs } from "../journal/journal.tsx";
import { Reports } from "../reports/reports.tsx";
import { RunSection } from "../run/run-section.tsx";
import { Utilities, utilityTabs } from "../utilities/utilities.tsx";
import { YearEnd, yearEndTabs } from "../year-end/year-end.tsx";
import { EmployeesSection } from "./employees-section.tsx";

export interface Section {
  path: string;
  title: string;
  Icon: Icon;
  /** The section's screen, which is given the rest of the address. */
  Screen(props: { route: string[] }): ReactNode;
  /** The section's tabs, which the finder offers. */
  tabs?: Tab[];
}

export const sections = (): [Section, ...Section[]] => [
  { path: "", title: t("Home"), Icon: IconHome, Screen: Home },
  { path: "run", title: t("Pay run"), Icon: IconCash, Screen: RunSection },
  { path: "employees", title: t("Employees"), Icon: IconUsers, Screen: EmployeesSection },
  { path: "reports", title: t("Reports"), Icon: IconFileText, Screen: Reports },
  { path: "banking", title: t("Banking"), Icon: IconBuildingBank, Screen: Banking, tabs: bankingTabs() },
  { path: "remittances", title: t("Remittances"), Icon: IconReceiptTax, Screen: RemittancesScreen },
  { path: "journal", title: t("Journal"), Icon: IconBook2, Screen: Journal, tabs: journalTabs() },
  { path: "year-end", title: t("Year end"), Icon: IconCalendarCheck, Screen: YearEnd, tabs: yearEndTabs() },
  { path: "company", title: t("Company"), Icon: IconBuilding, Screen: Company, tabs: companyTabs() },
  { path: "utilities", title: t("Utilities"), Icon: IconTool, Screen: Utilities, tabs: utilityTabs() },
];
