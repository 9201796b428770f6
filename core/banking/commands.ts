import { z } from "zod";
import { command, reading, sessionCommand } from "../commands/command.ts";
import * as field from "../values/fields.ts";
import { listBankFiles } from "./bank-files.ts";
import { exportBankFile, previewBankFile } from "./export.ts";
import { bankFileRequest } from "./plan.ts";
import { makesTestFilesOnly } from "./practice.ts";
import { bankPresets } from "./presets.ts";
import { bankProfileSchema, bankProfiles, readBankProfile, saveBankProfile } from "./profile.ts";

export const bankingCommands = {
  "bank.presets": sessionCommand({ input: z.strictObject({}), handle: () => Object.values(bankPresets()) }),
  "bank.profile": reading("company.view", (store) => readBankProfile(store) ?? null),
  "bank.profiles": reading("company.view", bankProfiles.list),
  "bank.saveProfile": command({
    input: bankProfileSchema,
    privilege: "company.change",
    effect: "write",
    handle: saveBankProfile,
  }),
  "bank.deleteProfile": command({
    input: z.strictObject({ id: field.id }),
    privilege: "company.change",
    effect: "write",
    handle: bankProfiles.remove,
  }),
  "bank.testFilesOnly": reading("company.view", makesTestFilesOnly),
  "bank.files": reading("pay.view", listBankFiles),
  "bank.preview": command({ input: bankFileRequest, privilege: "export", effect: "read", handle: previewBankFile }),
  "bank.export": command({ input: bankFileRequest, privilege: "export", effect: "write", handle: exportBankFile }),
};
