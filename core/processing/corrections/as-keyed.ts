import { payOutCodeOf } from "../../calculation/gross-to-net/accumulators.ts";
import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import { statutoryCodesIn } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { KeyedLine, Overrides, TaxFacts } from "../../calculation/gross-to-net/terms.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import type { StatutoryInput } from "../../calculation/statutory/input.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Codes } from "../../records/codes/codes.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { KeyedFor } from "../../records/hours/keyed-for.ts";
import { KEYED_COLUMNS } from "../../records/hours/keyed-lines.ts";
import { OWN_OVERRIDES, overridesSchema } from "../../records/hours/overrides.ts";
import type { Payment } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import type { PayInputs, PostedPay } from "./records.ts";

// What a posted pay was worked from.

/** Keeps the overrides of a run's pays. Call it before posting uses them up. */
export function keepOverrides(store: Store, run: Run, takes: KeyedFor): void {
  store.run(
    `INSERT INTO paidOverrides SELECT payments.id, value FROM overrides CROSS JOIN payments USING (employeeId)
      WHERE runId = ? AND ${OWN_OVERRIDES}`,
    run.id,
    takes,
  );
}

/** The overrides that show in a pay's lines. A pay of format 1 has no other record of them. */
function overridesInLines({ lines, province }: Payment, tax: TaxFacts): Overrides {
  const overridden = (code: string, isBenefit = false) => {
    const found = lines.filter(
      (line) => line.code === code && line.limitedBy === "override" && (line.role !== "deduction") === isBenefit,
    );
    return found[0] ? amountOf(found, found[0].role) : null;
  };
  const codes = statutoryCodesIn(province);
  const own = lines.flatMap(({ code, limitedBy }) => (limitedBy === "override" && !isBuiltIn(code) ? code : []));
  return {
    ...NO_OVERRIDES,
    deductions: [...new Set(own)].map((code) => ({
      code,
      off: false,
      deduction: overridden(code),
      benefit: overridden(code, true),
      glAccount: "",
    })),
    statutory: {
      // A tax method other than the formula marks its line in the same way.
      federalTax: tax.federalMethod.kind === "formula" ? overridden("federalTax") : null,
      provincialTax: tax.provincialMethod.kind === "formula" ? overridden(codes.provincialTax) : null,
      cpp: overridden(codes.cpp),
      cpp2: overridden(codes.cpp2),
      ei: overridden(codes.ei),
      qpip: overridden("qpip"),
    },
  };
}

/** The employee's accumulators, with the one-time pay-outs that posting this pay brought to an end. */
function withPayOuts(employee: Employee, codes: Codes, lines: readonly PayLine[], keyed: readonly KeyedLine[]) {
  return employee.accumulators.map((own) => {
    const accumulator = codes.accumulators.find(({ code }) => code === own.code);
    const code = accumulator && payOutCodeOf(codes, accumulator)?.code;
    const isUsual = employee.earnings.some((each) => each.code === code && (each.hours ?? each.amount) !== null);
    const wasPaidOut =
      !isUsual && lines.some((line) => line.code === code) && !keyed.some((line) => line.code === code);
    return own.pay === "never" && wasPaidOut ? { ...own, pay: "this-time" as const } : own;
  });
}

/** `employee` and `codes` are as they stood for the run. */
export function inputsAsKeyed(
  store: Store,
  { run, payment }: PostedPay,
  employee: Employee,
  codes: Codes,
  { claims }: StatutoryInput,
): PayInputs {
  const lines = store.all<KeyedLine>(
    `SELECT ${KEYED_COLUMNS}, isFromTimesheet FROM keyedLines WHERE runId = ? AND employeeId = ? ORDER BY id`,
    run.id,
    employee.id,
  );
  const { federalClaim, provincialClaim, northernDeduction, ontarioDependants } = claims;
  const { tax: onFile } = placedOn(employee, run.payDate);
  const tax = {
    ...onFile,
    northernDeduction,
    ontarioDependants,
    ...(!onFile.nonResident && { federalClaim, provincialClaim }),
  };
  const kept = store.get<{ value: string }>("SELECT value FROM paidOverrides WHERE paymentId = ?", payment.id);
  return {
    lines,
    overrides: kept ? readJson(overridesSchema, kept.value) : overridesInLines(payment, tax),
    facts: {
      earnings: employee.earnings,
      deductions: employee.deductions,
      accumulators: withPayOuts(employee, codes, payment.lines, lines),
      tax,
    },
  };
}
