import { bytesOf, newPayroll, refusalOf, salaried } from "./payroll.ts";

/**
 * The entry for one salary of 2,000.00 in Ontario, in cents. Vacation is 4%; the employer matches CPP of 110.99 and pays
 * 1.4 × EI of 32.60.
 */
export const ENTRY = [
  ["5410", "Wages and salaries", 200_000],
  ["5415", "Vacation pay expense", 8000],
  ["5420", "EI expense", 4564],
  ["5430", "CPP and QPP expense", 11_099],
  ["1060", "Net pay", -160_158],
  ["2170", "Vacation pay payable", -8000],
  ["2180", "EI payable", -7824],
  ["2185", "CPP payable", -22_198],
  ["2190", "Income tax payable", -25_483],
];

/** A payroll with short ways to export its journal. Each of `people` has that salary, and is paid once. */
export async function journalPayroll(people = [{ department: "Office" }]) {
  const payroll = await newPayroll();
  for (const person of people) await payroll.hire(salaried(200_000, person));
  if (people.length > 0) await payroll.pay();
  return {
    ...payroll,
    exported: async (format, request = {}, encoding = "utf8") =>
      bytesOf(await payroll.call("journal.export", { format, ...request })).toString(encoding),
    refused: async (format, request = {}) =>
      (await refusalOf(payroll.call("journal.export", { format, ...request }))).message,
    setTarget: async (format, changes) =>
      payroll.call("journal.saveTarget", { ...(await payroll.call("journal.target", { format })), ...changes }),
  };
}
