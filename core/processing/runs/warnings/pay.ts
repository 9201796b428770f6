import { balanceOf, quantityOf } from "../../../calculation/gross-to-net/accumulators.ts";
import type { BuiltInCode } from "../../../calculation/gross-to-net/built-in-codes.ts";
import { isBuiltIn } from "../../../calculation/gross-to-net/built-in-codes.ts";
import {
  isAfterDeath,
  isEmployedIn,
  isRegularPay,
  pensionMonthsOf,
} from "../../../calculation/gross-to-net/employment.ts";
import { amountOf, totalOf } from "../../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { overdrawnMessage } from "../../../calculation/plausibility/balances.ts";
import { formatDate } from "../../../values/dates.ts";
import { shownHours } from "../../../values/hours.ts";
import { formatAmount, sumOf } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { OVERPAID } from "../../corrections/balances.ts";
import type { EmployeeBasis } from "../bases.ts";
import type { PaidFigure } from "./last-pay.ts";
import { salaryHoursWarnings } from "./salary-hours.ts";
import { codeNameIn } from "./warning.ts";

function* partPeriodWarnings(basis: EmployeeBasis): Generator<Warning> {
  const { run, employee, keyed } = basis;
  const { startDate, terminationDate, rehireDate, deathDate } = employee;
  const { periodStart, periodEnd } = run;
  const hasUsualPay = employee.earnings.some(
    ({ code, hours }) =>
      (hours !== null || run.earnings.get(code)?.type === "salary") && !keyed.some((line) => line.code === code),
  );
  const starts = [startDate, rehireDate].some((date) => date && date > periodStart && date <= periodEnd);
  if (!isEmployedIn(employee, run)) {
    if (keyed.length > 0)
      yield { kind: "inactive", message: t("Not working in this period, but paid for the lines that were entered.") };
  } else if (
    hasUsualPay &&
    isRegularPay(basis) &&
    (starts || [terminationDate, deathDate].some((date) => date && date >= periodStart && date < periodEnd))
  ) {
    yield {
      kind: "part-period",
      message: t(
        "Started or left during the period, and is paid for all of it. Accept the prorated pay, or enter the amount.",
      ),
    };
  }
  const stray = keyed.find(({ workedOn }) => workedOn && (workedOn < periodStart || workedOn > periodEnd))?.workedOn;
  if (stray)
    yield {
      kind: "outside-period",
      message: t("A line is dated {{date}}, outside this period. It is paid in this run.", { date: formatDate(stray) }),
    };
}

/** Gives the figures of the employee's last regular pay, or null before the first. */
type LastFigures = () => PaidFigure[] | null;

/** Says why there is no CPP or EI, when that is new. An exemption that goes on from pay to pay is ordinary. */
function* contributionWarnings(
  basis: EmployeeBasis,
  { lines, gross }: Pay,
  lastFigures: LastFigures,
): Generator<Warning> {
  const { run, employee } = basis;
  const { tax } = employee;
  const isNew = (base: BuiltInCode): boolean =>
    lastFigures()?.some(({ code, amount }) => code === base && amount > 0) ?? true;
  const stopped = tax.cppExempt ? "exempt" : pensionMonthsOf(employee, run.payDate).stopped;
  if (stopped) {
    const messages = {
      exempt: t("No CPP or QPP: marked as exempt."),
      "under-18": t("No CPP or QPP: contributions start in the month after the 18th birthday."),
      "over-age": t("No CPP or QPP: past the age at which contributions stop."),
      disabled: t("No CPP or QPP: drawing a disability pension."),
      elected: t("No CPP or QPP: elected to stop contributing."),
    };
    if (isNew("pensionable")) yield { kind: "no-cpp", message: messages[stopped] };
  } else if (gross > 0 && amountOf(lines, "base", "pensionable") === 0)
    yield { kind: "no-cpp", message: t("No CPP or QPP: none of these earnings is pensionable.") };
  if (tax.eiExempt) {
    if (isNew("insurable")) yield { kind: "no-ei", message: t("No EI: marked as exempt.") };
  } else if (isAfterDeath(basis))
    yield { kind: "no-ei", message: t("No EI or QPIP: paid after the employee's death.") };
  else if (gross > 0 && amountOf(lines, "base", "insurable") === 0)
    yield { kind: "no-ei", message: t("No EI: none of these earnings is insurable.") };
}

function* statutoryWarnings(basis: EmployeeBasis, pay: Pay, lastFigures: LastFigures): Generator<Warning> {
  const { run, employee, overrides } = basis;
  const { tax } = employee;
  const { net } = pay;
  if (!employee.sin) yield { kind: "no-sin", message: t("No SIN is on file.") };
  yield* contributionWarnings(basis, pay, lastFigures);
  const names = {
    federalTax: t("Federal tax"),
    provincialTax: t("Provincial tax"),
    cpp: t("CPP/QPP"),
    cpp2: t("CPP2/QPP2"),
    ei: t("EI"),
    qpip: t("QPIP"),
  };
  const typed = Object.entries(overrides.statutory).flatMap(([key, amount]) =>
    amount === null ? [] : `${names[key as keyof typeof names]} ${formatAmount(amount)}`,
  );
  if (typed.length > 0)
    yield {
      kind: "overridden",
      message: t("Overridden for this pay, and not calculated: {{figures}}.", { figures: typed.join("; ") }),
    };
  const method = [tax.federalMethod, tax.provincialMethod].find(({ kind }) => kind === "net-cheque");
  if (method && "amount" in method && net < method.amount && run.isRegular) {
    yield {
      kind: "net-not-reached",
      message: t("The pay is too small for the net cheque of {{amount}}.", { amount: formatAmount(method.amount) }),
    };
  }
}

function* amountWarnings({ run, history: { totals } }: EmployeeBasis, { lines }: Pay): Generator<Warning> {
  for (const { code, amount, limitedBy } of lines) {
    if (limitedBy === "balance")
      yield {
        kind: "cut-to-balance",
        message: t("{{name}}: cut to {{amount}}, which is all that is held.", {
          name: codeNameIn(run, code),
          amount: formatAmount(amount),
        }),
      };
    if (limitedBy !== "available-pay" && limitedBy !== "protected-net") continue;
    const arrears = isBuiltIn(code) ? 0 : totalOf(totals, "arrears", code) + amountOf(lines, "arrears", code);
    const values = { name: codeNameIn(run, code), taken: formatAmount(amount), arrears: formatAmount(arrears) };
    const cause =
      limitedBy === "protected-net"
        ? t("{{name}}: only {{taken}} is taken, to leave the least take-home pay.", values)
        : t("{{name}}: the pay could bear only {{taken}}.", values);
    yield {
      kind: "not-taken",
      message: arrears > 0 ? `${cause} ${t("{{arrears}} is carried as arrears.", values)}` : cause,
    };
  }
  for (const accumulator of run.accumulators) {
    const change = sumOf(lines, (line) => (line.code === accumulator.code ? quantityOf(accumulator, line) : 0));
    const left = balanceOf(totals, accumulator) + change;
    if (change < 0 && left < 0) yield { kind: "overdrawn", message: overdrawnMessage(accumulator, left) };
  }
}

/** A bank holds the time off that overtime earned, and not the hours that were worked for it. */
function* cashedTimeWarnings({ run, overrides }: EmployeeBasis, { lines }: Pay): Generator<Warning> {
  const bank = run.timeBanks?.find(({ filledBy }) => filledBy !== null);
  if (!bank || overrides.insurableHours !== null) return;
  const cashed = sumOf(lines, ({ role, code, ticks }) => {
    const earning = role === "earning" ? run.earnings.get(code) : undefined;
    return earning?.paidFrom === bank.hours && !earning.periodic && earning.insurableHours ? ticks : 0;
  });
  if (cashed > 0)
    yield {
      kind: "banked-time-cashed",
      message: t(
        "{{hours}} hours of banked time are paid out and count as insurable. Only the overtime hours that were worked should: if those were fewer, override this pay's insurable hours.",
        { hours: shownHours(cashed) },
      ),
    };
}

/** What is unusual in how one pay was worked out. */
export const payWarnings = (basis: EmployeeBasis, pay: Pay, lastFigures: LastFigures): Warning[] => [
  ...amountWarnings(basis, pay),
  ...salaryHoursWarnings(basis, pay),
  ...partPeriodWarnings(basis),
  ...cashedTimeWarnings(basis, pay),
  ...statutoryWarnings(basis, pay, lastFigures),
];

/** Warns when the recovery of an overpayment takes more than it leaves. */
export function recoveryWarnings({ lines, net }: Pay): Warning[] {
  const recovered = amountOf(lines, "deduction", OVERPAID);
  if (recovered <= net) return [];
  const message = t(
    "Recovering {{amount}} of an overpayment leaves a net pay of {{net}}. Check that they agreed to this much.",
    { amount: formatAmount(recovered), net: formatAmount(net) },
  );
  return [{ kind: "large-recovery", message }];
}
