import { z } from "zod";
import { carBenefit } from "../../calculation/gross-to-net/car.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import { dollars, plain } from "../../calculation/gross-to-net/methods/figure.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import { postedTotalsOf } from "../../processing/payments/totals.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { readPayTypes } from "../../records/codes/pay-types.ts";
import { readCompany } from "../../records/company/company.ts";
import { waitingLinesOf } from "../../records/hours/keyed-lines.ts";
import { daysBetween, laterOf, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { atLeastZero, Decimal, sumOf, toDollars } from "../../values/money.ts";
import { paysLeftInYear } from "../../values/pay-calendar.ts";
import type { Province } from "../../values/province.ts";
import { t } from "../../values/translate.ts";
import { lackingBalances } from "../opening-balances/sheet.ts";
import { codeFor, keyEarning, NO_BENEFIT_FIGURE, postedUnder, setStanding } from "./granting.ts";
import type { Asked, Given } from "./request.ts";
import { needed, worked } from "./request.ts";
/** The rates that were typed for years that the catalogue does not have yet. */
export const typedVehicleRates = storedSetting("vehicleRates", {
  years: field.list(
    z.strictObject({
      year: field.year,
      firstRate: field.orNull(field.rate),
      laterRate: field.orNull(field.rate),
      operatingRate: field.orNull(field.rate),
    }),
  ),
});
type YearsRates = Omit<z.output<typeof typedVehicleRates.schema>["years"][number], "year">;

const TERRITORIES: readonly Province[] = ["NT", "NU", "YT"];

const publishedFor = (year: number) => readPayTypes().vehicleRates.years.find((each) => each.year === year);

/** A year's rates for a kilometre. Each is null until it has been published or typed. */
export function vehicleRatesOf(store: Store, year: number, province: Province): YearsRates {
  const rates = publishedFor(year);
  if (!rates)
    return {
      firstRate: null,
      laterRate: null,
      operatingRate: null,
      ...typedVehicleRates.read(store).years.find((each) => each.year === year),
    };
  const [firstRate, laterRate] = TERRITORIES.includes(province)
    ? [rates.territoriesFirst, rates.territoriesAfter]
    : [rates.first, rates.after];
  return { firstRate, laterRate, operatingRate: rates.operating };
}

function rememberRates({ context, province }: Asked, year: number, rates: Partial<YearsRates>): string[] {
  if (publishedFor(year)) return [];
  const typed = typedVehicleRates.read(context.store);
  const years = [
    ...typed.years.filter((each) => each.year !== year),
    { ...vehicleRatesOf(context.store, year, province), ...rates, year },
  ];
  typedVehicleRates.save(context, { ...typed, years });
  return [
    t("The rates for {{year}} did not come with Tamarack. Check yours against Finance Canada's automobile limits.", {
      year,
    }),
  ];
}

/** The kilometres that this year's allowance, posted and keyed, has paid for at the year's rates. */
export function kilometresPaid(
  store: Store,
  employeeId: number,
  year: number,
  { firstRate, laterRate }: YearsRates,
): string {
  if (!firstRate || !laterRate) return "0";
  const codes = listCodes(store).flatMap((code) =>
    code.kind === "earning" && code.payType === "mileage" ? code.code : [],
  );
  const keyed = sumOf(waitingLinesOf(store, employeeId), ({ code, amount }) =>
    codes.includes(code) ? (amount ?? 0) : 0,
  );
  const paid = toDollars(
    atLeastZero(keyed + postedUnder(store, employeeId, year, "earning", ({ code }) => codes.includes(code))),
  );
  const atFirst = Decimal.min(paid, new Decimal(firstRate).times(readPayTypes().vehicleRates.firstKilometres));
  return atFirst.div(firstRate).plus(paid.minus(atFirst).div(laterRate)).toDecimalPlaces(1).toFixed();
}

export function giveKilometres(asked: Asked): Given {
  const { context, request, type, run, province } = asked;
  const { driven, before, firstRate, laterRate } = needed(request.kilometres, "kilometres");
  const { firstKilometres } = readPayTypes().vehicleRates;
  const atFirst = Decimal.min(driven, Decimal.max(0, new Decimal(firstKilometres).minus(before)));
  const first = plain(atFirst.toFixed()).times(plain(firstRate));
  const later = plain(new Decimal(driven).minus(atFirst).toFixed()).times(plain(laterRate));
  const total = first.toTheCent().plus(later.toTheCent());
  keyEarning(asked, codeFor(context, type, { name: request.name }).code, { amount: total.cents });
  const year = yearOf(run.payDate);
  const limits = vehicleRatesOf(context.store, year, province);
  const isAbove =
    publishedFor(year) &&
    (new Decimal(firstRate).gt(limits.firstRate ?? 0) || new Decimal(laterRate).gt(limits.laterRate ?? 0));
  if (isAbove)
    context.warn({
      kind: "unlikely-rate",
      message: t(
        "This is above the CRA's rate for a kilometre. If it is not reasonable, all of it is a taxable car allowance.",
      ),
    });
  const values = { count: firstKilometres };
  return {
    steps: [
      worked(t("Within the year's first {{count}} km", values), first),
      worked(t("After {{count}} km", values), later),
      worked(t("To pay, free of tax"), total),
    ],
    notes: rememberRates(asked, year, { firstRate, laterRate }),
  };
}

const MOST_DAYS_CAUGHT_UP = 31;

/** Records a company car. A year whose pays are over is corrected by an adjustment; any other, over the pays that are left. */
export function giveCar(asked: Asked): Given {
  const { context, request, type, run, employeeId } = asked;
  const car = needed(request.car, "car");
  const { code } = codeFor(context, type, { name: request.name });
  const { fullStandby, standby, operating, total } = carBenefit(car);
  const recorded = totalOf(postedTotalsOf(context.store, car.year, employeeId), "employer", code);
  const rest = total.toTheCent().minus(dollars(recorded));
  const steps = [
    worked(t("Standby charge, in full"), fullStandby),
    worked(t("Standby charge"), standby),
    worked(t("Running costs"), operating),
    worked(t("Benefit for {{year}}", { year: car.year }), total),
    ...(recorded === 0 ? [] : [worked(t("Still to record"), rest)]),
  ];
  const notes = rememberRates(asked, car.year, { operatingRate: car.operatingRate });
  if (car.electsHalf)
    notes.push(
      t("Unconfirmed: the choice of half the standby charge needs more than half of the driving to be for business."),
    );
  if (car.year >= yearOf(run.payDate)) {
    setStanding(asked, code, { ...NO_BENEFIT_FIGURE, car });
    const daysLeft = daysBetween(run.periodStart, `${car.year + 1}-01-01`);
    if (recorded === 0 && car.daysAvailable > daysLeft + MOST_DAYS_CAUGHT_UP)
      context.warn({
        kind: "unlikely-deduction",
        message: lackingBalances(context.store).some(({ id }) => id === employeeId)
          ? t(
              "If they have had the car all year, save this as it is, and give the benefit so far among their opening balances. If they have only just got it, lower the days that they have it.",
            )
          : t(
              "The benefit of {{days}} days falls on the pays of the year's last {{left}} days. If they have only just got the car, lower the days that they have it.",
              { days: car.daysAvailable, left: daysLeft },
            ),
      });
    const left = paysLeftInYear(readCompany(context.store), laterOf(run.payDate, `${car.year}-01-01`));
    return {
      steps: [...steps, worked(t("On each of the {{count}} pays left", { count: left }), rest.toTheCent().over(left))],
      notes: [...notes, t("Come back with the real kilometres before the year's last pay.")],
    };
  }
  context.require("totals.adjust");
  if (rest.cents !== 0)
    adjustTotals(context, {
      type: "adjustment",
      date: `${car.year}-12-31`,
      reason: t("Company car: the year's real benefit"),
      journalize: true,
      entries: [{ employeeId, changes: [{ role: "employer", code, amount: rest.cents, hours: null }] }],
    });
  return {
    steps,
    notes: [
      ...notes,
      t(
        "The pays of {{year}} are over, so its slips are adjusted and nothing is withheld. The PIER review shows any CPP that this leaves owing.",
        { year: car.year },
      ),
    ],
  };
}
