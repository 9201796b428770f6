import { addTypedCode, freeCode } from "../../administration/set-up/add-typed-code.ts";
import { saveCode } from "../../administration/set-up/save-code.ts";
import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import type { DeductionCode, EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { BLANK_LINE } from "../../calculation/gross-to-net/earnings.ts";
import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import type { EmployeeDeduction, KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { postedTotalsOf } from "../../processing/payments/totals.ts";
import { listCodes } from "../../records/codes/codes.ts";
import type { PayType } from "../../records/codes/pay-types.ts";
import { nameOfType } from "../../records/codes/pay-types.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { payeeSchema } from "../../records/codes/treatment-schema.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import type { Employee, EmployeeDetails } from "../../records/employees/schema.ts";
import { employeeDeductionSchema, employeeEarningSchema } from "../../records/employees/schema.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { readLineChecker } from "../../records/hours/keyed-lines.ts";
import { overridesOf } from "../../records/hours/overrides.ts";
import type { ThisPay } from "../../records/hours/this-pay.ts";
import { saveThisPay, thisPayOf } from "../../records/hours/this-pay.ts";
import type { Cents } from "../../values/money.ts";
import { cents, formatAmount, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Asked, PayRequest } from "./request.ts";
import { needed } from "./request.ts";
// The ways in which a kind of pay reaches an employee: on their record, or on their next pay.

/** What tells one code of a kind from another. */
export interface Variant {
  name?: string;
  /** The code to suggest, in place of the kind's. */
  code?: string;
  payee?: string;
  isPaidInCash?: boolean;
  isAward?: boolean;
  /** What is taken repays the employer, so it goes against advances. */
  isLoan?: boolean;
  /** Codes that will not do. */
  taken?: string[];
}

function isVariant(
  code: StoredCode,
  type: PayType,
  { name, payee, isPaidInCash = false, isAward = false, taken = [] }: Variant,
): boolean {
  if (code.kind === "accumulator" || code.payType !== type.id || code.retired || taken.includes(code.code))
    return false;
  if (name ? code.name !== name : type.calculator === "loan" && code.name !== nameOfType(type)) return false;
  if (code.kind === "earning") return type.kind === "earning" && (code.type === "salary") === (type.multiple === null);
  return (
    code.benefitInCash === isPaidInCash &&
    (code.benefitSubjectTo.taxFree?.pool === "awards") === isAward &&
    (!payee || !code.payee?.name || fold(code.payee.name) === fold(payee))
  );
}

/** The company's code for a kind. It is added if there is none. */
export function codeFor(context: Context, type: PayType, variant: Variant = {}): StoredCode {
  const codes = listCodes(context.store);
  const { name, payee, isAward, isLoan, isPaidInCash } = variant;
  const withPayee = (code: StoredCode): StoredCode =>
    code.kind === "deduction" && payee && !code.payee?.name
      ? { ...code, payee: { ...payeeSchema.parse({}), ...code.payee, name: payee } }
      : code;
  const found = codes.find((code) => isVariant(code, type, variant));
  if (found) return withPayee(found) === found ? found : saveCode(context, withPayee(found));
  return addTypedCode(context, type, {
    code: freeCode(codes, variant.code ?? type.code),
    isPaidInCash,
    adapt(made, { accounts }) {
      const code = withPayee(name ? { ...made, name, frenchName: "" } : made);
      if (code.kind !== "deduction") return code;
      const { taxFree } = code.benefitSubjectTo;
      if (isAward && taxFree)
        return { ...code, benefitSubjectTo: { ...code.benefitSubjectTo, taxFree: { ...taxFree, pool: "awards" } } };
      return isLoan ? { ...code, liabilityAccount: accounts.advances } : code;
    },
  });
}

function changeEmployee(
  { context, employeeId }: Asked,
  changesOf: (employee: Employee) => Partial<EmployeeDetails>,
): void {
  const employee = readEmployee(context.store, employeeId);
  saveEmployee(context, readEmployeeSetUp(context), { ...detailsOf(employee), ...changesOf(employee) }, employee);
}

const replaced = <Item extends { code: string }>(items: readonly Item[], item: Item): Item[] =>
  items.some(({ code }) => code === item.code)
    ? items.map((each) => (each.code === item.code ? item : each))
    : [...items, item];

/** The ways to work out the employer's part. Only one is set at a time. */
export const NO_BENEFIT_FIGURE = { benefit: null, benefitPercent: null, match: null, interest: null, car: null };

/** Puts a deduction or benefit on the employee's record, for every pay. */
export function setStanding(asked: Asked, code: string, figures: Partial<EmployeeDeduction>): void {
  changeEmployee(asked, ({ deductions }) => {
    const own = deductions.find((each) => each.code === code) ?? employeeDeductionSchema.parse({ code });
    return { deductions: replaced(deductions, { ...own, ...figures }) };
  });
}

export function setStandingEarning(asked: Asked, code: string, amount: Cents): void {
  changeEmployee(asked, ({ earnings }) => {
    const own = earnings.find((each) => each.code === code) ?? employeeEarningSchema.parse({ code });
    return { earnings: replaced(earnings, { ...own, amount, per: "pay", cell: null }) };
  });
}

function changeThisPay({ context, employeeId }: Asked, changesOf: (pay: ThisPay) => Partial<ThisPay>): void {
  context.require("hours.key");
  saveThisPay(context, { employeeId, was: {}, forThisRun: true, ...changesOf(thisPayOf(context.store, employeeId)) });
}

/** Keys an earning for the next pay. */
export function keyEarning(asked: Asked, code: string, figures: Partial<KeyedLine>): void {
  const { context, employeeId } = asked;
  const line = { ...BLANK_LINE, code, ...figures };
  const [problem] = readLineChecker(context.store)(readEmployee(context.store, employeeId), line);
  if (problem) throw new Refusal("invalid", problem.message, "amount");
  changeThisPay(asked, ({ lines }) => ({ lines: [...lines, line] }));
}

/** Keys one side of a deduction for the next pay, on top of any that is keyed. Gives a note if it is not alone. */
export function keyOverride(asked: Asked, code: string, side: "deduction" | "benefit", amount: Cents): string[] {
  const { store } = asked.context;
  const keyed = overridesOf(store, asked.employeeId).deductions.find((each) => each.code === code);
  const override = {
    code,
    deduction: null,
    benefit: null,
    glAccount: "",
    ...keyed,
    off: false,
    [side]: cents(amount + (keyed?.[side] ?? 0)),
  };
  changeThisPay(asked, ({ overrides }) => ({
    overrides: { ...overrides, deductions: replaced(overrides.deductions, override) },
  }));
  if (keyed?.[side])
    return [
      t("This adds to the {{amount}} that is already entered for this pay.", { amount: formatAmount(keyed[side]) }),
    ];
  const isStanding = readEmployee(store, asked.employeeId).deductions.some((each) => each.code === code);
  return isStanding ? [t("For this pay, it takes the place of their usual amount.")] : [];
}

/** The year's posted total of the codes that pass a test. */
export function postedUnder(
  store: Store,
  employeeId: number,
  year: number,
  role: Role,
  isWanted: (code: EarningCode | DeductionCode) => boolean,
): Cents {
  const totals = postedTotalsOf(store, year, employeeId);
  return sumOf(listCodes(store), (code) =>
    code.kind !== "accumulator" && isWanted(code) ? totalOf(totals, role, code.code) : 0,
  );
}

/** The dollars or the percent that were asked for. */
export const figuresAsked = ({
  unit,
  amount,
  percent: share,
}: PayRequest): [dollars: Cents | null, percent: string | null] =>
  unit === "dollars" ? [needed(amount, "amount"), null] : [null, needed(share, "percent")];

export function deductionFigures(request: PayRequest): Pick<EmployeeDeduction, "deduction" | "deductionPercent"> {
  const [deduction, deductionPercent] = figuresAsked(request);
  return { deduction, deductionPercent };
}
