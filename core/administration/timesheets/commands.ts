import { z } from "zod";
import { findRules, jurisdictionName } from "../../calculation/standards/law.ts";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import { readCompany } from "../../records/company/company.ts";
import { readGoverningLaw } from "../../records/standards/governing.ts";
import { type CompanyStandards, companyStandards, employeeStandardsSchema } from "../../records/standards/terms.ts";
import { timeBanks } from "../../records/timesheets/settings.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { t } from "../../values/translate.ts";
import { updateLines } from "../set-up/time-sheet-codes.ts";
import { keepValue, revalueTimeBanks, valuationSchema, valueTimeBanks } from "./banks.ts";
import { explainTime, spanSchema, timeGrid, timeGridSchema } from "./grid.ts";
import { payAgain, setTimeCells, timeCellsSchema } from "./set-cells.ts";
import { decideShortDays, listShortDays, shortDaySchema } from "./short-days.ts";

const READ = { privilege: "hours.key", effect: "read" } as const;
const KEY = { privilege: "hours.key", effect: "change-pay" } as const;
const SET_UP = { privilege: "company.change", effect: "change-pay" } as const;
const employeeSpan = spanSchema.extend({ employeeId: field.id });

/** Saves the company's terms, and warns of those that its law does not allow. */
function saveStandards(context: Context, input: CompanyStandards): CompanyStandards {
  const { store, today, warn } = context;
  const saved = companyStandards.save(context, input);
  const anyone = { province: readCompany(store).province, moves: [], standards: employeeStandardsSchema.parse({}) };
  const { law } = readGoverningLaw(store)(anyone, today) ?? {};
  const rules = law && findRules(law, "overtime", today);
  const values = { place: law ? jurisdictionName(law.jurisdiction) : "" };
  const isWorse = (own: string | null, legal: number | null): boolean =>
    own !== null && legal !== null && toTicks(own) > legal;
  const messages = rules
    ? [
        rules.weekStartsSunday &&
          (saved.weekStarts ?? "sunday") !== "sunday" &&
          t("{{place}}: the work week always starts on Sunday, so that is used.", values),
        saved.banksOvertime && !rules.banking && t("{{place}}: overtime cannot be banked, so it is paid.", values),
        (isWorse(saved.overtimeAfterDay, rules.daily) ||
          isWorse(saved.overtimeAfterWeek, rules.weekly) ||
          isWorse(saved.doubleTimeAfterDay, rules.doubleAfter)) &&
          t("{{place}}: the law's overtime starts sooner than this, so the law's is used.", values),
      ]
    : [];
  for (const message of messages) if (message) warn({ kind: "below-standards", message });
  updateLines(context);
  return saved;
}

export const timesheetCommands = {
  "company.standards": reading("company.view", companyStandards.read),
  "company.saveStandards": command({ input: companyStandards.schema, ...SET_UP, warns: true, handle: saveStandards }),

  "timesheets.grid": command({ input: timeGridSchema, ...READ, handle: timeGrid }),
  "timesheets.explain": command({ input: employeeSpan, ...READ, handle: explainTime }),
  "timesheets.setCells": command({
    input: timeCellsSchema,
    ...KEY,
    warns: true,
    affectedEmployees: ({ cells }) => cells.map(({ employeeId }) => employeeId),
    handle: setTimeCells,
  }),
  "timesheets.payAgain": command({
    input: employeeSpan,
    ...KEY,
    affectedEmployees: ({ employeeId }) => [employeeId],
    handle: payAgain,
  }),
  "timesheets.shortDays": command({ input: z.strictObject({}), ...READ, handle: (context) => listShortDays(context) }),
  "timesheets.decideShortDays": command({
    input: shortDaySchema,
    ...KEY,
    affectedEmployees: ({ employeeId }, store) =>
      employeeId ? [employeeId] : store.column("SELECT id FROM employees"),
    handle: decideShortDays,
  }),

  "timeBanks.list": reading("company.view", (store) => timeBanks.read(store).banks),
  "timeBanks.keepValue": command({ input: z.strictObject({ code: field.payCode }), ...SET_UP, handle: keepValue }),
  "timeBanks.values": command({
    input: valuationSchema,
    privilege: "totals.adjust",
    effect: "read",
    handle: ({ store, today }, { date = today }) => valueTimeBanks(store, date),
  }),
  "timeBanks.revalue": command({
    input: valuationSchema,
    privilege: "totals.adjust",
    effect: "change-pay",
    handle: revalueTimeBanks,
  }),
};
