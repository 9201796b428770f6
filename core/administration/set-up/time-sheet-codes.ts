import type { z } from "zod";
import { CUSTOM } from "../../calculation/gross-to-net/codes.ts";
import { isVacationPay, vacationKindOf } from "../../calculation/gross-to-net/kind-of-pay.ts";
import type { Context } from "../../platform/commands/command.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { partsMissingLater, writeTimesheetLines } from "../../processing/timesheets/lines.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import type { EarningType } from "../../records/codes/pay-types.ts";
import { codeSchema, type StoredCode } from "../../records/codes/schema.ts";
import { earningTypeOf, holidayWorkType } from "../../records/codes/statutory-types.ts";
import { earningTreatment } from "../../records/codes/typed.ts";
import { PART_FACTORS, readPartFinder, usualWorkOf } from "../../records/timesheets/earnings.ts";
import { type Part, partCodes, timeBanks } from "../../records/timesheets/settings.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { earnsVacationHere } from "./add-typed-code.ts";
import { saveCode } from "./save-code.ts";

// The earnings and accumulators that time sheets add the first time that they need them.

type Earning = Extract<StoredCode, { kind: "earning" }>;
type Accumulator = Extract<StoredCode, { kind: "accumulator" }>;

const LONGEST_CODE = 20;
const LONGEST_NAME = 40;

const partNames = (): Record<Exclude<Part, "banked">, [code: string, name: string]> => ({
  overtime: ["OT", t("Overtime")],
  double: ["DOUBLE", t("Double time")],
  holiday: ["STATWORK", t("Holiday worked")],
  holidayDouble: ["STATDOUBLE", t("Holiday worked, double time")],
  callIn: ["CALLIN", t("Call-in minimum")],
});

/** Whoever may key time may cause these codes, since the law and not they decides what is in them. */
const onBehalf = (context: Context): Context => ({ ...context, require: () => {}, warn: () => {} });

/** Adds a code, with a number after it if the wanted one is taken. */
function addCode(context: Context, draft: z.input<typeof codeSchema>): string {
  const taken = new Set(listCodes(context.store).map(({ code }) => code));
  const stem = draft.code.slice(0, LONGEST_CODE - 2);
  let code = stem;
  for (let count = 2; taken.has(code); count += 1) code = `${stem}${count}`;
  const name = draft.name.slice(0, LONGEST_NAME);
  return saveCode(
    onBehalf(context),
    codeSchema.parse({ ...draft, code, name, frenchName: "", retired: false, version: 0 }),
  ).code;
}

const PART_TYPES: Record<Exclude<Part, "banked">, () => EarningType> = {
  overtime: () => earningTypeOf("overtime"),
  double: () => earningTypeOf("overtime"),
  holiday: holidayWorkType,
  holidayDouble: holidayWorkType,
  callIn: () => earningTypeOf("call-in"),
};

/**
 * Adds an earning of a kind, which bears the same deductions as its model. It earns vacation pay if the law says so, or
 * if its model is the same sort of pay and does.
 */
function addEarning(context: Context, model: Earning, type: EarningType, changes: Partial<Earning>): string {
  const code = addCode(context, { ...model, ...earningTreatment(type), subjectTo: model.subjectTo, ...changes });
  const isLikeModel = vacationKindOf(model) === type.earnsVacation;
  for (const other of listCodes(context.store)) {
    if (other.kind === "earning" || other.earnings.length === 0) continue;
    const hasModel = other.earnings.includes(model.code);
    const counts =
      other.kind === "accumulator" && isVacationPay(other)
        ? (hasModel && isLikeModel) || earnsVacationHere(context, type.earnsVacation)
        : hasModel;
    if (counts) saveCode(onBehalf(context), { ...other, earnings: [...other.earnings, code] });
  }
  return code;
}

const earningNamed = ({ store }: Context, code: string | undefined): Earning | undefined =>
  listCodes(store).find((each): each is Earning => each.kind === "earning" && each.code === code);

function regularEarning(context: Context): Earning {
  const regular = earningNamed(context, usualWorkOf(readCodes(context.store), { earnings: [] })?.code);
  if (!regular) throw new Refusal("invalid", t("There is no hourly earning for time worked. Add one under Company."));
  return regular;
}

/** Adds the accumulator that holds the value of a bank's hours. */
export function addValueAccumulator(context: Context, hours: string): string {
  const all = listCodes(context.store).filter((each): each is Accumulator => each.kind === "accumulator");
  const time = all.find(({ code }) => code === hours);
  if (time?.unit !== "hours") throw new Refusal("invalid", t("Choose a balance that is kept in hours."), "code");
  return addCode(context, {
    kind: "accumulator",
    code: `${hours.slice(0, LONGEST_CODE - 8)}-VALUE`,
    name: t("{{name}}, value", { name: time.name }),
    method: 5,
    baseEarning: time.baseEarning ?? regularEarning(context).code,
    liabilityAccount: time.liabilityAccount,
    expenseAccount: time.expenseAccount,
  });
}

function addOvertimeBank(context: Context): void {
  const regular = regularEarning(context);
  const { accumulators, deductions } = readCodes(context.store);
  const held = [...accumulators, ...deductions.filter(({ advance }) => !advance)][0];
  if (!held)
    throw new Refusal("invalid", t("A time bank needs a liability account. Add a balance under Company first."));
  const hours = addCode(context, {
    kind: "accumulator",
    code: "TIMEBANK",
    name: t("Banked time"),
    method: 5,
    unit: "hours",
    baseEarning: regular.code,
    liabilityAccount: held.liabilityAccount,
    expenseAccount: regular.expenseAccount,
  });
  const rateRule = { kind: "multiple", factor: "1", of: regular.code } as const;
  const value = addValueAccumulator(context, hours);
  // No kind of pay fits hours that are not paid.
  const filledBy = addCode(context, {
    ...{ ...regular, code: "BANKED", name: t("Hours banked"), rateRule },
    ...{ payType: CUSTOM, insurableHours: false, earnsVacation: "other" },
  });
  const drawing = { rateRule, paidFrom: hours };
  // A whole balance is paid as the first earning that draws on it.
  addEarning(context, regular, earningTypeOf("banked-overtime-paid"), {
    ...drawing,
    code: "BANKOUT",
    name: t("Banked time paid out"),
  });
  addEarning(context, regular, earningTypeOf("banked-overtime-taken"), {
    ...drawing,
    code: "BANKOFF",
    name: t("Banked time taken"),
  });
  const saved = timeBanks.read(context.store);
  const others = saved.banks.map((bank) => ({ ...bank, filledBy: null }));
  timeBanks.save(context, { ...saved, banks: [...others, { hours, value, filledBy }] });
}

function addPart(context: Context, base: string, part: Exclude<Part, "banked">): void {
  const { store } = context;
  const partCode = readPartFinder(store, readCodes(store));
  const [regular, work] = [regularEarning(context), earningNamed(context, base) as Earning];
  const overtime = part === "callIn" ? undefined : earningNamed(context, partCode(regular.code, "overtime")?.code);
  const [stem, title] = partNames()[part];
  const code = addEarning(context, overtime ?? work, PART_TYPES[part](), {
    code: base === regular.code ? stem : `${stem}-${base}`,
    name: base === regular.code ? title : t("{{name}}: {{part}}", { name: work.name, part: title }),
    rateRule: { kind: "multiple", factor: PART_FACTORS[part], of: base },
    territory: work.territory,
    ...(base !== regular.code && { expenseAccount: work.expenseAccount }),
    // The top-up is for time that was not worked.
    ...(part === "callIn" && { insurableHours: false }),
  });
  const saved = partCodes.read(store);
  const others = saved.codes.filter((each) => each.base !== base || each.part !== part);
  partCodes.save(context, { ...saved, codes: [...others, { base, part, code }] });
}

/** Brings the next run's lines up to date with the time sheets, adding any earning that it or a later run needs. */
export function updateLines(context: Context, employeeIds: readonly number[] | null = null): void {
  const { store } = context;
  const run = nextRun(store);
  const found = [...writeTimesheetLines(store, run, employeeIds), ...partsMissingLater(store, run, employeeIds)];
  const missing = [...new Map(found.map((each) => [`${each.base} ${each.part}`, each])).values()];
  for (const { base, part } of missing) if (part !== "banked") addPart(context, base, part);
  if (missing.some(({ part }) => part === "banked")) addOvertimeBank(context);
  if (missing.length > 0) writeTimesheetLines(store, nextRun(store));
}
