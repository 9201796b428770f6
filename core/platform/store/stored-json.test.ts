import { inflateSync } from "node:zlib";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { z } from "zod";
import { forgottenFilesSchema } from "../../administration/backups/forgotten.ts";
import { editionSchema } from "../../calculation/statutory/edition.ts";
import { bankFilePartsSchema } from "../../outputs/banking/bank-files.ts";
import { targetOf } from "../../outputs/journal/targets.ts";
import { reportPreferences } from "../../outputs/reports/preferences.ts";
import { blockEditsSchema } from "../../outputs/roe/blocks.ts";
import { issuedRoeSchema } from "../../outputs/roe/records.ts";
import { submissionSchema } from "../../outputs/year-end/filing/submission.ts";
import { savedMembersSchema } from "../../outputs/year-end/members.ts";
import { quebecSetUp } from "../../outputs/year-end/quebec/set-up.ts";
import { yearSetUpSchema } from "../../outputs/year-end/set-up.ts";
import { slipBasisSchema, slipContentSchema, slipEditsSchema } from "../../outputs/year-end/slip.ts";
import { correctedSchema } from "../../processing/corrections/records.ts";
import { storedRequestSchema } from "../../processing/corrections/request.ts";
import { runSnapshotSchema, storedRunOptions } from "../../processing/payments/run.ts";
import { parkedRunSchema } from "../../processing/runs/set-up.ts";
import { handOverSchema } from "../../processing/runs/warnings/run.ts";
import { codeSchema } from "../../records/codes/schema.ts";
import { companySchema } from "../../records/company/company.ts";
import { earningsTable } from "../../records/company/earnings-table.ts";
import { practiceSchema } from "../../records/company/practice.ts";
import { employeeGroups } from "../../records/employees/groups.ts";
import { pastFactsSchema } from "../../records/employees/past-facts.ts";
import { employeeSchema } from "../../records/employees/schema.ts";
import { overridesSchema } from "../../records/hours/overrides.ts";
import { typedRatesSchema } from "../../records/rates/editions.ts";
import { FIXTURES, unpackFixture } from "../../testing/fixtures.ts";
import { hourly, newPayroll, newSession } from "../../testing/payroll.ts";
import { CHANGE_SCHEMAS } from "../../transfer/imports/undo.ts";
import * as field from "../../values/fields.ts";
import { readJson, withStoredDefaults } from "./stored-json.ts";

const exported = Object.values(import.meta.glob(["../../**/*.ts", "!**/*.test.ts", "!**/testing/**"], { eager: true }))
  .flatMap(Object.values)
  .filter((each) => each?.schema && each.save);

const OTHER_SETTINGS = [
  [/^company$/, companySchema],
  [/^practice$/, practiceSchema],
  [/^parkedRun$/, parkedRunSchema],
  [/^handedOver$/, handOverSchema],
  [/^forgotten bank files$/, forgottenFilesSchema],
  [/^yearEnd /, yearSetUpSchema],
  [/^members /, savedMembersSchema],
  [/^quebec /, quebecSetUp(2026).schema],
  [/^report /, reportPreferences],
  [/^journal/, targetOf("csv").schema],
];
const settingSchema = (name) =>
  exported.find((each) => each.name === name)?.schema ?? OTHER_SETTINGS.find(([pattern]) => pattern.test(name))[1];
const strings = z.array(z.string());

/** For each column of JSON: its schema, and any other columns that belong to the same value. */
const COLUMNS = {
  "settings.value": ({ name }) => [settingSchema(name)],
  "records.value": ({ kind, name }) => [exported.find((each) => each.kind === kind).schema, { name }],
  "codes.rules": ({ position: _position, rules: _rules, liabilityAccount, ...columns }) => [
    codeSchema,
    { ...columns, ...(liabilityAccount && { liabilityAccount }) },
  ],
  "employees.details": ({ id: _id, version: _version, details: _details, moves: _moves, ...columns }) => [
    employeeSchema,
    columns,
  ],
  "employees.moves": () => [employeeSchema.shape.moves],
  "overrides.value": () => [overridesSchema],
  "paidOverrides.value": () => [overridesSchema],
  "corrections.request": () => [storedRequestSchema],
  "corrections.corrected": () => [correctedSchema],
  "pastSetUp.value": ({ subject }) => [
    {
      codes: z.array(codeSchema),
      earningsTable: earningsTable.schema,
      groups: z.array(employeeGroups.schema),
      employee: pastFactsSchema,
    }[subject],
  ],
  "typedRates.figures": () => [typedRatesSchema],
  "runs.options": () => [storedRunOptions],
  "runs.snapshot": () => [runSnapshotSchema],
  "payments.address": () => [field.address],
  "users.privileges": () => [strings],
  "bankFiles.parts": () => [bankFilePartsSchema],
  "importChanges.found": ({ part }) => [CHANGE_SCHEMAS[part]],
  "importChanges.made": ({ part }) => [CHANGE_SCHEMAS[part]],
  "taxYears.ticked": () => [strings],
  "taxYears.cleared": () => [strings],
  "slips.calculated": () => [slipContentSchema],
  "slips.filed": () => [slipContentSchema],
  "slips.basis": () => [slipBasisSchema],
  "slips.edits": () => [slipEditsSchema],
  "slipFiles.deflated": () => [submissionSchema],
  "roes.edits": () => [blockEditsSchema],
  "roes.issued": () => [issuedRoeSchema],
};
/** Rate editions are parsed in full each time that they are used. */
const EDITION_COLUMNS = ["installedEditions.file", "usedEditions.file"];

async function openedFixture(name, work) {
  const path = unpackFixture(name);
  await newSession().call("payroll.open", { path });
  const database = new Database(path, { readonly: true });
  try {
    return work(database);
  } finally {
    database.close();
  }
}

const pathsIn = (value) =>
  Object.entries(typeof value === "object" ? (value ?? {}) : {})
    .flatMap(([key, inner]) => [key, ...pathsIn(inner).map((path) => `${key}.${path}`)])
    .sort();

function* valuesIn(database, place) {
  const [table, column] = place.split(".");
  for (const row of database.prepare(`SELECT * FROM ${table} WHERE ${column} IS NOT NULL`).all())
    yield [JSON.parse(column === "deflated" ? inflateSync(row[column]).toString() : row[column]), row];
}

test.each(FIXTURES)("every value stored in %s is read with every field that today's schema has", (name) =>
  openedFixture(name, (database) => {
    for (const [place, describe] of Object.entries(COLUMNS))
      for (const [stored, row] of valuesIn(database, place)) {
        const [schema, columns] = describe(row);
        const read = withStoredDefaults(schema, columns ? { ...stored, ...columns } : stored);
        // A field that was added with no default fails to parse, and one that was not filled in differs.
        const { data, error } = schema.safeParse(read);
        // The product may store what a user could not type, such as the blank name under a slip that was added by hand.
        expect(error?.issues.filter(({ code }) => code !== "custom") ?? [], place).toEqual([]);
        // Edits hold only what was typed, so a field that they lack is not missing.
        if (data && !place.endsWith(".edits")) expect(pathsIn(read), place).toEqual(pathsIn(data));
      }
    for (const place of EDITION_COLUMNS)
      for (const [file] of valuesIn(database, place))
        expect(editionSchema.safeParse(file).error, place).toBeUndefined();
  }),
);

test("every column of JSON has its schema here", () =>
  openedFixture("format-1", (database) => {
    const checked = database
      .prepare("SELECT name, sql FROM sqlite_schema WHERE type = 'table'")
      .all()
      .flatMap(({ name, sql }) => [...sql.matchAll(/json_valid\((\w+)\)/g)].map(([, column]) => `${name}.${column}`));
    expect(checked).toContain("employees.details");
    expect([...Object.keys(COLUMNS), ...EDITION_COLUMNS]).toEqual(expect.arrayContaining(checked));
  }));

test("an employee and a code that were stored without some fields come back with their defaults", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20"));
  const codes = await payroll.call("codes.list", {});
  payroll.tamper(`
    UPDATE employees SET details = json_remove(details, '$.deathDate', '$.tax.elections', '$.earnings[0].changes', '$.address');
    UPDATE codes SET rules = json_remove(rules, '$.territory', '$.splitPremium', '$.labourFund')`);
  expect(await payroll.call("employees.get", { id: employee.id })).toEqual(employee);
  expect(await payroll.call("codes.list", {})).toEqual(codes);
});

test("a stored value that today's rules would refuse still opens, and an optional field stays absent", () => {
  const schema = z.object({ name: z.string().max(2), tags: field.list(z.string()), edited: field.flag().optional() });
  const [first, second] = [readJson(schema, '{"name":"Long"}'), readJson(schema, '{"name":"Long"}')];
  expect(first).toStrictEqual({ name: "Long", tags: [] });
  expect(first.tags).not.toBe(second.tags);
});
