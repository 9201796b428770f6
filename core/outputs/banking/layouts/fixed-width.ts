import { type CalendarDate, plainDate } from "../../../values/dates.ts";
import { fold } from "../../../values/text.ts";

/** Text in the only characters that every bank takes: capitals, digits, space and hyphen. */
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

/** A name, cut or padded to its width. An identifier or a figure is never cut. */
export const nameField = (name: string, width: number): string => bankText(name).slice(0, width).padEnd(width);
export const textField = (text: string, width: number): string => whole(text, width).padEnd(width);
export const numberField = (value: number | string, width: number): string =>
  whole(String(value), width).padStart(width, "0");

/** A date as `0YYDDD`: the year, then the day of the year. */
export const julianDate = (date: CalendarDate): string =>
  `0${date.slice(2, 4)}${numberField(plainDate(date).dayOfYear, 3)}`;
