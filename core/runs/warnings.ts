import type { Company } from "../company/company.ts";
import type { Employee } from "../employees/schema.ts";
import { isEmployedIn } from "../pay/earnings.ts";
import type { Pay } from "../pay/gross-to-net.ts";
import { type Totals, totalOf } from "../pay/lines.ts";
import { pensionMonthsOf } from "../pay/statutory-input.ts";
import type { KeyedLine, RunTerms } from "../pay/terms.ts";
import type { Store } from "../store/store.ts";
import { bankingDayOnOrBefore } from "../values/banking-days.ts";
import { type CalendarDate, formatDate } from "../values/dates.ts";
import { formatAmount, sumOf } from "../values/money.ts";
import { periodsInYear } from "../values/pay-calendar.ts";
import { t } from "../values/translate.ts";
import { lastPostedRun, type Run } from "./run.ts";

export interface Warning {
  kind: string;
  message: string;
}

export function payDateWarning(payDate: CalendarDate): string | undefined {
  const earlier = bankingDayOnOrBefore(payDate);
  if (earlier === payDate) return undefined;
  return t("{{date}} is not a banking day, so deposits will arrive late. The banking day before it is {{earlier}}.", {
    date: formatDate(payDate),
    earlier: formatDate(earlier),
  });
}

export function* runWarnings(store: Store, company: Company, run: Run): Generator<Warning> {
  const notBankingDay = payDateWarning(run.payDate);
  if (notBankingDay) yield { kind: "not-banking-day", message: notBankingDay };

  const planned = periodsInYear(company, run.year);
  const count = store.value<number>("SELECT count(*) FROM runs WHERE year = ? AND type = 'normal'", run.year);
  if (count > planned) {
    const message = t(
      "This is pay {{count}} of {{year}}, which was planned with {{planned}}. The year's CPP exemption is kept within its limit, and tax may fall a little short.",
      { count, year: run.year, planned },
    );
    yield { kind: "extra-pay", message };
  }

  const last = lastPostedRun(store);
  if (last && run.payDate < last.payDate) {
    yield {
      kind: "out-of-order",
      message: t("This pay is dated before run {{name}}, which was paid on {{date}}.", {
        name: last.name,
        date: formatDate(last.payDate),
      }),
    };
  }
}

export interface PaidEmployee {
  terms: RunTerms;
  employee: Employee;
  keyed: readonly KeyedLine[];
  totals: Totals;
  pay: Pay | undefined;
  nameOf(code: string): string;
}

function* periodWarnings({ terms, employee, keyed }: PaidEmployee): Generator<Warning> {
  const { startDate, terminationDate } = employee;
  const { periodStart, periodEnd } = terms;
  const hasStandingPay = employee.earnings.some(
    ({ code, amount, hours }) => (amount !== null || hours !== null) && !keyed.some((line) => line.code === code),
  );
  if (!isEmployedIn(employee, terms)) {
    yield { kind: "inactive", message: t("Not working in this period, but paid for the lines that were keyed.") };
  } else if (
    hasStandingPay &&
    ((startDate && startDate > periodStart) || (terminationDate && terminationDate < periodEnd))
  ) {
    yield {
      kind: "part-period",
      message: t("Started or left during the period, and is paid for all of it. Key the amount or hours to pay less."),
    };
  }
  const stray = keyed.find(({ workedOn }) => workedOn && (workedOn < periodStart || workedOn > periodEnd))?.workedOn;
  if (stray)
    yield {
      kind: "outside-period",
      message: t("A line is dated {{date}}, outside this period. It is paid in this run.", { date: formatDate(stray) }),
    };
}

function* statutoryWarnings({ terms, employee }: PaidEmployee): Generator<Warning> {
  const { tax, province } = employee;
  if (!employee.sin) yield { kind: "no-sin", message: t("No SIN is on file.") };
  const stopped = tax.cppExempt ? "exempt" : pensionMonthsOf(terms, employee).stopped;
  if (stopped) {
    const messages = {
      exempt: t("No CPP or QPP: marked as exempt."),
      "under-18": t("No CPP or QPP: contributions start in the month after the 18th birthday."),
      "over-age": t("No CPP or QPP: past the age at which contributions stop."),
      elected: t("No CPP or QPP: elected to stop contributing."),
    };
    yield { kind: "no-cpp", message: messages[stopped] };
  }
  if (tax.eiExempt) yield { kind: "no-ei", message: t("No EI: marked as exempt.") };
  if (province === "NT" || province === "NU") {
    yield {
      kind: "territorial-tax",
      message: t("The territory's payroll tax is not worked out for you. Withhold it with a deduction."),
    };
  }
}

function* amountWarnings({ terms, totals, nameOf }: PaidEmployee, { lines }: Pay): Generator<Warning> {
  const changeIn = (role: string, code: string): number =>
    sumOf(lines, (line) => (line.role === role && line.code === code ? line.amount : 0));
  for (const { code, amount } of lines.filter((line) => line.limitedBy === "available-pay")) {
    const arrears = totalOf(totals, "arrears", code) + changeIn("arrears", code);
    const values = { name: nameOf(code), taken: formatAmount(amount), arrears: formatAmount(arrears) };
    const message =
      arrears > 0
        ? t("{{name}}: the pay could bear only {{taken}}. {{arrears}} is carried as arrears.", values)
        : t("{{name}}: the pay could bear only {{taken}}.", values);
    yield { kind: "not-taken", message };
  }
  for (const { code, name } of terms.accumulators) {
    const change = changeIn("accrual", code);
    const balance = totalOf(totals, "accrual", code) + change;
    if (change < 0 && balance < 0) {
      yield {
        kind: "overdrawn",
        message: t("{{name}}: more is paid out than was held, leaving {{balance}}.", {
          name,
          balance: formatAmount(balance),
        }),
      };
    }
  }
}

export function employeeWarnings(paid: PaidEmployee): Warning[] {
  if (paid.pay) return [...amountWarnings(paid, paid.pay), ...periodWarnings(paid), ...statutoryWarnings(paid)];
  return isEmployedIn(paid.employee, paid.terms)
    ? [{ kind: "unpaid", message: t("Active, but has no earnings in this run.") }]
    : [];
}
