import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

const PHONE = /^(?:\+?1)?(\d{3})(\d{3})(\d{4})(?:(?:x|ext|extension|poste|#)(\d{1,7}))?$/i;

/** Reads a number however it is grouped, with any extension. */
export function phoneParts(text: string) {
  const [, area, exchange = "", line = "", extension = ""] = PHONE.exec(text.replace(/[\s().,\-–‑]/g, "")) ?? [];
  return area ? { area, exchange, line, extension } : undefined;
}

export const contactFields = {
  name: field.optionalText(60),
  phone: field.optionalText(40).refine((text) => !text || phoneParts(text) !== undefined, {
    error: () => t("Enter ten digits and any extension, such as 613-555-0100 x12."),
  }),
  email: field
    .matching(/^$|^(?=.{3,60}$)[^\s@]+@[^\s@]+$/, () => t("Enter an address such as name@example.com."), tidy)
    .default(""),
};

/** Whom the agencies call about slips and records of employment. */
export const filingContact = storedSetting("filingContact", {
  ...contactFields,
  language: field.oneOf(["en", "fr"]).default("en"),
  /** The account that signs in to send the file, if it is not the company's main payroll account. */
  transmitterAccount: field
    .matching(/^$|^\d{9}([A-Z]{2}\d{4})?$/, () =>
      t("Enter a business number, or a whole account such as 123456782RP0001."),
    )
    .default(""),
  representativeId: field.matching(/^$|^[A-Z0-9]{7}$/, () => t("A RepID has seven letters and digits.")).default(""),
  firstOwnerSin: field.optionalSin,
  secondOwnerSin: field.optionalSin,
});
export type FilingContact = z.output<typeof filingContact.schema>;

export const givenContactSchema = z
  .strictObject({ name: contactFields.name.unwrap(), phone: contactFields.phone, email: contactFields.email.unwrap() })
  .partial()
  .default({});

/** Saves whatever contact details came with a request for a file, so that they are asked for only once. */
export function saveGivenContact(context: Context, given: z.output<typeof givenContactSchema>): FilingContact {
  const before = filingContact.read(context.store);
  const changes = Object.entries(given).filter(([key, value]) => value && value !== before[key as keyof FilingContact]);
  return changes.length > 0 ? filingContact.save(context, { ...before, ...Object.fromEntries(changes) }) : before;
}
