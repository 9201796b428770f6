import { Spotlight } from "@mantine/spotlight";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { navigate } from "../navigation/router.ts";
import { useMayVisit } from "../session/access.ts";
import { useIsReportUsed, useQuebec } from "../session/quebec.ts";
import { sections } from "./sections.tsx";

const MOST_SHOWN = 8;

interface Place {
  path: string;
  label: string;
  description?: string;
}

/** Other words that people search by, for the place with each path. */
const synonyms = (): Record<string, string> => ({
  "employees/roe": t("ROE, layoff, quit, fired, leaving, termination, maternity leave"),
  "year-end/slips": t("T4, T4A, tax slips"),
  "year-end/quebec": t("RL-1, Relevé 1"),
  "company/levies": t("WSIB, WCB, CNESST, WorkSafe, EHT, HSF, workers' compensation, health tax"),
  "company/kinds": t("tips, company car, RRSP, pension, garnishment, benefit, insurance, allowance"),
  "company/accumulators": t("vacation pay, banked time, sick bank, balances"),
  "company/holidays": t("stat, statutory holiday, Christmas"),
  remittances: t("PD7A, CRA, source deductions, Receiver General, Revenu Québec"),
  "banking/deposits": t("EFT, bank file, CPA 005"),
  journal: t("QuickBooks, Sage, Xero, accounting, general ledger"),
  "run/set-up": t("bonus, final pay, advance, cheque written by hand, off-cycle"),
  "employees/new": t("hire, onboard, new employee"),
  "utilities/opening-balances": t("year to date, YTD, moving in, switching"),
  "utilities/import": t("import employees, spreadsheet, Excel, CSV, template"),
  employees: t("raise, rehire, time off, fire, quit, someone leaves"),
  "run/send": t("paycheque, paycheck, pay stub"),
  "utilities/users": t("password, sign-in, permissions"),
});

function Matches({ search }: { search: string }): ReactNode {
  const employees = useRead("employees.list", { search: search.slice(0, 200) }, { keepLast: true }).data ?? [];
  const reports = (useRead("reports.list", {}).data ?? []).filter(useIsReportUsed());
  const usesQuebec = useQuebec();
  const places: Place[] = [
    ...sections().flatMap(({ path, title, tabs = [] }) => [
      { path, label: title },
      ...tabs
        .filter(({ isForQuebec }) => usesQuebec || !isForQuebec)
        .map((tab) => ({ path: `${path}/${tab.path}`, label: tab.title, description: title })),
    ]),
    { path: "employees/new", label: t("Add an employee") },
    { path: "employees/roe", label: t("Records of employment") },
    { path: "employees/groups", label: t("Employee groups") },
    { path: "employees/change", label: t("Change many employees, or give a raise") },
    { path: "run/set-up", label: t("Pay a bonus, an advance or a final pay") },
    { path: "run/hours/retroactive", label: t("Retroactive pay") },
    { path: "run/hours/days", label: t("Time sheet: hours by the day") },
    { path: "run/hours", label: t("Enter hours and calculate") },
    { path: "run/proposals", label: t("Holiday pay, prorated salaries and other proposals") },
    { path: "run/proposals/time-off", label: t("Sick days, substitute days and unpaid leave") },
    { path: "run/review", label: t("Review and post the run") },
    {
      path: "run/history",
      label: t("Correct a pay"),
      description: t("History, mistake, overpayment, returned deposit"),
    },
    { path: "run/send", label: t("Send out stubs, bank file and journal") },
    { path: "utilities/backups", label: t("Automatic backups") },
    { path: "utilities/backups", label: t("Encrypt this payroll") },
    { path: "utilities/opening-balances", label: t("Opening balances") },
    { path: "reports/letters", label: t("Letters") },
    { path: "reports/parallel-run", label: t("Parallel run") },
    { path: "banking/cheques", label: t("Print cheques") },
    { path: "company/stationery", label: t("Set up cheques and stubs") },
    { path: "reports/design/new", label: t("Design a report"), description: t("Report generator") },
    ...reports.map(({ name, title }) => ({ path: `reports/${name}`, label: title, description: t("Reports") })),
  ];
  const matches = matcherFor(search);
  const mayVisit = useMayVisit();
  const people = employees.map(({ id, name, number, department, position }) => ({
    path: `employees/${id}`,
    label: name,
    description: [number, department, position].filter(Boolean).join(" · "),
  }));
  const allowed = [...places, ...(search ? people.slice(0, 200) : [])].filter(({ path }) => mayVisit(path));
  const otherWords = synonyms();
  const byName = allowed.filter(({ label, description = "" }) => matches(fold(`${label} ${description}`)));
  const bySynonym = allowed.filter(({ path, label }) => matches(fold(`${label} ${otherWords[path] ?? ""}`)));
  const found = [...new Set([...byName, ...bySynonym])].slice(0, MOST_SHOWN);

  // Enter takes the first match, with no arrow key needed first.
  const first = useRef<HTMLButtonElement>(null);
  const firstPath = found[0]?.path;
  useEffect(() => {
    const takeFirst = (event: KeyboardEvent): void => {
      if (
        event.key === "Enter" &&
        firstPath !== undefined &&
        !first.current?.parentElement?.querySelector("[data-selected]")
      )
        first.current?.click();
    };
    document.addEventListener("keydown", takeFirst);
    return () => document.removeEventListener("keydown", takeFirst);
  }, [firstPath]);

  if (found.length === 0) return <Spotlight.Empty>{t("Nothing matches.")}</Spotlight.Empty>;
  return found.map(({ path, ...words }, index) => (
    <Spotlight.Action
      key={`${path} ${words.label}`}
      ref={index === 0 ? first : undefined}
      {...words}
      onClick={() => navigate(path)}
    />
  ));
}

export function Finder(): ReactNode {
  const [search, setSearch] = useState("");
  const prompt = t("Find an employee, a screen or a command");
  return (
    <Spotlight.Root
      attributes={{ content: { "aria-label": t("Find") } }}
      yOffset="10vh"
      scrollable
      maxHeight="70vh"
      query={search}
      onQueryChange={setSearch}
      tagsToIgnore={[]}
    >
      <Spotlight.Search placeholder={prompt} aria-label={prompt} leftSection={<IconSearch size={18} />} />
      <Spotlight.ActionsList>
        <Matches search={search} />
      </Spotlight.ActionsList>
    </Spotlight.Root>
  );
}
