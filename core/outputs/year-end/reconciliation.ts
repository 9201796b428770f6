import type { Report } from "../../platform/documents/report.ts";
import { column, totalled } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { sumOf } from "../../values/money.ts";
import { AGENCIES, agencyNames } from "../../values/remitting.ts";
import { runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { accountAt, COLLECTED, readStatements } from "../remittances/statements.ts";
import { readBoxes } from "./boxes.ts";
import { yearHeading } from "./heading.ts";
import type { Item } from "./mapping.ts";
import { itemsOfYear, NO_BOX, reportedAmounts } from "./mapping.ts";
import { readYearSetUp } from "./set-up.ts";
import type { Slip } from "./slip.ts";
import { boxTotal, isInForce } from "./slip.ts";
import { accruedRows, partYearRows } from "./slip-totals.ts";
import { currentSlips } from "./slips.ts";

export interface YearTotal {
  isOpening: number;
  province: string;
  payrollAccount: string;
  role: string;
  code: string;
  amount: Cents;
}

/** The sums of the year's registers, which are stored apart from the employees' totals that slips come from. */
export const registerTotals = (store: Store, year: number): YearTotal[] =>
  store.all(
    `SELECT ${runsWith("isOwnCost", false)} AS isOpening, province, payrollAccount, role, code, sum(amount) AS amount
    FROM runs JOIN runTotals ON runId = id WHERE year = ? AND role <> 'accrual' GROUP BY 1, 2, 3, 4, 5`,
    year,
  );

export const totalOfCodes = (totals: readonly YearTotal[], role: string, ...codes: string[]): Cents =>
  sumOf(totals, (total) => (total.role === role && codes.includes(total.code) ? total.amount : 0));

function slipsToRegisters(store: Store, year: number, slips: readonly Slip[], totals: readonly YearTotal[]) {
  const items = itemsOfYear(store, year, readYearSetUp(store, year).placements);
  const boxes = [...readBoxes().values()];
  const worked = [...accruedRows(store, year, items), ...partYearRows(store, year, items)].map(
    ([, province, payrollAccount, role, code, amount]) => ({
      isOpening: 0,
      province,
      payrollAccount,
      role,
      code,
      amount,
    }),
  );
  const everywhere = [...totals, ...worked];
  const inQuebec = everywhere.filter(({ province }) => province === "QC");
  const incomeBoxes = (isQuebecs: boolean): string[] =>
    boxes.flatMap(({ box, form, takes, within }) =>
      takes === "income" && within.length === 0 && (form === "RL-1") === isQuebecs ? box : [],
    );
  const mapped = (from: YearTotal[], isWanted: (item: Item) => boolean): Cents =>
    sumOf(
      reportedAmounts(items, (role, code) => totalOfCodes(from, role, code), from === inQuebec),
      ([item, amount]) => (isWanted(item) ? amount : 0),
    );
  const withheld = (...codes: string[]): Cents => totalOfCodes(totals, "deduction", ...codes);
  const employer = (...codes: string[]): Cents => totalOfCodes(totals, "employer", ...codes);
  const inForce = slips.filter(isInForce);
  const asCalculated = slips.map(({ calculated }) => ({ content: calculated }));
  const lines: [item: string, boxes: string[], registers: Cents][] = [
    [
      t("Income on T4s and T4As"),
      incomeBoxes(false),
      mapped(everywhere, ({ kind, box }) => kind !== "deduction" && box !== NO_BOX),
    ],
    [t("Income tax"), ["22", "022"], withheld("federalTax", "provincialTax")],
    [t("CPP"), ["16"], withheld("cpp")],
    [t("CPP2"), ["16A"], withheld("cpp2")],
    [t("EI premiums"), ["18"], withheld("ei", "eiQuebec")],
    [t("Employer's CPP"), ["27"], employer("cpp")],
    [t("Employer's CPP2"), ["27A"], employer("cpp2")],
    [t("Employer's EI"), ["19"], employer("ei", "eiQuebec")],
    [t("RPP contributions"), ["20"], mapped(everywhere, ({ box }) => ["20", "74", "75"].includes(box))],
    [t("Union dues"), ["44"], mapped(everywhere, ({ box }) => box === "44")],
    [t("Donations"), ["46", "046"], mapped(everywhere, ({ box }) => box === "46" || box === "046")],
    [
      t("Income on RL-1s"),
      incomeBoxes(true),
      mapped(inQuebec, ({ kind, quebecBox }) => kind !== "deduction" && quebecBox !== NO_BOX),
    ],
    [t("Quebec tax"), ["E"], withheld("quebecTax")],
    [t("QPP"), ["17"], withheld("qpp")],
    [t("QPP2"), ["17A"], withheld("qpp2")],
    [t("QPIP premiums"), ["55"], withheld("qpip")],
  ];
  return lines
    .map(([item, own, registers]) => {
      const onSlips = boxTotal(inForce, ...own);
      const byHand = onSlips - boxTotal(asCalculated, ...own);
      return { item, slips: onSlips, registers, byHand, unexplained: onSlips - registers - byHand };
    })
    .filter(({ slips, registers, byHand }) => slips || registers || byHand);
}

/**
 * Compares the registers with what was remitted, for each agency and account. Opening balances were remitted by the
 * earlier system.
 */
export function registersToRemittances(store: Store, year: number, totals: readonly YearTotal[]) {
  const company = readCompany(store);
  const statements = readStatements(store).filter(({ periodEnd }) => yearOf(periodEnd) === year);
  return AGENCIES.flatMap((agency) => {
    const collected = totals.filter(
      ({ code, province }) =>
        (COLLECTED[agency] as string[]).includes(code) &&
        (province === "QC" || (code !== "healthTax" && code !== "wcb")),
    );
    const byAccount = Map.groupBy(collected, ({ payrollAccount }) => accountAt(agency, company, payrollAccount));
    const own = statements.filter((statement) => statement.agency === agency);
    return [...new Set([...byAccount.keys(), ...own.map(({ account }) => account)])].sort().map((account) => {
      const registers = sumOf(byAccount.get(account) ?? [], ({ amount }) => amount);
      const opening = sumOf(byAccount.get(account) ?? [], ({ amount, isOpening }) => amount * isOpening);
      const remitted = sumOf(own, (statement) => (statement.account === account ? statement.paid : 0));
      return {
        agency,
        account,
        payee: `${agencyNames()[agency]} ${account}`.trim(),
        registers,
        opening,
        remitted,
        balance: registers - opening - remitted,
      };
    });
  });
}

export function reconcileYear(store: Store, year: number, slips: readonly Slip[]) {
  const totals = registerTotals(store, year);
  return {
    slips: slipsToRegisters(store, year, slips, totals),
    remittances: registersToRemittances(store, year, totals),
  };
}

export function reconciliationReport(store: Store, year: number): Report {
  const { slips, remittances } = reconcileYear(store, year, currentSlips(store, year));
  return {
    ...yearHeading(store, t("Year-end reconciliation"), year),
    landscape: true,
    tables: [
      {
        title: t("Slips to registers"),
        columns: [
          column("item", t("Description"), "text"),
          column("slips", t("Slips")),
          column("registers", t("Registers")),
          column("byHand", t("Edited, added or deleted")),
          column("unexplained", t("Unexplained")),
        ],
        rows: slips,
      },
      totalled({
        title: t("Registers to remittances"),
        columns: [
          column("payee", t("To"), "text"),
          column("registers", t("Registers")),
          column("opening", t("In opening balances")),
          column("remitted", t("Remitted")),
          column("balance", t("Balance")),
        ],
        rows: remittances,
      }),
    ],
    notes: slips.some(({ unexplained }) => unexplained !== 0)
      ? [
          t(
            "Income is unexplained where taxable earnings were adjusted by themselves, or an earlier version of Tamarack changed a code's tax settings during the year.",
          ),
        ]
      : [],
  };
}
