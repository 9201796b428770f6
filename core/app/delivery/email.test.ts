import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { getCACertificates, setDefaultCACertificates } from "node:tls";
import PostalMime from "postal-mime";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { composed } from "../../platform/mail/message.ts";
import { parseServer } from "../../platform/mail/server.ts";
import { MAIL_PASSWORD, startMailServer } from "../../testing/mail-server.ts";
import { bytesOf, newPayroll, newSession, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { Refusal } from "../../values/refusal.ts";

const [ANN, BEA, CY] = ["ann@example.com", "bea@example.com", "cy@example.com"];
const FROM = "pay@example.com";
const textOf = async ({ attachments }, password) =>
  (await pdfPages(Buffer.from(attachments[0].content), password)).flat().join(" ");

/** Three employees with addresses and one without, paid once. */
async function mailing(serverOptions) {
  const server = await startMailServer(serverOptions);
  onTestFinished(server.close);
  const payroll = await newPayroll();
  await payroll.hire(salaried(111_100, { givenName: "Ann", email: ANN, birthDate: "1990-03-24" }));
  await payroll.hire(salaried(222_200, { givenName: "Béa", email: BEA, birthDate: "1985-11-02", language: "fr" }));
  await payroll.hire(salaried(333_300, { givenName: "Cy", email: CY }));
  await payroll.hire(salaried(444_400));
  await payroll.pay();
  const send = (changes, progress) =>
    payroll.call("email.send", { document: "stubs", from: FROM, server: server.url, ...changes }, progress);
  return { ...payroll, server, send };
}

test("each stub goes to its owner alone, in their language, once", async () => {
  const { server, send } = await mailing();
  expect(await send()).toMatchObject({ done: 3, failed: [], toPrint: [{ number: "4" }] });
  expect(server.messages.map(({ recipients }) => recipients)).toEqual([[ANN], [BEA], [CY]]);
  const [ann, bea] = server.messages;
  expect([ann.subject, ann.from]).toEqual([
    "Your pay stub from Érable & Fils, Jan 9, 2026",
    { name: "Érable & Fils", address: FROM },
  ]);
  expect(bea.text).toMatch(/^Bonjour Béa,/);
  expect(ann.text + bea.text).not.toMatch(/\d/);
  expect(await textOf(ann)).toMatch(/Ann Surname1.*1,111.00/);
  expect(await textOf(ann)).not.toMatch(/Surname[234]/);
  expect(await send()).toMatchObject({ done: 0, skipped: 3 });
  expect(await send({ again: true, employeeIds: [2] })).toMatchObject({ done: 1 });
  expect(server.recipients()).toEqual([ANN, BEA, CY, BEA]);
});

test("attachments are locked, and one that cannot be is not sent", async () => {
  const { server, send, call } = await mailing();
  await call("email.saveSetUp", { lock: "birth-date" });
  expect(await send()).toMatchObject({
    done: 2,
    failed: [{ number: "3", reason: expect.stringMatching(/birth date/) }],
  });
  await expect(textOf(server.messages[0], "19851102")).rejects.toThrow(/password/i);
  expect(await textOf(server.messages[0], "19900324")).toMatch(/1,111.00/);
  const preview = await call("email.preview", { document: "stubs", employeeId: 1 });
  expect(preview.text).toBe(server.messages[0].text);
  expect((await pdfPages(bytesOf(preview.files[0]))).flat().join(" ")).toMatch(/1,111.00/);
});

test.each(["refuses", "drops"])(
  "a server that %s one recipient stops nobody else, and a retry sends only theirs",
  async (rule) => {
    const { server, send, call } = await mailing();
    server.rules[rule] = [ANN];
    expect(await send()).toMatchObject({ done: 2, failed: [{ number: "1" }] });
    expect((await call("email.recipients", { document: "stubs" })).map(({ state }) => state)).toEqual([
      "failed",
      "sent",
      "sent",
      "no-address",
    ]);
    server.rules[rule] = [];
    await send();
    expect(server.recipients()).toEqual([BEA, CY, ANN]);
  },
);

test("a wrong password sends nothing, and no password is written anywhere", async () => {
  const { server, send, call, path } = await mailing({ authOptional: false });
  expect(await refusalOf(send({ password: "wrong-heron" }))).toMatchObject({
    field: "password",
    message: expect.stringMatching(/did not accept/),
  });
  expect((await refusalOf(send({ server: server.url.replace("//", "//pay@") }))).field).toBe("password");
  expect((await refusalOf(send({ server: server.url.replace("//", "//pay:heron@") }))).message).toMatch(
    /Leave the password out/,
  );
  expect(server.messages).toEqual([]);
  await call("email.test", { from: FROM, server: server.url, password: MAIL_PASSWORD });
  await send({ password: MAIL_PASSWORD });
  expect(server.recipients()).toEqual([FROM, ANN, BEA, CY]);
  expect(readFileSync(path).includes("heron")).toBe(false);
  expect(readdirSync(dirname(path)).filter((name) => name.includes("mailing"))).toEqual([]);
});

test.each([{ secure: true }, { disabledCommands: [] }])("a certificate must be trusted: %o", async (options) => {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const { cert, private: key } = await generate([{ name: "commonName", value: "mail.test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions,
  });
  const { server, send } = await mailing({ ...options, cert, key });
  expect((await refusalOf(send())).message).toMatch(/certificate of 127.0.0.1 cannot be trusted/);
  expect(server.messages).toEqual([]);
  const usual = getCACertificates();
  onTestFinished(() => setDefaultCACertificates(usual));
  setDefaultCACertificates([cert]);
  await send();
  expect(server.messages.map(({ secure }) => secure)).toEqual([true, true, true]);
});

test("only a server on this computer is excused from TLS, and an address can turn nothing off", () => {
  const needs = (host) => parseServer(`smtp://${host}`).requireTLS;
  expect(["mail.example.com", "127.0.0.1.example.com", "localhost.test"].map(needs)).toEqual([true, true, true]);
  expect(["localhost", "127.0.0.1:2525"].map(needs)).toEqual([false, false]);
  expect(parseServer("smtps://a%40example.com@mail.test")).toMatchObject({
    secure: true,
    port: 465,
    user: "a@example.com",
  });
  for (const text of ["mail.test", "http://mail.test", "smtp://mail.test?ignoreTLS=true"])
    expect(() => parseServer(text)).toThrow(/Give the mail server as/);
});

test("a name or a subject cannot add a header, nor an address a recipient", async () => {
  const { server, send, tamper } = await mailing();
  tamper(`UPDATE employees SET givenName = 'Ann' || char(13, 10) || 'Bcc: spy@example.com' WHERE id = 1;
    UPDATE employees SET details = json_set(details, '$.email', 'spy,bea@example.com') WHERE id = 2`);
  expect(await send()).toMatchObject({ done: 2, failed: [{ number: "2" }] });
  expect(server.recipients()).toEqual([ANN, CY]);
  expect(server.messages[0].headers.map(({ key }) => key)).not.toContain("bcc");
  const message = {
    from: { name: "", address: FROM },
    to: null,
    subject: "Pay\r\nBcc: spy@example.com",
    attachments: [],
  };
  expect(composed(message).subject).toBe("Pay Bcc: spy@example.com");
});

test("cancelling keeps what was sent, and a second sender must wait", async () => {
  const { server, send } = await mailing();
  let second = null;
  server.rules.onMessage = async () => {
    second ??= await refusalOf(send());
  };
  const cancelAfterOne = (done) => {
    if (done === 1) throw new Refusal("cancelled", "");
  };
  expect(await send({}, cancelAfterOne)).toMatchObject({ done: 1, notTried: 2, isCancelled: true });
  expect(second.message).toMatch(/already being sent/);
  await send();
  expect(server.recipients()).toEqual([ANN, BEA, CY]);
});

test("drafts open as unsent messages, and a practice payroll sends nothing", async () => {
  const { server, send } = await mailing();
  const drafts = join(scratchFolder(), "drafts");
  expect(await send({ server: undefined, drafts })).toMatchObject({ outcome: "drafted", done: 3 });
  const draft = await PostalMime.parse(readFileSync(join(drafts, readdirSync(drafts).sort()[0])));
  expect([draft.to[0].address, draft.headers.find(({ key }) => key === "x-unsent").value]).toEqual([ANN, "1"]);
  expect(await textOf(draft)).toMatch(/1,111.00/);

  const { call } = newSession();
  await call("payroll.createSample", { path: join(scratchFolder(), "sample.payroll"), employees: 2, runs: 1 });
  // The sample's people are invented, so it may send to a server on this computer.
  expect((await call("email.send", { document: "stubs", from: FROM, server: server.url })).done).toBe(2);
  const { path } = await call("payroll.copy", {});
  await call("payroll.open", { path });
  for (const [command, input] of [
    ["email.send", { document: "stubs" }],
    ["email.test", {}],
  ])
    expect((await refusalOf(call(command, { ...input, from: FROM, server: server.url }))).message).toMatch(
      /sends no e-mail/,
    );
  expect(server.messages).toHaveLength(2);
  const practice = scratchFolder();
  expect((await call("email.send", { document: "stubs", from: FROM, drafts: practice, again: true })).done).toBe(2);
  expect((await PostalMime.parse(readFileSync(join(practice, readdirSync(practice)[0])))).subject).toMatch(
    /^Practice only/,
  );
});

test("a T4 goes only with consent, and again only when its figures change", async () => {
  const { server, send, call, pay } = await mailing();
  await call("email.setConsent", { employeeId: 1, consents: true });
  const t4 = () => send({ document: "t4", year: 2026 });
  expect((await t4()).toPrint.map(({ number }) => number)).toEqual(["2", "3", "4"]);
  expect(await textOf(server.messages[0])).toMatch(/SURNAME1.*1,?111.00|1,?111.00.*SURNAME1/);
  expect((await t4()).done).toBe(0);
  await pay();
  expect((await t4()).done).toBe(1);
  await call("email.setConsent", { employeeId: 1, consents: false });
  await send({ document: "t4", again: true });
  expect(server.recipients()).toEqual([ANN, ANN]);
});

test("what was e-mailed or marked outlives a restore", async () => {
  const { server, send, call, path } = await mailing();
  await call("email.setConsent", { employeeId: 3, consents: true });
  const backup = join(scratchFolder(), "before.backup");
  await call("backups.make", { path: backup });
  await send({ employeeIds: [1] });
  await send({ document: "t4" });
  await call("sendOut.mark", { step: "journal", state: "not-needed" });
  await call("backups.restore", { backup, path });
  await send();
  await send({ document: "t4" });
  expect(server.recipients()).toEqual([ANN, CY, BEA, CY]);
  const { steps } = await call("sendOut.checklist", {});
  expect(steps.find(({ step }) => step === "journal")).toMatchObject({ state: "not-needed", user: "supervisor" });
});
