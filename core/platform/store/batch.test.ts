import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { batchInto } from "./batch.ts";
import { storeOn } from "./store.ts";

test.each([0, 1, 39, 40, 41, 125])("a batch of %i rows arrives whole and in order", (count) => {
  const store = storeOn(new Database(":memory:"));
  store.run("CREATE TABLE things (place INTEGER, name TEXT)");
  const rows = Array.from({ length: count }, (_, place) => ({ place, name: place % 3 ? `n${place}` : null }));
  const batch = batchInto(store, "things", "place, name");
  for (const { place, name } of rows) batch.add(place, name);
  batch.flush();
  batch.flush();
  expect(store.all("SELECT * FROM things")).toEqual(rows);
  store.close();
});
