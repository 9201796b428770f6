import { saveCode } from "../../administration/set-up/save-code.ts";
import type { DeductionCode, SubjectTo } from "../../calculation/gross-to-net/codes.ts";
import { bearsDeductions, CUSTOM } from "../../calculation/gross-to-net/codes.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import { statutoryInputOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { contributionLines } from "../../calculation/gross-to-net/statutory-lines.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import { regularWage } from "../../calculation/gross-to-net/wages.ts";
import { contributions } from "../../calculation/statutory/contributions.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import type { TotalChange } from "../../processing/adjustments/changes.ts";
import { adjustmentPlan } from "../../processing/adjustments/run.ts";
import { runsByCodes } from "../../processing/payments/as-paid.ts";
import { RUN_LINES, yearsWithPostedRuns } from "../../processing/payments/posted-pay.ts";
import { readHistories } from "../../processing/runs/pay-history.ts";
import { readRunTerms } from "../../processing/runs/terms.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, formatAmount, sumOf } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { codeNamed, typedFromNow } from "./proposals.ts";

// The first release's starter codes left the employer's RRSP match out of income, and the health plan out of QPP.

/** The kind that a code should be, if it is set up in one of those two unlawful ways. */
function lawfulTypeFor({
  benefitBoxes,
  taxTreatment,
  benefitSubjectTo: is,
  payType,
}: DeductionCode): "rrsp" | "health-plan" | undefined {
  if (benefitBoxes || payType === CUSTOM) return undefined;
  if (taxTreatment === "rrsp" && !bearsDeductions(is)) return "rrsp";
  return is.quebecTax && !is.tax && !(is.qpp ?? is.cpp) ? "health-plan" : undefined;
}

/** An employee's employer's part in a year and province, as paid under an unlawful set-up. */
interface Missed {
  was: DeductionCode;
  payType: "rrsp" | "health-plan";
  year: number;
  employeeId: number;
  lastPayDate: CalendarDate;
  amount: Cents;
}

/** The latest year with pay, and the one before it until its slips are filed. */
function openYears(store: Store): number[] {
  const years = yearsWithPostedRuns(store).slice(-2);
  return years.filter(
    (year) => year === years.at(-1) || !store.exists("SELECT 1 FROM slips WHERE year = ? AND filed IS NOT NULL", year),
  );
}

function readMissed(store: Store): Missed[] {
  const codesAt = readPastCodes(store);
  const sql = `SELECT employeeId, province, max(payDate) AS lastPayDate, sum(amount) AS amount FROM ${RUN_LINES}
    WHERE runs.id IN (SELECT value FROM json_each(?)) AND role = 'employer' AND code = ? GROUP BY 1, 2 HAVING sum(amount) > 0`;
  return openYears(store).flatMap((year) => {
    const unlawful = runsByCodes(store, year, codesAt).flatMap(({ codes, used, runIds }) =>
      codes.deductions.flatMap((was) => (used.has(was.code) && lawfulTypeFor(was) ? { was, runIds } : [])),
    );
    return [...Map.groupBy(unlawful, ({ was }) => was.code).values()].flatMap((same) => {
      const { was } = same[0] as (typeof same)[number];
      const payType = lawfulTypeFor(was) as Missed["payType"];
      return store
        .all<Pick<Missed, "employeeId" | "lastPayDate" | "amount"> & { province: Province }>(
          sql,
          JSON.stringify(same.flatMap(({ runIds }) => runIds)),
          was.code,
        )
        .flatMap((row) => (payType === "rrsp" || row.province === "QC" ? { ...row, was, payType, year } : []));
    });
  });
}

/** The contributions that an employee owes on an amount that was missed. It gets no basic exemption of its own. */
function contributionsOn(store: Store, { employeeId, lastPayDate, amount }: Missed, subjectTo: SubjectTo): PayLine[] {
  const plan = adjustmentPlan(store, "adjustment", lastPayDate, "");
  const employee = placedOn(readEmployee(store, employeeId), lastPayDate);
  const basis = {
    run: readRunTerms(store, plan),
    employee,
    keyed: [],
    overrides: NO_OVERRIDES,
    backPay: [],
    history: readHistories(store, plan, [employeeId]).of(employee),
  };
  const input = statutoryInputOf(basis, [{ ...regularWage(subjectTo, amount), part: "bonus" }]);
  return contributionLines(basis, contributions(basis.run.edition, input)).filter((line) => line.amount > 0);
}

/** How the code should have been treated: as it is now, if that has been put right already. */
function lawfulCode(store: Store, { was, payType }: Missed): StoredCode & DeductionCode {
  const now = codeNamed(store, was.code) as StoredCode & DeductionCode;
  return (
    bearsDeductions(now.benefitSubjectTo) && !lawfulTypeFor(now) ? now : typedFromNow(store, now, payTypeOf(payType))
  ) as typeof now;
}

/** Each unlawful code with the amounts that it has missed. */
export function missedBenefits(store: Store) {
  return [...Map.groupBy(readMissed(store), ({ was }) => was.code).values()].map((missed) => {
    const [{ was, payType }] = missed as [Missed];
    const amounts = [...Map.groupBy(missed, ({ year }) => year)].map(([year, same]) =>
      t("{{amount}} in {{year}}", { amount: formatAmount(sumOf(same, ({ amount }) => amount)), year }),
    );
    const values = { name: was.name, amounts: amounts.join(", ") };
    return {
      code: was.code,
      name: was.name,
      amount: sumOf(missed, ({ amount }) => amount),
      message:
        payType === "rrsp"
          ? t(
              "{{name}}: the employer's part is income, but it has missed CPP, EI, box 14 and code 40: {{amounts}}. Put it right before the T4s.",
              values,
            )
          : t(
              "{{name}}: the employer's part bears QPP in Quebec, but it has missed it: {{amounts}}. Put it right before the slips.",
              values,
            ),
    };
  });
}

/**
 * Makes a code lawful, and its past amounts with it. Each is taken off under the old treatment and put back under the
 * new. The employee's contributions on it are paid by the employer now, and recovered as an advance.
 */
export function putRight(context: Context, { code }: { code: string }) {
  const { store } = context;
  const missed = readMissed(store).filter(({ was }) => was.code === code);
  const [first] = missed;
  if (!first) throw new Refusal("wrong-state", t("Nothing has been missed under {{code}}.", { code }), "code");
  const advance = readCodes(store).deductions.find((each) => each.advance && !each.retired);
  if (!advance)
    throw new Refusal(
      "wrong-state",
      t("The contributions are recovered as an advance. Add a deduction that is an advance first."),
    );
  const lawful = lawfulCode(store, first);
  const quiet = { ...context, warn: () => {} };
  const saveAs = (treatment: DeductionCode): void =>
    void saveCode(quiet, { ...lawful, ...treatment, version: codeNamed(store, code).version });
  const change = (role: TotalChange["role"], name: string, amount: number): TotalChange => ({
    role,
    code: name,
    amount: cents(amount),
    hours: null,
  });
  function adjust(reason: string, changesOf: (each: Missed) => TotalChange[]): void {
    for (const [date, same] of Map.groupBy(missed, ({ lastPayDate }) => lastPayDate))
      adjustTotals(quiet, {
        type: "adjustment",
        date,
        reason,
        journalize: true,
        entries: same.map((each) => ({ employeeId: each.employeeId, changes: changesOf(each) })),
      });
  }

  saveAs(first.was);
  adjust(t("{{name}}: taken off as it was recorded", { name: lawful.name }), ({ amount }) => [
    change("employer", code, -amount),
  ]);
  saveAs(lawful);
  const people: { name: string; year: number; amount: Cents; toRecover: Cents }[] = [];
  adjust(t("{{name}}: recorded as the law requires", { name: lawful.name }), (each) => {
    const owed = contributionsOn(store, each, lawful.benefitSubjectTo);
    const toRecover = amountOf(owed, "deduction");
    people.push({
      name: listedName(readEmployee(store, each.employeeId)),
      year: each.year,
      amount: each.amount,
      toRecover,
    });
    const recovery =
      toRecover === 0
        ? []
        : [change("deduction", advance.code, -toRecover), change("arrears", advance.code, toRecover)];
    return [
      change("employer", code, each.amount),
      ...owed.map((line) => change("deduction", line.code, line.amount)),
      ...recovery,
    ];
  });
  return { people };
}
