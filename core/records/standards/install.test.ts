import { expect, test } from "vitest";
import { datesIn } from "../../calculation/standards/calendar.ts";
import { JURISDICTIONS, TOPICS } from "../../calculation/standards/edition.ts";
import { standardsProblems, standardsSurprises } from "../../calculation/standards/edition-checks.ts";
import { bytesOf, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { standardsEditions } from "./editions.ts";

const installText = (payroll, text, more = {}) =>
  payroll.call("standards.install", { base64: Buffer.from(text).toString("base64"), ...more });
const install = (payroll, file, more) => installText(payroll, `\ufeff${JSON.stringify(file)}`, more);
const exported = async (payroll, id) => JSON.parse(bytesOf(await payroll.call("standards.export", { id })).toString());

// Invented for these tests.
const wageFile = (rate, more = {}) => ({
  ...{ id: "NT-2026-09", jurisdiction: "NT", firstDay: "2026-09-01", lastDay: "2027-08-31", source: "A test" },
  minimumWage: { source: "A test", rates: [{ from: "2026-09-01", rate }] },
  ...more,
});

test("the shipped files are sound, and give every topic once for every day from 2025 to 2027", () => {
  const editions = standardsEditions();
  expect(editions.flatMap(standardsProblems)).toEqual([]);
  expect(editions.flatMap((edition) => standardsSurprises(edition, editions))).toEqual([]);
  const dates = datesIn({ first: "2025-01-01", last: "2027-12-31" });
  for (const code of JURISDICTIONS)
    for (const topic of TOPICS) {
      const own = editions.filter((each) => each.jurisdiction === code && each[topic]);
      expect(
        dates.filter((date) => own.filter((each) => each.firstDay <= date && date <= each.lastDay).length !== 1),
        `${code} ${topic}`,
      ).toEqual([]);
    }
});

test("a date past the data is refused until a file is installed, and again once it is removed", async () => {
  const payroll = await newPayroll();
  const ask = () =>
    payroll.call("standards.calculate", {
      rule: "vacation-rate",
      jurisdiction: "ON",
      startDate: "2020-01-06",
      on: "2028-03-01",
    });
  expect(await refusalOf(ask())).toMatchObject({
    code: "no-standards",
    message: expect.stringMatching(/Utilities → Employment standards/),
  });
  const file = {
    ...(await exported(payroll, "ON-2025-01")),
    id: "ON-2028-01",
    firstDay: "2028-01-01",
    lastDay: "2028-12-31",
  };
  await install(payroll, file);
  expect(await ask()).toMatchObject({ percent: "6" });
  expect(await exported(payroll, "ON-2028-01")).toEqual(file);
  await payroll.call("standards.remove", { id: "ON-2028-01" });
  expect((await refusalOf(ask())).code).toBe("no-standards");
  expect((await refusalOf(payroll.call("standards.remove", { id: "ON-2025-01" }))).code).toBe("not-found");
});

test("a file wins only for its own topics and dates, and a second with its id replaces it", async () => {
  const payroll = await newPayroll();
  const { vacation } = await exported(payroll, "NT-2025-01");
  await install(payroll, wageFile("17.20"));
  await install(payroll, wageFile("17.30", { vacation: { ...vacation, steps: [{ years: 0, rate: "7" }] } }));
  const installed = (await payroll.call("standards.list", {})).filter((each) => each.isInstalled);
  expect(installed).toMatchObject([{ id: "NT-2026-09", minimumWages: [{ rate: "17.30" }] }]);
  const ask = (more) => payroll.call("standards.calculate", { jurisdiction: "NT", startDate: "2026-01-05", ...more });
  const percentOn = async (on) => (await ask({ rule: "vacation-rate", on })).percent;
  expect([await percentOn("2026-08-31"), await percentOn("2026-09-01"), await percentOn("2027-09-01")]).toEqual([
    "4",
    "7",
    "4",
  ]);
  expect(await ask({ rule: "termination", endDate: "2026-10-01", weeklyWages: "1000" })).toMatchObject({
    noticeWeeks: "2",
  });
  expect((await refusalOf(install(payroll, wageFile("17.30", { id: "OTHER" })))).code).toBe("conflict");
});

test("a wrong file is refused with its fault, and a surprising wage until it is confirmed", async () => {
  const payroll = await newPayroll();
  const messageOf = async (work) => (await refusalOf(work)).message;
  expect(await messageOf(installText(payroll, "Name,Rate"))).toMatch(/not a usable file.*JSON/);
  expect(await messageOf(install(payroll, null))).toMatch(/not a usable file/);
  expect(await messageOf(install(payroll, wageFile("17,20")))).toMatch(/minimumWage.rates.0.rate: Enter a number/);
  expect(await messageOf(install(payroll, wageFile("17.20", { minimumwage: {} })))).toMatch(
    /minimumwage: There is no such field/,
  );
  expect(await messageOf(install(payroll, wageFile("17.20", { firstDay: "2026-08-01" })))).toMatch(
    /in force on the file's first day/,
  );
  expect(await messageOf(install(payroll, wageFile("17.20", { id: "NT-2025-01" })))).toMatch(
    /Give this one its own id/,
  );
  expect(await refusalOf(install(payroll, wageFile("71.20")))).toMatchObject({
    field: "confirmed",
    message: expect.stringMatching(/from 16.95 to 71.20/),
  });
  expect((await payroll.call("standards.list", {})).some((each) => each.isInstalled)).toBe(false);
  expect(await install(payroll, wageFile("71.20"), { confirmed: true })).toMatchObject({ id: "NT-2026-09" });
});
