import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { discardUnpostedRun } from "../../processing/runs/set-up.ts";
import { companySchema, readCompany, saveCompany } from "../../records/company/company.ts";
import { customFields, saveCustomFields } from "../../records/company/custom-fields.ts";
import { earningsTable } from "../../records/company/earnings-table.ts";
import {
  glAccountSchema,
  listGlAccounts,
  postingAccountsSchema,
  readPostingAccounts,
  saveGlAccount,
  savePostingAccounts,
} from "../../records/company/gl-accounts.ts";
import { glLayout, saveGlLayout } from "../../records/company/gl-layout.ts";
import { jobCode, jobSchema, listJobs, saveJob } from "../../records/company/jobs.ts";
import { levies, saveLevies } from "../../records/company/levies.ts";
import { deleteGlAccount, deleteJob } from "./delete-account-or-job.ts";
import { saveEarningsTable } from "./save-earnings-table.ts";

const CHANGE = { privilege: "company.change", effect: "change-pay" } as const;

export const companyCommands = {
  "company.get": reading("company.view", readCompany),
  "company.save": command({
    input: companySchema.extend({ version: z.int() }),
    ...CHANGE,
    handle(context, { version, ...input }) {
      const before = readCompany(context.store);
      const after = saveCompany(context, input, version);
      // The open run's dates came from the old calendar. What was keyed for it is kept.
      const calendar = ["frequency", "firstPayDate", "firstPeriodEnd"] as const;
      if (calendar.some((key) => before[key] !== after[key])) discardUnpostedRun(context.store, { evenParked: true });
      return after;
    },
  }),
  "company.customFields": reading("company.view", customFields.read),
  "company.saveCustomFields": command({ input: customFields.schema, ...CHANGE, handle: saveCustomFields }),
  "company.earningsTable": reading("company.view", earningsTable.read),
  "company.saveEarningsTable": command({ input: earningsTable.schema, ...CHANGE, handle: saveEarningsTable }),
  "company.levies": reading("company.view", levies.read),
  "company.saveLevies": command({ input: levies.schema, ...CHANGE, handle: saveLevies }),

  "accounts.list": reading("company.view", (store) => ({
    accounts: listGlAccounts(store),
    posting: readPostingAccounts(store),
    layout: glLayout.read(store),
  })),
  "accounts.save": command({
    input: glAccountSchema,
    privilege: ["accounts.add", "accounts.change"],
    effect: "change-pay",
    handle: saveGlAccount,
  }),
  "accounts.delete": command({
    input: z.strictObject({ number: z.string() }),
    privilege: "accounts.delete",
    effect: "change-pay",
    handle: deleteGlAccount,
  }),
  "accounts.assign": command({ input: postingAccountsSchema, ...CHANGE, handle: savePostingAccounts }),
  "accounts.saveLayout": command({ input: glLayout.schema, ...CHANGE, handle: saveGlLayout }),

  "jobs.list": reading("company.view", listJobs),
  "jobs.save": command({
    input: jobSchema,
    privilege: ["accounts.add", "accounts.change"],
    effect: "change-pay",
    handle: saveJob,
  }),
  "jobs.delete": command({
    input: z.strictObject({ code: jobCode }),
    privilege: "accounts.delete",
    effect: "change-pay",
    handle: deleteJob,
  }),
};
