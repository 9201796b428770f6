import { z } from "zod";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import { timeOffPolicy } from "../../records/standards/time-off-policy.ts";
import * as field from "../../values/fields.ts";
import { refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { acceptAll, acceptAllSchema, answerProposal, answerSchema } from "./answer.ts";
import { departureSchema, leavingMinimums, saveDeparture } from "./leaving.ts";
import { listProposals } from "./list.ts";
import { comingIncreases, raiseToMinimum } from "./minimum-wage.ts";
import { listTimeOff, recordTimeOff, removalSchema, removeTimeOff, timeOffSchema } from "./time-off.ts";

const READ = { privilege: "runs.calculate", effect: "read" } as const;
const CHANGE = { privilege: "runs.calculate", effect: "change-pay" } as const;

function savePolicy(context: Context, policy: z.output<typeof timeOffPolicy.schema>) {
  refuseProblems(
    repeats(
      policy.holidays.map(({ date }) => date),
      (index) => `holidays.${index}.date`,
      (date) => t("{{code}} is listed twice. Remove one.", { code: date }),
    ),
  );
  return timeOffPolicy.save(context, policy);
}

export const proposalCommands = {
  /** What the law adds to the open regular run, or else to the next normal one, with where each proposal stands. */
  "proposals.list": command({
    input: z.strictObject({ employeeId: field.orNull(field.id), explain: field.flag() }),
    ...READ,
    handle: listProposals,
  }),
  "proposals.answer": command({ input: answerSchema, ...CHANGE, handle: answerProposal }),
  "proposals.acceptAll": command({ input: acceptAllSchema, ...CHANGE, handle: acceptAll }),

  "timeOff.list": reading("runs.calculate", listTimeOff),
  "timeOff.record": command({ input: timeOffSchema, ...CHANGE, warns: true, handle: recordTimeOff }),
  "timeOff.remove": command({ input: removalSchema, ...CHANGE, handle: removeTimeOff }),
  "timeOff.policy": reading("company.view", timeOffPolicy.read),
  "timeOff.savePolicy": command({
    input: timeOffPolicy.schema,
    ...CHANGE,
    privilege: "company.change",
    handle: savePolicy,
  }),

  "leaving.minimums": command({
    input: z.strictObject({ employeeId: field.id }),
    ...READ,
    handle: (context, { employeeId }) => leavingMinimums(context, employeeId),
  }),
  "leaving.saveReason": command({ input: departureSchema, ...CHANGE, handle: saveDeparture }),

  "minimumWage.coming": command({
    input: z.strictObject({}),
    privilege: "rates.view",
    effect: "read",
    handle: comingIncreases,
  }),
  "minimumWage.raise": command({
    input: z.strictObject({ key: z.string().max(40) }),
    ...CHANGE,
    privilege: "employees.change",
    handle(context, { key }) {
      context.require("rates.view");
      return raiseToMinimum(context, key);
    },
  }),
};
