import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesOf, hourly, newPayroll, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

async function office() {
  const payroll = await newPayroll();
  const raised = { earnings: [{ code: "REG", rate: "20", changes: [{ from: "2026-11-01", rate: "21.5" }] }] };
  await payroll.hire(
    salaried(200_000, {
      givenName: "Ann",
      position: "{SIN} & {Gross}",
      startDate: "2020-03-02",
      email: "ann@example.com",
    }),
  );
  await payroll.hire({ ...raised, givenName: "Zoé", language: "fr" });
  await payroll.hire(hourly("18", { status: "terminated", terminationDate: "2025-12-01" }));
  await payroll.pay();
  async function write(letter, more = {}) {
    const { file, warnings } = await payroll.call("letters.render", { letter, ...more });
    return { warnings, pages: (await pdfPages(bytesOf(file))).map((lines) => lines.join(" ")) };
  }
  const fromText = (text, employeeIds) => write("Note", { base64: Buffer.from(text).toString("base64"), employeeIds });
  return { ...payroll, write, fromText };
}

test("each employee on staff gets a page in their language, and their own text stays text", async () => {
  const { pages } = await (await office()).write("employment-confirmation");
  expect(pages).toEqual([
    expect.stringMatching(
      /Érable & Fils.*Ann Surname1 works for.*Mar 2, 2020.*Position: \{SIN\} & \{Gross\}.*2,000.00 dollars a pay/,
    ),
    expect.stringMatching(/Zoé Surname2 travaille.*21,50/),
  ]);
});

test("a notice goes only to those whom it is about", async () => {
  const { write, call } = await office();
  const { pages, warnings } = await write("Notice of a raise", { employeeIds: [1, 2] });
  expect([pages, warnings]).toEqual([
    [expect.stringMatching(/20,00 à 21,50/)],
    [expect.stringContaining("Surname1, Ann")],
  ]);
  expect((await refusalOf(write("overpayment-notice"))).message).toContain("nobody chosen does");
  const { difference } = await call("corrections.calculate", {
    employeeId: 1,
    lines: [{ code: "SALARY", amount: 190_000 }],
  });
  await call("runs.post", {});
  expect((await write("overpayment-notice")).pages).toEqual([
    expect.stringContaining(`paid ${(-difference / 100).toFixed(2)} dollars too much`),
  ]);
});

test("a text file is a letter, and its mistakes are refused", async () => {
  const { fromText } = await office();
  const text =
    '\ufeffDear {GivenName},\r\n\r\n{when Gross > 0} You had {Gross} in {YEAR(Today)} {{so far}}.\r\n\r\n{IF(Position = “”, "}", "")} {Phone}';
  const { pages, warnings } = await fromText(text);
  expect(pages).toEqual([
    expect.stringMatching(/Dear Ann, You had 2,000.00 in 2026 \{so far\}\.$/),
    expect.stringMatching(/Dear Zoé, \}$/),
  ]);
  expect(warnings).toEqual([expect.stringContaining("(Phone)")]);
  for (const [bad, words] of [
    ["{Surnme}", "Did you mean Surname"],
    ["Dear {Name", "no partner"],
    ["{1 / Gross}", "divides by zero for Surname2"],
  ])
    expect((await refusalOf(fromText(bad))).message).toContain(words);
});

test("a letter is e-mailed once", async () => {
  const { call } = await office();
  const drafts = scratchFolder();
  const send = () =>
    call("email.send", { document: "letter", letter: "employment-confirmation", from: "pay@example.com", drafts });
  expect([await send(), await send()]).toMatchObject([
    { done: 1, toPrint: [{ number: "2" }] },
    { done: 0, skipped: 1 },
  ]);
  expect(readdirSync(drafts)).toHaveLength(1);
});
