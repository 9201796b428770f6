import type { OrderKind } from "../../calculation/gross-to-net/codes.ts";
import type { ExemptShare } from "../../calculation/gross-to-net/exempt-share.ts";
import { dollars, percent, plain } from "../../calculation/gross-to-net/methods/figure.ts";
import type { Step } from "../../calculation/statutory/trace.ts";
import { paysInYear } from "../../processing/payments/calendar.ts";
import { takenEver } from "../../processing/payments/totals.ts";
import { payTypeOf, readPayTypes } from "../../records/codes/pay-types.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, Decimal, formatAmount } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import type { Province } from "../../values/province.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { codeFor, deductionFigures, NO_BENEFIT_FIGURE, setStanding } from "./granting.ts";
import type { Asked, Given } from "./request.ts";
import { worked } from "./request.ts";

// Loans, garnishments and support orders.

/** The limit that leaves this much still to take, given what the code has taken before. */
const limitFor = ({ context, employeeId }: Asked, code: string, total: Cents | null): Cents | null =>
  total === null ? null : cents(takenEver(context.store, employeeId, code) + total);

function repaymentSteps(total: Cents | null, each: Cents | null): Step[] {
  if (total === null || each === null) return [];
  const pays = dollars(total).over(dollars(each)).roundedUp();
  const count = pays.value.toNumber();
  return [
    worked(t("Pays until it is repaid"), plain(count), "count"),
    worked(t("The last takes"), dollars(total).minus(plain(count - 1).times(dollars(each)))),
  ];
}

/** Sets up a loan's repayment, and the benefit of interest that is below the prescribed rate. */
export function giveLoan(asked: Asked): Given {
  const { context, request, type, run } = asked;
  const { total, prescribedPercent, chargedPercent } = request;
  const { code } = codeFor(context, type, {
    name: request.name || t("Loan"),
    code: "LOAN",
    isLoan: true,
    payee: request.payee,
  });
  const figures = deductionFigures(request);
  setStanding(asked, code, { ...figures, lifetimeMaximum: limitFor(asked, code, total) });
  const steps = repaymentSteps(total, figures.deduction);
  const spread = Decimal.max(0, new Decimal(prescribedPercent ?? 0).minus(chargedPercent ?? 0)).toFixed();
  if (spread === "0")
    return {
      steps,
      notes:
        prescribedPercent === null
          ? [
              t(
                "A loan at less than the CRA's prescribed rate of interest is a taxable benefit. Enter that rate to record it.",
              ),
            ]
          : [],
    };
  setStanding(asked, codeFor(context, payTypeOf("loan-benefit")).code, {
    ...NO_BENEFIT_FIGURE,
    interest: { on: code, percent: spread },
  });
  const benefit = percent(spread)
    .times(dollars(total ?? 0))
    .over(paysInYear(context.store, yearOf(run.payDate)).periodsPerYear);
  return {
    steps: [...steps, worked(t("Interest benefit on the first pay"), benefit)],
    notes: [
      t("The benefit falls with the balance. The prescribed rate is set each quarter: come back when it changes."),
    ],
  };
}

/** The share that a province protects for someone with so many dependants, if it has one for everybody. */
export function provincesShare(order: OrderKind, province: Province, dependants: number) {
  const rule = readPayTypes().exemptShares[order][province];
  if (!rule) return undefined;
  const share = { ...rule.share };
  for (const key of ["base", "floor", "ceiling"] as const) {
    const added = dependants * (rule.eachDependant[key] ?? 0) + (dependants > 0 ? (rule.withDependants[key] ?? 0) : 0);
    if (added > 0) share[key] = cents((share[key] ?? 0) + added);
  }
  return { ...rule, share };
}

function describeShare({ of, percent: share, base, basePercent, floor, ceiling }: ExemptShare): string {
  const values = {
    percent: withDecimalMark(share),
    first: withDecimalMark(basePercent),
    base: formatAmount(base ?? 0),
    pay: of === "net" ? t("pay after tax, CPP and EI") : t("gross pay"),
  };
  return [
    base
      ? t("Of each month's {{pay}}, they keep {{first}}% of the first {{base}} and {{percent}}% of the rest.", values)
      : t("They keep {{percent}}% of {{pay}}.", values),
    floor && t("They keep at least {{amount}} a month.", { amount: formatAmount(floor) }),
    ceiling && t("They keep at most {{amount}} a month.", { amount: formatAmount(ceiling) }),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Sets up an order. Each payee has a code of its own, and so does a second order from the same one. */
export function giveOrder(asked: Asked, order: OrderKind): Given {
  const { context, request, type, province, employeeId } = asked;
  const rule = provincesShare(order, province, request.dependants);
  const exempt = request.exempt ?? rule?.share;
  if (!exempt)
    throw new Refusal(
      "invalid",
      t("This province has no set share. Enter what the order leaves them."),
      "exempt.percent",
    );
  refuseProblems([
    ...problemIf(request.payee === "", "payee", t("Enter who the order says to pay.")),
    ...problemIf(
      rule?.asksForBase === true && order === "debt" && exempt.base === null,
      "exempt.base",
      t("Enter the month's exemption from the order, or 0 if it has none."),
    ),
  ]);
  const others = readEmployee(context.store, employeeId).deductions.filter(
    ({ reference }) => reference !== request.reference,
  );
  const { code } = codeFor(context, type, {
    name: request.name,
    payee: request.payee,
    taken: others.map((each) => each.code),
  });
  const figures = deductionFigures(request);
  setStanding(asked, code, {
    ...figures,
    exempt: request.exempt ?? (request.dependants > 0 ? exempt : null),
    reference: request.reference,
    lifetimeMaximum: limitFor(asked, code, request.total),
  });
  const source =
    request.exempt || !rule
      ? []
      : [
          rule.isUnconfirmed
            ? t("Unconfirmed: check this share against the order.")
            : t("Source: {{source}}.", { source: rule.source }),
        ];
  return {
    steps: repaymentSteps(request.total, figures.deduction)
      .slice(0, 1)
      .map((step) => ({ ...step, label: t("Pays until it is repaid, at the least") })),
    notes: [
      [describeShare(exempt), ...source].join(" "),
      t("The order itself governs. Support is taken before other debts."),
    ],
  };
}
