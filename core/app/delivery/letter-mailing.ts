import { createHash } from "node:crypto";
import { forgottenItems } from "../../administration/backups/forgotten.ts";
import { findLetter } from "../../outputs/letters/commands.ts";
import { mergeLetter } from "../../outputs/letters/merge.ts";
import type { Context } from "../../platform/commands/command.ts";
import { t } from "../../values/translate.ts";
import type { Mailing } from "./mailing.ts";

/** A letter to some employees. One whose words have changed since it was sent goes again. */
export function letterMailing(context: Context, name: string, employeeIds: number[]): Mailing {
  const letter = findLetter(context.store, name);
  const merged = mergeLetter(context, letter, employeeIds);
  const document = `letter ${letter.name}`;
  const sentBefore = new Set(
    forgottenItems(context.store).flatMap(({ kind, subject }) => (kind === "email" ? subject : [])),
  );
  return {
    document,
    runId: null,
    copies: merged.filled.map(({ employeeId, paragraphs }) => {
      const edition = createHash("sha256").update(JSON.stringify(paragraphs)).digest("hex").slice(0, 16);
      return { employeeId, edition, wasSentBefore: (number) => sentBefore.has(`${document} ${edition} ${number}`) };
    }),
    read: () => async (ids, password) => {
      const { lettersPdf } = await import("../../outputs/letters/pdf.ts");
      const wanted = new Set(ids);
      return lettersPdf(
        { ...merged, filled: merged.filled.filter(({ employeeId }) => wanted.has(employeeId)) },
        () => {},
        password,
      );
    },
    // A letter's name may be private, so the message leaves it out.
    words: (company) => ({
      subject: t("A letter from {{company}}", { company }),
      text: t("A letter for you is attached."),
      fileName: t("Letter"),
    }),
  };
}
