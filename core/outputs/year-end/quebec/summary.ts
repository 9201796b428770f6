import type { Edition } from "../../../calculation/statutory/edition.ts";
import { healthTaxTerms } from "../../../calculation/statutory/levies.ts";
import type { Table } from "../../../platform/documents/report.ts";
import { column, textColumn, totalled } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readCompany } from "../../../records/company/company.ts";
import { levies } from "../../../records/company/levies.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { monthOf } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { atLeastZero, cents, lesser, ratioAsPercent, sumOf, times, ZERO } from "../../../values/money.ts";
import { withDecimalMark } from "../../../values/numbers.ts";
import { t } from "../../../values/translate.ts";
import { quebecAccountOf } from "../../remittances/statements.ts";
import { boxesOf } from "../boxes.ts";
import { editionOfYear } from "../ceilings.ts";
import type { YearTotal } from "../reconciliation.ts";
import { registerTotals, totalOfCodes } from "../reconciliation.ts";
import type { Slip } from "../slip.ts";
import { boxTotal } from "../slip.ts";
import { slipsInForce } from "../slips.ts";
import { rl1SheetsOf } from "./codes.ts";
import type { QuebecSetUp } from "./set-up.ts";
import { readQuebecSetUp } from "./set-up.ts";

// Form RLZ-1.S, by the lines of the version that has boxes B.A and B.B.

type Line = [line: string, description: string, amount: Cents | null, figure?: string];
const DUTIES = { qpp: ["qpp", "qpp2"], qpip: ["qpip"], tax: ["quebecTax"], healthFund: ["healthTax"] };
type Duties = Record<keyof typeof DUTIES, Cents>;

interface Year {
  store: Store;
  year: number;
  edition: Edition;
  setUp: QuebecSetUp;
  /** Every RL-1 in force, and the registers of every province. */
  slips: readonly Slip[];
  totals: readonly YearTotal[];
}

/** Each month's duties, whether or not they were paid. Opening balances count in the month that they are dated. */
function monthlyDuties({ store, year }: Year, isOwn: (payrollAccount: string) => boolean): Duties[] {
  const posted = store.all<YearTotal & { payDate: CalendarDate }>(
    "SELECT payDate, payrollAccount, code, amount FROM runs JOIN runTotals ON runId = id WHERE year = ? AND province = 'QC'",
    year,
  );
  return Array.from({ length: 12 }, (_, index) => {
    const own = posted.filter(({ payDate, payrollAccount }) => monthOf(payDate) === index + 1 && isOwn(payrollAccount));
    const total = (codes: string[]): Cents => sumOf(own, ({ code, amount }) => (codes.includes(code) ? amount : 0));
    return {
      qpp: total(DUTIES.qpp),
      qpip: total(DUTIES.qpip),
      tax: total(DUTIES.tax),
      healthFund: total(DUTIES.healthFund),
    };
  });
}

/** The Health Services Fund at the rate that the year's real payroll gives. */
function healthFund({ store, edition, setUp, slips, totals }: Year, base: Cents): { lines: Line[]; due: Cents } {
  const elsewhere = totalOfCodes(
    totals.filter(({ province }) => province !== "QC"),
    "base",
    "taxable",
  );
  const payroll = cents(boxTotal(slips, "A") + elsewhere);
  const sector = levies.read(store).healthTaxes.find(({ province }) => province === "QC")?.sector ?? "general";
  const { rate } = healthTaxTerms(edition, {
    province: "QC",
    sector,
    payroll: cents(payroll + setUp.associatedPayroll),
    exemption: null,
    percent: null,
  });
  const due = times(base, rate);
  const lines: Line[] = [
    ["50.1", t("Payroll in all provinces"), payroll],
    ["50.2", t("Payroll of associated employers"), setUp.associatedPayroll],
    ["", t("Pay that bears the Health Services Fund"), base],
    ["54", t("Health Services Fund rate"), null, `${withDecimalMark(ratioAsPercent(rate))}%`],
    ["55", t("Health Services Fund"), due],
  ];
  return { lines, due };
}

/** The labour standards levy, by form LE-39.0.2: each employee's pay counts up to the ceiling. */
function labourStandardsLevy(
  { store, year, edition, setUp }: Year,
  slips: readonly Slip[],
  change: Cents,
): { lines: Line[]; due: Cents } {
  const { rate, maxRemuneration } = edition.quebecLevies.labourStandards;
  const beyondBoxA = ({ employeeId, payrollAccount }: Slip): number =>
    store.value(
      `SELECT coalesce(sum(iif(code = 'quebecLumpSum', amount, -amount)), 0) FROM totals
        WHERE year = ? AND employeeId = ? AND payrollAccount = ? AND code IN ('quebecLumpSum', 'outsideLabourStandards')`,
      year,
      employeeId,
      payrollAccount,
    );
  const byPerson = Map.groupBy(slips, ({ employeeId, id }) => employeeId ?? -id).values();
  const pay = sumOf(byPerson, (own) =>
    lesser(
      maxRemuneration,
      atLeastZero(boxTotal(own, "A", "R-1", "Q") - boxTotal(own, "A-1", "A-2") + sumOf(own, beyondBoxA)),
    ),
  );
  const base = setUp.isLabourStandardsExempt ? ZERO : atLeastZero(pay + change);
  const due = times(base, rate);
  const lines: Line[] = [
    ["60.1", t("Type of employer"), null, setUp.employerType ?? ""],
    ["61", t("Pay that bears the labour standards contribution"), base],
    ["62", t("Labour standards rate"), null, `${withDecimalMark(ratioAsPercent(rate))}%`],
    ["63", t("Labour standards"), due],
  ];
  return { lines, due };
}

/** The training levy: what is left of 1% of a large payroll after the year's spending on training. */
function trainingLevy({ edition, setUp, slips }: Year): { lines: Line[]; due: Cents } {
  const terms = edition.quebecLevies.wsdrf;
  if (!terms) return { lines: [["", t("Training contribution (WSDRF)"), null, t("No rate on hand")]], due: ZERO };
  const payroll = boxTotal(slips, "A");
  if (payroll <= terms.payrollThreshold || setUp.hasTrainingCertificate)
    return { lines: [["", t("Training contribution (WSDRF)"), ZERO]], due: ZERO };
  const [required, available] = [times(payroll, terms.rate), cents(setUp.trainingSpending + setUp.trainingCarried)];
  const due = atLeastZero(required - available);
  const lines: Line[] = [
    ["", t("Training that the payroll calls for"), required],
    ["", t("Training spending, with what was carried in"), available],
    ["", t("Training contribution (WSDRF)"), due],
    ["", t("Training spending to carry forward"), atLeastZero(available - required)],
  ];
  return { lines, due };
}

function monthsTable(title: string, year: number, months: readonly Duties[]): Table {
  return totalled(
    {
      title,
      columns: [
        textColumn("line", t("Line")),
        textColumn("month", t("Month")),
        column("qpp", t("QPP")),
        column("qpip", t("QPIP")),
        column("tax", t("Quebec tax")),
        column("healthFund", t("Health Services Fund")),
      ],
      rows: months.map((duties, index) => ({
        line: String(index + 5),
        month: `${year}-${String(index + 1).padStart(2, "0")}`,
        ...duties,
      })),
    },
    "17",
  );
}

/** Two tables for each account at Revenu Québec. What is the whole employer's goes on the first account's summary. */
export function rl1SummaryTables(store: Store, year: number): Table[] {
  const company = readCompany(store);
  const [slips, totals] = [slipsInForce(store, year, "RL-1"), registerTotals(store, year)];
  if (slips.length === 0) return [];
  const facts: Year = {
    store,
    year,
    slips,
    totals,
    edition: editionOfYear(store, year),
    setUp: readQuebecSetUp(store, year),
  };
  const accounts = Map.groupBy(slips, ({ payrollAccount }) => quebecAccountOf(company, payrollAccount));
  return [...accounts].flatMap(([account, own], index) => {
    const isOwn = (payrollAccount: string): boolean => quebecAccountOf(company, payrollAccount) === account;
    const months = monthlyDuties(facts, isOwn);
    const inQuebec = totals.filter(({ province, payrollAccount }) => province === "QC" && isOwn(payrollAccount));
    const withheld: Line[] = [
      ["21", t("QPP"), boxTotal(own, "BA")],
      ["22", t("Employer's QPP"), boxTotal(own, "BA")],
      ["23", t("QPP2"), boxTotal(own, "BB")],
      ["24", t("Employer's QPP2"), boxTotal(own, "BB")],
      ["28", t("QPIP premiums"), boxTotal(own, "H")],
      ["29", t("Employer's QPIP"), times(boxTotal(own, "I"), facts.edition.qpip.employerRate)],
      ["35", t("Quebec tax"), boxTotal(own, "E")],
    ];
    const employerLevies = [
      healthFund(facts, atLeastZero(boxTotal(own, "A") - totalOfCodes(inQuebec, "base", "outsideHealthTax"))),
      labourStandardsLevy(facts, own, index === 0 ? facts.setUp.labourStandardsChange : ZERO),
      ...(index === 0 ? [trainingLevy(facts)] : []),
    ];
    const due = cents(sumOf(withheld, ([, , amount]) => amount ?? 0) + sumOf(employerLevies, (levy) => levy.due));
    const reported = sumOf(months.flatMap(Object.values), (amount) => amount);
    const lines: Line[] = [
      [
        "",
        t("Number of slips"),
        null,
        String(sumOf(own, ({ content }) => rl1SheetsOf(content, boxesOf("RL-1")).length)),
      ],
      ...withheld,
      ...employerLevies.flatMap((levy) => levy.lines),
      ["", t("Total for the year"), due],
      ["44–48", t("Reported during the year, from line 17"), reported],
      ["", due < reported ? t("Overpayment") : t("Balance due"), cents(Math.abs(due - reported))],
    ];
    const number = account || "?";
    return [
      monthsTable(t("Account {{number}}: duties reported each month", { number }), year, months),
      {
        title: t("Account {{number}}: the year", { number }),
        columns: [
          textColumn("line", t("Line")),
          textColumn("description", t("Description")),
          textColumn("figure", t("Figure")),
          column("amount", t("Amount")),
        ],
        rows: lines.map(([line, description, amount, figure = null]) => ({ line, description, figure, amount })),
      },
    ];
  });
}
