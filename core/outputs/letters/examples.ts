import { inLanguage } from "../../platform/store/language.ts";
import { t } from "../../values/translate.ts";
import type { Letter } from "./letter.ts";

type Paragraph = [text: string, condition?: string];

const greeting = (): Paragraph => [t("Dear {GivenName} {Surname},")];
const closing = (): Paragraph => [`${t("Yours sincerely,")}\n\n\n{Company}`];

const examples = (): Record<string, { name: string; condition?: string; paragraphs: Paragraph[] }> => ({
  "employment-confirmation": {
    name: t("Confirmation of employment"),
    paragraphs: [
      [t("To whom it may concern,")],
      [t("This confirms that {GivenName} {Surname} works for {Company}."), "NOT(Terminated)"],
      [t("This confirms that {GivenName} {Surname} worked for {Company} until {TerminationDate}."), "Terminated"],
      [t("Start date: {StartDate}"), "NOT(BLANK(StartDate))"],
      [t("Position: {Position}"), "NOT(BLANK(Position))"],
      [t("Pay before deductions: {PayRate} dollars {PayUnit}"), "NOT(BLANK(PayRate))"],
      closing(),
    ],
  },
  "raise-notice": {
    name: t("Notice of a raise"),
    condition: "AND(NewRate > OldRate, RaiseDate > ADDDAYS(Today, -366))",
    paragraphs: [
      greeting(),
      [
        t(
          "We are pleased to tell you that from {RaiseDate} your pay rises from {OldRate} to {NewRate} dollars {PayUnit}.",
        ),
      ],
      [t("Thank you for your work.")],
      closing(),
    ],
  },
  "overpayment-notice": {
    name: t("Notice of an overpayment"),
    condition: 'ARREARS("overpaid") > 0',
    paragraphs: [
      greeting(),
      [
        t(
          'We have corrected a mistake in your pay. You were paid {ARREARS("overpaid")} dollars too much, after deductions.',
        ),
      ],
      [
        t(
          "We would like to agree with you on how it is repaid, at once or by instalments. Nothing will be taken from your pay without your written consent.",
        ),
      ],
      closing(),
    ],
  },
});

/** The letters that come with every payroll, in both languages. Saving one makes it the company's own. */
export function exampleLetters(): (Letter & { key: string })[] {
  const [english, french] = [inLanguage("en", examples), inLanguage("fr", examples)];
  return Object.entries(examples()).map(([key, { name, condition: forWhom = "" }]) => ({
    key,
    id: 0,
    version: 0,
    name,
    condition: forWhom,
    paragraphs: (english[key]?.paragraphs ?? []).map(([text, condition = ""], index) => ({
      text,
      french: french[key]?.paragraphs[index]?.[0] ?? "",
      condition,
    })),
  }));
}
