import { t } from "../../values/translate.ts";

export interface Mailbox {
  name: string;
  address: string;
}

/** A plain-text message to one person. */
export interface Message {
  from: Mailbox;
  /** Null only in a draft, whose reader must then fill it in. */
  to: Mailbox | null;
  subject: string;
  text: string;
  attachments: { fileName: string; mediaType: string; content: Buffer }[];
}

/** Why a message did not go. The next may go after a `message` fault, is doubtful after `connection`, and cannot after `fatal`. */
export class MailFailure extends Error {
  readonly reach: "message" | "connection" | "fatal";

  constructor(reach: MailFailure["reach"], message: string) {
    super(message);
    this.reach = reach;
  }
}

/** Somewhere to put messages: a mail server, or a folder of drafts. */
export interface Outbox {
  /** What has happened to a message once `put` has returned. */
  outcome: "sent" | "drafted";
  /** Throws a `MailFailure`. `name` tells this message from all others; putting it again replaces a draft. */
  put(message: Message, name: string): Promise<void>;
  close(): void;
}

const ONE_ADDRESS = /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~.-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*$/u;

/** Whether this is one bare address, with nothing that a mail program could read as a second. */
export const isAddress = (address: string): boolean => address.length <= 254 && ONE_ADDRESS.test(address);

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim();

function checked({ name, address }: Mailbox): Mailbox {
  if (isAddress(address)) return { name: oneLine(name), address };
  throw new MailFailure(
    "message",
    t("{{address}} is not an e-mail address. Correct it on their record.", { address: oneLine(address) }),
  );
}

/** The message as nodemailer takes it. No name or subject can start a header of its own. */
export const composed = ({ from, to, subject, text, attachments }: Message) => ({
  from: checked(from),
  ...(to && { to: checked(to) }),
  subject: oneLine(subject),
  text,
  attachments: attachments.map(({ fileName, mediaType, content }) => ({
    filename: oneLine(fileName),
    contentType: mediaType,
    content,
  })),
  disableFileAccess: true,
  disableUrlAccess: true,
});
