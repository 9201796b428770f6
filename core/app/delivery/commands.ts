import { z } from "zod";
import { creditTotalOf } from "../../outputs/banking/credits.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command, outputFile, reading } from "../../platform/commands/command.ts";
import { MailFailure } from "../../platform/mail/message.ts";
import { serverUrl } from "../../platform/mail/server.ts";
import { lastPostedRun, postedRun, runName } from "../../processing/payments/run.ts";
import { SEND_OUT_STEPS } from "../../processing/payments/send-out-steps.ts";
import { readCompany } from "../../records/company/company.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { chequesWaiting, markStep, STEP_PRIVILEGES, stepsOf, unfinishedRuns, uploadBy } from "./checklist.ts";
import { letterMailing } from "./letter-mailing.ts";
import { mailAddress, mailSetUp, routeFields, routeOf, saveMailSetUp } from "./mail-set-up.ts";
import type { Mailing } from "./mailing.ts";
import { logCopy, recipientsOf } from "./mailing.ts";
import { prepareMailing } from "./send.ts";
import { setSlipConsent, slipMailing } from "./slip-mailing.ts";
import { stubMailing } from "./stub-mailing.ts";
import { messageWriter } from "./write-message.ts";

const ofRun = z.strictObject({ run: runName.optional() });
/** The stubs of a run or the T4s of a year: those of the last run posted, unless one is given. */
const ofMailing = ofRun.extend({
  document: field.oneOf(["stubs", "t4", "letter"]),
  year: field.year.optional(),
  /** For a letter: its name, and whom it is for if not everyone. */
  letter: field.optionalText(60),
  addressees: field.list(field.id, 20_000),
});
const ofSome = ofMailing.extend({ employeeIds: z.array(field.id).min(1).max(20_000) });
const VIEW = { privilege: "pay.view", effect: "read" } as const;

function mailingOf(context: Context, { document, run, year, letter, addressees }: z.output<typeof ofMailing>): Mailing {
  const { store, today, require } = context;
  require("pay.view");
  if (document === "letter") {
    require("reports.define");
    return letterMailing(context, letter, addressees);
  }
  if (document === "stubs" && year !== undefined)
    throw new Refusal("invalid", t("Stubs go by run, not by year."), "year");
  if (document === "stubs") return stubMailing(store, postedRun(store, run));
  if (run) throw new Refusal("invalid", t("T4s go by year, not by run."), "run");
  require("yearEnd");
  return slipMailing(store, year ?? lastPostedRun(store)?.year ?? yearOf(today));
}

export const deliveryCommands = {
  "sendOut.checklist": command({
    input: ofRun,
    ...VIEW,
    handle(context, input) {
      const { store } = context;
      const run = postedRun(store, input.run);
      const cheques = chequesWaiting(store, run);
      return {
        run: run.name,
        steps: stepsOf(context, run),
        deposits: creditTotalOf(store, run),
        uploadBy: uploadBy(store, run),
        chequesWaiting: { count: cheques.length, total: sumOf(cheques, ({ cheque }) => cheque) },
      };
    },
  }),
  "sendOut.unfinished": command({ input: z.strictObject({}), ...VIEW, handle: unfinishedRuns }),
  "sendOut.mark": command({
    input: ofRun.extend({ step: field.oneOf(SEND_OUT_STEPS), state: field.oneOf(["done", "not-needed", "to-do"]) }),
    privilege: Object.values(STEP_PRIVILEGES),
    effect: "change-other",
    handle(context, { run, step, state }) {
      markStep(context, postedRun(context.store, run), step, state);
      return null;
    },
  }),

  "email.setUp": reading("company.view", (store) => {
    const setUp = mailSetUp.read(store);
    return { setUp, server: setUp.way === "server" ? serverUrl(setUp) : null };
  }),
  "email.saveSetUp": command({
    input: mailSetUp.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: saveMailSetUp,
  }),
  "email.setConsent": command({
    input: z.strictObject({ employeeId: field.id, consents: z.boolean() }),
    privilege: "yearEnd",
    effect: "change-other",
    handle: setSlipConsent,
  }),
  "email.recipients": command({
    input: ofMailing,
    ...VIEW,
    handle(context, input) {
      const mailing = mailingOf(context, input);
      const lacking = new Set(
        mailing.copies.flatMap(({ employeeId, lacksConsent }) => (lacksConsent ? employeeId : [])),
      );
      return recipientsOf(context.store, mailing).map((each) => ({ ...each, consents: !lacking.has(each.employeeId) }));
    },
  }),

  /** One employee's message, with its attachment unlocked. */
  "email.preview": command({
    input: ofMailing.extend({ employeeId: field.id }),
    privilege: "export",
    effect: "output",
    handle(context, { employeeId, ...input }) {
      const { store, record } = context;
      const mailing = mailingOf(context, input);
      if (!mailing.copies.some((copy) => copy.employeeId === employeeId))
        throw new Refusal("not-found", t("There is nothing here for this employee."), "employeeId");
      record({ subject: mailing.document, after: { employeeId } });
      // Begun here, since what the user may see can be read only until this returns.
      return { writing: messageWriter(store, mailing, mailSetUp.read(store).from, [employeeId], false)(employeeId) };
    },
    async finish({ writing }) {
      const { attachments, ...message } = await writing;
      return {
        ...message,
        files: attachments.map(({ fileName, mediaType, content }) => outputFile(fileName, mediaType, content)),
      };
    },
  }),

  "email.send": command({
    input: ofMailing.extend({
      ...routeFields,
      again: field.flag(),
      employeeIds: z.array(field.id).max(20_000).optional(),
    }),
    privilege: "export",
    effect: "change-other",
    handle(context, input) {
      // The attachments are whole, whoever sends them.
      context.require("rates.view");
      context.require("identity.view");
      const route = routeOf(context.store, input);
      const mailing = mailingOf(context, input);
      context.record({ subject: mailing.document, after: { from: route.from, again: input.again } });
      return prepareMailing(context, mailing, route, input);
    },
    finish: (send, progress) => send(progress),
  }),

  /** The copies of those who get theirs on paper, as one PDF. */
  "email.paperCopies": command({
    input: ofSome,
    privilege: "reports.run",
    effect: "output",
    handle(context, { employeeIds, ...input }) {
      const mailing = mailingOf(context, input);
      context.record({ subject: mailing.document, after: { employees: employeeIds.length } });
      return { employeeIds, name: mailing.document, draw: mailing.read(employeeIds) };
    },
    finish: async ({ employeeIds, name, draw }) =>
      outputFile(`${name}.pdf`, "application/pdf", await draw(employeeIds)),
  }),
  "email.markPrinted": command({
    input: ofSome,
    privilege: "reports.run",
    effect: "change-other",
    affectedEmployees: ({ employeeIds }) => employeeIds,
    handle(context, { employeeIds, ...input }) {
      const [mailing, printed] = [mailingOf(context, input), new Set(employeeIds)];
      for (const copy of mailing.copies.filter(({ employeeId }) => printed.has(employeeId)))
        logCopy(context.store, context.user.id, mailing, copy, { address: "", state: "printed", reason: "" });
      context.record({ subject: mailing.document, after: { printed: printed.size } });
      return null;
    },
  }),

  /** Sends a message with nothing private in it, to the sender unless another address is given. */
  "email.test": command({
    input: z.strictObject({ ...routeFields, to: mailAddress.optional() }),
    privilege: "export",
    effect: "change-other",
    handle({ store, record }, input) {
      const route = routeOf(store, input);
      const to = input.to ?? route.from;
      record({ subject: "test message", after: { to } });
      return { route, to, company: readCompany(store).name };
    },
    async finish({ route, to, company }) {
      const outbox = await route.open();
      const subject = t("Test message from Tamarack Payroll");
      const text = t("E-mail is set up for {{company}}.", { company });
      try {
        const from = { name: company, address: route.from };
        await outbox.put({ from, to: { name: "", address: to }, subject, text, attachments: [] }, subject);
      } catch (error) {
        throw error instanceof MailFailure ? new Refusal("invalid", error.message) : error;
      } finally {
        outbox.close();
      }
      return { to, outcome: outbox.outcome };
    },
  }),
};
