import { z } from "zod";
import { dateOf } from "./dates.ts";
import { parseHours } from "./hours.ts";
import { compact, formatPostalCode, payrollAccountProblem, sinProblem } from "./identifiers.ts";
import { type Cents, cents, Decimal, formatAmount, LARGEST_AMOUNT } from "./money.ts";
import { PROVINCES } from "./province.ts";
import { type Problem, Refusal } from "./refusal.ts";
import { tidy } from "./text.ts";
import { currentLanguage, t } from "./translate.ts";

/** A message for a field's schema. It is made when needed, in the language then in use. */

type Message = () => string;
const blankOr = (message: Message) => ({
  error: (issue: { input?: unknown }) => (issue.input == null || issue.input === "" ? t("Fill this in.") : message()),
});

function checked(problemOf: (value: string) => string | undefined, clean: (text: string) => string = tidy) {
  return z
    .string(blankOr(() => t("Enter this as text.")))
    .overwrite(clean)
    .superRefine((value, context) => {
      const message = problemOf(value);
      if (message) context.addIssue({ code: "custom", message });
    });
}

const tooLong = (value: string, most: number): string | undefined =>
  value.length > most ? t("Use at most {{most}} characters.", { most }) : undefined;

export const optionalText = (most: number) => checked((value) => tooLong(value, most)).default("");
export const requiredText = (most: number) => checked((value) => (value ? tooLong(value, most) : t("Fill this in.")));
export const matching = (shape: RegExp, message: Message, clean: (text: string) => string = compact) =>
  checked((value) => (shape.test(value) ? undefined : value ? message() : t("Fill this in.")), clean);

export const id = z.int().positive();
export const wholeNumber = (least: number, most: number) => {
  const message = blankOr(() => t("Enter a whole number from {{least}} to {{most}}.", { least, most }));
  return z.int(message).min(least, message).max(most, message);
};
export const oneOf = <const T extends readonly string[]>(choices: T) =>
  z.enum(
    choices,
    blankOr(() => t("Choose one of: {{choices}}.", { choices: choices.join(", ") })),
  );

const amountFrom = (least: number, most: number = LARGEST_AMOUNT) =>
  z
    .int(blankOr(() => t("Enter an amount in dollars and cents, such as 1,234.50.")))
    .min(least, { error: () => t("The amount cannot be less than {{least}}.", { least: formatAmount(least) }) })
    .max(most, { error: () => t("The amount cannot be more than {{most}}.", { most: formatAmount(most) }) })
    .transform((value): Cents => cents(value));
export const amount = amountFrom(0);
/** An amount with room for a whole company's figures. */
export const largeAmount = amountFrom(0, LARGEST_AMOUNT * 1000);
export const positiveAmount = amountFrom(1);
export const signedAmount = amountFrom(-LARGEST_AMOUNT);

/** A decimal string with at most four decimals. */
export const decimal = (least: string, most: string) =>
  checked((value) => {
    if (!/^-?\d{1,12}(\.\d{1,4})?$/.test(value)) return t("Enter a number with at most four decimals, such as 17.65.");
    const inRange = new Decimal(value).gte(least) && new Decimal(value).lte(most);
    return inRange ? undefined : t("Enter a number from {{least}} to {{most}}.", { least, most });
  });
export const rate = decimal("0", "99999");
export const percent = decimal("0", "100");

export const hours = checked(
  (value) => {
    if (parseHours(value) === undefined) return t("Enter hours such as 7.5 or 7:30.");
    return /^-?\d{5}/.test(value) ? t("Enter fewer than 10,000 hours on one line.") : undefined;
  },
  (text) => parseHours(text) ?? text,
);
export const unsignedHours = hours.refine((value) => !value.startsWith("-"), {
  error: () => t("These hours cannot be negative."),
});

export const date = checked((value) => {
  const [year = 0, month = 0, day = 0] = /^\d{4}-\d{2}-\d{2}$/.test(value) ? value.split("-").map(Number) : [];
  if (!dateOf(year, month, day))
    return value ? t("Enter a real date as year-month-day, such as 2026-03-31.") : t("Fill this in.");
  return year < 1900 || year > 2099 ? t("Enter a date from 1900 to 2099.") : undefined;
});

export const province = oneOf(PROVINCES);
export const optionalSin = checked((value) => (value ? sinProblem(value) : undefined), compact).default("");
export const payrollAccount = checked(payrollAccountProblem, compact);
export const glAccount = matching(
  /^(?=.*[\p{L}\d]).{1,70}$/u,
  () => t("An account is up to 70 letters, digits and separators, such as 5410 or 5410-01."),
  tidy,
);
/** A GL account, or blank to leave it to the next in the fall-back order. */
export const optionalGlAccount = optionalText(70);

/** A value that may be null, and is null if absent. */
export const orNull = <Schema extends z.ZodType>(schema: Schema) => schema.nullable().default(null);
export const flag = (byDefault = false) => z.boolean().default(byDefault);
export const list = <Schema extends z.ZodType>(item: Schema, most = 200) =>
  z
    .array(item)
    .max(most, { error: () => t("This list holds at most {{most}}.", { most }) })
    .default([]);
export const year = wholeNumber(1900, 2099);
/** A company's own code. It is in upper case, which keeps it apart from the built-in codes. */
export const payCode = matching(
  /^[A-Z0-9][A-Z0-9_-]{0,19}$/,
  () => t("A code is up to 20 letters and digits, with no spaces."),
  (text) => text.trim().toUpperCase(),
);

export const bankAccount = {
  institution: matching(/^\d{3}$/, () => t("An institution number has three digits.")),
  transit: matching(/^\d{5}$/, () => t("A transit number has five digits.")),
  account: matching(/^(?!0+$)\d{1,12}$/, () => t("An account number has up to twelve digits, not all zeros.")),
};

export const address = z
  .strictObject({
    street: optionalText(120),
    city: optionalText(60),
    region: optionalText(30),
    postalCode: optionalText(12).transform(formatPostalCode),
  })
  .prefault({});

export function problemsOf(error: z.ZodError): Problem[] {
  return error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ field: [...issue.path, key].join("."), message: t("There is no such field.") }))
      : [{ field: issue.path.join("."), message: issue.message }],
  );
}

/** Parses the input, or refuses it with every field at fault. */
export function validated<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(
    input,
    currentLanguage() === "fr" ? { error: z.locales.frCA().localeError } : undefined,
  );
  if (result.success) return result.data;
  const problems = problemsOf(result.error);
  throw new Refusal("invalid", problems[0]?.message ?? "", problems);
}

/** An amount that the product worked out and stored, and so is not held to the limits on what can be keyed. */
export const storedAmount = z.int().transform((value): Cents => cents(value));
