/** What puts a warning right. The window has a button for each. */
export type Fix =
  | "run-set-up"
  | "hours"
  | "weeks"
  | "call-in"
  | "standards"
  | "back-pay"
  | "proposals"
  | "time-off"
  | "company"
  | "levies"
  | "personal"
  | "tax"
  | "earnings"
  | "deductions"
  | "deduction-codes"
  | "accumulator-codes"
  | "bank"
  | "totals"
  | "pay-out"
  | "take-lines"
  | "schedule"
  | "pay-types"
  | "accounts"
  | "boxes"
  | "remittances"
  | "correction"
  | "roe";

interface WarningTraits {
  /** Money is likely to be wrong, so the window does not post until someone says that they have checked. */
  isSerious: boolean;
  fix: Fix;
}

const serious = (fix: Fix): WarningTraits => ({ isSerious: true, fix });
const minor = (fix: Fix): WarningTraits => ({ isSerious: false, fix });

/** Every kind of warning. Scripts see these names, so they never change. */
const WARNING_TRAITS = {
  // The run's dates and choices
  "not-banking-day": minor("run-set-up"),
  "odd-period": serious("run-set-up"),
  "adjusted-period": minor("run-set-up"),
  "skipped-days": serious("run-set-up"),
  "odd-pay-date": minor("run-set-up"),
  "far-pay-date": serious("run-set-up"),
  "tax-year": serious("run-set-up"),
  "far-period": serious("run-set-up"),
  "out-of-order": minor("run-set-up"),
  "extra-pay": minor("run-set-up"),
  "long-year": serious("schedule"),
  unconverted: serious("schedule"),
  "not-everyone": serious("run-set-up"),
  "handed-over": serious("run-set-up"),
  "left-out": minor("run-set-up"),
  batch: serious("hours"),
  "gl-account": minor("accounts"),
  // Who is paid, and for which days
  unpaid: minor("hours"),
  "already-paid": minor("hours"),
  "paid-twice": serious("run-set-up"),
  "advanced-twice": serious("run-set-up"),
  "not-repaid": serious("run-set-up"),
  "late-start": serious("hours"),
  "part-period": minor("proposals"),
  inactive: minor("personal"),
  "has-left": minor("personal"),
  "leaving-with-balance": serious("pay-out"),
  "left-with-balance": minor("pay-out"),
  "roe-issued": minor("roe"),
  // What was keyed
  "outside-period": minor("hours"),
  "lines-waiting": minor("take-lines"),
  "lines-for-later": minor("hours"),
  "normal-run-lines": serious("hours"),
  "past-rate": minor("earnings"),
  "back-pay": minor("back-pay"),
  // Time sheets
  "must-hold-overtime": serious("weeks"),
  "hours-twice": serious("hours"),
  "time-not-split": serious("standards"),
  "short-day": minor("call-in"),
  "time-on-record": minor("hours"),
  "banked-time-cashed": minor("hours"),
  "below-standards": minor("standards"),
  // The amounts
  "large-change": minor("hours"),
  "over-maximum": serious("hours"),
  "unlikely-hours": serious("hours"),
  "unlikely-rate": serious("earnings"),
  "unlikely-deduction": minor("deductions"),
  "unlikely-tax": minor("tax"),
  "unlikely-date": minor("personal"),
  "unlikely-balance": serious("totals"),
  "not-taken": minor("deductions"),
  "deduction-without-hours": minor("deduction-codes"),
  "accrual-without-hours": minor("accumulator-codes"),
  "cut-to-balance": minor("hours"),
  overdrawn: minor("hours"),
  "net-not-reached": minor("tax"),
  overridden: minor("hours"),
  "no-cpp": minor("tax"),
  "no-ei": minor("tax"),
  "computed-claim": minor("tax"),
  // Employment standards
  "unanswered-pay": serious("proposals"),
  "unanswered-entitlement": minor("proposals"),
  "minimum-wage": minor("earnings"),
  "more-than-salary": minor("hours"),
  "sick-day-not-recorded": minor("time-off"),
  "time-off-in-paid-period": minor("hours"),
  "final-pay-late": minor("run-set-up"),
  "no-standards": minor("standards"),
  // Who they are
  "no-sin": minor("personal"),
  "same-sin": serious("personal"),

  "bank-changed": minor("bank"),
  "bank-shared": serious("bank"),
  // Reversals
  "already-sent": serious("run-set-up"),
  "cheque-issued": minor("run-set-up"),
  "paid-since": minor("totals"),
  "below-zero": serious("totals"),
  // Corrections
  "paid-already": serious("correction"),
  "not-as-posted": serious("correction"),
  "unlikely-correction": serious("correction"),
  "may-be-paid": serious("correction"),
  "not-sent-yet": minor("correction"),
  "correction-year": minor("correction"),
  "time-sheet-unchanged": serious("correction"),
  "large-recovery": serious("correction"),
  "consent-ends": minor("correction"),
  "returned-account": serious("bank"),
  // Changes to the set-up
  "dates-followed": minor("personal"),
  "paid-after-leaving": minor("totals"),
  "past-unchanged": minor("boxes"),
  "unlikely-remittance": minor("remittances"),
  // The set-up check
  "no-health-fund": serious("levies"),
  "no-quebec-account": minor("company"),
  "no-birth-date": minor("personal"),
  "no-start-date": minor("personal"),
  "no-address": minor("personal"),
  "no-rate": minor("earnings"),
  "no-opening-balances": serious("totals"),
  "no-ei-history": minor("totals"),
  "partial-distribution": minor("earnings"),
  "no-pay-type": minor("pay-types"),
  "missed-benefit": serious("pay-types"),
  "unrecorded-benefit": minor("deductions"),
} satisfies Record<string, WarningTraits>;

export type WarningKind = keyof typeof WARNING_TRAITS;

/** Something that is accepted, but is unlikely or leaves something undone. It gives the cause, the amount and the fix. */
export interface Warning {
  kind: WarningKind;
  message: string;
}

export const warningTraitsOf = ({ kind }: Pick<Warning, "kind">): WarningTraits => WARNING_TRAITS[kind];

/** The warnings that a change brought, leaving out those that were true before it. */
export const newWarnings = (before: readonly Warning[], after: readonly Warning[]): Warning[] =>
  after.filter(({ message }) => !before.some((old) => old.message === message));
