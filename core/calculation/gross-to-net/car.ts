import type { CalendarDate } from "../../values/dates.ts";
import { yearOf } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { Figure } from "./methods/figure.ts";
import { dollars, NIL, percent, plain } from "./methods/figure.ts";

/** An employee's use of the employer's car in a year, as estimated or as it turned out. */
export interface CarUse {
  year: number;
  isLeased: boolean;
  /** What the car cost with taxes; or the lease payments for these days, less the insurance in them. */
  cost: Cents;
  daysAvailable: number;
  personalKilometres: number;
  businessKilometres: number;
  /** The job requires the car. */
  isRequired: boolean;
  /** The employer pays for fuel and upkeep. */
  paysRunningCosts: boolean;
  /** The employee has chosen in writing to have running costs counted as half the standby charge. */
  electsHalf: boolean;
  /** The year's benefit for each personal kilometre, in dollars. */
  operatingRate: string;
  /** What the employee pays in the year: for having the car, and toward its running costs. */
  paidForUse: Cents;
  paidForRunning: Cents;
}

const DAYS_IN_A_MONTH = 30;
const MONTHS = 12;
/** The personal kilometres of a month at which the standby charge is no longer reduced. */
const KILOMETRES_A_MONTH = 1667;
const PERCENT_OF_COST_A_MONTH = "2";

/** The months that the car was available. More than one is rounded to the nearest, and a half goes down. */
function monthsOf({ daysAvailable }: CarUse): Figure {
  if (daysAvailable <= DAYS_IN_A_MONTH) return plain(daysAvailable).over(DAYS_IN_A_MONTH);
  return plain(Math.ceil(daysAvailable / DAYS_IN_A_MONTH - 0.5));
}

/** A year's automobile benefit, by section 6 of the Income Tax Act. */
export function carBenefit(car: CarUse): { fullStandby: Figure; standby: Figure; operating: Figure; total: Figure } {
  const [months, personal] = [monthsOf(car), plain(car.personalKilometres)];
  const isMostlyBusiness = car.businessKilometres > car.personalKilometres;
  const fullStandby = car.isLeased
    ? dollars(car.cost).times(2).over(3)
    : percent(PERCENT_OF_COST_A_MONTH).times(dollars(car.cost)).times(months);
  const limit = months.times(KILOMETRES_A_MONTH).toTheCent();
  const charge =
    car.isRequired && isMostlyBusiness
      ? fullStandby.toTheCent().times(personal.atMost(limit)).over(limit)
      : fullStandby.toTheCent();
  const running =
    car.electsHalf && isMostlyBusiness ? charge.toTheCent().over(2) : personal.times(plain(car.operatingRate));
  const less = (figure: Figure, paid: Cents): Figure => (paid === 0 ? figure : figure.less(dollars(paid)));
  const [standby, operating] = [
    less(charge, car.paidForUse),
    car.paysRunningCosts ? less(running, car.paidForRunning) : NIL,
  ];
  return { fullStandby, standby, operating, total: standby.toTheCent().plus(operating.toTheCent()) };
}

/**
 * The benefit for one pay. In the year of the estimate it is what is still to be recorded, spread over the pays that
 * are left. Later years go on at the same pace until there is a new estimate.
 */
export function carBenefitForPay(
  car: CarUse,
  run: { payDate: CalendarDate; periodsPerYear: number; paysLeftFrom(date: CalendarDate): number },
  recorded: Cents,
): Figure {
  const total = carBenefit(car).total.toTheCent();
  if (yearOf(run.payDate) < car.year) return NIL;
  if (yearOf(run.payDate) > car.year) return total.times(MONTHS).over(monthsOf(car)).over(run.periodsPerYear);
  return total.minus(dollars(recorded)).over(run.paysLeftFrom(run.payDate));
}
