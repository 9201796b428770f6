import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { watchChanges } from "../core/platform/store/change-watch.ts";
import { MIGRATIONS } from "../core/platform/store/migrations.ts";
import { storeOn } from "../core/platform/store/store.ts";
import { findStatements } from "./sql-statements.ts";
import { readSources } from "./translations-catalogue.ts";

function faultsIn(statements) {
  const database = new Database(":memory:");
  for (const migration of MIGRATIONS) database.exec(migration);
  watchChanges(storeOn(database), {});
  database.exec("ATTACH ':memory:' AS other; CREATE TABLE other.counted (id INTEGER PRIMARY KEY AUTOINCREMENT)");
  return statements.flatMap(({ place, texts }) =>
    texts.flatMap((sql) => {
      try {
        database.prepare(sql);
        return [];
      } catch (error) {
        return `${place}: ${error.message}`;
      }
    }),
  );
}

const statements = findStatements(readSources());

test("every SQL statement can be prepared against the schema", () => {
  expect(statements.length).toBeGreaterThan(200);
  expect(faultsIn(statements)).toEqual([]);
});

// These build SQL from tables of names. The tests of their features run each statement.
const BUILT_WHEN_RUN = [
  "core/outputs/year-end/restart.ts",
  "core/platform/store/batch.ts",
  "core/platform/store/change-watch.ts",
  "core/platform/store/contents.ts",
  "core/platform/store/quick-snapshots.ts",
  "core/platform/store/store.ts",
  "core/processing/payments/payments.ts",
  "core/processing/runs/recalculate.ts",
  "core/processing/runs/summary.ts",
  "core/records/company/mentions.ts",
  "core/transfer/exports/everything.ts",
];

test("no other file has a statement that cannot be read from the source", () => {
  const files = statements.flatMap(({ place, isPartlyUnknown }) => (isPartlyUnknown ? place.split(":")[0] : []));
  expect([...new Set(files)]).toEqual(BUILT_WHEN_RUN);
});

test("a wrong column is found, even in a condition that one caller passes", () => {
  const source = `
    const select = (where) => \`SELECT id FROM runs WHERE \${where}\`;
    select("year = ?");
    select("yeer = ?");`;
  expect(faultsIn(findStatements(new Map([["a.ts", source]])))).toEqual(["a.ts:2: no such column: yeer"]);
});
