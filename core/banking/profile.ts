import { z } from "zod";
import type { Context } from "../commands/command.ts";
import { readSetting, writeSetting } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import * as field from "../values/fields.ts";
import { t } from "../values/translate.ts";
import { bankText } from "./fixed-width.ts";

const nameForBank = (most: number) =>
  field.requiredText(most).refine((name) => name === "" || bankText(name) !== "", {
    error: () => t("Banks take only Latin letters and digits. Use some of those."),
  });

/** What the bank gives an employer who signs up for direct deposit. */
export const bankProfileSchema = z.strictObject({
  originatorId: field.matching(/^[A-Z0-9]{1,10}$/, () => t("An originator ID is up to ten letters and digits.")),
  dataCentre: field.matching(/^\d{5}$/, () => t("A data centre has five digits.")),
  shortName: nameForBank(15),
  longName: nameForBank(30),
  /** Where a deposit that cannot be made is sent back to. */
  returnAccount: z.strictObject(field.bankAccount),
  nextFileNumber: field.wholeNumber(1, 9999).default(1),
  finalLineBreak: z.boolean().default(true),
  /** 0 for a payroll that has no profile yet. */
  version: z.int().default(0),
});
export type BankProfile = z.output<typeof bankProfileSchema>;

export const readBankProfile = (store: Store): BankProfile | undefined =>
  readSetting<BankProfile>(store, "bankProfile");

export function saveBankProfile({ store, record }: Context, profile: BankProfile): BankProfile {
  const before = readBankProfile(store);
  writeSetting(store, "bankProfile", profile);
  const after = readBankProfile(store) as BankProfile;
  record({ subject: "bank profile", before, after });
  return after;
}
