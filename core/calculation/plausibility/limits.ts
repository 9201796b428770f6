/**
 * Beyond these a figure is more likely a slip than the truth. They are our own judgement, not law, so passing one only
 * ever draws a warning. Amounts are cents.
 */
export const LIKELY = {
  leastYearlySalary: 600_000,
  /** For a salary given by the pay, where a year's figure in the wrong box is the usual slip. */
  mostSalaryByThePay: 40_000_000,
  mostYearlySalary: 150_000_000,
  leastHourlyRate: 5,
  mostHourlyRate: 400,
  /** A new rate as a multiple, or a fraction, of the old one. */
  mostRateChange: 3,
  /** On every day of a period, weekends included. */
  mostHoursADay: 14,
  mostDeductionPercent: 60,
  mostAccrualPercent: 25,
  mostTaxPercent: 60,
  leastClaim: 100_000,
  mostClaim: 10_000_000,
  mostMultiple: 3,
  mostCompensationRate: 25,
  mostDaysAhead: 366,
} as const;
