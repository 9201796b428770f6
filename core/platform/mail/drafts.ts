import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTransport } from "nodemailer";
import { safeFileName } from "../../values/text.ts";
import { onFile } from "../store/file-errors.ts";
import { writeAtomically } from "../store/partial-files.ts";
import type { Outbox } from "./message.ts";
import { composed, MailFailure } from "./message.ts";

/** A folder of `.eml` files, which a mail program opens as messages that are ready to send. */
export function openDrafts(folder: string): Outbox {
  onFile(folder, () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
  const writer = createTransport({ streamTransport: true, buffer: true, newline: "windows" });
  return {
    outcome: "drafted",
    async put(message, name) {
      const { message: bytes } = await writer.sendMail({ ...composed(message), headers: { "X-Unsent": "1" } });
      try {
        writeAtomically(join(folder, `${safeFileName(name)}.eml`), (partial) =>
          writeFileSync(partial, bytes as Buffer),
        );
      } catch (error) {
        throw new MailFailure("connection", (error as Error).message);
      }
    },
    close: () => writer.close(),
  };
}
