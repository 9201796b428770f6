import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { statutoryCodesIn } from "../../calculation/gross-to-net/statutory-lines.ts";
import { isTips } from "../../calculation/gross-to-net/tips.ts";
import type { TotalChange } from "../../processing/adjustments/changes.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { findPayType } from "../../records/codes/pay-types.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { HeldTotal } from "../../transfer/imports/parts/earlier-balances.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Province } from "../../values/province.ts";
import { t } from "../../values/translate.ts";

/** One of the totals on a stub. */
export interface BalanceColumn {
  key: string;
  name: string;
  role: TotalChange["role"];
  isInHours: boolean;
  /** Its code for someone in a province, if it applies there. */
  codeIn(province: Province): string | null;
}

const ofCode = (role: BalanceColumn["role"], code: string, name: string, isInHours = false): BalanceColumn => ({
  key: `${role} ${code}`,
  name,
  role,
  isInHours,
  codeIn: () => code,
});

function statutoryColumns(hasQuebec: boolean): BalanceColumn[] {
  const withheld = (key: string, name: string, codeIn: BalanceColumn["codeIn"]): BalanceColumn => ({
    key,
    name,
    role: "deduction",
    isInHours: false,
    codeIn,
  });

  return [
    withheld("federalTax", t("Federal tax"), () => "federalTax"),
    withheld("provincialTax", t("Provincial tax"), (province) => statutoryCodesIn(province).provincialTax),
    withheld("cpp", hasQuebec ? t("CPP/QPP") : t("CPP"), (province) => statutoryCodesIn(province).cpp),
    withheld("cpp2", hasQuebec ? t("CPP2/QPP2") : t("CPP2"), (province) => statutoryCodesIn(province).cpp2),
    withheld("ei", t("EI"), (province) => statutoryCodesIn(province).ei),
    ...(hasQuebec ? [withheld("qpip", t("QPIP"), (province) => (province === "QC" ? "qpip" : null))] : []),
  ];
}

/**
 * The columns for these employees, in the order of a stub. Every earning has one, those in use first. A deduction, a
 * benefit or a balance has one if somebody has it.
 */
export function balanceColumns(
  codes: Codes,
  employees: readonly Employee[],
  held: readonly HeldTotal[],
  date: CalendarDate,
): BalanceColumn[] {
  const standing = employees.flatMap(({ earnings, deductions, accumulators }) => [
    ...earnings,
    ...deductions,
    ...accumulators,
  ]);
  const inUse = new Set([...standing, ...held].map(({ code }) => code));
  const matched = new Set(
    employees.flatMap(({ deductions }) => deductions.flatMap(({ code, match }) => (match ? code : []))),
  );
  const earnings = [...codes.earnings.values()]
    .filter(({ code, retired }) => !retired || inUse.has(code))
    .sort((a, b) => Number(inUse.has(b.code)) - Number(inUse.has(a.code)));
  const others = codes.deductions
    .filter((code) => inUse.has(code.code) || isTips(code))
    .flatMap(({ code, name, payType, benefitInCash }) => {
      const kind = findPayType(payType)?.kind;
      const benefitRole = benefitInCash ? "earning" : "employer";
      const hasBenefit =
        kind !== "deduction" ||
        matched.has(code) ||
        held.some((total) => total.code === code && total.role === benefitRole);
      if (kind === "benefit") return ofCode(benefitRole, code, name);
      return [
        ofCode("deduction", code, name),
        ...(hasBenefit ? [ofCode(benefitRole, code, t("{{name}}, employer", { name }))] : []),
      ];
    });
  return [
    ...earnings.map(({ code, name }) => ofCode("earning", code, name)),
    ...statutoryColumns(employees.some((employee) => placedOn(employee, date).province === "QC")),
    ...others,
    ...codes.accumulators
      .filter(({ code }) => inUse.has(code))
      .map(({ code, name, unit }) => ofCode("accrual", code, name, unit === "hours")),
  ];
}
