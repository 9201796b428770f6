import { TICKS_PER_HOUR } from "../../../values/hours.ts";
import { fold } from "../../../values/text.ts";

export const DAY_SECONDS = 86_400;

/** A time of day, as a clock wrote it. */
export interface ClockTime {
  seconds: number;
  /** The date written before it, if any. */
  dateText: string;
  /** It could be morning or afternoon, as 5:00 could. */
  isTwoWays: boolean;
}

/** A Canadian time zone after a time, such as EDT or HAE. The time is already local. */
const LOCAL_ZONE = / (?:[naecmp][sd]?t|h[na][taecrp])$/;

const TIME =
  /^(?:(?<date>.*?\d),?(?:t| +(?:at |a )?))??(?<hour>\d{1,2})(?: ?[:h] ?(?<minute>[0-5]\d)?(?::(?<second>[0-5]\d)(?:\.\d+)?)?)? ?(?:(?<half>[ap])\.? ?(?:m\.?)?)?(?:(?<=:\d\d(?:\.\d+)? ?)(?<zone>z|utc|[+-]\d\d:?\d\d))?$/;

/**
 * Reads 9:00, 9h30, 6:30am, 0900 or a date with such a time, written out or as a spreadsheet's serial number. `isNumber`
 * says that a workbook holds it, where a fraction of a day is a time too. A time in UTC is not read, since it does not
 * say which day it was here.
 */
export function readClockTime(text: string, isNumber = false): ClockTime | undefined {
  if (/^\d{5}\.\d+$/.test(text) || (isNumber && /^0\.\d+$/.test(text))) {
    const [whole = "", fraction] = text.split(".");
    return {
      seconds: Math.round(Number(`0.${fraction}`) * DAY_SECONDS),
      dateText: whole === "0" ? "" : whole,
      isTwoWays: false,
    };
  }
  const spelled = fold(text.slice(0, 80))
    .replace(LOCAL_ZONE, "")
    .replace(/^(\d\d?)([0-5]\d)$/, "$1:$2");
  const { date = "", hour, minute, second = 0, half, zone = "" } = TIME.exec(spelled)?.groups ?? {};
  const isBareAfterDate = date !== "" && minute === undefined && !half && !spelled.endsWith("h");
  if (hour === undefined || isBareAfterDate || /^(z|utc|[+-]00:?00)$/.test(zone)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const seconds = hours * 3600 + Number(minute ?? 0) * 60 + Number(second);
  if (seconds > DAY_SECONDS || (half && Number(hour) > 12)) return undefined;
  return { seconds, dateText: date, isTwoWays: !half && hours >= 1 && hours <= 12 };
}

export const ticksOfSeconds = (seconds: number): number => Math.round((seconds * TICKS_PER_HOUR) / 3600);

/** Reads a break's length as seconds: 30, 30 min, 0:30, 1 h or 1h 15m. A bare number is whole minutes. */
export function readBreak(text: string): number | undefined {
  const plain = fold(text.slice(0, 40));
  const clock = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(plain);
  if (clock) return Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3] ?? 0);
  const [whole, hours = "0", minutes = "0"] =
    /^(?:(\d\d?(?:[.,]\d\d?)?) ?(?:h|hrs?|hours?|heures?))? ?(?:(\d{1,3})(?:[.,]0+)? ?(?:m|mins?|minutes?)?\.?)?$/.exec(
      plain,
    ) ?? [];
  return whole ? Math.round(Number(hours.replace(",", ".")) * 3600) + Number(minutes) * 60 : undefined;
}

/** Whether a punch begins or ends time worked. The start of a break ends it. */
export function readDirection(text: string): "in" | "out" | undefined {
  const words = fold(text.slice(0, 40)).replace(/[^a-z]+/g, " ");
  if (/break|lunch|meal|pause|repas/.test(words))
    return /\b(start|begin|out|debut)\b/.test(words) ? "out" : /\b(end|in|fin|return)\b/.test(words) ? "in" : undefined;
  if (/^(i|e)$|\b((clock|check|punch)?in|start|entree|arrivee|debut)\b/.test(words)) return "in";
  return /^(o|s)$|\b((clock|check|punch)?out|end|sortie|depart|fin)\b/.test(words) ? "out" : undefined;
}
