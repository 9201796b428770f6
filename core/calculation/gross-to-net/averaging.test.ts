import { expect, test } from "vitest";
import { newPayroll, salaried } from "../../testing/payroll.ts";

const MONTHLY = { province: "QC", frequency: "monthly", firstPayDate: "2026-01-31" };

async function onCommission(details = {}, company = MONTHLY) {
  const payroll = await newPayroll(company);
  await payroll.call("codes.addTyped", { payType: "commission", code: "COM" });
  const employee = await payroll.hire(details);
  async function taxOn(commission, bonus) {
    await payroll.key(
      employee,
      { code: "COM", amount: commission * 100 },
      ...(bonus ? [{ code: "BONUS", amount: bonus * 100 }] : []),
    );
    return (await payroll.pay()).payments[0].provincialTax;
  }
  return { payroll, employee, taxOn };
}

// Worked apart from the engine, by TP-1015.F's cumulative method 2. The fourth is 376.59, and 940.75 on the bonus.
const PAYS = [[2000], [12_000], [1000], [6000, 5000], [6000]];
const TAXES = [3970, 165_385, 0, 131_734, 65_867];

test("Quebec's tax on commission is averaged over the year, and explains itself", async () => {
  const { payroll, employee, taxOn } = await onCommission();
  const taxes = [];
  for (const pay of PAYS) taxes.push(await taxOn(...pay));
  expect(taxes).toEqual(TAXES);
  const steps = JSON.stringify(await payroll.call("runs.explain", { run: "2026-2", employeeId: employee.id }));
  expect(steps).toMatch(/cumulative averaging.*14000\.00/);
});

test("additional tax lowers no later pay's, and a reversed pay is left out", async () => {
  const { payroll, employee, taxOn } = await onCommission({ tax: { additionalQuebecTax: 5000 } });
  expect([await taxOn(2000), await taxOn(9000)][0]).toBe(TAXES[0] + 5000);
  await payroll.reverse("2026-2", employee);
  await payroll.key(employee, { code: "COM", amount: 1_200_000 });
  const again = await payroll.pay({
    type: "extra",
    employeeIds: [employee.id],
    periodStart: "2026-02-01",
    periodEnd: "2026-02-28",
    payDate: "2026-02-28",
  });
  expect(again.payments[0].provincialTax).toBe(TAXES[1] + 5000);
});

test("periods are counted from the hiring, or from a payroll that began with no balances", async () => {
  expect(await (await onCommission({}, { ...MONTHLY, firstPayDate: "2026-07-31" })).taxOn(2000)).toBe(TAXES[0]);
  const { payroll, taxOn } = await onCommission({ startDate: "2026-02-01" });
  await payroll.hire(salaried(100_000));
  await payroll.pay();
  expect(await taxOn(2000)).toBe(TAXES[0]);
});

test("opening balances count as the year's earlier pays", async () => {
  const { payroll, employee, taxOn } = await onCommission({}, { ...MONTHLY, firstPayDate: "2026-02-28" });
  const changes = [
    { role: "earning", code: "COM", amount: 200_000 },
    { role: "deduction", code: "qpp", amount: 10_763 },
    { role: "deduction", code: "quebecTax", amount: TAXES[0] },
  ];
  await payroll.adjust(employee, changes, { type: "opening", date: "2026-01-31" });
  expect(await taxOn(12_000)).toBe(TAXES[1]);
});

test("averaging can be turned off, or on for other pay that varies", async () => {
  const { taxOn } = await onCommission({ tax: { quebecAveraging: "never" } });
  await taxOn(12_000);
  expect(await taxOn(2000)).toBe(TAXES[0]);
  const payroll = await newPayroll(MONTHLY);
  const employee = await payroll.hire({ earnings: [{ code: "REG", rate: "100" }], tax: { quebecAveraging: "always" } });
  for (const [index, hours] of ["20", "120"].entries()) {
    await payroll.key(employee, { code: "REG", hours });
    expect((await payroll.pay()).payments[0].provincialTax).toBe(TAXES[index]);
  }
});
