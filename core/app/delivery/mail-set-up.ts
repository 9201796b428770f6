import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Outbox } from "../../platform/mail/message.ts";
import { isAddress } from "../../platform/mail/message.ts";
import { isOnThisComputer, parseServer, serverUrl } from "../../platform/mail/server.ts";
import type { Store } from "../../platform/store/store.ts";
import { isSample, makesTestFilesOnly } from "../../records/company/practice.ts";
import * as field from "../../values/fields.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

const folder = z
  .string()
  .trim()
  .max(1000)
  .regex(/^[^\0]*$/);

export const mailAddress = z
  .string()
  .trim()
  .refine(isAddress, { error: () => t("Enter an address such as name@example.com.") });

/** How this payroll e-mails. The mail password is no part of it. */
export const mailSetUp = storedSetting("mailSetUp", {
  way: field.oneOf(["none", "server", "drafts"]).default("none"),
  from: field.optionalText(254),
  host: field
    .matching(/^[a-z0-9.-]{0,253}$/i, () => t("Enter only the server's name, such as mail.example.com."), tidy)
    .default(""),
  port: field.wholeNumber(1, 65_535).default(587),
  user: field.optionalText(254),
  folder: folder.default(""),
  /** What each employee's attachments are locked with. */
  lock: field.oneOf(["none", "birth-date", "sin"]).default("none"),
});
export type MailSetUp = z.output<typeof mailSetUp.schema>;

export function saveMailSetUp(context: Context, setUp: MailSetUp): MailSetUp {
  const { way, from, host } = setUp;
  refuseProblems([
    ...problemIf(way !== "none" && !isAddress(from), "from", t("Enter an address such as name@example.com.")),
    ...problemIf(way === "server" && !host, "host", t("Fill this in.")),
    ...problemIf(way === "drafts" && !setUp.folder, "folder", t("Fill this in.")),
  ]);
  return mailSetUp.save(context, setUp);
}

/** Where messages go. What is left out comes from the set-up. */
export const routeFields = {
  from: mailAddress.optional(),
  server: z.string().max(1000).optional(),
  drafts: folder.min(1).optional(),
  password: z.string().max(500).default(""),
};

export interface Route {
  from: string;
  open(): Promise<Outbox>;
}

export function routeOf(store: Store, given: z.output<z.ZodObject<typeof routeFields>>): Route {
  const setUp = mailSetUp.read(store);
  if (given.server && given.drafts)
    throw new Refusal("invalid", t("Give a mail server or a folder for drafts, not both."), "drafts");
  const from = given.from ?? setUp.from;
  const drafts = given.drafts ?? (!given.server && setUp.way === "drafts" ? setUp.folder : "");
  const url = given.server ?? (setUp.way === "server" ? serverUrl(setUp) : "");
  if (!from || !(drafts || url)) throw new Refusal("wrong-state", t("Set up e-mail first, under Company."));
  if (drafts) return { from, open: async () => (await import("../../platform/mail/drafts.ts")).openDrafts(drafts) };
  const server = parseServer(url);
  if (makesTestFilesOnly(store) && !(isSample(store) && isOnThisComputer(server.host)))
    throw new Refusal(
      "wrong-state",
      t("This is a sample or practice payroll, so it sends no e-mail. It can write drafts."),
    );
  const { password } = given;
  if (server.user && !password)
    throw new Refusal("invalid", t("Enter the mail password of {{user}}.", { user: server.user }), "password");
  const user = server.user || (password && from);
  return {
    from,
    open: async () => (await import("../../platform/mail/smtp.ts")).openSmtp({ ...server, user }, password),
  };
}
