import fc from "fast-check";
import { expect, test } from "vitest";
import { create } from "xmlbuilder2";
import { xmlOf } from "./xml.ts";

const body = async (tree) => (await xmlOf(tree)).toString().split("\n").slice(1).join("\n");

test("empty elements are left out at any depth, and one with only attributes stays", async () => {
  const tree = { a: { b: { c: "", d: [{ e: undefined }] }, f: { g: { "@n": "1" } }, h: ["x", () => ["y", "\u0000"]] } };
  expect(await body(tree)).toBe('<a>\n  <f>\n    <g n="1"/>\n  </f>\n  <h>x</h>\n  <h>y</h>\n</a>\n');
});

test("markup and entities in a user's text stay text", async () => {
  expect(await body({ a: { "@n": '"<&', b: "R&D; &amp; </b> ]]>" } })).toBe(
    '<a n="&quot;&lt;&amp;">\n  <b>R&amp;D; &amp;amp; &lt;/b&gt; ]]&gt;</b>\n</a>\n',
  );
});

test("a long file is the same as a library writes it", async () => {
  const names = fc.sample(fc.stringMatching(/^[a-zé<>'"]{1,40}$/), { seed: 1, numRuns: 3000 });
  const tree = { all: { person: names.map((name, index) => ({ "@n": String(index), name })) } };
  const theirs = create({ version: "1.0", encoding: "UTF-8" }, tree).end({ prettyPrint: true });
  expect((await xmlOf(tree)).toString()).toBe(`${theirs}\n`);
});
