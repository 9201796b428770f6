import { expect, test } from "vitest";
import { editionProblems, editionSurprises } from "../../calculation/statutory/edition-checks.ts";
import { newSession, refusalOf } from "../../testing/payroll.ts";
import { addDays } from "../../values/dates.ts";
import { shippedEditions } from "./editions.ts";

const editions = shippedEditions();
const pairs = editions.slice(1).map((edition, index) => [edition.id, edition, editions[index]]);
const deductions = (given) =>
  newSession().call("deductions.calculate", {
    payDate: "2026-01-09",
    province: "ON",
    periodsPerYear: 26,
    gross: "2000",
    ...given,
  });

test.each(pairs)("edition %s starts the day after the one before ends", (_id, edition, before) => {
  expect(edition.firstDay).toBe(addDays(before.lastDay, 1));
});

test.each(editions)("the constants and maxima of edition $id follow from its brackets and rates", (edition) => {
  expect(editionProblems(edition)).toEqual([]);
});

// Alberta cut its lowest rate in 2025, and Newfoundland and Labrador raised its basic amount in 2026. Both caught up in July.
const LEGISLATED = { "2025-07": ["AB.creditRate"], "2026-01": ["AB.creditRate"], "2026-07": ["NL.basic"] };

test.each(pairs)("edition %s is close to the one before", (id, edition, before) => {
  expect(editionSurprises(edition, before).map((surprise) => surprise.split(" ")[0])).toEqual(LEGISLATED[id] ?? []);
});

test.each(pairs)("edition %s takes nearly the same tax as the one before", async (_id, edition, before) => {
  for (const province of Object.keys(edition.provinces)) {
    const [now, then] = await Promise.all(
      [edition, before].map(({ firstDay }) => deductions({ payDate: firstDay, province, gross: "3000" })),
    );
    const taxOf = ({ federalTax, provincialTax }) => Number(federalTax) + Number(provincialTax);
    expect(Math.abs(taxOf(now) / taxOf(then) - 1), province).toBeLessThan(0.12);
  }
});

// Worked apart from the engine, from T4127's formulas.
test("2027 has its own rates", async () => {
  expect(await deductions({ payDate: "2027-01-08" })).toMatchObject({
    cpp: "107.26",
    ei: "32.80",
    federalTax: "161.21",
    provincialTax: "91.25",
  });
});

test.each([
  [{ payDate: "2024-12-31" }, /no tax rates/],
  [{ payDate: "2028-01-07" }, /no tax rates/],
  [{ payDate: "2027-01-08", province: "QC" }, /Quebec/],
])("there is no calculation for %j", async (given, message) => {
  expect(await refusalOf(deductions(given))).toMatchObject({
    code: "no-rates",
    message: expect.stringMatching(message),
  });
});
