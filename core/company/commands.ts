import { z } from "zod";
import { command } from "../commands/command.ts";
import { discardUnpostedRun } from "../runs/set-up.ts";
import { companySchema, readCompany, saveCompany } from "./company.ts";
import {
  glAccountSchema,
  listGlAccounts,
  postingAccountsSchema,
  readPostingAccounts,
  saveGlAccount,
  savePostingAccounts,
} from "./gl-accounts.ts";

export const companyCommands = {
  "company.get": command({
    input: z.strictObject({}),
    privilege: "company.view",
    effect: "read",
    handle: ({ store }) => readCompany(store),
  }),
  "company.save": command({
    input: companySchema.extend({ version: z.int() }),
    privilege: "company.change",
    effect: "edit",
    handle(context, { version, ...input }) {
      const before = readCompany(context.store);
      const after = saveCompany(context, input, version);
      // The open run's dates came from the old calendar. What was keyed for it is kept.
      const calendar = ["frequency", "firstPayDate", "firstPeriodEnd"] as const;
      if (calendar.some((key) => before[key] !== after[key])) discardUnpostedRun(context.store);
      return after;
    },
  }),
  "accounts.list": command({
    input: z.strictObject({}),
    privilege: "company.view",
    effect: "read",
    handle: ({ store }) => ({ accounts: listGlAccounts(store), posting: readPostingAccounts(store) }),
  }),
  "accounts.save": command({
    input: glAccountSchema,
    privilege: "company.change",
    effect: "edit",
    handle: saveGlAccount,
  }),
  "accounts.assign": command({
    input: postingAccountsSchema,
    privilege: "company.change",
    effect: "edit",
    handle: savePostingAccounts,
  }),
};
