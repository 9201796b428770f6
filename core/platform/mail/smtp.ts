import { createTransport } from "nodemailer";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Outbox } from "./message.ts";
import { composed, MailFailure } from "./message.ts";
import type { MailServer } from "./server.ts";

const CONNECT_WITHIN_MS = 20_000;
const ANSWER_WITHIN_MS = 60_000;
const CLOSING = 421;

type SmtpError = Error & { code?: string; responseCode?: number; response?: string };

function failureOf({ code, responseCode, response, message }: SmtpError, { host }: MailServer): MailFailure {
  const values = { host, reason: (response ?? message).replace(/\s+/g, " ").slice(0, 200) };
  // What the server says of a sign-in is left out, since some repeat what was sent.
  if (code === "EAUTH" || responseCode === 530)
    return new MailFailure(
      "fatal",
      t("{{host}} did not accept the user name and password. Check them. Some services need an app password.", values),
    );
  if (/certificate|altnames/i.test(message) && !response)
    return new MailFailure(
      "fatal",
      t(
        "The certificate of {{host}} cannot be trusted, so nothing was sent to it. Check the server's name. ({{reason}})",
        values,
      ),
    );
  if (code === "ETLS")
    return new MailFailure(
      "fatal",
      t(
        "{{host}} would not encrypt the connection, so nothing was sent to it. Try port 465 or 587. ({{reason}})",
        values,
      ),
    );
  if ((code === "EENVELOPE" || code === "EMESSAGE") && responseCode !== CLOSING)
    return new MailFailure("message", t("The mail server refused it: {{reason}}", values));
  return new MailFailure("connection", t("The connection to {{host}} failed. ({{reason}})", values));
}

/** Connects to a mail server and signs in. It is refused, with nothing sent, if either fails. */
export async function openSmtp(server: MailServer, password: string): Promise<Outbox> {
  const { user, ...address } = server;
  const transport = createTransport({
    ...address,
    ...(user && { auth: { user, pass: password } }),
    pool: true,
    maxConnections: 1,
    // A message whose connection dropped may have arrived, so only the user sends it again.
    maxRequeues: 0,
    connectionTimeout: CONNECT_WITHIN_MS,
    greetingTimeout: CONNECT_WITHIN_MS,
    socketTimeout: ANSWER_WITHIN_MS,
  });
  try {
    await transport.verify();
  } catch (error) {
    transport.close();
    const isSignIn = (error as SmtpError).code === "EAUTH";
    throw new Refusal("invalid", failureOf(error as SmtpError, server).message, isSignIn ? "password" : "server");
  }
  return {
    outcome: "sent",
    async put(message) {
      const mail = composed(message);
      await transport.sendMail(mail).catch((error: SmtpError) => Promise.reject(failureOf(error, server)));
    },
    close: () => transport.close(),
  };
}
