import { placedOn } from "../../../calculation/gross-to-net/employment.ts";
import { EXPENSE_PURPOSES } from "../../../calculation/gross-to-net/posting.ts";
import { lastDayOf } from "../../../calculation/gross-to-net/spells.ts";
import type { Company } from "../../../records/company/company.ts";
import type { EarningsTable } from "../../../records/company/earnings-table.ts";
import type { EmployeeDetails } from "../../../records/employees/schema.ts";
import type { EmployeeSetUp } from "../../../records/employees/set-up.ts";
import { editionOn } from "../../../records/rates/editions.ts";
import { yearOf } from "../../../values/dates.ts";
import type { GlLayout } from "../../../values/gl-code.ts";
import { formatTicks, fromTicks, toTicks } from "../../../values/hours.ts";
import { compact } from "../../../values/identifiers.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount, scale, ZERO } from "../../../values/money.ts";
import type { PayPeriod } from "../../../values/pay-calendar.ts";
import { periodsInYear, usualPeriodsPerYear } from "../../../values/pay-calendar.ts";
import { parseProvince, provinceOfPostalCode } from "../../../values/province.ts";
import { t } from "../../../values/translate.ts";
import { joinedGlCode } from "../gl-parts.ts";
import type { Row } from "../rows.ts";
import { refuseCell } from "../rows.ts";
import { bankAccountsFrom, padded } from "./bank-accounts.ts";
import type { Pass } from "./part.ts";
import { given } from "./part.ts";
import { taxFrom } from "./tax-facts.ts";

/** What a row is read against. */
export interface Circumstances {
  pass: Pass;
  setUp: EmployeeSetUp;
  glLayout: GlLayout;
  table: EarningsTable;
  next: PayPeriod;
}

/** The CRA account that a row names, whole or by its end alone, such as RP0002. Null is the company's main account. */
export function payrollAccountOf(
  row: Row,
  key: string,
  { payrollAccount, otherAccounts }: Company,
): string | null | undefined {
  const text = compact(row.text(key) ?? "");
  if (!text) return undefined;
  const [found, another] = [payrollAccount, ...otherAccounts.map(({ number }) => number)].filter(
    (number) => number.endsWith(text) || number.slice(0, 9) === text,
  );
  if (!found || another) refuseCell(row, key, t("This does not name one of the company's payroll accounts."));
  return found === payrollAccount ? null : found;
}

function namesFrom(row: Row): { surname?: string; givenName?: string } {
  const name = row.text("name");
  if (!name || row.source("surname")) return {};
  if (row.source("givenName")) return { surname: name };
  const [, surname, givenName] = /^([^,]+?) ?, ?(.*)$/.exec(name) ?? [];
  return surname
    ? { surname, givenName }
    : refuseCell(row, "name", t("Write the name as “Surname, Given name”, or use a column for each."));
}

export const surnameIn = (row: Row): string | undefined => row.text("surname") ?? row.text("name")?.split(",")[0];

/** In GrandMaster a message is for one pay, unless it starts with an ampersand. */
export const lastingMessage = (text: string | undefined): string | undefined =>
  text?.startsWith("&") ? text.slice(1).trim() : undefined;

/** The fields whose values are not stored just as they are read. */
function converted(
  row: Row,
  draft: EmployeeDetails,
  { pass, setUp, glLayout, next }: Circumstances,
): Record<string, unknown> {
  const [region, postalCode, province] = [row.text("region"), row.text("postalCode"), row.text("province")];
  const unlessZero = (key: string): string | undefined => (row.text(key) === "0" ? undefined : row.text(key));
  const count = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));
  if (province && draft.moves.length > 0 && province !== placedOn(draft, next.payDate).province) {
    refuseCell(row, "province", t("This employee has dated moves between provinces. Add this one on their Tax tab."));
  }
  const normalTicks = draft.hoursPerPay
    ? toTicks(draft.hoursPerPay)
    : scale(toTicks(setUp.company.weeklyHours), 52, usualPeriodsPerYear(setUp.company.frequency));
  const hasSameHours =
    pass.layout.kind === "mixed" && formatTicks(toTicks(row.text("hoursPerPay") ?? "0")) === formatTicks(normalTicks);
  // The hours of a pay are the more exact, so they win over those of a week.
  const [weekly, periods] = [unlessZero("hoursPerWeek"), usualPeriodsPerYear(setUp.company.frequency)];
  const isNewWeek = weekly && formatTicks(toTicks(weekly)) !== formatTicks(scale(normalTicks, periods, 52));
  const fromWeek = isNewWeek ? fromTicks(toTicks(formatTicks(scale(toTicks(weekly), 52, periods)))) : undefined;
  return {
    sin: /^[0 -]+$/.test(row.text("sin") ?? "") ? undefined : padded(row.text("sin"), 9, 6),
    street: row.text("street") && [row.text("street"), row.text("street2")].filter(Boolean).join(", "),
    region: region ? (parseProvince(region) ?? region) : postalCode && provinceOfPostalCode(postalCode),
    province: draft.moves.length > 0 ? undefined : province,
    // Some systems go on calling a leaver active. Beside their last day, that is no rehire.
    status:
      row.text("terminationDate") && row.text("terminationDate") === lastDayOf(draft) && draft.status === "terminated"
        ? undefined
        : row.value("status"),
    wageAccount: joinedGlCode(glLayout, { account: row.text("wageAccount"), subAccount: row.text("wageSubAccount") }),
    payrollAccount: payrollAccountOf(row, "payrollAccount", setUp.company),
    compensationClass: unlessZero("compensationClass"),
    surveyRegion: count(unlessZero("surveyRegion")),
    dependants: count(row.text("dependants")),
    message: pass.layout.kind === "mixed" ? lastingMessage(row.text("message")) : row.text("message"),
    // A form writes these to the hundredth, and the company's for someone who has none of their own.
    hoursPerPay: hasSameHours ? undefined : (unlessZero("hoursPerPay") ?? fromWeek),
    fullTimePercent: unlessZero("fullTimePercent"),
  };
}

/** The shares to buy each pay that earn the year's federal credit which a row gives. */
function labourFundSharesFrom(row: Row, now: Cents, { pass, setUp, next }: Circumstances): Cents {
  const credit = row.amount("labourFundCredit");
  // An export form writes the shares themselves in this field, so the figure on file is no change.
  if (credit === undefined || credit === now) return now;
  if (credit === 0) return ZERO;
  const { rate, max } = editionOn(pass.context.store, next.payDate).federal.lcf;
  if (credit < 0 || credit > max)
    refuseCell(
      row,
      "labourFundCredit",
      t("The federal credit is from 0 to {{most}} a year. Correct it, or enter the shares on the Tax tab.", {
        most: formatAmount(max),
      }),
    );
  const shares = scale(credit, rate.denominator, rate.numerator * periodsInYear(setUp.company, yearOf(next.payDate)));
  if (shares !== now)
    pass.warn(
      t("A labour-sponsored fund credit of {{credit}} a year is kept as shares of {{shares}} each pay.", {
        credit: formatAmount(credit),
        shares: formatAmount(shares),
      }),
    );
  return shares;
}

function expenseAccountsFrom(
  row: Row,
  accounts: EmployeeDetails["accounts"],
  layout: GlLayout,
): EmployeeDetails["accounts"] {
  return EXPENSE_PURPOSES.reduce((accounts, purpose) => {
    const glAccount = joinedGlCode(layout, {
      department: row.text(`${purpose}Department`),
      account: row.text(`${purpose}Account`),
      subAccount: row.text(`${purpose}SubAccount`),
    });
    const isSame = !glAccount || accounts.some((own) => own.purpose === purpose && own.glAccount === glAccount);
    return isSame ? accounts : [...accounts.filter((own) => own.purpose !== purpose), { purpose, glAccount }];
  }, accounts);
}

/** The employee with the row's personal, tax and bank fields. A blank cell changes nothing. */
export function withPersonal(row: Row, employee: EmployeeDetails, circumstances: Circumstances): EmployeeDetails {
  const { pass, glLayout, next } = circumstances;
  const draft = {
    ...employee,
    ...given(namesFrom(row)),
    address: { ...employee.address },
    tax: { ...employee.tax },
    custom: { ...employee.custom },
  };
  const special = converted(row, draft, circumstances);
  for (const [key, { path }] of pass.catalogue.fields) {
    const value = path && (key in special ? special[key] : row.value(key));
    if (!path || value === undefined) continue;
    const [outer = "", inner] = path.split(".");
    Object.assign(inner ? draft[outer as "address" | "tax" | "custom"] : draft, { [inner ?? outer]: value });
  }
  draft.tax.labourFundShares = labourFundSharesFrom(row, draft.tax.labourFundShares, circumstances);
  if (row.text("street2") && !row.text("street")) draft.address.street = row.text("street2") ?? "";
  return {
    ...draft,
    tax: taxFrom(row, draft.tax, draft.province, yearOf(next.payDate), pass.warn),
    accounts: expenseAccountsFrom(row, draft.accounts, glLayout),
    bankAccounts: bankAccountsFrom(row, draft.bankAccounts, pass.warn),
  };
}
