import { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import { readSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";

/** The pay that something was made for. A run's name is no guide, since it may go to another run after a restore. */
const paySchema = z.strictObject({
  type: z.string(),
  periodEnd: z.string(),
  payDate: field.date,
  /** The run's total net pay. */
  net: z.int(),
  /** The numbers of the employees whom it was for. Empty if it was for the whole run. */
  employees: z.array(z.string()),
});
export type SentPay = z.output<typeof paySchema>;

const sentItemSchema = z.strictObject({
  kind: z.string(),
  /** What tells it from others of its kind, besides its number: an originator ID, or a form and year. */
  subject: z.string(),
  /** The number that it used up. */
  number: z.int().nullable(),
  madeOn: field.date,
  pay: paySchema.nullable(),
});

/** Something that has left the office. */
export type SentItem = z.output<typeof sentItemSchema>;

/** What left the office after the backup which has since been restored. */
export const forgottenSetting = storedSetting("sent before a restore", { items: z.array(sentItemSchema).default([]) });

/** The first release remembered only bank files, and only this much of each. */
export const forgottenFilesSchema = z.strictObject({
  files: z.array(z.strictObject({ run: z.string(), payDate: field.date, fileNumber: z.int(), createdOn: field.date })),
});

export function forgottenItems(store: Store): SentItem[] {
  const earlier = readSetting(store, "forgotten bank files", forgottenFilesSchema)?.files ?? [];
  return [
    ...earlier.map(({ payDate, fileNumber, createdOn }) => ({
      kind: "bankFile",
      subject: "",
      number: fileNumber,
      madeOn: createdOn,
      pay: { type: "normal", periodEnd: "", payDate, net: 0, employees: [] },
    })),
    ...forgottenSetting.read(store).items,
  ];
}
