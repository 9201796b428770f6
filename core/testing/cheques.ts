import { newPayroll, salaried } from "./payroll.ts";

/** Three people paid 1,601.58 each on 2026-01-09, by cheques that are numbered from `first`. */
export async function chequePayroll(first = 101, company = {}) {
  const payroll = await newPayroll(company);
  for (let count = 0; count < 3; count += 1) await payroll.hire(salaried(200_000));
  await payroll.pay();
  payroll.tamper(
    `INSERT INTO cheques (number, paymentId, printedOn, void) SELECT ${first} + id - 1, id, '2026-01-09', 0 FROM payments`,
  );
  const list = (view) => payroll.call("reconciliation.list", { view });
  return {
    ...payroll,
    list,
    numbers: async (view) => (await list(view)).items.map(({ number }) => number),
    enter: (entry) => payroll.call("reconciliation.saveEntry", { date: "2026-12-01", ...entry }),
    mark: (number, details = {}) =>
      payroll.call("reconciliation.markReturned", { number, returnedOn: "2026-01-20", ...details }),
    statement: (content, choices = {}) =>
      payroll.call("reconciliation.importStatement", { base64: Buffer.from(content).toString("base64"), ...choices }),
  };
}
