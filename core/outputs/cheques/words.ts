import { toCardinal as inEnglish } from "n2words/en-US";
import { toCardinal as inFrench } from "n2words/fr-FR";
import type { Cents } from "../../values/money.ts";
import { plainAmount } from "../../values/money.ts";
import type { Language } from "../../values/translate.ts";

/** An amount in words. American English is used, so that the only "and" is the one before the cents. */
export function amountInWords(amount: Cents, language: Language): string {
  const [dollars, fraction] = plainAmount(amount).split(".") as [string, string];
  return language === "fr"
    ? `${inFrench(Number(dollars)).replace(/^./, (letter) => letter.toUpperCase())} et ${fraction}/100 dollars`
    : `${inEnglish(Number(dollars)).replace(/\b./g, (letter) => letter.toUpperCase())} and ${fraction}/100 Dollars`;
}
