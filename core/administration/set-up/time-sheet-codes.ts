import type { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { partsMissingLater, writeTimesheetLines } from "../../processing/timesheets/lines.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import { codeSchema, type StoredCode } from "../../records/codes/schema.ts";
import { PART_FACTORS, readPartFinder, usualWorkOf } from "../../records/timesheets/earnings.ts";
import { type Part, partCodes, timeBanks } from "../../records/timesheets/settings.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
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

/** Adds an earning that counts toward the same vacation pay and deductions as its model. */
function addEarning(context: Context, model: Earning, changes: Partial<Earning>, isCounted = true): string {
  const code = addCode(context, { ...model, ...changes });
  for (const other of isCounted ? listCodes(context.store) : [])
    if (other.kind !== "earning" && other.earnings.includes(model.code))
      saveCode(onBehalf(context), { ...other, earnings: [...other.earnings, code] });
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
  if (time?.unit !== "hours") throw new Refusal("invalid", t("Choose an accumulator that is kept in hours."), "code");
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
    throw new Refusal("invalid", t("A time bank needs a liability account. Add an accumulator under Company first."));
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
  const unpaid = { rateRule, insurableHours: false };
  const filledBy = addEarning(context, regular, { ...unpaid, code: "BANKED", name: t("Hours banked") }, false);
  // A whole balance is paid as the first earning that draws on it.
  addEarning(context, regular, {
    rateRule,
    code: "BANKOUT",
    name: t("Banked time paid out"),
    paidFrom: hours,
    periodic: false,
  });
  addEarning(context, regular, { rateRule, code: "BANKOFF", name: t("Banked time taken"), paidFrom: hours });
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
  const code = addEarning(context, overtime ?? work, {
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
