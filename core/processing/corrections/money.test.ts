import { expect, test } from "vitest";
import { hours, paidFor } from "../../testing/correcting.ts";
import { ACCOUNT, kindsOf, refusalOf } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";

const CONSENT = { employeeId: 1, consentedOn: "2026-01-12", consent: "Signed letter" };
const netFor = async (count) => (await paidFor([count])).pays[0].net;

async function overpaid() {
  const payroll = await paidFor([80]);
  await payroll.deposited();
  const correction = await payroll.correct({ lines: hours(72), payDate: "2026-01-12" });
  const amount = payroll.pays[0].net - (await netFor(72));
  expect(correction).toMatchObject({ difference: -amount, overpaid: amount, paidNow: 0, warnings: [] });
  return { ...payroll, amount, usual: payroll.pays[0].net };
}

test("an overpayment is owed, and is recovered only with consent, by instalments", async () => {
  const { amount, usual, ...payroll } = await overpaid();
  expect((await payroll.journal())["1240"]).toBe(amount);
  expect((await payroll.work(80)).net).toBe(usual);
  expect((await refusalOf(payroll.call("overpayments.recover", { ...CONSENT, consent: "" }))).field).toBe("consent");
  expect((await refusalOf(payroll.call("overpayments.recover", { ...CONSENT, consentedOn: "2099-01-12" }))).field).toBe(
    "consentedOn",
  );
  await payroll.call("overpayments.recover", { ...CONSENT, perPay: 10_000 });
  expect((await payroll.work(80)).net).toBe(usual - 10_000);
  expect((await payroll.journal())["1240"]).toBe(-10_000);
  expect((await pdfPages(await payroll.render("stubs", "pdf")))[0].join(" ")).toMatch(
    /Overpayment 100.00.*still owing.*Overpayment/,
  );
  expect((await payroll.work(80)).net).toBe(usual - (amount - 10_000));
  expect([(await payroll.work(80)).net, await payroll.owed()]).toEqual([usual, 0]);
  expect((await refusalOf(payroll.reverse("2026-2", payroll.employee))).message).toMatch(/settled since/);

  // The old consent does not cover a new overpayment.
  await payroll.correct({ run: "2026-3", lines: hours(79) });
  expect((await payroll.work(80)).net).toBe(usual);
  await payroll.expectSound();
});

test("recovering all at once takes no more than the pay", async () => {
  const { amount, ...payroll } = await overpaid();
  await payroll.call("overpayments.recover", CONSENT);
  expect((await payroll.work(2)).net).toBe(0);
  // 50.00, less 0.82 of EI.
  expect(await payroll.owed()).toBe(amount - 4918);
  await payroll.expectSound();
});

test("what is written off is income of that year, and what is paid back is not", async () => {
  const { amount, ...payroll } = await overpaid();
  const settle = (command, changes) => payroll.call(command, { employeeId: 1, reason: "Agreed", ...changes });
  expect((await refusalOf(settle("overpayments.repaid", { amount: amount + 1 }))).field).toBe("amount");
  const { run } = await settle("overpayments.repaid", { amount: amount - 5000 });
  expect(await payroll.journal(run)).toEqual({ 1060: amount - 5000, 1240: 5000 - amount });
  const written = await settle("overpayments.writeOff", { date: "2027-02-01" });
  expect(await payroll.journal(written.run)).toEqual({ 5410: 5000, 1240: -5000 });
  const income = async (year) => {
    await payroll.call("slips.create", { year });
    return (await payroll.call("slips.list", { year })).slips[0].income;
  };
  expect([await income(2026), await income(2027), await payroll.owed()]).toEqual([180_000, 5000, 0]);
  await payroll.expectSound();
});

test("a difference can go by cheque, or with the next pay and on its date, even if nothing else is paid", async () => {
  const payroll = await paidFor([76]);
  const owed = (await netFor(80)) - payroll.pays[0].net;
  expect(await payroll.correct({ lines: hours(80), payBy: "next-pay" })).toMatchObject({
    paidNow: 0,
    forNextPay: owed,
    payDate: "2026-01-23",
  });
  expect((await payroll.pay()).payments[0]).toMatchObject({ gross: 0, net: owed });
  expect(await payroll.deposited()).toBe(owed);
  expect((await payroll.work(76)).net).toBe(payroll.pays[0].net);
  await payroll.correct({ run: "2026-4", lines: hours(80), payBy: "cheque" });
  expect((await payroll.call("cheques.list", {})).cheques).toMatchObject([{ amount: owed }]);
  await payroll.expectSound();
});

test.each([72, 84])(
  "if the money never went out, all of the right pay for %i hours goes, and the first does not",
  async (count) => {
    const payroll = await paidFor([80]);
    expect(kindsOf(await payroll.preview({ lines: hours(72) }))).toEqual(["not-sent-yet"]);
    await payroll.correct({ lines: hours(count), neverPaid: true });
    expect([await payroll.deposited(), await payroll.owed()]).toEqual([await netFor(count), 0]);
    expect((await refusalOf(payroll.deposited("2026-1"))).message).toMatch(/no bank file/);
    expect((await refusalOf(payroll.preview({ neverPaid: true }))).field).toBe("neverPaid");
    await payroll.expectSound();
  },
);

test("saying that money never went out is questioned if it was made ready, and cancels a cheque", async () => {
  const deposit = await paidFor([80]);
  await deposit.deposited();
  expect(kindsOf(await deposit.preview({ neverPaid: true }))).toEqual(["may-be-paid"]);
  const cheque = await paidFor([80], { bankAccounts: [] });
  await cheque.correct({ lines: hours(72), neverPaid: true });
  expect((await cheque.call("cheques.list", { run: "2026-1" })).waiting).toBe(0);
  expect((await refusalOf(cheque.call("cheques.print", { run: "2026-1", firstNumber: 1 }))).message).toMatch(
    /no cheques left/,
  );
  expect((await cheque.call("cheques.list", {})).cheques).toMatchObject([{ amount: await netFor(72) }]);
});

test("a returned deposit is paid again once, and the pay is untouched", async () => {
  const savings = { ...ACCOUNT, account: "7777777", amount: 20_000 };
  const payroll = await paidFor([80], { bankAccounts: [savings, ACCOUNT] });
  await payroll.deposited();
  const before = await payroll.totals(payroll.employee);
  const returned = { run: "2026-1", employeeId: 1, returned: [0] };
  expect(kindsOf(await payroll.call("corrections.payAgain", returned))).toEqual(["returned-account"]);
  await payroll.change(payroll.employee, { bankAccounts: [ACCOUNT] });
  expect((await payroll.pay()).warnings).toEqual([]);
  expect(await payroll.deposited()).toBe(20_000);
  expect(await payroll.totals(payroll.employee)).toEqual(before);
  expect((await pdfPages(await payroll.render("stubs", "pdf")))[0].join(" ")).toMatch(
    /Deposit to .*345 200.00.*not received -200.00.*came back/,
  );
  expect((await refusalOf(payroll.call("corrections.payAgain", returned))).field).toBe("returned");
  await payroll.expectSound();
});

test("reversing and paying again by hand warns at the review and before the bank file, only if the money had gone", async () => {
  for (const hadGone of [true, false]) {
    const payroll = await paidFor([76]);
    if (hadGone) await payroll.deposited();
    await payroll.reverse("2026-1", payroll.employee);
    await payroll.key(payroll.employee, ...hours(80));
    expect(kindsOf(await payroll.pay({ type: "extra" })).includes("paid-already")).toBe(hadGone);
    const { cautions } = await payroll.call("bank.preview", {});
    expect(cautions.some((each) => /Surname1 was already paid 1,5\d\d.\d\d in run 2026-1/.test(each))).toBe(hadGone);
  }
});

test("paying an older pay again warns whatever dates the run has, and the next normal pay does not", async () => {
  for (const type of ["additional", "normal"]) {
    const payroll = await paidFor([76]);
    await payroll.deposited();
    await payroll.work(80);
    await payroll.reverse("2026-1", payroll.employee);
    await payroll.key(payroll.employee, ...hours(80));
    const dates = type === "normal" ? {} : { periodStart: "2026-01-10", periodEnd: "2026-01-23" };
    expect(kindsOf(await payroll.pay({ type, ...dates })).includes("paid-already")).toBe(type === "additional");
  }
});

test("a recovery that takes most of a pay is warned of", async () => {
  const payroll = await overpaid();
  await payroll.call("overpayments.recover", CONSENT);
  await payroll.key(payroll.employee, ...hours(3));
  const review = await payroll.calculate();
  expect([review.payments[0].net, kindsOf(review)]).toEqual([0, expect.arrayContaining(["large-recovery"])]);
});
