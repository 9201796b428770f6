import type { Context } from "../../platform/commands/command.ts";
import { FAULT } from "../../platform/formulas/values.ts";
import { inLanguage } from "../../platform/store/language.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import type { Company } from "../../records/company/company.ts";
import { readCompany } from "../../records/company/company.ts";
import { addressLines } from "../../values/address.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate, laterOf, yearOf } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { vocabularyOf } from "../reports/custom/plan.ts";
import { sourceRecords } from "../reports/custom/records.ts";
import { spanOf } from "../reports/span.ts";
import type { Letter } from "./letter.ts";
import type { Piece } from "./template.ts";
import { conditionOf, piecesOf } from "./template.ts";

/** One employee's letter, filled in. */
export interface FilledLetter {
  employeeId: number;
  date: string;
  address: string[];
  paragraphs: string[];
}

export interface Merged {
  title: string;
  company: Pick<Company, "name" | "address">;
  date: CalendarDate;
  filled: FilledLetter[];
  warnings: string[];
}

const MOST_NAMED = 5;
const named = (names: readonly string[]): string =>
  [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ["…"] : [])].join("; ");

/** Reads every formula of a letter, and so refuses one with a mistake. Figures of pay are those of the latest year with any. */
export function planLetter({ store, today }: Pick<Context, "store" | "today">, letter: Letter) {
  const span = spanOf(store, { year: lastPostedRun(store)?.year ?? yearOf(today) });
  const vocabulary = vocabularyOf(
    store,
    "employees",
    span,
    today,
    span.runs.reduce((day, { payDate }) => laterOf(day, payDate), today),
  );
  return {
    runs: span.runs,
    balancesOf: vocabulary.context.balancesOf,
    isFor: conditionOf(letter.condition, "condition", vocabulary),
    paragraphs: letter.paragraphs.map(({ text, french, condition }, index) => ({
      applies: conditionOf(condition, `paragraphs.${index}.condition`, vocabulary),
      en: piecesOf(text || french, `paragraphs.${index}.text`, vocabulary),
      fr: piecesOf(french || text, `paragraphs.${index}.french`, vocabulary),
    })),
  };
}

/** Fills a letter for some employees, or for all who have not left. */
export function mergeLetter(context: Context, letter: Letter, employeeIds: number[]): Merged {
  const { store, today, progress } = context;
  const plan = planLetter(context, letter);
  const choices = { today, progress, options: {}, employeeIds };
  const [leftOut, blanks] = [[] as string[], [] as string[]];
  const filled: FilledLetter[] = [];
  for (const record of sourceRecords(store, "employees", plan.runs, choices, plan.balancesOf)) {
    const { employee } = record;
    if (employeeIds.length === 0 && employee.status === "terminated") continue;
    const name = listedName(employee);
    const dividesByZero = new Refusal(
      "invalid",
      t("A formula divides by zero for {{name}}. Guard it with IF.", { name }),
    );
    const sound = <Result>(value: Result | typeof FAULT): Result => {
      if (value === FAULT) throw dividesByZero;
      return value;
    };
    if (!sound(plan.isFor(record))) {
      if (employeeIds.length > 0) leftOut.push(name);
      continue;
    }
    const fill = (piece: Piece): string => {
      if (typeof piece === "string") return piece;
      const text = sound(piece.of(record));
      if (!text && /^\w+$/.test(piece.formula)) blanks.push(`${name} (${piece.formula})`);
      return text;
    };
    filled.push(
      inLanguage(employee.language, () => ({
        employeeId: employee.id,
        date: formatDate(today),
        address: [`${employee.givenName} ${employee.surname}`.trim(), ...addressLines(employee.address)],
        paragraphs: plan.paragraphs
          .flatMap((each) => (sound(each.applies(record)) ? each[employee.language].map(fill).join("") : []))
          .filter((text) => text.trim()),
      })),
    );
  }
  if (filled.length === 0)
    throw new Refusal(
      "not-found",
      letter.condition
        ? t("This letter is only for those who meet its condition, and nobody chosen does: {{condition}}", {
            condition: letter.condition,
          })
        : t("There are no records for these choices."),
      "employeeIds",
    );
  return {
    title: letter.name,
    company: readCompany(store),
    date: today,
    filled,
    warnings: [
      ...(leftOut.length > 0
        ? [t("Left out, since they do not meet the letter's condition: {{names}}.", { names: named(leftOut) })]
        : []),
      ...(blanks.length > 0 ? [t("Something is blank in the letters of: {{names}}.", { names: named(blanks) })] : []),
    ],
  };
}
