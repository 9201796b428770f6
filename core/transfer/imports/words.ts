import { fold } from "../../values/text.ts";

// The words by which a cell is known for a total, a day or a rule, in English and French.

const TOTAL = /^((grand|sub|sous)?tota(l|ls|ux|le|les)(hours|hrs)?|sum|somme|cumul|cumulatif|σ|∑)$/;
/** These mean a total, or a figure like one, only by themselves: “Tot room” is a place. */
const TOTAL_ALONE = /^(tot|ttl|subtot|ytd|average|avg|moyenne)$/;
const MAY_SAY_TOTAL = /tot|ttl|sum|somme|cumul|σ|∑|ytd|average|avg|moyenne/i;
const BESIDE_TOTAL = new Set(
  `grand sub sous s ss report running net gross general generale partiel employee employe emp staff department dept
  departement service day daily jour journee quotidien week weekly wk semaine sem hebdo hebdomadaire period periode pay
  paie month monthly mois mensuel hours hrs h heures worked travaillees paid amount montant earnings gains deductions
  retenues all of the this to date de du des la le l d par page`.split(/\s+/),
);

/** `plain` says nothing but total, as “Week 2 total” does. A `phrase` may be a name, such as “Total Rewards”. */
export type TotalLabel = "plain" | "phrase";

export function totalLabelOf(cell: string): TotalLabel | undefined {
  if (!MAY_SAY_TOTAL.test(cell)) return undefined;
  const words: string[] = fold(cell.slice(0, 200)).match(/[\p{L}∑]+/gu) ?? [];
  const isTotal = (word: string): boolean => TOTAL.test(word) || TOTAL_ALONE.test(word);
  // “8 hours total” is a note.
  const isPlain =
    (words.some(isTotal) && words.every((word) => isTotal(word) || BESIDE_TOTAL.has(word)) && !/\d ?h/i.test(cell)) ||
    /^(grand |sub ?|sous ?)?tota\w+ (for|pour) /.test(words.join(" "));
  return isPlain ? "plain" : words.some((word) => TOTAL.test(word)) ? "phrase" : undefined;
}

const WEEKDAY =
  /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?$|^(lun|mar|mer(cre)?|jeu|ven(dre)?|sam(e)?)(di)?\.?$|^dim(anche)?\.?$/;

export const isWeekday = (cell: string): boolean => WEEKDAY.test(fold(cell));

/** A weekday, a date or a time of day, however it is written. */
export const isDayOrTime = (cell: string): boolean =>
  isWeekday(cell.split(/[ ,]/)[0] ?? "") || /\d[-/]\d+[-/]\d|^\d\d?[:h]\d\d|\p{L}.* \d{4}$/u.test(cell);

export const isDayHeader = (header: string): boolean =>
  /\b(day|weekday|date|week|shift|period|jour|journee|semaine|quart|periode)\b/.test(fold(header));

/** Blank, or nothing but dashes, stars and the like. */
export const isRuleOrBlank = (cell: string | undefined): boolean => !cell || /^[-_=*~.+:|\s–—─-╿]+$/.test(cell);
