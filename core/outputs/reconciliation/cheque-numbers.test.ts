import { expect, test } from "vitest";
import { chequePayroll } from "../../testing/cheques.ts";
import { refusalOf } from "../../testing/payroll.ts";

async function withChequeFive() {
  const payroll = await chequePayroll();
  await payroll.enter({ number: "5", date: "2026-01-09", amount: 5000, payee: "Acme Ltd" });
  return (content) =>
    payroll.call("reconciliation.previewStatement", { base64: Buffer.from(content).toString("base64") });
}

const line = (description, amount = "-50.00") => `Date,Description,Amount\n2026-01-13,"${description}",${amount}`;

test("a stray digit clears no cheque", async () => {
  const preview = await withChequeFive();
  for (const content of [
    ...["MONTHLY FEE 5 ITEMS", "Frais de service 5", "NSF FEE CHQ 5", "Cheque 5 stop payment charge"].map((text) =>
      line(text),
    ),
    ...["POS PURCHASE STORE 5", "Transfer Jan 5", "Debit 2026-01-05", "Payment 5.00", "Cheque 5/1/2026"].map((text) =>
      line(text),
    ),
    "Number,Date,Description,Amount\n5,2026-01-13,Service charge,-50.00",
  ])
    expect(await preview(content), content).toMatchObject({ matched: 0, left: [{ key: null }] });
  expect(await preview(line("HYDRO ACCOUNT 101", "-1601.58"))).toMatchObject({
    matched: 0,
    left: [{ key: expect.any(String) }],
  });
});

test("a number that the line gives as a cheque's does", async () => {
  const preview = await withChequeFive();
  for (const content of [
    ...["CHEQUE 5", "Chèque n° 5", "CK 0005", "#5", "00005", "ENCODED ITEM 5", "5 ACME LTD", "CHQ#00005-3100456"].map(
      (text) => line(text),
    ),
    "Date,Cheque,Description,Amount\n2026-01-13,5,Legal fees,-50.00",
  ])
    expect((await preview(content)).matched, content).toBe(1);
});

test("rules, totals and balances are no transactions, and an amount that is cut in two is refused", async () => {
  const preview = await withChequeFive();
  const rest = "----,-----,------\n2026-01-31,Closing balance,950.00\n,Sous-total,-50.00\n2026-01-14,Total Gas,-20.00";
  expect(await preview(`${line("CHQ 5")}\n${rest}`)).toMatchObject({ lines: 2, matched: 1, left: [{ amount: -2000 }] });
  for (const content of [
    "Date,Description,Withdrawal,Deposit\n2026-01-13,CHQ 5,50,25",
    "Date,Description,Amount,Balance\n2026-01-13,CHQ 5,-50,25,\n2026-01-14,Fee,-4,",
  ])
    expect((await refusalOf(preview(content))).message).toMatch(/Line 2: “-?50,25” looks like one amount/);
  expect((await refusalOf(preview(line("Fee", "four")))).message).toMatch(/See the column Amount/);
});
