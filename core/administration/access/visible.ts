import type { User } from "../../platform/commands/command.ts";
import type { RunOptions } from "../../processing/payments/run.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Privilege } from "../../values/privileges.ts";

// What someone who may not see everything is shown. Whatever is not listed here is hidden from them, and the compiler or
// visible.test.ts asks for each new field, column, setting and kind of record to be listed.

/** The privilege that shows something. `all` is for those who may see everything. */
export type Needs = Privilege | "all";
const ANYONE = "company.view";

export const maySee = ({ privileges }: Pick<User, "privileges">, needs: Needs | undefined): boolean =>
  needs !== undefined && needs !== "all" && privileges.has(needs);

const each = <Name extends string>(needs: Needs, ...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, needs])) as Record<Name, Needs>;

/** Settings, by their names. `*` stands for any text. */
export const SETTINGS: Record<string, Needs> = {
  ...each(ANYONE, "company", "practice", "levies", "customFields", "glLayout", "filingContact", "remitter", "roe"),
  ...each(ANYONE, "batchTotals", "parkedRun", "handedOver", "codeNumbers", "yearEnd *", "journal target *"),
  ...each(
    ANYONE,
    "vehicleRates",
    "reminders",
    "guidedStart",
    "wageAccrual",
    "stubSetUp",
    "mailSetUp",
    "reportPack",
    "report *",
    "pastSchedules",
    "members *",
  ),
  ...each(ANYONE, "standardsTerms", "timesheetCodes", "timeBanks"),
  ...each("import", "timesheetAnswers"),
  ...each(ANYONE, "timeOffPolicy"),
  ...each("rates.view", "earningsTable", "unconverted"),
  ...each(
    "all",
    "snapshots",
    "second place",
    "last automatic backup",
    "sent before a restore",
    "chequeSetUp",
    "quebec *",
    "sharingPayrolls",
    "statementColumns",
  ),
};

export const RECORDS: Record<string, Needs> = {
  ...each(
    ANYONE,
    "group",
    "class",
    "report",
    "export profile",
    "journal layout",
    "lookup table",
    "letter",
    "standards",
  ),
  ...each("all", "bank profile", "import profile"),
};

export const EMPLOYEE_FIELDS: Record<keyof Employee, Needs> = {
  ...each(ANYONE, "id", "version", "number", "surname", "givenName", "sex", "language", "status", "province", "moves"),
  ...each(ANYONE, "payrollAccount", "department", "position", "glAccount", "accounts", "compensationClass"),
  ...each(ANYONE, "compensationExempt", "surveyType", "surveyRegion", "hoursPerPay", "fullTimePercent"),
  ...each(ANYONE, "birthDate", "startDate", "anniversaryDate", "terminationDate", "rehireDate", "deathDate"),
  ...each(ANYONE, "phone", "email", "address", "message", "notes", "custom"),
  ...each(ANYONE, "pastSpells", "tax", "standards", "earnings", "deductions", "accumulators"),
  ...each("identity.view", "sin", "bankAccounts"),
};

export const EARNING_FIELDS: Record<keyof Employee["earnings"][number], Needs> = {
  ...each(ANYONE, "code", "per", "hours", "distribution"),
  ...each("rates.view", "amount", "rate", "cell", "changes"),
};

/** The options of a posted run. Its message may be the reason for an adjustment. */
export const RUN_OPTIONS: Record<keyof RunOptions, Needs> = {
  ...each(ANYONE, "employeeIds", "leftOut", "allByCheque", "thenOnLeave", "reverses"),
  ...each("pay.view", "message", "chequeNumber"),
};

const PAYMENT = `id runId employeeId number surname givenName address province department payrollAccount gross net cheque
  language message compensationClass accountsOnFile reversalOf statutory`;

/** The tables and columns that can be shown. `restricted-store.ts` chooses their rows, and masks some of their values. */
export const COLUMNS = {
  settings: "name value version",
  records: "id kind name value version",
  installedEditions: "id file",
  typedRates: "year figures",
  usedEditions: "digest file",
  jobs: "code name burden retired version",
  glAccounts: "number name retired version",
  postingAccounts: "purpose account",
  codes: "code kind name position expenseAccount liabilityAccount rules version",
  employees: "id number surname givenName sin status province department position moves version details",
  runs: "id year series number name type status periodStart periodEnd payDate calculation postedOrder options snapshot",
  keyedLines:
    "id employeeId code hours rate amount workedOn department glAccount job importId runId keyedFor isFromTimesheet",
  timeEntries:
    "id employeeId date through code ticks rate department job callIn isRecordOnly importId replacedBy runId isReversed",
  overrides: "employeeId value keyedFor",
  pastSetUp: "subject employeeId throughOrder value",
  backPay: "employeeId since approved",
  proposalAnswers:
    "employeeId kind date answer proposed amount periodEnd earnings workedOn accumulator rateBefore dueBy",
  daysOff: "employeeId date kind",
  departures: "employeeId lastDay reason noticeDaysGiven weeklyWages employerOwesSeverance",
  stubFacts: "paymentId position salaryTicks sickDaysLeft substituteDaysOwed",
  roes: "id employeeId status lastDay reason edits replaces serial issuedOn issued history postedOrder version",
  payments: PAYMENT,
  standingPayments: `${PAYMENT} run year type periodStart periodEnd payDate`,
  lines:
    "paymentId position role code amount ticks rate working limitedBy department job workedOn atOwnRate retroOf debit credit",
  deposits: "paymentId position institution transit account amount",
  cheques: "number paymentId printedOn void batch",
  waivedBackPay: "paymentId amount",
  paidOverrides: "paymentId value",
  corrections: "paymentId originalId request corrected",
  unreceived: "paymentId originalId position",
  recoveries: "employeeId perPay consentedOn consent",
  sendOutSteps: "runId step state user at",
  emails: "document employeeId edition runId address state reason user at",
  slipConsents: "employeeId recordedOn",
  warnings: "id runId employeeId kind message",
  totals: "year employeeId province payrollAccount role code amount ticks",
  runTotals: "runId province payrollAccount role code amount ticks",
  remittances: "id agency account periodEnd paidOn amount reference",
};
export type VisibleTable = keyof typeof COLUMNS;

/** The listed fields of an object that the user may see. */
export const visibleFields = <Value extends object>(
  value: Value,
  list: Record<string, Needs>,
  user: Pick<User, "privileges">,
): Partial<Value> =>
  Object.fromEntries(Object.entries(value).filter(([key]) => maySee(user, list[key]))) as Partial<Value>;
