import { z } from "zod";
import { command } from "../commands/command.ts";
import { postedRun, runName } from "../runs/run.ts";
import { exportBankFile, listBankFiles } from "./bank-files.ts";
import { bankProfileSchema, readBankProfile, saveBankProfile } from "./profile.ts";

export const bankingCommands = {
  "bank.profile": command({
    input: z.strictObject({}),
    privilege: "company.view",
    effect: "read",
    handle: ({ store }) => readBankProfile(store) ?? null,
  }),
  "bank.saveProfile": command({
    input: bankProfileSchema,
    privilege: "company.change",
    effect: "write",
    handle: saveBankProfile,
  }),
  "bank.files": command({
    input: z.strictObject({}),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }) => listBankFiles(store),
  }),
  /** `replace` makes a new file under a new number, for one that the bank has rejected. */
  "bank.export": command({
    input: z.strictObject({ run: runName.optional(), replace: z.boolean().default(false) }),
    privilege: "export",
    effect: "write",
    handle: (context, { run, replace }) => exportBankFile(context, postedRun(context.store, run), replace),
  }),
};
