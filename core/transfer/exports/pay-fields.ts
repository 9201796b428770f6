import type { BuiltInCode } from "../../calculation/gross-to-net/built-in-codes.ts";
import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import type { PayLine, Role } from "../../calculation/gross-to-net/lines.ts";
import { hourlyRate, payRateOn } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning } from "../../calculation/gross-to-net/terms.ts";
import type { CustomField } from "../../records/company/custom-fields.ts";
import { yearOf } from "../../values/dates.ts";
import { formatTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { dividedBy, plainAmount, sumOf } from "../../values/money.ts";
import { periodsInYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import type { GlPieces } from "../imports/gl-parts.ts";
import { glPiecesOf } from "../imports/gl-parts.ts";
import { employeeExportFields } from "./employee-fields.ts";
import type { ExportField, ExportFields, Subject } from "./subject.ts";
import { amountField, dateFields, figureField, idField, textField } from "./subject.ts";

const EARNING = { of: "earning" } as const;
const DEDUCTION = { of: "deduction" } as const;

const linesFor = ({ payment }: Subject, role: Role, code: string): PayLine[] =>
  payment?.lines.filter((line) => line.role === role && (code ? line.code === code : !isBuiltIn(line.code))) ?? [];

const paid =
  (role: Role) =>
  (subject: Subject, code: string): number =>
    sumOf(linesFor(subject, role, code), ({ amount }) => amount);

const toDate =
  (role: Role) =>
  ({ totals }: Subject, code: string): Cents =>
    sumOf(totals[role] ?? [], ([each, amount]) => ((code ? each === code : !isBuiltIn(each)) ? amount : 0));

/** A deduction's benefit. One that is paid in cash is found among the earnings. */
const benefit =
  (amountOf: typeof paid) =>
  (subject: Subject, code: string): Cents =>
    sumOf(subject.codes.deductions, (each) =>
      !code || each.code === code ? amountOf(each.benefitInCash ? "earning" : "employer")(subject, each.code) : 0,
    );

/** The employee's own earning of this code or, with none, their first of this type. */
const employeeEarningFor = (
  { employee, codes }: Subject,
  code: string,
  type?: EarningCode["type"],
): EmployeeEarning | undefined =>
  employee.earnings.find(
    (own) => (!code || own.code === code) && (!type || codes.earnings.get(own.code)?.type === type),
  );

function rateOf(subject: Subject, code: string): string | undefined {
  const usual = employeeEarningFor(subject, "REG") ?? employeeEarningFor(subject, "", "hourly");
  const earning = subject.codes.earnings.get(code || (usual?.code ?? ""));
  return earning?.type === "hourly" ? hourlyRate(subject.codes, subject.employee, earning, subject.date) : undefined;
}

function salaryOf(subject: Subject, code: string, per: EmployeeEarning["per"]): string | undefined {
  const own = employeeEarningFor(subject, code, "salary");
  const amount = own && payRateOn(subject.codes.scales, own, subject.date).amount;
  if (!own || typeof amount !== "number") return undefined;
  const periods = periodsInYear(subject.company, yearOf(subject.date));
  return plainAmount(own.per === per ? amount : per === "year" ? amount * periods : dividedBy(amount, periods));
}

/**
 * The salary, in only the column for how it was entered (a pay or a year), so that importing the file again changes
 * nothing.
 */
const salaryAsEntered = (title: string, per: EmployeeEarning["per"]): ExportField =>
  figureField(title, 9, 2, (subject) =>
    employeeEarningFor(subject, "SALARY")?.per === per ? salaryOf(subject, "SALARY", per) : "",
  );

/** Where the earning's first share is charged, or else the employee's wages. */
function chargeOf(subject: Subject, code: string): Required<GlPieces> {
  const { employee, glLayout } = subject;
  const [share] = employeeEarningFor(subject, code)?.distribution ?? [];
  return {
    department: share?.department || employee.department,
    ...glPiecesOf(glLayout, share?.glAccount || employee.glAccount),
  };
}

function withheld(name: string, title: string, codes: BuiltInCode[]): ExportFields {
  const sum = (amountOf: typeof paid) => (subject: Subject) =>
    sumOf(codes, (code) => amountOf("deduction")(subject, code));
  return {
    [name]: amountField(title, sum(paid)),
    [`${name}-YTD`]: amountField(t("{{name}} to date", { name: title }), sum(toDate)),
  };
}

export const payExportFields = (): ExportFields => ({
  "PERM-RATE": { ...figureField(t("Normal rate"), 9, 2, rateOf), ...EARNING },
  "HOURLY-RATE": { ...figureField(t("Hourly rate"), 9, 4, rateOf), ...EARNING },
  "PERM-AMOUNT": { ...figureField(t("Salary"), 9, 2, (subject, code) => salaryOf(subject, code, "pay")), ...EARNING },
  "ANNUAL-SALARY": {
    ...figureField(t("Annual salary"), 9, 2, (subject, code) => salaryOf(subject, code, "year")),
    ...EARNING,
  },
  "SALARY-PER-PAY": salaryAsEntered(t("Salary per pay"), "pay"),
  "SALARY-PER-YEAR": salaryAsEntered(t("Salary per year"), "year"),
  "PERM-ERN-DEPT": {
    ...idField(t("Earning's department"), 6, (subject, code) => chargeOf(subject, code).department),
    ...EARNING,
  },
  "PERM-ERN-ACCT": {
    ...idField(t("Earning's GL account"), 6, (subject, code) => chargeOf(subject, code).account),
    ...EARNING,
  },
  "PERM-ERN-SUB": {
    ...idField(t("Earning's GL sub-account"), 6, (subject, code) => chargeOf(subject, code).subAccount),
    ...EARNING,
  },
  HOURS: {
    ...figureField(t("Hours paid"), 9, 2, (subject, code) =>
      formatTicks(sumOf(linesFor(subject, "earning", code), ({ ticks }) => ticks)),
    ),
    ...EARNING,
  },
  "ERN-RATE": {
    ...figureField(
      t("Rate paid"),
      9,
      4,
      (subject, code) => linesFor(subject, "earning", code).find(({ rate }) => rate)?.rate,
    ),
    ...EARNING,
  },
  "ERN-AMOUNT": { ...amountField(t("Earning paid"), paid("earning")), ...EARNING },
  "ERN-AMOUNT-YTD": { ...amountField(t("Earning to date"), toDate("earning")), ...EARNING },
  "DED-AMOUNT": { ...amountField(t("Deduction taken"), paid("deduction")), ...DEDUCTION },
  "DED-AMOUNT-YTD": { ...amountField(t("Deduction to date"), toDate("deduction")), ...DEDUCTION },
  "BEN-AMOUNT": { ...amountField(t("Benefit given"), benefit(paid)), ...DEDUCTION },
  "BEN-AMOUNT-YTD": { ...amountField(t("Benefit to date"), benefit(toDate)), ...DEDUCTION },
  "GROSS-PAY": amountField(t("Gross pay"), ({ payment }) => payment?.gross),
  "NET-PAY": amountField(t("Net pay"), ({ payment }) => payment?.net),
  ...withheld("FED-TAX", t("Income tax"), ["federalTax", "provincialTax"]),
  ...withheld("QUE-TAX", t("Quebec tax"), ["quebecTax"]),
  ...withheld("CPP", t("CPP"), ["cpp"]),
  ...withheld("CPP2", t("CPP2"), ["cpp2"]),
  ...withheld("QPP", t("QPP"), ["qpp"]),
  ...withheld("QPP2", t("QPP2"), ["qpp2"]),
  ...withheld("UIC", t("EI"), ["ei", "eiQuebec"]),
  ...withheld("QPIP", t("QPIP"), ["qpip"]),
  "CHEQ-AMOUNT": amountField(t("Cheque amount"), ({ payment }) => payment?.cheque),
  "CHEQ-NUMBER": idField(t("Cheque number"), 6, ({ chequeNumber }) => chequeNumber),
  "SEQ-NUMBER": idField(t("Sequence number"), 6, ({ payment }) => payment?.id.toString()),
  "PAY-PERIOD": idField(t("Run number"), 3, ({ run }) => run?.name.slice(5)),
  "PAY-YEAR": idField(t("Run year"), 2, ({ run }) => run?.name.slice(2, 4)),
  ...dateFields("CHEQ-DATE", "CHEQ", t("Pay date"), ({ run }) => run?.payDate),
  ...dateFields("PERIOD-START-DATE", "PERIOD-START", t("Period start"), ({ run }) => run?.periodStart),
  ...dateFields("END-DATE", "END", t("Period end"), ({ run }) => run?.periodEnd),
  FILLER: textField(t("Blank, or fixed text"), 6, (_subject, text) => text),
});

/** Every field that can be exported, by GrandMaster's names. */
export const exportFields = (custom: readonly CustomField[] = []): ReadonlyMap<string, ExportField> =>
  new Map(Object.entries({ ...employeeExportFields(custom), ...payExportFields() }));
