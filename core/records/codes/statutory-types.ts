import { type EarningType, payTypeOf } from "./pay-types.ts";

// The kinds of pay of the earnings that employment standards call for.

export const earningTypeOf = (id: string): EarningType => payTypeOf(id) as EarningType;

/** Work on a holiday earns vacation pay as holiday pay does, but is time worked on a record of employment. */
export const holidayWorkType = (): EarningType => ({
  ...earningTypeOf("holiday"),
  multiple: "1.5",
  roe: earningTypeOf("wages").roe,
});

/** A sick day that the law requires is paid as wages, which earn vacation pay. */
export const sickDayType = (): EarningType => ({ ...earningTypeOf("paid-leave"), earnsVacation: "wages" });
