/** Addresses of an earlier release, which links and bookmarks may still have, and where each screen is now. */
const MOVED: Record<string, string> = {
  "year-end/leaving": "employees/leaving",
  "year-end/roe": "employees/roe",
  "reports/cheques": "banking/cheques",
  "reports/stationery": "company/stationery",
  "banking/journal": "journal",
  "banking/remittances": "remittances",
};

export function presentAddress(path: string): string {
  const old = Object.keys(MOVED).find((start) => `${path}/`.startsWith(`${start}/`));
  return old ? MOVED[old] + path.slice(old.length) : path;
}
