import { formatDate } from "../../values/dates.ts";
import { formatRate, withDecimalMark } from "../../values/numbers.ts";
import type { Span } from "./calendar.ts";

/** A span's dates, for a sentence with `{{first}}` and `{{last}}`. */
export const shownSpan = ({ first, last }: Span): { first: string; last: string } => ({
  first: formatDate(first),
  last: formatDate(last),
});

export const shownRate = (rate: string): string => withDecimalMark(formatRate(rate));
