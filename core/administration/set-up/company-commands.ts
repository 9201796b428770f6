import { z } from "zod";
import { compensationWarnings } from "../../calculation/plausibility/codes.ts";
import { command, reading } from "../../platform/commands/command.ts";
import { companySchema, readCompany } from "../../records/company/company.ts";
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
import { newWarnings } from "../../values/warnings.ts";
import { conversionSchema, convertFigures, listUnconverted, saveCompanyAndSchedule } from "./change-schedule.ts";
import { deleteGlAccount, deleteJob } from "./delete-account-or-job.ts";
import { saveEarningsTable } from "./save-earnings-table.ts";
import { usesQuebec } from "./uses-quebec.ts";

const CHANGE = { privilege: "company.change", effect: "change-pay" } as const;

export const companyCommands = {
  "company.get": reading("company.view", readCompany),
  "company.usesQuebec": reading("company.view", usesQuebec),
  "company.save": command({
    input: companySchema.extend({ version: z.int() }),
    ...CHANGE,
    warns: true,
    handle: (context, { version, ...input }) => saveCompanyAndSchedule(context, input, version),
  }),

  /** The figures that are still for an earlier pay frequency, each with what it would become. */
  "company.unconverted": reading("rates.view", listUnconverted),
  "company.convert": command({
    input: conversionSchema,
    ...CHANGE,
    handle(context, input) {
      for (const privilege of ["rates.view", "employees.change"] as const) context.require(privilege);
      return convertFigures(context, input);
    },
  }),
  "company.customFields": reading("company.view", customFields.read),
  "company.saveCustomFields": command({ input: customFields.schema, ...CHANGE, handle: saveCustomFields }),
  "company.earningsTable": reading("company.view", earningsTable.read),
  "company.saveEarningsTable": command({ input: earningsTable.schema, ...CHANGE, handle: saveEarningsTable }),
  "company.levies": reading("company.view", levies.read),
  "company.saveLevies": command({
    input: levies.schema,
    ...CHANGE,
    warns: true,
    handle(context, input) {
      newWarnings(
        compensationWarnings(levies.read(context.store).classes),
        compensationWarnings(input.classes),
      ).forEach(context.warn);
      return saveLevies(context, input);
    },
  }),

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
