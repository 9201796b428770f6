import { convert } from "xmlbuilder2";
import { bytesOf, newPayroll } from "./payroll.ts";

export const CONTACT = { name: "Pat Sample", phone: "(613) 555-0100", email: "pat@example.com" };
export const ADDRESS = { street: "1 Main St", city: "Ottawa", region: "ON", postalCode: "K1A 0B1" };
export const MONTHLY = { frequency: "monthly", firstPayDate: "2026-01-31" };

export const textOf = (file) => bytesOf(file).toString();
export const treeOf = (file) => convert(textOf(file), { format: "object" });
export const listOf = (value) => [value ?? []].flat();

/** A payroll that has all it needs to file, with short ways to its slips. */
export async function filingPayroll(company = {}) {
  const payroll = await newPayroll(company);
  const { call, hire } = payroll;
  await call("yearEnd.saveContact", CONTACT);
  await call("yearEnd.saveSetUp", { year: 2026, dentalCode: "3" });
  return {
    ...payroll,
    hire: (details = {}) => hire({ givenName: "Anne", address: ADDRESS, ...details }),
    async slips(form = "T4", year = 2026) {
      await call("slips.create", { year });
      const listed = (await call("slips.list", { year })).slips.filter((slip) => slip.form === form);
      return Promise.all(listed.map(({ id }) => call("slips.get", { id })));
    },
    async setUpYear(changes) {
      return call("yearEnd.saveSetUp", { ...(await call("yearEnd.setUp", { year: 2026 })), ...changes });
    },
    async edit({ id }, boxes, fields = {}) {
      const { version, content } = await call("slips.get", { id });
      return call("slips.save", {
        id,
        version,
        reason: "A test",
        content: { ...content, ...fields, boxes: { ...content.boxes, ...boxes } },
      });
    },
    rows: async (name, input = {}, table = 0) =>
      (await payroll.report(name, { year: 2026, ...input })).tables[table].rows,
  };
}
