import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf } from "../../calculation/gross-to-net/lines.ts";
import type { Figure } from "../../calculation/gross-to-net/methods/figure.ts";
import { dollars } from "../../calculation/gross-to-net/methods/figure.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import { isTips } from "../../calculation/gross-to-net/tips.ts";
import type { Step } from "../../calculation/statutory/trace.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { codeNamer } from "../../processing/payments/run.ts";
import { previewedPay } from "../../processing/runs/preview.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import type { BenefitType, DeductionType, PayType } from "../../records/codes/pay-types.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import { exemptShareSchema } from "../../records/codes/treatment-schema.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { overridesOf } from "../../records/hours/overrides.ts";
import { daysBetween, laterOf, yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, plainAmount, sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { giveLoan, giveOrder, provincesShare } from "./debts.ts";
import {
  codeFor,
  deductionFigures,
  figuresAsked,
  keyEarning,
  keyOverride,
  NO_BENEFIT_FIGURE,
  postedUnder,
  setStanding,
  setStandingEarning,
} from "./granting.ts";
import type { Asked, Given, PayRequest } from "./request.ts";
import { needed, requestSchema, worked } from "./request.ts";
import { giveRetiringAllowance, yearsBefore1996 } from "./retiring-allowance.ts";
import { giveCar, giveKilometres, kilometresPaid, vehicleRatesOf } from "./vehicles.ts";

const NOTHING_TO_SAY: Given = { steps: [], notes: [] };

/** Whether a kind can go on a record, for every pay. */
export const canStand = (type: PayType): boolean =>
  type.kind === "earning"
    ? type.periodic && type.multiple === null && type.calculator === null
    : type.kind === "deduction" || (type.calculator !== "gift" && type.subjectTo.method !== "bonus");

function giveEarning(asked: Asked): Given {
  const { context, request, type } = asked;
  const { when, hours: keyedHours, amount } = request;
  const { code } = codeFor(context, type, { name: request.name });
  if (when === "every-pay") setStandingEarning(asked, code, needed(amount, "amount"));
  else keyEarning(asked, code, { hours: keyedHours, amount: keyedHours === null ? needed(amount, "amount") : amount });
  return NOTHING_TO_SAY;
}

/** What is left of the year's tax-free gifts, after those that are posted and those that are keyed. */
function giftSteps(
  { context: { store }, employeeId, run, province, request }: Asked,
  limit: Cents,
  amount: Cents,
): Step[] {
  const keyed = overridesOf(store, employeeId).deductions;
  function taxedOf(...pools: string[]): Figure {
    const codes = readCodes(store).deductions.flatMap(({ code, benefitSubjectTo }) =>
      pools.includes(benefitSubjectTo.taxFree?.pool ?? "") ? code : [],
    );
    const earlier =
      postedUnder(store, employeeId, yearOf(run.payDate), "employer", ({ code }) => codes.includes(code)) +
      sumOf(keyed, ({ code, benefit }) => (codes.includes(code) ? (benefit ?? 0) : 0));
    return dollars(amount).less(earlier === 0 ? dollars(limit) : dollars(limit).less(dollars(earlier)));
  }
  return [
    worked(
      t("Taxable, after what is left of the year's {{limit}}", { limit: formatAmount(limit) }),
      taxedOf("gifts", "awards"),
    ),
    ...(province === "QC" ? [worked(t("Taxable in Quebec"), taxedOf(request.isAward ? "awards" : "gifts"))] : []),
  ];
}

function giveBenefit(asked: Asked, type: BenefitType): Given {
  const { context, request } = asked;
  const { name, payee, when, reference } = request;
  const isAward = request.isAward && type.calculator === "gift";
  const { code } = codeFor(context, type, {
    name: name || (isAward ? t("Award") : ""),
    code: isAward ? "AWARD" : undefined,
    payee,
    isAward,
    isPaidInCash: request.isPaidInCash && type.cash === "either",
  });
  if (when === "every-pay") {
    const [benefit, benefitPercent] = figuresAsked(request);
    setStanding(asked, code, { ...NO_BENEFIT_FIGURE, benefit, benefitPercent, ...(reference && { reference }) });
    return NOTHING_TO_SAY;
  }
  const amount = needed(request.amount, "amount");
  const steps = type.subjectTo.taxFree ? giftSteps(asked, type.subjectTo.taxFree.amount, amount) : [];
  return { steps, notes: keyOverride(asked, code, "benefit", amount) };
}

function giveDeduction(asked: Asked, type: DeductionType): Given {
  const { context, request } = asked;
  const { name, payee, when, reference, matchPercent, matchUpTo } = request;
  const { code } = codeFor(context, type, { name, payee });
  if (when === "this-pay")
    return { steps: [], notes: keyOverride(asked, code, "deduction", needed(request.amount, "amount")) };
  if (matchUpTo !== null) needed(matchPercent, "matchPercent");
  const match =
    matchPercent === null || type.calculator !== "match" ? null : { percent: matchPercent, upTo: matchUpTo };
  setStanding(asked, code, {
    ...deductionFigures(request),
    ...(match ? { ...NO_BENEFIT_FIGURE, match } : { match }),
    ...(reference && { reference }),
  });
  return NOTHING_TO_SAY;
}

function giveByKind(asked: Asked): Given {
  const { type, request } = asked;
  if (type.calculator === "car" && request.car) return giveCar(asked);
  if (type.calculator === "kilometres" && request.kilometres) return giveKilometres(asked);
  if (type.calculator === "retiring-allowance") return giveRetiringAllowance(asked);
  if (type.kind !== "deduction") return type.kind === "earning" ? giveEarning(asked) : giveBenefit(asked, type);
  if (type.order) return giveOrder(asked, type.order);
  const isLoan = type.calculator === "loan" && request.total !== null && request.when === "every-pay";
  return isLoan ? giveLoan(asked) : giveDeduction(asked, type);
}

/** The employee's next pay, or nothing if it cannot be worked out yet. */
function nextPayOf(context: Context, employeeId: number): Pay | undefined {
  try {
    return previewedPay(context, { employeeId }).pay;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The figures of the next pay that have changed. */
function effectSteps(store: Store, before: Pay | undefined, after: Pay | undefined): Step[] {
  const nameOf = codeNamer(Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name])));
  const tips = new Set(
    listCodes(store)
      .filter(isTips)
      .map(({ code }) => code),
  );
  const shown = (after?.lines ?? []).filter(
    ({ role, code }) => ["earning", "deduction", "net"].includes(role) || (role === "employer" && !isBuiltIn(code)),
  );
  return [...Map.groupBy(shown, ({ role, code }) => `${role} ${code}`).values()].flatMap((lines) => {
    const [{ role, code, working }] = lines as [PayLine];
    const [was, now] = [amountOf(before?.lines ?? [], role, code), amountOf(lines, role)];
    if (was === now && role !== "net") return [];
    return {
      section: t("On their next pay"),
      symbol: "",
      label:
        role === "employer" && !tips.has(code)
          ? t("{{name}}, from the employer", { name: nameOf(code) })
          : nameOf(code),
      working:
        was !== 0 && was !== now
          ? t("was {{amount}}", { amount: formatAmount(was) })
          : lines.length === 1 && !isBuiltIn(code)
            ? (working ?? "")
            : "",
      value: plainAmount(now),
      unit: "amount" as const,
    };
  });
}

/** Gives an employee a kind of pay, adding its code if the company has none. */
export function givePay(context: Context, request: PayRequest): Given {
  const { store } = context;
  const { employeeId, name, payee } = request;
  const type = payTypeOf(request.payType);
  if (employeeId === null) {
    const before = listCodes(store).length;
    const code = codeFor(context, type, {
      name,
      payee,
      isPaidInCash: request.isPaidInCash && type.kind === "benefit" && type.cash === "either",
    });
    if (listCodes(store).length === before && !payee)
      throw new Refusal(
        "invalid",
        t("You already have {{name}}. For a second one, give it a name of its own.", { name: code.name }),
        "name",
      );
    return NOTHING_TO_SAY;
  }
  for (const privilege of ["pay.view", "rates.view"] as const) context.require(privilege);
  if (request.when === "every-pay" && !canStand(type))
    throw new Refusal("invalid", t("This is given one pay at a time."), "when");
  const run = nextRun(store);
  const { province } = placedOn(readEmployee(store, employeeId), run.payDate);
  const before = nextPayOf(context, employeeId);
  const { steps, notes } = giveByKind({ context, request, type, employeeId, run, province });
  return { steps: [...steps, ...effectSteps(store, before, nextPayOf(context, employeeId))], notes };
}

/** A request as a form starts on it, with all that is known already. Blanks are null, for the clerk to fill in. */
export function blankRequest(
  { store }: Context,
  { payType, employeeId }: { payType: string; employeeId: number | null },
): PayRequest {
  const type = payTypeOf(payType);
  const isOneOff =
    type.kind === "benefit" ? type.usual === "this-pay" : type.kind === "earning" && type.group !== "allowances";
  const blank = requestSchema.parse({
    payType,
    employeeId,
    when: canStand(type) && !isOneOff ? "every-pay" : "this-pay",
  });
  if (employeeId === null) return blank;
  const { payDate } = nextRun(store);
  const [year, employee] = [yearOf(payDate), placedOn(readEmployee(store, employeeId), payDate)];
  const rates = vehicleRatesOf(store, year, employee.province);
  const rule = type.kind === "deduction" && type.order ? provincesShare(type.order, employee.province, 0) : undefined;
  const known = {
    car: {
      car: employee.deductions.find(({ car }) => car)?.car ?? {
        year,
        isLeased: false,
        cost: null,
        daysAvailable: daysBetween(
          laterOf(`${year}-01-01`, employee.rehireDate ?? employee.startDate ?? ""),
          `${year + 1}-01-01`,
        ),
        personalKilometres: null,
        businessKilometres: null,
        isRequired: false,
        paysRunningCosts: true,
        electsHalf: false,
        operatingRate: rates.operatingRate,
        paidForUse: ZERO,
        paidForRunning: ZERO,
      },
    },
    kilometres: {
      kilometres: {
        driven: null,
        before: kilometresPaid(store, employeeId, year, rates),
        firstRate: rates.firstRate,
        laterRate: rates.laterRate,
      },
    },
    "retiring-allowance": {
      retiring: { yearsBefore1996: yearsBefore1996(employee), yearsBefore1989: 0, transfer: null },
    },
    order: {
      exempt: !rule
        ? { ...exemptShareSchema.parse({ percent: "0" }), percent: null }
        : rule.asksForBase
          ? rule.share
          : null,
    },
    gift: {},
    match: {},
    loan: {},
  };
  return { ...blank, ...(type.calculator && known[type.calculator]) } as PayRequest;
}
