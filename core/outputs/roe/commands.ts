import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { listedName } from "../../values/text.ts";
import { serialNumber } from "./blocks.ts";
import {
  endsEmployment,
  otherMoneyNames,
  periodTypeNames,
  reasonNames,
  recallNames,
  specialPaymentNames,
  vacationNames,
} from "./codes.ts";
import {
  acceptAsIssued,
  deleteRoe,
  newRoeSchema,
  recordSerial,
  saveRoe,
  saveRoeSchema,
  startRoe,
  waiveRoe,
} from "./drafts.ts";
import { listRoes } from "./due.ts";
import { exportRoes, exportRoesSchema, finishRoeFile, issueRoes, issueRoesSchema } from "./issue.ts";
import { describeLeaving, finalPaySchema, leavingSchema, prepareFinalPay, recordLeaving } from "./leaving.ts";
import type { Roe, RoeRow } from "./records.ts";
import { describeRoe, readRoeRow, refill } from "./records.ts";
import type { RoeTerms } from "./set-up.ts";
import { describeRoeSetUp, readRoeTerms, roeSetUp, saveRoeSetUp } from "./set-up.ts";

const byId = z.strictObject({ id: field.id });
const ofEmployee = z.strictObject({ employeeId: field.id });
const READ = { privilege: "yearEnd", effect: "read" } as const;
const WRITE = { privilege: "yearEnd", effect: "change-other" } as const;

/** A change to one record, which answers with the record as it then stands. */
const changing =
  <Input>(change: (context: Context, terms: RoeTerms, input: Input) => RoeRow) =>
  (context: Context, input: Input): Roe => {
    const terms = readRoeTerms(context.store);
    return describeRoe(context, terms, change(context, terms, input));
  };

export const roeCommands = {
  "roe.codes": reading("company.view", () => ({
    reasons: reasonNames(),
    leavingReasons: Object.keys(reasonNames()).filter(endsEmployment),
    periodTypes: periodTypeNames(),
    recalls: recallNames(),
    vacation: vacationNames(),
    otherMonies: otherMoneyNames(),
    specialPayments: specialPaymentNames(),
  })),
  "roe.setUp": reading("company.view", describeRoeSetUp),
  "roe.saveSetUp": command({
    input: roeSetUp.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: saveRoeSetUp,
  }),
  "roe.list": command({ input: z.strictObject({}), ...READ, handle: listRoes }),
  "roe.get": command({
    input: byId,
    ...READ,
    handle: (context, { id }) => describeRoe(context, readRoeTerms(context.store), readRoeRow(context.store, id)),
  }),
  /** What the window has someone confirm before these drafts are issued. */
  "roe.toConfirm": command({
    input: exportRoesSchema,
    ...READ,
    handle({ store }, { ids }) {
      const terms = readRoeTerms(store);
      return ids.map((id) => {
        const row = readRoeRow(store, id);
        const { blocks, lacksHistory } = refill(store, terms, row);
        const { reason, lastDay } = row;
        return { name: listedName(blocks), reason: `${reason} ${reasonNames()[reason]}`, lastDay, lacksHistory };
      });
    },
  }),
  "roe.start": command({ input: newRoeSchema, ...WRITE, handle: changing(startRoe) }),
  "roe.startMany": command({
    input: issueRoesSchema.pick({ employeeIds: true, reason: true, lastDay: true }),
    ...WRITE,
    handle(context, { employeeIds, ...input }) {
      const terms = readRoeTerms(context.store);
      return employeeIds.map((employeeId) => startRoe(context, terms, { employeeId, ...input }).id);
    },
  }),
  "roe.save": command({ input: saveRoeSchema, ...WRITE, handle: changing(saveRoe) }),
  "roe.delete": command({ input: byId, ...WRITE, handle: (context, { id }) => deleteRoe(context, id) }),
  /** Notes that no record is due, because it was issued elsewhere or is not needed. */
  "roe.waive": command({
    input: ofEmployee,
    ...WRITE,
    handle: (context, { employeeId }) => waiveRoe(context, readRoeTerms(context.store), employeeId).id,
  }),
  "roe.recordSerial": command({
    input: byId.extend({ serial: serialNumber }),
    ...WRITE,
    handle: (context, input) => recordSerial(context, input).serial,
  }),
  "roe.accept": command({
    input: byId,
    ...WRITE,
    handle: (context, { id }) => acceptAsIssued(context, readRoeTerms(context.store), id).id,
  }),
  "roe.export": command({
    input: exportRoesSchema,
    ...WRITE,
    handle: (context, { ids }) => exportRoes(context, readRoeTerms(context.store), ids),
    finish: finishRoeFile,
  }),
  "roe.issue": command({
    input: issueRoesSchema,
    ...WRITE,
    handle: (context, input) => issueRoes(context, readRoeTerms(context.store), input),
    finish: finishRoeFile,
  }),

  "leaving.get": command({
    input: ofEmployee,
    ...READ,
    handle: ({ store }, { employeeId }) => describeLeaving(store, employeeId),
  }),
  "leaving.record": command({
    input: leavingSchema,
    ...WRITE,
    effect: "change-pay",
    warns: true,
    handle: recordLeaving,
  }),
  "leaving.prepareFinalPay": command({
    input: finalPaySchema,
    privilege: "runs.calculate",
    effect: "change-pay",
    handle: prepareFinalPay,
  }),
};
