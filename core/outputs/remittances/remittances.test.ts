import { expect, test } from "vitest";
import { bytesOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { remittingPeriod } from "../../values/remitting.ts";

// Counted on a calendar.
test.each([
  ["regular", "2026-01-09", "2026-01-01", "2026-01-31", "2026-02-16"],
  ["regular", "2026-12-31", "2026-12-01", "2026-12-31", "2027-01-15"],
  ["quarterly", "2026-05-01", "2026-04-01", "2026-06-30", "2026-07-15"],
  ["annual", "2026-05-01", "2026-01-01", "2026-12-31", "2027-01-15"],
  ["threshold-1", "2026-12-15", "2026-12-01", "2026-12-15", "2026-12-29"],
  ["threshold-1", "2026-02-16", "2026-02-16", "2026-02-28", "2026-03-10"],
  ["threshold-2", "2026-10-07", "2026-10-01", "2026-10-07", "2026-10-13"],
  ["threshold-2", "2026-03-20", "2026-03-15", "2026-03-21", "2026-03-25"],
  ["threshold-2", "2026-06-22", "2026-06-22", "2026-06-30", "2026-07-06"],
])("a %s remitter's pay of %s", (type, payDate, periodStart, periodEnd, dueDate) => {
  expect(remittingPeriod(type, payDate)).toEqual({ periodStart, periodEnd, dueDate });
});

// 2,000 in Ontario: tax of 254.83, CPP of 110.99 twice, and EI of 32.60 and 45.64.
const ONE_PAY = 55_505;

test("what is owed goes by account and period, and Home shows the balance until it is paid", async () => {
  const payroll = await newPayroll({ otherAccounts: [{ number: "123456782RP0002", name: "Second" }] });
  await payroll.hire(salaried(200_000));
  await payroll.hire(salaried(200_000, { payrollAccount: "123456782RP0002", startDate: "2026-01-10" }));
  await payroll.payMany(3);
  const statements = await payroll.call("remittances.list", {});
  expect(statements.map(({ account, periodEnd, owed }) => [account.slice(-1), periodEnd, owed / ONE_PAY])).toEqual([
    ["1", "2026-01-31", 2],
    ["2", "2026-01-31", 1],
    ["1", "2026-02-28", 1],
    ["2", "2026-02-28", 1],
  ]);
  const owing = async () => (await payroll.call("home.overview", {})).remittances;
  expect(await owing()).toEqual([
    { agency: "cra", balance: 5 * ONE_PAY, dueDate: "2026-02-16", dueThen: 3 * ONE_PAY, isOverdue: true },
  ]);

  const payments = [];
  for (const { agency, account, periodEnd, owed } of statements)
    payments.push(
      await payroll.call("remittances.record", { agency, account, periodEnd, paidOn: "2026-02-13", amount: owed }),
    );
  expect(await owing()).toEqual([]);
  await payroll.call("remittances.delete", { id: payments[3].id });
  expect(await owing()).toMatchObject([{ balance: ONE_PAY, dueDate: "2026-03-16" }]);
  expect(
    (
      await refusalOf(
        payroll.call("remittances.record", {
          agency: "quebec",
          periodEnd: "2026-01-31",
          paidOn: "2026-02-13",
          amount: 1,
        }),
      )
    ).field,
  ).toBe("account");
});

test("a remitter type holds from its year on", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-24" });
  await payroll.hire(salaried(200_000));
  await payroll.call("remittances.saveTypes", { types: [{ year: 2027, cra: "threshold-1" }] });
  await payroll.payMany(2);
  expect((await payroll.call("remittances.list", {})).map(({ dueDate }) => dueDate)).toEqual([
    "2027-01-15",
    "2027-01-25",
  ]);
});

test("the worksheets keep Quebec's amounts apart from the CRA's", async () => {
  const payroll = await newPayroll({ quebecAccount: "1234567890RS0001" });
  await payroll.call("company.saveLevies", {
    healthTaxes: [
      { province: "QC", payroll: 10_000_000 },
      { province: "ON", percent: "1", exemption: 0 },
    ],
  });
  await payroll.hire(salaried(200_049));
  await payroll.hire(
    salaried(200_000, {
      province: "QC",
      tax: { federalMethod: { kind: "fixed", amount: 10_000 }, provincialMethod: { kind: "fixed", amount: 20_000 } },
    }),
  );
  await payroll.pay();
  const linesOf = async (agency) =>
    (
      await pdfPages(bytesOf(await payroll.call("reports.render", { name: "remittance", agency, format: "pdf" })))
    ).flat();
  const quebec = await linesOf("quebec");
  // Tax of 200, QPP of 117.52 twice, 1.65% for health services, and QPIP of 8.60 and 12.04.
  expect(quebec).toEqual(
    expect.arrayContaining([
      "Account number 1234567890RS0001",
      "Gross payroll, to the dollar 2,000.00",
      "Employees in the last pay period 1",
      "Amount to remit 488.68",
    ]),
  );
  const federal = await linesOf("cra");
  expect(federal).toEqual(
    expect.arrayContaining([
      "Gross payroll, to the dollar 4,000.00",
      "Employees in the last pay period 2",
      expect.stringMatching(/EI \(Quebec rate\) 26.00 36.40 62.40/),
    ]),
  );
  expect(federal.join()).not.toMatch(/QPP|Health/);
});
