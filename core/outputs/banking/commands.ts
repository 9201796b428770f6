import { z } from "zod";
import { command, reading, sessionCommand } from "../../platform/commands/command.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import * as field from "../../values/fields.ts";
import { listBankFiles } from "./bank-files.ts";
import { exportBankFile, previewBankFile } from "./export.ts";
import { bankFileRequest } from "./plan.ts";
import { bankPresets } from "./presets.ts";
import { bankProfileSchema, bankProfiles, readBankProfile, saveBankProfile } from "./profile.ts";

export const bankingCommands = {
  "bank.presets": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: () => Object.values(bankPresets()),
  }),
  "bank.profile": reading("banking", (store) => readBankProfile(store) ?? null),
  "bank.profiles": reading("banking", bankProfiles.list),
  "bank.saveProfile": command({
    input: bankProfileSchema,
    privilege: "banking",
    effect: "change-other",
    handle: saveBankProfile,
  }),
  "bank.deleteProfile": command({
    input: z.strictObject({ id: field.id }),
    privilege: "banking",
    effect: "change-other",
    handle: bankProfiles.remove,
  }),
  "bank.testFilesOnly": reading("company.view", makesTestFilesOnly),
  "bank.files": reading("banking", listBankFiles),
  "bank.preview": command({ input: bankFileRequest, privilege: "banking", effect: "read", handle: previewBankFile }),
  "bank.export": command({
    input: bankFileRequest,
    privilege: "banking",
    effect: "change-other",
    handle: exportBankFile,
  }),
};
