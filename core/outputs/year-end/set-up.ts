import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { readSetting, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { employeeGroups } from "../../records/employees/groups.ts";
import * as field from "../../values/fields.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readBoxes } from "./boxes.ts";
import type { Placement } from "./mapping.ts";
import { AS_PAID, ITEM_KINDS, itemsOfYear, NO_BOX, placementsOf } from "./mapping.ts";
import { saveMembers } from "./members.ts";
export const dentalCode = field.oneOf(["1", "2", "3", "4", "5"]);
export const registrationNumber = field
  .matching(/^$|^\d{7}$/, () => t("A registration number has seven digits."))
  .default("");

const pensionPlanSchema = z.strictObject({
  code: field.payCode,
  registration: registrationNumber,
  type: field
    .oneOf([
      "money-purchase",
      "profit-sharing",
      "fixed-annual",
      "fixed-monthly",
      "percent-of-contributions",
      "integrated",
    ])
    .default("money-purchase"),
  /** How a part year is measured: by months employed, by hours, or not at all. */
  method: field.oneOf(["monthly", "factor", "hourly", "none"]).default("monthly"),
  /** The hours of a full year. */
  factor: field.orNull(field.decimal("1", "8784")),
  amount: field.orNull(field.positiveAmount),
  percent: field.orNull(field.percent),
  /** The percent above the YMPE. Null is the same as below it. */
  percentAbove: field.orNull(field.percent),
});
export type RegisteredPlan = z.output<typeof pensionPlanSchema>;

export const yearSetUpSchema = z.strictObject({
  year: field.year,
  placements: field.list(
    z.strictObject({
      kind: field.oneOf(ITEM_KINDS),
      code: field.payCode,
      box: z.string().max(4),
      quebecBox: z.string().max(4),
    }),
    4000,
  ),
  plans: field.list(pensionPlanSchema),
  dentalCode: field.orNull(dentalCode),
  /** Dental codes by group. The first group that an employee is in gives their code. */
  dentalGroups: field.list(z.strictObject({ groupId: z.int({ error: () => t("Choose a group.") }), dentalCode })),
  version: z.int().default(0),
});
export type YearSetUp = z.output<typeof yearSetUpSchema>;

const settingOf = (year: number): string => `yearEnd ${year}`;

/**
 * A year's set-up. Each year has its own, copied from the year before, so that a later change never moves a filed slip.
 */
export function readYearSetUp(store: Store, year: number): YearSetUp {
  const latest = store.get<{ name: string }>(
    "SELECT name FROM settings WHERE name GLOB 'yearEnd *' AND name <= ? ORDER BY name DESC",
    settingOf(year),
  );
  const saved = latest && readSetting(store, latest.name, yearSetUpSchema);
  if (!saved) return yearSetUpSchema.parse({ year });
  return saved.year === year ? saved : { ...saved, year, version: 0 };
}

function planProblems(
  { code, type, method, factor, amount, percent }: RegisteredPlan,
  codes: Codes,
  at: string,
): Problem[] {
  const blank = t("Fill this in.");
  const isFixed = type === "fixed-annual" || type === "fixed-monthly";
  return [
    ...problemIf(
      !codes.deductions.some((each) => each.code === code),
      `${at}.code`,
      t("There is no such code as {{code}}.", { code }),
    ),
    ...problemIf(isFixed && amount === null, `${at}.amount`, blank),
    ...problemIf(
      (type === "integrated" || type === "percent-of-contributions") && percent === null,
      `${at}.percent`,
      blank,
    ),
    ...problemIf(
      (isFixed || type === "integrated") && (method === "factor" || method === "hourly") && factor === null,
      `${at}.factor`,
      blank,
    ),
  ];
}

export function saveYearSetUp({ store, record }: Context, input: YearSetUp): YearSetUp {
  const codes = readCodes(store);
  const [usual, boxes, groups] = [
    placementsOf(itemsOfYear(store, input.year, [])),
    readBoxes(),
    employeeGroups.list(store),
  ];
  const usualFor = ({ kind, code }: Placement) => usual.find((item) => item.kind === kind && item.code === code);
  const twice = (code: string): string => t("{{code}} is listed twice. Remove one.", { code });
  refuseProblems([
    ...input.placements.flatMap((placement, index) => [
      ...problemIf(
        !usualFor(placement),
        `placements.${index}.code`,
        t("There is no such code as {{code}}.", { code: placement.code }),
      ),
      ...(["box", "quebecBox"] as const).flatMap((key) => {
        const box = boxes.get(placement[key]);
        const fits =
          box?.takes === (placement.kind === "deduction" ? "deduction" : "income") &&
          (box.form === "RL-1") === (key === "quebecBox");
        return problemIf(
          !fits && placement[key] !== NO_BOX && placement[key] !== AS_PAID,
          `placements.${index}.${key}`,
          t("{{code}} cannot go in that box. Choose another.", { code: placement.code }),
        );
      }),
    ]),
    ...repeats(
      input.placements.map(({ kind, code }) => `${kind} ${code}`),
      (index) => `placements.${index}.code`,
      twice,
    ),
    ...repeats(
      input.plans.map(({ code }) => code),
      (index) => `plans.${index}.code`,
      twice,
    ),
    ...input.plans.flatMap((plan, index) => planProblems(plan, codes, `plans.${index}`)),
    ...input.dentalGroups.flatMap(({ groupId }, index) =>
      problemIf(!groups.some(({ id }) => id === groupId), `dentalGroups.${index}.groupId`, t("Choose a group.")),
    ),
  ]);
  // The usual boxes are not kept, so that they go on following how each code is taxed.
  const placements = input.placements
    .map((each) => {
      const unlessUsual = (key: "box" | "quebecBox"): string =>
        each[key] === usualFor(each)?.[key] ? AS_PAID : each[key];
      return { ...each, box: unlessUsual("box"), quebecBox: unlessUsual("quebecBox") };
    })
    .filter(({ box, quebecBox }) => box !== AS_PAID || quebecBox !== AS_PAID);
  const [before, shown] = [readYearSetUp(store, input.year), describeYearSetUp(store, input.year)];
  const changed = { ...input, placements };
  writeSetting(store, settingOf(input.year), changed);
  const isSame = (key: keyof YearSetUp, other: YearSetUp): boolean => isDeepStrictEqual(shown[key], other[key]);
  const isAboutBoxes =
    !isSame("placements", describeYearSetUp(store, input.year)) &&
    isSame("dentalGroups", input) &&
    isSame("plans", input);
  if (!isAboutBoxes)
    saveMembers(
      store,
      input.year,
      input.dentalGroups.map(({ groupId }) => groupId),
      input.plans.map(({ code }) => code),
    );
  const after = readYearSetUp(store, input.year);
  record({ subject: `year-end set-up ${input.year}`, before, after });
  return after;
}

/** The set-up with a placement for every item, as a form wants it. */
export function describeYearSetUp(store: Store, year: number): YearSetUp {
  const setUp = readYearSetUp(store, year);
  return { ...setUp, placements: placementsOf(itemsOfYear(store, year, setUp.placements)) };
}
