import { EFTGenerator } from "@cityssm/eft-generator";
import { expect, test } from "vitest";
import { readBankFile, readRecords } from "../../../testing/bank-file.ts";
import { ACCOUNT, BANK_PROFILE, bytesOf, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";
import { referenceField } from "./batch.ts";
import { nameField, numberField } from "./fixed-width.ts";
import { td80 } from "./td-80.ts";

const RBC = { originatorId: "1234567890" };
const SAVINGS = { institution: "815", transit: "30001", account: "123456789012" };

/** Each nets 1,601.58 of 2,000.00. The first has 100.00 of it go to savings. Today is day 355, and they are paid on day 9. */
async function fileFor(profile, request = {}) {
  const payroll = await newPayroll();
  await payroll.call("bank.saveProfile", { ...BANK_PROFILE, nextFileNumber: 42, ...profile });
  await payroll.hire(
    salaried(200_000, {
      number: "007",
      givenName: "Zoé".normalize("NFD"),
      surname: "Côté-Lebœuf",
      language: "fr",
      bankAccounts: [{ ...SAVINGS, amount: 10_000 }, ACCOUNT],
    }),
  );
  await payroll.hire(
    salaried(200_000, { number: "8", givenName: "Al", surname: "W".repeat(40), bankAccounts: [ACCOUNT] }),
  );
  await payroll.pay();
  return bytesOf((await payroll.call("bank.export", request)).file);
}

const linesOf = (bytes) => bytes.toString("latin1").replace(/\r\n$/, "").split("\r\n");
const at = (record, first, last) => record.slice(first - 1, last);

test("Standard 005 is byte for byte what @cityssm/eft-generator writes", async () => {
  const generator = new EFTGenerator({
    originatorId: "ABC1234567",
    originatorShortName: "ERABLE FILS",
    originatorLongName: "ERABLE FILS INC",
    fileCreationNumber: "0042",
    fileCreationDate: new Date(2026, 11, 21, 12),
    destinationDataCentre: "00320",
    destinationCurrency: "CAD",
    returnInstitutionNumber: "003",
    returnTransitNumber: "12345",
    returnAccountNumber: "7654321",
  });
  for (const [{ institution, transit, account }, amount, payeeName, crossReferenceNumber] of [
    [SAVINGS, 100, "ZOE COTE-LEBOEUF", "007"],
    [ACCOUNT, 1501.58, "ZOE COTE-LEBOEUF", "007"],
    [ACCOUNT, 1601.58, `AL ${"W".repeat(40)}`, "8"],
  ]) {
    generator.addCreditTransaction({
      cpaCode: "200",
      amount,
      paymentDate: new Date(2026, 0, 9, 12),
      bankInstitutionNumber: institution,
      bankTransitNumber: transit,
      bankAccountNumber: account,
      payeeName,
      crossReferenceNumber,
    });
  }
  expect((await fileFor({ onePaymentARecord: true, finalLineBreak: false })).toString("latin1")).toBe(
    generator.toCPA005(),
  );
});

test.each(["td", "bmo", "scotiabank", "cibc", "national-bank", "desjardins", "atb", "central-1"])(
  "%s takes plain Standard 005, with the data centre and number as typed",
  async (format) => {
    const { records, count, total, fileNumber } = readBankFile(await fileFor({ format, dataCentre: "12345" }));
    expect(records.map(({ length }) => length)).toEqual([1464, 1464, 1464]);
    expect([at(records[0], 31, 35), fileNumber, count, total]).toEqual(["12345", "0042", 3, 320_316]);
  },
);

test("RBC's file starts with a routing line that is not counted, and marks a test twice", async () => {
  const [routing, header, detail, trailer] = linesOf(await fileFor({ format: "rbc", ...RBC }));
  expect([routing, at(header, 1, 24), at(trailer, 1, 10)]).toEqual([
    "$$AA01CPA1464[PROD[NL$$",
    "A00000000112345678900042",
    "Z000000003",
  ]);
  expect([at(detail, 194, 214), at(detail, 252, 264)]).toEqual(["0000000007654321     ", "  00000000000"]);
  const trial = linesOf(await fileFor({ format: "rbc", ...RBC }, { test: true }));
  expect([trial[0], ...trial.slice(1).map((record) => at(record, 21, 24))]).toEqual([
    "$$AA01CPA1464[TEST[NL$$",
    "TEST",
    "TEST",
    "TEST",
  ]);
});

test("RBC's reserved fields can be filled in either of the other ways", async () => {
  const filled = async (reservedFields) =>
    linesOf(await fileFor({ format: "rbc", ...RBC, routingLine: false, reservedFields }));
  const [, spaced, trailer] = await filled("spaces");
  expect([at(spaced, 203, 214), at(spaced, 252, 264), at(trailer, 69, 1464)]).toEqual([
    " ".repeat(12),
    " ".repeat(13),
    "0".repeat(1396),
  ]);
  const unused = " ".repeat(24) + spaced.slice(1224);
  expect([at(unused, 25, 52), at(unused, 65, 89), at(unused, 194, 202)].join("")).toBe("0".repeat(62));
  expect(unused.replaceAll(" ", "")).toHaveLength(62);
  const [, zeroed] = await filled("zeros");
  expect([at(zeroed, 203, 214), at(zeroed, 252, 264)]).toEqual(["0".repeat(12), "0".repeat(13)]);
});

test("CIBC's settlement account is in the A record, and each payment points to it", async () => {
  const [header, detail] = linesOf(
    await fileFor({ format: "cibc", settlementAccount: { institution: "010", transit: "00002", account: "1234567" } }),
  );
  expect([at(header, 59, 1248).trim(), at(header, 1249, 1464).trimEnd(), header.length]).toEqual([
    "",
    "000101001000002" + "1234567",
    1464,
  ]);
  expect([at(detail, 252, 253), at(detail, 492, 493)]).toEqual(["01", "01"]);
});

test("TD 80", async () => {
  const bytes = await fileFor({ format: "td-80", dataCentre: "", finalLineBreak: false });
  const zoe = { type: "D", name: "ZOE COTE-LEBOEUF", date: "090126", reference: "007" };
  expect(readRecords("td-80", bytes).records).toEqual([
    {
      type: "H",
      originator: "ABC1234567",
      kind: "C",
      code: "200",
      date: "090126",
      shortName: "ERABLE FILS",
      returnRouting: "000312345",
      returnAccount: "7654321",
      fileNumber: "0042",
    },
    { ...zoe, routing: "081530001", account: "123456789012", cents: "0000010000" },
    { ...zoe, routing: "000400012", account: "0012345", cents: "0000150158" },
    {
      ...zoe,
      name: `AL ${"W".repeat(20)}`,
      reference: "8",
      routing: "000400012",
      account: "0012345",
      cents: "0000160158",
    },
    { type: "T", count: "00000003", total: "00000000320316" },
  ]);
  expect(bytes).toHaveLength(5 * 82);
});

test("RBC STD152", async () => {
  const client = "1234567890";
  const payment = {
    type: "C",
    code: "200",
    client,
    institution: "0004",
    transit: "00012",
    account: "0012345",
    date: "2026009",
    shortName: "ERABLE FILS",
    currency: "CAD",
    country: "CAN",
    optional: "N",
  };
  const zoe = { ...payment, reference: "007", name: "ZOE COTE-LEBOEUF", language: "F" };
  expect(readRecords("rbc-152", await fileFor({ format: "rbc-152", ...RBC }))).toEqual({
    routingLine: "$$AA01STD0152[PROD[NL$$",
    records: [
      {
        record: "000001",
        type: "A",
        code: "HDR",
        client,
        name: "ERABLE FILS INC",
        fileNumber: "0042",
        created: "2026355",
        currency: "CAD",
        input: "1",
      },
      {
        ...zoe,
        record: "000002",
        payment: "01",
        institution: "0815",
        transit: "30001",
        account: "123456789012",
        cents: "0000010000",
      },
      { ...zoe, record: "000003", payment: "02", cents: "0000150158" },
      {
        ...payment,
        record: "000004",
        reference: "8",
        payment: "01",
        name: `AL ${"W".repeat(27)}`,
        language: "E",
        cents: "0000160158",
      },
      {
        record: "000005",
        type: "Z",
        code: "TRL",
        client,
        count: "000003",
        total: "00000000320316",
        zeros: "0".repeat(28),
      },
    ],
  });
  const { routingLine, records } = readRecords("rbc-152", await fileFor({ format: "rbc-152", ...RBC }, { test: true }));
  expect([routingLine, records[0].fileNumber]).toEqual(["$$AA01STD0152[TEST[NL$$", "TEST"]);
});

test("Scotiabank 105", async () => {
  const origin = { customer: "ABC1234567", fileNumber: "0042" };
  const zoe = {
    type: "C",
    code: "200",
    date: "026009",
    institution: "004",
    transit: "00012",
    account: "0012345",
    name: "ZOE COTE-LEBOEUF",
    reference: "007",
    sundry: "",
  };
  expect(
    readRecords("scotiabank-105", await fileFor({ format: "scotiabank-105", dataCentre: "00220" })).records,
  ).toEqual([
    { type: "A", record: "000000001", ...origin, created: "026355", centre: "00220", service: "D" },
    {
      type: "Y",
      shortName: "ERABLE FILS",
      longName: "ERABLE FILS INC",
      institution: "003",
      transit: "12345",
      account: "7654321",
    },
    { ...zoe, ...SAVINGS, cents: "0000010000" },
    { ...zoe, cents: "0000150158" },
    { ...zoe, name: `AL ${"W".repeat(27)}`, reference: "8", cents: "0000160158" },
    {
      type: "Z",
      ...origin,
      debitTotal: "0".repeat(14),
      debitCount: "00000000",
      total: "00000000320316",
      count: "00000003",
    },
  ]);
});

test.each([
  [{ format: "rbc" }, "originatorId"],
  [{ dataCentre: "" }, "dataCentre"],
  [{ format: "bmo-80" }, "format"],
  [{ format: "td", settlementAccount: ACCOUNT }, "settlementAccount"],
])("the profile %j is refused at %s", async (profile, field) => {
  const { call } = await newPayroll();
  expect((await refusalOf(call("bank.saveProfile", { ...BANK_PROFILE, ...profile }))).field).toBe(field);
});

test("a name loses the signs at its ends, and a figure or a reference is never cut", () => {
  expect(nameField("(Zoé) Roy!", 9)).toBe("ZOE ROY  ");
  expect(referenceField({ employee: "a7" })).toBe("A7".padEnd(19));
  expect(() => numberField(12_345, 4)).toThrow(/5 characters does not fit a field of 4/);
});

test("TD's header has the earliest pay date in the file", () => {
  const credit = { ...ACCOUNT, employee: "1", name: "Roy", amount: 100 };
  const credits = ["2026-01-23", "2026-01-09"].map((payDate) => ({ ...credit, payDate }));
  const [header] = td80({ profile: { ...BANK_PROFILE, transactionCode: "200" }, fileNumber: "0001", credits });
  expect(at(header, 16, 21)).toBe("090126");
});
