import type { Message } from "../../platform/mail/message.ts";
import { MailFailure } from "../../platform/mail/message.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { isSample, makesTestFilesOnly } from "../../records/company/practice.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { MailSetUp } from "./mail-set-up.ts";
import { mailSetUp } from "./mail-set-up.ts";

import type { Mailing } from "./mailing.ts";

/** Addresses that can reach nobody, and so are safe in a practice payroll's drafts. */
const RESERVED_ADDRESS = /[@.](example\.(com|net|org)|test|example|invalid)$/i;

/** Gives a function that writes the message of each of these employees. `isLocked` is false for a preview. */
export function messageWriter(store: Store, mailing: Mailing, from: string, employeeIds: number[], isLocked = true) {
  const [{ name: company }, { lock }, isPractice] = [
    readCompany(store),
    mailSetUp.read(store),
    makesTestFilesOnly(store),
  ];
  const draw = mailing.read(employeeIds);
  return async (employeeId: number): Promise<Message> => {
    const { givenName, surname, email, language, sin, birthDate } = readEmployee(store, employeeId);
    const passwords: Record<MailSetUp["lock"], string | undefined> = {
      none: undefined,
      sin,
      "birth-date": birthDate?.replaceAll("-", ""),
    };
    if (lock !== "none" && isLocked && !passwords[lock])
      throw new MailFailure(
        "message",
        lock === "sin"
          ? t("Their SIN is the attachment's password, and is not on file. Enter it on their record.")
          : t("Their birth date is the attachment's password, and is not on file. Enter it on their record."),
      );
    const name = `${givenName} ${surname}`.trim();
    const { subject, text, fileName } = inLanguage(language, () => {
      const words = mailing.words(company);
      const hints = {
        none: "",
        sin: t("Its password is your social insurance number, with no spaces."),
        "birth-date": t("Its password is your date of birth, written YYYYMMDD."),
      };
      const paragraphs = [t("Hello {{name}},", { name: givenName || surname }), words.text, hints[lock], company];
      return {
        ...words,
        subject: isPractice ? t("Practice only: {{subject}}", words) : words.subject,
        text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
      };
    });
    const content = await draw([employeeId], isLocked ? passwords[lock] : undefined);
    return {
      from: { name: company, address: from },
      to: isPractice && !isSample(store) && !RESERVED_ADDRESS.test(email) ? null : { name, address: email },
      subject,
      text,
      attachments: [{ fileName: `${safeFileName(fileName)}.pdf`, mediaType: "application/pdf", content }],
    };
  };
}
