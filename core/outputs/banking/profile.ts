import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { bankText } from "./layouts/fixed-width.ts";
import { BANK_FORMATS, bankPresets } from "./presets.ts";

export const LAST_FILE_NUMBER = 9999;

const nameForBank = (most: number) =>
  field.requiredText(most).refine((name) => name === "" || bankText(name) !== "", {
    error: () => t("Banks take only Latin letters and digits. Use some of those."),
  });

export const USUAL_LEAD_DAYS = 2;

/** The settings that follow the bank's preset unless they are given. */
const presetFields = {
  /** The file number that marks a test. Blank for a bank whose tests are numbered like live files. */
  testFileNumber: field.matching(/^(TEST|\d{4})?$/, () => t("A test number is four digits, or TEST.")),
  routingLine: z.boolean(),
  zeroReturnRouting: z.boolean(),
};

/** What the bank gives an employer who signs up for direct deposit. */
export const bankProfiles = storedRecords("bank profile", {
  format: field.oneOf(BANK_FORMATS).default("standard-005"),
  /** It is used when no profile is named. */
  usual: field.flag(),
  originatorId: field.matching(/^[A-Z0-9]{1,10}$/, () => t("An originator ID is up to ten letters and digits.")),
  dataCentre: field.matching(/^(\d{5})?$/, () => t("A data centre has five digits.")).default(""),
  shortName: nameForBank(15),
  longName: nameForBank(30),
  /** Where a deposit that cannot be made is sent back to. */
  returnAccount: z.strictObject(field.bankAccount),
  /** CIBC's pre-funded settlement. */
  settlementAccount: field.orNull(z.strictObject(field.bankAccount)),
  nextFileNumber: field.wholeNumber(1, LAST_FILE_NUMBER).default(1),
  transactionCode: field
    .matching(/^[2-7]\d\d$/, () => t("A transaction code has three digits. Payroll is 200."))
    .default("200"),
  /** How many banking days before the pay date the bank needs the file. Each bank says; the default is a cautious guess. */
  leadDays: field.wholeNumber(0, 10).default(USUAL_LEAD_DAYS),
  finalLineBreak: field.flag(true),
  onePaymentARecord: field.flag(),
  /** What to write in RBC's reserved fields, on which sources differ. */
  reservedFields: field.oneOf(["standard", "spaces", "zeros"]).default("standard"),
  ...presetFields,
});
export type BankProfile = z.output<typeof bankProfiles.schema>;

/** A bank profile to save. With no `id` it replaces the usual profile, or the first; with 0 it is new. */
export const bankProfileSchema = bankProfiles.schema.extend({
  ...z.object(presetFields).partial().shape,
  id: z.int().optional(),
  name: field.optionalText(60),
});

export function readBankProfile(store: Store): BankProfile | undefined {
  const profiles = bankProfiles.list(store);
  return profiles.find(({ usual }) => usual) ?? profiles[0];
}

export function chosenBankProfile(store: Store, name: string | undefined): BankProfile {
  const profiles = bankProfiles.list(store);
  if (profiles.length === 0)
    throw new Refusal(
      "wrong-state",
      t("Direct deposit is not set up. Enter the details from your bank under Banking."),
    );
  const profile =
    name === undefined
      ? readBankProfile(store)
      : (profiles.find((each) => each.name === name) ?? profiles.find((each) => fold(each.name) === fold(name)));
  if (profile) return profile;
  const choices = profiles.map((each) => each.name).join(", ");
  throw new Refusal(
    "not-found",
    t("There is no bank profile {{name}}. Choose one of: {{choices}}.", { name: name ?? "", choices }),
    "profile",
  );
}

function change(store: Store, profile: BankProfile, changes: Partial<BankProfile>): void {
  const { id, name: _, version, ...value } = { ...profile, ...changes };
  store.update("records", { value: JSON.stringify(value), version: version + 1 }, { id });
}

export function saveBankProfile(context: Context, input: z.output<typeof bankProfileSchema>): BankProfile {
  const { store } = context;
  const { name, layout, institution, defaults } = bankPresets()[input.format];
  const isRbc = institution === "003";
  refuseProblems([
    ...problemIf(
      !input.dataCentre && (layout === "standard-005" || layout === "scotiabank-105"),
      "dataCentre",
      t("Fill this in."),
    ),
    ...problemIf(
      isRbc && !/^\d{10}$/.test(input.originatorId),
      "originatorId",
      t("An RBC client number has ten digits."),
    ),
    ...problemIf(
      input.settlementAccount !== null && input.format !== "cibc",
      "settlementAccount",
      t("Only CIBC's files have a settlement account."),
    ),
  ]);
  const id = input.id ?? readBankProfile(store)?.id ?? 0;
  const others = bankProfiles.list(store).filter((each) => each.id !== id);
  const saved = bankProfiles.save(context, {
    ...input,
    id,
    name: input.name || name,
    usual: input.usual || !others.some(({ usual }) => usual),
    testFileNumber: input.testFileNumber ?? defaults.testFileNumber,
    routingLine: isRbc && (input.routingLine ?? defaults.routingLine),
    zeroReturnRouting: isRbc && (input.zeroReturnRouting ?? defaults.zeroReturnRouting),
  });
  if (saved.usual) for (const other of others.filter(({ usual }) => usual)) change(store, other, { usual: false });
  return saved;
}

/**
 * Moves on the next file number in every profile with this originator ID, since the bank has one count for them all.
 */
export function advanceFileNumber(store: Store, originatorId: string, fileNumber: number): void {
  for (const profile of bankProfiles.list(store)) {
    if (profile.originatorId === originatorId)
      change(store, profile, { nextFileNumber: (fileNumber % LAST_FILE_NUMBER) + 1 });
  }
}
