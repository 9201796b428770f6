import { t } from "../../../values/translate.ts";
import { RowFault } from "./cells.ts";
import { ticksOfSeconds } from "./clock-times.ts";
import { dayOf, type Punch, type Shift } from "./shifts.ts";

const HOUR = 3600;
/** A second punch within this many seconds is the same one again. */
const REPEAT = 120;
/** Work that starts again within this long is the same shift, even after midnight. */
const LONGEST_BREAK = 2 * HOUR;

/** Where punches do not say in or out, a long gap over midnight is more likely a night at home than a shift. */
function canPair(start: Punch, end: Punch): boolean {
  if (start.direction === "out" || end.direction === "in") return false;
  const isSure = (start.direction !== undefined && end.direction !== undefined) || dayOf(start.at) === dayOf(end.at);
  return end.at - start.at < (isSure ? 20 : 14) * HOUR;
}

/** Pairs one person's punches in order of time. One that has no partner is rejected, never guessed at. */
export function pairPunches(
  punches: readonly Punch[],
  reject: (punch: Punch, fault: RowFault) => void,
): { shifts: Shift[]; repeats: Punch[] } {
  const [inOrder, repeats, shifts]: [Punch[], Punch[], Shift[]] = [[], [], []];
  for (const punch of punches.toSorted((a, b) => a.at - b.at)) {
    const last = inOrder.at(-1);
    (last && punch.at - last.at <= REPEAT && punch.direction === last.direction ? repeats : inOrder).push(punch);
  }
  for (let index = 0; index < inOrder.length; index += 1) {
    const [start, end] = [inOrder[index] as Punch, inOrder[index + 1]];
    if (!end || !canPair(start, end)) {
      reject(start, new RowFault(t("This punch has no partner. Add the missing one, on this day or the day before.")));
      continue;
    }
    index += 1;
    const last = shifts.at(-1);
    const resumes = last && start.at - (last.stretches[0]?.[1] ?? 0) <= LONGEST_BREAK;
    shifts.push({
      rows: [start.row, end.row],
      who: start.who,
      date: resumes ? last.date : dayOf(start.at),
      ticks: ticksOfSeconds(end.at - start.at),
      stretches: [[start.at, end.at]],
      isTimed: true,
      clockOvertime: 0,
    });
  }
  return { shifts, repeats };
}
