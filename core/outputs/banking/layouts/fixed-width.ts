import { type CalendarDate, plainDate } from "../../../values/dates.ts";
import { fold } from "../../../values/text.ts";

/** The narrowest set of characters that any bank is known to ask for: capitals, digits, space and hyphen. */
export const bankText = (text: string): string =>
  fold(text)
    .toUpperCase()
    .replace(/['.]/g, "")
    .replace(/[^A-Z0-9-]+/g, " ")
    .trim();

function whole(text: string, width: number): string {
  if (text.length > width)
    throw new RangeError(`A value of ${text.length} characters does not fit a field of ${width}`);
  return text;
}

/** A name is cut to fit. An identifier or a figure never is. */
export const nameField = (name: string, width: number): string => bankText(name).slice(0, width).padEnd(width);
export const textField = (text: string, width: number): string => whole(text, width).padEnd(width);
export const numberField = (value: number | string, width: number): string =>
  whole(String(value), width).padStart(width, "0");

/** `0YYDDD`. */
export const julianDate = (date: CalendarDate): string =>
  `0${date.slice(2, 4)}${numberField(plainDate(date).dayOfYear, 3)}`;
