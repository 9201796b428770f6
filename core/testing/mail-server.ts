import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

export const MAIL_PASSWORD = "heron-on-a-dock";

/**
 * A real SMTP server on 127.0.0.1 that keeps what it is sent. Its `rules` can be changed as it runs: `refuses` and
 * `drops` list recipients, and `onMessage` is awaited before a message is accepted.
 */
export async function startMailServer(options = {}) {
  const [messages, rules] = [[], { refuses: [], drops: [], onMessage: undefined }];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    authOptional: true,
    closeTimeout: 50,
    onAuth: ({ username, password }, _session, done) =>
      password === MAIL_PASSWORD ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo({ address }, session, done) {
      if (rules.drops.includes(address))
        for (const connection of server.connections)
          if (connection.id === session.id) return connection._socket.destroy();
      done(rules.refuses.includes(address) ? Object.assign(new Error("No such user"), { responseCode: 550 }) : null);
    },
    async onData(stream, { envelope, secure }, done) {
      const raw = await buffer(stream).catch(() => undefined);
      if (!raw) return;
      messages.push({
        ...(await PostalMime.parse(raw)),
        recipients: envelope.rcptTo.map(({ address }) => address),
        secure,
      });
      await rules.onMessage?.(messages.length);
      done();
    },
    ...options,
  });
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.server.address();
  return {
    port,
    url: `${options.secure ? "smtps" : "smtp"}://127.0.0.1:${port}`,
    messages,
    rules,
    recipients: () => messages.flatMap(({ recipients }) => recipients),
    close: () => new Promise((done) => server.close(done)),
  };
}
