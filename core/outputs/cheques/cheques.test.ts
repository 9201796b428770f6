import { expect, test } from "vitest";
import {
  ACCOUNT,
  bytesOf,
  centsOf,
  deductionCode,
  newPayroll,
  refusalOf,
  salaried,
  sum,
} from "../../testing/payroll.ts";
import { pdfPages, pdfPieces } from "../../testing/pdf.ts";
import { amountInWords } from "./words.ts";

async function paidByCheque(count, details = {}) {
  const payroll = await newPayroll();
  const people = [];
  while (people.length < count) people.push(await payroll.hire(salaried(200_000, details)));
  await payroll.pay();
  const pages = async (name, input) => pdfPages(bytesOf(await payroll.call(`cheques.${name}`, input)));
  const numbers = async () =>
    (await payroll.call("cheques.list", {})).cheques
      .map((cheque) => `${cheque.number}:${cheque.void ? "void" : cheque.employee}`)
      .join(" ");
  return { payroll, people, pages, numbers };
}

test.each([
  [123_456, "en", "One Thousand Two Hundred Thirty-Four and 56/100 Dollars"],
  [5, "en", "Zero and 05/100 Dollars"],
  [10_100, "en", "One Hundred One and 00/100 Dollars"],
  [123_456, "fr", "Mille deux cent trente-quatre et 56/100 dollars"],
  [8000, "fr", "Quatre-vingts et 00/100 dollars"],
  [20_007_190, "fr", "Deux cent mille soixante et onze et 90/100 dollars"],
])("%i cents in %s", (amount, language, words) => expect(amountInWords(amount, language)).toBe(words));

test("a cheque keeps to Standard 006, wherever on the page it is", async () => {
  const { payroll } = await paidByCheque(1);
  await payroll.call("cheques.print", { firstNumber: 7 });
  for (const [stock, top] of [
    ["top", 0],
    ["middle", 252],
    ["bottom", 504],
  ]) {
    await payroll.setUp("cheques.setUp", "cheques.saveSetUp", { stock, dateOrder: "DDMMYYYY" });
    const [{ pieces }] = await pdfPieces(bytesOf(await payroll.call("cheques.reprint", { number: 7, firstNumber: 7 })));
    const face = pieces
      .map((piece) => ({ ...piece, fromBottom: (top + 252 - piece.y) / 72 }))
      .filter(({ fromBottom }) => fromBottom >= 0 && fromBottom < 3.5);
    const [figures, words] = ["$**1,601.58", "****One Thousand Six Hundred One and 58/100 Dollars"].map((text) =>
      face.find((piece) => piece.text === text),
    );
    expect(
      figures.fromBottom > 1.4 && figures.fromBottom < 2.45 && figures.left > 6 * 72 && figures.right <= 8.25 * 72,
    ).toBe(true);
    expect(words.right).toBeLessThan(figures.left - 18);
    expect(Math.min(figures.size, words.size)).toBeGreaterThanOrEqual(10);
    expect(Math.min(...face.map(({ fromBottom }) => fromBottom))).toBeGreaterThan(5 / 8);
    expect(
      face
        .map(({ text }) => text)
        .join("")
        .replaceAll(" ", ""),
    ).toContain("DATE0D9D0M1M2Y0Y2Y6Y");
    expect(pieces.filter(({ text }) => text.startsWith("Net pay 1,601.58"))).toHaveLength(2);
  }
});

test("a position in the magnetic band or outside the amount's area is refused", async () => {
  const { payroll, pages } = await paidByCheque(1);
  const moved = (positions) => refusalOf(payroll.setUp("cheques.setUp", "cheques.saveSetUp", { positions }));
  expect((await moved({ payee: { x: "30", y: "70" } })).field).toBe("positions.payee.y");
  expect((await moved({ figures: { x: "100", y: "39" } })).field).toBe("positions.figures.x");
  expect((await pages("alignment", {}))[0].join()).toMatch(/This is not a cheque.*magnetic line/);
});

test("numbers are taken at printing, once, and go on from run to run past any written by hand", async () => {
  const { payroll, people, pages, numbers } = await paidByCheque(2);
  expect(await pages("print", { firstNumber: 101 })).toHaveLength(2);
  expect(await numbers()).toBe("101:1 102:2");
  expect((await refusalOf(pages("print", { firstNumber: 200 }))).message).toMatch(/no cheques left/);
  await payroll.key(people[0], { code: "BONUS", amount: 10_000 });
  await payroll.pay({ type: "manual", employeeIds: [people[0].id], chequeNumber: "103" });
  expect((await refusalOf(pages("print", { firstNumber: 200 }))).message).toMatch(/no cheques left/);
  await payroll.calculate({ type: "normal" });
  expect((await refusalOf(pages("print", { run: "2026-3", firstNumber: 104 }))).message).toMatch(/not been posted/);
  await payroll.call("runs.post", {});
  expect((await refusalOf(pages("print", { firstNumber: 103 }))).message).toMatch(/103 has been used/);
  expect((await payroll.call("cheques.list", {})).nextNumber).toBe(104);
});

test("after a jam the spoiled numbers are void, and each pay still has one cheque", async () => {
  const { payroll, pages, numbers } = await paidByCheque(5);
  await pages("print", { firstNumber: 101 });
  expect((await refusalOf(pages("restart", { from: 102, spoiledTo: 103, firstNumber: 103 }))).message).toMatch(
    /103 has been used/,
  );
  expect(await numbers()).toBe("101:1 102:2 103:3 104:4 105:5");
  expect(await pages("restart", { from: 102, spoiledTo: 103, firstNumber: 104 })).toHaveLength(4);
  expect(await numbers()).toBe("101:1 102:void 103:void 104:2 105:3 106:4 107:5");
  await pages("restart", { from: 107, spoiledTo: 108, firstNumber: 500 });
  await pages("reprint", { number: 101, firstNumber: 501 });
  expect(await numbers()).toBe("101:void 102:void 103:void 104:2 105:3 106:4 107:void 108:void 500:5 501:1");
  expect((await refusalOf(pages("reprint", { number: 101, firstNumber: 502 }))).message).toMatch(/is void/);
  expect((await payroll.report("cheque-register")).tables[0].total.amount).toBe("8007.90");
});

test("reversed pay is never printed, and a deposit's form is void", async () => {
  const { payroll, people, pages, numbers } = await paidByCheque(2);
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT], language: "fr" }));
  await payroll.pay();
  await payroll.reverse("2026-2", people[0]);
  const [cheque, notice] = await pages("print", { run: "2026-2", firstNumber: 1, withDeposits: true });
  expect(cheque.join()).toMatch(/Dollars.*Surname2/);
  expect(notice.join()).toMatch(/NUL\. Ceci n’est pas un chèque/);
  expect(notice.join()).not.toMatch(/\/100/);
  await payroll.reverse("2026-2", people[1]);
  expect((await refusalOf(pages("reprint", { number: 1, firstNumber: 3 }))).message).toMatch(/reversed/);
  expect(await numbers()).toBe("");
});

test("a cheque's stub with too many lines still adds up", async () => {
  const payroll = await newPayroll();
  const codes = Array.from({ length: 40 }, (_, index) => `D${index}`);
  for (const code of codes) await payroll.call("codes.save", deductionCode(code));
  await payroll.hire(salaried(200_000, { deductions: codes.map((code) => ({ code, deduction: 100 })) }));
  await payroll.pay();
  const [{ pieces }] = await pdfPieces(bytesOf(await payroll.call("cheques.print", { firstNumber: 1 })));
  const column = pieces
    .filter(({ text, right, y }) => /^[\d.]+$/.test(text) && Math.abs(right - 517) < 1 && y > 504)
    .map(({ text }) => centsOf(text));
  expect(pieces.map(({ text }) => text)).toContain("All others (32)");
  // 398.42 of statutory deductions, and forty of a dollar.
  expect([sum(column.slice(0, -1), Number), column.at(-1)]).toEqual([43_842, 43_842]);
});

test("a cheque that has gone through the bank is never printed again, and reversing its pay says so", async () => {
  const { payroll, people, pages, numbers } = await paidByCheque(3);
  await pages("print", { firstNumber: 100 });
  await payroll.call("reconciliation.markReturned", { number: "102", returnedOn: "2026-01-12" });
  for (const [name, input] of [
    ["restart", { from: 101, spoiledTo: 101, firstNumber: 200 }],
    ["reprint", { number: 102, firstNumber: 102 }],
  ])
    expect((await refusalOf(pages(name, input))).message).toMatch(/102 has gone through the bank/);
  expect(await numbers()).toBe("100:1 101:2 102:3");
  const { warnings } = await payroll.reverse("2026-1", people[1], people[2]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/101 has been issued/),
    expect.stringMatching(/102 has gone through/),
  ]);
  const byHand = payroll.calculate({ type: "manual", employeeIds: [people[0].id], chequeNumber: "0100" });
  expect((await refusalOf(byHand)).field).toBe("chequeNumber");
});
