/** The guides in docs/guides, in the order in which a bookkeeper needs them. Each has a French twin in docs/guides/fr. */
export const GUIDES: readonly string[] = [
  "set-up",
  "move-in",
  "add-an-employee",
  "run-a-pay",
  "overtime",
  "holiday-pay",
  "vacation",
  "benefits-and-deductions",
  "bonus",
  "raise",
  "correct-a-pay",
  "send-out",
  "remit",
  "someone-leaves",
  "year-end",
  "back-up",
  "glossary",
];

/** Where a link or a picture in a page leads. Both are named by their path inside docs/. */
export const resolvePath = (page: string, relative: string): string =>
  new URL(relative, `file:///docs/${page}`).pathname.replace(/^\/docs\//, "");
