import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { filingContact } from "../../records/company/contact.ts";
import * as field from "../../values/fields.ts";
import { listedName } from "../../values/text.ts";
import { boxLabel, readBoxes } from "./boxes.ts";
import { listYears, MANUAL_STEPS, markStep } from "./checklist.ts";
import { addSlip, addSlipSchema, blankSlip, deleteSlip, deleteSlipSchema, saveSlip, saveSlipSchema } from "./edit.ts";
import { slipFindings } from "./filing/checks.ts";
import { exportSlips, exportSlipsSchema, finishSlipFile, markFiled, readSlipFile } from "./filing/files.ts";
import { describeNewYear, newYearSchema, startNewYear } from "./new-year.ts";
import { exportRl1Schema, exportRl1s, markRl1sKeyed } from "./quebec/filing.ts";
import { quebecSetUpSchema, readQuebecSetUp, saveQuebecSetUp } from "./quebec/set-up.ts";
import { restartPayroll, restartSchema } from "./restart.ts";
import { describeYearSetUp, saveYearSetUp, yearSetUpSchema } from "./set-up.ts";
import { boxTotal } from "./slip.ts";
import { createSlips, creationState, readSlip, storedSlips } from "./slips.ts";

const ofYear = z.strictObject({ year: field.year });
const byId = z.strictObject({ id: field.id });
const READ = { privilege: "yearEnd", effect: "read" } as const;
const WRITE = { privilege: "yearEnd", effect: "change-other" } as const;

function listSlips(store: Store, year: number) {
  const boxes = readBoxes();
  const income = [...boxes.values()].flatMap(({ box, takes, within }) =>
    takes === "income" && within.length === 0 ? box : [],
  );
  // A slip that pay no longer gives, and that nobody has touched or filed, is of no interest.
  const slips = storedSlips(store, year)
    .filter(({ status, deleted }) => status !== "deleted" || deleted)
    .map((slip) => {
      const { id, form, employeeId, province, payrollAccount, status, byHand, content } = slip;
      return {
        id,
        form,
        employeeId,
        province,
        payrollAccount,
        status,
        byHand,
        number: content.number,
        name: listedName(content),
        isEdited: slip.edits !== null,
        income: boxTotal([slip], ...income),
        tax: boxTotal([slip], "22", "022", "E"),
        findings: slipFindings(slip, boxes),
      };
    });
  return { creation: creationState(store, year), slips };
}

export const yearEndCommands = {
  "yearEnd.years": command({ input: z.strictObject({}), ...READ, handle: listYears }),
  "yearEnd.quebec": command({ input: ofYear, ...READ, handle: ({ store }, { year }) => readQuebecSetUp(store, year) }),
  "yearEnd.saveQuebec": command({ input: quebecSetUpSchema, ...WRITE, handle: saveQuebecSetUp }),
  "yearEnd.tick": command({
    input: ofYear.extend({ step: field.oneOf(MANUAL_STEPS), done: field.flag(true) }),
    ...WRITE,
    handle: markStep,
  }),
  "yearEnd.boxes": reading("yearEnd", () =>
    [...readBoxes().values()].map((box) => ({ ...box, label: boxLabel(box.box) })),
  ),
  "yearEnd.setUp": command({ input: ofYear, ...READ, handle: ({ store }, { year }) => describeYearSetUp(store, year) }),
  "yearEnd.saveSetUp": command({
    input: yearSetUpSchema,
    ...WRITE,
    handle: (context, input) => describeYearSetUp(context.store, saveYearSetUp(context, input).year),
  }),
  "yearEnd.contact": reading("yearEnd", filingContact.read),
  "yearEnd.saveContact": command({ input: filingContact.schema, ...WRITE, handle: filingContact.save }),
  "yearEnd.newYear": command({ input: ofYear, ...READ, handle: ({ store }, { year }) => describeNewYear(store, year) }),
  "yearEnd.startNewYear": command({
    input: newYearSchema,
    privilege: "yearEnd",
    effect: "change-pay",
    handle: startNewYear,
  }),
  "yearEnd.restart": command({ input: restartSchema, ...WRITE, handle: restartPayroll }),

  "slips.create": command({ input: ofYear, ...WRITE, handle: (context, { year }) => createSlips(context, year) }),
  "slips.list": command({ input: ofYear, ...READ, handle: ({ store }, { year }) => listSlips(store, year) }),
  "slips.get": command({
    input: byId,
    ...READ,
    handle({ store }, { id }) {
      const slip = readSlip(store, id);
      return { ...slip, findings: slipFindings(slip, readBoxes()) };
    },
  }),
  "slips.blank": command({
    input: addSlipSchema.pick({ year: true, form: true, employeeId: true }),
    ...READ,
    handle: ({ store }, input) => blankSlip(store, input),
  }),
  "slips.add": command({ input: addSlipSchema, ...WRITE, handle: addSlip }),
  "slips.save": command({ input: saveSlipSchema, ...WRITE, handle: saveSlip }),
  "slips.delete": command({ input: deleteSlipSchema, ...WRITE, handle: deleteSlip }),
  "slips.export": command({ input: exportSlipsSchema, ...WRITE, handle: exportSlips, finish: finishSlipFile }),
  /** A file that was written before, as it was. */
  "slips.exportAgain": command({
    input: byId,
    ...WRITE,
    handle({ store, record }, { id }) {
      const written = readSlipFile(store, id);
      record({ subject: `${written.details.form} file ${written.details.reference}`, after: { copy: true } });
      return written;
    },
    finish: finishSlipFile,
  }),
  "slips.exportRl1": command({ input: exportRl1Schema, ...WRITE, handle: exportRl1s, finish: finishSlipFile }),
  "slips.markRl1Keyed": command({ input: ofYear, ...WRITE, handle: markRl1sKeyed }),
  "slips.markFiled": command({ input: byId.extend({ filed: field.flag(true) }), ...WRITE, handle: markFiled }),
};
