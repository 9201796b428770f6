import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export interface MailServer {
  host: string;
  port: number;
  /** TLS starts with the connection, and not by STARTTLS. */
  secure: boolean;
  /** Nothing is sent unless the server takes STARTTLS. Only a server on this computer is excused. */
  requireTLS: boolean;
  user: string;
}

const TLS_PORT = 465;
const STARTTLS_PORT = 587;

export const isOnThisComputer = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1)$/.test(host);

/** The address of a server, such as `smtp://pay%40example.com@mail.example.com:587`. It never holds a password. */
export const serverUrl = ({ host, port, user }: Pick<MailServer, "host" | "port" | "user">): string =>
  `${port === TLS_PORT ? "smtps" : "smtp"}://${user && `${encodeURIComponent(user)}@`}${host}:${port}`;

/** Reads a server's address. It takes no options, so that none can turn off a check. */
export function parseServer(text: string): MailServer {
  const url = URL.parse(text);
  const isPlain =
    url?.hostname && !url.search && !url.hash && url.pathname.length <= 1 && !/%(?![0-7][\da-f])/i.test(url.username);
  if (!url || !isPlain || !["smtp:", "smtps:"].includes(url.protocol))
    throw new Refusal("invalid", t("Give the mail server as smtp://user@host:587 or smtps://user@host:465."), "server");
  if (url.password)
    throw new Refusal(
      "invalid",
      t("Leave the password out of the server's address, where others could see it. Put it in TAMARACK_SMTP_PASSWORD."),
      "server",
    );
  const [host, secure] = [url.hostname.replace(/^\[|\]$/g, "").toLowerCase(), url.protocol === "smtps:"];
  return {
    host,
    port: Number(url.port) || (secure ? TLS_PORT : STARTTLS_PORT),
    secure,
    requireTLS: !secure && !isOnThisComputer(host),
    user: decodeURIComponent(url.username),
  };
}
