export const FIRST_PAGE = "getting-started";

/** The manual's page for each address, and for what lies below it. A heading may follow the `#`. */
export const TOPICS: Record<string, string> = {
  new: "guides/set-up",
  run: "guides/run-a-pay",
  "run/set-up": "pay-run#types-of-run",
  "run/history": "guides/correct-a-pay",
  "run/send": "guides/send-out",
  "company/email": "sending-out#e-mail",
  "run/hours/days": "guides/overtime",
  "run/hours/retroactive": "guides/raise",
  "run/hours/weeks": "time-sheets#key-hours-by-the-week",
  "company/overtime": "time-sheets#your-terms",
  "utilities/import/timesheet": "time-sheets#import-a-time-sheet",
  "run/review": "warnings",
  "run/proposals": "guides/holiday-pay",
  "run/proposals/time-off": "proposals#sick-days-and-unpaid-leave",
  "company/holidays": "proposals#your-own-holidays",
  employees: "employees",
  "employees/new": "guides/add-an-employee",
  "employees/groups": "employees#many-at-once",
  "employees/change": "employees#many-at-once",
  reports: "reports",
  "reports/stubs": "reports#stubs",
  "reports/cheques": "reports#cheques",
  "reports/stationery": "reports#cheques",
  "reports/design": "report-generator",
  "reports/letters": "letters",
  "reports/lookup-tables": "report-generator#look-up-tables",
  "reports/parallel-run": "parallel-run",
  "banking/journal/accrual": "journal#month-end-accrual",
  banking: "direct-deposit",
  "banking/deposits/profiles": "direct-deposit#bank-profiles",
  "banking/journal": "journal",
  "banking/journal/translation": "journal#translation",
  "banking/journal/layouts": "journal#custom-layouts",
  "banking/reconciliation": "reconciliation",
  "banking/reconciliation/statement": "reconciliation#bank-statements",
  "banking/remittances": "guides/remit",
  "year-end": "guides/year-end",
  "year-end/checks": "year-end#what-to-mend",
  "year-end/quebec": "year-end#rl-1-slips",
  "year-end/boxes": "year-end#boxes",
  "year-end/plans": "year-end#pension-adjustments",
  "year-end/slips": "year-end#slips",
  "year-end/filing": "year-end#filing",
  "year-end/new-year": "year-end#a-new-year",
  "year-end/roe": "records-of-employment",
  "year-end/leaving": "guides/someone-leaves",
  company: "setting-up",
  "company/kinds": "kinds-of-pay",
  "company/earnings": "setting-up#earnings",
  "company/deductions": "deductions",
  "company/accumulators": "setting-up#accumulators",
  "company/jobs": "setting-up#jobs",
  "company/levies": "remittances#levies",
  "company/accounts": "setting-up#gl-codes",
  utilities: "importing",
  "utilities/export": "exporting",
  "utilities/profiles": "importing#profiles",
  "utilities/backups": "guides/back-up",
  "utilities/verify": "backups#when-something-goes-wrong",
  "utilities/users": "users",
  "utilities/audit": "users#the-audit-trail",
  "utilities/calculator": "calculation",
  "utilities/rates": "calculation#rates",
  "utilities/standards": "employment-standards",
};

export const topicFor = (path: string): string =>
  TOPICS[path] ?? (path.includes("/") ? topicFor(path.slice(0, path.lastIndexOf("/"))) : FIRST_PAGE);

/** A heading's name in a link, as GitHub makes it, so that the manual's links work in both places. */
export const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, "")
    .replaceAll(" ", "-");
